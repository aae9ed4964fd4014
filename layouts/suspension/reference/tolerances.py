"""The greatest tolerances of the suspension books.

Where a book's method is approximate, the solver estimates its error, and holds most bridges to far less than these.
But such an estimate grows with the error that it allows. It never goes past its cap, so a book that is further off
fails, whatever the cause.
"""

from typing import NamedTuple

from xlgen_layouts.reference.report import Report


class Tolerance(NamedTuple):
    cap: float
    reason: str

    def allow(self, report: Report, estimate: float, *keys: str) -> None:
        report.tolerate(min(estimate, self.cap), self.reason, *keys)


WIND_SERIES = Tolerance(1e-3, "the book takes twelve terms of Selberg's series")
"""A check's ratio is printed to three decimals, and the series must not move the last of them by more than one."""

RAYLEIGH = Tolerance(1e-2, "the book takes Rayleigh's quotient")
"""It is the accuracy that the page states. A book warns where its shape may be too poor to keep it."""

FIVE_PASSES = Tolerance(5e-5, "the book stops after 5 passes")
"""The page prints about five digits, and more passes must not change them."""

STIFF_GIRDER = Tolerance(2e-7, "the closed forms lose digits in a stiff girder")
"""It is what round-off comes to at the least stiffness parameter that a book accepts."""

SMALL_DIFFERENCE = Tolerance(1e-4, "a small difference of two results")
"""The page prints this difference in per cent, to two decimals."""
