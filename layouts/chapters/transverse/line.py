"""A girder's transverse influence line. Its nodes are the girders or a plate's nodes, and positions count in them."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, Words, all_of, maximum, minimum, of, where
from xlgen_layouts.chapters.influence.algebra import weighted

_ZERO = 1e-9
"""An ordinate up to this ends a lobe, so that rounding noise cannot carry it on."""
_FAR = 99
"""Beyond any deck."""


class Line:
    """A straight line plus a ramp from each inner node, so that it runs straight on over the overhangs."""

    def __init__(
        self,
        doc: Chapter,
        title: Words,
        label: Words,
        position: float,
        count: int,
        ordinates: Sequence[Cell] | None,
        two_sided: bool = False,
    ) -> None:
        """`position` is the girder's. Without ordinates it is the lever line.

        A `two_sided` line has a lobe at each edge and zeros between, and all of it is loaded.
        """
        self.two_sided = two_sided
        self.doc, self.label, self.name, self.position = doc, label, of(title, label), position
        self.is_symmetric = ordinates is None or 2 * position == count - 1
        self.is_edge = label == "G1" or position == 0
        """The band of full load is then worst against the edge of the roadway."""
        self._is_lever = ordinates is None
        girder = round(position)
        values: Sequence[Operand] = ordinates or [int(at == girder) for at in range(count)]
        self._start = values[0]
        slopes = [
            values[1] - values[0],
            *(values[at - 1] - 2 * values[at] + values[at + 1] for at in range(1, count - 1)),
        ]
        self._slopes: Sequence[Operand] = (
            slopes if ordinates is None else self.cells(T("勾配とその変化", "slope and its changes"), slopes)
        )
        ends: list[Operand]
        if two_sided:
            ends = [-_FAR, _FAR]
        elif ordinates is None:
            ends = [girder - 1 if girder else -_FAR, girder + 1]
        else:
            ends = [_lobe_end(ordinates, girder, -1) if girder else -_FAR, _lobe_end(ordinates, girder, 1)]
        self.left, self.right = self.cells(T("正の範囲", "positive lobe"), ends)

    def cells(self, title: Words, values: Sequence[Operand]) -> list[Cell]:
        numbers = [str(number) for number in range(1, len(values) + 1)]
        return self.doc.matrix(
            "", of(self.name, title), ([""], numbers), [values], printed=False, decimals=4, signed=True
        ).span.cells

    def within_lobe(self, position: Expr) -> Expr:
        return minimum(maximum(position, self.left), self.right)

    def on_lobe(self, position: Expr) -> Expr:
        """The ordinate, or 0 off the positive lobe."""
        if self._is_lever:
            return maximum(1 - (abs(position - self.position) if self.position else position), 0)
        if self.two_sided:
            return self.ordinate(position)
        return where(all_of(self.left < position, position < self.right), self.ordinate(position), 0)

    def ordinate(self, position: Expr) -> Expr:
        ramps = [position, *(maximum(position - at, 0) for at in range(1, len(self._slopes)))]
        return weighted([(self._start, Const(1)), *zip(self._slopes, ramps, strict=True)])

    def integral(self, position: Expr) -> Expr:
        """From the first node."""
        ramps = [position**2, *(maximum(position - at, 0) ** 2 for at in range(1, len(self._slopes)))]
        return weighted([(self._start, position), (1, weighted(zip(self._slopes, ramps, strict=True)) / 2)])


def _lobe_end(ordinates: Sequence[Cell], girder: int, way: int) -> Expr:
    last = len(ordinates) - 1 if way > 0 else 0

    def crossing(at: int) -> Expr:
        """Where the line through this node and the next is zero."""
        reach = ordinates[at] / (ordinates[at] - ordinates[at + way])
        return at + reach if way > 0 else at - reach

    end = where(ordinates[last - way] - ordinates[last] > _ZERO, crossing(last - way), way * _FAR)
    for at in range(last - 2 * way, girder - way, -way):
        end = where(ordinates[at + way] <= _ZERO, crossing(at), end)
    return end
