"""The equivalent beam's stiffness and frequency."""

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import HZ, M
from xlgen_layouts.chapters.frequency import beam_frequency, compare_measured, gravity
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.deflection import Flexibility
from xlgen_layouts.truss.inputs import Bridge


def frequencies(doc: Chapter, code: Code, bridge: Bridge, dead: Cell, flexibility: Flexibility) -> list[Cell]:
    span, unit = bridge.shape.span, code.units.stiffness
    doc.section(T("等価曲げ剛性と固有振動数", "Equivalent stiffness and natural frequency"))
    doc.note(
        T(
            "等分布荷重によるたわみがトラスと等しくなる等断面の単純梁に置き換える。床版と縦桁の剛性は見込まないので、"
            "実測値は計算値より高くなりやすい。",
            "The trusses become a uniform simple beam that deflects as they do under a uniform load. The slab and the "
            "stringers add no stiffness here, so a measured frequency tends to be higher.",
        )
    )
    x = doc.quote(flexibility.position, "x", T("たわみを求めた格点の位置", "Position of the deflected node"))
    label = T("梁のたわみの係数", "Deflection factor of a beam")
    beam = doc.step("Cb", label, x * (span**3 - 2 * span * x**2 + x**3) / 24, (M**4).named("m⁴", 0))
    weight = doc.step("w", T("全橋の死荷重", "Dead load of the whole bridge"), 2 * dead)
    g = gravity(doc)
    stiffness = doc.step(
        "EI",
        T("等価曲げ剛性（主構2面）", "Equivalent stiffness of both trusses"),
        2 * beam / flexibility.under_uniform,
        unit,
        key="bending_stiffness",
    )
    frequency = doc.step(
        "f1",
        T("一次固有振動数", "First natural frequency"),
        beam_frequency(span, stiffness, weight, g),
        HZ,
        key="frequency",
    )
    ratio = compare_measured(doc, bridge.measured_frequency, frequency)
    doc.subsection(T("参考: 腹材の変形を無視した場合", "For reference: without the strain of web members"))
    chords = doc.quote(flexibility.of_chords, label=T("弦材だけによるたわみ", "Deflection from the chords alone"))
    rigid = doc.step(
        "EIc",
        T("等価曲げ剛性（弦材のみ）", "Equivalent stiffness, chords alone"),
        2 * beam / chords,
        unit,
        key="bending_stiffness_chords",
    )
    doc.step(
        "f1c",
        T("一次固有振動数（弦材のみ）", "First frequency, chords alone"),
        beam_frequency(span, rigid, weight, g),
        HZ,
        key="frequency_chords",
    )
    return [stiffness, frequency, ratio]
