"""The slab from S47 on, by the code's formulas from plate theory.

They are code rules, whose values are cited on sheet 0. They include impact, and give a moment along the traffic for
the distribution bars too. The least thickness grows with the span and with the number of heavy vehicles.
"""

from xlgen.calc import Cell, Expr, T, maximum, of, settled, where
from xlgen.calc.units import MM
from xlgen_layouts.chapters.rating import Action
from xlgen_layouts.chapters.slab.method import (
    ENOUGH_THICKNESS,
    REQUIRED_THICKNESS,
    WHEEL_MOMENT,
    Details,
    Slab,
    SlabMethod,
    slab_method,
)
from xlgen_layouts.chapters.slab.reinforcement import SLAB
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.codes.slab import PlateSlab


class PlateMethod(SlabMethod):
    def __init__(self, rules: PlateSlab, slab: Slab) -> None:
        super().__init__(slab)
        self.rules = rules

    def design_wheel(self, span: Cell) -> Cell:
        label = T("設計輪荷重（衝撃は式に含まれる）", "Design wheel; the formulas include impact")
        return self.chapter.step("Pwd", label, self.rules.wheel(self.live.truck.rear, self.code.traffic.bridge_class))

    def cantilever_moment(self, wheel: Cell, arm: Cell) -> Cell:
        too_long = T(
            "片持部の支間が式の適用範囲を超えます",
            "the cantilever is beyond the range of its formula",
            id="the_cantilever_is_beyond_the_range_of_its_formula",
        )
        self.chapter.require(settled(arm - self.rules.cantilever_arm_max) <= 0, too_long)
        return self.chapter.step("Mw", WHEEL_MOMENT, self.rules.cantilever_moment(wheel, arm), self.moment_unit)

    def span_moment(self, cantilever_wheel: Cell) -> Expr:
        span = self.supports.spacing
        label = T("支間による割増係数", "Increase for the span")
        increase = self.chapter.step("kα", label, self.rules.span_increase(span))
        return increase * self.rules.wheel_moment(cantilever_wheel, span, self.supports.only_two)

    def support_dead_moment(self, load: Cell, in_span: Cell) -> Cell:
        moment = self.rules.support_dead_moment(load, self.supports.spacing, self.supports.count)
        label = T("支点の死荷重モーメント", "Dead-load moment at a support")
        return self.chapter.step("Mds", label, moment, self.moment_unit)

    def moments_along_traffic(self, wheel: Cell, arm: Cell) -> dict[str, Action]:
        """Dead load bends the slab only across the traffic."""
        chapter = self.chapter
        chapter.section(
            T("配力鉄筋方向の曲げモーメント", "Moment on the distribution bars", id="moment_on_the_distribution_bars")
        )
        chapter.guide(
            T(
                "床版は二方向の版なので、輪荷重は橋軸方向にも曲げを生じる（§4.3.1）。死荷重による曲げは考えない。",
                "The slab is a two-way plate, so a wheel also bends it along the traffic (§4.3.1). Dead load does not.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.3.1"))
        in_span = self.rules.distribution_moment(wheel, self.supports.spacing, self.supports.only_two)
        between = chapter.step("My1", T("支間部", "Between the beams"), in_span, self.moment_unit)
        in_cantilever = where(settled(arm) > 0, self.rules.tip_moment(wheel, arm), 0)
        label = T("片持部の先端付近", "Near the cantilever's tip")
        tip = chapter.step("My2", label, in_cantilever, self.moment_unit, absent_at_zero=True)
        design = self.code.combinations.main.effect(live=maximum(between, tip))
        moment = chapter.step("M", T("設計曲げモーメント", "Design moment"), design, key="slab_distribution_moment")
        return {"distribution": Action(dead=0, live=moment, whole=moment)}

    def check_details(self, details: Details) -> None:
        self.chapter.section(T("最小厚", "Least thickness", id="least_thickness"))
        self.chapter.guide(
            T(
                "疲労と押抜きせん断を防ぐため、最小厚は支間と大型車の交通量で増す。最小厚の変遷は §4.3.3 にある。",
                "Against fatigue and punching, the least thickness grows with the span and the heavy traffic. §4.3.3 "
                "gives its history.",
            )
        )
        self.chapter.cite(EXCELSOFT.at("§4.3.3"))
        label = T("大型車の交通量による係数", "Factor for heavy traffic")
        factor = self.chapter.step("k1", label, self.rules.thickness_factor(), decimals=2)
        self._check_span_thickness(factor)
        self._check_cantilever_thickness(factor, details.wheel_arm)

    def _check_span_thickness(self, factor: Cell) -> None:
        chapter = self.chapter
        label = T("支間部の最小全厚", "Least thickness between the beams")
        least = chapter.step("t0", label, self.rules.least_thickness(self.supports.spacing, self.supports.only_two), MM)
        self.check_thickness(chapter.step("treq", REQUIRED_THICKNESS, factor * least))

    def _check_cantilever_thickness(self, factor: Cell, arm: Cell) -> None:
        chapter = self.chapter
        label = T("片持部の最小全厚", "Least thickness of the cantilever")
        least = chapter.step("t0c", label, self.rules.least_cantilever_thickness(arm), MM)
        required = chapter.step("tc,req", T("片持部の必要厚", "Required thickness of the cantilever"), factor * least)
        label = T("固定端の実厚", "Actual thickness at the fixed edge")
        provided = chapter.step("tc", label, self.deck.slab + self.deck.haunch)
        label = of(SLAB, T("片持部の最小厚", "cantilever's thickness"))
        check = chapter.check("slab_cantilever_thickness", label, required <= provided)
        label = T("片持部の床版厚", "Cantilever's thickness") + ENOUGH_THICKNESS
        check.show_as(provided, at_least=required, label=label)


slab_method.register(PlateSlab, PlateMethod)
