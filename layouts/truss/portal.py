"""The portal: a frame of the two end posts and a beam, by the slope-deflection method."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, inverse, maximum, of, product
from xlgen.calc.units import CM3, MM, ONE
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import CASE, UNLOADED, LateralCase
from xlgen_layouts.truss.laterals import MainTruss, bracing_column

_FIBRE = T("図心から縁まで", "Centroid to the farthest fibre")
_SUM = T("応力度の比の和", "Sum of stress ratios")


@dataclass(frozen=True)
class _FrameForces:
    case: LateralCase
    load: Cell
    top: Cell
    foot: Cell


@dataclass(frozen=True)
class PortalChapter:
    doc: Chapter
    code: Code
    truss: MainTruss
    beam: MemberSection
    cases: list[LateralCase]

    def write(self) -> None:
        self.doc.section(T("橋門構", "Portal"))
        self.doc.note(
            T(
                "左右の端柱と梁からなる、脚部固定の門形ラーメンとし、たわみ角法で解く。節点回転 X と部材回転 Y "
                "をモーメントの単位で表すと、節点方程式は (2 + 3k)X + Y = 0、層方程式は 3X + 2Y = -Hp·hp/2 となる。",
                "The end posts and the beam form a frame with fixed feet, solved by slope deflection. With the joint "
                "rotation X and the sway Y as moments, the joint gives (2 + 3k)X + Y = 0 and the storey 3X + 2Y = "
                "-Hp·hp/2.",
            )
        )
        post_inertia, forces = self._solve()
        self._check_post(post_inertia, forces)
        self._check_beam(forces)

    def _solve(self) -> tuple[Cell, list[_FrameForces]]:
        doc, frame, units = self.doc, self.truss.frame, self.code.units
        post = self.truss.sections[frame.end_post]
        doc.subsection(T("断面力", "Forces"))
        height = doc.quote(frame.lengths[frame.end_post], "hp", T("端柱の長さ", "Length of the end post"))
        label = T("端柱の断面二次モーメント（トラス面外）", "Inertia of the end post, out of the truss's plane")
        inertia = doc.step("Ic", label, post.sideways_inertia)
        beam = doc.quote(self.beam.inertia_x, "Ib", T("梁の断面二次モーメント", "Inertia of the beam"))
        ratio = doc.step("k", T("剛比", "Stiffness ratio"), beam * height / (inertia * self.truss.spacing))
        with doc.table(T("橋門構に作用する水平力", "Load on the portal"), CASE) as table:
            loads = [
                table.row(case.name).step("Hp", T("水平力", "Lateral force"), case.upper * frame.span / 2, units.force)
                for case in self.cases
            ]
        equations, unknowns, names = (
            [T("節点方程式", "Joint"), T("層方程式", "Storey")],
            ["X", "Y"],
            [case.name for case in self.cases],
        )
        coefficients: list[list[Operand]] = [[2 + 3 * ratio, 1], [3, 2]]
        matrix = doc.matrix("K", T("係数行列", "Coefficients"), (equations, unknowns), coefficients, explain=[(0, 0)])
        sway: list[list[Operand]] = [[Const(0, units.moment)] * len(loads), [-load * height / 2 for load in loads]]
        right = doc.matrix("C", T("荷重項", "Load terms"), (equations, names), sway, units.moment, explain=[(1, 0)])
        flexibility = inverse(doc, "inv(K)", T("逆行列", "Inverse"), matrix, decimals=4)
        solution = product(doc, "inv(K)·C", T("解", "Solution"), flexibility, right, units.moment)
        forces = []
        with doc.table(T("端柱の曲げモーメント（絶対値）", "Moments in an end post, as magnitudes"), CASE) as table:
            for index, (case, load) in enumerate(zip(self.cases, loads, strict=True)):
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
                forces.append(_FrameForces(case, load, top, foot))
        return inertia, forces

    def _check_post(self, inertia: Cell, forces: list[_FrameForces]) -> None:
        doc, member = self.doc, self.truss.frame.end_post
        section = self.truss.sections[member]
        doc.subsection(T("端柱の照査", "End post"))
        fibre = doc.step("yc", _FIBRE, section.sideways_fibre, MM)
        modulus = doc.step("Z", T("断面係数（トラス面外）", "Section modulus, out of plane"), inertia / fibre, CM3)
        doc.show(section.steel)
        bending = self.code.steel.bending(doc, section.plating, None)
        vertical, live = self.truss.vertical_forces(doc, member, self.cases)
        actions = [
            (f.case, force + 2 * f.top / self.truss.spacing, maximum(f.top, f.foot))
            for f, force in zip(forces, vertical, strict=True)
        ]
        axial = self.truss.allowables.compression[member]
        ratios = self._combined(
            "end_post",
            T("端柱の応力度", "Stresses in the end post"),
            actions,
            section.area,
            modulus,
            axial,
            bending,
        )
        name = T("橋門構の端柱", "Portal post")
        loaded, wind, quake = self._by_case(ratios)
        check = doc.check("end_post_portal", of(name, T("風＋活荷重", "wind + live")), loaded <= 1)
        capacity = doc.step("Na", T("許容軸力", "Allowable force"), axial * section.area, live.unit)
        rate(doc, check, maximum(1 + self.cases[0].increase * (1 - loaded) * capacity / live, 0))
        unloaded = doc.step("u", T("活荷重のない場合の大きい方", "The greater without live load"), maximum(wind, quake))
        doc.check("end_post_portal_unloaded", of(name, UNLOADED), unloaded <= 1)

    def _check_beam(self, forces: list[_FrameForces]) -> None:
        doc, rules, section, length, name = self.doc, self.code.steel, self.beam, self.truss.spacing, BRACING["portal"]
        doc.subsection(T("梁の照査", "Beam"))
        axial = bracing_column(doc, self.code, "portal", section, length)
        ratio = doc.step(
            "l/b",
            T("固定点間距離とフランジ幅の比", "Unbraced length over flange width"),
            length / section.outline.width,
            decimals=2,
        )
        limit = doc.step("Rb", T("その上限", "Its limit"), rules.flange_limit(section.steel))
        doc.check("portal_flange", of(name, T("フランジの l/b", "flange l/b")), ratio <= limit)
        bending = rules.bending(doc, replace(section.plating, held=section.held_in_bending), ratio)
        modulus = doc.step(
            "Z", T("断面係数", "Section modulus"), section.inertia_x / doc.step("yc", _FIBRE, section.fibre_x, MM), CM3
        )
        actions: list[tuple[LateralCase, Expr, Expr]] = [(f.case, f.load / 2, f.top) for f in forces]
        ratios = self._combined(
            "portal", T("梁の応力度", "Stresses in the beam"), actions, section.area, modulus, axial, bending
        )
        greatest = doc.step("u", T("その最大値", "The greatest"), maximum(*self._by_case(ratios)))
        doc.check("portal_combined", of(name, T("軸力と曲げ", "axial force and bending")), greatest <= 1)

    def _by_case(self, ratios: list[Cell]) -> list[Cell]:
        return [self.doc.quote(ratio, f"u{n + 1}", of(self.cases[n].name, _SUM)) for n, ratio in enumerate(ratios)]

    def _combined(
        self,
        key: str,
        title: T,
        actions: list[tuple[LateralCase, Expr, Expr]],
        area: Cell,
        modulus: Cell,
        axial: Cell,
        bending: Cell,
    ) -> list[Cell]:
        units, ratios = self.code.units, []
        with self.doc.table(title, CASE) as table:
            for case, force, moment in actions:
                row = table.row(case.name)
                force, moment = (
                    row.step("N", T("軸力", "Axial force"), force, units.force),
                    row.step("M", T("曲げモーメント", "Moment"), moment),
                )
                direct = row.step("σc", T("軸圧縮応力度", "Axial stress"), force / area, units.stress)
                bent = row.step("σb", T("曲げ応力度", "Bending stress"), moment / modulus, units.stress)
                ratio = (direct / axial + bent / bending) / row.quote(case.increase)
                ratios.append(row.step("u", _SUM, ratio, ONE, key=f"{key}_case_ratios"))
        return ratios
