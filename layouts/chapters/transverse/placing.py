"""The worst position of the live load across the deck."""

from collections.abc import Sequence
from itertools import pairwise

from xlgen.calc import Cell, Const, Expr, T, Words, maximum, minimum, of, settled, total, where, whole_part
from xlgen.calc.expr import Span
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.chapters.transverse.line import Line

_HALVINGS = 22
"""The area is flat at its greatest, so this leaves an error below 1e-10."""


def band_start(line: Line, low: Cell, high: Cell, width: Cell) -> Expr:
    """A lobe has one peak. The band is worst where the ordinates at its edges are equal, or else at a limit."""
    if line.position == 0:
        return low
    if line.is_symmetric:
        return minimum(maximum(line.position - width / 2, low), high - width)
    room = line.doc.work(of(line.name, T("主載荷の動ける幅", "room for the band")), high - low - width)
    start: Expr = low + room / 2
    for step in range(1, _HALVINGS + 1):
        moved = start + where(line.ordinate(start + width) > line.ordinate(start), room, -room) / 2**step
        label = of(line.name, T("二分法 ", "halving ") + str(step))
        start = line.doc.work(label, minimum(maximum(moved, low), low + room), decimals=6, signed=True)
    return start


def wheel_lines(
    line: Line, live: LiveLoad, spacing: Cell, roadway: Sequence[Cell], beyond_two: Cell | None = None
) -> tuple[Expr, Expr]:
    """The greatest sum of ordinates under a row of trucks, and under one vehicle.

    `beyond_two` is a factor on all but the best two neighbours in a row.
    """
    left, right = roadway
    sizes = [
        live.gauge / spacing,
        live.width / spacing,
        left + live.clearance / spacing,
        right - (live.clearance + live.gauge) / spacing,
    ]
    gauge, pitch, first, last = line.cells(
        T("車輪間隔、占有幅と左の車輪の限界", "gauge, pitch and limits of a left wheel"), sizes
    )
    starts: list[Expr] = [first]
    if line.position:
        starts += [
            at - pitch * whole_part((at - first) / pitch) for at in (Const(line.position), line.position - gauge, last)
        ]
    firsts = line.cells(T("1台目の左の車輪", "first left wheel"), starts)
    rows: list[Words] = [T("並び ", "Row ") + str(number) for number in range(1, len(firsts) + 1)]
    trucks: list[Words] = [T("{}台目", "Truck {}").format(str(number)) for number in range(1, MOST_TRUCKS + 1)]

    def shown(symbol: str, title: T, values: list[list[Expr]]) -> Span:
        return line.doc.matrix(symbol, of(line.name, title), (rows, trucks), values, decimals=4, signed=True).span

    def under_truck(name: Words, at: Cell) -> Expr:
        one, other = line.cells(name, [line.within_lobe(at), line.within_lobe(at + gauge)])
        return where(settled(at - last) <= 0, line.ordinate(one) + line.ordinate(other), 0)

    places = [[start + index * pitch if index else start for index in range(MOST_TRUCKS)] for start in firsts]
    lefts = shown("u", T("左の車輪の位置", "left wheels"), places)
    under = [
        [under_truck(of(row, truck), at) for truck, at in zip(trucks, cells, strict=True)]
        for row, cells in zip(rows, lefts.rows, strict=True)
    ]
    sums = shown("Ση", T("左右の車輪の影響値の和", "ordinates under both wheels"), under)
    return maximum(*(_of_row(row, beyond_two) for row in sums.rows)), maximum(*sums.cells)


def _of_row(trucks: Sequence[Cell], beyond_two: Cell | None) -> Expr:
    if beyond_two is None:
        return total(*trucks)
    return beyond_two * total(*trucks) + (1 - beyond_two) * maximum(*(a + b for a, b in pairwise(trucks)))
