"""The wheels on the stringers' transverse influence lines: placed in the working area, and shown in a figure."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Series, T, maximum, of, settled, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import caption, dimension
from xlgen_layouts.chapters.floor import BEAMS
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.chapters.wheel_figures import DIMENSION_LEVEL, LoadedLine, Wheel, draw_loaded_lines

_EDGE = 0.52
_GAP = 0.08
"""The lines reach this far from the frame's centre, and stand this far apart."""
_OUTER = BEAMS["outer_stringer"]
_INNER = BEAMS["inner_stringer"]
_LINE = T("{}の影響線", "{}", id="{}")


@dataclass(frozen=True)
class PlacedWheel:
    distance: Cell
    ordinate: Cell
    """It is 0 for a wheel off the line, or of a truck that does not fit on the bridge."""


@dataclass(frozen=True)
class Placing:
    trucks: list[tuple[PlacedWheel, PlacedWheel]]

    @property
    def by_truck(self) -> list[Expr]:
        return [first.ordinate + second.ordinate for first, second in self.trucks]

    @property
    def all_trucks(self) -> Expr:
        return total(*self.by_truck)


def outer_placing(chapter: Chapter, live: LiveLoad, spacing: Cell, roadway_edge: Cell) -> Placing:
    """The trucks stand against the roadway's edge. Distances run outwards from the second stringer."""
    outer_wheels = [roadway_edge - live.clearance - index * live.width for index in range(MOST_TRUCKS)]
    wheels = [(outer, outer - live.gauge) for outer in outer_wheels]
    return _place(chapter, _OUTER, live, wheels, lambda distance: maximum(distance, 0) / spacing)


def inner_placing(chapter: Chapter, live: LiveLoad, spacing: Cell) -> Placing:
    """A wheel of the first truck stands on the stringer, and the other trucks on alternate sides."""
    gauge = live.gauge
    width = live.width
    wheels = [(Const(0, M), gauge), (width - gauge, width), (width, width + gauge), (2 * width - gauge, 2 * width)]
    return _place(chapter, _INNER, live, wheels, lambda distance: maximum(1 - distance / spacing, 0))


def _place(
    chapter: Chapter, beam: T, live: LiveLoad, wheels: Sequence[tuple[Expr, Expr]], ordinate: Callable[[Cell], Expr]
) -> Placing:
    def place(truck: int, wheel: int, at: Expr) -> PlacedWheel:
        name = of(beam, T(f"{truck}台目の車輪{wheel}", f"truck {truck}, wheel {wheel}", id=f"wheel {truck} {wheel}"))
        distance = chapter.work(of(name, T("位置", "position", id="position")), at, M, decimals=3, signed=True)
        on_bridge = where(live.count >= truck, ordinate(distance), 0)
        label = of(name, T("縦距", "ordinate", id="ordinate"))
        return PlacedWheel(distance, chapter.work(label, on_bridge, signed=False, absent_at_zero=True))

    return Placing([(place(truck, 1, a), place(truck, 2, b)) for truck, (a, b) in enumerate(wheels, start=1)])


def draw_placings(
    chapter: Chapter,
    spacing: Cell,
    overhang: Cell,
    deck_edge: Cell,
    roadway_edge: Cell,
    outer: Placing,
    inner: Placing | None,
) -> None:
    """The deck's edge is drawn on the left, where the cross-section has ST1."""
    label = T("影響線の図の縮尺", "Scale of the influence lines", id="scale_of_the_lines")
    length = 1.5 * deck_edge if inner is None else deck_edge + 2 * spacing
    scale = chapter.work(label, length / (2 * _EDGE - _GAP))
    bay = spacing / scale
    highest = deck_edge / spacing
    edge = Const(-_EDGE if inner else -(_EDGE - _GAP / 2) / 1.5)
    second = edge + deck_edge / scale
    first = second - bay
    curb = second - roadway_edge / scale
    on_outer = [_drawn(wheel, second - wheel.distance / scale) for truck in outer.trucks for wheel in truck]
    lengths = [
        dimension(overhang, edge, first, DIMENSION_LEVEL),
        dimension(spacing, first, second, DIMENSION_LEVEL),
        caption(
            T("桁の名称", "names", id="names"), [(x, DIMENSION_LEVEL - 0.022) for x in (second, first)], ["ST2", "ST1"]
        ),
        Series(
            T("車道の外", "beside the roadway", id="curb"), [(curb, 0), (curb, 0.014), (edge, 0.014), (edge, 0)], "thin"
        ),
    ]
    lines = [
        LoadedLine(_LINE.format(_OUTER), [(edge, highest), (second, 0)], highest, [second, first], on_outer, lengths)
    ]
    if inner:
        centre = _EDGE - bay
        on_inner = [
            _drawn(wheel, centre + (-1) ** index * wheel.distance / scale, "-" if index % 2 else "")
            for index, truck in enumerate(inner.trucks)
            for wheel in (truck[::-1] if index % 2 else truck)
        ]
        places = [centre - bay, centre, Const(_EDGE)]
        corners = list(zip(places, (0, 1, 0), strict=True))
        lengths = [dimension(spacing, centre, Const(_EDGE), DIMENSION_LEVEL)]
        lines.append(LoadedLine(_LINE.format(_INNER), corners, highest, places, on_inner, lengths))
    title = T(
        "幅員方向の影響線と輪荷重（位置 x [m]、縦距 η）",
        "Wheels on the transverse lines: position x in m, and ordinate η",
        id="wheels_on_the_stringers",
    )
    draw_loaded_lines(chapter, title, lines)


def _drawn(wheel: PlacedWheel, x: Expr, sign: str = "") -> Wheel:
    return Wheel(x, wheel.distance, wheel.ordinate, is_there=settled(wheel.ordinate) > 0, sign=sign)
