"""Collects a reference's answers, and turns them from SI into the book's units."""

from collections.abc import Sequence

import numpy as np

from xlgen.solution import Solution
from xlgen.solvers.arrays import Array


class Report:
    def __init__(self) -> None:
        self.solution = Solution()

    def result(
        self, key: str, value: float | Sequence[float] | Sequence[Sequence[float]] | Array, unit: float = 1.0
    ) -> None:
        self.solution.results[key] = (np.asarray(value, dtype=float) / unit).tolist()

    def text(self, key: str, value: str) -> None:
        self.solution.results[key] = value

    def check(self, key: str, demand: float, limit: float, unit: float = 1.0) -> None:
        self.solution.checks[key] = (float(demand / unit), float(limit / unit))
