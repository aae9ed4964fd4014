"""The wind on the suspended structure and on the cables, without load factors.

The suspended structure takes the code's wind on both chords of a truss bridge. Two planes of laterals form a box, whose
more loaded plane takes half of the load and half of its torque (textbook mechanics).
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, choose, maximum, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.floor_system.wind import floor_depth
from xlgen_layouts.codes.lateral import ExposedTruss, OnChords
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.load_sketches import exposed_sketch
from xlgen_layouts.suspension.structure import Structure

WITH_LIVE_LOAD = T("載荷時", "With live load", id="with_live_load")
NO_LIVE_LOAD = T("無載荷時", "No live load", id="no_live_load")
_METHOD = T(
    "補剛トラスの上弦側と下弦側の風荷重の和をとる。見付け幅は、安全側に"
    "フランジ幅と全高（腹板高＋2×フランジ厚）の大きい方とする。"
    "載荷時は、橋の上に活荷重がある場合である。",
    "The load is that on both chords of the truss. To be safe, a member shows the greater of its flanges' width and "
    "its depth, which is the web and both flanges.",
)
_TWO_PLANES = T(
    "床組と活荷重の風荷重は、上の横構の高さに作用する。対傾構で断面形が保たれる箱とすると、"
    "ねじりの半分を横構が受け持ち、弦材の軸力は変わらない。主構の斜材が受ける残りの半分は見込まない。",
    "The wind on the deck and the traffic acts at the level of the upper laterals. In a box whose sway frames keep "
    "its shape, the laterals take half of that torque, and the chords none. The half in the trusses' diagonals is "
    "left out.",
)
_GUIDE = T(
    "風は全長に等分布する静的な荷重とする。風圧と受風面積は、示方書のトラス橋の規定による。",
    "The wind is a static load, uniform along the span. Its pressure and area follow the code's rule for trusses.",
)


@dataclass(frozen=True)
class WindCase:
    key: str
    name: T
    number: int
    """It tells this case's symbols from the other's."""
    on_truss: Cell
    plane_share: Cell
    """The share of the more loaded plane of laterals."""

    def named(self, quantity: Words) -> T:
        return T("{}（{}）", "{}: {}").format(quantity, self.name)


@dataclass(frozen=True)
class WindLoads:
    with_live_load: WindCase
    alone: WindCase
    on_cables: Cell

    @property
    def cases(self) -> tuple[WindCase, WindCase]:
        return self.with_live_load, self.alone


@dataclass(frozen=True)
class _ExposedStiffeningTruss(ExposedTruss):
    """Its two chords are alike. The code's lower chord is here whichever has the floor."""

    chapter: Chapter
    bridge: Structure
    chord_width: Cell

    def floor_depth(self) -> Cell:
        return self._floor_and_sketch(None)

    def _floor_and_sketch(self, diagonal_width: Cell | None) -> Cell:
        depth = floor_depth(self.chapter, self.bridge.inputs.deck, self.bridge.conditions.floor)
        exposed_sketch(self.chapter, depth, self.chord_width, diagonal_width)
        return depth

    def solid_heights(self, trusses: Expr) -> OnChords:
        bridge = self.bridge
        diagonal_width = _exposed_width(self.chapter, bridge, "diagonal", "bwd")
        of_diagonal = diagonal_width * bridge.diagonal_length
        label = T("弦材1本と斜材の有効受風高さ", "Exposed height at one chord")
        solid = trusses * (self.chord_width + of_diagonal / bridge.conditions.panel)
        at_chord = self.chapter.step("h1", label, solid, M, decimals=4)
        floor = self._floor_and_sketch(diagonal_width)
        whole = self.chapter.step("ha", T("有効受風高さ", "Exposed height"), 2 * at_chord + floor, M, decimals=4)
        return OnChords(upper=at_chord, lower=at_chord + floor, both=whole)

    def chord_depths(self) -> OnChords:
        return OnChords.of(self.chord_width, self.chord_width)

    def solidity_heights(self) -> OnChords:
        label = T("弦材1本の有効受風高さ", "Exposed height at a chord")
        height = self.chapter.step("ha", label, sqrt(self.bridge.geometry.truss_height * self.chord_width), M)
        return OnChords.of(height, height)


def wind_loads(chapter: Chapter, bridge: Structure) -> WindLoads:
    code = bridge.code
    chapter.section(T("風荷重", "Wind loads", id="wind_loads"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.4.2"))
    chapter.note(_METHOD)
    with chapter.shown_if(bridge.geometry.lateral_planes > 1):
        chapter.note(_TWO_PLANES)
    chord_width = _exposed_width(chapter, bridge, "chord", "bwc")
    wind = code.lateral.truss_wind(chapter, _ExposedStiffeningTruss(chapter, bridge, chord_width))
    with chapter.table(
        T("吊構造の風荷重", "Wind on the suspended structure", id="wind_on_the_suspended_structure"),
        T("荷重ケース", "Case"),
    ) as table:
        rows = table.row(WITH_LIVE_LOAD), table.row(NO_LIVE_LOAD)
        with_live_load = _case(rows[0], bridge, "live", WITH_LIVE_LOAD, 1, wind.with_live_load)
        alone = _case(rows[1], bridge, "alone", NO_LIVE_LOAD, 2, wind.alone)
        with chapter.working():
            for row, case in zip(rows, (with_live_load, alone), strict=True):
                row.step(
                    "ph",
                    T("横構1面の風荷重", "Wind on one plane"),
                    case.plane_share * case.on_truss,
                    case.on_truss.unit,
                )
        table.govern_by("ph")
    label = T("2本のケーブルの風荷重", "Wind on both cables")
    on_both = 2 * code.long_span.cable_wind_pressure * bridge.inputs.cables.diameter
    on_cables = chapter.step("pc", label, on_both, code.units.line_load, key="cable_wind", decimals=4)
    return WindLoads(with_live_load, alone, on_cables)


def _exposed_width(chapter: Chapter, bridge: Structure, member: str, symbol: str) -> Cell:
    outline = bridge.sections[member].outline
    label = T("{}の見付け幅", "{}: exposed width", id="{} exposed_width").format(MEMBERS[member])
    return chapter.quote(chapter.work(label, maximum(outline.width, outline.depth), M), symbol)


def _case(row: Row, bridge: Structure, key: str, name: T, number: int, wind: OnChords) -> WindCase:
    unit = bridge.code.units.line_load
    load = row.step("ps", T("吊構造の風荷重", "Wind"), wind.both, unit, key="wind_loads", decimals=5)
    on_bare_chord = row.step("pb", T("無載荷弦の風荷重", "On the chord without the deck"), wind.upper, unit, decimals=5)
    in_box = (1 + abs(load - 2 * on_bare_chord) / (2 * load)) / 2
    share = choose(bridge.geometry.lateral_planes, {(1,): 1, (2,): in_box})
    plane_share = row.step("rh", T("横構1面の分担率", "Share of one plane"), share, key="wind_shares")
    return WindCase(key, name, number, load, plane_share)
