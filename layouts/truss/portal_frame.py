"""The forces in the portal, which is a frame of the two end posts and a beam.

Its feet are fixed, and it is solved by slope deflection (textbook mechanics). A lateral load bends it
antisymmetrically, so one half is enough: a post, and a beam whose far end turns as its near end does.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Point, Row, Series, T, maximum, where
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension, with_gaps
from xlgen_layouts.chapters.plane_frame import FarEnd, FrameMember, PlaneFrame, Sway
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.chapters.views import stated, text_at
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_METHOD = T(
    "端柱と横梁からなる脚部固定の門形ラーメンを、たわみ角法で解く。節点角 X と部材角 Y は、モーメントの単位で表す。",
    "The end posts and the beam form a frame with fixed feet, solved by slope deflection. The joint's rotation X and "
    "the sway Y are given as moments.",
)
_GUIDE = T(
    "節点方程式 (2 + 3kp)X + Y = 0 と層方程式 3X + 2Y = -Hp·hp/2 は、右の作業領域で解く。"
    "脚部のモーメントは端横桁が受け持つものとし、端横桁は照査しない。",
    "The working area solves (2 + 3kp)X + Y = 0 for the joint and 3X + 2Y = -Hp·hp/2 for the storey. The end floor "
    "beam, which is not checked, must resist the moment at the feet.",
)
_SKETCH_ROWS = 8
_MOMENT_WIDTH = 0.04
"""The greater moment is drawn this far from the frame."""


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
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.1"))
    chapter.note(_METHOD)
    height = chapter.quote(end_post.length, "hp", T("端柱の長さ", "Length of the end post"))
    with chapter.working():
        label = T("端柱の断面二次モーメント（トラス面外）", "Inertia of the end post, out of the truss's plane")
        post_inertia = chapter.step("Ic", label, end_post.section.sideways_inertia)
        run = chapter.step("xp", T("端柱の水平投影長", "Run of the end post"), truss.frame.outline.portal_top.x)
    beam_inertia = chapter.quote(beam_section.inertia_x, "Ib", T("横梁の断面二次モーメント", "Inertia of the beam"))
    beam_stiffness = beam_inertia * height / (post_inertia * truss.spacing)
    stiffness_ratio = chapter.step("kp", T("剛比", "Stiffness ratio"), beam_stiffness)

    post = FrameMember("X", FarEnd.FIXED, stiffness_ratio=1)
    beam = FrameMember("X", FarEnd.ANTISYMMETRIC, stiffness_ratio)
    with chapter.table(T("橋門構の水平力", "Load on the portal", id="loads"), CASE) as table:
        loads = [_load(table.row(case.name), code, case) for case in cases]
        greatest = table.greatest("Hp")
    # The matrices solve every case. These two lines let a reader follow the greatest by hand.
    by_hand = greatest * height / (2 + 12 * stiffness_ratio)
    turn = chapter.step("X", T("節点角（Hp 最大）", "Rotation, greatest Hp"), by_hand, code.units.moment)
    chapter.step("Y", T("部材角（Hp 最大）", "Sway, greatest Hp"), -(2 + 3 * stiffness_ratio) * turn)
    forces = []
    with chapter.table(T("橋門構の断面力", "Forces in the portal", id="forces"), CASE) as table:
        rows = [table.row(case.name) for case in cases]
        sway = Sway("Y", turns={post: 1}, load_terms=[-load * height / 2 for load in loads])
        half_frame = PlaneFrame(joints=["X"], members=[post, beam], sways=[sway])
        with chapter.working():
            solution = half_frame.solve(chapter, [case.name for case in cases], code.units.moment)
        for index, (row, case, load) in enumerate(zip(rows, cases, loads, strict=True)):
            row.quote(load)
            moments = solution.quoted(row, index)
            label = T("頭部のモーメント", "Moment at the top")
            top = row.step("Mt", label, abs(moments.near(post)), key="portal_top_moment")
            label = T("脚部のモーメント", "Moment at the foot")
            foot = row.step("Mb", label, abs(moments.far(post)), key="portal_foot_moment")
            compression = row.step("Nw", T("端柱の軸力", "Force in a post"), 2 * top / truss.spacing, code.units.force)
            label = T("下弦材の軸力", "Force in the lower chords")
            thrust = row.step("Np", label, load * run / truss.spacing, code.units.force, key="portal_thrust")
            forces.append(PortalForces(case, load, top, foot, compression, thrust))
        table.govern_by("Hp")
    _sketch(chapter, height, truss.spacing, greatest, forces)
    return Portal(post_inertia, forces)


def _load(row: Row, code: Code, case: LateralCase) -> Cell:
    """Each portal takes half of the load on the upper bracing."""
    return row.step("Hp", T("水平力", "Lateral force"), case.upper * case.upper_loaded_length / 2, code.units.force)


def _sketch(chapter: Chapter, post_length: Cell, spacing: Cell, load: Cell, forces: list[PortalForces]) -> None:
    """Draws the greatest load, and its moments on the side in tension."""
    label = T("橋門構の図の縮尺", "Scale of the portal", id="scale_of_the_portal")
    scale = chapter.work(label, maximum(spacing / 0.5, post_length / 0.17))
    label = T("頭部の最大モーメント", "Greatest at the top", id="greatest_at_the_top")
    top_moment = chapter.work(label, maximum(*(case.top_moment for case in forces)))
    label = T("脚部の最大モーメント", "Greatest at the foot", id="greatest_at_the_foot")
    foot_moment = chapter.work(label, maximum(*(case.foot_moment for case in forces)))
    # A fixed foot always takes more than the top.
    at_top = _MOMENT_WIDTH * where(foot_moment > 0, top_moment / foot_moment, 0)
    side = spacing / 2 / scale
    top = post_length / scale
    frame: list[Point] = [(-side, 0), (-side, top), (side, top), (side, 0)]
    feet = with_gaps([(x - 0.015, 0), (x + 0.015, 0)] for x in (-side, side))
    in_posts: list[list[Point]] = [[(x, 0), (x - _MOMENT_WIDTH, 0), (x + at_top, top), (x, top)] for x in (-side, side)]
    in_beam: list[Point] = [(-side, top), (-side, top - at_top), (side, top + at_top), (side, top)]
    tip = (-side, top)
    arrow: list[Point] = [(-side - 0.1, top), tip, (-side - 0.02, top + 0.007), (-side - 0.02, top - 0.007), tip]
    series = [
        Series(T("ラーメン", "Frame", id="frame"), frame, "bold"),
        Series(T("固定端", "Fixed feet", id="fixed_feet"), feet, "bold"),
        Series(T("曲げモーメント", "Moments", id="moments"), with_gaps([*in_posts, in_beam]), "thin"),
        Series(T("水平力", "Load", id="load"), arrow, "solid", [stated("Hp", load), "", "", "", ""], "left"),
        text_at(T("頭部", "Top", id="top"), (side + at_top, top), stated("Mt", top_moment), "right"),
        text_at(T("脚部", "Foot", id="foot"), (-side - _MOMENT_WIDTH, 0), stated("Mb", foot_moment), "left"),
        dimension(spacing, -side, side, -0.035),
        height_dimension(post_length, top, 0, side + 0.19),
    ]
    title = T("橋門構面内の曲げモーメント図（{}、Hp 最大）", "Moments in the portal's plane, in {}", id="portal {}")
    draw(chapter, title.format(str(top_moment.unit)), series, _SKETCH_ROWS, -0.046)
