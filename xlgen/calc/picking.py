"""In a live book, the formula and the values of whichever of several rows governs."""

from collections.abc import Sequence
from copy import copy

from xlgen.calc.expr import Cell, Chosen, Condition, Conditions, Const, Expr, Gated, Op, Picked, Span, all_hold, gated
from xlgen.calc.functions import BLANK, is_blank, position_of, where
from xlgen.calc.helpers import Helpers
from xlgen.text import T, Words

_RANK, _GOVERNING = T("行の順位を決める値", "Rank of a row"), T("決定する行", "Governing row")


class Pick:
    def __init__(self, helpers: Helpers, id: str, ranks: Sequence[Expr]) -> None:
        self._helpers, self._id = helpers, id
        self._picked: dict[tuple[Cell, ...], Cell] = {}
        self._texts: dict[tuple[Words, ...], Cell] = {}
        cells = [helpers.add(f"{id}:rank{number}", _RANK, rank, 3) for number, rank in enumerate(ranks, start=1)]
        position = position_of(Op("MAX", (Span.column(cells),)), cells)
        self._position = helpers.add(f"{id}:governing", _GOVERNING, position, 0)

    def one_of(self, options: Sequence[Expr | Words]) -> Expr:
        exprs = [option if isinstance(option, Expr) else Const(option) for option in options]
        if all(option is options[0] or (isinstance(option, Words) and option == options[0]) for option in options):
            return exprs[0]
        return Op("CHOOSE", (self._position, *exprs), exprs[0].unit)

    def text(self, options: Sequence[Words]) -> Cell:
        if (key := tuple(options)) not in self._texts:
            self._texts[key] = self._helpers.add(f"{self._id}:case", _GOVERNING, self.one_of(options))
        return self._texts[key]

    def step(self, cells: Sequence[Cell]) -> Cell:
        """A stand-in for the page, whose formula is that of the governing row. It has no place in the book."""
        first = cells[0]
        conditions = self.conditions([cell.conditions for cell in cells])
        formula = self._formula([cell.formula for cell in cells if cell.formula is not None])
        step = Cell(first.id, first.symbol, first.label, gated(conditions, formula), first.unit)
        step.conditions = conditions
        return step

    def cell(self, cells: Sequence[Cell]) -> Cell:
        first = cells[0]
        if all(cell is first for cell in cells):
            return first
        if tuple(cells) not in self._picked:
            options = [where(is_blank(cell), BLANK, cell) if cell.may_be_blank else cell for cell in cells]
            picked = Picked(f"{first.id}:picked", first.symbol, first.label, self.one_of(options), first.unit)
            picked.among, picked.signed = cells, any(cell.signed for cell in cells)
            picked.decimals = max((cell.decimals for cell in cells if cell.decimals is not None), default=None)
            self._picked[tuple(cells)] = self._helpers.keep(picked)
        return self._picked[tuple(cells)]

    def conditions(self, each: Sequence[Conditions]) -> Conditions:
        if all(conditions == each[0] for conditions in each):
            return each[0]
        flags = [where(all_hold(conditions), 1, 0) if conditions else Const(1) for conditions in each]
        label = next(conditions for conditions in each if conditions)[-1].label
        return (self._helpers.keep(Condition(f"{self._id}:applies", label, self.one_of(flags), (), frozenset())),)

    def _formula(self, formulas: Sequence[Expr]) -> Expr:
        """They print alike, and differ only in their cells."""
        first = formulas[0]
        if isinstance(first, Cell):
            return self.cell([formula for formula in formulas if isinstance(formula, Cell)])
        ops = [formula for formula in formulas if isinstance(formula, Op)]
        if not isinstance(first, Op):
            return first
        if len(gates := [op for op in ops if isinstance(op, Gated)]) == len(ops):
            value, otherwise = (self._formula([gate.args[at] for gate in gates]) for at in (1, 2))
            return Gated(self.conditions([gate.conditions for gate in gates]), value, otherwise, first.unit)
        merged = copy(first)
        if isinstance(merged, Chosen):
            choices = [op for op in ops if isinstance(op, Chosen)]
            merged.selector = self._formula([choice.selector for choice in choices])
            merged.branches = {key: self._formula([one.branches[key] for one in choices]) for key in merged.branches}
        merged.args = tuple(self._formula(args) for args in zip(*(op.args for op in ops), strict=True))
        return merged
