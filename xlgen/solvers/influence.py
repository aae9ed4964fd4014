"""Piecewise-linear influence lines and the worst positions of loads on them."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import cut, greatest_of_parabolas


@dataclass(frozen=True)
class InfluenceLine:
    """Straight between its points, whose positions ascend, and zero beyond the first and the last."""

    positions: Sequence[float]
    ordinates: Sequence[float]

    def __neg__(self) -> "InfluenceLine":
        return InfluenceLine(self.positions, [-ordinate for ordinate in self.ordinates])

    def at(self, position: float) -> float:
        """In plain Python, since a search calls it thousands of times and numpy is slow on single numbers."""
        after = bisect_right(self.positions, position)
        if not 0 < after < len(self.positions):
            return self.ordinates[-1] if position == self.positions[-1] else 0.0
        x0, x1 = self.positions[after - 1], self.positions[after]
        y0, y1 = self.ordinates[after - 1], self.ordinates[after]
        return y0 + (y1 - y0) * (position - x0) / (x1 - x0)

    def peak_position(self) -> float:
        """Of the greatest ordinate."""
        return self.positions[int(np.argmax(self.ordinates))]

    def effect(self, loads: Iterable[PointLoad]) -> float:
        return sum(force * self.at(position) for position, force in loads)

    def area(self, start: float, end: float) -> float:
        """The effect of a unit load spread from `start` to `end`."""
        return integrate(self.at, cut(start, end, self.positions))

    def total_area(self) -> float:
        return float(np.trapezoid(self.ordinates, self.positions))

    def positive_part(self) -> "InfluenceLine":
        """The line with zero in place of every negative ordinate."""
        points = list(zip(self.positions, self.ordinates, strict=True))
        clipped = [(points[0][0], max(points[0][1], 0.0))]
        for (x0, y0), (x1, y1) in pairwise(points):
            if y0 * y1 < 0:
                clipped.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0.0))
            clipped.append((x1, max(y1, 0.0)))
        return InfluenceLine([x for x, _ in clipped], [y for _, y in clipped])

    def greatest_effect(self, train: LoadTrain, within: tuple[float, float] | None = None) -> float:
        """The most that a train gives, facing either way: anywhere, or with all its loads `within` two positions."""
        return max(self.effect(loads) for way in (train, train.turned()) for loads in self._placings(way, within))

    def greatest_area(self, length: float, within: tuple[float, float]) -> float:
        """The most that a unit patch gives `within` two positions; one that is too long is cut to fit."""
        low, high = within
        length = min(length, high - low)
        breaks = [position - shift for position in self.positions for shift in (0.0, length)]
        return greatest_of_parabolas(lambda start: self.area(start, start + length), cut(low, high - length, breaks))

    def _placings(self, train: LoadTrain, within: tuple[float, float] | None) -> list[list[PointLoad]]:
        """The effect is linear in the train's position until a load meets a kink or a bound."""
        on_kinks = [train.with_load_at(index, x) for index in range(len(train.loads)) for x in self.positions]
        if within is None:
            return on_kinks
        low, high = within
        inside = [loads for loads in on_kinks if all(low <= load.position <= high for load in loads)]
        return inside + [train.starting_at(start) for start in train.start_range(within)]
