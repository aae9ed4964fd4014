"""The worked examples above a matrix. Like a table's, they follow the row that governs."""

from collections.abc import Collection, Iterator, Sequence

from xlgen.calc.blocks import Column, Example, Matrix, Table
from xlgen.calc.expr import Cell, Op, cells_in
from xlgen.calc.printing import shape
from xlgen.text import T


def examples_of(matrix: Matrix, explain: Sequence[tuple[int, int]], tabulated: Collection[Cell]) -> Iterator[Example]:
    """Each row stands in with its first or its last entry of that formula, as the named entry is in its own row.

    On an influence line these are the two beside the peak.
    """
    table, shapes = _as_table(matrix), [_shape(matrix[at]) for at in explain]
    for (r, c), form in zip(explain, shapes, strict=True):
        named, columns = matrix[r, c], {r: c}
        known = set(cells_in(named.formula)) if isinstance(named.formula, Op) else set()
        is_first = all(_shape(cell) != form for cell in matrix.span.rows[r][:c])
        for row, cells in enumerate(matrix.span.rows if form and shapes.count(form) == 1 else ()):
            alike = [at for at, cell in enumerate(cells) if _shape(cell) == form and _is_told(cell, known, tabulated)]
            if alike:
                columns.setdefault(row, alike[0] if is_first else alike[-1])
        places = sorted(columns.items())
        cases = {
            row: T("{}, {}", "{}, {}").format(matrix.row_names[row], matrix.column_names[at]) for row, at in places
        }
        yield Example(named, cases[r], table, {row: matrix[row, at] for row, at in places}, dict(cases))


def _as_table(matrix: Matrix) -> Table:
    first = matrix[0, 0]
    table = Table("", matrix.title, "", list(matrix.row_names), id=first.id.rpartition("[")[0])
    table.row_conditions = [first.conditions for _ in matrix.row_names]
    for at, cells in enumerate(zip(*matrix.span.rows, strict=True)):
        table.columns[str(at)] = Column(matrix.symbol, matrix.title, dict(enumerate(cells)))
    return table


def _shape(cell: Cell) -> str:
    return shape(cell.formula) if isinstance(cell.formula, Op) else ""


def _is_told(cell: Cell, known: Collection[Cell], tabulated: Collection[Cell]) -> bool:
    assert cell.formula is not None
    return all(used in known or used in tabulated or not used.symbol for used in cells_in(cell.formula))
