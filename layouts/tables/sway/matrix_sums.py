"""Sums of matrices, each with a factor, written out entry by entry."""

from collections.abc import Sequence

from xlgen.calc import Cell, Expr, Operand
from xlgen_layouts.chapters.influence.algebra import weighted

Rows = Sequence[Sequence[Cell]]
Term = tuple[Operand, Rows]


def weighted_rows(terms: Sequence[Term]) -> list[list[Expr]]:
    """Returns Σ factor × matrix. The matrices have one shape."""
    _, first = terms[0]
    columns = range(len(first[0]))
    return [[weighted((factor, rows[i][k]) for factor, rows in terms) for k in columns] for i in range(len(first))]
