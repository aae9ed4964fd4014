"""Design moments of the slab, per metre of width.

The cantilever's dead-load moment is found by statics. The wheels' moments, and the dead-load moment between the beams,
are code rules, which the edition's `SlabMethod` writes.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, T, as_text, joined, maximum, minimum, settled
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.rating import Action, combined
from xlgen_layouts.chapters.slab.method import Slab, SlabMethod, slab_method
from xlgen_layouts.chapters.slab.reinforcement import SLAB
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_DEAD = T("死荷重モーメント", "Dead-load moment")
_LIVE = T("活荷重モーメント（衝撃を含む）", "Live-load moment, with impact")
_TO_CENTROID = T("重心までの距離", "Arm")
_PER_METRE = T("幅 1 m あたりの絶対値で表す。", "Moments are magnitudes per metre of width. ")
_FIXED_ON_FLANGE = T(
    "固定端は、片持部を支える桁の上フランジ突出幅の中央とする。ハンチの重量は桁の死荷重にだけ見込む。",
    "The fixed edge is the middle of the outer beam's flange outstand. The haunch's weight loads the beam only.",
)
_FIXED_ON_WEB = T(
    "安全側に、固定端はウェブの中心と側面の中間とし、床版の支間は主桁の中心間隔とする。",
    "To be safe, the fixed edge is halfway between the web's centre and its face, and spans are between centres.",
)


class DesignMoments(NamedTuple):
    by_place: dict[str, Action]
    wheel_arm: Cell
    """The distance from the cantilever's fixed edge to the outer wheel."""
    cantilever: Cell
    """The cantilever's length."""


@dataclass(frozen=True)
class _Overhang:
    """The cantilever's length, and how much of it lies under the curb, the footway and the roadway."""

    length: Cell
    curb: Cell
    footway: Cell
    roadway: Cell

    @property
    def footway_arm(self) -> Expr:
        return self.roadway + self.footway / 2


@dataclass(frozen=True)
class _Cantilever:
    moment: Action
    wheel: Cell
    wheel_arm: Cell
    length: Cell


