"""Deflection of the truss by virtual work."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.steel_section import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import LineMeasures
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.loads import TrussLoads


@dataclass(frozen=True)
class Flexibility:
    """Deflection at the lower panel point nearest midspan."""

    position: Cell
    under_uniform: Cell
    chord_terms: list[Cell]
    """What each chord adds to `under_uniform`."""
    live: Cell


def deflection(
    doc: Chapter,
    code: Code,
    frame: Frame,
    loads: TrussLoads,
    measures: dict[Member, LineMeasures],
    sections: dict[Member, MemberSection],
) -> Flexibility:
    point, mirrored = frame.panels // 2, frame.panels - frame.panels // 2
    node, force = list(frame.outline.lower)[point], code.units.force.symbol
    per_force, per_line_load = (
        (MM / code.units.force).named(f"mm/{force}", 5),
        (MM / code.units.line_load).named(f"mm·m/{force}", 4),
    )
    doc.section(T("たわみ", "Deflection"))
    doc.note(
        T(
            "仮想仕事の原理により、格点 {} のたわみを求める。線荷重をその格点に、等分布荷重を全長に載せる。η' "
            "は右半分の対称な部材の影響値で、ρ の nm/2 は、中央の部材を二度数えないための係数である。",
            "At node {}, by virtual work, with the line load there and the uniform load all over. η' is the ordinate "
            "of the member's mirror image in the right half; nm/2 in ρ keeps a middle member from counting twice.",
        ).format(node)
    )
    chord_terms = []
    with doc.table(T("仮想仕事の計算", "Virtual work"), MEMBER) as table:
        for member in frame.members:
            row, line = table.row(member.name), frame.lines[member].ordinates
            copies = row.step("nm", T("本数", "Number"), member.copies, decimals=0)
            own, mirror = (
                row.quote(line[point], "η", T("影響値", "Ordinate")),
                row.quote(line[mirrored], "η'", T("対称な部材の影響値", "Mirror ordinate")),
            )
            area = row.step(
                "F", T("影響線面積", "Influence area"), measures[member].positive + measures[member].negative, M
            )
            stretch = copies / 2 * frame.lengths[member] / (code.materials.steel_modulus * sections[member].area)
            stretch = row.step("ρ", T("単位軸力による伸び", "Stretch under unit force"), stretch, per_force)
            row.step(
                "δP",
                T("単位集中荷重によるたわみ", "From a unit point load"),
                (own**2 + mirror**2) * stretch,
                per_force,
                signed=False,
            )
            term = row.step(
                "δp",
                T("単位等分布荷重によるたわみ", "From a unit uniform load"),
                (own + mirror) * area * stretch,
                per_line_load,
            )
            chord_terms += [term] if member.kind in ("upper", "lower") else []
        under_point, under_uniform = table.total("δP"), table.total("δp")
    label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
    live = doc.step(
        "δ", label, loads.line * under_point + loads.uniform * under_uniform, MM, key="truss_deflection", decimals=2
    )
    limit = doc.step(
        "δa", T("許容たわみ", "Allowable deflection"), frame.span / code.steel.truss_deflection_divisor, MM, decimals=2
    )
    doc.check("truss_deflection", T("主構 たわみ", "Truss: deflection"), live <= limit)
    return Flexibility(frame.positions[point], under_uniform, chord_terms, live)
