"""Collects a reference's answers, and turns them from SI into the book's units."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from xlgen.solution import Solution
from xlgen.solvers.arrays import Array
from xlgen.solvers.search import threshold
from xlgen_layouts.reference.round_off import NEGLIGIBLE
from xlgen_layouts.reference.units import MM

_USUAL_TOLERANCE = 1e-9


class Effect(NamedTuple):
    """A moment, a force or a deflection, in its two parts."""

    dead: float
    live: float

    @property
    def total(self) -> float:
        return self.dead + self.live

    def at(self, multiple: float) -> float:
        """Returns the total with a multiple of the live load."""
        return self.dead + multiple * self.live

    def scaled(self, factor: float) -> "Effect":
        return Effect(factor * self.dead, factor * self.live)


class Report:
    def __init__(self) -> None:
        self.solution = Solution()

    def result(
        self, key: str, value: float | Sequence[float] | Sequence[Sequence[float]] | Array, unit: float = 1.0
    ) -> None:
        self.solution.results[key] = (np.asarray(value, dtype=float) / unit).tolist()

    def tolerate(self, relative: float, reason: str, *keys: str) -> None:
        """Of several tolerances on one key the widest holds."""
        for key in keys:
            if relative > self.solution.tolerances.get(key, (_USUAL_TOLERANCE, ""))[0]:
                self.solution.tolerances[key] = (float(relative), reason)

    def line(self, key: str, value: Sequence[float] | Sequence[Array] | Array, unit: float = 1.0) -> None:
        """Reports a result from a mesh, whose round-off goes with its greatest item."""
        self.result(key, np.asarray(value), unit)
        self.solution.held_to_peak.add(key)

    def text(self, key: str, value: str) -> None:
        self.solution.results[key] = value

    @contextmanager
    def deck(self) -> Iterator[None]:
        """The checks that are reported within it are the deck slab's."""
        earlier = set(self.solution.checks)
        yield
        self.solution.deck_checks |= self.solution.checks.keys() - earlier

    def check(self, key: str, demand: float, limit: float, unit: float = 1.0) -> None:
        self.solution.checks[key] = (float(demand / unit), float(limit / unit))

    def live_check(
        self, key: str, demand: Callable[[float], float], limit: float, unit: float = 1.0, *, live_part: float
    ) -> None:
        """Reports a check whose demand is a function of the multiple of the live load, and its live-load factor."""
        self.check(key, demand(1.0), limit, unit)
        self.live_load_factor(key, lambda multiple: demand(multiple) > limit, live_part)

    def proportional_check(
        self, key: str, effect: Effect, effect_unit: float, *, per_effect: float, limit: float, unit: float
    ) -> None:
        """Reports a live check whose demand is `per_effect` times an effect."""
        self.live_check(key, effect.scaled(per_effect).at, limit, unit, live_part=effect.live / effect_unit)

    def deflection_check(self, key: str, deflection: float, limit: float) -> None:
        """Reports a deflection under the live load alone, in mm."""
        self.live_check(key, lambda multiple: multiple * deflection, limit, MM, live_part=deflection / MM)

    def live_load_factor(self, key: str, fails: Callable[[float], bool], live_part: float) -> None:
        """None is reported if no multiple fails, or if `live_part`, in the book's unit, is mere round-off."""
        if live_part < NEGLIGIBLE:
            return
        factor = threshold(fails)
        if factor is not None:
            self.solution.live_load_factors[key] = factor
