"""The worst position of the live load across the deck.

A band of load is worst where the ordinates at its edges are equal, which bisection finds. A row of trucks on a line
of straight pieces is worst with a wheel on the peak or at a limit, so those few rows are all tried. Both are textbook
mechanics.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from xlgen.calc import (
    Cell,
    Chapter,
    Const,
    Expr,
    T,
    Words,
    item_at,
    maximum,
    minimum,
    of,
    position_of,
    settled,
    total,
    where,
    whole_part,
)
from xlgen.calc.expr import Span
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.codes.traffic import TrafficRules

_HALVINGS = 22
"""The area is flat at its greatest, so this leaves an error below 1e-10."""
_TRUCK_NAMES = [T("{}台目", "Truck {}").format(str(number)) for number in range(1, MOST_TRUCKS + 1)]

_BAND_NOTE = T(
    "主載荷幅は、その両端の影響値が等しい位置、または車道の端に寄せた位置で最も不利になる。"
    "残りの範囲には低減した荷重を載せる。",
    "The band of full load is worst where the ordinates at its edges are equal, or else against the "
    "edge of the roadway. A reduced load covers the rest.",
)
_T_LOAD_NOTE = T(
    "T荷重は占有幅の間隔で並べ、車輪を着目する位置に置く場合と車道の端に寄せる場合の最大 Σηt をとる。"
    "そのときの左端の車輪が u4 で、車道に収まる台数だけ右へ並ぶ。",
    "The trucks of the T load stand side by side, with a wheel on the member or against either edge of the roadway. "
    "Σηt is the greatest total of a row. That row starts at u4, and has as many trucks as the roadway holds.",
)
_BEYOND_TWO_NOTE = T("3組目からは従載荷の割合に低減する。", " Those beyond the worst two are reduced like the L load.")
_VEHICLES_NOTE = T(
    "自動車を占有幅の間隔で並べ、車輪を着目する位置に置く場合と車道の端に寄せる場合の最大をとる。"
    "転圧機は1台とする。Σηt は並びごとの合計の最大で、その並びは u4 から車道に収まる台数だけ右へ続く。"
    "Σηr は1台の値の最大である。",
    "The trucks stand side by side, with a wheel on the member or against either edge of the roadway, "
    "whichever is worst. The roller stands alone. Σηt is the greatest total of a row, which starts at u4 "
    "and has as many trucks as the roadway holds. Σηr is the greatest of one vehicle.",
)


class Sides(NamedTuple):
    """The left and the right one of a pair of positions."""

    left: Cell
    right: Cell


def explain_placing(chapter: Chapter, rules: TrafficRules, t_load: bool) -> None:
    if not rules.has_lane_load:
        chapter.note(_VEHICLES_NOTE)
        return
    chapter.note(_BAND_NOTE)
    if t_load:
        chapter.note(_T_LOAD_NOTE if rules.factor_beyond_two_trucks() is None else _T_LOAD_NOTE + _BEYOND_TWO_NOTE)


def band_start(line: Line, low: Cell, high: Cell, width: Cell) -> Expr:
    """Returns the left edge of the worst band between `low` and `high`, on a lobe that has one peak."""
    if line.is_edge:
        return low
    if line.is_symmetric:
        return minimum(maximum(line.position - width / 2, low), high - width)
    room = line.chapter.work(
        of(line.name, T("主載荷の動ける幅", "room for the band", id="room_for_the_band")), high - low - width
    )
    start: Expr = low + room / 2
    for halving in range(1, _HALVINGS + 1):
        gains_to_the_right = line.ordinate(start + width) > line.ordinate(start)
        moved = start + where(gains_to_the_right, room, -room) / 2**halving
        label = of(line.name, T("二分法 ", "halving ", id="halving ") + str(halving))
        start = line.chapter.work(label, minimum(maximum(moved, low), low + room), decimals=6, signed=True)
    return start


@dataclass(frozen=True)
class WheelSums:
    """The greatest sums of the ordinates under the wheels."""

    row: Cell
    one_vehicle: Cell
    first_wheel: Cell
    """The leftmost wheel of the row that gives the greatest sum."""
    wheels: list[Expr]
    """The wheels of that row, from the left. A truck that is off the roadway falls on the first."""


@dataclass(frozen=True)
class Trucks:
    """Rows of trucks on the lines that share one set of nodes. Lengths count in node spacings."""

    chapter: Chapter
    gauge: Cell
    pitch: Cell
    leftmost: Cell
    rightmost: Cell
    """These two are the limits of a truck's left wheel."""
    beyond_two: Cell | None
    """The factor on all but the worst two neighbours in a row, if the edition has one."""

    def wheel_lines(self, line: Line, key: str | None) -> WheelSums:
        """`key` has {} in place of the word for each reported matrix."""
        starts = self._first_wheels(line)

        def matrix(symbol: str, title: T, values: list[list[Expr]], word: str) -> Span:
            names = list(starts), _TRUCK_NAMES
            reported = key and key.format(word)
            name = of(line.name, title)
            return self.chapter.matrix(symbol, name, names, values, printed=False, decimals=4, key=reported).span

        first_wheels = line.cells(
            T("1台目の左の車輪", "first left wheel", id="first_left_wheel"), list(starts.values())
        )
        positions = [self._left_wheels(first) for first in first_wheels]
        left_wheels = matrix("u", T("左の車輪の位置", "left wheels", id="left_wheels"), positions, "left_wheels")
        ordinates = [[self._under_both_wheels(line, left) for left in row] for row in left_wheels.rows]
        sums = matrix(
            "Ση",
            T("左右の車輪の影響値の和", "ordinates under both wheels", id="ordinates_under_both_wheels"),
            ordinates,
            "wheel_ordinates",
        )
        totals = [self._row_total(row) for row in sums.rows]
        one_vehicle = maximum(*sums.cells)
        in_row = 2 * one_vehicle if line.two_sided else maximum(*totals)  # two lobes take a truck each
        greatest = line.cells(T("車輪の影響値の最大", "greatest sums", id="greatest_sums"), [in_row, one_vehicle])
        first = _worst_start(line, first_wheels, totals)
        return WheelSums(greatest[0], greatest[1], first, self._wheels_from(first))

    def _wheels_from(self, first: Cell) -> list[Expr]:
        lefts = [first, *(where(self._is_on_roadway(left), left, first) for left in self._left_wheels(first)[1:])]
        return [wheel for left in lefts for wheel in (left, left + self.gauge)]

    def _first_wheels(self, line: Line) -> dict[Words, Expr]:
        """Returns the left wheel of the leftmost truck, in each row that may be the worst."""
        starts: dict[Words, Expr] = {T("左端に寄せる", "At the left"): self.leftmost}
        if line.position == 0:
            return starts
        anchors = {
            T("左の車輪が着目位置", "Left wheel on it"): Const(line.position),
            T("右の車輪が着目位置", "Right wheel on it"): line.position - self.gauge,
            T("右端に寄せる", "At the right"): self.rightmost,
        }
        for name, anchor in anchors.items():
            trucks_to_the_left = whole_part((anchor - self.leftmost) / self.pitch)
            starts[name] = anchor - self.pitch * trucks_to_the_left
        return starts

    def _left_wheels(self, first: Cell) -> list[Expr]:
        return [first, *(first + index * self.pitch for index in range(1, MOST_TRUCKS))]

    def _under_both_wheels(self, line: Line, left: Cell) -> Expr:
        return where(self._is_on_roadway(left), line.on_lobe(left) + line.on_lobe(left + self.gauge), 0)

    def _is_on_roadway(self, left_wheel: Expr) -> Expr:
        return settled(left_wheel - self.rightmost) <= 0

    def _row_total(self, trucks: Sequence[Cell]) -> Expr:
        if self.beyond_two is None:
            return total(*trucks)
        worst_pair = maximum(*(left + right for left, right in pairwise(trucks)))
        return self.beyond_two * total(*trucks) + (1 - self.beyond_two) * worst_pair


