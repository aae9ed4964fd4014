"""A cracked rectangle or T section in bending, and the multiple of the live load that it can carry.

This is the working-stress method of the textbooks. Plane sections stay plane, the concrete takes no tension, and the
bars count n times. The neutral axis makes the first moment of what is left zero. Compression bars are left out.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Check, Expr, Row, Steps, T, Words, maximum, of, sqrt, where
from xlgen.calc.units import CM, CM2, CM4
from xlgen.text import slug
from xlgen_layouts.chapters.rating import Action, linear_factor, rate

_AXIS = T("中立軸の深さ", "Neutral axis")


@dataclass(frozen=True)
class TensionBars:
    area: Cell
    depth: Cell
    modular_ratio: Cell

    @property
    def transformed_area(self) -> Expr:
        return self.modular_ratio * self.area


@dataclass(frozen=True)
class CrackedSection:
    bars: TensionBars
    axis: Cell
    inertia: Cell

    @property
    def lever_arm(self) -> Expr:
        """The moment over the force in the bars."""
        return self.inertia / (self.bars.transformed_area * (self.bars.depth - self.axis))


def cracked_rectangle(steps: Steps, bars: TensionBars, width: Cell, axis_key: str | None = None) -> CrackedSection:
    axis = steps.step("xn", _AXIS, _axis_of_rectangle(steps, bars, width), CM, key=axis_key)
    return _with_inertia(steps, bars, axis, width.to(CM) * axis**3 / 3)


def cracked_tee(
    steps: Steps, bars: TensionBars, *, flange: Cell, thickness: Expr, web: Expr, axis_key: str | None = None
) -> CrackedSection:
    """The neutral axis may lie in the flange or in the web. The flange's width is in cm."""
    slab = thickness.to(CM)
    rib = web.to(CM)
    steel = bars.transformed_area
    in_flange = steps.step(
        "xn0", T("長方形としての中立軸", "Axis as a rectangle"), _axis_of_rectangle(steps, bars, flange), CM
    )
    outstands = steps.step("Ao", T("ウェブの外のフランジ", "Flange beside the web"), (flange - rib) * slab, CM2)
    as_web = steps.step("v", T("ウェブに換算した厚さ", "Both as web"), (outstands + steel) / rib, CM)
    in_web = sqrt(as_web**2 + (outstands * slab + 2 * steel * bars.depth) / rib) - as_web
    axis = steps.step("xn", _AXIS, where(in_flange <= slab, in_flange, in_web), CM, key=axis_key)
    return _with_inertia(steps, bars, axis, (flange * axis**3 - (flange - rib) * maximum(axis - slab, 0) ** 3) / 3)


def _axis_of_rectangle(steps: Steps, bars: TensionBars, width: Cell) -> Expr:
    spread = steps.step("ts", T("鉄筋の換算厚", "Transformed bars"), bars.transformed_area / width, CM, decimals=3)
    return sqrt(spread**2 + 2 * spread * bars.depth) - spread


def _with_inertia(steps: Steps, bars: TensionBars, axis: Cell, of_concrete: Expr) -> CrackedSection:
    of_bars = bars.transformed_area * (bars.depth - axis) ** 2
    return CrackedSection(bars, axis, steps.step("Icr", T("断面二次モーメント", "Inertia"), of_concrete + of_bars, CM4))


@dataclass(frozen=True)
class Bending:
    """A section under a design moment. The keys of its checks are `KEY_concrete` and `KEY_bars`."""

    steps: Steps
    key: str
    name: Words
    section: CrackedSection
    moment: Action

    def check_concrete(self, allowable: Cell) -> Check:
        return self._check("c", T("コンクリート", "Concrete", id="concrete"), self.section.axis, allowable)

    def check_bars(self, allowable: Cell) -> Check:
        bars = self.section.bars
        return self._check(
            "s", T("鉄筋", "Bars", id="bars"), bars.modular_ratio * (bars.depth - self.section.axis), allowable
        )

    def _check(self, mark: str, material: T, distance: Expr, allowable: Cell) -> Check:
        """`distance` runs from the neutral axis to the material, and is n times as long for the bars."""
        steps = self.steps
        moment = self.moment
        inertia = self.section.inertia
        label = of(self.name, T(material.ja, material.en.lower()))
        stress_label = of(material, T("応力度", "stress"))
        stress = steps.step(f"σ{mark}", stress_label, moment.whole * distance / inertia, allowable.unit)
        limit = steps.quote(allowable, label=T("許容応力度", "Allowable")) if isinstance(steps, Row) else allowable
        check = steps.check(f"{self.key}_{slug(material)}", label, stress <= limit)
        resistance_label = of(material, T("抵抗モーメント", "resistance"))
        resistance = steps.step(f"Mr{mark}", resistance_label, limit * inertia / distance, moment.whole.unit)
        rate(steps, check, linear_factor(resistance, moment.dead, moment.live), f"kL{mark}")
        return check
