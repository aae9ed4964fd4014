"""Stresses in the slab's cracked sections, the live load that they can carry, and the bars that they need.

A strip 1 m wide is a doubly reinforced rectangle. Plane sections stay plane, the concrete takes no tension, and the
bars count n times. This is the textbook elastic theory of reinforced concrete. The limits come from the slab rules.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Const, Expr, Row, T, as_text, joined, of, sqrt
from xlgen.calc.units import CM, CM2, CM4
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.rating import FACTOR, Action, linear_factor, rate
from xlgen_layouts.chapters.required_steel import (
    BARS_PER_METRE,
    MEANING,
    REQUIRED,
    DoublyReinforced,
    lever_arm,
)
from xlgen_layouts.chapters.slab.reinforcement import PLACES, SLAB, Bars, Reinforcement
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_PLACE = T("位置", "Place")
_COVER = T("芯かぶり", "Face to the bars", id="face_to_the_bars")
_ALLOWABLE = T("許容応力度", "Allowable")


@dataclass(frozen=True)
class Strip:
    width: Cell
    main_bars: Cell
    """The area of the tension bars at midspan."""


@dataclass(frozen=True)
class _CrackedSection:
    width: Cell
    bars: Cell
    cover: Cell
    depth: Cell
    axis: Cell
    inertia: Cell


@dataclass(frozen=True)
class _Limits:
    concrete: Cell
    bars: Cell


@dataclass(frozen=True)
class _Checks:
    moment: Cell
    concrete: Check
    bars: Check


@dataclass(frozen=True)
class SlabStresses:
    chapter: Chapter
    code: Code
    deck: Deck
    steel: Reinforcement

    def write(self, moments: dict[str, Action]) -> Strip:
        chapter = self.chapter
        chapter.section(T("応力度の照査", "Stresses", id="stresses"))
        chapter.guide(
            T(
                "断面と鉄筋を与えて応力度を求め、許容応力度と比べる。複鉄筋矩形梁の式による（§4.3.4）。",
                "The stresses of the given section are set against the allowable ones, by the formulas of a doubly "
                "reinforced beam (§4.3.4).",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.3.4"))
        chapter.note(
            T(
                "コンクリートの引張を無視した複鉄筋矩形断面とする。片持部はハンチを含める。",
                "A cracked, doubly reinforced rectangle. The cantilever includes the haunch.",
            )
        )
        self._state_cover_in_cm()
        width = chapter.step("bsl", T("単位幅", "Width of the strip"), Const(100, CM))
        concrete_limit = self.code.slab.concrete_limit(chapter, self.steel.strength)
        with chapter.table(T("床版の断面", "Sections of the slab", id="sections_of_the_slab"), _PLACE) as table:
            sections = {place: self._section(table.row(PLACES[place]), place, width) for place in moments}
        limits = _Limits(concrete_limit, self.code.slab.bar_limit(chapter))
        with chapter.table(T("床版の応力度", "Stresses in the slab", id="stresses_in_the_slab"), _PLACE) as table:
            checks = {
                place: self._check(table.row(PLACES[place]), place, moment.whole, sections[place], limits)
                for place, moment in moments.items()
            }
        self._reserves(moments, sections, checks)
        return Strip(width, sections["span"].bars)

    def _state_cover_in_cm(self) -> None:
        given = self.steel.cover
        in_cm = self.chapter.work(_COVER, given, CM)
        before = T("主鉄筋の芯かぶりは d' = ", "From the face to the main bars, d' = ")
        self.chapter.remark(joined(before, as_text(given), " mm = ", as_text(in_cm), T(" cm である。", " cm.")))

    def _section(self, row: Row, place: str, width: Cell) -> _CrackedSection:
        n = self.code.concrete.modular_ratio
        given = self.steel.bars[place]
        layer = Bars(row.quote(given.diameter), row.quote(given.spacing))
        cover = self._cover(row, place, layer)
        thickness = self.deck.slab + self.deck.haunch if place == "cantilever" else self.deck.slab
        depth = row.step("d", T("有効高さ", "Effective depth"), thickness.to(CM) - cover)
        tension = row.step("As", T("引張鉄筋", "Tension bars"), layer.area(width), CM2)
        compression = row.step("As'", T("圧縮鉄筋", "Compression bars"), self.steel.compression_ratio * tension)

        transformed = n * (tension + compression) / width
        root = sqrt(transformed**2 + 2 * n * (tension * depth + compression * cover) / width)
        axis = row.step("xn", T("中立軸の深さ", "Neutral axis"), root - transformed, CM, decimals=3)
        second_moment = width * axis**3 / 3 + n * tension * (depth - axis) ** 2 + n * compression * (axis - cover) ** 2
        inertia = row.step("I", T("断面二次モーメント", "Inertia"), second_moment, CM4)
        return _CrackedSection(width, tension, cover, depth, axis, inertia)

    def _cover(self, row: Row, place: str, layer: Bars) -> Cell:
        """Writes the distance from the face to the bars. The distribution bars lie inside the main bars."""
        chapter = self.chapter
        if place == "distribution":
            label = T("支間部の主鉄筋の径", "Diameter of the main bars in the span")
            main = chapter.quote(self.steel.bars["span"].diameter, "φm", label)
            to_main = chapter.quote(self.steel.cover, "dm'", T("主鉄筋の芯かぶり", "Face to the main bars"))
            distance = to_main + (main + layer.diameter) / 2
            cover = row.step("d'", _COVER, distance, CM)
        else:
            distance = self.steel.cover
            with chapter.working():
                cover = row.step("d'", _COVER, distance, CM)
        if place in ("span", "distribution"):
            no_room = T(
                "{}の上下の鉄筋が床版厚に収まりません",
                "{}: the two layers of bars do not fit in the slab",
                id="{} the_two_layers_of_bars_do_not_fit_in_the_slab",
            )
            chapter.require(2 * distance < self.deck.slab, no_room.format(PLACES[place]))
        return cover

    def _check(self, row: Row, place: str, design_moment: Cell, section: _CrackedSection, limits: _Limits) -> _Checks:
        unit = self.code.units.stress
        axis = section.axis
        moment = row.quote(design_moment, "M", T("設計曲げモーメント", "Design moment"))

        label = T("コンクリートの応力度", "Concrete stress")
        stress = moment * section.width * axis / section.inertia
        in_concrete = row.step("σc", label, stress, unit, decimals=1 if unit.si else 2)
        limit = row.quote(limits.concrete, label=_ALLOWABLE)
        label = of(SLAB, PLACES[place] + T(" コンクリート", ", concrete"))
        concrete = row.check(f"slab_{place}_concrete", label, in_concrete <= limit)

        stress = self.code.concrete.modular_ratio * in_concrete * (section.depth - axis) / axis
        in_bars = row.step("σs", T("鉄筋の応力度", "Bar stress"), stress, unit)
        limit = row.quote(limits.bars, label=_ALLOWABLE)
        label = of(SLAB, PLACES[place] + T(" 鉄筋", ", bars"))
        return _Checks(moment, concrete, row.check(f"slab_{place}_bars", label, in_bars <= limit))

    def _reserves(
        self, moments: dict[str, Action], sections: dict[str, _CrackedSection], checks: dict[str, _Checks]
    ) -> None:
        chapter = self.chapter
        chapter.section(T("活荷重倍率と必要鉄筋量", "Live-load factors and required steel", id="reserves"))
        chapter.guide(
            T(
                "抵抗モーメントから死荷重の分を引いた残りが、活荷重の何倍かを求める。必要鉄筋量の中立軸は作業欄にある。",
                "The factor is what the dead load leaves of the resistance, over the live load. The neutral axis with "
                "the required steel is in the working area.",
            )
        )
        with chapter.table(of(SLAB, FACTOR), _PLACE) as table:
            for place, moment in moments.items():
                self._rate(table.row(PLACES[place], explain=place == "span"), moment, sections[place], checks[place])
        chapter.note(MEANING)
        with chapter.table(of(SLAB, REQUIRED), _PLACE, key_per_row=True) as table:
            for place in moments:
                row = table.row(PLACES[place], explain=place == "span")
                self._required_bars(row, place, sections[place], checks[place])

    def _rate(self, row: Row, moment: Action, section: _CrackedSection, checks: _Checks) -> None:
        unit = self.code.units.slab_moment
        dead = row.step("Md", T("死荷重", "Dead"), moment.dead, unit)
        live = row.quote(moment.live, "ML", T("活荷重", "Live"))

        def rate_material(name: T, symbol: str, check: Check, fibre: Expr) -> None:
            """`fibre` is the distance from the neutral axis, times n for the bars."""
            resistance = (check.limit * section.inertia / (section.width * fibre)).to(unit)
            rate(
                row,
                check,
                linear_factor(resistance, dead, live),
                symbol,
                T("{}の活荷重倍率", "{}: live-load factor").format(name),
            )

        n = self.code.concrete.modular_ratio
        rate_material(T("コンクリート", "Concrete"), "kLc", checks.concrete, section.axis)
        rate_material(T("鉄筋", "Bars"), "kLs", checks.bars, n * (section.depth - section.axis))

    def _required_bars(self, row: Row, place: str, section: _CrackedSection, checks: _Checks) -> None:
        moment = row.quote(checks.moment)
        limit = checks.bars.limit
        shape = DoublyReinforced(section.depth, section.cover, self.steel.compression_ratio)
        modulus = self.code.concrete.modular_ratio * moment / limit
        arm = lever_arm(self.chapter, row, PLACES[place], shape, modulus)
        row.step("As,req", REQUIRED, moment / (limit * arm), BARS_PER_METRE, key=f"slab_{place}_required_bars")
