"""What each girder takes of the roadway, the footways and the superimposed dead load (後死荷重).

Each load is placed on the girder's transverse influence line. Dead load covers the whole line, and live load only the
positive lobe around the girder. A share of distributed load is an area under the line, and so a width. A share of
vehicles is a sum of ordinates, and so a number of wheel lines. This is textbook mechanics. The edition says how its
load thins out across the width.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, minimum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Surface
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.strip_loading import Share
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.placing import Sides, Trucks, band_start, explain_placing, place_trucks
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic import LOADED_WIDTH

__all__ = ["FOOTWAY_WIDTH", "GIRDER", "LOADED_WIDTH", "SUPERIMPOSED", "WHEEL_LINES", "DeckShares", "LineShare", "Nodes"]

GIRDER = T("主桁", "Girder")
FOOTWAY_WIDTH = T("歩道の分担幅", "Footway carried")
WHEEL_LINES = {
    "Σηt": T("自動車の影響値の和", "Wheel lines of trucks"),
    "Σηr": T("転圧機の影響値の和", "Wheel lines of the roller"),
}
SUPERIMPOSED = T("後死荷重", "Superimposed load")
_INTEGRALS = {
    "C1": T("左の歩道の端まで", "To the left footway's edge"),
    "C2": T("車道の左端まで", "To the roadway's left"),
    "C3": T("車道の右端まで", "To the roadway's right"),
    "C4": T("右の歩道の端まで", "To the right footway's edge"),
}
_INTEGRALS_ON_LOBE = {
    "C1'": T("左の歩道の載荷端まで", "To the left end of the footway load"),
    "C2'": T("u1 まで", "To u1"),
    "C3'": T("u2 まで", "To u2"),
    "C4'": T("右の歩道の載荷端まで", "To the right end of the footway load"),
}
_BAND = {"C5": T("主載荷の始めまで", "To the band's start"), "C6": T("主載荷の終わりまで", "To the band's end")}
_CURBS = {"ηL": T("左の地覆", "Left curb"), "ηR": T("右の地覆", "Right curb")}


@dataclass(frozen=True)
class LineShare(Share):
    unreduced: Cell
    """The whole area of the roadway on the lobe, before the edition reduces the load outside its main width."""
    superimposed: Cell


@dataclass(frozen=True)
class Nodes:
    """The equally spaced points at which the lines have their ordinates."""

    kind: T
    first: Words
    spacing: Cell
    centre: Expr

    @classmethod
    def at_girders(cls, spacing: Cell, count: Cell) -> "Nodes":
        return cls(T("主桁", "girder"), "G1", spacing, (count - 1) / 2)


@dataclass(frozen=True)
class _Positions:
    """Positions across the deck, counted in node spacings from the first node."""

    footways: Sides
    roadway: Sides
    curbs: Sides

    @property
    def edges(self) -> list[Cell]:
        """The edges of the footways and of the roadway, from left to right."""
        return [self.footways.left, self.roadway.left, self.roadway.right, self.footways.right]


@dataclass(frozen=True)
class _Areas:
    roadway: Expr
    footways: Expr


@dataclass(frozen=True)
class _LiveShare(Share):
    unreduced: Cell


@dataclass(frozen=True)
class _LoadedLobe:
    """The part of the roadway that lies on a line's positive lobe. It is the `Lobe` that the traffic rules load."""

    row: Row
    line: Line
    spacing: Cell
    roadway: Sides
    area: Cell

    @property
    def is_two_sided(self) -> bool:
        return self.line.two_sided

    def worst_band(self, width: Cell) -> Cell:
        row = self.row
        low, high = self.roadway
        label = T("主載荷幅", "Width of the band")
        band = row.step("Δu", label, minimum(width / self.spacing, high - low), signed=False)
        label = T("主載荷の始め", "Band from")
        start = row.step("u3", label, band_start(self.line, low, high, band), decimals=4, signed=True)
        title = T("主載荷の両端までの積分", "integrals up to the band's edges", id="integrals_up_to_the_band_s_edges")
        integrals = [self.line.integral(start), self.line.integral(start + band)]
        before, after = _quote_from_work(row, self.line, title, _BAND, integrals)
        label = T("主載荷の面積", "Area under the band")
        return row.step("Fm", label, self.spacing * (after - before), M, signed=False)

    def extent(self) -> Cell:
        width = self.spacing * (self.roadway.right - self.roadway.left)
        return self.row.step("Wl", T("載荷範囲", "Extent of the load"), width, signed=False)


