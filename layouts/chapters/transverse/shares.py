"""What each girder takes of the roadway, the footways and the superimposed dead load."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, minimum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Surface
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.strip_loading import Share
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.placing import Trucks, band_start
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_lanes import LaneTraffic, PatchTraffic, S31Traffic

GIRDER = T("主桁", "Girder")
LOADED_WIDTH, FOOTWAY_WIDTH = T("換算載荷幅", "Equivalent loaded width"), T("歩道の分担幅", "Footway carried")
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
_ON_LOBE = {
    "C1'": T("左の歩道の載荷端まで", "To the left end of the footway load"),
    "C2'": T("u1 まで", "To u1"),
    "C3'": T("u2 まで", "To u2"),
    "C4'": T("右の歩道の載荷端まで", "To the right end of the footway load"),
}
_BAND = {"C5": T("主載荷の始めまで", "To the band's start"), "C6": T("主載荷の終わりまで", "To the band's end")}
_T_LOAD_ROWS = T(
    "T荷重は占有幅の間隔で並べ、車輪を主桁の上に置く場合と車道の端に寄せる場合の最大 Σηt をとる。"
    "車道に収まらない車両は 0 とする。",
    "The trucks of the T load stand side by side, with a wheel on the girder or against either edge of the roadway. "
    "Σηt is the greatest total of a row. A truck that is off the roadway counts as 0.",
)
_BEYOND_TWO = T("3組目からは従載荷の割合に低減する。", " Those beyond the worst two are reduced like the L load.")
_CURBS = {"ηL": T("左の地覆", "Left curb"), "ηR": T("右の地覆", "Right curb")}


@dataclass(frozen=True)
class LineShare(Share):
    unreduced: Cell
    """The roadway's whole area on the lobe."""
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


