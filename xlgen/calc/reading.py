"""A document as its pages show it: live for any bridge, or fixed for one whose values are known."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from xlgen.calc import printing
from xlgen.calc.blocks import Check, Example, Statement, Table
from xlgen.calc.branches import Branch, branch_taken
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Conditions, Const, Expr
from xlgen.calc.functions import joined
from xlgen.calc.governing import Governing, worst_ratio
from xlgen.calc.helpers import Helpers
from xlgen.calc.inputs import Input
from xlgen.calc.picking import Pick
from xlgen.calc.printing import Line
from xlgen.calc.relevance import Relevance
from xlgen.calc.sourcing import Sources
from xlgen.calc.truth import ALWAYS, NEVER, Tests, Truth
from xlgen.text import T, Words, width

_IN_USE = T("0 ならその行は灰色", "At 0 its lines are grey")
_CASE = T("（", " ("), T("）", ")")


@dataclass(frozen=True)
class Worked:
    """A formula to print, with its label and the cell that holds its result."""

    label: Line
    step: Cell
    result: Cell
    others: Sequence[Branch] = field(default_factory=list)
    """The branches that other rows of its table take."""


@dataclass(frozen=True)
class CheckCase:
    """The governing one of some checks of one kind."""

    statement: Statement
    label: Line
    sign: Expr
    ratio: Cell
    verdict: Cell
    factor: Cell | None
    conditions: Conditions


class Reading:
    def __init__(self, doc: Document, values: Values | None = None) -> None:
        self.doc, self.values, self.summary = doc, values, doc.summary
        self.helpers = Helpers()
        self._tests = Tests(values)
        self.relevance = Relevance(doc, self._tests)
        self.sources = Sources(doc, self.helpers, values)
        self._governing = Governing(doc)
        self._flags: dict[Truth, Cell] = {}
        self._picks: dict[tuple[Table, tuple[int, ...], tuple[Words, ...]], tuple[Pick, Cell]] = {}

    def words(self, words: Words) -> Words:
        """A live book makes room for both languages. Fixed pages need it for one."""
        return words if self.values is None else self.values[Const(words)]

    def line(self, words: Words) -> Line:
        return Line(Const(self.words(words)), width(self.words(words)))

    def leaves_out(self, truth: Truth) -> bool:
        return self.values is not None and truth == NEVER

    def code_values(self) -> list[Input]:
        """Those that the bridge uses, in the order of sheet 0."""
        listed = (item for group in self.doc.inputs.code_groups for item in group.items if isinstance(item, Input))
        return [cell for cell in listed if not self.leaves_out(self.relevance.needs(cell))]

    def flag(self, id: str, truth: Truth) -> Cell | None:
        """In a live book, a cell that is 0 while lines do not apply. None if they always do."""
        if self.values is not None or truth == ALWAYS:
            return None
        if truth not in self._flags:
            self._flags[truth] = self.helpers.add(f"{id}:in_use", _IN_USE, self._tests.flag(truth), 0)
        return self._flags[truth]

    def end_sheet(self) -> list[Cell]:
        """Returns the helper cells that it needs. A conditional format can see only the flags of its own sheet."""
        self._flags = {}
        return self.helpers.take()

    def branch(self, formula: Expr) -> Branch:
        """Of a known bridge: the branch that it takes, without the terms that it lacks."""
        assert self.values is not None
        taken = branch_taken(formula, self.values)
        return taken._replace(formula=self.relevance.presence.pruned(taken.formula))

    def example(self, block: Example) -> Worked:
        rows = [row for row, cell in block.rows.items() if not self.leaves_out(self.relevance.shows(cell))]
        if block.table is None or len(block.rows) < 2:
            return Worked(self._labelled(block.cell, block.case), block.cell, block.cell)
        ranks = self._governing.ranks(block.table)
        if self.values is not None:
            values = self.values
            first, *rest = sorted(rows, key=lambda row: -values[ranks[row]])
            cell, others = block.rows[first], (block.rows[row] for row in rest)
            return Worked(self._labelled(cell, block.case_in(first)), cell, cell, self._others(cell, others))
        names = list(map(block.case_in, rows))
        if (key := (block.table, tuple(rows), tuple(names))) not in self._picks:
            pick = Pick(self.helpers, f"{block.table.id}/{block.cell.symbol}", [ranks[row] for row in rows])
            self._picks[key] = pick, pick.text("case", names)
        (pick, case), cells = self._picks[key], list(block.rows.values())
        label = joined(block.cell.label, _CASE[0], case, _CASE[1])
        room = width(block.cell.label + _CASE[0] + _CASE[1]) + max(map(width, names))
        return Worked(Line(label, room), pick.step(cells), pick.cell(cells))

    def governing_check(self, kind: Sequence[Check], id: str) -> CheckCase:
        if self.values is not None or len(kind) == 1:
            values = self.values
            return self.case_of(kind[0] if values is None else max(kind, key=lambda one: values[worst_ratio([one])]))
        pick = Pick(self.helpers, id, [worst_ratio([check]) for check in kind])
        cases = [self.case_of(check) for check in kind]
        stated = [case.statement for case in cases]
        limit = pick.cell([self._as_cell(statement.limit, id) for statement in stated])
        factors = [case.factor for case in cases if case.factor is not None]
        return CheckCase(
            Statement("", pick.cell([statement.value for statement in stated]), limit),
            Line(pick.one_of([statement.label for statement in stated]), max(case.label.width for case in cases)),
            pick.one_of([case.sign for case in cases]),
            pick.cell([case.ratio for case in cases]),
            pick.cell([case.verdict for case in cases]),
            pick.cell(factors) if factors else None,
            pick.conditions([case.conditions for case in cases]),
        )

    def case_of(self, check: Check) -> CheckCase:
        line, label = self.summary.lines[check.key], self.line(check.statement.label)
        stated = check.restated or Statement(check.label, line.demand, line.limit)
        return CheckCase(stated, label, check.sign, line.ratio, line.verdict, line.factor, check.conditions)

    def _as_cell(self, limit: Expr, id: str) -> Cell:
        return limit if isinstance(limit, Cell) else self.helpers.add(f"{id}:limit", "", limit)

    def _labelled(self, cell: Cell, case: Words) -> Line:
        return self.line(cell.label + _CASE[0] + case + _CASE[1])

    def _others(self, shown: Cell, others: Iterable[Cell]) -> list[Branch]:
        """A branch that is a bare number needs no line, since the table shows it."""
        assert self.values is not None and shown.formula is not None
        seen, branches = {printing.shape(branch_taken(shown.formula, self.values).formula)}, []
        for formula in (cell.formula for cell in others if cell.formula is not None):
            taken = branch_taken(formula, self.values)
            lines = printing.FixedLines(self.branch(formula), self.values)
            if (shape := printing.shape(taken.formula)) not in seen and lines.has_numbers_to_put_in:
                seen.add(shape)
                branches.append(self.branch(formula))
        return branches
