"""The deck and the beams under it, in cross-section. Levels count from the top of the slab."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports, Surface
from xlgen_layouts.chapters.drawing import Corners, dimension, draw, height_of, symmetric_outline
from xlgen_layouts.chapters.sections import Outline

_ROWS = 10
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

    def figure(self, chapter: Chapter, title: T, beam_span: Expr) -> None:
        depth = self.deck.curb_height - self.beam_top + maximum(self.cross_depth, self.outline.depth)
        room = height_of(_ROWS) - 0.13
        scale = chapter.work(
            T("断面の図の縮尺", "Scale of the deck drawing", id="scale_of_the_deck_drawing"),
            maximum(beam_span, self.widths.whole, depth / room),
        )
        lift = chapter.work(
            T("床版上面の高さ", "Level of the slab", id="level_of_the_slab"),
            -self.deck.curb_height / scale,
            signed=True,
        )
        road = self.deck.roadway / 2 / scale
        edge = self.widths.whole / 2 / scale
        first = -(self.supports.count - 1) * self.supports.spacing / 2 / scale
        second = first + self.supports.spacing / scale
        below = -depth / scale - 0.045
        series = [
            *self.series(scale, beam_span, lift),
            dimension(self.deck.roadway, -road, road, 0.02),
            dimension(self.widths.overhang, -edge, first, below),
            dimension(self.supports.spacing, first, second, below),
        ]
        draw(chapter, title, series, _ROWS, -room - 0.065)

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

    def _beam(self, index: int) -> list[tuple[Expr, Expr]]:
        """Beams beyond the count fall on the last one. All are drawn with the outer one's plates."""
        supports = self.supports
        x = (minimum(index + 1, supports.count) - (supports.count + 1) / 2) * supports.spacing
        half = self.outline.width / 2
        top = self.beam_top
        bottom = top - self.outline.depth
        return [(x - half, top), (x + half, top), (x, top), (x, bottom), (x - half, bottom), (x + half, bottom)]


def right_curb(deck: Surface, whole: Cell) -> list[tuple[Expr, Expr]]:
    """The line runs from the edge of the roadway, over the footway and the curb, to the top of the deck's edge."""
    road = deck.roadway / 2
    curb = road + deck.footway
    fill = where(deck.footway > 0, deck.footway_fill, 0)
    return [(road, _ZERO), (road, fill), (curb, fill), (curb, deck.curb_height), (whole / 2, deck.curb_height)]
