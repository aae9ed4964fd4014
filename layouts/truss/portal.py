"""The checks of the portal's posts and beam, under axial force and bending.

The code's rule adds the ratios of the axial and the bending stress to their allowables. Where the edition says so, the
axial force amplifies the bending by 1/(1 - σc/σea). The end post's live-load factor comes from solving that sum for
the axial stress, which is derived here.
"""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, of, sqrt
from xlgen.calc.units import CM3, MM, ONE
from xlgen_layouts.chapters.plate_ratios import GOVERNING_PLATE, PLATES, Plate, check_plates, plate_limit
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import MEMBER
from xlgen_layouts.truss.inputs import BRACING, REPORTED_BRACING
from xlgen_layouts.truss.lateral_loads import CASE, UNLOADED, WITH_LIVE_LOAD, WITHOUT_LIVE_LOAD, LateralCase
from xlgen_layouts.truss.laterals import check_bracing_column, reword
from xlgen_layouts.truss.main_truss import MainTruss, VerticalForces
from xlgen_layouts.truss.portal_frame import Portal

_POST = T("橋門構の端柱", "Portal post")
_BEAM = BRACING["portal"]
_REPORTED_BEAM = REPORTED_BRACING["portal"]
_FIBRE = T("図心から縁までの距離", "Centroid to the farthest fibre")
_SUM = T("合成照査値", "Sum of stress ratios")
_AMPLIFICATION = T(
    "軸力による曲げの増幅を見込む。σea は、長柱の式の分子を曲げ面内の細長比の2乗で割った値とする。",
    "The axial force amplifies the bending. σea is the numerator of the long-column formula over the square of the "
    "slenderness in the plane of bending.",
)
_BEAM_FORCES = T(
    "横梁は N = Hp/2 と M = Mt を受ける。応力度の式は端柱と同じである。",
    "The beam takes N = Hp/2 and M = Mt. Its stresses are found as for the end post.",
)
_POST_METHOD = T(
    "軸力と曲げの合成照査を行う。端柱は箱形のように横倒れ座屈しにくい断面とみなし、σba を l/b で低減しない。",
    "Axial force and bending are checked together. The post is taken as stiff in torsion, as a box is, so σba has no "
    "reduction for l/b.",
)
_BEAM_WEB = T(
    "横梁は曲げ部材として扱い、腹板には桁の上限を用いる（垂直補剛材があるものと仮定）。",
    "The beam is a bending member, so its web takes a girder's limit, which assumes vertical stiffeners. ",
)
_LEAST_MARGIN = 0.01
"""Past the Euler stress the amplification would turn negative. The axial term fails well before that."""


@dataclass(frozen=True)
class _BeamColumn:
    area: Cell
    modulus: Cell
    axial_allowable: Cell
    bending_allowable: Cell
    euler_stress: Cell | None
    """Only an edition that amplifies the moment has it. It is taken about the axis of bending."""


@dataclass(frozen=True)
class _Stresses:
    case: LateralCase
    axial: Cell
    bending: Cell
    sum_of_ratios: Cell


