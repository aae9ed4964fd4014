"""The first bending frequency of a simple span, beside a measured one.

A uniform beam of span L, stiffness EI and weight w per length has f = π/(2L²)·√(EI·g/w). This is textbook mechanics.
"""

from xlgen.calc import PI, Cell, Chapter, Const, Expr, Field, InputSheet, Number, T, is_blank, is_given, sqrt, where
from xlgen.calc.units import HZ, M_S2, STANDARD_GRAVITY
from xlgen_layouts.codes import Code


def measured_frequency_input(inputs: InputSheet) -> Cell:
    label = T("実測の一次振動数", "Measured first frequency")
    hint = T("測っていなければ空欄", "Leave it blank if there is none")
    return inputs.add(
        Field("measured_frequency", label, "fm", Number(0.1, 100, typical=(1, 6)), HZ, hint=hint, optional=True)
    )


def gravity(chapter: Chapter) -> Cell:
    return chapter.step("g", T("重力加速度", "Acceleration of gravity"), Const(STANDARD_GRAVITY, M_S2))


def mass_per_length(chapter: Chapter, code: Code, weight: Cell, gravity: Cell) -> Cell:
    label = T("全橋の単位長さの質量", "Mass per length, whole bridge")
    unit = (code.units.line_load / M_S2).named(f"{code.units.force}·s²/m²", 4)
    return chapter.step("m", label, weight / gravity, unit, key="mass")


def beam_frequency(span: Cell, stiffness: Cell, weight: Cell, gravity: Cell) -> Expr:
    """`weight` is per length."""
    return PI / (2 * span**2) * sqrt(stiffness * gravity / weight)


def compare_measured(chapter: Chapter, measured: Cell, frequency: Cell) -> Cell:
    """Prints the measured frequency over the calculated one, or a dash if none was measured."""
    label = T("実測値と計算値の比", "Measured over calculated", id="measured_over_calculated")
    ratio = chapter.work(label, where(is_blank(measured), "-", measured / frequency))
    with chapter.shown_if(is_given(measured)):
        chapter.show(measured)
        return chapter.step("fm/f1", label, ratio, key="frequency_ratio")
