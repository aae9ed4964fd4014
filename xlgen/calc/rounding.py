"""Excel's rounding and number-to-text rules: decimal, on the 15-digit value, ties away from zero."""

import math
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

import numpy as np


@lru_cache(4096)  # a page puts one number into many formulas
def round_half_up(value: float, decimals: float) -> float:
    if not math.isfinite(value):
        return math.nan
    digits = Decimal(f"{value:.15g}")
    if digits.adjusted() + decimals >= 15:
        return float(digits)
    return float(digits.quantize(Decimal(1).scaleb(-int(decimals)), ROUND_HALF_UP)) + 0.0  # no -0.0


def round_each(values: np.ndarray, decimals: float) -> np.ndarray:
    """The same for an array. Only what lies within the 15th digit of a tie needs decimal arithmetic."""
    with np.errstate(all="ignore"):
        scaled = np.abs(values) * 10.0**decimals
        rounded = np.where(
            np.isfinite(values), np.copysign(np.floor(scaled + 0.5), values) / 10.0**decimals + 0.0, np.nan
        )
        doubtful = np.abs(scaled % 1 - 0.5) <= 1e-14 * scaled
    rounded[doubtful] = [round_half_up(value, decimals) for value in values[doubtful].tolist()]
    return rounded


def general(value: float) -> str:
    """A number as the & operator writes it."""
    if value and 1e-9 <= abs(value) < 1e15:
        return format(Decimal(f"{value:.15g}"), "f")
    return f"{value + 0.0:.15G}"


@lru_cache(4096)
def formatted(value: float, pattern: str) -> str:
    """TEXT, for the patterns of `as_text`."""
    decimals = pattern.partition(".")[2].partition("E")[0].count("0")
    if "E" in pattern:
        exponent = Decimal(f"{value:.15g}").adjusted()
        return f"{round_half_up(value, decimals - exponent):.{decimals}E}"
    return f"{round_half_up(value, decimals):.{decimals}f}"
