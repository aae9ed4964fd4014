"""A document as its pages show it: live for any bridge, or fixed for one whose values are known."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import printing
from xlgen.calc.blocks import Check, Example, Statement
from xlgen.calc.branches import Branch, branch_taken
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Conditions, Const, Expr, Op
from xlgen.calc.functions import BLANK, joined
from xlgen.calc.governing import Governing, worst_ratio
from xlgen.calc.helpers import Helpers
from xlgen.calc.inputs import Input
from xlgen.calc.picking import Pick
from xlgen.calc.printing import Line
from xlgen.calc.relevance import Relevance
from xlgen.calc.sourcing import Sources
from xlgen.calc.truth import ALWAYS, NEVER, Tests, Truth, structure
from xlgen.text import T, Words, width

_IN_USE = T("0 ならその行は灰色", "At 0 its lines are grey")
_NO_FACTOR = Op("&", (Const(BLANK), Const(BLANK)))
"""A formula, since an empty cell would be picked as 0."""
_CASE = T("（", " ("), T("）", ")")


@dataclass(frozen=True)
class Worked:
    """A formula to print, with its label and the cell that holds its result."""

    label: Line
    step: Cell
    result: Cell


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
        self._constants: dict[object, Cell] = {}
        self._picks: dict[object, Pick] = {}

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

    def examples(self, block: Example) -> list[Worked]:
        """The governing row. For a known bridge, also the highest-ranking row of each other branch that is taken."""
        if len(block.rows) < 2:
            return [Worked(self._labelled(block.cell, block.case), block.cell, block.cell)]
        ranks = self._governing.ranks(block)
        if self.values is not None:
            return self._fixed_examples(block, {row: self.values[rank] for row, rank in ranks.items()})
        names, cells = list(map(block.case_in, block.rows)), list(block.rows.values())
        pick = self._pick(block.cell.id, list(ranks.values()))
        label = joined(block.cell.label, _CASE[0], pick.text(names), _CASE[1])
        room = width(block.cell.label + _CASE[0] + _CASE[1]) + max(map(width, names))
        return [Worked(Line(label, room), pick.step(cells), pick.cell(cells))]

    def governing_check(self, kind: Sequence[Check], id: str, as_worked: bool = False) -> CheckCase:
        """Its two sides are the summary's copies or, `as_worked`, the steps themselves, which have symbols."""
        cases = [self.case_of(check) for check in kind]
        if as_worked:
            cases = [replace(case, statement=check.statement) for case, check in zip(cases, kind, strict=True)]
        ranks = [worst_ratio([check]) for check in kind]
        if self.values is not None or len(kind) == 1:
            ratios = [0 if self.values is None else self.values[rank] for rank in ranks]
            return cases[ratios.index(max(ratios))]
        pick, stated = self._pick(id, ranks), [case.statement for case in cases]
        limit = pick.cell([self._as_cell(statement.limit, id) for statement in stated])
        factors = [self._as_cell(_NO_FACTOR, id) if case.factor is None else case.factor for case in cases]
        ratio, conditions = pick.cell([case.ratio for case in cases]), pick.conditions([c.conditions for c in cases])
        sign = stated[0].sign(ratio, conditions)
        return CheckCase(
            Statement("", pick.cell([statement.value for statement in stated]), limit),
            Line(pick.text([statement.label for statement in stated]), max(case.label.width for case in cases)),
            pick.one_of([case.sign for case in cases]) if len({s.is_least for s in stated}) > 1 else sign,
            ratio,
            pick.cell([case.verdict for case in cases]),
            pick.cell(factors) if any(case.factor is not None for case in cases) else None,
            conditions,
        )

    def case_of(self, check: Check) -> CheckCase:
        """A link to the empty cell of a check with no factor would show 0."""
        line, label = self.summary.lines[check.key], self.line(check.statement.label)
        factor = None if check.live_load_factor is None else line.factor
        stated = check.restated or Statement(check.label, line.demand, line.limit)
        return CheckCase(
            stated,
            label,
            stated.sign(check.ratio, check.conditions),
            line.ratio,
            line.verdict,
            factor,
            check.conditions,
        )

    def _as_cell(self, limit: Expr, id: str) -> Cell:
        if isinstance(limit, Cell):
            return limit
        if (key := structure(limit)) not in self._constants:
            self._constants[key] = self.helpers.add(f"{id}:limit", "", limit)
        return self._constants[key]

    def _labelled(self, cell: Cell, case: Words) -> Line:
        return self.line(cell.label + _CASE[0] + case + _CASE[1])

    def _pick(self, id: str, ranks: Sequence[Expr]) -> Pick:
        if (key := tuple(map(structure, ranks))) not in self._picks:
            self._picks[key] = Pick(self.helpers, id, ranks)
        return self._picks[key]

    def _fixed_examples(self, block: Example, ranks: dict[int, float]) -> list[Worked]:
        """A branch that is a bare number needs no line, since the table shows it."""
        assert self.values is not None
        worked: dict[str, Worked] = {}
        for row in sorted(ranks, key=lambda row: -ranks[row]):
            cell = block.rows[row]
            if cell.formula is not None and not self.leaves_out(self.relevance.shows(cell)):
                taken = printing.FixedLines(branch_taken(cell.formula, self.values), self.values)
                if not worked or taken.says_more_than_a_number:
                    worked.setdefault(taken.in_brief, Worked(self._labelled(cell, block.case_in(row)), cell, cell))
        return list(worked.values())
