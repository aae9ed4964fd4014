"""The lines under the verdict that name the forces which may lie outside the standard of `verify --fine`."""

from collections.abc import Sequence

from xlgen.calc.expr import Expr
from xlgen.calc.functions import any_of, joined, where
from xlgen.finer import NAMED, WARNING_CLOSES, WARNING_OPENS, Miss
from xlgen.text import T


def caution(miss: Miss, forces: Sequence[tuple[T, Expr]]) -> Expr:
    """A line for `doc.advice`, which is blank while no condition holds.

    Each force comes with the name that the finer model gives it, and the condition under which it may be off.
    """
    names = (where(condition, NAMED.format(name), "") for name, condition in forces)
    line = joined(WARNING_OPENS[miss], *names, WARNING_CLOSES)
    return where(any_of(*(condition for _, condition in forces)), line, "")
