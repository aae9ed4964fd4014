"""Design moments of the slab, per metre of width."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, as_text, joined, maximum, minimum, settled, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import IMPACT, LiveLoad
from xlgen_layouts.chapters.rating import Action, combined
from xlgen_layouts.chapters.slab.reinforcement import SLAB
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.slab import OldSlab, PlateSlab, S31Slab, StripSlab
from xlgen_layouts.codes.traffic_crowds import CrowdTraffic

_DEAD, _LIVE = (
    T("死荷重モーメント", "Dead-load moment"),
    T("活荷重モーメント（衝撃を含む）", "Live-load moment, with impact"),
)
_WHEEL_MOMENT, _ARM = T("輪荷重によるモーメント", "Moment from the wheel"), T("固定端からの距離", "Arm")
_ON_FLANGES = (
    T(
        "固定端は外桁の上フランジ突出幅の中央とする。",
        "The fixed edge is the middle of the outer beam's flange outstand.",
    ),
    "bf",
    T("外桁のフランジ幅", "Flange width of the outer beam"),
)
_ON_WEBS = (
    T(
        "安全側に、固定端はウェブの中心と側面の中間とし、床版の支間は主桁の中心間隔とする。",
        "To be safe, the fixed edge is halfway between the web's centre and its face, and spans are between centres.",
    ),
    "bw",
    T("ウェブ厚", "Web thickness"),
)


@dataclass(frozen=True)
class SlabMoments:
    doc: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    supports: Supports
    live: LiveLoad

    def write(self, along: bool = True) -> tuple[dict[str, Action], Cell]:
        """Returns the moments by place, and the arm of the wheel on the cantilever.

        Without `along`, the moment along the traffic is left out.
        """
        cantilever, arm, wheel = self._cantilever()
        moments = {"cantilever": cantilever, **self._continuous(wheel)}
        if along and isinstance(self.code.slab, PlateSlab):
            moments["distribution"] = self._along_the_traffic(self.code.slab, wheel, arm)
        return moments, arm

    def _cantilever(self) -> tuple[Action, Cell, Cell]:
        doc, deck, unit = self.doc, self.deck, self.code.units.slab_moment
        doc.section(T("片持部の曲げモーメント", "Moment in the cantilever"))
        note, symbol, label = _ON_WEBS if self.supports.are_concrete else _ON_FLANGES
        doc.note(
            T("幅 1 m あたりで計算し、曲げモーメントは絶対値で表す。", "Moments are magnitudes per metre of width. ")
            + note
        )
        flange = doc.quote(self.supports.outer_flange, symbol, label)
        length = doc.step("l", T("片持部の支間", "Length of the cantilever"), self.widths.overhang - flange / 4)
        curb = doc.step(
            "lc", T("固定端より外の地覆の幅", "Curb outboard of the fixed edge"), minimum(deck.curb_width, length)
        )
        footway = doc.step(
            "lf", T("固定端より外の歩道の幅", "Footway outboard of it"), minimum(deck.footway, length - curb)
        )
        road = doc.step("lp", T("固定端より外の車道の幅", "Roadway outboard of it"), length - curb - footway)
        dead = self._cantilever_dead_moment(length, curb, footway, road)
        doc.note(T("車両を車道の端に寄せる。", "A vehicle stands at the edge of the roadway."))
        arm = doc.step(
            "l'", T("固定端から外側の車輪まで", "Fixed edge to the outer wheel"), maximum(road - self.live.clearance, 0)
        )
        wheel = self._design_wheel(length)
        crowd = self.live.floor_footway * footway * (road + footway / 2)
        live = doc.step("Ml", _LIVE, self._cantilever_wheels(wheel, arm) + crowd.to(unit), unit)
        label = T("片持部の設計曲げモーメント", "Design moment of the cantilever")
        return combined(doc, self.code.combinations.main, "M", label, dead, live, "slab_cantilever_moment"), arm, wheel

    def _cantilever_dead_moment(self, length: Cell, curb: Cell, footway: Cell, road: Cell) -> Cell:
        doc, deck, materials, units = self.doc, self.deck, self.code.materials, self.code.units
        concrete = materials.concrete_unit_weight
        loads: list[tuple[T, Expr, Expr]] = [
            (SLAB, concrete * deck.slab.to(M) * length, length / 2),
            (T("舗装", "Pavement"), materials.pavement_unit_weight * deck.pavement.to(M) * road, road / 2),
            (T("歩道", "Footway"), concrete * deck.footway_fill.to(M) * footway, road + footway / 2),
            (T("地覆", "Curb"), concrete * deck.curb_height * curb, length - curb / 2),
            (T("高欄", "Railing"), deck.railing, maximum(length - deck.curb_width / 2, 0)),
        ]
        with doc.table(T("片持部の死荷重", "Dead load on the cantilever"), T("荷重", "Load")) as table:
            for name, weight, arm in loads:
                row = table.row(name)
                weight = row.step("w", T("重量", "Weight"), weight, units.line_load)
                row.step("Md", _DEAD, weight * row.step("x", _ARM, arm), units.slab_moment)
            return table.total("Md")

    def _design_wheel(self, span: Cell) -> Cell:
        doc, rules, (truck, *others) = self.doc, self.code.slab, self.live.vehicles
        if isinstance(rules, PlateSlab):
            label = T("設計輪荷重（衝撃は式に含まれる）", "Design wheel; the formulas include impact")
            return doc.step("P", label, rules.wheel(truck.rear, self.code.traffic.bridge_class))
        wheel = truck.rear * (1 + doc.step("i", IMPACT, self.code.traffic.impact(span)))
        for roller in others:
            wheel = maximum(wheel, doc.quote(roller.rear, "Prr", T("転圧機の後輪荷重", "Rear wheel of the roller")))
        return doc.step("P", T("設計輪荷重（衝撃を含む）", "Design wheel, with impact"), wheel)

    def _cantilever_wheels(self, wheel: Cell, outer: Cell) -> Cell:
        doc, rules, unit = self.doc, self.code.slab, self.code.units.slab_moment
        if isinstance(rules, PlateSlab):
            beyond = T("片持部の支間が式の適用範囲を超えます", "the cantilever is beyond the range of its formula")
            doc.require(settled(outer - rules.cantilever_arm_max) <= 0, beyond)
            return doc.step("Mw", _WHEEL_MOMENT, rules.cantilever_moment(wheel, outer), unit)
        assert isinstance(rules, OldSlab)
        doc.require(
            settled(outer - self.live.width) <= 0,
            T("片持部に2台目の車両が載ります", "a second truck stands on the cantilever"),
        )
        patch = self._contact_length()
        wheels = {
            T("外側の車輪", "Outer wheel"): outer,
            T("内側の車輪", "Inner wheel"): maximum(outer - self.live.gauge, 0),
        }
        with doc.table(T("片持部の輪荷重", "Wheels on the cantilever"), T("車輪", "Wheel")) as table:
            for name, position in wheels.items():
                row = table.row(name)
                arm = row.step("x", _ARM, position)
                width = row.step("e", T("有効幅", "Effective width"), rules.cantilever_width(arm, patch))
                row.step("Mw", _WHEEL_MOMENT, wheel * arm / width, unit)
            return table.total("Mw")

    def _contact_length(self) -> Cell:
        label = T("舗装で広がった接地長", "Contact length, spread by the pavement")
        return self.doc.step("ap", label, self.code.traffic.contact_length + 2 * self.deck.pavement)

    def _continuous(self, cantilever_wheel: Cell) -> dict[str, Action]:
        doc, code, deck, span, rules = self.doc, self.code, self.deck, self.supports.spacing, self.code.slab
        unit, materials, simple = code.units.slab_moment, code.materials, self.supports.only_two
        doc.section(
            T("単純版の曲げモーメント", "Moments in the simple slab")
            if simple
            else T("連続版の曲げモーメント", "Moments in the continuous slab")
        )
        doc.require(
            span <= rules.slab_span_max,
            T("床版の支間が式の適用範囲を超えます", "the slab's span is beyond the range of its formulas"),
        )
        scope = T(
            "主鉄筋は橋軸に直角とする。式を使える支間は ",
            "Main bars run across the traffic. The formulas hold up to a span of ",
        )
        doc.remark(joined(scope, as_text(rules.slab_span_max), T(" m まで。", " m.")))
        weight = materials.concrete_unit_weight * deck.slab + materials.pavement_unit_weight * deck.pavement
        load = doc.step("wd", T("床版と舗装の重量", "Weight of slab and pavement"), weight, code.units.pressure)
        sagging = hogging = doc.step("Md", _DEAD, rules.dead_moment(load, span, simple), unit)
        if isinstance(rules, PlateSlab) and not simple:
            label = T("支点の死荷重モーメント", "Dead-load moment at a support")
            hogging = doc.step("Mds", label, rules.support_dead_moment(load, span, self.supports.count), unit)
        live = doc.step("Ml", _LIVE, self._continuous_wheels(cantilever_wheel), unit)
        places = {
            "span": (T("支間部の設計曲げモーメント（正）", "Design moment in the span (sagging)"), sagging),
            "support": (T("支点部の設計曲げモーメント（負）", "Design moment at a support (hogging)"), hogging),
        }
        return {
            place: combined(doc, code.combinations.main, "M", label, dead, live, f"slab_{place}_moment")
            for place, (label, dead) in places.items()
            if place == "span" or not simple
        }

    def _continuous_wheels(self, cantilever_wheel: Cell) -> Expr:
        rules, span = self.code.slab, self.supports.spacing
        if isinstance(rules, PlateSlab):
            increase = self.doc.step("kl", T("支間による割増係数", "Increase for the span"), rules.span_increase(span))
            return increase * rules.wheel_moment(cantilever_wheel, span, self.supports.only_two)
        wheel = self._design_wheel(span)
        if isinstance(rules, S31Slab) and self.supports.only_two:
            continuous = self.doc.step(
                "Mc",
                T("連続版としての値", "As in a continuous slab"),
                rules.wheel_moment(wheel, span),
                self.code.units.slab_moment,
            )
            return continuous / rules.slab_continuity_factor
        if isinstance(rules, S31Slab):
            return rules.wheel_moment(wheel, span)
        assert isinstance(rules, StripSlab)
        return self._beam_over_a_strip(rules, wheel)

    def _beam_over_a_strip(self, rules: StripSlab, wheel: Cell) -> Expr:
        doc, traffic, span, live = self.doc, self.code.traffic, self.supports.spacing, self.live
        assert isinstance(traffic, CrowdTraffic)
        doc.note(
            T(
                "隣り合う3輪までによる単純梁の最大曲げモーメントを、有効幅に分布させる。着目する車輪は幅 bp に広がる。",
                "The greatest simple-beam moment under up to three neighbouring wheels spreads over an effective "
                "width. The wheel at the section covers the width bp.",
            )
        )
        gap = doc.step(
            "d",
            T("車輪の間隔の小さい方", "Lesser gap between wheels"),
            minimum(live.gauge, live.width - live.gauge),
            decimals=3,
        )
        two, three = (
            maximum(span - gap / 2, 0) ** 2 / (2 * span),
            3 * maximum(span - (live.width - 2 * gap) / 3, 0) ** 2 / (4 * span) - gap,
        )
        per_wheel = doc.step(
            "m0", T("単位輪荷重によるモーメント", "Moment from unit wheels"), maximum(span / 4, two, three), M
        )
        contact = doc.step(
            "b0", T("後輪の接地幅", "Contact width of a rear wheel"), traffic.by_class(traffic.contact_width)
        )
        across = doc.step(
            "bp",
            T("舗装で広がった接地幅", "That width, spread by the pavement"),
            minimum(contact + 2 * self.deck.pavement, span),
        )
        width = doc.step("e", T("有効幅", "Effective width"), rules.effective_width(span, self._contact_length()))
        return rules.continuity(self.supports.only_two) * wheel * (per_wheel - across / 8) / width

    def _along_the_traffic(self, rules: PlateSlab, wheel: Cell, arm: Cell) -> Action:
        doc, unit = self.doc, self.code.units.slab_moment
        doc.section(T("配力鉄筋方向の曲げモーメント", "Moment on the distribution bars"))
        inner = doc.step(
            "M1",
            T("桁の間", "Between the beams"),
            rules.distribution_moment(wheel, self.supports.spacing, self.supports.only_two),
            unit,
        )
        tip = doc.step(
            "M2",
            T("片持版の先端付近", "Near the cantilever's tip"),
            where(settled(arm) > 0, rules.tip_moment(wheel, arm), 0),
            unit,
        )
        design = self.code.combinations.main.effect(live=maximum(inner, tip))
        moment = doc.step("M", T("設計曲げモーメント", "Design moment"), design, key="slab_distribution_moment")
        return Action(0, moment, moment)
