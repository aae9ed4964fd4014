"""What a formula may use when parts of the calculation apply only under a condition.

A cell that does not apply holds a dash. A spreadsheet passes over text in MAX and SUM, and takes a blank input for 0,
so either could lower a ratio unseen. Every formula is therefore read here as it is written.
"""

from collections.abc import Iterable, Iterator

from xlgen.calc.expr import Cell, Conditions, Element, Expr, Gated, Op, OverApplying, Span
from xlgen.errors import LayoutError
from xlgen.text import T, Words, say

NOT_CHECKED = T("対象外", "n/a")
"""What stands in place of the verdict of a check, or of the numbers of a step, that does not apply."""

_TAKE_A_BLANK = frozenset({"COUNT", "COUNTA", "ISBLANK", "ISNUMBER"})


def together(*groups: Conditions) -> Conditions:
    return tuple(dict.fromkeys(condition for group in groups for condition in group))


def follow_from(needed: Conditions, held: Conditions) -> bool:
    return all(condition in held for condition in needed)


def in_words(conditions: Conditions) -> Words:
    words = conditions[0].label
    for condition in conditions[1:]:
        words = T("{}、{}", "{} and {}").format(words, condition.label)
    return words


def given_by(test: Expr) -> Iterator[Cell]:
    """The inputs that cannot be blank when the test is true."""
    if isinstance(test, Op) and test.name == "AND":
        for part in test.args:
            yield from given_by(part)
    elif isinstance(test, Op) and test.name == "NOT":
        yield from _tested_for_blank(test.args[0])


def optional_inputs_used(user: str, formula: Expr, held: Conditions) -> list[tuple[Cell, Conditions]]:
    """The inputs that the formula needs and that may be blank, each with the conditions under which it needs them.

    It raises if the formula, calculated wherever `held` hold, may use a cell that does not apply.
    """
    return list(_Reader(user).read(formula, held, frozenset()))


class _Reader:
    def __init__(self, user: str) -> None:
        self._user = user

    def read(self, part: Expr, held: Conditions, given: frozenset[Cell]) -> Iterator[tuple[Cell, Conditions]]:
        if isinstance(part, Cell):
            self._require_applicable(part, held)
            if part.may_be_blank and part not in given and not any(part in condition.given for condition in held):
                yield part, held
        elif isinstance(part, Span):
            for cell in part.cells:
                yield from self.read(cell, held, given)
        elif isinstance(part, Element) and part.row == part.column == 0:  # an array's cells share one formula
            yield from self.read(part.array, held, given)
        elif isinstance(part, Op):
            for arg, also_held, also_given in _arguments(part):
                yield from self.read(arg, together(held, also_held), given.union(also_given))

    def _require_applicable(self, cell: Cell, held: Conditions) -> None:
        if missing := tuple(condition for condition in cell.conditions if condition not in held):
            raise LayoutError(
                f'{self._user} uses {cell.id}, which applies only if "{say(in_words(missing), "en")}". Write it under '
                "the same only_if, or say what stands in otherwise: value_or(step, 0), or where(condition, step, other)"
            )


def _arguments(op: Op) -> Iterator[tuple[Expr, Conditions, Iterable[Cell]]]:
    """Each argument, with the conditions that hold and the inputs that are given wherever its value counts."""
    if isinstance(op, Gated):
        yield op.args[1], op.conditions, ()
        yield op.args[2], (), ()
    elif op.name == "IF":
        test, then, otherwise = op.args
        yield test, (), ()
        yield then, (), given_by(test)
        yield otherwise, (), _tested_for_blank(test)
    elif isinstance(op, OverApplying):
        yield from ((cell, cell.conditions, ()) for cell in op.cells)
    elif op.name == "MATCH":  # it finds no number in a dash
        yield op.args[0], (), ()
    elif op.name == "INDEX" and (pairs := _beside_a_match(op)):
        yield op.args[1], (), ()
        yield from ((item, searched.conditions, ()) for item, searched in pairs)
    else:
        for arg in op.args:
            yield arg, (), [arg] if op.name in _TAKE_A_BLANK and isinstance(arg, Cell) else ()


def _beside_a_match(index: Op) -> list[tuple[Cell, Cell]]:
    """For an item that is picked by a search: each item, with the cell that is searched in its row."""
    items, position = index.args
    while isinstance(position, Cell) and position.formula is not None:
        position = position.formula
    searched = position.args[1] if isinstance(position, Op) and position.name == "MATCH" else None
    if isinstance(items, Span) and isinstance(searched, Span) and len(items.cells) == len(searched.cells):
        return list(zip(items.cells, searched.cells, strict=True))
    return []


def _tested_for_blank(test: Expr) -> list[Cell]:
    if isinstance(test, Op) and test.name == "ISBLANK":
        return [cell for cell in test.args if isinstance(cell, Cell)]
    return []
