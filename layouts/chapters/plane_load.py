"""The L load on one plane of a suspension bridge or an arch, for curved influence lines."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T, maximum, minimum, where
from xlgen.calc.units import MM
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor_system import FloorConditions
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.plane_width import loaded_width
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_lanes import PatchTraffic

_POINT, _UNIFORM = T("集中荷重", "Point load"), T("等分布荷重", "Uniform load")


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
    shear_at_rest: Expr
    """The point load for shear, without impact."""
    patch: Cell | None
    """The length over which the point load is really spread."""

    footway: Expr

    def on_span(self, doc: Chapter, code: Code, span: Cell) -> Loads:
        """With the impact of another span."""
        impact, still = (
            doc.step("is", T("側径間の衝撃係数", "Impact of the side span"), code.traffic.impact(span)),
            self.at_rest,
        )
        return Loads(
            doc.step("P1", _POINT, still.point * (1 + impact)),
            doc.step("ps", _UNIFORM, still.uniform + (still.uniform - self.footway) * impact, signed=False),
        )

    def for_shear_on(self, doc: Chapter, code: Code, span: Expr, mark: str) -> Loads:
        """With the impact of another span. The mark tells its symbols apart."""
        impact, still = doc.step(f"i{mark}", IMPACT, code.traffic.impact(span)), self.at_rest
        return Loads(
            doc.step(f"P{mark}", _POINT, self.shear_at_rest * (1 + impact), code.units.force),
            doc.step(f"p{mark}", _UNIFORM, still.uniform + (still.uniform - self.footway) * impact, signed=False),
        )

    def sharp_peak(self, steps: Steps, peak: Cell, area: Cell, symbol: str = "ηD") -> Cell:
        """The mean ordinate under the patch. Near its peak a hollow line lies below the triangle of its area."""
        if self.patch is None:
            return peak
        covered = where(self.patch * peak <= 2 * area, peak * (1 - self.patch * peak / (4 * area)), area / self.patch)
        return steps.step(
            symbol, T("p1 の下の平均影響値", "Mean under the patch"), covered, peak.unit, decimals=peak.decimals
        )


def plane_load(
    doc: Chapter, code: Code, span: Cell, deck: Deck, given: FloorConditions, plane: str, has_impact: bool
) -> PlaneLoad:
    live, rules, units = given.live, code.traffic, code.units
    assert live.concentrated is not None
    doc.section(T("主構1面の活荷重", f"Live load on one {plane}"))
    width = loaded_width(doc, code, deck, given.spacing, plane)
    lines: list[Expr] = [live.concentrated]
    patch = None
    if isinstance(rules, PatchTraffic):
        doc.note(
            T(
                "p1 は、安全側に合力を影響値が最大の点に載せる。ただし表に ηD を示す場合だけは、"
                "頂点がとがっているので、同じ面積の三角形の下の平均をとる。",
                "To be safe, the resultant of the patch p1 stands on the peak. The exception is where a table shows "
                "ηD: that peak is sharp, and the patch takes the mean under the triangle of the same area.",
            )
        )
        patch = doc.step("D1", T("p1 の載荷長", "Length of the patch"), minimum(live.concentrated, span))
        lines = [rules.patch_load_moment * patch, rules.patch_load_shear * patch]
    footway = live.main_footway * deck.footway
    if not has_impact:
        doc.note(T("主ケーブルと補剛トラスには衝撃を考えない。", "The cables and the stiffening truss take no impact."))
    factor: Expr | int = 1 + doc.step("i", IMPACT, rules.impact(span)) if has_impact else 1
    point = doc.step("P", _POINT, width * lines[0] * factor, units.force, key="plane_point_load")
    for_shear = point if patch is None else width * lines[1] * factor
    shear = doc.step(
        "PS", T("集中荷重（せん断力用）", "Point load, for shear"), for_shear, units.force, key="plane_shear_load"
    )
    uniform = doc.step(
        "p", _UNIFORM, width * live.uniform * factor + footway, units.line_load, key="plane_uniform_load"
    )
    at_rest = moving = Loads(point, uniform)
    if has_impact:
        still = T("（衝撃を除く）", ", without impact")
        at_rest = Loads(
            doc.step("P0", _POINT + still, width * lines[0], units.force),
            doc.step("p0", _UNIFORM + still, width * live.uniform + footway, units.line_load),
        )
    return PlaneLoad(moving, Loads(shear, uniform), at_rest, width * lines[-1], patch, footway)


def check_deflection(doc: Chapter, label: T, deflections: Sequence[Cell], limit: Expr) -> None:
    """Of the greatest magnitude among them."""
    doc.section(T("活荷重たわみ", "Live-load deflection"))
    value = doc.quote(doc.work(label, maximum(*map(abs, deflections)), MM), "δ")
    allowed = doc.step("δa", T("許容たわみ", "Allowable deflection"), limit, MM)
    rate(doc, doc.check("deflection", T("たわみ", "Deflection"), value <= allowed), linear_factor(allowed, 0, value))