class DeckShares:
    """The deck's loads, placed on lines that have the same nodes. Making one opens the passage with their positions."""

    def __init__(
        self, chapter: Chapter, code: Code, deck: Surface, live: LiveLoad, nodes: Nodes, t_load: bool = False
    ) -> None:
        """With `t_load`, trucks are placed even where the edition has an L load."""
        self._chapter = chapter
        self._code = code
        self._deck = deck
        self._live = live
        self._spacing = nodes.spacing
        self._positions = _positions(chapter, deck, nodes)
        explain_placing(chapter, code.traffic, t_load)
        self._trucks: Trucks | None = None
        if t_load or not code.traffic.has_lane_load:
            self._trucks = place_trucks(chapter, code.traffic, live, nodes.spacing, self._positions.roadway)

    def of_lines(self, title: T, lines: Sequence[Line], explain: bool, key: str | None = None) -> list[LineShare]:
        """With a `key`, the shares are reported as lists, and each line's rows of trucks too."""
        wheel_lines = {
            line: self._wheel_lines(line, key and f"{key}_{{}}_{number}") for number, line in enumerate(lines, start=1)
        }
        with self._chapter.table(
            of(title, T("活荷重の分担", "share of the live load", id="share_of_the_live_load")), GIRDER
        ) as table:
            live = [self._live_share(table.row(line.label, explain), line, wheel_lines[line], key) for line in lines]
        with self._chapter.table(
            of(title, T("後死荷重", "superimposed load", id="superimposed_load")), GIRDER
        ) as table:
            dead = [self._superimposed(table.row(line.label, explain), line, key) for line in lines]
        return [
            LineShare(share.roadway, share.footway, share.wheel_lines, share.unreduced, superimposed)
            for share, superimposed in zip(live, dead, strict=True)
        ]

    def _areas(self, row: Row, line: Line, title: T, columns: dict[str, T], edges: Sequence[Cell]) -> _Areas:
        integrals = [line.integral(edge) for edge in edges]
        outer_left, left, right, outer_right = _quote_from_work(row, line, title, columns, integrals)
        roadway = self._spacing * (right - left)
        footways = self._spacing * (left - outer_left + outer_right - right)
        return _Areas(roadway, footways)

    def _wheel_lines(self, line: Line, key: str | None) -> list[Cell]:
        if self._trucks is None:
            return []
        sums = self._trucks.wheel_lines(line, key)
        by_vehicle = [sums.one_vehicle if vehicle.is_roller else sums.row for vehicle in self._live.vehicles]
        return line.cells(T("車輪の影響値の最大", "greatest sums", id="greatest_sums"), by_vehicle)

    def _live_share(self, row: Row, line: Line, wheel_lines: list[Cell], key: str | None) -> _LiveShare:
        title = T("正の範囲に入れた端の位置", "edges, held within the lobe", id="edges_held_within_the_lobe")
        edges = line.cells(title, [line.within_lobe(edge) for edge in self._positions.edges])
        loaded = Sides(
            row.quote(edges[1], "u1", T("載荷の始め", "Load from")),
            row.quote(edges[2], "u2", T("載荷の終わり", "Load to")),
        )
        areas = self._areas(
            row,
            line,
            T("その位置までの積分", "integrals up to them", id="integrals_up_to_them"),
            _INTEGRALS_ON_LOBE,
            edges,
        )
        label = T("正の影響線面積（車道）", "Positive area, roadway")
        area = row.step("Fr", label, areas.roadway, M, signed=False, key=key and f"{key}_roadway_area")
        roadway = self._code.traffic.equivalent_width(row, _LoadedLobe(row, line, self._spacing, loaded, area))
        wheels = [
            row.quote(cell, symbol, label)
            for cell, (symbol, label) in zip(wheel_lines, WHEEL_LINES.items(), strict=False)
        ]
        footway = row.step("Ff", FOOTWAY_WIDTH, areas.footways, M, signed=False, key=key and f"{key}_footway_width")
        return _LiveShare(roadway, footway, wheels, unreduced=area)

    def _superimposed(self, row: Row, line: Line, key: str | None) -> Cell:
        deck = self._deck
        materials = self._code.materials
        title = T("端までの積分", "integrals up to the edges", id="integrals_up_to_the_edges")
        areas = self._areas(row, line, title, _INTEGRALS, self._positions.edges)
        roadway = row.step("Ar", T("影響線面積（車道）", "Net area, roadway"), areas.roadway, M)
        footways = row.step("Af", T("影響線面積（歩道）", "Net area, footways"), areas.footways, M)
        ordinates = [line.ordinate(curb) for curb in self._positions.curbs]
        left, right = _quote_from_work(
            row, line, T("地覆の影響値", "at the curbs", id="at_the_curbs"), _CURBS, ordinates
        )
        at_curbs = row.step("ηc", T("両側の地覆の影響値", "Ordinates at both curbs"), left + right, decimals=4)

        concrete = materials.concrete_unit_weight
        pavement = materials.pavement_unit_weight * deck.pavement.to(M) * roadway
        fill = concrete * deck.footway_fill.to(M) * footways
        curbs = (concrete * deck.curb_width * deck.curb_height + deck.railing) * at_curbs
        unit = self._code.units.line_load
        return row.step("w2", SUPERIMPOSED, pavement + fill + curbs, unit, key=key and f"{key}_superimposed_load")