@dataclass(frozen=True)
class SlabMoments:
    chapter: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    supports: Supports
    live: LiveLoad

    @cached_property
    def method(self) -> SlabMethod:
        return slab_method(self.code.slab, Slab(self.chapter, self.code, self.deck, self.supports, self.live))

    def write(self, along: bool = True) -> DesignMoments:
        """Without `along`, the moment along the traffic is left out."""
        cantilever = self._cantilever()
        moments = {"cantilever": cantilever.moment} | self._between_the_beams(cantilever.wheel)
        if along:
            moments |= self.method.moments_along_traffic(cantilever.wheel, cantilever.wheel_arm)
        return DesignMoments(moments, cantilever.wheel_arm, cantilever.length)

    def _cantilever(self) -> _Cantilever:
        chapter = self.chapter
        unit = self.code.units.slab_moment
        chapter.section(T("片持部の曲げモーメント", "Moment in the cantilever", id="moment_in_the_cantilever"))
        chapter.guide(
            T(
                "片持部の支間は上フランジ幅で決まり、厚さにはハンチを加える（§4.4.2）。車両は車道の端に寄せる。",
                "The flange's width sets the cantilever's span, and the haunch adds to its depth (§4.4.2). A vehicle "
                "stands at the edge of the roadway.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.4.2"))
        overhang = self._overhang()
        dead = self._cantilever_dead_moment(overhang)

        arm = self._wheel_arm(overhang)
        wheel = self.method.design_wheel(overhang.length)
        crowd = self.live.floor_footway * overhang.footway * overhang.footway_arm
        live = chapter.step("ML", _LIVE, self.method.cantilever_moment(wheel, arm) + crowd.to(unit), unit)
        label = T("片持部の設計曲げモーメント", "Design moment of the cantilever")
        return _Cantilever(self._design_moment("cantilever", label, dead, live), wheel, arm, overhang.length)

    def _wheel_arm(self, overhang: _Overhang) -> Cell:
        chapter = self.chapter
        clearance = self.live.clearance
        outboard = overhang.roadway - clearance
        with chapter.shown_if(settled(outboard) > 0):
            label = T("輪荷重の作用距離", "Fixed edge to the outer wheel")
            arm = chapter.step("lw", label, maximum(outboard, 0), absent_at_zero=True)
        with chapter.shown_if(settled(arm) <= 0):
            before = T("車輪の離れ c = ", "A wheel's clearance c = ")
            after = T(" m のため、片持部に輪荷重は載荷されない。", " m, so none is on the cantilever.")
            chapter.remark(joined(before, as_text(clearance), " m ≧ W' = ", as_text(overhang.roadway), after))
        return arm

    def _overhang(self) -> _Overhang:
        chapter = self.chapter
        deck = self.deck
        if self.supports.are_concrete:
            chapter.note(_PER_METRE + _FIXED_ON_WEB)
            support = chapter.quote(self.supports.outer_flange, "bw", T("ウェブ厚", "Web thickness"))
        else:
            chapter.note(_PER_METRE + _FIXED_ON_FLANGE)
            support = chapter.quote(self.supports.outer_flange, label=T("上フランジ幅", "Width of the top flange"))
        length = chapter.step("lc", T("片持部の支間", "Length of the cantilever"), self.widths.overhang - support / 4)
        with chapter.working():
            label = T("片持部の地覆幅", "Width of curb on the cantilever")
            curb = chapter.step("bc'", label, minimum(deck.curb_width, length))
            label = T("片持部の歩道幅", "Width of footway on the cantilever")
            footway = chapter.step("Wf'", label, minimum(deck.footway, length - curb), absent_at_zero=True)
        label = T("片持部の車道幅", "Width of roadway on the cantilever")
        roadway = chapter.step("W'", label, length - curb - footway, absent_at_zero=True)
        return _Overhang(length, curb, footway, roadway)

    def _cantilever_dead_moment(self, overhang: _Overhang) -> Cell:
        deck = self.deck
        units = self.code.units
        length = overhang.length
        concrete = self.code.materials.concrete_unit_weight
        pavement = self.code.materials.pavement_unit_weight
        with self.chapter.table(
            T("片持部の死荷重", "Dead load on the cantilever", id="dead_load_on_the_cantilever"), T("荷重", "Load")
        ) as table:

            def load(name: T, weight: Expr, arm: Expr) -> None:
                row = table.row(name)
                weight = row.step("w", T("重量", "Weight"), weight, units.line_load)
                arm = row.step("la", _TO_CENTROID, arm)
                row.step("Md", _DEAD, weight * arm, units.slab_moment)

            load(SLAB, concrete * deck.slab.to(M) * length, arm=length / 2)
            load(
                T("舗装", "Pavement", id="pavement"),
                pavement * deck.pavement.to(M) * overhang.roadway,
                arm=overhang.roadway / 2,
            )
            load(
                T("歩道", "Footway", id="footway"),
                concrete * deck.footway_fill.to(M) * overhang.footway,
                arm=overhang.footway_arm,
            )
            load(
                T("地覆", "Curb", id="curb"),
                concrete * deck.curb_height * overhang.curb,
                arm=length - overhang.curb / 2,
            )
            load(T("高欄", "Railing", id="railing"), deck.railing, arm=maximum(length - deck.curb_width / 2, 0))
            return table.total("Md")

    def _between_the_beams(self, cantilever_wheel: Cell) -> dict[str, Action]:
        chapter = self.chapter
        unit = self.code.units.slab_moment
        is_simple = self.supports.only_two
        if is_simple:
            chapter.section(T("単純版の曲げモーメント", "Moments in the simple slab", id="moments_in_the_simple_slab"))
        else:
            chapter.section(
                T("連続版の曲げモーメント", "Moments in the continuous slab", id="moments_in_the_continuous_slab")
            )
        chapter.guide(
            T(
                "二方向の版の曲げを、示方書の式で幅 1 m の梁の曲げモーメントに置き換える（§3.2.4、§4.3.1）。",
                "The code's formulas turn the bending of a two-way plate into the moment of a beam 1 m wide (§3.2.4, "
                "§4.3.1).",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.3.1"))
        self._require_span_in_range()
        load = self._dead_load()
        sagging = chapter.step("Md", _DEAD, self.code.slab.dead_moment(load, self.supports.spacing, is_simple), unit)
        dead = {"span": sagging}
        if not is_simple:
            dead["support"] = self.method.support_dead_moment(load, sagging)
        live = chapter.step("ML", _LIVE, self.method.span_moment(cantilever_wheel), unit)
        labels = {
            "span": T("支間部の設計曲げモーメント（正）", "Design moment in the span (sagging)"),
            "support": T("支点部の設計曲げモーメント（負）", "Design moment at a support (hogging)"),
        }
        return {place: self._design_moment(place, labels[place], dead[place], live) for place in dead}

    def _require_span_in_range(self) -> None:
        longest = self.code.slab.slab_span_max
        too_long = T(
            "床版の支間が式の適用範囲を超えます",
            "the slab's span is beyond the range of its formulas",
            id="the_slab_s_span_is_beyond_the_range_of_its_formulas",
        )
        self.chapter.require(self.supports.spacing <= longest, too_long)
        scope = T(
            "主鉄筋は橋軸に直角とする。式の適用支間は ",
            "Main bars run across the traffic. The formulas hold up to a span of ",
        )
        self.chapter.remark(joined(scope, as_text(longest), T(" m 以下である。", " m.")))

    def _dead_load(self) -> Cell:
        materials = self.code.materials
        slab = materials.concrete_unit_weight * self.deck.slab
        pavement = materials.pavement_unit_weight * self.deck.pavement
        label = T("床版と舗装の重量", "Weight of slab and pavement")
        return self.chapter.step("qsl", label, slab + pavement, self.code.units.pressure)

    def _design_moment(self, place: str, label: T, dead: Cell, live: Cell) -> Action:
        return combined(self.chapter, self.code.combinations.main, "M", label, dead, live, f"slab_{place}_moment")
