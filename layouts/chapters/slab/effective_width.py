"""The slab up to S39, as a beam whose wheel moment spreads over an effective width (有効幅).

The widths and the formulas are code rules, whose values are cited on sheet 0. T15 and S14 start from the greatest
moment of a simple beam under the wheels, which is textbook mechanics. S31 and S39 give the moment per metre directly.
Distribution bars are a share of the main bars, and are not calculated.
"""

from xlgen.calc import Cell, Expr, T, maximum, minimum, of, settled
from xlgen.calc.units import CM2, M
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.slab.method import (
    REQUIRED_THICKNESS,
    WHEEL_MOMENT,
    Details,
    Slab,
    SlabMethod,
    slab_method,
)
from xlgen_layouts.chapters.slab.reinforcement import SLAB, Bars
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.codes.slab import EffectiveWidthSlab, S31Slab, StripSlab

_EFFECTIVE_WIDTH = T("有効幅", "Effective width")
_FOR_WHEEL = T("{}（{}）", "{} ({})")
_OUTER_WHEEL = T("外側の車輪", "outer wheel", id="outer_wheel")
_INNER_WHEEL = T("内側の車輪", "inner wheel", id="inner_wheel")


class EffectiveWidthMethod(SlabMethod):
    """The wheel with its impact, the cantilever and the details, which these editions have in common."""

    def __init__(self, rules: EffectiveWidthSlab, slab: Slab) -> None:
        super().__init__(slab)
        self._common = rules

    def design_wheel(self, span: Cell) -> Cell:
        chapter = self.chapter
        impact = chapter.step("i", IMPACT, self.code.traffic.impact(span))
        heaviest = self.live.truck.rear * (1 + impact)
        for roller in self.live.vehicles[1:]:
            rear = chapter.quote(roller.rear, "Prr", T("転圧機の後輪荷重", "Rear wheel of the roller"))
            heaviest = maximum(heaviest, rear)
        return chapter.step("Pwd", T("設計輪荷重（衝撃を含む）", "Design wheel, with impact"), heaviest)

    def cantilever_moment(self, wheel: Cell, arm: Cell) -> Expr:
        second_truck = T(
            "片持部に2台目の車両が載ります",
            "a second truck stands on the cantilever",
            id="a_second_truck_stands_on_the_cantilever",
        )
        self.chapter.require(settled(arm - self.live.width) <= 0, second_truck)
        contact = self._contact_length()
        outer = self._spread_moment(_OUTER_WHEEL, "1", wheel, arm, contact)
        label = T("固定端から内側の車輪まで", "Fixed edge to the inner wheel")
        inner_arm = self.chapter.step("lw2", label, maximum(arm - self.live.gauge, 0), absent_at_zero=True)
        return outer + self._spread_moment(_INNER_WHEEL, "2", wheel, inner_arm, contact)

    def _spread_moment(self, name: T, mark: str, wheel: Cell, arm: Cell, contact: Cell) -> Cell:
        label = _FOR_WHEEL.format(_EFFECTIVE_WIDTH, name)
        width = self.chapter.step(f"be{mark}", label, self._common.cantilever_width(arm, contact))
        label = _FOR_WHEEL.format(WHEEL_MOMENT, name)
        return self.chapter.step(f"Mwc{mark}", label, wheel * arm / width, self.moment_unit)

    def check_details(self, details: Details) -> None:
        chapter = self.chapter
        rules = self._common
        chapter.section(
            T("最小厚と配力鉄筋", "Least thickness and distribution bars", id="least_thickness_and_distribution_bars")
        )
        chapter.guide(
            T(
                "床版厚は示方書の最小厚以上とする（§4.3.3）。配力鉄筋は応力度を求めず、支間部の主鉄筋に対する比で定める。",
                "The slab must have the code's least thickness (§4.3.3). The distribution bars are not calculated, but "
                "are a share of the main bars in the span.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.3.3"))
        self.check_thickness(chapter.quote(rules.min_slab_thickness, label=REQUIRED_THICKNESS))
        label = T("配力鉄筋の必要量（As は支間部）", "Distribution bars required, from As in the span")
        share = rules.distribution_bar_ratio * details.main_bars
        required = chapter.step("Asd,req", label, share, key="slab_distribution_required_bars")
        diameter = chapter.quote(details.distribution_bars.diameter, label=T("配力鉄筋径", "Their diameter"))
        spacing = chapter.quote(details.distribution_bars.spacing, label=T("配力鉄筋間隔", "Their spacing"))
        label = T("配力鉄筋の使用量", "Distribution bars provided")
        provided = chapter.step("Asd", label, Bars(diameter, spacing).area(details.strip), CM2)
        name = of(SLAB, T("配力鉄筋量", "distribution area"))
        check = chapter.check("slab_distribution_area", name, required <= provided)
        label = T("配力鉄筋量（使用量 ≧ 必要量）", "Distribution bars, provided against required")
        check.show_as(provided, at_least=required, label=label)

    def _contact_length(self) -> Cell:
        label = T("輪荷重の分布長", "Contact length, spread by the pavement")
        return self.chapter.step("ap", label, self.code.traffic.contact_length + 2 * self.deck.pavement)


