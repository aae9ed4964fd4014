"""How much of each load on the deck reaches one girder."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.girder.reference.bridge import Bridge
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.rules.vehicles import Interval, Vehicle

_ZERO_ORDINATE = 1e-9


class Catchment(NamedTuple):
    loaded_width: float
    footway_width: float
    superimposed_load: float
    """Per length. It may be negative."""

    wheel_lines: Sequence[float]
    """Of each vehicle that loads the main girders."""


def envelope(catchments: Iterable[Catchment]) -> Catchment:
    """Each quantity's greatest, and no negative dead load."""
    widths, footways, loads, wheel_lines = zip(*catchments, strict=True)
    return Catchment(
        max(widths), max(footways), max(0.0, *loads), [max(each) for each in zip(*wheel_lines, strict=True)]
    )


@dataclass(frozen=True)
class TransverseLine:
    bridge: Bridge
    girder: int
    ordinates: Sequence[float]
    """At the girders."""

    @property
    def whole(self) -> InfluenceLine:
        """The outer panels go on straight until well past the deck's edges."""
        x, y, reach = self.bridge.positions, self.ordinates, self.bridge.deck.width
        panels = reach / self.bridge.spacing
        beyond_left, beyond_right = y[0] + (y[0] - y[1]) * panels, y[-1] + (y[-1] - y[-2]) * panels
        return InfluenceLine([x[0] - reach, *x, x[-1] + reach], [beyond_left, *y, beyond_right])

    @property
    def lobe(self) -> InfluenceLine:
        """The stretch around the girder where the line is above zero, and nothing elsewhere."""
        line, own = self.whole, self.girder + 1
        ends = [index for index, ordinate in enumerate(line.ordinates) if ordinate <= _ZERO_ORDINATE]
        first = max((index for index in ends if index < own), default=0)
        last = min((index for index in ends if index > own), default=len(line.ordinates) - 1)
        clipped = InfluenceLine(line.positions[first : last + 1], line.ordinates[first : last + 1]).positive_part()
        start, stop = int(line.ordinates[first] < 0), len(clipped.positions) - int(line.ordinates[last] < 0)
        return InfluenceLine(clipped.positions[start:stop], clipped.ordinates[start:stop])

    def catchment(self) -> Catchment:
        deck, traffic, lobe = self.bridge.deck, self.bridge.code.traffic, self.lobe
        low, high = max(deck.roadway[0], lobe.positions[0]), min(deck.roadway[1], lobe.positions[-1])
        position = self.bridge.positions[self.girder]
        return Catchment(
            loaded_width=traffic.loaded_width(lobe, (low, high)) if low < high else 0.0,
            footway_width=deck.footway_area(lobe),
            superimposed_load=deck.superimposed_on(self.whole),
            wheel_lines=[_wheel_lines(vehicle, lobe, position, deck.roadway) for vehicle in traffic.main_vehicles],
        )


def lever_line(bridge: Bridge, girder: int) -> TransverseLine:
    return TransverseLine(bridge, girder, [float(k == girder) for k in range(len(bridge.girders))])


def design_line(bridge: Bridge, girder: int) -> TransverseLine:
    if bridge.cross_beam is None or bridge.code.values.inputs["distribution_method"] == "LEVER":
        return lever_line(bridge, girder)
    return TransverseLine(bridge, girder, bridge.sharing.shares[girder].tolist())


def _wheel_lines(vehicle: Vehicle, lobe: InfluenceLine, girder: float, roadway: Interval) -> float:
    """The most of four rows: with a left or a right wheel on the girder, or with a vehicle against either limit."""
    low, high = vehicle.wheel_range(roadway)
    rows = [_row(vehicle, left, roadway) for left in (girder, girder - vehicle.gauge, low, high - vehicle.gauge)]
    shares = [[lobe.effect(vehicle.abreast(1).starting_at(left)) for left in row] for row in rows]
    return max(max(row, default=0.0) if vehicle.is_roller else sum(row) for row in shares)


def _row(vehicle: Vehicle, through: float, roadway: Interval) -> list[float]:
    """The left wheels of the vehicles on the roadway, from an endless row that has one at `through`."""
    low, high = vehicle.wheel_range(roadway)
    reach = ceil((abs(through) + roadway[1]) / vehicle.width)
    lefts = [through + k * vehicle.width for k in range(-reach, reach + 1)]
    return [left for left in lefts if low - LENGTH_TOLERANCE <= left <= high - vehicle.gauge + LENGTH_TOLERANCE]
