"""Stresses in the slab's cracked sections, the live load that they can carry, and the steel that they need."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Const, Expr, Row, T, of, sqrt
from xlgen.calc.units import CM, CM2, CM4
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.rating import FACTOR, Action, linear_factor, rate
from xlgen_layouts.chapters.required_steel import (
    BARS_PER_METRE,
    MEANING,
    MOMENT,
    PROVIDED,
    REQUIRED,
    DoublyReinforced,
    lever_arm,
)
from xlgen_layouts.chapters.slab.reinforcement import PLACES, SLAB, Reinforcement, bar_area
from xlgen_layouts.codes import Code

_PLACE, _ALLOWABLE = T("位置", "Place"), T("許容応力度", "Allowable")
_CONCRETE, _BARS = T("コンクリート", "Concrete"), T("鉄筋", "Bars")


@dataclass(frozen=True)
class _Cracked:
    bars: Cell
    cover: Cell
    depth: Cell
    axis: Cell
    inertia: Cell


@dataclass(frozen=True)
class SlabStresses:
    doc: Chapter
    code: Code
    deck: Deck
    steel: Reinforcement

    def write(self, moments: dict[str, Action]) -> tuple[Cell, Cell]:
        """Returns the width of the strip, and the main bars in it at midspan."""
        doc = self.doc
        doc.section(T("応力度の照査", "Stresses"))
        doc.note(
            T(
                "コンクリートの引張を無視した複鉄筋矩形断面とする。片持部の厚さにはハンチを含める。",
                "A cracked, doubly reinforced rectangular section. The cantilever's depth includes the haunch.",
            )
        )
        strip = doc.step("b", T("計算する幅", "Width of the strip"), Const(100, CM))
        label = T("コンクリートの許容曲げ圧縮応力度", "Allowable bending stress of concrete")
        allowable = doc.step("σca", label, self.code.concrete.bending_allowable(self.steel.strength))
        with doc.table(T("床版の断面", "Sections of the slab"), _PLACE) as table:
            sections = {place: self._section(table.row(PLACES[place]), place, strip) for place in moments}
        with doc.table(T("床版の応力度", "Stresses in the slab"), _PLACE) as table:
            checks = {
                place: self._checks(table.row(PLACES[place]), place, moment.whole, sections[place], strip, allowable)
                for place, moment in moments.items()
            }
        with doc.table(T("床版の活荷重倍率", "Live-load factors of the slab"), _PLACE) as table:
            for place, moment in moments.items():
                self._rate(table.row(PLACES[place], place == "span"), moment, sections[place], strip, checks[place])
        self._required_steel(moments, sections, strip)
        return strip, sections["span"].bars

    def _required_steel(self, moments: dict[str, Action], sections: dict[str, _Cracked], strip: Cell) -> None:
        doc, rules = self.doc, self.code.concrete
        doc.section(REQUIRED)
        doc.note(MEANING + T("圧縮鉄筋はその kb 倍とする。", " The compression bars are kb times it."))
        with doc.table(of(SLAB, REQUIRED), _PLACE, key_per_row=True) as table:
            for place, section in sections.items():
                row = table.row(PLACES[place], place == "span")
                moment = row.quote(moments[place].whole, "M", MOMENT)
                shape = DoublyReinforced(
                    row.quote(section.depth), row.quote(section.cover), self.steel.compression_ratio
                )
                arm = lever_arm(doc, row, PLACES[place], shape, rules.modular_ratio * moment / rules.bar_allowable)
                area = moment / (rules.bar_allowable * arm)
                row.step("As,req", REQUIRED, area, BARS_PER_METRE, key=f"slab_{place}_required_bars")
                row.step("As,prov", PROVIDED, section.bars / strip, BARS_PER_METRE)

    def _section(self, row: Row, place: str, strip: Cell) -> _Cracked:
        deck, steel, n = self.deck, self.steel, self.code.concrete.modular_ratio
        diameter, spacing = map(row.quote, steel.bars[place])
        inside: Expr = steel.cover
        if place == "distribution":
            main = self.doc.quote(
                steel.bars["span"][0], "φm", T("支間部の主鉄筋の径", "Diameter of the main bars in the span")
            )
            inside = steel.cover + (main + diameter) / 2
        if place in ("span", "distribution"):
            self.doc.require(
                2 * inside < deck.slab,
                T("{}の上下の鉄筋が床版厚に収まりません", "{}: the two layers of bars do not fit in the slab").format(
                    PLACES[place]
                ),
            )
        cover = row.step("dc", T("縁から鉄筋中心まで", "Face to the bars"), inside, CM)
        thickness = deck.slab + deck.haunch if place == "cantilever" else deck.slab
        depth = row.step("d", T("有効高さ", "Effective depth"), thickness.to(CM) - cover)
        bars = row.step("As", T("引張鉄筋", "Tension bars"), bar_area(diameter, spacing, strip), CM2)
        top = row.step("As'", T("圧縮鉄筋", "Compression bars"), steel.compression_ratio * bars)
        spread = row.step("u", T("鉄筋の換算厚", "Transformed bar thickness"), n * (bars + top) / strip, CM, decimals=3)
        root = sqrt(spread**2 + 2 * n * (bars * depth + top * cover) / strip)
        axis = row.step("x", T("中立軸の深さ", "Neutral axis"), root - spread, CM, decimals=3)
        inertia = strip * axis**3 / 3 + n * bars * (depth - axis) ** 2 + n * top * (axis - cover) ** 2
        return _Cracked(bars, cover, depth, axis, row.step("I", T("断面二次モーメント", "Inertia"), inertia, CM4))

    def _checks(
        self, row: Row, place: str, moment: Cell, section: _Cracked, strip: Cell, allowable: Cell
    ) -> tuple[Check, Check]:
        rules, unit, name, axis = self.code.concrete, self.code.units.stress, PLACES[place], section.axis
        moment = row.quote(moment, "M", T("設計曲げモーメント", "Design moment"))
        concrete = row.step(
            "σc",
            T("コンクリートの応力度", "Concrete stress"),
            moment * strip * axis / section.inertia,
            unit,
            decimals=1 if unit.si else 2,
        )
        label = of(SLAB, name + T(" コンクリート", ", concrete"))
        first = row.check(f"slab_{place}_concrete", label, concrete <= row.quote(allowable, label=_ALLOWABLE))
        bars = row.step(
            "σs", T("鉄筋の応力度", "Bar stress"), rules.modular_ratio * concrete * (section.depth - axis) / axis, unit
        )
        label = of(SLAB, name + T(" 鉄筋", ", bars"))
        return first, row.check(f"slab_{place}_bars", label, bars <= row.quote(rules.bar_allowable, label=_ALLOWABLE))

    def _rate(self, row: Row, moment: Action, section: _Cracked, strip: Cell, checks: tuple[Check, Check]) -> None:
        unit = self.code.units.slab_moment
        dead = row.step("Md", T("死荷重", "Dead"), moment.dead, unit)
        live = row.quote(moment.live, "Ml", T("活荷重", "Live"))
        arms = section.axis, self.code.concrete.modular_ratio * (section.depth - section.axis)
        for check, arm, mark, name in zip(checks, arms, "cs", (_CONCRETE, _BARS), strict=True):
            label = of(name, T("抵抗モーメント", "resistance"))
            capacity = row.step(f"Mr{mark}", label, check.limit * section.inertia / (strip * arm), unit)
            rate(row, check, linear_factor(capacity, dead, live), f"k{mark}", of(name, FACTOR))