class BeamStripMethod(EffectiveWidthMethod):
    def __init__(self, rules: StripSlab, slab: Slab) -> None:
        super().__init__(rules, slab)
        self.rules = rules

    def span_moment(self, cantilever_wheel: Cell) -> Expr:
        chapter = self.chapter
        span = self.supports.spacing
        wheel = self.design_wheel(span)
        chapter.note(
            T(
                "隣り合う3輪までによる単純梁の最大曲げモーメントを、有効幅に分布させる。着目する車輪は幅 bp に広がる。",
                "The greatest simple-beam moment under up to three neighbouring wheels spreads over an effective "
                "width. The wheel at the section covers the width bp.",
            )
        )
        per_wheel = self._moment_from_unit_wheels()
        label = T("後輪の接地幅", "Contact width of a rear wheel")
        contact = chapter.step("bT", label, self.code.traffic.rear_contact_width())
        label = T("輪荷重の分布幅", "Contact width, spread by the pavement")
        spread = chapter.step("bp", label, minimum(contact + 2 * self.deck.pavement, span))
        width = chapter.step("be", _EFFECTIVE_WIDTH, self.rules.effective_width(span, self._contact_length()))
        return self.rules.continuity(self.supports.only_two) * wheel * (per_wheel - spread / 8) / width

    def _moment_from_unit_wheels(self) -> Cell:
        live = self.live
        span = self.supports.spacing
        label = T("隣り合う車輪の最小間隔", "Least gap between wheels")
        gap = self.chapter.step("gm", label, minimum(live.gauge, live.width - live.gauge), decimals=3)
        one_wheel = span / 4
        two_wheels = maximum(span - gap / 2, 0) ** 2 / (2 * span)
        three_wheels = 3 * maximum(span - (live.width - 2 * gap) / 3, 0) ** 2 / (4 * span) - gap
        label = T("単位輪荷重による曲げモーメント（1～3輪）", "Moment from one, two or three unit wheels")
        return self.chapter.step("ΣηM", label, maximum(one_wheel, two_wheels, three_wheels), M)


class WheelFormulaMethod(EffectiveWidthMethod):
    def __init__(self, rules: S31Slab, slab: Slab) -> None:
        super().__init__(rules, slab)
        self.rules = rules

    def span_moment(self, cantilever_wheel: Cell) -> Expr:
        """The formula is that of a continuous slab, so a simple one has its continuity factor taken out."""
        span = self.supports.spacing
        moment = self.rules.wheel_moment(self.design_wheel(span), span)
        if not self.supports.only_two:
            return moment
        label = T("連続版としての活荷重モーメント", "Live-load moment as in a continuous slab")
        continuous = self.chapter.step("MLc", label, moment, self.moment_unit)
        return continuous / self.rules.slab_continuity_factor


slab_method.register(StripSlab, BeamStripMethod)
slab_method.register(S31Slab, WheelFormulaMethod)
