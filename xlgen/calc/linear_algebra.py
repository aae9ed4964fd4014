"""Matrix steps, each one array formula."""

from typing import Unpack

from xlgen.calc.blocks import Matrix
from xlgen.calc.chapter import Chapter
from xlgen.calc.expr import Element, Op
from xlgen.calc.functions import SCIENTIFIC, maximum, minimum, settled
from xlgen.calc.graph import StepOptions
from xlgen.calc.units import ONE, Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, of

RESIDUAL_LIMIT = 1e-8


def product(
    doc: Chapter,
    symbol: str,
    title: Words,
    left: Matrix,
    right: Matrix,
    unit: Unit = ONE,
    printed: bool = True,
    **options: Unpack[StepOptions],
) -> Matrix:
    if len(left.column_names) != len(right.row_names):
        raise LayoutError(
            f"{symbol}: {left.symbol} has {len(left.column_names)} columns and {right.symbol} has "
            f"{len(right.row_names)} rows, so they cannot be multiplied. One may need transposed()"
        )
    array = Op("MMULT", (left.span, right.span), left.span.unit * right.span.unit)
    return _array(doc, symbol, title, (left, right), array, unit, printed, options)


def transposed(doc: Chapter, symbol: str, title: Words, matrix: Matrix, printed: bool = False) -> Matrix:
    flipped = _flipped(matrix)
    array = Op("TRANSPOSE", (matrix.span,), matrix.span.unit)
    return _array(doc, symbol, title, (flipped, flipped), array, array.unit, printed, {})


def inverse(
    doc: Chapter,
    symbol: str,
    title: Words,
    matrix: Matrix,
    unit: Unit = ONE,
    printed: bool = True,
    **options: Unpack[StepOptions],
) -> Matrix:
    """MINVERSE of a singular matrix can give huge numbers and no error, so the verdict waits on its residual."""
    if len(matrix.row_names) != len(matrix.column_names):
        raise LayoutError(f"{symbol}: {matrix.symbol} is not square, so it has no inverse")
    flipped = _flipped(matrix)
    array = Op("MINVERSE", (matrix.span,), matrix.span.unit**-1)
    result = _array(doc, symbol, title, (flipped, flipped), array, unit, printed, options)
    identity = product(
        doc, f"{matrix.symbol}·{symbol}", of(title, T("検算", "check", id="check")), matrix, result, printed=False
    )
    diagonal = [row[index] for index, row in enumerate(identity.span.rows)]
    others = [cell for index, row in enumerate(identity.span.rows) for cell in (*row[:index], *row[index + 1 :])]
    errors = [maximum(*diagonal) - 1, 1 - minimum(*diagonal)]
    if others:
        errors += [maximum(*others), -minimum(*others)]
    label = of(title, T("単位行列との差", "distance from the identity", id="distance_from_the_identity"))
    residual = doc.work(label, settled(maximum(*errors), 11), decimals=SCIENTIFIC)
    doc.require(
        residual <= RESIDUAL_LIMIT,
        of(title, T("逆行列の検算が合いません", "the inverse fails its check", id="the_inverse_fails_its_check")),
    )
    return result


def _flipped(matrix: Matrix) -> Matrix:
    return Matrix(matrix.title, matrix.symbol, matrix.column_names, matrix.row_names, matrix.span)


def _array(
    doc: Chapter,
    symbol: str,
    title: Words,
    named_like: tuple[Matrix, Matrix],
    array: Op,
    unit: Unit,
    printed: bool,
    options: StepOptions,
) -> Matrix:
    if array.unit.factor_to(unit) != 1:
        raise LayoutError(
            f"{symbol} comes out in {array.unit}, not {unit}: an array formula takes no factor, so use its own unit"
        )
    names = named_like[0].row_names, named_like[1].column_names
    rows = [[Element(array, r, c) for c in range(len(names[1]))] for r in range(len(names[0]))]
    options.setdefault("signed", True)
    return doc.matrix(symbol, title, names, rows, unit, array=array, printed=printed, **options)
