"""Stress and deflection checks of a welded I beam."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, minimum, of
from xlgen.calc.units import MM
from xlgen_layouts.chapters.steel_section import BeamSection
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class BeamChecks:
    doc: Chapter
    code: Code
    key: str
    name: T
    section: BeamSection

    def bending(self, moment: Cell, unbraced: Cell | None = None) -> None:
        """Without an unbraced length, the slab holds the compression flange."""
        doc, rules, plates = self.doc, self.code.steel, self.section.plates
        doc.show(plates.steel)
        if unbraced is None:
            allowable = rules.held_bending(plates.steel)
        else:
            label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
            slenderness = doc.step("l/b", label, unbraced / plates.flange_width, decimals=2)
            self._check("flange", T("フランジの l/b", "flange l/b"), slenderness, rules.flange_slenderness_max)
            allowable = rules.bending(plates.steel, slenderness)
        compression = doc.step("σba", T("許容曲げ圧縮応力度", "Allowable bending compression"), allowable)
        tension = doc.step("σta", T("許容引張応力度", "Allowable tension"), rules.tension(plates.steel))
        limit = doc.step("σa", T("許容曲げ応力度", "Allowable bending stress"), minimum(compression, tension))
        stress = doc.step("σ", T("曲げ応力度", "Bending stress"), moment / self.section.modulus, self.code.units.stress)
        self._check("bending", T("曲げ", "bending"), stress, limit)

    def web(self, shear: Cell) -> None:
        doc, rules, plates, thickness = self.doc, self.code.steel, self.section.plates, self.section.web_thickness
        limit = doc.step("τa", T("許容せん断応力度", "Allowable shear"), rules.shear(plates.steel))
        stress = doc.step(
            "τ", T("せん断応力度", "Shear stress"), shear / (plates.web_height * thickness), self.code.units.stress
        )
        self._check("shear", T("せん断", "shear"), stress, limit)
        factor = doc.step(
            "κ", T("鋼種による幅厚比の補正", "Plate factor of the grade"), rules.plate_factor(plates.steel)
        )
        label = T("腹板の幅厚比の上限（垂直補剛材あり）", "Greatest web ratio, with vertical stiffeners")
        limit = doc.step("Ra", label, rules.web_ratio_max * factor, decimals=1)
        ratio = doc.step(
            "Rw", T("腹板の幅厚比", "Web height over thickness"), plates.web_height / thickness, decimals=1
        )
        self._check("web", T("腹板の幅厚比", "web ratio"), ratio, limit)

    def deflection(self, deflection: Expr, span: Cell) -> None:
        label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
        value = self.doc.step("δ", label, deflection, MM, decimals=2)
        allowable = span / self.code.steel.girder_deflection_divisor
        limit = self.doc.step("δa", T("許容たわみ", "Allowable deflection"), allowable, MM, decimals=2)
        self._check("deflection", T("たわみ", "deflection"), value, limit)

    def _check(self, key: str, label: T, demand: Cell, limit: Cell) -> None:
        self.doc.check(f"{self.key}_{key}", of(self.name, label), demand <= limit)