def check_end_post(chapter: Chapter, code: Code, truss: MainTruss, portal: Portal) -> None:
    post = truss.members[truss.frame.end_post]
    section = post.section
    chapter.subsection(T("端柱の照査", "End post", id="end_post"))
    chapter.note(_POST_METHOD)
    with chapter.working():
        fibre = chapter.step("yc", _FIBRE, section.sideways_fibre, MM)
    label = T("断面係数（トラス面外）", "Section modulus, out of plane")
    modulus = chapter.step("Z", label, portal.post_inertia / fibre, CM3)
    column = _BeamColumn(
        section.area,
        modulus,
        axial_allowable=truss.limits[post.member].allowables["compression"],
        bending_allowable=code.steel.bending(chapter, section.plating, None),
        euler_stress=_euler_stress(chapter, code, post.length, portal.post_inertia, section.area),
    )

    vertical = VerticalForces.quoted(chapter, chapter, post)
    stresses = []
    with chapter.table(T("端柱の応力度", "Stresses in the end post", id="stresses_in_the_end_post"), CASE) as table:
        for forces in portal.forces:
            axial_force = vertical.under(forces.case.combination) + forces.post_compression
            moment = maximum(forces.top_moment, forces.foot_moment)
            row = table.row(forces.case.name)
            stresses.append(_stresses(row, code, "end_post", column, forces.case, axial_force, moment))
        table.govern_by("u")

    loaded, *unloaded = stresses
    chapter.note(T("風＋活荷重の場合:", "Under wind with live load:"))
    with_live_load = chapter.check("end_post_portal", of(_POST, WITH_LIVE_LOAD), loaded.sum_of_ratios <= 1)
    with chapter.working():
        label = of(T("風時・地震時", "Wind or earthquake"), _SUM)
        greater = chapter.step("u2", label, maximum(*(case.sum_of_ratios for case in unloaded)))
    check = chapter.check("end_post_portal_unloaded", of(_POST, WITHOUT_LIVE_LOAD), greater <= 1)
    reword(check, of(_POST, UNLOADED))
    rate(chapter, with_live_load, _live_load_factor(chapter, column, loaded, vertical.live))


def check_portal_beam(chapter: Chapter, code: Code, section: MemberSection, length: Cell, portal: Portal) -> None:
    chapter.subsection(T("横梁の照査", "Beam", id="beam"))
    axial_allowable = check_bracing_column(chapter, code, "portal", section, length)
    bending_allowable = _check_beam_flange(chapter, code, section, length)
    with chapter.working():
        fibre = chapter.step("yc", _FIBRE, section.fibre_x, MM)
    modulus = chapter.step("Z", T("断面係数", "Section modulus"), section.inertia_x / fibre, CM3)
    euler_stress = _euler_stress(chapter, code, length, section.inertia_x, section.area)
    beam = _BeamColumn(section.area, modulus, axial_allowable, bending_allowable, euler_stress)

    chapter.note(_BEAM_FORCES)
    with chapter.table(T("横梁の応力度", "Stresses in the beam", id="stresses_in_the_beam"), CASE) as table:
        for forces in portal.forces:
            row = table.row(forces.case.name, explain=False)
            _stresses(row, code, "portal", beam, forces.case, forces.load / 2, forces.top_moment)
        greatest = table.greatest("u")
    combined = T("軸力と曲げ", "axial force and bending")
    reword(chapter.check("portal_combined", of(_REPORTED_BEAM, combined), greatest <= 1), of(_BEAM, combined))
    _check_beam_plates(chapter, code, section)


def _check_beam_flange(chapter: Chapter, code: Code, section: MemberSection, length: Cell) -> Cell:
    """Checks l/b, and returns the allowable bending stress that goes with it."""
    label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
    ratio = chapter.step("l/b", label, length / section.outline.width, decimals=2)
    limit = chapter.step(
        "(l/b)a",
        T("固定点間距離とフランジ幅の比の上限", "Greatest length over flange width"),
        code.steel.flange_limit(section.steel),
    )
    flange = T("フランジの l/b", "flange l/b")
    reword(chapter.check("portal_flange", of(_REPORTED_BEAM, flange), ratio <= limit), of(_BEAM, flange))
    return code.steel.bending(chapter, replace(section.plating, held=section.held_in_bending), ratio)


