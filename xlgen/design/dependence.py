"""Which cells of a book depend on which inputs, so that a change recalculates no more than it must."""

from collections.abc import Callable, Iterable
from functools import reduce
from operator import or_

from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Element, Expr, cells_in


class Dependence:
    """A set of inputs is a whole number, with a bit for each."""

    def __init__(self, doc: Document) -> None:
        self._masks: dict[Expr, int] = {cell: 1 << bit for bit, cell in enumerate(doc.inputs)}
        self._masks |= dict.fromkeys(doc.inputs.records, 0)
        self._uses: dict[Expr, tuple[Cell, ...]] = {}
        self._order = {cell: index for index, cell in enumerate(doc.graph.cells)}
        for cell in doc.graph.cells:
            assert cell.expr is not None
            formula = cell.expr.array if isinstance(cell.expr, Element) else cell.expr
            self._masks[cell], self._uses[cell] = self.mask(formula), self.uses(formula)

    def mask(self, expr: Expr) -> int:
        """The inputs that it depends on."""
        if expr not in self._masks:
            self._masks[expr] = self.mask_of_all(self.uses(expr))
        return self._masks[expr]

    def mask_of_all(self, cells: Iterable[Cell]) -> int:
        return reduce(or_, map(self._masks.__getitem__, cells), 0)

    def uses(self, expr: Expr) -> tuple[Cell, ...]:
        if expr not in self._uses:
            self._uses[expr] = tuple(dict.fromkeys(cells_in(expr)))
        return self._uses[expr]

    def between(self, targets: Iterable[Expr], is_known: Callable[[Cell], bool]) -> tuple[list[Cell], list[Cell]]:
        """The known cells that the targets start from, and the cells to calculate from them, in order."""
        found = list(dict.fromkeys(cell for target in targets for cell in cells_in(target)))
        seen, known, unknown = set(found), [], []
        for cell in found:
            if cell not in self._order or is_known(cell):
                known.append(cell)
                continue
            unknown.append(cell)
            new = [used for used in self._uses[cell] if used not in seen]
            seen.update(new)
            found += new
        return known, sorted(unknown, key=self._order.__getitem__)
