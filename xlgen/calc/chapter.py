"""The vocabulary in which a layout writes one sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import Unpack

from xlgen.calc import blocks
from xlgen.calc.blocks import Block, Check, Figure, Matrix
from xlgen.calc.citation import Passage
from xlgen.calc.conditions import follow_from, together
from xlgen.calc.expr import (
    Cell,
    Condition,
    Conditions,
    Const,
    Expr,
    Gated,
    Op,
    Operand,
    Span,
    as_expr,
    as_test,
    cells_in,
    gated,
    original,
)
from xlgen.calc.functions import BLANK
from xlgen.calc.graph import Graph, Result, StepOptions, identity, sides_of
from xlgen.calc.inputs import meanings_of
from xlgen.calc.matrix_examples import examples_of
from xlgen.calc.table import TableBuilder, conditions_for
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, of, slug


class Chapter:
    def __init__(self, graph: Graph, number: int, title: Words) -> None:
        self.graph, self.number, self.title = graph, number, title
        self.blocks: list[Block] = [blocks.Heading(f"{number}.", title, 1, conditions=graph.held)]
        self.checks: list[Check] = []
        self._counts: Counter[str] = Counter()
        self._section = self._scope = slug(title)
        self._meaning: dict[str, tuple[Cell, Conditions]] = {}
        """By symbol, the cell that the page last gave it to, and the conditions under which that line applies."""
        self._tabulated: set[Cell] = set()
        self._shown: set[Cell] = set()
        self._shown_if: tuple[Expr, ...] = ()
        self.kinds: list[list[Check]] = []
        """The checks again, with those that share a column of a table together."""
        self._summarised = 0

    def section(self, title: Words) -> None:
        self._counts["subsection"] = 0
        self._section = self._scope = f"{slug(self.title)}/{slug(title)}"
        self._add(blocks.Heading(self._next("section"), title, 2))

    def subsection(self, title: Words) -> None:
        self._counts["subsection"] += 1
        self._scope = f"{self._section}/{slug(title)}"
        number = f"{self.number}.{self._counts['section']}.{self._counts['subsection']}"
        self._add(blocks.Heading(number, title, 3))

    def condition(self, label: Words, test: Expr) -> Condition:
        """Names a live condition for `only_if`. The label ends "only if ...", as in "there is a footway"."""
        condition = self.graph.condition(f"{self._scope}/{slug(label)}", label, test)
        self._add(blocks.Work(condition))
        return condition

    def only_if(self, condition: Condition) -> AbstractContextManager[None]:
        """What is written inside the `with` applies only while the condition holds. These nest."""
        return self.graph.under(conditions_for(condition))

    def working(self) -> AbstractContextManager[None]:
        """What is written inside the `with` goes to the working area. The page quotes any result that it needs."""
        return self.graph.off_page()

    @contextmanager
    def shown_if(self, test: Expr) -> Iterator[None]:
        """What is written inside the `with` is always calculated, but is of interest only while the test is true."""
        self.graph.admit(f"{self._scope}/shown_if", as_test(test))
        before, self._shown_if = self._shown_if, (*self._shown_if, test)
        try:
            yield
        finally:
            self._shown_if = before

    def cite(self, *sources: Passage) -> None:
        """Names the source of the method, beside the last heading and in the book's references."""
        heading = next(block for block in reversed(self.blocks) if isinstance(block, blocks.Heading))
        heading.sources += sources

    def summarise(self, member: Words = "", own_table: bool = False) -> None:
        """Ends a member with a table of the checks since the last one, unless the layout has written its own."""
        kinds, self._summarised = self.kinds[self._summarised :], len(self.kinds)
        if kinds and not own_table:
            while isinstance(self.blocks[-1], blocks.GoverningCheck):  # the summary is about to say the same
                self.blocks.pop()
            title = T("照査結果一覧", "Summary of the checks")
            title = of(member, title) if member else title
            self._add(blocks.CheckSummary(self._next("table"), title, f"{self._scope}/summary_of_checks", kinds))

    def close(self) -> None:
        """A chapter of a bridge ends in a summary, if it has several checks that no summary has listed."""
        if len(self.kinds) - self._summarised > 1:
            self.summarise()

    def note(self, text: Words) -> None:
        self._add(blocks.Note(text))

    def remark(self, text: Expr) -> None:
        id = f"{self._scope}/remark"
        self.graph.admit(id, text)
        self._add(blocks.Remark(id, gated(self.graph.held, text, BLANK)))

    def guide(self, text: Words) -> None:
        self._add(blocks.Guide(text))

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell:
        """Prints symbol = formula = numbers = result, after quoting whatever the formula uses from elsewhere."""
        cell = self.graph.cell(identity(self._scope, symbol or label), symbol, label, value, unit, **options)
        if cell.key:
            self.graph.report(cell.key, Result(Span([[cell]]), "value"))
        if not cell.printed:
            self._add(blocks.Work(cell))
            return cell
        if isinstance(cell.formula, Op):
            self._introduce([cell.formula])
        self._meaning[symbol] = cell, cell.conditions
        self._add(blocks.Step(cell))
        return cell

    def quote(self, cell: Cell, symbol: str | None = None, label: Words | None = None) -> Cell:
        """A value from elsewhere under a symbol of this chapter."""
        return self.step(cell.symbol if symbol is None else symbol, label or cell.label, cell)

    def show(self, *cells: Cell) -> None:
        for cell in cells if self.graph.on_page else ():
            if not (cell.symbol and cell in self._shown and self._has_met(cell)):
                self._quote(cell, on_demand=False)
                self._shown.add(cell)

    def work(self, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]) -> Cell:
        cell = self.graph.cell(f"{self._scope}/{slug(label)}", "", label, value, unit, **options)
        if cell.key:
            self.graph.report(cell.key, Result(Span([[cell]]), "value"))
        self._add(blocks.Work(cell))
        return cell

    def check(self, key: str, label: Words, condition: Op) -> Check:
        sides_of(key, condition)
        self._introduce([condition])
        check = self.graph.check(f"{self._scope}/{key}:ratio", key, label, condition)
        self.checks.append(check)
        self.kinds.append([check])
        self._add(check)
        return check

    def mark_as_deck(self) -> None:
        """The checks written so far are the deck slab's. They must come before or after all others of the book."""
        for check in self.checks:
            check.in_deck = True

    def require(self, condition: Expr, message: T) -> None:
        """Inputs that break the condition are refused, and in the book turn the verdict into the message."""
        self.graph.require(condition, message)

    @contextmanager
    def table(self, title: Words, head: Words, key_per_row: bool = False) -> Iterator[TableBuilder]:
        """A key names a column's cells as a list, unless each row has keys of its own."""
        number = self._next("table") if self.graph.on_page else ""
        table = blocks.Table(number, title, head, id=f"{self._scope}/{slug(title)}")
        builder = TableBuilder(self.graph, table.id, table)
        checks_before = len(self.graph.checks)
        yield builder
        if not table.columns:
            raise LayoutError(f"the table {builder.id} is empty: add a row, and a step to that row")
        builder.report_keyed_columns("value" if key_per_row else "list")
        self.checks += self.graph.checks[checks_before:]
        kinds_before = len(self.kinds)
        for column in table.columns.values():
            checks = [entry for entry in column.entries.values() if isinstance(entry, Check)]
            kinds = dict.fromkeys(check.kind for check in checks)
            self.kinds += [[check for check in checks if check.kind == kind] for kind in kinds]
        if number:
            self._tabulated.update(builder.cells())
            self._tabulated.update(builder.quote_row_values(self._tabulated))
            self._introduce(builder.formulas())
            builder.print_needed_values()
            self._tabulated.difference_update(cell for cell in builder.cells() if not cell.printed)
        order = [column.symbol for column in table.columns.values()]
        for example in sorted(builder.examples.values(), key=lambda example: order.index(example.cell.symbol)):
            self._add(example, example.cell.conditions)
        self._add(table)
        for kind in self.kinds[kinds_before:]:
            self._add(blocks.GoverningCheck(kind))

    def matrix(
        self,
        symbol: str,
        title: Words,
        names: tuple[Sequence[Words], Sequence[Words]],
        rows: Sequence[Sequence[Operand]],
        unit: Unit | None = None,
        *,
        array: Op | None = None,
        explain: Sequence[tuple[int, int]] = (),
        printed: bool = True,
        **options: Unpack[StepOptions],
    ) -> Matrix:
        """`names` label the rows and the columns; `explain` lists entries whose formulas the page works out.

        The cells of one that is not printed have no symbol, so a printed formula shows them as numbers.
        """
        if len(rows) != len(names[0]) or any(len(row) != len(names[1]) for row in rows):
            raise LayoutError(
                f"{self._scope}/{slug(title)} names {len(names[0])} rows of {len(names[1])} values: give it just those"
            )
        own = symbol if printed else ""
        printed = printed and self.graph.on_page
        explain = explain if self.graph.on_page else ()
        cells = [
            [
                self.graph.cell(f"{self._scope}/{slug(title)}[{r},{c}]", own, title, value, unit, **options)
                for c, value in enumerate(row, start=1)
            ]
            for r, row in enumerate(rows, start=1)
        ]
        matrix = Matrix(title, symbol, *names, Span(cells), array, self._next("table") if printed else None)
        if key := options.get("key"):
            self.graph.report(key, Result(matrix.span, "matrix", names[0]))
        if printed:
            self._tabulated.update(matrix.span.cells)
        self._introduce(expr for at in explain if isinstance(expr := matrix[at].formula, Op))
        for example in examples_of(matrix, explain, self._tabulated):
            self._add(example)
        self._add(matrix)
        return matrix

    def column(
        self,
        symbol: str,
        title: Words,
        names: Sequence[Words],
        values: Sequence[Operand],
        unit: Unit | None = None,
        **options: Unpack[StepOptions],
    ) -> list[Cell]:
        """A list in the working area."""
        span = self.matrix(
            symbol, title, (names, [symbol]), [[value] for value in values], unit, printed=False, **options
        ).span
        if key := options.get("key"):
            self.graph.results[key].shape = "list"
        return span.cells

    def figure(self, figure: Figure) -> None:
        if not figure.series or not all(series.points for series in figure.series):
            raise LayoutError(f"the figure {slug(figure.title)} needs a series, and each series a point")
        figure.number = self._next("figure")
        self._add(figure)
        for series in figure.series:
            with self.graph.under(figure.conditions_of(series)):
                for coordinate in (part for point in series.points if point is not None for part in point):
                    self.graph.admit(f"figures/{slug(figure.title)}/{slug(series.name)}", as_expr(coordinate))

    def _add(self, block: Block, own: Conditions = ()) -> None:
        block.conditions, block.shown_if = together(self.graph.held, own), self._shown_if
        self.blocks.append(block)

    def _quote(self, cell: Cell, on_demand: bool) -> None:
        quote = blocks.Quote(cell, identity(self._scope, cell.symbol or cell.label) + ":quote", on_demand)
        self._add(quote, cell.conditions)
        self._meaning[cell.symbol] = cell, quote.conditions

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self.number}.{self._counts[kind]}"

    def _introduce(self, formulas: Iterable[Expr]) -> None:
        """No number appears from nowhere: quote each cell that the reader has not met under its symbol."""
        needed: dict[str, Cell] = {}
        for formula in formulas:
            own: dict[str, Cell] = {}
            for cell in cells_in(formula):
                if not cell.symbol or meanings_of(cell):  # the page words such a choice in its conditions
                    continue
                owners = own if cell in self._tabulated else needed
                if owners.setdefault(cell.symbol, cell) is not cell and not _is_aggregate(formula):
                    raise LayoutError(
                        f"{cell.symbol} means both {owners[cell.symbol].id} and {cell.id}: quote one under another "
                        "symbol, with chapter.quote(step, symbol)"
                    )
            if clash := own.keys() & needed.keys() & {c.symbol for c in cells_in(formula) if c not in self._tabulated}:
                raise LayoutError(f"{clash.pop()} has two meanings in one formula: quote one under another symbol")
        for cell in needed.values():
            if not self._has_met(cell):
                self._quote(cell, on_demand=True)

    def _has_met(self, cell: Cell) -> bool:
        """A line under another condition does not count, since the reader may pass over it."""
        meaning, conditions = self._meaning.get(cell.symbol, (None, ()))
        is_same = meaning is not None and original(meaning) is original(cell)
        return is_same and follow_from(conditions, (*self.graph.held, *cell.conditions))


def _is_aggregate(formula: Expr) -> bool:
    return (
        isinstance(formula, Op)
        and formula.name in ("SUM", "MAX", "MIN")
        and all(isinstance(a, Cell | Const | Gated) for a in formula.args)
    )
