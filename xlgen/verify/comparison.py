"""A recalculated book beside what the solver expects."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from xlgen.calc.document import Document
from xlgen.calc.graph import Result
from xlgen.verify.engines import Cells
from xlgen.verify.expected import Expected, Number
from xlgen.xlsx.address import Area
from xlgen.xlsx.content import CellError, CellValue

CheckedBy = Literal["another method", "same formula"]


@dataclass(frozen=True)
class Comparison:
    """One cell of one reported result, or an error cell."""

    result: str
    """The key, with the item's place in a list or a matrix: il_upper[1,2]."""
    cell: str
    book: float | str | None
    solver: float | str | None
    difference: float | None
    tolerance: float | None
    agrees: bool
    checked_by: CheckedBy | None = None
    """Set by `xlgen.verify.methods.tagged`. An error cell is no result, and has none."""
    book_method: str | None = None
    solver_method: str | None = None
    """The two methods are named only where they differ."""

    @property
    def key(self) -> str:
        return self.result.partition("[")[0]


def compare(
    doc: Document, names: Mapping[str, Area], cells: Cells, expected: Mapping[str, list[Expected]]
) -> Iterator[Comparison]:
    """In the order of the calculation."""
    for key, result in doc.graph.results.items():
        area, items = names.get(key), expected.get(key, [])
        if area is None or area.size != len(result.span.cells):
            yield _failure(key, "", "its name is missing, or covers other cells", None)
        elif len(items) != area.size:
            yield _failure(key, str(area.first), None, f"{len(items)} values for {area.size} cells")
        else:
            for label, address, item in zip(_labels(key, result), area.cells, items, strict=True):
                yield _compared(label, str(address), cells.get(address), item)
    for key in sorted(expected.keys() - doc.graph.results.keys()):
        yield _failure(key, "", "not reported", None)


def error_cells(cells: Cells) -> Iterator[Comparison]:
    for address, value in cells.items():
        if isinstance(value, CellError):
            yield _failure("error value", str(address), value.code, None)


def _labels(key: str, result: Result) -> list[str]:
    rows, columns = range(1, len(result.span.rows) + 1), range(1, len(result.span.rows[0]) + 1)
    if result.shape == "matrix":
        return [f"{key}[{row},{column}]" for row in rows for column in columns]
    return [f"{key}[{item + 1}]" for item in range(len(result.span.cells))] if result.shape == "list" else [key]


def _compared(label: str, cell: str, value: CellValue, expected: Expected) -> Comparison:
    found = value if value is None or isinstance(value, float | str) else str(value)
    if not isinstance(expected, Number):
        return Comparison(
            label, cell, found, " or ".join(expected), None, None, ("" if found is None else found) in expected
        )
    if not isinstance(found, float):
        return _failure(label, cell, found, expected.value)
    difference = found - expected.value
    return Comparison(
        label, cell, found, expected.value, difference, expected.tolerance, abs(difference) <= expected.tolerance
    )


def _failure(label: str, cell: str, book: float | str | None, solver: float | str | None) -> Comparison:
    return Comparison(label, cell, book, solver, None, None, agrees=False)