class DeckShares:
    def __init__(
        self, doc: Chapter, code: Code, deck: Surface, live: LiveLoad, nodes: Nodes, t_load: bool = False
    ) -> None:
        """With `t_load`, trucks are placed even where the edition has an L load."""
        self._doc, self._code, self._deck, self._live = doc, code, deck, live
        self._spacing = spacing = nodes.spacing
        doc.note(
            T(
                "位置 u は {0} から{1}間隔を単位に測る。影響線は{1}の間で直線とし、張出し部へは端の直線を延ばす。"
                "面積は、影響線を {0} から積分した値 C の差に {2} を掛けて求める。活荷重は、"
                "その主桁を含む正の範囲だけに載せる。",
                "A position u counts in {1} spacings from {0}. A line is straight between {1}s, and runs straight on "
                "over the overhangs. An area is {2} times a difference of the line's integral C from {0}. Live load "
                "stands only on the positive lobe around the girder.",
            ).format(nodes.first, nodes.kind, spacing.symbol)
        )
        centre = doc.step("u0", T("橋の中心", "Centre of the deck"), nodes.centre)
        halves = {
            T("歩道の外の端", "Outer edge of the footway"): deck.between_curbs,
            T("車道の端", "Edge of the roadway"): deck.roadway,
        }
        halves[T("地覆の中心", "Centre of the curb")] = deck.between_curbs + deck.curb_width
        with doc.table(T("幅員方向の位置", "Positions across the deck"), T("位置", "Place")) as table:
            found = []
            for name, width in halves.items():
                row = table.row(name)
                left = row.step("uL", T("左", "Left"), centre - width / (2 * spacing), signed=True)
                found.append((left, row.step("uR", T("右", "Right"), 2 * centre - left, signed=False)))
        (outer_left, outer_right), (left, right), self._curbs = found
        self._edges = outer_left, left, right, outer_right
        if isinstance(code.traffic, LaneTraffic):
            doc.note(
                T(
                    "主載荷幅は、その両端の影響値が等しい位置、または車道の端に寄せた位置で最も不利になる。"
                    "残りの範囲には低減した荷重を載せる。",
                    "The band of full load is worst where the ordinates at its edges are equal, or else against the "
                    "edge of the roadway. A reduced load covers the rest.",
                )
            )
            if t_load:
                doc.note(_T_LOAD_ROWS + (_BEYOND_TWO if isinstance(code.traffic, PatchTraffic) else ""))
        else:
            doc.note(
                T(
                    "自動車を占有幅の間隔で並べ、車輪を主桁の上に置く場合と車道の端に寄せる場合の最大をとる。"
                    "転圧機は1台とする。車道に収まらない車両は 0 とする。Σηt は並びごとの合計の最大、"
                    "Σηr は1台の値の最大である。",
                    "The trucks stand side by side, with a wheel on the girder or against either edge of the roadway, "
                    "whichever is worst. The roller stands alone. A vehicle off the roadway counts as 0. Σηt is the "
                    "greatest total of a row, and Σηr the greatest of one vehicle.",
                )
            )
        self._trucks = None
        if t_load or not isinstance(code.traffic, LaneTraffic):
            beyond_two = code.traffic.side_load_factor if isinstance(code.traffic, PatchTraffic) else None
            self._trucks = Trucks(doc, live, spacing, (left, right), beyond_two)

    def of_lines(self, title: T, lines: Sequence[Line], explain: bool, key: str | None = None) -> list[LineShare]:
        """With a `key`, the shares are reported as lists, and each line's rows of trucks too."""
        sums = {line: self._wheel_sums(line, key and f"{key}_{{}}_{n}") for n, line in enumerate(lines, 1)}
        with self._doc.table(of(title, T("活荷重の分担", "share of the live load")), GIRDER) as table:
            live = [self._live_share(table.row(line.label, explain), line, sums[line], key) for line in lines]
        with self._doc.table(of(title, T("後死荷重", "superimposed load")), GIRDER) as table:
            dead = [self._superimposed(table.row(line.label, explain), line, key) for line in lines]
        return [
            LineShare(share.roadway, share.footway, share.wheel_lines, area, load)
            for (share, area), load in zip(live, dead, strict=True)
        ]

    def _areas(self, row: Row, line: Line, title: T, heads: dict[str, T], edges: Sequence[Cell]) -> tuple[Expr, Expr]:
        """Over the roadway, and over both footways."""
        a, b, c, d = _listed(row, line, title, heads, [line.integral(edge) for edge in edges])
        return self._spacing * (c - b), self._spacing * (b - a + d - c)

    def _wheel_sums(self, line: Line, key: str | None) -> list[Cell]:
        if self._trucks is None:
            return []
        greatest = self._trucks.wheel_lines(line, key)
        return line.cells(T("車輪の影響値の最大", "greatest sums"), greatest[: len(self._live.vehicles)])

    def _live_share(self, row: Row, line: Line, sums: list[Cell], key: str | None) -> tuple[Share, Cell]:
        edges = line.cells(
            T("正の範囲に入れた端の位置", "edges, held within the lobe"),
            [line.within_lobe(edge) for edge in self._edges],
        )
        low, high = (
            row.quote(edges[1], "u1", T("載荷の始め", "Load from")),
            row.quote(edges[2], "u2", T("載荷の終わり", "Load to")),
        )
        road, footways = self._areas(row, line, T("その位置までの積分", "integrals up to them"), _ON_LOBE, edges)
        area = width = row.step(
            "Fr",
            T("正の影響線面積（車道）", "Positive area, roadway"),
            road,
            M,
            signed=False,
            key=key and f"{key}_roadway_area",
        )
        if isinstance(self._code.traffic, LaneTraffic) and line.two_sided:
            width = row.step("We", LOADED_WIDTH, area)
        elif isinstance(self._code.traffic, LaneTraffic):
            width = self._lane_width(row, self._code.traffic, line, low, high, area)
        wheels = [row.quote(cell, *named) for cell, named in zip(sums, WHEEL_LINES.items(), strict=False)]
        return Share(
            width, row.step("Ff", FOOTWAY_WIDTH, footways, M, signed=False, key=key and f"{key}_footway_width"), wheels
        ), area

    def _lane_width(self, row: Row, rules: LaneTraffic, line: Line, low: Cell, high: Cell, area: Cell) -> Cell:
        width = row.step(
            "Δu",
            T("主載荷幅", "Width of the band"),
            minimum(rules.main_load_width / self._spacing, high - low),
            signed=False,
        )
        start = row.step(
            "u3", T("主載荷の始め", "Band from"), band_start(line, low, high, width), decimals=4, signed=True
        )
        title, ends = T("主載荷の両端までの積分", "integrals up to the band's edges"), (start, start + width)
        before, after = _listed(row, line, title, _BAND, [*map(line.integral, ends)])
        band = row.step(
            "Fm", T("主載荷の面積", "Area under the band"), self._spacing * (after - before), M, signed=False
        )
        shared = band + rules.side_load_factor * (area - band)
        if isinstance(rules, S31Traffic):
            loaded = row.step("Wl", T("載荷範囲", "Extent of the load"), self._spacing * (high - low), signed=False)
            factor = row.step("αw", T("全幅の係数（R = 2）", "Factor, if R = 2"), rules.width_factor(loaded))
            shared = rules.by_width_rule(shared, factor * area)
        return row.step("We", LOADED_WIDTH, shared)

    def _superimposed(self, row: Row, line: Line, key: str | None) -> Cell:
        deck, materials = self._deck, self._code.materials
        road, footways = self._areas(row, line, T("端までの積分", "integrals up to the edges"), _INTEGRALS, self._edges)
        road, footways = (
            row.step("Ar", T("影響線面積（車道）", "Net area, roadway"), road, M),
            row.step("Af", T("影響線面積（歩道）", "Net area, footways"), footways, M),
        )
        left, right = _listed(row, line, T("地覆の影響値", "at the curbs"), _CURBS, [*map(line.ordinate, self._curbs)])
        curbs = row.step("ηc", T("両側の地覆の影響値", "Ordinates at both curbs"), left + right, decimals=4)
        concrete = materials.concrete_unit_weight
        surfacing = (
            materials.pavement_unit_weight * deck.pavement.to(M) * road + concrete * deck.footway_fill.to(M) * footways
        )
        return row.step(
            "w2",
            SUPERIMPOSED,
            surfacing + (concrete * deck.curb_width * deck.curb_height + deck.railing) * curbs,
            self._code.units.line_load,
            key=key and f"{key}_superimposed_load",
        )


def _listed(row: Row, line: Line, title: T, columns: dict[str, T], values: Sequence[Expr]) -> list[Cell]:
    """Their long formulas stay in the working area."""
    return [row.quote(cell, *named) for cell, named in zip(line.cells(title, values), columns.items(), strict=True)]
