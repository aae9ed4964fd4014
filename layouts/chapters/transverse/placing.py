"""The worst position of the live load across the deck."""

from collections.abc import Sequence
from itertools import pairwise

from xlgen.calc import Cell, Chapter, Const, Expr, T, Words, maximum, minimum, of, settled, total, where, whole_part
from xlgen.calc.expr import Span
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.chapters.transverse.line import Line

_HALVINGS = 22
"""The area is flat at its greatest, so this leaves an error below 1e-10."""


def band_start(line: Line, low: Cell, high: Cell, width: Cell) -> Expr:
    """A lobe has one peak. The band is worst where the ordinates at its edges are equal, or else at a limit."""
    if line.is_edge:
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


class Trucks:
    """Rows of trucks on the lines that share one set of nodes."""

    def __init__(
        self, doc: Chapter, live: LiveLoad, spacing: Cell, roadway: Sequence[Cell], beyond_two: Cell | None
    ) -> None:
        """`beyond_two` is a factor on all but the best two neighbours in a row."""
        self._doc, self._beyond_two, (left, right) = doc, beyond_two, roadway

        def step(symbol: str, label: T, value: Expr) -> Cell:
            return doc.step(symbol, label, value, decimals=4, signed=True)

        self._gauge = step("ug", T("車輪間隔", "Wheel gauge"), live.gauge / spacing)
        self._pitch = step("ut", T("占有幅", "Pitch of the trucks"), live.width / spacing)
        self._first = step("ua", T("左の車輪の左の限界", "Leftmost left wheel"), left + live.clearance / spacing)
        last = right - live.clearance / spacing - self._gauge
        self._last = step("ub", T("左の車輪の右の限界", "Rightmost left wheel"), last)

    def wheel_lines(self, line: Line, key: str | None) -> tuple[Expr, Expr]:
        """The greatest sum of ordinates under a row of trucks, and under one vehicle. `key` has {} for a word."""
        first, pitch = self._first, self._pitch
        starts: dict[Words, Expr] = {T("左端に寄せる", "At the left"): first}
        if line.position:
            anchors = {
                T("左の車輪が桁上", "Left wheel on it"): Const(line.position),
                T("右の車輪が桁上", "Right wheel on it"): line.position - self._gauge,
                T("右端に寄せる", "At the right"): self._last,
            }
            starts |= {name: at - pitch * whole_part((at - first) / pitch) for name, at in anchors.items()}
        trucks = [T("{}台目", "Truck {}").format(str(number)) for number in range(1, MOST_TRUCKS + 1)]

        def shown(symbol: str, title: T, values: list[list[Expr]], word: str) -> Span:
            names, reported = (list(starts), trucks), key and key.format(word)
            return self._doc.matrix(symbol, of(line.name, title), names, values, decimals=4, key=reported).span

        firsts = line.cells(T("1台目の左の車輪", "first left wheel"), list(starts.values()))
        places = [[start + index * pitch if index else start for index in range(MOST_TRUCKS)] for start in firsts]
        lefts = shown("u", T("左の車輪の位置", "left wheels"), places, "left_wheels")
        under = [
            [where(settled(at - self._last) <= 0, line.on_lobe(at) + line.on_lobe(at + self._gauge), 0) for at in row]
            for row in lefts.rows
        ]
        sums = shown("Ση", T("左右の車輪の影響値の和", "ordinates under both wheels"), under, "wheel_ordinates")
        one = maximum(*sums.cells)
        return 2 * one if line.two_sided else maximum(*(_of_row(row, self._beyond_two) for row in sums.rows)), one


def _of_row(trucks: Sequence[Cell], beyond_two: Cell | None) -> Expr:
    if beyond_two is None:
        return total(*trucks)
    return beyond_two * total(*trucks) + (1 - beyond_two) * maximum(*(a + b for a, b in pairwise(trucks)))
