"""Point loads, and rigid groups of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class PointLoad(NamedTuple):
    position: float
    force: float


@dataclass(frozen=True)
class LoadTrain:
    """Point loads that move together. Their positions count only relative to one another."""

    loads: Sequence[PointLoad]

    @property
    def length(self) -> float:
        return max(load.position for load in self.loads) - self._first

    @property
    def offsets(self) -> list[float]:
        """Each load's distance from the leftmost."""
        return [load.position - self._first for load in self.loads]

    @property
    def _first(self) -> float:
        return min(load.position for load in self.loads)

    def turned(self) -> "LoadTrain":
        return LoadTrain([PointLoad(-position, force) for position, force in self.loads])

    def starting_at(self, start: float) -> list[PointLoad]:
        """The loads with the leftmost at `start`."""
        return [PointLoad(start + offset, load.force) for offset, load in zip(self.offsets, self.loads, strict=True)]

    def centred_on(self, centre: float) -> list[PointLoad]:
        return self.starting_at(centre - self.length / 2)

    def with_load_at(self, index: int, position: float) -> list[PointLoad]:
        """The loads with one of them exactly at `position`, so that rounding cannot push it off a support."""
        anchor = self.loads[index].position
        return [PointLoad(position + (load.position - anchor), load.force) for load in self.loads]

    def start_range(self, within: tuple[float, float]) -> tuple[float, float]:
        """Where the leftmost load may stand if all stay `within`. A train too long to move stands at the left."""
        low, high = within
        return low, max(low, high - self.length)
