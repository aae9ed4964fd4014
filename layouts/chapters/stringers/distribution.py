"""What the slab hands to each stringer, by the lever rule."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.codes import Code

_SHARE = T("輪荷重の分配係数", "Wheel lines carried")
_CARRIED = T("床版から受ける死荷重", "Dead load from the deck")
_FOOTWAY, _ROADWAY = T("歩道の分担幅", "Width of footway carried"), T("車道の分担幅", "Width of roadway carried")


@dataclass(frozen=True)
class Shares:
    trucks: Cell
    one_vehicle: Cell
    footway: Cell
    roadway: Cell | None
    dead: Cell


@dataclass(frozen=True)
class FootwayStrip:
    """Outwards from the second stringer."""

    start: Cell
    end: Cell


@dataclass(frozen=True)
class Distribution:
    doc: Chapter
    code: Code
    deck: Deck
    supports: Supports
    live: LiveLoad

    def outer(self, widths: DeckWidths) -> tuple[Shares, FootwayStrip]:
        doc, deck, live, spacing = self.doc, self.deck, self.live, self.supports.spacing
        doc.subsection(T("荷重の分配", "Distribution"))
        doc.note(
            T(
                "1-0 法による。距離は2本目の縦桁から外側へ測り、車両は車道の端に寄せる。",
                "By the lever rule. Distances run outwards from the second stringer, and the trucks stand at the edge "
                "of the roadway.",
            )
        )
        edge = doc.step("xe", T("床版の縁まで", "To the edge of the deck"), spacing + widths.overhang)
        curb = doc.step("xc", T("地覆まで", "To the curb"), edge - deck.curb_width)
        road = doc.step("xr", T("車道の端まで", "To the edge of the roadway"), curb - deck.footway, signed=True)

        def distances(index: int, number: Cell) -> Sequence[Expr]:
            outer = road - live.clearance - (number - 1) * live.width
            return outer, outer - live.gauge

        lever, one = self._wheel_table(distances, lambda x: maximum(x, 0) / spacing)
        share = doc.step("η", _SHARE, lever, key="outer_stringer_share")
        roadway = doc.step("cr", _ROADWAY, maximum(road, 0) ** 2 / (2 * spacing), M)
        footway = doc.step("cf", _FOOTWAY, (curb**2 - maximum(road, 0) ** 2) / (2 * spacing), M)
        return Shares(share, one, footway, roadway, self._outer_dead_load(edge, roadway, footway)), FootwayStrip(
            road, curb
        )

    def _outer_dead_load(self, edge: Cell, roadway: Cell, footway: Cell) -> Cell:
        deck, materials, spacing = self.deck, self.code.materials, self.supports.spacing
        concrete, curb = materials.concrete_unit_weight, deck.curb_width
        loads = {
            T("床版", "Slab"): concrete * deck.slab.to(M) * edge**2 / (2 * spacing),
            T("舗装", "Pavement"): materials.pavement_unit_weight * deck.pavement.to(M) * roadway,
            T("歩道", "Footway"): concrete * deck.footway_fill.to(M) * footway,
            T("地覆と高欄", "Curb, railing"): (concrete * curb * deck.curb_height + deck.railing)
            * (edge - curb / 2)
            / spacing,
        }
        with self.doc.table(
            T("外縦桁が床版から受ける死荷重", "Dead load from the deck on the outer stringer"), T("荷重", "Load")
        ) as table:
            for name, weight in loads.items():
                table.row(name).step("w1", _CARRIED, weight, self.code.units.line_load)
            return table.total("w1")

    def inner(self, strip: FootwayStrip) -> Shares:
        doc, deck, materials = self.doc, self.deck, self.code.materials
        spacing, gauge, width = self.supports.spacing, self.live.gauge, self.live.width
        doc.subsection(T("荷重の分配", "Distribution"))
        doc.note(
            T(
                "1-0 法では、1台目の車輪を縦桁の真上に置き、他の車両を左右交互に並べる。縦桁から車輪までの距離は、"
                "順に 0 と g、wt - g と wt、wt と wt + g、2wt - g と 2wt になる。地覆による制限は考えない。",
                "For the lever rule, a wheel of the first truck stands on the stringer and the other trucks on "
                "alternate sides. Their wheels are at 0 and g, wt - g and wt, wt and wt + g, 2wt - g and 2wt. The "
                "curbs set no limit.",
            )
        )
        pairs = [(Const(0, M), gauge), (width - gauge, width), (width, width + gauge), (2 * width - gauge, 2 * width)]
        lever, one = self._wheel_table(lambda index, _: pairs[index], lambda x: maximum(1 - x / spacing, 0))
        share = doc.step("η", _SHARE, self.code.traffic.inner_share(lever, spacing), key="inner_stringer_share")
        footway = self._inner_footway(strip)
        pavement, concrete = materials.pavement_unit_weight * deck.pavement, materials.concrete_unit_weight
        weight = (concrete * deck.slab + pavement) * spacing + maximum(
            concrete * deck.footway_fill - pavement, 0
        ) * footway
        return Shares(share, one, footway, spacing, doc.step("w1", _CARRIED, weight, self.code.units.line_load))

    def _inner_footway(self, strip: FootwayStrip) -> Cell:
        doc, spacing = self.doc, self.supports.spacing
        doc.note(
            T(
                "歩道の荷重は、2本目の縦桁が受ける分をすべての内縦桁に見込む。",
                "Every inner stringer is given the second one's share of the footways.",
            )
        )
        start = doc.step(
            "u1",
            T("影響線の範囲にある歩道の始め", "Start of the footway, within the line"),
            maximum(minimum(strip.start, spacing), -spacing),
            signed=True,
        )
        end = doc.step("u2", T("その終わり", "Its end"), minimum(strip.end, spacing))
        one = end - start - (end**2 - start * abs(start)) / (2 * spacing)
        return doc.step("cf", _FOOTWAY, where(self.supports.count > 3, one, 2 * one), signed=False)

    def _wheel_table(
        self, distances: Callable[[int, Cell], Sequence[Expr]], ordinate: Callable[[Cell], Expr]
    ) -> tuple[Cell, Cell]:
        """The sum of the ordinates under all trucks, and under the first."""
        labels, sums = (T("車輪1の距離", "Distance of wheel 1"), T("車輪2の距離", "Distance of wheel 2")), []
        with self.doc.table(T("車輪の位置と影響値", "Wheel positions and ordinates"), T("車両", "Truck")) as table:
            for index in range(1, MOST_TRUCKS + 1):
                row = table.row(T(f"{index}台目", f"Truck {index}"), explain=index == 1)
                number = row.step("j", T("番号", "Number"), index, decimals=0)
                one, two = (
                    row.step(f"x{n + 1}", labels[n], x, M, decimals=3, signed=True)
                    for n, x in enumerate(distances(index - 1, number))
                )
                both = where(number <= self.live.count, ordinate(one) + ordinate(two), 0)
                sums.append(row.step("ηj", T("影響値の和", "Sum of ordinates"), both))
            return table.total("ηj"), sums[0]
