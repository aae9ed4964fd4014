"""The check of a member's plates against local buckling, by their width over their thickness.

Each kind of plate has its own limit, which is a code rule. The check's demand is the greatest share of a limit that a
plate uses, and the page words it by that plate's own ratio.
"""

from collections.abc import Sequence
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Check, Expr, Steps, T, maximum, of, settled, where
from xlgen.calc.expr import NOT_APPLICABLE
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code

PLATES = T("幅厚比", "plates", id="plates")
SHARE = T("幅厚比と上限の比", "Share of the limit")
GOVERNING_PLATE = T(
    "幅厚比は、上限に対する比が最も大きい板の値 b/t で照査する。",
    "b/t is the ratio of the plate that comes nearest to its limit.",
)
_RATIO = T("幅厚比", "Plate ratio")
_LIMIT = T("幅厚比の上限", "Its limit", id="its_limit")


class Plate(NamedTuple):
    ratio: Cell
    limit: Cell

    @property
    def share(self) -> Expr:
        return self.ratio / self.limit


def plates_in_compression(
    chapter: Chapter, steps: Steps, code: Code, section: MemberSection, keyed: bool = False
) -> list[Plate]:
    """Writes the ratios of the outstand and of the internal plate, and their limits."""

    def key(name: str) -> str | None:
        return f"plate_{name}" if keyed else None

    with chapter.working():
        outstand = steps.step("(b/t)f", section.outstand.label, section.outstand, key=key("outstand_ratio"))
    shown = steps.quote(section.printed_outstand)
    outstand_limit = plate_limit(steps, shown, code.steel.outstand_limit(section.steel), key("outstand_limit"))
    held = steps.step(section.held.symbol, section.held.label, section.held, key=key("held_ratio"))
    held_limit = plate_limit(steps, held, code.steel.held_limit(section.steel), key("held_limit"))
    return [Plate(outstand, outstand_limit), Plate(held, held_limit)]


def plate_limit(steps: Steps, ratio: Cell, limit: Expr, key: str | None = None) -> Cell:
    return steps.step(f"{ratio.symbol}a", T("{}の上限", "{}: limit").format(ratio.label), limit, decimals=1, key=key)


def greatest_share(plates: Sequence[Plate]) -> Expr:
    return maximum(*(plate.share for plate in plates))


def check_plates(
    chapter: Chapter,
    steps: Steps,
    key: str,
    label: T,
    plates: Sequence[Plate],
    only_while: Expr | None = None,
    printed_label: T | None = None,
) -> Check:
    """While the test `only_while` is false the limits do not bind: the demand is 0, and the page shows dashes."""
    greatest = greatest_share(plates)
    *others, last = plates
    ratio: Expr = last.ratio
    limit: Expr = last.limit
    for plate in others:
        governs = settled(plate.share) >= settled(greatest)
        ratio = where(governs, plate.ratio, ratio)
        limit = where(governs, plate.limit, limit)
    if only_while is not None:
        greatest = where(only_while, greatest, 0)
        ratio = where(only_while, ratio, NOT_APPLICABLE)
        limit = where(only_while, limit, NOT_APPLICABLE)

    with chapter.working():
        demand = steps.step("uR", SHARE, greatest)
    governing = steps.step("b/t", _RATIO, chapter.work(of(label, "b/t"), ratio, decimals=2), decimals=2)
    allowed = steps.step("(b/t)a", _LIMIT, chapter.work(of(label, _LIMIT), limit, decimals=1), decimals=1)
    check = steps.check(key, label, demand <= 1)
    check.show_as(governing, at_most=allowed, label=printed_label or label)
    return check
