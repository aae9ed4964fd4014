"""Stress and deflection checks of a steel I beam.

The bending stress is M/Z, and the shear stress is the mean over the web, as in textbook beam theory. The limits of
stress, of the plates' proportions and of deflection are code rules.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from xlgen.calc import Cell, Chapter, Check, Expr, T, minimum, of
from xlgen.calc.units import MM, M, Unit
from xlgen.text import slug
from xlgen_layouts.chapters.rating import Action, combined, linear_factor, rate
from xlgen_layouts.chapters.sections import BeamSection
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.units import Units

_EFFECTS = {"M": T("曲げモーメント", "moment", id="moment"), "S": T("せん断力", "shear", id="shear")}


def bending_unit(units: Units) -> Unit:
    """Returns the unit of a deflection times a flexural rigidity."""
    return (units.force * M**3).named(f"{units.force.symbol}·m³", 1)


class DesignForce(NamedTuple):
    action: Action
    unfactored_live: Cell
    """This is what the beam hands on to the member that carries it."""


def design_action(
    chapter: Chapter, code: Code, symbol: Literal["M", "S"], key: str, dead: Expr, live: Expr
) -> DesignForce:
    """Writes a moment or a shear under dead load, under live load with impact, and under their main combination."""
    name = _EFFECTS[symbol]
    unit = code.units.moment if symbol == "M" else code.units.force
    dead = chapter.step(f"{symbol}d", T("死荷重による{}", "Dead-load {}").format(name), dead, unit)
    label = T("活荷重による{}（衝撃を含む）", "Live-load {}, with impact").format(name)
    live = chapter.step(f"{symbol}l", label, live, unit)
    label = T("設計{}", "Design {}").format(name)
    action = combined(chapter, code.combinations.main, symbol, label, dead, live, f"{key}_{slug(name)}")
    return DesignForce(action, live)


@dataclass(frozen=True)
class BeamChecks:
    chapter: Chapter
    code: Code
    key: str
    name: T
    section: BeamSection

    def bending(self, moment: Action, slenderness: Expr | None = None) -> None:
        """`slenderness` is l/b of the compression flange. Without it, the slab holds that flange."""
        chapter = self.chapter
        modulus = self.section.modulus
        limit = self._bending_limit(slenderness)
        stress = chapter.step("σ", T("曲げ応力度", "Bending stress"), moment.whole / modulus, self.code.units.stress)
        check = self._check("bending", T("曲げ", "bending"), stress, limit)
        resistance = chapter.step("Mr", T("抵抗モーメント", "Moment of resistance"), limit * modulus, moment.whole.unit)
        rate(chapter, check, linear_factor(resistance, moment.dead, moment.live), "kM")

    def web(self, shear: Action) -> None:
        self.shear(shear)
        self.web_ratio()

    def shear(self, shear: Action) -> None:
        chapter = self.chapter
        area = self.section.web_area
        limit = self.code.steel.shear_limit(chapter, self._steel)
        stress = chapter.step("τ", T("せん断応力度", "Shear stress"), shear.whole / area, self.code.units.stress)
        check = self._check("shear", T("せん断", "shear"), stress, limit)
        resistance = chapter.step("Sr", T("抵抗せん断力", "Shear resistance"), limit * area, shear.whole.unit)
        rate(chapter, check, linear_factor(resistance, shear.dead, shear.live), "kS")

    def web_ratio(self) -> None:
        label = T("腹板の幅厚比の上限（垂直補剛材あり）", "Greatest web ratio, with vertical stiffeners")
        limit = self.chapter.step("Ra", label, self.code.steel.web_limit(self._steel), decimals=1)
        label = T("腹板の幅厚比", "Web height over thickness")
        ratio = self.chapter.step("Rw", label, self.section.web_ratio, decimals=1)
        self._check("web", T("腹板の幅厚比", "web ratio"), ratio, limit)

    def deflection(self, times_stiffness: Expr, span: Cell) -> None:
        """`times_stiffness` is 48 EI times the deflection."""
        chapter = self.chapter
        stiffness = 48 * self.code.materials.steel_modulus * self.section.inertia
        label = T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact")
        deflection = chapter.step("δ", label, times_stiffness / stiffness, MM, decimals=2)
        label = T("許容たわみ", "Allowable deflection")
        limit = chapter.step("δa", label, self.code.steel.girder_deflection(span), MM, decimals=2)
        check = self._check("deflection", T("たわみ", "deflection"), deflection, limit)
        rate(chapter, check, linear_factor(limit, 0, deflection), "kδ")

    def flange_slenderness(self, slenderness: Expr) -> Cell:
        label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
        ratio = self.chapter.step("l/b", label, slenderness, decimals=2)
        limit = self.chapter.step("Rb", T("その上限", "Its limit"), self.code.steel.flange_limit(self._steel))
        self._check("flange", T("フランジの l/b", "flange l/b"), ratio, limit)
        return ratio

    @property
    def _steel(self) -> Cell:
        return self.section.plating.steel

    def _bending_limit(self, slenderness: Expr | None) -> Cell:
        """The weaker flange sets the limit. Holes in the tension flange lower its limit on the gross section."""
        chapter = self.chapter
        chapter.show(self._steel)
        ratio = None if slenderness is None else self.flange_slenderness(slenderness)
        compression = self.code.steel.bending(chapter, self.section.plating, ratio)
        tension: Expr = self.code.steel.tension_limit(chapter, self._steel)
        if self.section.net_share is not None:
            tension = self.section.net_share * tension
        return chapter.step("σa", T("許容曲げ応力度", "Allowable bending stress"), minimum(compression, tension))

    def _check(self, key: str, label: T, demand: Cell, limit: Cell) -> Check:
        return self.chapter.check(f"{self.key}_{key}", of(self.name, label), demand <= limit)
