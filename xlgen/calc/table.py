"""Tables: the same steps, once for each row."""

from collections.abc import Callable, Iterator
from typing import Literal, Protocol, Unpack

from xlgen.calc.blocks import Check, Column, Example, Table
from xlgen.calc.expr import Cell, Expr, Op, Operand, Span, cells_in
from xlgen.calc.functions import maximum, total
from xlgen.calc.graph import Graph, Result, StepOptions, identity
from xlgen.calc.inputs import Input
from xlgen.calc.printing import shape
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug


class Steps(Protocol):
    """A chapter or a row of a table: a calculation written against this prints as either."""

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell: ...

    def quote(self, cell: Cell, symbol: str | None = None, label: Words | None = None) -> Cell: ...

    def check(self, key: str, label: Words, condition: Op) -> Check: ...


class TableBuilder:
    def __init__(self, graph: Graph, id: str, table: Table) -> None:
        self.graph, self.id, self.table = graph, id, table
        self.examples: dict[tuple[str, str], Example] = {}

    def row(self, name: Words, explain: bool = True) -> "Row":
        """Each distinct formula is worked out above the table, for the first row that has it and may explain it."""
        self.table.row_names.append(name)
        return Row(self, len(self.table.row_names) - 1, explain)

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.table.columns

    def put_first(self, *symbols: str) -> None:
        """For a table whose rows bring their columns in different orders."""
        self.table.columns = {symbol: self.table.columns[symbol] for symbol in symbols} | self.table.columns

    def total(self, symbol: str) -> Cell:
        return self._footer(T("合計", "Total"), symbol, f"Σ{symbol}", total)

    def greatest(self, symbol: str) -> Cell:
        return self._footer(T("最大", "Greatest"), symbol, symbol, maximum)

    def cells(self) -> Iterator[Cell]:
        for column in self.table.columns.values():
            yield from (entry for entry in column.entries.values() if isinstance(entry, Cell))

    def quote_row_values(self, known: set[Cell]) -> set[Cell]:
        """Gives a column to each symbol that means another outside cell from row to row, and returns those cells."""
        meanings: dict[str, dict[int, Cell]] = {}
        for column in self.table.columns.values():
            for row, entry in column.entries.items():
                if isinstance(entry, Cell) and isinstance(entry.expr, Op):
                    for cell in cells_in(entry.expr):
                        if cell.symbol:
                            meanings.setdefault(cell.symbol, {}).setdefault(row, cell)
        varying = {
            symbol: cells
            for symbol, cells in meanings.items()
            if len({cell for cell in cells.values() if cell not in known}) > 1
        }
        own, self.table.columns = self.table.columns, {}
        for cells in varying.values():
            for row, cell in cells.items():
                Row(self, row, explain=False).quote(cell)
        if clash := own.keys() & varying.keys():
            raise LayoutError(f"{clash.pop()} is a column of {self.id}, and also a value from elsewhere")
        self.table.columns |= own
        return {cell for cells in varying.values() for cell in cells.values()}

    def report_keyed_columns(self, kind: Literal["value", "list"]) -> None:
        for column in self.table.columns.values():
            keyed = {row: e for row, e in column.entries.items() if isinstance(e, Cell) and e.key}
            for key in dict.fromkeys(cell.key for cell in keyed.values()):
                rows = [row for row, cell in keyed.items() if cell.key == key]
                span = Span.column([keyed[row] for row in rows])
                names = [self.table.row_names[row] for row in rows]
                self.graph.report(str(key), Result(span, kind, names))

    def _footer(self, name: T, symbol: str, new_symbol: str, combine: Callable[..., Expr]) -> Cell:
        if self.table.row_names[-1] != name:
            self.table.row_names.append(name)
        column = self.table.columns[symbol]
        terms = [entry for entry in column.entries.values() if isinstance(entry, Cell)]
        id = f"{identity(self.id, symbol)}[{slug(name)}]"
        cell = self.graph.cell(id, new_symbol, column.label, combine(*terms), decimals=terms[0].decimals)
        column.entries[len(self.table.row_names) - 1] = cell
        return cell


class Row:
    def __init__(self, builder: TableBuilder, index: int, explain: bool) -> None:
        self._builder, self._index, self._explain = builder, index, explain
        self._name = builder.table.row_names[index]
        self._last_column: str | None = None

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell:
        cell = self._builder.graph.cell(self._id(symbol or slug(label)), symbol, label, value, unit, **options)
        self._enter(symbol or slug(label), symbol, label, cell)
        if self._explain and isinstance(cell.expr, Op):
            self._builder.examples.setdefault((symbol, shape(cell.expr)), Example(cell, self._name))
        return cell

    def quote(self, cell: Cell, symbol: str | None = None, label: Words | None = None) -> Cell:
        own_label = cell.field.label if isinstance(cell, Input) else cell.label
        return self.step(cell.symbol if symbol is None else symbol, label or own_label, cell)

    def check(self, key: str, label: Words, condition: Op) -> Check:
        check = self._builder.graph.check(self._id(f"{shape(condition.args[0])}:ratio"), key, label, condition)
        self._enter(f"{check.demand.symbol} ratio", "", check.ratio.label, check.ratio)
        self._enter(f"{check.demand.symbol} verdict", "", T("判定", "Result"), check)
        return check

    def _id(self, name: str) -> str:
        return f"{identity(self._builder.id, name)}[{slug(self._name)}]"

    def _column(self, name: str, symbol: str, label: Words) -> Column:
        """One that earlier rows lack stands after this row's previous one, so that the table reads in order."""
        table = self._builder.table
        if name not in table.columns:
            columns = list(table.columns.items())
            at = len(columns) if self._last_column is None else list(table.columns).index(self._last_column) + 1
            table.columns = dict([*columns[:at], (name, Column(symbol, label)), *columns[at:]])
        self._last_column = name
        return table.columns[name]

    def _enter(self, name: str, symbol: str, label: Words, entry: Cell | Check) -> None:
        column = self._column(name, symbol, label)
        if self._index in column.entries:
            raise LayoutError(f"{self._id(name)} is calculated twice")
        first = next(iter(column.entries.values()), entry)
        if isinstance(first, Cell) and isinstance(entry, Cell) and first.unit != entry.unit:
            raise LayoutError(f"{self._id(name)} is in {entry.unit}, its column in {first.unit}")
        column.entries[self._index] = entry