def _worst_start(line: Line, first_wheels: list[Cell], totals: list[Expr]) -> Cell:
    """The totals are rounded, so that every spreadsheet program picks the same one of two mirrored rows."""
    if len(totals) == 1:
        return first_wheels[0]
    title = T("並びごとの合計", "totals of the rows", id="totals_of_the_rows")
    rounded = line.cells(title, [settled(row, 6) for row in totals])
    worst = item_at(first_wheels, position_of(maximum(*rounded), rounded))
    return line.cells(T("最も不利な並び", "worst row", id="worst_row"), [worst])[0]


def place_trucks(chapter: Chapter, rules: TrafficRules, live: LiveLoad, spacing: Cell, roadway: Sides) -> Trucks:
    """Writes the size of a truck and the limits of its position, in node spacings."""
    beyond_two = rules.factor_beyond_two_trucks()

    def step(symbol: str, label: T, value: Expr) -> Cell:
        return chapter.step(symbol, label, value, decimals=4, signed=True)

    clearance = live.clearance / spacing
    gauge = step("ug", T("車輪間隔（間隔単位）", "Wheel gauge, in spacings"), live.gauge / spacing)
    pitch = step("ut", T("占有幅（間隔単位）", "Pitch of the trucks, in spacings"), live.width / spacing)
    with chapter.working():
        leftmost = step("ua", T("左の車輪の左の限界", "Leftmost left wheel"), roadway.left + clearance)
        rightmost = step("ub", T("左の車輪の右の限界", "Rightmost left wheel"), roadway.right - clearance - gauge)
    return Trucks(chapter, gauge, pitch, leftmost, rightmost, beyond_two)
