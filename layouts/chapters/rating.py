"""Design forces under dead and live load, and the multiple of the live load at which a check fails.

A force grows in proportion to the live load, so the multiple is the capacity that the dead load leaves, over the
live-load force. Both forces are design values, with the edition's load factors.
"""

from dataclasses import dataclass

from xlgen.calc import BLANK, Cell, Check, Expr, Operand, Steps, T, Words, maximum, settled, where
from xlgen_layouts.codes.combinations import Combination

FACTOR = T("活荷重倍率", "Live-load factor", id="live_load_factor")
FACTOR_MEANING = T(
    "活荷重倍率は、照査を満たす限度まですべての活荷重（衝撃を含む）に掛けられる倍率である。"
    "活荷重によらない照査は空欄、活荷重なしで満たさない照査は 0 とする。",
    "A live-load factor is the multiple of all the live load, with impact, at which a check reaches its "
    "limit. It is blank where live load plays no part, and 0 where the check fails without it.",
)


@dataclass(frozen=True)
class Action:
    """A design moment or force, and its two parts. Each has its load factor, and the live part includes impact."""

    dead: Operand
    live: Cell
    whole: Cell


def combined(
    steps: Steps, combination: Combination, symbol: str, label: Words, dead: Cell, live: Cell, key: str | None = None
) -> Action:
    """Writes the design value of an effect from its unfactored parts."""
    dead = combination.design_part(steps, "dead", dead)
    live = combination.design_part(steps, "live", live)
    return Action(dead, live, steps.step(symbol, label, dead + live, key=key))


def noticeable(force: Cell) -> Expr:
    """A force that is zero on paper must not take the sign of its rounding noise."""
    return settled(force, 6)


def under_live_load(live: Cell, factor: Expr) -> Expr:
    """Leaves the factor blank where live load plays no part."""
    return where(noticeable(live) > 0, factor, BLANK)


def rate(steps: Steps, check: Check, factor: Expr, symbol: str = "kL", label: T = FACTOR) -> None:
    """Writes the check's live-load factor, and hands it to the summary."""
    check.live_load_factor = steps.step(symbol, label, factor, decimals=3, signed=False)


def linear_factor(capacity: Expr, dead: Operand, live: Cell) -> Expr:
    """Returns the live-load factor of an effect that is dead plus live. `dead` is a plain 0 if there is none."""
    factor = maximum((capacity - dead) / live, 0) if isinstance(dead, Expr) else capacity / live
    return under_live_load(live, factor)
