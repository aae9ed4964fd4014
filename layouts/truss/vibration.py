"""The first natural frequency, from an equivalent beam.

The two trusses are replaced by the uniform simple beam that deflects as they do under a uniform load, and that beam's
frequency is textbook mechanics. The working area also gives the figure without the strain of the web members, which is
what the chords' moment of inertia alone would give.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import HZ, M
from xlgen_layouts.chapters.frequency import beam_frequency, compare_measured, gravity
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import TrussInputs
from xlgen_layouts.truss.main_truss import MainTruss

_M4 = (M**4).named("m⁴", 0)
_METHOD = T(
    "等分布荷重によるたわみがトラスと等しくなる等断面の単純梁に置き換える。",
    "The trusses become a uniform simple beam that deflects as they do under a uniform load.",
)
_GUIDE = T(
    "床版と縦桁の剛性は見込まないので、実測値は計算値より高くなりやすい。腹材の変形を無視した値は、右の作業領域にある。",
    "The slab and the stringers add no stiffness here, so a measured frequency tends to be higher. The working area "
    "gives the figures without the strain of the web members.",
)


@dataclass(frozen=True)
class EquivalentBeam:
    stiffness: Cell
    frequency: Cell
    measured_ratio: Cell


def vibration(chapter: Chapter, code: Code, bridge: TrussInputs, truss: MainTruss) -> EquivalentBeam:
    span = bridge.shape.span
    deflections = truss.deflections
    chapter.section(
        T(
            "等価曲げ剛性と固有振動数",
            "Equivalent stiffness and natural frequency",
            id="equivalent_stiffness_and_natural_frequency",
        )
    )
    chapter.guide(_GUIDE)
    chapter.note(_METHOD)
    x = chapter.quote(deflections.position, "xδ", T("たわみを求めた格点の位置", "Position of the deflected node"))
    label = T("梁のたわみの係数", "Deflection factor of a beam")
    beam_factor = chapter.step("Cb", label, x * (span**3 - 2 * span * x**2 + x**3) / 24, _M4)
    weight = chapter.step("Σw", T("全橋の死荷重", "Dead load of the whole bridge"), 2 * truss.dead_load)
    g = gravity(chapter)
    label = T("等価曲げ剛性（主構2面）", "Equivalent stiffness of both trusses")
    of_all_members = 2 * beam_factor / deflections.per_uniform_load
    stiffness = chapter.step("EI", label, of_all_members, code.units.stiffness, key="bending_stiffness")
    label = T("一次固有振動数", "First natural frequency")
    frequency = chapter.step("f1", label, beam_frequency(span, stiffness, weight, g), HZ, key="frequency")
    measured_ratio = compare_measured(chapter, bridge.measured_frequency, frequency)

    with chapter.working():
        label = T("等価曲げ剛性（弦材のみ）", "Equivalent stiffness, chords alone")
        of_chords = 2 * beam_factor / deflections.chords_part
        chord_stiffness = chapter.step("EIc", label, of_chords, code.units.stiffness, key="bending_stiffness_chords")
        label = T("一次固有振動数（弦材のみ）", "First frequency, chords alone")
        chapter.step("f1c", label, beam_frequency(span, chord_stiffness, weight, g), HZ, key="frequency_chords")
    return EquivalentBeam(stiffness, frequency, measured_ratio)
