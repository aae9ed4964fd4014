"""Tables: the same steps, once for each row."""

from collections.abc import Iterator
from typing import Literal, Protocol, Unpack

from xlgen.calc.blocks import Check, Column, Example, Table
from xlgen.calc.conditions import follow_from, together
from xlgen.calc.expr import (
    NOT_APPLICABLE,
    Cell,
    Condition,
    Conditions,
    Expr,
    Op,
    Operand,
    OverApplying,
    Span,
    all_hold,
    as_test,
    cells_in,
    in_one_unit,
)
from xlgen.calc.functions import any_of, is_blank, where
from xlgen.calc.graph import Graph, Result, StepOptions, identity, sides_of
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


def conditions_for(only_if: Condition) -> Conditions:
    if not isinstance(only_if, Condition):
        raise LayoutError("only_if takes a named condition: make one with chapter.condition(label, test)")
    return only_if.with_outer


class TableBuilder:
    def __init__(self, graph: Graph, id: str, table: Table) -> None:
        self.graph, self.id, self.table = graph, id, table
        self.examples: dict[tuple[str, str], Example] = {}
        self._alike: dict[tuple[str, str], dict[int, Cell]] = {}
        self._footers: set[Cell] = set()

    def row(
        self, name: Words, explain: bool = True, only_if: Condition | None = None, shown_if: Expr | None = None
    ) -> "Row":
        """Each distinct formula that some row may explain is worked out above the table, for the governing row."""
        self._add_row(name, () if only_if is None else conditions_for(only_if))
        index = len(self.table.row_names) - 1
        if shown_if is not None:
            self.table.rows_shown_if[index] = as_test(shown_if)
        return Row(self, index, explain)

    def govern_by(self, symbol: str) -> None:
        """The row with the greatest magnitude in this column is the one that is worked out."""
        self._terms(symbol)
        self.table.governed_by = symbol

    def offer(self, cell: Cell, row: int, explain: bool) -> None:
        """A row that asks for no example of its own may still be the one that governs."""
        assert cell.formula is not None
        form = cell.symbol, shape(cell.formula)
        alike = self._alike.setdefault(form, {})
        alike[row] = cell
        if explain and form not in self.examples:
            self.examples[form] = Example(cell, self.table.row_names[row], self.table, alike)

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.table.columns

    def put_first(self, *symbols: str) -> None:
        """For a table whose rows bring their columns in different orders."""
        self.table.columns = {symbol: self.table.columns[symbol] for symbol in symbols} | self.table.columns

    def total(self, symbol: str) -> Cell:
        """Of the rows that apply."""
        return self._footer(T("合計", "Total", id="total"), symbol, f"Σ{symbol}", self._combined("SUM", symbol))

    def greatest(self, symbol: str, otherwise: Operand | None = None) -> Cell:
        """Of the rows that apply. If it may be that none does, `otherwise` must say what stands in."""
        value, terms = self._combined("MAX", symbol), self._terms(symbol)
        if not any(follow_from(term.conditions, self.graph.held) for term in terms):
            if otherwise is None:
                raise LayoutError(
                    f"it may be that no row of {self.id} applies, and {symbol} then has no greatest value. "
                    f'Say what stands in, as in greatest("{symbol}", otherwise=0)'
                )
            value = where(any_of(*(all_hold(term.conditions) for term in terms)), value, otherwise)
        self.table.governed_by = self.table.governed_by or symbol
        return self._footer(T("最大", "Greatest", id="greatest"), symbol, symbol, value)

    def cells(self) -> Iterator[Cell]:
        for column in self.table.columns.values():
            yield from (entry for entry in column.entries.values() if isinstance(entry, Cell))

    def formulas(self) -> Iterator[Op]:
        """Those of the rows. A footer's is not printed, nor is the ratio's of a check that is worded otherwise."""
        entries = (entry for column in self.table.columns.values() for entry in column.entries.values())
        unprinted = self._footers | {entry.ratio for entry in entries if isinstance(entry, Check) and entry.restated}
        cells = (cell for cell in self.cells() if cell.printed and cell not in unprinted)
        return (cell.formula for cell in cells if isinstance(cell.formula, Op))

    def quote_row_values(self, known: set[Cell]) -> set[Cell]:
        """Gives a column to each symbol that means another outside cell from row to row, and returns those cells."""
        meanings: dict[str, dict[int, Cell]] = {}
        printed = set(self.formulas())
        for column in self.table.columns.values():
            for row, entry in column.entries.items():
                if isinstance(entry, Cell) and isinstance(entry.formula, Op) and entry.formula in printed:
                    for cell in cells_in(entry.formula):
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
                Row(self, row, explain=False).show(cell)
        if clash := own.keys() & varying.keys():
            raise LayoutError(
                f"{clash.pop()} is a column of {self.id}, and also a value from elsewhere: rename the column"
            )
        self.table.columns |= own
        return {cell for cells in varying.values() for cell in cells.values()}

    def print_needed_values(self) -> None:
        """A column of the working area comes onto the page, as bare results, if a printed formula uses it."""
        used = {cell for formula in self.formulas() for cell in cells_in(formula)}
        for cell in used.intersection(self.cells()):
            cell.printed = True

    def report_keyed_columns(self, kind: Literal["value", "list"]) -> None:
        for column in self.table.columns.values():
            keyed = {row: e for row, e in column.entries.items() if isinstance(e, Cell) and e.key}
            for key in dict.fromkeys(cell.key for cell in keyed.values()):
                rows = [row for row, cell in keyed.items() if cell.key == key]
                span = Span.column([keyed[row] for row in rows])
                names = [self.table.row_names[row] for row in rows]
                self.graph.report(str(key), Result(span, kind, names))

    def _add_row(self, name: Words, own: Conditions) -> None:
        self.table.row_names.append(name)
        self.table.row_conditions.append(together(self.graph.held, own))

    def _terms(self, symbol: str) -> list[Cell]:
        if symbol not in self.table.columns:
            raise LayoutError(f"{self.id} has no column {symbol}. Its columns are: {', '.join(self.table.columns)}")
        entries = self.table.columns[symbol].entries.values()
        return [entry for entry in entries if isinstance(entry, Cell) and entry not in self._footers]

    def _combined(self, function: str, symbol: str) -> Expr:
        terms = self._terms(symbol)
        if all(follow_from(term.conditions, self.graph.held) for term in terms):
            return in_one_unit(function, *terms)
        return OverApplying(function, terms)

    def _footer(self, name: T, symbol: str, new_symbol: str, value: Expr) -> Cell:
        if self.table.row_names[-1] != name:
            self._add_row(name, ())
        self.table.footers.add(len(self.table.row_names) - 1)
        column = self.table.columns[symbol]
        id = f"{identity(self.id, symbol)}[{slug(name)}]"
        cell = self.graph.cell(id, new_symbol, column.label, value, decimals=self._terms(symbol)[0].decimals)
        column.entries[len(self.table.row_names) - 1] = cell
        self._footers.add(cell)
        return cell


