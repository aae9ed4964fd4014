"""The slab from its edge to the second beam, with its bars. x runs from the edge, and y up from the slab's top."""

from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Const,
    Expr,
    Point,
    Series,
    T,
    as_text,
    joined,
    maximum,
    minimum,
    of,
    settled,
    where,
)
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.drawing import Corners, caption, dimension, draw, fitting_scale, height_dimension, with_gaps
from xlgen_layouts.chapters.slab.reinforcement import PLACES, Reinforcement
from xlgen_layouts.chapters.wheel_figures import OUT_OF_SIGHT, wheel_arrow

_ROWS = 9
_LEFT = -0.5
_ROOM = 0.1
"""The curb, or the slab with its haunch, may take this much height on its side of the slab's top."""
_ZERO = Const(0, M)
_DOTS = 4
_WHEEL_TOP = 0.065
_STUB = 0.025


@dataclass(frozen=True)
class SlabSketch:
    chapter: Chapter
    deck: Deck
    widths: DeckWidths
    supports: Supports
    steel: Reinforcement

    def draw(self, cantilever: Cell, wheel_arm: Cell) -> None:
        deck = self.deck
        label = T("床版の図の縮尺", "Scale of the slab's sketch", id="scale_of_the_sketch")
        tallest = maximum(deck.curb_height, 1.4 * (deck.slab + deck.haunch))
        scale = fitting_scale(self.chapter, label, self._end / 0.98, tallest, _ROOM)
        frame = _Frame(scale)
        first = frame.x(self.widths.overhang)
        fixed_edge = frame.x(cantilever)
        series = [
            Series(T("床版", "Slab", id="slab"), frame.points(self._outline())),
            Series(T("固定端", "Fixed edge", id="fixed_edge"), [(fixed_edge, 0.01), (fixed_edge, -0.15)], "chain"),
            *_wheel(frame, cantilever, wheel_arm),
            Series(T("桁", "Beams", id="beams"), with_gaps(self._beam(frame, at) for at in (0, 1)), "bold"),
            *self._bars(frame),
            dimension(cantilever, frame.x(_ZERO), fixed_edge, -0.15),
            dimension(self.supports.spacing, first, first + self.supports.spacing / scale, -0.125),
            height_dimension(deck.slab, 0, -deck.slab / scale, frame.x(self._end) + 0.025),
            caption(T("注記", "Remarks", id="remarks"), [(0.15, -0.17)], [self._remarks]),
        ]
        draw(self.chapter, T("床版の配筋", "Bars of the slab", id="bars_of_the_slab"), series, _ROWS, -0.19)

    @property
    def _remarks(self) -> Expr:
        cover = joined(T("芯かぶり d'=", "Face to bars d'="), as_text(self.steel.cover), "mm")
        haunch = joined(T("  ハンチ hh=", "  Haunch hh="), as_text(self.deck.haunch), "mm (1:3)")
        return joined(
            cover, where(self.deck.haunch > 0, haunch, " "), T("  細線は圧縮鉄筋", "  Thin: compression bars")
        )

    @property
    def _end(self) -> Expr:
        """The slab is cut off a little beyond the second beam."""
        return self._along(1.25) + self.supports.outer_flange / 2

    def _along(self, spans: float) -> Expr:
        return self.widths.overhang + spans * self.supports.spacing

    def _outline(self) -> Corners:
        deck = self.deck
        half = self.supports.outer_flange / 2
        toe = half + 3 * deck.haunch
        soffit = -deck.slab
        seat = -(deck.slab + deck.haunch)
        first = self._along(0)
        second = self._along(1)
        curb = [(deck.curb_width, _ZERO), (deck.curb_width, deck.curb_height), (_ZERO, deck.curb_height)]
        # A haunch that is longer than the overhang is cut off at the edge.
        outer_toe = maximum(first - toe, 0)
        at_toe = soffit - maximum(toe - first, 0) / 3
        on_first = [
            (_ZERO, at_toe),
            (outer_toe, at_toe),
            (first - half, seat),
            (first + half, seat),
            (first + toe, soffit),
        ]
        on_second = [(second - toe, soffit), (second - half, seat), (second + half, seat), (second + toe, soffit)]
        return [(self._end, _ZERO), *curb, *on_first, *on_second, (self._end, soffit)]

    def _beam(self, frame: "_Frame", index: int) -> list[Point]:
        """Only its top is drawn."""
        centre = self._along(index)
        half = self.supports.outer_flange / 2
        seat = -(self.deck.slab + self.deck.haunch)
        (left, y), (middle, _), (right, _) = frame.points(
            [(centre - half, seat), (centre, seat), (centre + half, seat)]
        )
        if self.supports.are_concrete:
            return [(left, y - _STUB), (left, y), (right, y), (right, y - _STUB)]
        return [(left, y), (right, y), (middle, y), (middle, y - _STUB)]

    def _bars(self, frame: "_Frame") -> list[Series]:
        """The tension bars are bold, and the compression bars thin."""
        top = -self.steel.cover
        bottom = self.steel.cover - self.deck.slab
        tension = {
            "cantilever": (self.steel.cover.to(M), self._along(0.2), top),
            "span": (self._along(0), self._along(1), bottom),
            "support": (self._along(0.8), self._end, top),
        }
        layers = with_gaps(frame.points([(self.steel.cover.to(M), y), (self._end, y)]) for y in (top, bottom))
        across = self.steel.bars["distribution"]
        inside = bottom + (self.steel.bars["span"].diameter + across.diameter) / 2
        places = [minimum(self._along(0.63) + (index - 1) * across.spacing, self._end) for index in range(_DOTS)]
        radius = across.diameter / 2
        dots = with_gaps(frame.points([(x, inside - radius), (x, inside + radius)]) for x in places)
        anchors = {
            "cantilever": ((self._along(0.2), top), 0.01),
            "span": ((self._along(0.45), bottom), -0.066),
            "support": ((self._along(1.05), top), 0.034),
            "distribution": ((self._along(0.63), inside), 0.058),
        }
        bold = with_gaps(
            frame.points([(start, y), (end, y)])
            for place, (start, end, y) in tension.items()
            if place in self.steel.bars
        )
        return [
            Series(T("圧縮鉄筋", "Compression bars", id="compression_bars"), layers, "thin"),
            Series(T("引張鉄筋", "Tension bars", id="tension_bars"), bold, "bold"),
            Series(T("配力鉄筋", "Distribution bars", id="distribution_bars"), dots, "bold"),
            *(self._leader(frame, place, *anchors[place]) for place in self.steel.bars),
        ]

    def _leader(self, frame: "_Frame", place: str, anchor: tuple[Expr, Expr], level: float) -> Series:
        bars = self.steel.bars[place]
        ((x, y),) = frame.points([anchor])
        name = T("配力鉄筋", "Distribution") if place == "distribution" else PLACES[place]
        text = joined(name, " φ", as_text(bars.diameter), " @ ", as_text(bars.spacing))
        title = of(PLACES[place], T("引出線", "leader", id="leader"))
        return Series(title, [(x, y), (x, level)], "thin", ["", text], "above" if level > 0 else "below")


def _wheel(frame: "_Frame", cantilever: Cell, arm: Cell) -> list[Series]:
    """Draws the outer wheel and its distance from the fixed edge, if it stands on the cantilever."""
    is_there = settled(arm) > 0
    wheel = where(is_there, frame.x(cantilever - arm), OUT_OF_SIGHT)
    edge = where(is_there, frame.x(cantilever), OUT_OF_SIGHT)
    text = where(is_there, joined(f"{arm.symbol}=", as_text(arm)), " ")
    line: list[Point] = [(wheel, _WHEEL_TOP), ((wheel + edge) / 2, _WHEEL_TOP), (edge, _WHEEL_TOP), (edge, 0)]
    return [
        Series(T("輪荷重", "Wheel", id="wheel"), wheel_arrow(wheel, _WHEEL_TOP)),
        Series(T("作用距離", "Its arm", id="arm"), line, "thin", ["", text, "", ""]),
    ]


@dataclass(frozen=True)
class _Frame:
    scale: Cell

    def x(self, length: Expr) -> Expr:
        return _LEFT + length / self.scale

    def points(self, corners: Corners) -> list[Point]:
        return [(self.x(x), y.to(M) / self.scale) for x, y in corners]