def _check_beam_plates(chapter: Chapter, code: Code, section: MemberSection) -> None:
    """The beam's web is bent, not evenly compressed, so it has a girder's limit."""
    rules = code.steel
    steel = section.steel
    chapter.note(_BEAM_WEB + GOVERNING_PLATE)
    with chapter.table(T("横梁の幅厚比", "Plates of the beam", id="plates"), MEMBER) as table:
        row = table.row(_BEAM)
        outstand_limit = plate_limit(row, row.quote(section.printed_outstand), rules.outstand_limit(steel))
        with chapter.working():
            label = T("曲げで圧縮される支持板の幅厚比", "Internal plate compressed by bending")
            compressed = chapter.step("(b/t)c", label, section.held_in_bending, decimals=1, absent_at_zero=True)
            compressed_limit = plate_limit(chapter, compressed, rules.held_limit(steel))
        web = row.quote(section.held, "(b/t)w", T("腹板の幅厚比", "Web ratio"))
        plates = [
            Plate(section.outstand, outstand_limit),
            Plate(compressed, compressed_limit),
            Plate(web, plate_limit(row, web, rules.web_limit(steel))),
        ]
        check_plates(chapter, row, "portal_plates", of(_REPORTED_BEAM, PLATES), plates, printed_label=of(_BEAM, PLATES))
    with chapter.shown_if(compressed > 0):
        chapter.show(compressed, compressed_limit)


def _euler_stress(chapter: Chapter, code: Code, length: Cell, inertia: Cell, area: Cell) -> Cell | None:
    if not code.steel.amplifies_bending:
        return None
    chapter.note(_AMPLIFICATION)
    label = T("曲げ面内の細長比", "Slenderness in the plane of bending")
    slenderness = chapter.step("l/rb", label, length / sqrt(inertia / area), decimals=1)
    label = T("許容オイラー座屈応力度", "Allowable Euler stress")
    return chapter.step("σea", label, code.steel.column_euler / slenderness**2)


def _stresses(
    row: Row, code: Code, key: str, member: _BeamColumn, case: LateralCase, axial_force: Expr, moment: Expr
) -> _Stresses:
    units = code.units
    design_force = row.step("N", T("軸力", "Axial force", id="axial_force"), axial_force, units.force)
    design_moment = row.step("M", T("曲げモーメント", "Moment"), moment)
    axial = row.step("σn", T("軸圧縮応力度", "Axial stress"), design_force / member.area, units.stress)
    bending = row.step("σb", T("曲げ応力度", "Bending stress"), design_moment / member.modulus, units.stress)
    increase = row.quote(case.increase)
    bending_ratio = bending / member.bending_allowable
    if member.euler_stress is not None:
        margin = maximum(1 - axial / (increase * member.euler_stress), _LEAST_MARGIN)
        bending_ratio = row.step("μ", T("曲げの増幅率", "Amplification"), 1 / margin, decimals=4) * bending_ratio
    ratios = (axial / member.axial_allowable + bending_ratio) / increase
    return _Stresses(case, axial, bending, row.step("u", _SUM, ratios, ONE, key=f"{key}_case_ratios"))


def _live_load_factor(chapter: Chapter, post: _BeamColumn, stresses: _Stresses, live_force: Cell) -> Expr:
    """Live load adds axial stress alone, so this finds the axial stress at which the sum of ratios is 1."""
    case = stresses.case
    axial = chapter.quote(stresses.axial, label=of(case.name, stresses.axial.label))
    label = T("曲げの項", "The bending term")
    bending_share = chapter.step("ub", label, stresses.bending / (case.increase * post.bending_allowable), decimals=4)
    label = T("u = 1 となる軸圧縮応力度", "Axial stress at which u = 1")
    limit = chapter.step("σcu", label, case.increase * _axial_limit(post, bending_share), axial.unit, signed=True)
    return maximum(1 + (limit - axial) * post.area / case.combination.effect(live=live_force), 0)


def _axial_limit(post: _BeamColumn, bending_share: Cell) -> Expr:
    """With amplification, this is the lesser root of σ/σca + ub/(1 - σ/σea) = 1."""
    allowable = post.axial_allowable
    euler = post.euler_stress
    if euler is None:
        return allowable * (1 - bending_share)
    return (euler + allowable - sqrt((euler - allowable) ** 2 + 4 * bending_share * allowable * euler)) / 2
