"""What each girder takes of the roadway, the footways and the superimposed dead load (橋面荷重).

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
from xlgen_layouts.chapters.transverse.figure import Band, Loading, loading_figure
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.placing import (
    Sides,
    Trucks,
    WheelSums,
    band_start,
    explain_placing,
    place_trucks,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic import LOADED_WIDTH
from xlgen_layouts.glossary import part_term, term

__all__ = ["FOOTWAY_WIDTH", "GIRDER", "LOADED_WIDTH", "SUPERIMPOSED", "WHEEL_LINES", "DeckShares", "LineShare", "Nodes"]

GIRDER = T("主桁", "Girder")
FOOTWAY_WIDTH = T("歩道の分担幅", "Footway carried")
WHEEL_LINES = {
    "Σηt": T("自動車の影響値の和", "Wheel lines of trucks"),
    "Σηr": T("転圧機の影響値の和", "Wheel lines of the roller"),
}
SUPERIMPOSED = term("superimposed_load")
_CURBS = {"ηL": T("左の地覆の影響値", "Ordinate, left curb"), "ηR": T("右の地覆の影響値", "Ordinate, right curb")}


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
    member: T = GIRDER
    """What a line belongs to."""

    @property
    def axis(self) -> T:
        return T("位置 u（{} から{}間隔を単位に測る）", "Position u from {}, in {} spacings").format(
            self.first, self.kind
        )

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
    roadway: Cell
    footways: Cell


@dataclass(frozen=True)
class _LiveShare(Share):
    unreduced: Cell
    loading: Loading


@dataclass
class _LoadedLobe:
    """The part of the roadway that lies on a line's positive lobe. It is the `Lobe` that the traffic rules load."""

    row: Row
    line: Line
    spacing: Cell
    roadway: Sides
    area: Cell
    band: Band | None = None
    """Known once the traffic rules have asked for it."""

    @property
    def is_two_sided(self) -> bool:
        return self.line.two_sided

    def worst_band(self, width: Cell) -> Cell:
        row = self.row
        low, high = self.roadway
        label = T("主載荷幅（間隔単位）", "Width of the band, in spacings")
        band = row.step("Δu", label, minimum(width / self.spacing, high - low), signed=False)
        title = T("主載荷の位置", "place of the band", id="place_of_the_band")
        (start,) = self.line.cells(title, [band_start(self.line, low, high, band)])
        self.band = Band(row.quote(start, "u3", T("主載荷の左端", "Left edge of the band")), band)
        under = self.spacing * (self.line.integral(start + band) - self.line.integral(start))
        (area,) = self.line.cells(T("主載荷の面積", "area under the band", id="area_under_the_band"), [under])
        return row.step("Fm", T("影響線面積（主載荷）", "Area under the band"), area, M, signed=False)

    def extent(self) -> Cell:
        width = self.spacing * (self.roadway.right - self.roadway.left)
        return self.row.step("Wl", T("載荷幅", "Extent of the load"), width, signed=False)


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
        self._nodes = nodes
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
            of(title, T("活荷重の分担", "share of the live load", id="share_of_the_live_load")), self._nodes.member
        ) as table:
            live = [self._live_share(table.row(line.label, explain), line, wheel_lines[line], key) for line in lines]
        if explain:
            loading_figure(self._chapter, live[0].loading, self._positions.roadway, self._nodes.axis)
        with self._chapter.table(of(title, part_term("superimposed_load")), self._nodes.member) as table:
            dead = [self._superimposed(table.row(line.label, explain), line, key) for line in lines]
        return [
            LineShare(share.roadway, share.footway, share.wheel_lines, share.unreduced, superimposed)
            for share, superimposed in zip(live, dead, strict=True)
        ]

    def _areas(self, line: Line, title: T, edges: Sequence[Cell]) -> _Areas:
        """Writes the integrals up to the edges, and the areas between them, in the working area."""
        integrals = [line.integral(edge) for edge in edges]
        outer_left, left, right, outer_right = line.cells(of(title, T("積分", "integrals", id="integrals")), integrals)
        roadway = self._spacing * (right - left)
        footways = self._spacing * (left - outer_left + outer_right - right)
        return _Areas(*line.cells(title, [roadway, footways]))

    def _wheel_lines(self, line: Line, key: str | None) -> WheelSums | None:
        return self._trucks.wheel_lines(line, key) if self._trucks else None

    def _live_share(self, row: Row, line: Line, sums: WheelSums | None, key: str | None) -> _LiveShare:
        title = T("正の範囲に入れた端の位置", "edges, held within the lobe", id="edges_held_within_the_lobe")
        edges = line.cells(title, [line.within_lobe(edge) for edge in self._positions.edges])
        loaded = Sides(
            row.quote(edges[1], "u1", T("載荷範囲の左端", "Left end of the load")),
            row.quote(edges[2], "u2", T("載荷範囲の右端", "Right end of the load")),
        )
        areas = self._areas(line, T("正の面積", "positive areas", id="positive_areas"), edges)
        label = T("正の影響線面積（車道）", "Positive area, roadway")
        area = row.step("Fr", label, areas.roadway, M, signed=False, key=key and f"{key}_roadway_area")
        lobe = _LoadedLobe(row, line, self._spacing, loaded, area)
        roadway = self._code.traffic.equivalent_width(row, lobe)
        wheel_lines = self._wheel_columns(row, sums) if sums else []
        footway_key = key and f"{key}_footway_width"
        footway = row.step("Ff", FOOTWAY_WIDTH, areas.footways, M, signed=False, key=footway_key, absent_at_zero=True)
        loading = Loading(line, loaded, lobe.band, sums.wheels if sums else [])
        return _LiveShare(roadway, footway, wheel_lines, area, loading)

    def _wheel_columns(self, row: Row, sums: WheelSums) -> list[Cell]:
        row.quote(sums.first_wheel, "u4", T("左端の車輪の位置", "Leftmost wheel"))
        by_vehicle = [sums.one_vehicle if vehicle.is_roller else sums.row for vehicle in self._live.vehicles]
        return [
            row.quote(cell, symbol, label)
            for cell, (symbol, label) in zip(by_vehicle, WHEEL_LINES.items(), strict=False)
        ]

    def _superimposed(self, row: Row, line: Line, key: str | None) -> Cell:
        deck = self._deck
        materials = self._code.materials
        areas = self._areas(line, T("全体の面積", "net areas", id="net_areas"), self._positions.edges)
        roadway = row.step("Far", T("影響線面積（車道）", "Net area, roadway"), areas.roadway, M)
        label = T("影響線面積（歩道）", "Net area, footways")
        footways = row.step("Faf", label, areas.footways, M, absent_at_zero=True)
        title = T("地覆の影響値", "at the curbs", id="at_the_curbs")
        ordinates = line.cells(title, [line.ordinate(curb) for curb in self._positions.curbs])
        left, right = (row.quote(cell, *column) for cell, column in zip(ordinates, _CURBS.items(), strict=True))

        concrete = materials.concrete_unit_weight
        pavement = materials.pavement_unit_weight * deck.pavement.to(M) * roadway
        fill = concrete * deck.footway_fill.to(M) * footways
        curbs = (concrete * deck.curb_width * deck.curb_height + deck.railing) * (left + right)
        unit = self._code.units.line_load
        return row.step("w2", SUPERIMPOSED, pavement + fill + curbs, unit, key=key and f"{key}_superimposed_load")


