"""The forces in the portal, which is a frame of the two end posts and a beam.

Its feet are fixed, and it is solved by slope deflection (textbook mechanics). A lateral load bends it
antisymmetrically, so one half is enough: a post, and a beam whose far end turns as its near end does.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.plane_frame import FarEnd, FrameMember, PlaneFrame, Sway
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.drawings import portal_sketch
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_METHOD = T(
    "左右の端柱と梁からなる、脚部固定の門形ラーメンとし、たわみ角法で解く。節点回転 X と部材回転 Y "
    "をモーメントの単位で表すと、節点方程式は (2 + 3k)X + Y = 0、層方程式は 3X + 2Y = -Hp·hp/2 となる。"
    "脚部のモーメント Mb は端横桁が受け持つものとする（端横桁は照査していない）。",
    "The end posts and the beam form a frame with fixed feet, solved by slope deflection. With the joint "
    "rotation X and the sway Y as moments, the joint gives (2 + 3k)X + Y = 0 and the storey 3X + 2Y = "
    "-Hp·hp/2. The end floor beam, which is not checked, must resist the moment Mb at the feet.",
)


@dataclass(frozen=True)
class PortalForces:
    """The design forces of one case, as magnitudes."""

    case: LateralCase
    load: Cell
    top_moment: Cell
    foot_moment: Cell
    post_compression: Cell
    """It acts in the leeward post."""
    chord_thrust: Cell
    """The portal leans, so its load also bends the plane of the lower chords."""


@dataclass(frozen=True)
class Portal:
    post_inertia: Cell
    forces: list[PortalForces]


def solve_portal(
    chapter: Chapter, code: Code, truss: MainTruss, beam_section: MemberSection, cases: list[LateralCase]
) -> Portal:
    end_post = truss.members[truss.frame.end_post]
    chapter.section(T("橋門構", "Portal", id="portal"))
    chapter.note(_METHOD)
    chapter.subsection(T("断面力", "Forces", id="forces"))
    height = chapter.quote(end_post.length, "hp", T("端柱の長さ", "Length of the end post"))
    portal_sketch(chapter, height, truss.spacing)
    label = T("端柱の断面二次モーメント（トラス面外）", "Inertia of the end post, out of the truss's plane")
    post_inertia = chapter.step("Ic", label, end_post.section.sideways_inertia)
    beam_inertia = chapter.quote(beam_section.inertia_x, "Ib", T("梁の断面二次モーメント", "Inertia of the beam"))
    beam_stiffness = beam_inertia * height / (post_inertia * truss.spacing)
    stiffness_ratio = chapter.step("k", T("剛比", "Stiffness ratio"), beam_stiffness)

    loads = _loads(chapter, code, cases)
    post = FrameMember("X", FarEnd.FIXED, stiffness_ratio=1)
    beam = FrameMember("X", FarEnd.ANTISYMMETRIC, stiffness_ratio)
    sway = Sway("Y", turns={post: 1}, load_terms=[-load * height / 2 for load in loads])
    half_frame = PlaneFrame(joints=["X"], members=[post, beam], sways=[sway])
    solution = half_frame.solve(chapter, [case.name for case in cases], code.units.moment)

    run = chapter.step("xp", T("端柱の水平投影長", "Run of the end post"), truss.frame.outline.portal_top.x)
    forces = []
    with chapter.table(
        T("端柱の断面力（絶対値）", "Forces in an end post, as magnitudes", id="forces_in_an_end_post_as_magnitudes"),
        CASE,
    ) as table:
        for index, (case, load) in enumerate(zip(cases, loads, strict=True)):
            row = table.row(case.name)
            moments = solution.quoted(row, index)
            label = T("頭部のモーメント", "Moment at the top")
            top = row.step("Mt", label, abs(moments.near(post)), key="portal_top_moment")
            label = T("脚部のモーメント", "Moment at the foot")
            foot = row.step("Mb", label, abs(moments.far(post)), key="portal_foot_moment")
            compression = row.step("Nw", T("軸力", "Axial force"), 2 * top / truss.spacing, code.units.force)
            label = T("下弦材の軸力", "Force in the lower chords")
            thrust = row.step("Np", label, load * run / truss.spacing, code.units.force, key="portal_thrust")
            forces.append(PortalForces(case, load, top, foot, compression, thrust))
    return Portal(post_inertia, forces)


def _loads(chapter: Chapter, code: Code, cases: list[LateralCase]) -> list[Cell]:
    """Each portal takes half of the load on the upper bracing."""
    loads = []
    with chapter.table(T("橋門構に作用する水平力", "Load on the portal", id="load_on_the_portal"), CASE) as table:
        for case in cases:
            reaction = case.upper * case.upper_loaded_length / 2
            loads.append(table.row(case.name).step("Hp", T("水平力", "Lateral force"), reaction, code.units.force))
    return loads