class Row:
    def __init__(self, builder: TableBuilder, index: int, explain: bool) -> None:
        self._builder, self._index, self._explain = builder, index, explain
        self._name = builder.table.row_names[index]
        self._conditions = builder.table.row_conditions[index]
        self._last_column: str | None = None

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell:
        with self._builder.graph.under(self._conditions):
            cell = self._builder.graph.cell(self._id(symbol or slug(label)), symbol, label, value, unit, **options)
        self._enter(symbol or slug(label), symbol, label, cell)
        if cell.printed and isinstance(cell.formula, Op):
            self._builder.offer(cell, self._index, self._explain)
        return cell

    def quote(self, cell: Cell, symbol: str | None = None, label: Words | None = None) -> Cell:
        return self.step(cell.symbol if symbol is None else symbol, label or _column_label(cell), cell)

    def show(self, cell: Cell) -> None:
        """Gives a column to a value that the row's formulas use. It is a dash where they do without it."""
        value = where(is_blank(cell), NOT_APPLICABLE, cell) if cell.may_be_blank else cell
        with self._builder.graph.under(cell.conditions):
            shown = self.step(cell.symbol, _column_label(cell), value)
        shown.decimals = cell.decimals

    def check(self, key: str, label: Words, condition: Op) -> Check:
        with self._builder.graph.under(self._conditions):
            check = self._builder.graph.check(
                self._id(f"{shape(sides_of(key, condition)[0])}:ratio"), key, label, condition
            )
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
            raise LayoutError(f"{self._id(name)} is calculated twice: give the second another symbol")
        first = next(iter(column.entries.values()), entry)
        if isinstance(first, Cell) and isinstance(entry, Cell) and first.unit != entry.unit:
            raise LayoutError(
                f"{self._id(name)} is in {entry.unit}, its column in {first.unit}: give every row one unit"
            )
        column.entries[self._index] = entry


def _column_label(cell: Cell) -> Words:
    """That of an input in a table, without the name of its row."""
    return cell.field.label if isinstance(cell, Input) else cell.label
