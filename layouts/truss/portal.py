"""Checks of the portal's posts and beam, under axial force and bending."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Expr, T, maximum, of, sqrt
from xlgen.calc.units import CM3, MM, ONE
from xlgen_layouts.chapters.axial_members import PLATES, SHARE
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import CASE, UNLOADED, LateralCase
from xlgen_layouts.truss.laterals import bracing_column
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.portal_frame import FrameForces, solve_portal

_FIBRE = T("図心から縁まで", "Centroid to the farthest fibre")
_SUM = T("応力度の比の和", "Sum of stress ratios")
_LEAST_MARGIN = 0.01
"""Past the Euler stress the amplification would turn negative. The axial term fails well before that."""


@dataclass(frozen=True)
class _Resistance:
    area: Cell
    modulus: Cell
    axial: Cell
    bending: Cell
    euler: Cell | None
    """About the axis of bending, where the edition amplifies the moment."""


@dataclass(frozen=True)
class _Stresses:
    direct: Cell
    bent: Cell
    ratio: Cell


@dataclass(frozen=True)
class PortalChapter:
    doc: Chapter
    code: Code
    truss: MainTruss
    beam: MemberSection
    cases: list[LateralCase]

    def write(self) -> list[Cell]:
        """Returns the thrust on a lower chord in each case."""
        self.doc.section(T("橋門構", "Portal"))
        post_inertia, forces, thrusts = solve_portal(self.doc, self.code, self.truss, self.beam, self.cases)
        self._check_post(post_inertia, forces)
        self._check_beam(forces)
        return thrusts

    def _check_post(self, inertia: Cell, forces: list[FrameForces]) -> None:
        doc, member = self.doc, self.truss.frame.end_post
        section = self.truss.sections[member]
        doc.subsection(T("端柱の照査", "End post"))
        fibre = doc.step("yc", _FIBRE, section.sideways_fibre, MM)
        modulus = doc.step("Z", T("断面係数（トラス面外）", "Section modulus, out of plane"), inertia / fibre, CM3)
        doc.show(section.steel)
        bending = self.code.steel.bending(doc, section.plating, None)
        euler = self._euler(self.truss.frame.lengths[member], inertia, section.area)
        post = _Resistance(section.area, modulus, self.truss.allowables.compression[member], bending, euler)
        dead, live = self.truss.vertical_forces(doc, member)
        actions = [(f.case, f.case.vertical(dead, live) + f.push, maximum(f.top, f.foot)) for f in forces]
        stresses = self._combined("end_post", T("端柱の応力度", "Stresses in the end post"), actions, post)
        name = T("橋門構の端柱", "Portal post")
        loaded, wind, quake = self._by_case(stresses)
        check = doc.check("end_post_portal", of(name, T("風＋活荷重", "wind + live")), loaded <= 1)
        rate(doc, check, self._post_factor(post, stresses[0], live))
        unloaded = doc.step("u", T("活荷重のない場合の大きい方", "The greater without live load"), maximum(wind, quake))
        doc.check("end_post_portal_unloaded", of(name, UNLOADED), unloaded <= 1)

    def _check_beam(self, forces: list[FrameForces]) -> None:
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
        beam = _Resistance(section.area, modulus, axial, bending, self._euler(length, section.inertia_x, section.area))
        stresses = self._combined("portal", T("梁の応力度", "Stresses in the beam"), actions, beam)
        greatest = doc.step("u", T("その最大値", "The greatest"), maximum(*self._by_case(stresses)))
        doc.check("portal_combined", of(name, T("軸力と曲げ", "axial force and bending")), greatest <= 1)
        self._check_beam_plates()

    def _check_beam_plates(self) -> None:
        doc, rules, section, steel = self.doc, self.code.steel, self.beam, self.beam.steel
        held = doc.step(
            "Rhb",
            T("曲げで圧縮される支持板の幅厚比", "Internal plate compressed by bending"),
            section.held_in_bending,
            decimals=1,
        )
        shares = [
            plate / doc.step(symbol, label, limit(steel), decimals=1)
            for plate, symbol, label, limit in (
                (section.outstand, "Roa", T("自由突出板の幅厚比の上限", "Limit for an outstand"), rules.outstand_limit),
                (held, "Rha", T("両縁支持板の幅厚比の上限", "Limit for an internal plate"), rules.held_limit),
                (section.held, "Rwa", T("桁の腹板の幅厚比の上限", "Limit for a girder's web"), rules.web_limit),
            )
        ]
        doc.check("portal_plates", of(BRACING["portal"], PLATES), doc.step("uR", SHARE, maximum(*shares)) <= 1)

    def _euler(self, length: Cell, inertia: Cell, area: Cell) -> Cell | None:
        if not self.code.steel.amplifies_bending:
            return None
        self.doc.note(
            T(
                "軸力による曲げの増幅を見込む。σea は、長柱の式の分子を曲げ面内の細長比の2乗で割った値とする。",
                "The axial force amplifies the bending. σea is the numerator of the long-column formula over the "
                "square of the slenderness in the plane of bending.",
            )
        )
        label = T("曲げ面内の細長比", "Slenderness in the plane of bending")
        ratio = self.doc.step("λb", label, length / sqrt(inertia / area), decimals=1)
        return self.doc.step(
            "σea", T("許容オイラー座屈応力度", "Allowable Euler stress"), self.code.steel.column_euler / ratio**2
        )

    def _post_factor(self, post: _Resistance, loaded: _Stresses, live: Cell) -> Expr:
        """The live load adds axial stress alone, so this solves u = 1 for that stress."""
        doc, name, increase = self.doc, self.cases[0].name, self.cases[0].increase
        direct, bent = (doc.quote(cell, label=of(name, cell.label)) for cell in (loaded.direct, loaded.bent))
        share = doc.step("ub", T("曲げの割合", "Share taken by bending"), bent / (increase * post.bending), decimals=4)
        axial, euler = post.axial, post.euler
        greatest = axial * (1 - share)
        if euler is not None:
            greatest = (euler + axial - sqrt((euler - axial) ** 2 + 4 * share * axial * euler)) / 2
        label = T("u = 1 となる軸圧縮応力度", "Axial stress at which u = 1")
        limit = doc.step("σcu", label, increase * greatest, direct.unit, signed=True)
        return maximum(1 + (limit - direct) * post.area / live, 0)

    def _by_case(self, stresses: list[_Stresses]) -> list[Cell]:
        return [self.doc.quote(s.ratio, f"u{n + 1}", of(self.cases[n].name, _SUM)) for n, s in enumerate(stresses)]

    def _combined(
        self, key: str, title: T, actions: list[tuple[LateralCase, Expr, Expr]], member: _Resistance
    ) -> list[_Stresses]:
        units, stresses = self.code.units, []
        with self.doc.table(title, CASE) as table:
            for case, force, moment in actions:
                row = table.row(case.name)
                force = row.step("N", T("軸力", "Axial force"), force, units.force)
                moment = row.step("M", T("曲げモーメント", "Moment"), moment)
                direct = row.step("σc", T("軸圧縮応力度", "Axial stress"), force / member.area, units.stress)
                bent = row.step("σb", T("曲げ応力度", "Bending stress"), moment / member.modulus, units.stress)
                increase, bending = row.quote(case.increase), bent / member.bending
                if member.euler is not None:
                    left = maximum(1 - direct / (increase * member.euler), _LEAST_MARGIN)
                    bending = row.step("μ", T("曲げの増幅率", "Amplification"), 1 / left, decimals=4) * bending
                ratio = row.step("u", _SUM, (direct / member.axial + bending) / increase, ONE, key=f"{key}_case_ratios")
                stresses.append(_Stresses(direct, bent, ratio))
        return stresses
