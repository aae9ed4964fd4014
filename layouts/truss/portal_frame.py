"""The portal: a frame of the two end posts and a beam, by the slope-deflection method."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Operand, T, inverse, product
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.drawings import portal_sketch
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss


@dataclass(frozen=True)
class FrameForces:
    case: LateralCase
    load: Cell
    top: Cell
    foot: Cell
    push: Cell
    """In the leeward post."""


def solve_portal(
    doc: Chapter, code: Code, truss: MainTruss, beam_section: MemberSection, cases: list[LateralCase]
) -> tuple[Cell, list[FrameForces], list[Cell]]:
    """The post's inertia, and by case the frame's forces and the thrust on a lower chord."""
    frame, units = truss.frame, code.units
    post = truss.sections[frame.end_post]
    doc.note(
        T(
            "左右の端柱と梁からなる、脚部固定の門形ラーメンとし、たわみ角法で解く。節点回転 X と部材回転 Y "
            "をモーメントの単位で表すと、節点方程式は (2 + 3k)X + Y = 0、層方程式は 3X + 2Y = -Hp·hp/2 となる。"
            "脚部のモーメント Mb は端横桁が受け持つものとする（端横桁は照査していない）。",
            "The end posts and the beam form a frame with fixed feet, solved by slope deflection. With the joint "
            "rotation X and the sway Y as moments, the joint gives (2 + 3k)X + Y = 0 and the storey 3X + 2Y = "
            "-Hp·hp/2. The end floor beam, which is not checked, must resist the moment Mb at the feet.",
        )
    )
    doc.subsection(T("断面力", "Forces"))
    height = doc.quote(frame.lengths[frame.end_post], "hp", T("端柱の長さ", "Length of the end post"))
    portal_sketch(doc, height, truss.spacing)
    label = T("端柱の断面二次モーメント（トラス面外）", "Inertia of the end post, out of the truss's plane")
    inertia = doc.step("Ic", label, post.sideways_inertia)
    beam = doc.quote(beam_section.inertia_x, "Ib", T("梁の断面二次モーメント", "Inertia of the beam"))
    ratio = doc.step("k", T("剛比", "Stiffness ratio"), beam * height / (inertia * truss.spacing))
    with doc.table(T("橋門構に作用する水平力", "Load on the portal"), CASE) as table:
        label = T("水平力", "Lateral force")
        loads = [
            table.row(case.name).step("Hp", label, case.upper * case.upper_length / 2, units.force) for case in cases
        ]
    equations, unknowns, names = (
        [T("節点方程式", "Joint"), T("層方程式", "Storey")],
        ["X", "Y"],
        [case.name for case in cases],
    )
    coefficients: list[list[Operand]] = [[2 + 3 * ratio, 1], [3, 2]]
    matrix = doc.matrix("D", T("係数行列", "Coefficients"), (equations, unknowns), coefficients, explain=[(0, 0)])
    sway: list[list[Operand]] = [[Const(0, units.moment)] * len(loads), [-load * height / 2 for load in loads]]
    right = doc.matrix("C", T("荷重項", "Load terms"), (equations, names), sway, units.moment, explain=[(1, 0)])
    flexibility = inverse(doc, "inv(D)", T("逆行列", "Inverse"), matrix, decimals=4)
    solution = product(doc, "inv(D)·C", T("解", "Solution"), flexibility, right, units.moment)
    forces, thrusts = [], []
    run = doc.step("xp", T("端柱の水平投影長", "Run of the end post"), frame.end_post_run)
    with doc.table(T("端柱の断面力（絶対値）", "Forces in an end post, as magnitudes"), CASE) as table:
        for index, (case, load) in enumerate(zip(cases, loads, strict=True)):
            row = table.row(case.name)
            joint, drift = (
                row.quote(solution[0, index], "X", T("節点回転", "Joint")),
                row.quote(solution[1, index], "Y", T("部材回転", "Sway")),
            )
            top = row.step(
                "Mt", T("頭部のモーメント", "Moment at the top"), abs(2 * joint + drift), key="portal_top_moment"
            )
            foot = row.step(
                "Mb", T("脚部のモーメント", "Moment at the foot"), abs(joint + drift), key="portal_foot_moment"
            )
            push = row.step("Nw", T("軸力", "Axial force"), 2 * top / truss.spacing, units.force)
            label = T("下弦材の軸力", "Force in the lower chords")
            thrusts.append(row.step("Np", label, load * run / truss.spacing, units.force, key="portal_thrust"))
            forces.append(FrameForces(case, load, top, foot, push))
    return inertia, forces, thrusts
