"""Stress and deflection checks of an I beam."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Check, Expr, T, minimum, of
from xlgen.calc.units import MM, M, Unit
from xlgen_layouts.chapters.rating import Action, combined, linear_factor, rate
from xlgen_layouts.chapters.sections import BeamSection
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.units import Units

_ACTIONS = {"M": ("moment", T("曲げモーメント", "moment")), "S": ("shear", T("せん断力", "shear"))}


def bending_unit(units: Units) -> Unit:
    """Of a deflection times a stiffness."""
    return (units.force * M**3).named(f"{units.force.symbol}·m³", 1)


def design_action(
    doc: Chapter, code: Code, symbol: Literal["M", "S"], key: str, dead: Expr, live: Expr
) -> tuple[Action, Cell]:
    """Returns the design moment or shear, and its live part without a load factor."""
    kind, name = _ACTIONS[symbol]
    unit = code.units.moment if symbol == "M" else code.units.force
    dead = doc.step(f"{symbol}d", T("死荷重による{}", "Dead-load {}").format(name), dead, unit)
    live = doc.step(
        f"{symbol}l", T("活荷重による{}（衝撃を含む）", "Live-load {}, with impact").format(name), live, unit
    )
    label = T("設計{}", "Design {}").format(name)
    return combined(doc, code.combinations.main, symbol, label, dead, live, f"{key}_{kind}"), live


@dataclass(frozen=True)
class BeamChecks:
    doc: Chapter
    code: Code
    key: str
    name: T
    section: BeamSection

    def bending(self, moment: Action, slenderness: Expr | None = None) -> None:
        """Without l/b, the slab holds the compression flange."""
        doc, rules, section, steel = self.doc, self.code.steel, self.section, self.section.plating.steel
        doc.show(steel)
        ratio = None if slenderness is None else self.flange_slenderness(slenderness)
        compression = rules.bending(doc, section.plating, ratio)
        tension: Expr = rules.tension_limit(doc, steel)
        if section.net_share is not None:
            tension = section.net_share * tension
        limit = doc.step("σa", T("許容曲げ応力度", "Allowable bending stress"), minimum(compression, tension))
        stress = doc.step(
            "σ", T("曲げ応力度", "Bending stress"), moment.whole / section.modulus, self.code.units.stress
        )
        check = self._check("bending", T("曲げ", "bending"), stress, limit)
        capacity = doc.step(
            "Mr", T("抵抗モーメント", "Moment of resistance"), limit * section.modulus, moment.whole.unit
        )
        rate(doc, check, linear_factor(capacity, moment.dead, moment.live), "kM")

    def web(self, shear: Action) -> None:
        self.shear(shear)
        self.web_ratio()

    def shear(self, shear: Action) -> None:
        doc, rules, area, steel = self.doc, self.code.steel, self.section.web_area, self.section.plating.steel
        limit = rules.shear_limit(doc, steel)
        stress = doc.step("τ", T("せん断応力度", "Shear stress"), shear.whole / area, self.code.units.stress)
        check = self._check("shear", T("せん断", "shear"), stress, limit)
        capacity = doc.step("Sr", T("抵抗せん断力", "Shear resistance"), limit * area, shear.whole.unit)
        rate(doc, check, linear_factor(capacity, shear.dead, shear.live), "kS")

    def web_ratio(self) -> None:
        doc, rules, steel = self.doc, self.code.steel, self.section.plating.steel
        label = T("腹板の幅厚比の上限（垂直補剛材あり）", "Greatest web ratio, with vertical stiffeners")
        limit = doc.step("Ra", label, rules.web_limit(steel), decimals=1)
        ratio = doc.step("Rw", T("腹板の幅厚比", "Web height over thickness"), self.section.web_ratio, decimals=1)
        self._check("web", T("腹板の幅厚比", "web ratio"), ratio, limit)

    def deflection(self, times_stiffness: Expr, span: Cell) -> None:
        """`times_stiffness` is 48 EI times the deflection."""
        label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
        deflection = times_stiffness / (48 * self.code.materials.steel_modulus * self.section.inertia)
        value = self.doc.step("δ", label, deflection, MM, decimals=2)
        allowable = self.code.steel.girder_deflection(span)
        limit = self.doc.step("δa", T("許容たわみ", "Allowable deflection"), allowable, MM, decimals=2)
        check = self._check("deflection", T("たわみ", "deflection"), value, limit)
        rate(self.doc, check, linear_factor(limit, 0, value), "kδ")

    def flange_slenderness(self, slenderness: Expr) -> Cell:
        label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
        ratio = self.doc.step("l/b", label, slenderness, decimals=2)
        limit = self.doc.step(
            "Rb", T("その上限", "Its limit"), self.code.steel.flange_limit(self.section.plating.steel)
        )
        self._check("flange", T("フランジの l/b", "flange l/b"), ratio, limit)
        return ratio

    def _check(self, key: str, label: T, demand: Cell, limit: Cell) -> Check:
        return self.doc.check(f"{self.key}_{key}", of(self.name, label), demand <= limit)
