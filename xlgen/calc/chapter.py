"""The vocabulary in which a layout writes one sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Unpack

from xlgen.calc import blocks
from xlgen.calc.blocks import Block, Check, Figure, Matrix
from xlgen.calc.expr import Cell, Const, Expr, Op, Operand, Span, cells_in
from xlgen.calc.graph import Graph, Result, Rule, StepOptions, identity
from xlgen.calc.table import TableBuilder
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug


class Chapter:
    def __init__(self, graph: Graph, number: int, title: Words) -> None:
        self.graph, self.number, self.title = graph, number, title
        self.blocks: list[Block] = [blocks.Heading(f"{number}.", title, 1)]
        self.checks: list[Check] = []
        self._counts: Counter[str] = Counter()
        self._section = self._scope = slug(title)
        self._meaning: dict[str, Cell] = {}
        self._tabulated: set[Cell] = set()

    def section(self, title: Words) -> None:
        self._counts["subsection"] = 0
        self._section = self._scope = f"{slug(self.title)}/{slug(title)}"
        self.blocks.append(blocks.Heading(self._next("section"), title, 2))

    def subsection(self, title: Words) -> None:
        self._counts["subsection"] += 1
        self._scope = f"{self._section}/{slug(title)}"
        number = f"{self.number}.{self._counts['section']}.{self._counts['subsection']}"
        self.blocks.append(blocks.Heading(number, title, 3))

    def note(self, text: Words) -> None:
        self.blocks.append(blocks.Note(text))

    def remark(self, text: Expr) -> None:
        self.blocks.append(blocks.Remark(f"{self._scope}/remark", text))

    def guide(self, text: Words) -> None:
        self.blocks.append(blocks.Guide(text))

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell:
        """Prints symbol = formula = numbers = result, after quoting whatever the formula uses from elsewhere."""
        cell = self.graph.cell(identity(self._scope, symbol or label), symbol, label, value, unit, **options)
        if isinstance(cell.expr, Op):
            self._introduce([cell.expr])
        if cell.key:
            self.graph.report(cell.key, Result(Span([[cell]]), "value"))
        self._meaning[symbol] = cell
        self.blocks.append(blocks.Step(cell))
        return cell

    def quote(self, cell: Cell, symbol: str | None = None, label: Words | None = None) -> Cell:
        """A value from elsewhere under a symbol of this chapter."""
        return self.step(cell.symbol if symbol is None else symbol, label or cell.label, cell)

    def show(self, *cells: Cell) -> None:
        for cell in cells:
            self._meaning[cell.symbol] = cell
            self.blocks.append(blocks.Quote(cell, identity(self._scope, cell.symbol or cell.label) + ":quote"))

    def work(self, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]) -> Cell:
        cell = self.graph.cell(f"{self._scope}/{slug(label)}", "", label, value, unit, **options)
        if cell.key:
            self.graph.report(cell.key, Result(Span([[cell]]), "value"))
        self.blocks.append(blocks.Work(cell))
        return cell

    def check(self, key: str, label: Words, condition: Op) -> Check:
        self._introduce([condition])
        check = self.graph.check(f"{self._scope}/{key}:ratio", key, label, condition)
        self.checks.append(check)
        self.blocks.append(check)
        return check

    def mark_as_deck(self) -> None:
        """The checks written so far are the deck slab's. They must come before or after all others of the book."""
        for check in self.checks:
            check.in_deck = True

    def require(self, condition: Expr, message: T) -> None:
        """Inputs that break the condition are refused, and in the book turn the verdict into the message."""
        self.graph.rules.append(Rule(condition, message))

    @contextmanager
    def table(self, title: Words, head: Words, key_per_row: bool = False) -> Iterator[TableBuilder]:
        """A key names a column's cells as a list, unless each row has keys of its own."""
        table = blocks.Table(self._next("table"), title, head)
        builder = TableBuilder(self.graph, f"{self._scope}/{slug(title)}", table)
        checks_before = len(self.graph.checks)
        yield builder
        builder.report_keyed_columns("value" if key_per_row else "list")
        self.checks += self.graph.checks[checks_before:]
        self._tabulated.update(builder.cells())
        self._tabulated.update(builder.quote_row_values(self._tabulated))
        self._introduce(cell.expr for cell in builder.cells() if isinstance(cell.expr, Op))
        order = [column.symbol for column in table.columns.values()]
        self.blocks += sorted(builder.examples.values(), key=lambda example: order.index(example.cell.symbol))
        self.blocks.append(table)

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
        """`names` label the rows and the columns; `explain` lists the entries to work out on the page.

        The cells of one that is not printed have no symbol, so a printed formula shows them as numbers.
        """
        own = symbol if printed else ""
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
        self._introduce(expr for at in explain if isinstance(expr := matrix[at].expr, Op))
        self.blocks += [
            blocks.Example(matrix[r, c], T("{}, {}", "{}, {}").format(names[0][r], names[1][c])) for r, c in explain
        ]
        self.blocks.append(matrix)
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
        figure.number = self._next("figure")
        self.blocks.append(figure)

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self.number}.{self._counts[kind]}"

    def _introduce(self, formulas: Iterable[Expr]) -> None:
        """No number appears from nowhere: quote each cell that the reader has not met under its symbol."""
        needed: dict[str, Cell] = {}
        for formula in formulas:
            own: dict[str, Cell] = {}
            for cell in cells_in(formula):
                if not cell.symbol:
                    continue
                owners = own if cell in self._tabulated else needed
                if owners.setdefault(cell.symbol, cell) is not cell and not _is_aggregate(formula):
                    raise LayoutError(f"{cell.symbol} means both {owners[cell.symbol].id} and {cell.id}: quote one")
            if clash := own.keys() & needed.keys() & {c.symbol for c in cells_in(formula) if c not in self._tabulated}:
                raise LayoutError(f"{clash.pop()} has two meanings in one formula: quote one")
        self.show(*(cell for symbol, cell in needed.items() if self._meaning.get(symbol) is not cell))


def _is_aggregate(formula: Expr) -> bool:
    return (
        isinstance(formula, Op)
        and formula.name in ("SUM", "MAX", "MIN")
        and all(isinstance(a, Cell | Const) for a in formula.args)
    )
