"""Which values this bridge needs. One that only an untaken branch or a vanished term uses is padding on the page."""

from collections.abc import Iterator

from xlgen.calc import blocks
from xlgen.calc.absence import Presence
from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Conditions, Const, Element, Expr, Op, Span, all_hold, cells_in
from xlgen.calc.functions import may_be_text
from xlgen.calc.truth import ALWAYS, NEVER, Tests, Truth, any_holds, both, either

Uses = dict[Cell, Truth]


class Relevance:
    def __init__(self, doc: Document, tests: Tests) -> None:
        self._tests, self.presence = tests, Presence(tests)
        self._needs: Uses = {}
        self._limits: Uses = {}
        """When each cell applies and is of interest, whatever needs it."""
        self._unused: set[Cell] = set()
        self._arrays: set[tuple[Op, Truth]] = set()
        cells = [cell for cell in doc.graph.cells if not cell.id.startswith("summary/")]
        for cell in cells:  # in this order, the recursion stays shallow
            self.presence(cell)
        for block in (block for chapter in doc.chapters for block in chapter.blocks):
            self._start_from(block)
        for expr in (*doc.highlights, *doc.advice):
            self.walk(expr, ALWAYS, self._needs)
        for cell in reversed(cells):
            self._hand_down(cell)
        for rule in doc.graph.rules:
            used: Uses = {}
            self.walk(rule.condition, ALWAYS, used)
            self._needs |= {cell: either(truth, self.needs(cell)) for cell, truth in used.items() if cell.expr is None}

    def needs(self, cell: Cell) -> Truth:
        return self._needs.get(cell, NEVER)

    def shows(self, cell: Cell) -> Truth:
        """A step is of no interest while its formula leaves it blank."""
        if may_be_text(cell):
            return self._tests.within(self.needs(cell), cell.equals(""), False)
        return self.needs(cell)

    def holds(self, conditions: Conditions, shown_if: tuple[Expr, ...] = ()) -> Truth:
        truth = self._tests.passes(all_hold(conditions)) if conditions else ALWAYS
        for test in shown_if:
            truth = self._tests.within(truth, test)
        return truth

    def of_row(self, table: blocks.Table, row: int) -> Truth:
        entries = [column.entries[row] for column in table.columns.values() if row in column.entries]
        if any(isinstance(entry, blocks.Check) for entry in entries):
            return self.holds(table.row_conditions[row])
        cells = [entry for entry in entries if isinstance(entry, Cell) and not self._is_shown_for_reference(entry)]
        return any_holds(map(self.needs, cells)) if cells else self._row_limit(table, row)

    def walk(self, expr: Expr, when: Truth, uses: Uses) -> None:
        """Adds to `uses` each cell of a formula, with when its value counts."""
        if when == ALWAYS and (cells := self._plain_operands(expr)) is not None:  # most formulas, and far quicker
            uses.update(dict.fromkeys(cells, ALWAYS))
        else:
            self._walk(expr, when, uses)

    def _plain_operands(self, expr: Expr) -> list[Cell] | None:
        """None if the formula has a branch or a range, or a value that may be absent."""
        cells, waiting = [], [expr]
        for part in waiting:
            if isinstance(part, Op) and part.name != "IF":
                waiting += part.args
            elif isinstance(part, Cell) and self.presence(part) == ALWAYS:
                cells.append(part)
            elif not isinstance(part, Const):
                return None
        return cells

    def _walk(self, expr: Expr, when: Truth, uses: Uses) -> None:
        if isinstance(expr, Cell):
            if uses.get(expr) != ALWAYS:
                uses[expr] = either(uses.get(expr, NEVER), both(when, self.presence(expr)))
        elif isinstance(expr, Op) and expr.name == "IF":
            test, then, otherwise = expr.args
            when = both(when, self.presence(expr))
            for cell in cells_in(test):
                uses[cell] = either(uses.get(cell, NEVER), when)
            self.walk(then, self._tests.within(when, test), uses)
            self.walk(otherwise, self._tests.within(when, test, False), uses)
        elif isinstance(expr, Op):
            when = both(when, self.presence(expr)) if expr.name in "*/" else when
            for arg in expr.args:
                self._walk(arg, when, uses)
        elif isinstance(expr, Span):
            for cell in expr.cells:
                uses[cell] = either(uses.get(cell, NEVER), when)
        elif isinstance(expr, Element) and (expr.array, when) not in self._arrays:
            self._arrays.add((expr.array, when))
            self.walk(expr.array, when, uses)

    def _hand_down(self, cell: Cell) -> None:
        if cell not in self._needs:  # nothing uses it, so it is there for its own sake
            self._unused.add(cell)
            self._needs[cell] = self.presence(cell)
        limit = self._limits[cell] if cell in self._limits else self.holds(cell.conditions)
        self._needs[cell] = when = both(limit, self._needs[cell])
        assert cell.formula is not None
        self.walk(cell.formula, both(when, self.presence(cell)), self._needs)

    def _start_from(self, block: blocks.Block) -> None:
        when = self.holds(block.conditions, block.shown_if)
        if isinstance(block, blocks.Step | blocks.Work):
            self._limits[block.cell] = when
        elif isinstance(block, blocks.Check):
            self._need_sides(block)
        elif isinstance(block, blocks.Table):
            self._start_from_rows(block)
        for expr in _shown_by(block):
            self.walk(expr, when, self._needs)

    def _start_from_rows(self, table: blocks.Table) -> None:
        limits = [self._row_limit(table, row) for row in range(len(table.row_names))]
        for column in table.columns.values():
            for row, entry in column.entries.items():
                if isinstance(entry, blocks.Check):
                    self._need_sides(entry)
                else:
                    self._limits[entry] = both(limits[row], self.holds(entry.conditions))

    def _row_limit(self, table: blocks.Table, row: int) -> Truth:
        own = (table.rows_shown_if[row],) if row in table.rows_shown_if else ()
        return self.holds(table.row_conditions[row], (*table.shown_if, *own))

    def _need_sides(self, check: blocks.Check) -> None:
        for side in (check.ratio, check.statement.value, check.statement.limit):
            if isinstance(side, Cell):
                self._needs[side] = either(self.needs(side), self.holds(check.conditions))

    def _is_shown_for_reference(self, cell: Cell) -> bool:
        is_copy = not isinstance(cell.formula, Op) or not cell.symbol
        return is_copy and cell in self._unused


def _shown_by(block: blocks.Block) -> Iterator[Expr]:
    """What a block prints that is no cell of its own."""
    if isinstance(block, blocks.Remark):
        yield block.text
    elif isinstance(block, blocks.Quote) and not block.on_demand:
        yield block.cell
    elif isinstance(block, blocks.Figure):
        yield from block.measures.values()
        yield from (label for series in block.series for label in series.labels if isinstance(label, Expr))
