"""The deflection of the truss under live load, without impact and without load factors.

It is found by virtual work (textbook mechanics), at the lower panel point nearest midspan. The force in a member under
a unit load at that point is its influence ordinate there, and under a unit uniform load it is its influence area.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.line_loading import GirderLoad
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.areas import InfluenceAreas
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.member_checks import LoadedMember

_METHOD = T(
    "仮想仕事の原理により、格点 {} に集中荷重を、全長に等分布荷重を載せて求める。η はその格点での縦距、η' "
    "は右半分の対称な部材の縦距である。n1/2 は、中央の部材を二重に数えないための係数である。",
    "By virtual work, with the point load at node {} and the uniform load all over. η is the ordinate at that node, "
    "and η' that of the member's mirror image in the right half. n1/2 keeps a middle member from counting twice.",
)
_GUIDE = T(
    "支間中央に最も近い格点のたわみを、衝撃を除いて求める。",
    "The deflection is that of the node nearest midspan, without impact.",
)


@dataclass(frozen=True)
class Deflections:
    """The deflections of one truss, at the panel point whose position is given."""

    position: Cell
    per_uniform_load: Cell
    chords_part: Cell
    """The part of `per_uniform_load` that comes from the strain of the chords."""
    live: Cell


def deflection(
    chapter: Chapter,
    code: Code,
    frame: Frame,
    members: dict[Member, LoadedMember],
    areas: dict[Member, InfluenceAreas],
    load: GirderLoad,
) -> Deflections:
    point = frame.panels // 2
    chapter.section(T("たわみ", "Deflection", id="deflection"))
    chapter.guide(_GUIDE)
    chapter.note(_METHOD.format(list(frame.outline.lower)[point]))
    with chapter.table(T("仮想仕事の計算", "Virtual work", id="virtual_work"), MEMBER) as table:
        for member, loaded in members.items():
            _virtual_work(chapter, table.row(member.name), code, frame, loaded, areas[member], point)
        per_point_load = table.total("δ1")
        per_uniform_load = table.total("δ2")
        with chapter.working():
            chords_part = table.total("δc")

    under_live_load = load.point_load(chapter) * per_point_load + (load.uniform + load.footway) * per_uniform_load
    label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
    live = chapter.step("δ", label, under_live_load, MM, key="truss_deflection", decimals=2)
    label = T("許容たわみ", "Allowable deflection")
    allowable = chapter.step("δa", label, frame.span / code.steel.truss_deflection_divisor, MM, decimals=2)
    check = chapter.check("truss_deflection", T("主構 たわみ", "Truss: deflection"), live <= allowable)
    rate(chapter, check, linear_factor(allowable, 0, live))
    return Deflections(frame.positions[point], per_uniform_load, chords_part, live)


def _virtual_work(
    chapter: Chapter, row: Row, code: Code, frame: Frame, loaded: LoadedMember, areas: InfluenceAreas, point: int
) -> None:
    """Writes what a member and its mirror image add to the deflection."""
    units = code.units
    # A kN is about a tenth of a tf, so a deflection per kN needs one more decimal.
    more_decimals = 1 if units.tf > 1 else 0
    per_force = (MM / units.force).named(f"mm/{units.force.symbol}", 5 + more_decimals)
    per_line_load = (MM / units.line_load).named(f"mm·m/{units.force.symbol}", 4 + more_decimals)

    ordinates = frame.lines[loaded.member].ordinates
    copies = row.step("n1", T("主構1面の本数", "Number in one truss"), loaded.member.copies, decimals=0)
    ordinate = row.quote(ordinates[point], "η", T("縦距", "Ordinate"))
    mirror = row.quote(ordinates[frame.panels - point], "η'", T("対称な部材の縦距", "Mirror ordinate"))
    with chapter.working():
        area = row.step("ΣF", T("面積の和（Fp+Fn）", "Net area, Fp + Fn"), areas.positive + areas.negative, M)
    axial_rigidity = code.materials.steel_modulus * loaded.section.area
    label = T("単位軸力による伸び", "Stretch under unit force")
    flexibility = row.step("ρ", label, loaded.length / axial_rigidity, per_force)
    label = T("単位集中荷重によるたわみ", "From a unit point load")
    row.step("δ1", label, (ordinate**2 + mirror**2) * flexibility * copies / 2, per_force, signed=False)
    label = T("単位等分布荷重によるたわみ", "From a unit uniform load")
    under_uniform = row.step("δ2", label, (ordinate + mirror) * area * flexibility * copies / 2, per_line_load)
    if loaded.member.is_chord:
        with chapter.working():
            row.quote(under_uniform, "δc", T("弦材によるたわみ", "The chords' part"))
