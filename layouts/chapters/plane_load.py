"""The L load on one plane of a suspension bridge or an arch, whose influence lines are curved.

The load is reduced to a point load on the line's peak and a uniform load over its adverse area. Gathering a patch at
the peak is on the safe side. On a sharp peak it would be too much so, and there the patch takes the mean ordinate of
the triangle with the same peak and area. That refinement is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T, maximum, where
from xlgen.calc.units import MM
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor_system import FloorConditions
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.plane_width import loaded_width
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.codes import Code

_POINT = T("集中荷重", "Point load")
_UNIFORM = T("等分布荷重", "Uniform load")
_GUIDE = T(
    "L荷重を着目する主構の側に寄せて 1-0 法で分配し、主構1面の集中荷重と等分布荷重にまとめる。",
    "The L load stands to one side and is shared by the lever rule, which gives one plane a point load and a uniform "
    "load.",
)
_ON_ONE_PLANE = T("主構1面当たりの", "On one plane: ")
_WITHOUT_IMPACT = T("（衝撃を除く）", ", without impact")


@dataclass(frozen=True)
class Loads:
    point: Cell
    uniform: Cell

    def effect(self, peak: Expr, area: Expr) -> Expr:
        return self.point * peak + self.uniform * area


@dataclass(frozen=True)
class PlaneLoad:
    moment: Loads
    shear: Loads
    at_rest: Loads
    """The loads for moment, without impact."""
    shear_at_rest: Expr
    """The point load for shear, without impact."""
    patch: Cell | None
    """The length over which the point load is really spread. A line load has none."""
    footway: Expr
    """The footway's part of the uniform load, which takes no impact."""

    def on_span(self, chapter: Chapter, code: Code, span: Cell) -> Loads:
        """Writes the loads for moment with the impact of a side span."""
        impact = chapter.step("is", T("側径間の衝撃係数", "Impact of the side span"), code.traffic.impact(span))
        point = chapter.step("P1", _POINT, self.at_rest.point * (1 + impact))
        uniform = chapter.step("ps", _UNIFORM, self._uniform_with(impact), signed=False)
        return Loads(point, uniform)

    def for_shear_on(self, chapter: Chapter, code: Code, span: Expr, mark: str) -> Loads:
        """Writes the loads for shear with the impact of another span. The mark tells its symbols apart."""
        impact = chapter.step(f"i{mark}", IMPACT, code.traffic.impact(span))
        point = chapter.step(f"P{mark}", _POINT, self.shear_at_rest * (1 + impact), code.units.force)
        uniform = chapter.step(f"p{mark}", _UNIFORM, self._uniform_with(impact), signed=False)
        return Loads(point, uniform)

    def sharp_peak(self, steps: Steps, peak: Cell, area: Cell, symbol: str = "ηD") -> Cell:
        """Returns the mean ordinate under the patch. Near its peak a hollow line lies below a triangle of its area."""
        if self.patch is None:
            return peak
        fits_on_triangle = self.patch * peak <= 2 * area
        mean = where(fits_on_triangle, peak * (1 - self.patch * peak / (4 * area)), area / self.patch)
        label = T("p1 の下の平均縦距", "Mean under the patch")
        return steps.step(symbol, label, mean, peak.unit, decimals=peak.decimals)

    def _uniform_with(self, impact: Cell) -> Expr:
        roadway = self.at_rest.uniform - self.footway
        return self.at_rest.uniform + roadway * impact


def plane_load(
    chapter: Chapter, code: Code, span: Cell, deck: Deck, given: FloorConditions, plane: str, has_impact: bool
) -> PlaneLoad:
    live = given.live
    units = code.units
    chapter.section(T("主構1面の活荷重", f"Live load on one {plane}", id=f"live_load_on_one {plane}"))
    chapter.guide(_GUIDE)
    width = loaded_width(chapter, code, deck, given.spacing, plane)
    heavy = live.lane.resultants(chapter, span)
    point_at_rest = width * heavy.for_moment
    shear_at_rest = width * heavy.for_shear
    roadway = width * live.uniform
    footway = live.main_footway * deck.footway

    dynamic = _dynamic_factor(chapter, code, span, has_impact)
    label = _ON_ONE_PLANE + (T("線荷重", "line load") if heavy.length is None else T("集中荷重", "point load"))
    point = chapter.step("P", label, point_at_rest * dynamic, units.force, key="plane_point_load")
    label = T("集中荷重（せん断力用）", "Point load, for shear")
    if heavy.for_shear is heavy.for_moment:
        shear = point
        with chapter.working():
            chapter.step("PS", label, point, key="plane_shear_load")
    else:
        shear = chapter.step("PS", label, shear_at_rest * dynamic, units.force, key="plane_shear_load")
    label = _ON_ONE_PLANE + T("等分布荷重", "uniform load")
    uniform = chapter.step("p", label, roadway * dynamic + footway, units.line_load, key="plane_uniform_load")

    if has_impact:
        at_rest = Loads(
            chapter.step("P0", _POINT + _WITHOUT_IMPACT, point_at_rest, units.force),
            chapter.step("p0", _UNIFORM + _WITHOUT_IMPACT, roadway + footway, units.line_load),
        )
    else:
        at_rest = Loads(point, uniform)
    return PlaneLoad(Loads(point, uniform), Loads(shear, uniform), at_rest, shear_at_rest, heavy.length, footway)


def _dynamic_factor(chapter: Chapter, code: Code, span: Cell, has_impact: bool) -> Expr | int:
    if has_impact:
        return 1 + chapter.step("i", IMPACT, code.traffic.impact(span))
    chapter.note(
        T(
            "主ケーブルと補剛トラスには衝撃を考えない（示方書の規定・原本未照合）。",
            "By the code, as recalled, the cables and the stiffening truss take no impact.",
        )
    )
    return 1


def check_deflection(chapter: Chapter, label: T, deflections: Sequence[Cell], limit: Expr) -> None:
    """Checks the deflection of the greatest magnitude."""
    chapter.section(T("活荷重たわみ", "Live-load deflection", id="live_load_deflection"))
    chapter.guide(T("衝撃を除く活荷重によるたわみを照査する。", "The deflection is that of live load without impact."))
    greatest = chapter.work(label, maximum(*map(abs, deflections)), MM)
    deflection = chapter.quote(greatest, "δ")
    allowable = chapter.step("δa", T("許容たわみ", "Allowable deflection"), limit, MM)
    check = chapter.check("deflection", T("たわみ", "Deflection"), deflection <= allowable)
    rate(chapter, check, linear_factor(allowable, 0, deflection))
