"""The reinforced-concrete deck slab."""

from dataclasses import dataclass

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Expr,
    Field,
    InputSheet,
    Number,
    T,
    as_text,
    joined,
    maximum,
    minimum,
    of,
    settled,
    sqrt,
)
from xlgen.calc.units import CM, CM2, CM4, MM, M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import Trucks
from xlgen_layouts.codes import Code

_PLACES = {
    "cantilever": T("片持部", "Cantilever"),
    "span": T("支間部", "Span"),
    "support": T("支点部", "Support"),
}
_SLAB = T("床版", "Slab")


@dataclass(frozen=True)
class Reinforcement:
    strength: Cell
    cover: Cell
    compression_ratio: Cell
    bars: dict[str, tuple[Cell, Cell]]
    """Diameter and spacing, by place."""


def slab_inputs(inputs: InputSheet, code: Code) -> Reinforcement:
    inputs.group(T("床版のコンクリートと鉄筋", "Concrete and bars of the slab"))
    strength = Field(
        "concrete_strength",
        T("コンクリートの圧縮強度", "Concrete strength"),
        "σ28",
        Number(100, 600),
        code.units.stress,
        210,
    )
    cover = Field(
        "slab_cover", T("縁から鉄筋中心まで", "Face to the centre of the bars"), "d'", Number(15, 100), MM, 30
    )
    ratio = Field(
        "compression_bar_ratio",
        T("圧縮鉄筋の引張鉄筋に対する比", "Compression bars over tension bars"),
        "kb",
        Number(0, 1),
        default=0.5,
    )
    cells = [inputs.add(field) for field in (strength, cover, ratio)]
    places = _PLACES | {"distribution": T("配力鉄筋", "Distribution")}
    fields = [
        Field("bar_diameter", T("鉄筋径", "Bar diameter"), "φ", Number(6, 32), MM, 16),
        Field("bar_spacing", T("間隔", "Spacing"), "sb", Number(50, 600), MM, 125),
    ]
    rows = inputs.table(T("丸鋼", "Round bars"), places, fields)
    return Reinforcement(
        cells[0], cells[1], cells[2], {place: (row[0], row[1]) for place, row in zip(places, rows, strict=True)}
    )


