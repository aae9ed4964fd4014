"""A girder's transverse influence line.

It has an ordinate at each of a row of equally spaced nodes, which are the girders or the nodes of a plate. Positions
count in node spacings from the first. The line is written as a straight line plus a ramp from each inner node, so one
formula gives its ordinate or its integral anywhere, and it runs straight on over the overhangs.
"""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, Words, all_of, maximum, minimum, of, where
from xlgen_layouts.chapters.influence.algebra import weighted

_ZERO = 1e-9
"""An ordinate up to this ends a lobe, so that rounding noise cannot carry it on."""
_FAR = 99
"""This position lies beyond any deck."""
_LEFTWARDS = -1
_RIGHTWARDS = 1


class Line:
    """Making a line puts its slopes and the ends of its positive lobe in the working area."""

    def __init__(
        self,
        chapter: Chapter,
        title: Words,
        label: Words,
        position: float,
        count: int,
        ordinates: Sequence[Cell] | None,
        two_sided: bool = False,
    ) -> None:
        """`position` is the girder's, among `count` nodes. Without ordinates, the line is that of the lever rule.

        A `two_sided` line has a lobe at each edge and zeros between, and all of it is loaded.
        """
        self.chapter = chapter
        self.label = label
        self.name = of(title, label)
        self.position = position
        self.count = count
        self.two_sided = two_sided
        self._is_lever = ordinates is None
        self.is_symmetric = self._is_lever or 2 * position == count - 1
        self.is_edge = label == "G1" or position == 0
        """On an edge girder's line, the band of full load is worst against the edge of the roadway."""

        girder = round(position)
        self._first: Operand
        self._slopes: Sequence[Operand]
        if ordinates is None:
            lever = [int(node == girder) for node in range(count)]
            self._first = lever[0]
            self._slopes = _slope_and_changes(lever)
        else:
            self._first = ordinates[0]
            self._slopes = self.cells(
                T("勾配とその変化", "slope and its changes", id="slope_and_its_changes"), _slope_and_changes(ordinates)
            )
        ends = [-_FAR, _FAR] if two_sided else _lobe_ends(ordinates, girder)
        self.left, self.right = self.cells(T("正の範囲", "positive lobe", id="positive_lobe"), ends)

    def cells(self, title: Words, values: Sequence[Operand]) -> list[Cell]:
        """Writes a row of values that belong to this line in the working area."""
        numbers = [str(number) for number in range(1, len(values) + 1)]
        matrix = self.chapter.matrix(
            "", of(self.name, title), ([""], numbers), [values], printed=False, decimals=4, signed=True
        )
        return matrix.span.cells

    def within_lobe(self, position: Expr) -> Expr:
        return minimum(maximum(position, self.left), self.right)

    def on_lobe(self, position: Expr) -> Expr:
        """Returns the ordinate, or 0 off the positive lobe."""
        if self._is_lever:
            from_girder = abs(position - self.position) if self.position else position
            return maximum(1 - from_girder, 0)
        if self.two_sided:
            return self.ordinate(position)
        return where(all_of(self.left < position, position < self.right), self.ordinate(position), 0)

    def ordinate(self, position: Expr) -> Expr:
        ramps = zip(self._slopes, self._ramps(position), strict=True)
        return weighted([(self._first, Const(1)), *ramps])

    def integral(self, position: Expr) -> Expr:
        """Returns the integral of the line from the first node to this position."""
        squares = zip(self._slopes, [ramp**2 for ramp in self._ramps(position)], strict=True)
        return weighted([(self._first, position), (1, weighted(squares) / 2)])

    def _ramps(self, position: Expr) -> list[Expr]:
        return [position, *(maximum(position - node, 0) for node in range(1, len(self._slopes)))]


def _slope_and_changes(ordinates: Sequence[Operand]) -> list[Operand]:
    """Returns the slope of the first piece, and then the change of slope at each inner node."""
    slope = ordinates[1] - ordinates[0]
    inner_nodes = range(1, len(ordinates) - 1)
    return [slope, *(ordinates[node - 1] - 2 * ordinates[node] + ordinates[node + 1] for node in inner_nodes)]


def _lobe_ends(ordinates: Sequence[Cell] | None, girder: int) -> Sequence[Operand]:
    """The lobe of the first girder runs on over the overhang."""
    if ordinates is None:
        return [girder - 1 if girder else -_FAR, girder + 1]
    left = _lobe_end(ordinates, girder, _LEFTWARDS) if girder else -_FAR
    return [left, _lobe_end(ordinates, girder, _RIGHTWARDS)]


def _lobe_end(ordinates: Sequence[Cell], girder: int, way: int) -> Expr:
    """Returns the first zero of the line on the way out from the girder."""
    last = len(ordinates) - 1 if way == _RIGHTWARDS else 0

    def zero_after(node: int) -> Expr:
        distance = ordinates[node] / (ordinates[node] - ordinates[node + way])
        return node + distance if way == _RIGHTWARDS else node - distance

    falls_at_the_edge = ordinates[last - way] - ordinates[last] > _ZERO
    end = where(falls_at_the_edge, zero_after(last - way), way * _FAR)
    for node in range(last - 2 * way, girder - way, -way):  # inwards, so that the nearest zero is tested first
        end = where(ordinates[node + way] <= _ZERO, zero_after(node), end)
    return end