def _positions(chapter: Chapter, deck: Surface, nodes: Nodes) -> _Positions:
    chapter.note(
        T(
            "位置 u は {0} から{1}間隔を単位に測る。影響線は{1}の間で直線とし、張出し部へは端の直線を延ばす。"
            "影響線面積は、その区間の台形の面積の和に {2} を掛けたものである。活荷重は、"
            "着目する位置を含む正の範囲だけに載せる。",
            "A position u counts in {1} spacings from {0}. A line is straight between {1}s, and runs straight on "
            "over the overhangs. An area is {2} times the sum of the trapezoids under the line. Live load "
            "stands only on the positive lobe around the member.",
        ).format(nodes.first, nodes.kind, nodes.spacing.symbol)
    )
    centre = chapter.step("u0", T("幅員中央の位置", "Centre of the deck"), nodes.centre)

    def both_sides(row: Row, width: Expr) -> Sides:
        left = row.step("uL", T("左側の位置", "Left"), centre - width / (2 * nodes.spacing), signed=True)
        return Sides(left, row.step("uR", T("右側の位置", "Right"), 2 * centre - left, signed=False))

    with chapter.table(
        T("幅員方向の位置", "Positions across the deck", id="positions_across_the_deck"), T("位置", "Place")
    ) as table:
        name = T("歩道の外の端", "Outer edge of the footway", id="outer_edge_of_the_footway")
        footways = both_sides(table.row(name, explain=False, shown_if=deck.footway > 0), deck.between_curbs)
        roadway = both_sides(table.row(T("車道の端", "Edge of the roadway", id="edge_of_the_roadway")), deck.roadway)
        curbs = both_sides(
            table.row(T("地覆の中心", "Centre of the curb", id="centre_of_the_curb")),
            deck.between_curbs + deck.curb_width,
        )
    return _Positions(footways, roadway, curbs)
