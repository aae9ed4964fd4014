"""Steel weight against the assumed weight, and the equivalent beam's stiffness and frequency."""

from xlgen.calc import Cell, Chapter, Expr, Operand, T, as_text, joined, settled, total, where
from xlgen.calc.units import HZ, M
from xlgen_layouts.chapters.floor import BEAMS, StringerLoads
from xlgen_layouts.chapters.frequency import beam_frequency, compare_measured, gravity
from xlgen_layouts.chapters.steel_section import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.deflection import Flexibility
from xlgen_layouts.truss.frame import MEMBER
from xlgen_layouts.truss.inputs import BRACING, Bridge
from xlgen_layouts.truss.laterals import MainTruss

_COUNT, _LENGTH, _WEIGHT = T("本数", "Number"), T("長さ", "Length"), T("重量", "Weight")


def floor_weight(
    doc: Chapter,
    code: Code,
    bridge: Bridge,
    truss: MainTruss,
    stringers: tuple[StringerLoads, StringerLoads],
    beam: Cell,
) -> Cell:
    doc.section(T("床組の鋼重", "Steel in the floor system"))
    frame = truss.frame
    parts: list[tuple[Operand, Cell, Cell]] = [
        (2, frame.span, stringers[0].steel),
        (bridge.floor.stringers.count - 2, frame.span, stringers[1].steel),
        (frame.panels + 1, truss.spacing, beam),
    ]
    with doc.table(T("床組の鋼重（割増しを含む）", "Floor steel, with details"), MEMBER) as table:
        for name, (count, length, weight) in zip(BEAMS.values(), parts, strict=True):
            row = table.row(name)
            metres = row.step("nm", _COUNT, count, decimals=0) * row.quote(length, "l", _LENGTH)
            row.step("G", _WEIGHT, metres * row.quote(weight), code.units.force)
        whole = table.total("G")
    return doc.step("Gf", T("床組の鋼重", "Floor steel"), whole, key="floor_steel_weight")


def truss_weight(
    doc: Chapter,
    code: Code,
    bridge: Bridge,
    truss: MainTruss,
    bracing: dict[str, MemberSection],
    diagonals: dict[str, Cell],
) -> Cell:
    doc.section(T("主構と横構の鋼重", "Steel in the trusses and the bracing"))
    doc.note(
        T(
            "横構の斜材は、どのパネルも端パネルの長さとする。",
            "Every lateral diagonal is taken at the length of the end panel's.",
        )
    )
    frame, panels = truss.frame, truss.frame.panels
    counts = {"upper_lateral": 2 * (panels - 1), "lower_lateral": 2 * panels, "strut": panels - 2, "portal": 2}
    parts: list[tuple[T | str, int, Cell, MemberSection]] = [
        *((member.name, 2 * member.copies, frame.lengths[member], truss.sections[member]) for member in frame.members),
        *((name, counts[key], diagonals.get(key, truss.spacing), bracing[key]) for key, name in BRACING.items()),
    ]
    with doc.table(T("主構と横構の鋼重", "Steel in the trusses and the bracing"), MEMBER) as table:
        for name, count, length, section in parts:
            row = table.row(name)
            volume = (
                row.step("nm", _COUNT, count, decimals=0)
                * row.quote(length, "l", _LENGTH)
                * row.quote(section.full_area)
            )
            row.step("G", _WEIGHT, volume * code.materials.steel_unit_weight, code.units.force)
        whole = table.total("G")
    return doc.step(
        "Gt",
        T("主構と横構の鋼重", "Truss and bracing steel"),
        bridge.assumed.detail_factor * whole,
        key="truss_steel_weight",
    )


def compare_weights(doc: Chapter, code: Code, bridge: Bridge, floor: Cell, truss: Cell) -> tuple[Cell, Cell]:
    doc.section(T("仮定鋼重との比較", "Against the assumed weight"))
    weight = doc.step("G", T("全鋼重", "Steel weight"), floor + truss, key="steel_weight")
    assumed = (bridge.assumed.floor + bridge.assumed.truss) * bridge.deck.roadway * bridge.shape.span
    assumed = doc.step("G0", T("仮定鋼重", "Assumed steel weight"), assumed, code.units.force)
    ratio = doc.step(
        "G/G0", T("仮定鋼重に対する比", "Steel over the assumed weight"), weight / assumed, key="steel_weight_ratio"
    )
    doc.remark(weight_advice(ratio))
    return weight, ratio


def weight_advice(ratio: Cell) -> Expr:
    heavier = T(
        "倍で、死荷重が過小である。仮定鋼重を増やすこと。",
        " times the assumed weight: the dead load is too low. Raise it.",
    )
    covered = T("倍で、仮定の範囲にある。", " times the assumed weight, which covers it.")
    return joined(
        T("鋼重は仮定鋼重の ", "The steel weighs "), as_text(ratio), where(settled(ratio) > 1, heavier, covered)
    )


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
    doc.subsection(T("参考: 腹材の変形を無視した場合", "For reference: with a rigid web"))
    chords = doc.step(
        "δc", T("弦材だけによるたわみ", "Deflection from the chords alone"), total(*flexibility.chord_terms), decimals=4
    )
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
