"""Stress and deflection checks of a steel I beam.

The bending stress is M/Z, and the shear stress is the mean over the web, as in textbook beam theory. The limits of
stress, of the plates' proportions and of deflection are code rules.
"""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from xlgen.calc import Cell, Chapter, Check, Expr, Steps, T, minimum, of
from xlgen.calc.units import MM, M, Unit
from xlgen.text import slug
from xlgen_layouts.chapters.rating import Action, combined, linear_factor, rate
from xlgen_layouts.chapters.sections import BeamSection
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.codes.units import Units

_FACTOR = T("{}の活荷重倍率", "{}: live-load factor")
_EFFECTS = {"M": T("曲げモーメント", "moment", id="moment"), "S": T("せん断力", "shear", id="shear")}


def bending_unit(units: Units) -> Unit:
    """Returns the unit of a deflection times a flexural rigidity."""
    return (units.force * M**3).named(f"{units.force.symbol}·m³", 1)


class DesignForce(NamedTuple):
    action: Action
    unfactored_dead: Cell
    unfactored_live: Cell
    """This is what the beam hands on to the member that carries it."""


def design_action(steps: Steps, code: Code, symbol: Literal["M", "S"], key: str, dead: Expr, live: Expr) -> DesignForce:
    """Writes a moment or a shear under dead load, under live load with impact, and under their main combination."""
    name = _EFFECTS[symbol]
    unit = code.units.moment if symbol == "M" else code.units.force
    dead = steps.step(f"{symbol}d", T("死荷重{}", "Dead-load {}").format(name), dead, unit)
    live = steps.step(f"{symbol}L", T("活荷重{}", "Live-load {}").format(name), live, unit)
    label = T("設計{}", "Design {}").format(name)
    action = combined(steps, code.combinations.main, symbol, label, dead, live, f"{key}_{slug(name)}")
    return DesignForce(action, dead, live)


def open_checks(chapter: Chapter, passage: str) -> None:
    """Starts the section in which a beam of the floor is checked, as this passage of the source asks."""
    chapter.section(T("断面の照査", "Checks", id="checks"))
    chapter.guide(
        T(
            f"応力度とたわみを照査する（{passage}）。せん断応力度は腹板の平均値とし、たわみには衝撃を含めない。",
            f"Stresses and deflection are checked ({passage}). The shear stress is the mean over the web, and the "
            "deflection has no impact.",
        )
    )
    chapter.cite(EXCELSOFT.at(passage))
    chapter.note(
        T(
            "腹板の幅厚比の上限は、垂直補剛材があるものと仮定した値である。補剛材の要否と間隔は照査しない。",
            "The limit on the web's ratio assumes vertical stiffeners. Their need and spacing are not checked.",
        )
    )


def with_steel_shown(steps: Steps, section: BeamSection) -> BeamSection:
    """Quotes the grade of steel, so that the rows of a table share their formulas for the limits."""
    return replace(section, plating=replace(section.plating, steel=steps.quote(section.plating.steel)))


@dataclass(frozen=True)
class BeamChecks:
    steps: Steps
    code: Code
    key: str
    name: T
    section: BeamSection

    def bending(self, moment: Action, slenderness: Expr | None = None) -> None:
        """`slenderness` is l/b of the compression flange. Without it, the slab holds that flange."""
        modulus = self.section.modulus
        permitted = self._bending_limit(slenderness)
        stress = self.steps.step("σ", T("曲げ応力度", "Bending stress"), moment.whole / modulus, self.code.units.stress)
        limit = self.steps.step("σa", T("許容曲げ応力度", "Allowable bending stress"), permitted)
        check = self._check("bending", T("曲げ", "bending"), stress, limit)
        resistance = (limit * modulus).to(moment.whole.unit)
        rate(
            self.steps,
            check,
            linear_factor(resistance, moment.dead, moment.live),
            "kLM",
            _FACTOR.format(T("曲げ", "Bending")),
        )

    def web(self, shear: Action) -> None:
        self.shear(shear)
        self.web_ratio()

    def shear(self, shear: Action) -> None:
        area = self.section.web_area
        stress = self.steps.step("τ", T("せん断応力度", "Shear stress"), shear.whole / area, self.code.units.stress)
        limit = self.code.steel.shear_limit(self.steps, self._steel)
        check = self._check("shear", T("せん断", "shear"), stress, limit)
        resistance = (limit * area).to(shear.whole.unit)
        rate(
            self.steps,
            check,
            linear_factor(resistance, shear.dead, shear.live),
            "kLS",
            _FACTOR.format(T("せん断", "Shear")),
        )

    def web_ratio(self) -> None:
        ratio = self.steps.step("Rw", T("腹板の幅厚比", "Web ratio"), self.section.web_ratio, decimals=1)
        label = T("幅厚比の上限（補剛時）", "Greatest ratio, if stiffened")
        limit = self.steps.step("Rwa", label, self.code.steel.web_limit(self._steel), decimals=1)
        self._check("web", T("腹板の幅厚比", "web ratio"), ratio, limit)

    def deflection(self, times_stiffness: Expr, span: Cell) -> None:
        """`times_stiffness` is 48 EI times the deflection."""
        steps = self.steps
        stiffness = 48 * self.code.materials.steel_modulus * self.section.inertia
        label = T("活荷重たわみ", "Live deflection")
        deflection = steps.step("δ", label, times_stiffness / stiffness, MM, decimals=2)
        label = T("許容たわみ", "Allowable deflection")
        limit = steps.step("δa", label, self.code.steel.girder_deflection(span), MM, decimals=2)
        check = self._check("deflection", T("たわみ", "deflection"), deflection, limit)
        rate(steps, check, linear_factor(limit, 0, deflection), "kLδ", _FACTOR.format(T("たわみ", "Deflection")))

    def flange_slenderness(self, slenderness: Expr) -> Cell:
        label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
        ratio = self.steps.step("l/b", label, slenderness, decimals=2)
        limit = self.steps.step("(l/b)a", T("l/b の上限", "Greatest l/b"), self.code.steel.flange_limit(self._steel))
        self._check("flange", T("フランジの l/b", "flange l/b"), ratio, limit)
        return ratio

    @property
    def _steel(self) -> Cell:
        return self.section.plating.steel

    def _bending_limit(self, slenderness: Expr | None) -> Expr:
        """The weaker flange sets the limit. Holes in the tension flange lower its limit on the gross section."""
        ratio = None if slenderness is None else self.flange_slenderness(slenderness)
        compression = self.code.steel.bending(self.steps, self.section.plating, ratio)
        tension: Expr = self.code.steel.tension_limit(self.steps, self._steel)
        if self.section.net_share is not None:
            tension = self.section.net_share * tension
        return minimum(compression, tension)

    def _check(self, key: str, label: T, demand: Cell, limit: Cell) -> Check:
        return self.steps.check(f"{self.key}_{key}", of(self.name, label), demand <= limit)