def _positions(chapter: Chapter, deck: Surface, nodes: Nodes) -> _Positions:
    chapter.note(
        T(
            "位置 u は {0} から{1}間隔を単位に測る。影響線は{1}の間で直線とし、張出し部へは端の直線を延ばす。"
            "面積は、影響線を {0} から積分した値 C の差に {2} を掛けて求める。活荷重は、"
            "その主桁を含む正の範囲だけに載せる。",
            "A position u counts in {1} spacings from {0}. A line is straight between {1}s, and runs straight on "
            "over the overhangs. An area is {2} times a difference of the line's integral C from {0}. Live load "
            "stands only on the positive lobe around the girder.",
        ).format(nodes.first, nodes.kind, nodes.spacing.symbol)
    )
    centre = chapter.step("u0", T("橋の中心", "Centre of the deck"), nodes.centre)

    def both_sides(row: Row, width: Expr) -> Sides:
        left = row.step("uL", T("左", "Left"), centre - width / (2 * nodes.spacing), signed=True)
        return Sides(left, row.step("uR", T("右", "Right"), 2 * centre - left, signed=False))

    with chapter.table(
        T("幅員方向の位置", "Positions across the deck", id="positions_across_the_deck"), T("位置", "Place")
    ) as table:
        footways = both_sides(
            table.row(T("歩道の外の端", "Outer edge of the footway", id="outer_edge_of_the_footway")),
            deck.between_curbs,
        )
        roadway = both_sides(table.row(T("車道の端", "Edge of the roadway", id="edge_of_the_roadway")), deck.roadway)
        curbs = both_sides(
            table.row(T("地覆の中心", "Centre of the curb", id="centre_of_the_curb")),
            deck.between_curbs + deck.curb_width,
        )
    return _Positions(footways, roadway, curbs)


def _quote_from_work(row: Row, line: Line, title: T, columns: dict[str, T], values: Sequence[Expr]) -> list[Cell]:
    """Leaves the long formulas in the working area, and shows only their values in the row."""
    cells = line.cells(title, values)
    return [row.quote(cell, symbol, label) for cell, (symbol, label) in zip(cells, columns.items(), strict=True)]
