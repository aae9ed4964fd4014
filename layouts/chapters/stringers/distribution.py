"""What the slab hands to each stringer.

By the lever rule (1-0法) the slab is hinged over the stringers, so a stringer's influence line is 1 above it and 0
above its neighbours. This is textbook mechanics. An edition may give the inner stringer's wheels another rule.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad
from xlgen_layouts.codes import Code

_DISTRIBUTION = T("荷重の分配", "Distribution", id="distribution")
_SHARE = T("輪荷重の分配係数", "Wheel lines carried")
_FROM_DECK = T("床版から受ける死荷重", "Dead load from the deck")
_FOOTWAY = T("歩道の分担幅", "Width of footway carried")


@dataclass(frozen=True)
class Shares:
    """What one stringer carries: lines of wheels, widths of the deck, and the deck's weight per metre."""

    trucks: Cell
    one_vehicle: Cell
    footway: Cell
    roadway: Cell
    dead: Cell


@dataclass(frozen=True)
class Edges:
    """Distances outwards from the second stringer. The footway lies between the roadway's edge and the curb."""

    deck: Cell
    curb: Cell
    roadway: Cell


@dataclass(frozen=True)
class _OrdinateSums:
    all_trucks: Cell
    first_truck: Cell


@dataclass(frozen=True)
class Distribution:
    chapter: Chapter
    code: Code
    deck: Deck
    supports: Supports
    live: LiveLoad

    def edges(self, widths: DeckWidths) -> Edges:
        """Opens the outer stringer's passage with the distances to the edges."""
        chapter = self.chapter
        chapter.subsection(_DISTRIBUTION)
        chapter.note(
            T(
                "1-0 法による。距離は2本目の縦桁から外側へ測り、車両は車道の端に寄せる。",
                "By the lever rule. Distances run outwards from the second stringer, and the trucks stand at the edge "
                "of the roadway.",
            )
        )
        label = T("床版の縁まで", "To the edge of the deck")
        deck = chapter.step("xe", label, self.supports.spacing + widths.overhang)
        curb = chapter.step("xc", T("地覆まで", "To the curb"), deck - self.deck.curb_width)
        label = T("車道の端まで", "To the edge of the roadway")
        roadway = chapter.step("xr", label, curb - self.deck.footway, signed=True)
        return Edges(deck, curb, roadway)

    def outer(self, edges: Edges) -> Shares:
        chapter = self.chapter
        live = self.live
        spacing = self.supports.spacing

        def wheels(index: int, number: Cell) -> Sequence[Expr]:
            outer_wheel = edges.roadway - live.clearance - (number - 1) * live.width
            return outer_wheel, outer_wheel - live.gauge

        sums = self._wheel_table(wheels, ordinate=lambda distance: maximum(distance, 0) / spacing)
        trucks = chapter.step("η", _SHARE, sums.all_trucks, key="outer_stringer_share")
        roadway_on_line = maximum(edges.roadway, 0)
        label = T("車道の分担幅", "Width of roadway carried")
        roadway = chapter.step("cr", label, roadway_on_line**2 / (2 * spacing), M)
        footway = chapter.step("cf", _FOOTWAY, (edges.curb**2 - roadway_on_line**2) / (2 * spacing), M)
        dead = self._outer_dead_load(edges.deck, roadway, footway)
        return Shares(trucks, sums.first_truck, footway, roadway, dead)

    def _outer_dead_load(self, edge: Cell, roadway: Cell, footway: Cell) -> Cell:
        deck = self.deck
        spacing = self.supports.spacing
        concrete = self.code.materials.concrete_unit_weight
        curb_and_railing = concrete * deck.curb_width * deck.curb_height + deck.railing
        loads = {
            T("床版", "Slab", id="slab"): concrete * deck.slab.to(M) * edge**2 / (2 * spacing),
            T("舗装", "Pavement", id="pavement"): self.code.materials.pavement_unit_weight
            * deck.pavement.to(M)
            * roadway,
            T("歩道", "Footway", id="footway"): concrete * deck.footway_fill.to(M) * footway,
            T("地覆と高欄", "Curb, railing", id="curb_railing"): curb_and_railing
            * (edge - deck.curb_width / 2)
            / spacing,
        }
        title = T(
            "外縦桁が床版から受ける死荷重",
            "Dead load from the deck on the outer stringer",
            id="dead_load_from_the_deck_on_the_outer_stringer",
        )
        with self.chapter.table(title, T("荷重", "Load")) as table:
            for name, weight in loads.items():
                table.row(name).step("w1", _FROM_DECK, weight, self.code.units.line_load)
            return table.total("w1")

    def inner(self, edges: Edges) -> Shares:
        chapter = self.chapter
        spacing = self.supports.spacing
        gauge = self.live.gauge
        width = self.live.width
        chapter.subsection(_DISTRIBUTION)
        chapter.note(
            T(
                "1-0 法では、1台目の車輪を縦桁の真上に置き、他の車両を左右交互に並べる。縦桁から車輪までの距離は、"
                "順に 0 と g、wt - g と wt、wt と wt + g、2wt - g と 2wt になる。地覆による制限は考えない。",
                "For the lever rule, a wheel of the first truck stands on the stringer and the other trucks on "
                "alternate sides. Their wheels are at 0 and g, wt - g and wt, wt and wt + g, 2wt - g and 2wt. The "
                "curbs set no limit.",
            )
        )
        wheels = [(Const(0, M), gauge), (width - gauge, width), (width, width + gauge), (2 * width - gauge, 2 * width)]
        sums = self._wheel_table(
            lambda index, _: wheels[index], ordinate=lambda distance: maximum(1 - distance / spacing, 0)
        )
        by_edition = self.code.traffic.inner_share(sums.all_trucks, spacing)
        trucks = chapter.step("η", _SHARE, by_edition, key="inner_stringer_share")
        footway = self._inner_footway(edges)
        return Shares(trucks, sums.first_truck, footway, roadway=spacing, dead=self._inner_dead_load(footway))

    def _inner_dead_load(self, footway: Cell) -> Cell:
        """The whole spacing is paved, and the footway adds whatever its fill weighs more than pavement."""
        deck = self.deck
        pavement = self.code.materials.pavement_unit_weight * deck.pavement
        concrete = self.code.materials.concrete_unit_weight
        paved_slab = (concrete * deck.slab + pavement) * self.supports.spacing
        fill = maximum(concrete * deck.footway_fill - pavement, 0) * footway
        return self.chapter.step("w1", _FROM_DECK, paved_slab + fill, self.code.units.line_load)

    def _inner_footway(self, edges: Edges) -> Cell:
        chapter = self.chapter
        spacing = self.supports.spacing
        chapter.note(
            T(
                "歩道の荷重は、2本目の縦桁が受ける分をすべての内縦桁に見込む。",
                "Every inner stringer is given the second one's share of the footways.",
            )
        )
        label = T("影響線の範囲にある歩道の始め", "Start of the footway, within the line")
        start = chapter.step("u1", label, maximum(minimum(edges.roadway, spacing), -spacing), signed=True)
        end = chapter.step("u2", T("その終わり", "Its end"), minimum(edges.curb, spacing))
        one_footway = end - start - (end**2 - start * abs(start)) / (2 * spacing)
        # The middle one of three stringers is the second from both sides.
        return chapter.step("cf", _FOOTWAY, where(self.supports.count > 3, one_footway, 2 * one_footway), signed=False)

    def _wheel_table(
        self, wheels: Callable[[int, Cell], Sequence[Expr]], ordinate: Callable[[Cell], Expr]
    ) -> _OrdinateSums:
        """`wheels` gives the distances of a truck's two wheels, from its index and the cell of its number."""
        by_truck = []
        with self.chapter.table(
            T("車輪の位置と影響値", "Wheel positions and ordinates", id="wheel_positions_and_ordinates"),
            T("車両", "Truck"),
        ) as table:
            for index in range(MOST_TRUCKS):
                row = table.row(
                    T(f"{index + 1}台目", f"Truck {index + 1}", id=f"truck {index + 1}"), explain=index == 0
                )
                number = row.step("j", T("番号", "Number"), index + 1, decimals=0)
                to_first, to_second = wheels(index, number)
                first = row.step("x1", T("車輪1の距離", "Distance of wheel 1"), to_first, M, decimals=3, signed=True)
                second = row.step("x2", T("車輪2の距離", "Distance of wheel 2"), to_second, M, decimals=3, signed=True)
                both = where(number <= self.live.count, ordinate(first) + ordinate(second), 0)
                by_truck.append(row.step("ηj", T("影響値の和", "Sum of ordinates"), both))
            return _OrdinateSums(all_trucks=table.total("ηj"), first_truck=by_truck[0])
