"""Deflection of the truss by virtual work."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.areas import LineMeasures
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.loads import TrussLoads


@dataclass(frozen=True)
class Flexibility:
    """Deflection at the lower panel point nearest midspan."""

    position: Cell
    under_uniform: Cell
    of_chords: Cell
    """What the chords add to `under_uniform`."""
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
    extra = int(code.units.tf > 1)
    per_force, per_line_load = (
        (MM / code.units.force).named(f"mm/{force}", 5 + extra),
        (MM / code.units.line_load).named(f"mm·m/{force}", 4 + extra),
    )
    doc.section(T("たわみ", "Deflection"))
    doc.note(
        T(
            "仮想仕事の原理により、格点 {} のたわみを求める。集中荷重をその格点に、等分布荷重を全長に載せる。η' "
            "は右半分の対称な部材の影響値で、ρ の nm/2 は、中央の部材を二度数えないための係数である。",
            "At node {}, by virtual work, with the concentrated load there and the uniform load all over. η' is the "
            "ordinate "
            "of the member's mirror image in the right half; nm/2 in ρ keeps a middle member from counting twice.",
        ).format(node)
    )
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
            if member.is_chord:
                row.quote(term, "δc", T("そのうち弦材の分", "The chords' part"))
        under_point, under_uniform, of_chords = map(table.total, ("δP", "δp", "δc"))
    moving = loads.live.point_load(doc) * under_point + (loads.live.uniform + loads.live.footway) * under_uniform
    label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
    live = doc.step("δ", label, moving, MM, key="truss_deflection", decimals=2)
    limit = doc.step(
        "δa", T("許容たわみ", "Allowable deflection"), frame.span / code.steel.truss_deflection_divisor, MM, decimals=2
    )
    check = doc.check("truss_deflection", T("主構 たわみ", "Truss: deflection"), live <= limit)
    rate(doc, check, linear_factor(limit, 0, live), "kδ")
    return Flexibility(frame.positions[point], under_uniform, of_chords, live)
