"""The worst position of the live load across the deck."""

from xlgen.calc import Cell, Const, Expr, T, maximum, minimum, of, settled, total, where, whole_part
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.girder.transverse.line import Line

_HALVINGS = 22
"""The area is flat at its greatest, so this leaves an error below 1e-10."""


def band_start(line: Line, low: Cell, high: Cell, width: Cell) -> Expr:
    """A lobe has one peak. The band is worst where the ordinates at its edges are equal, or else at a limit."""
    if line.girder == 0:
        return low
    if line.is_symmetric:
        return minimum(maximum(line.girder - width / 2, low), high - width)
    room = line.doc.work(of(line.name, T("主載荷の動ける幅", "room for the band")), high - low - width)
    start: Expr = low + room / 2
    for step in range(1, _HALVINGS + 1):
        moved = start + where(line.ordinate(start + width) > line.ordinate(start), room, -room) / 2**step
        label = of(line.name, T("二分法 ", "halving ") + str(step))
        start = line.doc.work(label, minimum(maximum(moved, low), low + room), decimals=6, signed=True)
    return start


def wheel_lines(line: Line, live: LiveLoad, spacing: Cell, left: Cell, right: Cell) -> tuple[Expr, Expr]:
    """The greatest sum of ordinates under a row of trucks, and under one vehicle."""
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
    if line.girder:
        starts += [
            at - pitch * whole_part((at - first) / pitch) for at in (Const(line.girder), line.girder - gauge, last)
        ]
    rows, trucks = [], []
    for number, start in enumerate(line.cells(T("1台目の左の車輪", "first left wheel"), starts), start=1):
        places = [start + index * pitch if index else start for index in range(MOST_TRUCKS)]
        name = T(f"並び{number}の", f"row {number}, ")
        wheels = line.cells(
            name + T("車輪の位置", "wheels"), [line.within_lobe(x) for at in places for x in (at, at + gauge)]
        )
        sums = [
            where(settled(at - last) <= 0, line.ordinate(one) + line.ordinate(other), 0)
            for at, one, other in zip(places, wheels[::2], wheels[1::2], strict=True)
        ]
        trucks += (each := line.cells(name + T("影響値の和", "sum under each truck"), sums))
        rows.append(total(*each))
    return maximum(*rows), maximum(*trucks)