@dataclass(frozen=True)
class SlabChapter:
    doc: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    supports: Supports
    trucks: Trucks
    steel: Reinforcement

    def write(self) -> None:
        moments = {"cantilever": self._cantilever_moment(), **self._continuous_moments()}
        strip, span_bars = self._stresses(moments)
        self._details(strip, span_bars)

    def _cantilever_moment(self) -> Cell:
        doc, unit = self.doc, self.code.units.slab_moment
        doc.section(T("片持部の曲げモーメント", "Moment in the cantilever"))
        doc.note(
            T(
                "幅 1 m あたりで計算し、曲げモーメントは絶対値で表す。固定端は外桁の上フランジ突出幅の中央とする。",
                "Moments are magnitudes per metre of width. The fixed edge is the middle of the outer beam's flange "
                "outstand.",
            )
        )
        flange = doc.quote(self.supports.outer_flange, "bf")
        length = doc.step("l", T("片持部の支間", "Length of the cantilever"), self.widths.overhang - flange / 4)
        dead = self._cantilever_dead_moment(length)
        live = self._cantilever_wheel_moment(length)
        impact = doc.step("i", T("衝撃係数", "Impact factor"), self.code.traffic.impact(length))
        label = T("片持部の設計曲げモーメント", "Design moment of the cantilever")
        return doc.step("M", label, dead + live * (1 + impact), unit, key="slab_cantilever_moment")

    def _cantilever_dead_moment(self, length: Cell) -> Cell:
        doc, deck, materials, units = self.doc, self.deck, self.code.materials, self.code.units
        concrete = materials.concrete_unit_weight
        curb = doc.step(
            "lc", T("固定端より外の地覆の幅", "Curb outboard of the fixed edge"), minimum(deck.curb_width, length)
        )
        loads: list[tuple[T, Expr, Expr]] = [
            (_SLAB, concrete * deck.slab.to(M) * length, length / 2),
            (
                T("舗装", "Pavement"),
                materials.pavement_unit_weight * deck.pavement.to(M) * (length - curb),
                (length - curb) / 2,
            ),
            (T("地覆", "Curb"), concrete * deck.curb_height * curb, length - curb / 2),
            (T("高欄", "Railing"), deck.railing, maximum(length - deck.curb_width / 2, 0)),
        ]
        with doc.table(T("片持部の死荷重", "Dead load on the cantilever"), T("荷重", "Load")) as table:
            for name, weight, arm in loads:
                row = table.row(name)
                weight = row.step("w", T("重量", "Weight"), weight, units.line_load)
                arm = row.step("x", T("固定端からの距離", "Arm"), arm)
                row.step("Md", T("死荷重モーメント", "Dead-load moment"), weight * arm, units.slab_moment)
            return table.total("Md")

    def _cantilever_wheel_moment(self, length: Cell) -> Cell:
        doc, deck, trucks = self.doc, self.deck, self.trucks
        doc.note(
            T(
                "車両を地覆に寄せ、固定端より外にある後輪を有効幅に分布させる。",
                "A truck stands against the curb. Each rear wheel outboard of the fixed edge spreads over an "
                "effective width.",
            )
        )
        patch = doc.step(
            "ap",
            T("舗装で広がった接地長", "Contact length, spread by the pavement"),
            self.code.traffic.contact_length + 2 * deck.pavement,
        )
        outer = length - deck.curb_width - trucks.clearance
        doc.require(
            settled(outer - trucks.width) <= 0,
            T("片持部に2台目の車両が載ります", "a second truck stands on the cantilever"),
        )
        wheels = {T("外側の車輪", "Outer wheel"): outer, T("内側の車輪", "Inner wheel"): outer - trucks.gauge}
        with doc.table(T("片持部の輪荷重", "Wheels on the cantilever"), T("車輪", "Wheel")) as table:
            for name, position in wheels.items():
                row = table.row(name)
                arm = row.step("l'", T("固定端からの距離", "Arm"), maximum(position, 0))
                width = row.step("e", T("有効幅", "Effective width"), self.code.slab.cantilever_width(arm, patch))
                row.step(
                    "Ml",
                    T("活荷重モーメント", "Live-load moment"),
                    trucks.rear * arm / width,
                    self.code.units.slab_moment,
                )
            return table.total("Ml")

    def _continuous_moments(self) -> dict[str, Cell]:
        doc, code, deck, span = self.doc, self.code, self.deck, self.supports.spacing
        unit, materials = code.units.slab_moment, code.materials
        doc.section(T("連続版の曲げモーメント", "Moments in the continuous slab"))
        doc.require(
            span <= code.slab.slab_span_max,
            T("床版の支間が式の適用範囲を超えます", "the slab's span is beyond the range of its formulas"),
        )
        longest = as_text(code.slab.slab_span_max)
        doc.remark(
            joined(
                T(
                    "主鉄筋は橋軸に直角とする。式を使える支間は ",
                    "Main bars run across the traffic. The formulas hold up to a span of ",
                ),
                longest,
                T(" m まで。", " m."),
            )
        )
        weight = materials.concrete_unit_weight * deck.slab + materials.pavement_unit_weight * deck.pavement
        load = doc.step("wd", T("床版と舗装の重量", "Weight of slab and pavement"), weight, code.units.pressure)
        dead = doc.step("Md", T("死荷重モーメント", "Dead-load moment"), code.slab.dead_moment(load, span), unit)
        live = doc.step(
            "Ml", T("活荷重モーメント", "Live-load moment"), code.slab.wheel_moment(self.trucks.rear, span), unit
        )
        impact = doc.step("i", T("衝撃係数", "Impact factor"), code.traffic.impact(span))
        labels = {
            "span": T("支間部の設計曲げモーメント（正）", "Design moment in the span (sagging)"),
            "support": T("支点部の設計曲げモーメント（負）", "Design moment at a support (hogging)"),
        }
        return {
            place: doc.step("M", label, dead + live * (1 + impact), unit, key=f"slab_{place}_moment")
            for place, label in labels.items()
        }

    def _stresses(self, moments: dict[str, Cell]) -> tuple[Cell, Cell]:
        doc, steel, stress, rules = self.doc, self.steel, self.code.units.stress, self.code.concrete
        doc.section(T("応力度の照査", "Stresses"))
        doc.note(
            T(
                "コンクリートの引張を無視した複鉄筋矩形断面とする。片持部の厚さにはハンチを含める。",
                "A cracked, doubly reinforced rectangular section. The cantilever's depth includes the haunch.",
            )
        )
        doc.require(
            2 * steel.cover < self.deck.slab,
            T("上下の鉄筋が床版厚に収まりません", "the two layers of bars do not fit in the slab"),
        )
        strip = doc.step("b", T("計算する幅", "Width of the strip"), Const(100, CM))
        allowable = doc.step(
            "σca",
            T("コンクリートの許容曲げ圧縮応力度", "Allowable bending stress of concrete"),
            rules.bending_allowable(steel.strength),
        )
        sections = self._cracked_sections(strip)
        with doc.table(T("床版の応力度", "Stresses in the slab"), T("位置", "Place")) as table:
            for place, name in _PLACES.items():
                row, (_, depth, axis, inertia) = table.row(name), sections[place]
                moment = row.quote(moments[place], "M", T("設計曲げモーメント", "Design moment"))
                concrete = row.step(
                    "σc", T("コンクリートの応力度", "Concrete stress"), moment * strip * axis / inertia, stress
                )
                row.check(
                    f"slab_{place}_concrete",
                    of(_SLAB, name + T(" コンクリート", ", concrete")),
                    concrete <= row.quote(allowable, label=T("許容応力度", "Allowable")),
                )
                bars = row.step(
                    "σs",
                    T("鉄筋の応力度", "Bar stress"),
                    rules.modular_ratio * concrete * (depth - axis) / axis,
                    stress,
                )
                row.check(
                    f"slab_{place}_bars",
                    of(_SLAB, name + T(" 鉄筋", ", bars")),
                    bars <= row.quote(rules.bar_allowable, label=T("許容応力度", "Allowable")),
                )
        return strip, sections["span"][0]

    def _cracked_sections(self, strip: Cell) -> dict[str, tuple[Cell, Cell, Cell, Cell]]:
        """By place: the tension bars, the effective depth, the neutral axis and the inertia."""
        deck, steel, n = self.deck, self.steel, self.code.concrete.modular_ratio
        sections = {}
        with self.doc.table(T("床版の断面", "Sections of the slab"), T("位置", "Place")) as table:
            for place, name in _PLACES.items():
                row = table.row(name)
                diameter, spacing = map(row.quote, steel.bars[place])
                thickness = deck.slab + deck.haunch if place == "cantilever" else deck.slab
                depth = row.step("d", T("有効高さ", "Effective depth"), thickness - steel.cover, CM)
                cover = row.step("dc", T("圧縮鉄筋の深さ", "Depth of the compression bars"), steel.cover, CM)
                bars = row.step("As", T("引張鉄筋", "Tension bars"), _bar_area(diameter, spacing, strip), CM2)
                top = row.step("As'", T("圧縮鉄筋", "Compression bars"), steel.compression_ratio * bars)
                spread = row.step("u", T("鉄筋の換算厚", "Bars as concrete"), n * (bars + top) / strip, CM, decimals=3)
                root = sqrt(spread**2 + 2 * n * (bars * depth + top * cover) / strip)
                axis = row.step("x", T("中立軸の深さ", "Neutral axis"), root - spread, CM, decimals=3)
                second_moment = strip * axis**3 / 3 + n * bars * (depth - axis) ** 2 + n * top * (axis - cover) ** 2
                sections[place] = (
                    bars,
                    depth,
                    axis,
                    row.step("I", T("断面二次モーメント", "Inertia"), second_moment, CM4),
                )
        return sections

    def _details(self, strip: Cell, span_bars: Cell) -> None:
        doc, rules = self.doc, self.code.slab
        doc.section(T("最小厚と配力鉄筋", "Least thickness and distribution bars"))
        doc.check(
            "slab_min_thickness", of(_SLAB, T("最小厚", "least thickness")), rules.min_slab_thickness <= self.deck.slab
        )
        main = doc.quote(span_bars, label=T("支間部の主鉄筋量", "Main bars in the span"))
        needed = doc.step(
            "Areq", T("必要な配力鉄筋量", "Distribution bars needed"), rules.distribution_bar_ratio * main
        )
        given = doc.step(
            "Ad", T("配力鉄筋量", "Distribution bars given"), _bar_area(*self.steel.bars["distribution"], strip), CM2
        )
        doc.check("slab_distribution_bars", of(_SLAB, T("配力鉄筋", "distribution bars")), needed <= given)


def _bar_area(diameter: Cell, spacing: Cell, strip: Cell) -> Expr:
    return PI * diameter**2 / 4 * strip / spacing
