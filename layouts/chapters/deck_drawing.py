"""The deck and the beams under it, in cross-section. Levels count from the top of the slab."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Point, Series, T, as_text, joined, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports, Surface
from xlgen_layouts.chapters.drawing import (
    Corners,
    caption,
    dimension,
    draw,
    height_dimension,
    height_of,
    symmetric_outline,
)
from xlgen_layouts.chapters.sections import Outline

_ROWS = 12
_ABOVE = 0.115
_BELOW = 0.11
"""The heights that the dimension lines take."""
_TICK = 0.008
_ZERO = Const(0, M)


@dataclass(frozen=True)
class DeckDrawing:
    deck: Deck
    widths: DeckWidths
    supports: Supports
    most: int
    """At most this many beams may carry the slab."""
    outline: Outline
    """This is the outer beam's."""
    cross_depth: Cell

    @property
    def beam_top(self) -> Expr:
        return -(self.deck.slab + self.deck.haunch).to(M)

    @property
    def beam_centre(self) -> Expr:
        return self.beam_top - self.cross_depth / 2

    def figure(self, chapter: Chapter, title: T, beam_span: Expr, mark: str = "G") -> None:
        """The beams are numbered after `mark`. A `beam_span` that is a step gets a dimension line."""
        depth = self.deck.curb_height - self.beam_top + maximum(self.cross_depth, self.outline.depth)
        room = round(height_of(_ROWS) - _ABOVE - _BELOW, 3)
        scale = chapter.work(
            T("断面の図の縮尺", "Scale of the deck drawing", id="scale_of_the_deck_drawing"),
            maximum(beam_span, self.widths.whole, depth / room),
        )
        lift = chapter.work(
            T("床版上面の高さ", "Level of the slab", id="level_of_the_slab"),
            -self.deck.curb_height / scale,
            signed=True,
        )
        underside = chapter.work(T("図の下端", "Underside in the drawing", id="underside"), -depth / scale, signed=True)
        series = [
            *self.series(scale, beam_span, lift),
            *self._widths_above(scale),
            self._layers(),
            *self._heights(scale, beam_span, lift),
            self._marks(scale, mark, underside),
            *self._spacings(chapter, scale, underside - 0.06),
        ]
        if isinstance(beam_span, Cell):
            series.append(dimension(beam_span, -beam_span / 2 / scale, beam_span / 2 / scale, underside - 0.098))
        draw(chapter, title, series, _ROWS, -room - _BELOW)

    def _widths_above(self, scale: Cell) -> list[Series]:
        """The curb's width is written on the left and the footway's on the right, where neither crowds the other."""
        deck = self.deck
        road = deck.roadway / 2 / scale
        curb = (deck.roadway / 2 + deck.footway) / scale
        edge = self.widths.whole / 2 / scale
        # The curb is narrower than its text, which therefore stands clear of the ticks.
        above_curb = [(-(edge + curb) / 2, 0.04 + _TICK / 2)]
        footway = [(-edge, None), (-curb, None), (-road, None), ((road + curb) / 2, _stated_if_present(deck.footway))]
        return [
            dimension(self.widths.whole, -edge, edge, 0.078),
            dimension(deck.roadway, -road, road, 0.04),
            Series(T("地覆幅", "Curb width", id="curb"), above_curb, "none", [_stated_if_present(deck.curb_width)]),
            _chain(T("歩道の寸法", "Footway's dimension", id="footway"), [*footway, (curb, None), (edge, None)], 0.04),
        ]

    def _layers(self) -> Series:
        """The curb and the layers are too low for dimension lines, so a line of text gives their heights."""
        deck = self.deck
        text = joined(
            _stated_if_present(deck.curb_height, T("地覆 ", "Curb ")),
            _stated_if_present(deck.pavement, T("  舗装 ", "  Pavement ")),
            _stated_if_present(deck.slab, T("  床版 ", "  Slab ")),
            _stated_if_present(deck.haunch, T("  ハンチ ", "  Haunch ")),
        )
        return caption(T("厚さ", "Thicknesses", id="thicknesses"), [(0, 0.018)], [text])

    def _heights(self, scale: Cell, beam_span: Expr, lift: Cell) -> list[Series]:
        top = lift + self.beam_top / scale
        bottom = top - self.outline.depth / scale
        outside = maximum(beam_span, self.widths.whole) / 2 / scale + 0.012
        extension: list[Point] = [(-outside, bottom), (self._position(0) / scale, bottom)]
        cross = height_dimension(self.cross_depth, top, top - self.cross_depth / scale, outside, symbol="cross")
        # Its symbol may be the beam's too, so a name stands in for it.
        number = joined(T("横桁 ", "Cross beam "), as_text(self.cross_depth), self.cross_depth.unit.symbol or "")
        return [
            Series(T("寸法補助線", "Extension line", id="extension"), extension, "dot"),
            height_dimension(self.outline.depth, top, bottom, -outside, -1),
            replace(cross, labels=[number if label else "" for label in cross.labels], measure=None),
        ]

    def _marks(self, scale: Cell, mark: str, level: Cell) -> Series:
        points = [(self._position(index) / scale, level) for index in range(self.most)]
        labels = [where(self.supports.count >= number, f"{mark}{number}", " ") for number in range(1, self.most + 1)]
        return Series(T("桁の名称", "Names of the beams", id="names"), points, "none", labels, "below")

    def _spacings(self, chapter: Chapter, scale: Cell, level: Expr) -> list[Series]:
        supports = self.supports
        label = T("外桁の中心間隔", "Between the outer beams", id="between_the_outer_beams")
        length = chapter.work(label, (supports.count - 1) * supports.spacing)
        edge = self.widths.whole / 2 / scale
        first = self._position(0) / scale
        text = joined(supports.count - 1, "@", as_text(supports.spacing), "=", as_text(length))
        ticks = [(self._position(index) / scale, None) for index in range(self.most)]
        places = [*ticks, (Const(0), text), (edge, None)]
        return [
            dimension(self.widths.overhang, -edge, first, level),
            _chain(T("桁の間隔", "Spacing of the beams", id="spacing"), places, level),
        ]

    def series(self, scale: Cell, beam_span: Expr, lift: Cell) -> list[Series]:
        """Draws the deck and its beams. `lift` is the level of the slab's top in the frame."""

        def scaled(corners: Corners) -> list[Point]:
            return [(x / scale, y.to(M) / scale + lift) for x, y in corners]

        deck = self.deck
        road = deck.roadway / 2
        slab = symmetric_outline([*right_curb(deck, self.widths.whole), (self.widths.whole / 2, -deck.slab)])
        beams = [
            Series(T(f"桁{index + 1}", f"Beam {index + 1}", id=f"beam {index + 1}"), scaled(self._beam(index)))
            for index in range(self.most)
        ]
        return [
            Series(T("床版", "Slab", id="slab"), scaled(slab)),
            Series(
                T("舗装", "Pavement", id="pavement"), scaled([(-road, deck.pavement), (road, deck.pavement)]), "thin"
            ),
            Series(T("横桁", "Floor beam", id="floor_beam"), scaled(self._floor_beam(beam_span)), "thin"),
            *beams,
        ]

    def _floor_beam(self, span: Expr) -> Corners:
        half = span / 2
        top = self.beam_top
        bottom = top - self.cross_depth
        return [(-half, top), (half, top), (half, bottom), (-half, bottom), (-half, top)]

    def _position(self, index: int) -> Expr:
        """Beams beyond the count fall on the last one."""
        supports = self.supports
        return (minimum(index + 1, supports.count) - (supports.count + 1) / 2) * supports.spacing

    def _beam(self, index: int) -> list[tuple[Expr, Expr]]:
        """All are drawn with the outer one's plates, under a haunch."""
        x = self._position(index)
        half = self.outline.width / 2
        soffit = -self.deck.slab
        top = self.beam_top
        bottom = top - self.outline.depth
        toe = half + 3 * self.deck.haunch
        haunch = [(x - toe, soffit), (x - half, top), (x + half, top), (x + toe, soffit), (x + half, top)]
        return [*haunch, (x, top), (x, bottom), (x - half, bottom), (x + half, bottom)]


def _stated_if_present(length: Cell, name: T | str = "") -> Expr:
    unit = "" if length.unit is M else length.unit.symbol or ""
    return where(length > 0, joined(name, f"{length.symbol}=", as_text(length), unit), " ")


def _chain(name: T, places: Sequence[tuple[Expr, Expr | None]], level: Operand) -> Series:
    """Draws a dimension line through these places. Each has a text, or else a tick."""
    points: list[Point] = []
    labels: list[str | Expr] = []
    for x, text in places:
        tick: list[Point] = [] if text is not None else [(x, level + _TICK), (x, level - _TICK), (x, level)]
        points += [(x, level), *tick]
        labels += ["" if text is None else text, *("" for _ in tick)]
    return Series(name, points, "thin", labels)


def right_curb(deck: Surface, whole: Cell) -> list[tuple[Expr, Expr]]:
    """The line runs from the edge of the roadway, over the footway and the curb, to the top of the deck's edge."""
    road = deck.roadway / 2
    curb = road + deck.footway
    fill = where(deck.footway > 0, deck.footway_fill, 0)
    return [(road, _ZERO), (road, fill), (curb, fill), (curb, deck.curb_height), (whole / 2, deck.curb_height)]
