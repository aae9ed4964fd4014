"""How much of each load on the deck reaches one girder. Positions run from the centre line."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import NamedTuple

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.deck import Deck
from xlgen_layouts.reference.main_load import MainLoad
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.rules.vehicles import Vehicle

_ZERO_ORDINATE = 1e-9
_MOST_ABREAST = 4


class Catchment(NamedTuple):
    loaded_width: float
    footway_width: float
    superimposed_load: float
    """The load per length, which may be negative."""

    wheel_lines: Sequence[float]
    """There is one number for each vehicle that loads the main girders."""

    def live_load(self, traffic: Traffic, span: float) -> MainLoad:
        roadway = traffic.roadway_load(span, self.loaded_width, self.wheel_lines)
        return MainLoad(roadway, traffic.main_footway_pressure(span) * self.footway_width)


def greatest(catchments: Iterable[Catchment]) -> Catchment:
    """Returns the greatest of each quantity by itself."""
    widths, footways, loads, wheel_lines = zip(*catchments, strict=True)
    return Catchment(max(widths), max(footways), max(loads), [max(each) for each in zip(*wheel_lines, strict=True)])


def envelope(catchments: Iterable[Catchment]) -> Catchment:
    """Returns each quantity's greatest, but no negative dead load."""
    worst = greatest(catchments)
    return worst._replace(superimposed_load=max(0.0, worst.superimposed_load))


@dataclass(frozen=True)
class TransverseLine:
    deck: Deck
    traffic: Traffic
    nodes: Sequence[float]
    """The nodes are equally spaced."""

    ordinates: Sequence[float]
    girder: float
    """The position of the girder."""

    is_deck_edge: bool = False
    """The line rises all the way to the left edge, so only the row against the left limit counts."""

    loaded_all_over: bool = False

    @cached_property
    def whole(self) -> InfluenceLine:
        """The outer panels go on straight until well past the deck's edges."""
        nodes = self.nodes
        ordinates = self.ordinates
        reach = self.deck.width
        panels = reach / (nodes[1] - nodes[0])
        beyond_left = ordinates[0] + (ordinates[0] - ordinates[1]) * panels
        beyond_right = ordinates[-1] + (ordinates[-1] - ordinates[-2]) * panels
        return InfluenceLine([nodes[0] - reach, *nodes, nodes[-1] + reach], [beyond_left, *ordinates, beyond_right])

    @cached_property
    def lobe(self) -> InfluenceLine:
        """The stretch around the node nearest the girder where the line is above zero, and nothing elsewhere."""
        if self.loaded_all_over:
            return self.whole
        line = self.whole
        nearest_node = min(range(len(self.nodes)), key=lambda node: abs(self.nodes[node] - self.girder))
        own = nearest_node + 1  # the whole line has one more point at each end
        ends = [index for index, ordinate in enumerate(line.ordinates) if ordinate <= _ZERO_ORDINATE]
        first = max((index for index in ends if index < own), default=0)
        last = min((index for index in ends if index > own), default=len(line.ordinates) - 1)
        clipped = InfluenceLine(line.positions[first : last + 1], line.ordinates[first : last + 1]).positive_part()
        # An end that was negative lies beyond the zero, and is no part of the lobe.
        start = 1 if line.ordinates[first] < 0 else 0
        stop = -1 if line.ordinates[last] < 0 else None
        return InfluenceLine(clipped.positions[start:stop], clipped.ordinates[start:stop])

    def catchment(self, vehicles: Sequence[Vehicle] | None = None) -> Catchment:
        """`vehicles` are those of a steel girder, unless given."""
        deck = self.deck
        traffic = self.traffic
        lobe = self.lobe
        low = max(deck.roadway[0], lobe.positions[0])
        high = min(deck.roadway[1], lobe.positions[-1])
        return Catchment(
            loaded_width=traffic.loaded_width(lobe, (low, high)) if low < high else 0.0,
            footway_width=deck.footway_area(lobe),
            superimposed_load=deck.superimposed_on(self.whole),
            wheel_lines=[self._wheel_lines(each) for each in (traffic.main_vehicles if vehicles is None else vehicles)],
        )

    def rows(self, vehicle: Vehicle) -> list[list[float]]:
        """Returns the left wheels of rows against the left limit, with a wheel on the girder, and against the right."""
        low, high = vehicle.wheel_range(self.deck.roadway)
        anchors = [low] if self.is_deck_edge else [low, self.girder, self.girder - vehicle.gauge, high - vehicle.gauge]
        return [_row(vehicle, left, low - LENGTH_TOLERANCE) for left in anchors]

    def under(self, vehicle: Vehicle, left: float) -> float:
        """A vehicle that is off the roadway has no effect."""
        fits = left + vehicle.gauge <= vehicle.wheel_range(self.deck.roadway)[1] + LENGTH_TOLERANCE
        return self.lobe.effect(vehicle.abreast(1).starting_at(left)) if fits else 0.0

    def _wheel_lines(self, vehicle: Vehicle) -> float:
        shares = [[self.under(vehicle, left) for left in row] for row in self.rows(vehicle)]
        return max(max(row) if vehicle.is_roller else self.traffic.row_share(row) for row in shares)


def lever_rule(deck: Deck, traffic: Traffic, girders: Sequence[float], index: int) -> TransverseLine:
    ordinates = [float(k == index) for k in range(len(girders))]
    return TransverseLine(deck, traffic, girders, ordinates, girders[index], is_deck_edge=index == 0)


def _row(vehicle: Vehicle, through: float, low: float) -> list[float]:
    """Returns the first left wheels from `low` on, of an endless row that has one at `through`."""
    reach = ceil(abs(through - low) / vehicle.width) + _MOST_ABREAST
    lefts = [through + k * vehicle.width for k in range(-reach, reach + 1)]
    return [left for left in lefts if left >= low][:_MOST_ABREAST]
