"""What the slab hands to each stringer.

By the lever rule (1-0法) the slab is hinged over the stringers, so a stringer's influence line is 1 above it and 0
above its neighbours. This is textbook mechanics. An edition may give the inner stringer's wheels another rule.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, as_text, joined, maximum, minimum, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.floor import BEAMS
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.stringers.placing import Placing, draw_placings, inner_placing, outer_placing
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_SHARE = T("輪荷重の分配係数", "Wheel lines carried")
_FROM_DECK = T("床版から受ける死荷重", "Dead load from the deck")
_DEAD_ON_LINE = T(
    "床版の重量には影響線の面積 xe²/(2·s) を、地覆と高欄には地覆中心の縦距を掛ける。",
    "The slab weighs on the line's area xe²/(2·s), and the curb and railing on the ordinate at the curb's centre.",
)
_NO_RELIEF = T(
    "反対側の張出し部による負の反力は無視する（安全側）。", " To be safe, the relief from the far overhang is left out."
)
_FOOTWAY = T("歩道の影響線面積", "Influence area of the footway")


@dataclass(frozen=True)
class Shares:
    """What one stringer carries: lines of wheels, widths of the deck, and the deck's weight per metre."""

    trucks: Cell
    one_vehicle: Cell
    footway: Cell
    roadway: Cell
    dead: Cell


@dataclass(frozen=True)
class _Edges:
    """Distances outwards from the second stringer. The footway lies between the roadway's edge and the curb."""

    deck: Cell
    curb: Cell
    roadway: Cell


@dataclass(frozen=True)
class Distribution:
    chapter: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    supports: Supports
    live: LiveLoad

    def write(self) -> dict[str, Shares]:
        """Returns the shares by the keys of BEAMS."""
        chapter = self.chapter
        spacing = self.supports.spacing
        self._open()
        edges = self._edges()
        outer = outer_placing(chapter, self.live, spacing, edges.roadway)
        inner = None if self.supports.only_two else inner_placing(chapter, self.live, spacing)
        self._explain_placing(has_inner=inner is not None)
        draw_placings(chapter, spacing, self.widths.overhang, edges.deck, edges.roadway, outer, inner)
        shares = {"outer_stringer": self._outer(edges, outer)}
        if inner:
            shares["inner_stringer"] = self._inner(edges, inner)
        return shares

    def _open(self) -> None:
        chapter = self.chapter
        chapter.section(T("荷重の分配（1-0 法）", "Distribution by the lever rule", id="distribution"))
        chapter.guide(
            T(
                "床版は縦桁の上でヒンジとみなす（§4.4.1）。1輪を影響線の最大の位置に置き、残りを詰めて並べる（§3.2.5）。",
                "The slab is taken as hinged over the stringers (§4.4.1). One wheel stands where the line is highest, "
                "and the others as close as they can (§3.2.5).",
            )
        )
        chapter.cite(EXCELSOFT.at("§3.2.5"), EXCELSOFT.at("§4.4.1"))

    def _edges(self) -> _Edges:
        chapter = self.chapter
        label = T("縦桁 ST2 から床版の縁まで", "Stringer ST2 to the deck's edge")
        deck = chapter.step("xe", label, self.supports.spacing + self.widths.overhang)
        with chapter.working():
            curb = chapter.step(
                "xc", T("縦桁 ST2 から地覆まで", "Stringer ST2 to the curb"), deck - self.deck.curb_width
            )
        label = T("縦桁 ST2 から車道の端まで", "Stringer ST2 to the roadway's edge")
        roadway = chapter.step("xr", label, deck - self.deck.curb_width - self.deck.footway, signed=True)
        return _Edges(deck, curb, roadway)

    def _explain_placing(self, has_inner: bool) -> None:
        chapter = self.chapter
        live = self.live
        chapter.remark(
            joined(
                T("車両は ", "Trucks: "),
                as_text(live.count),
                T(" 台まで。車輪間隔 ", " at most. Gauge "),
                as_text(live.gauge),
                T(" m、占有幅 ", " m, width "),
                as_text(live.width),
                T(" m、車道の端から車輪まで ", " m, roadway's edge to a wheel "),
                as_text(live.clearance),
                T(" m。", " m."),
            )
        )
        outer = T(
            "外縦桁では車両を車道の端に寄せ、x は ST2 から測る。",
            "For the outer stringer they stand at the roadway's edge, and x counts from ST2.",
        )
        inner = T(
            "内縦桁では1輪を着目桁の直上に載荷し、x はその桁から測る（地覆による制限は考えない）。",
            " For an inner one a wheel stands on it, x counts from it, and the curbs set no limit.",
        )
        chapter.note(outer + inner if has_inner else outer)

    def _outer(self, edges: _Edges, placing: Placing) -> Shares:
        chapter = self.chapter
        spacing = self.supports.spacing
        chapter.subsection(BEAMS["outer_stringer"])
        trucks = chapter.step("ηw", _SHARE, placing.all_trucks, key="outer_stringer_share")
        roadway_on_line = maximum(edges.roadway, 0)
        label = T("車道の影響線面積", "Influence area of the roadway")
        roadway = chapter.step("Fr", label, roadway_on_line**2 / (2 * spacing), M)
        area = (edges.curb**2 - roadway_on_line**2) / (2 * spacing)
        footway = chapter.step("Ff", _FOOTWAY, area, M, absent_at_zero=True)
        chapter.note(_DEAD_ON_LINE + _NO_RELIEF if self.supports.only_two else _DEAD_ON_LINE)
        dead = self._outer_dead_load(edges.deck, roadway, footway)
        return Shares(trucks, self._one_vehicle(placing), footway, roadway, dead)

    def _outer_dead_load(self, edge: Cell, roadway: Cell, footway: Cell) -> Cell:
        deck = self.deck
        spacing = self.supports.spacing
        concrete = self.code.materials.concrete_unit_weight
        slab = concrete * deck.slab.to(M) * edge**2 / (2 * spacing)
        pavement = self.code.materials.pavement_unit_weight * deck.pavement.to(M) * roadway
        fill = concrete * deck.footway_fill.to(M) * footway
        curb_and_railing = concrete * deck.curb_width * deck.curb_height + deck.railing
        at_the_edge = curb_and_railing * (edge - deck.curb_width / 2) / spacing
        return self.chapter.step("wsl", _FROM_DECK, total(slab, pavement, fill, at_the_edge), self.code.units.line_load)

    def _inner(self, edges: _Edges, placing: Placing) -> Shares:
        chapter = self.chapter
        spacing = self.supports.spacing
        chapter.subsection(BEAMS["inner_stringer"])
        by_lever_rule = chapter.step("Ση", T("縦距の和", "Sum of the ordinates"), placing.all_trucks)
        by_edition = self.code.traffic.inner_share(by_lever_rule, spacing)
        trucks = chapter.step("ηw", _SHARE, by_edition, key="inner_stringer_share")
        footway = self._inner_footway(edges)
        return Shares(trucks, self._one_vehicle(placing), footway, spacing, self._inner_dead_load(footway))

    def _one_vehicle(self, placing: Placing) -> Cell:
        with self.chapter.working():
            return self.chapter.step("η1", T("1台目の縦距の和", "Ordinates of the first truck"), placing.by_truck[0])

    def _inner_dead_load(self, footway: Cell) -> Cell:
        """The whole spacing is paved, and the footway adds whatever its fill weighs more than pavement."""
        deck = self.deck
        pavement = self.code.materials.pavement_unit_weight * deck.pavement
        concrete = self.code.materials.concrete_unit_weight
        paved_slab = (concrete * deck.slab + pavement) * self.supports.spacing
        fill = maximum(concrete * deck.footway_fill - pavement, 0) * footway
        return self.chapter.step("wsl", _FROM_DECK, paved_slab + fill, self.code.units.line_load)

    def _inner_footway(self, edges: _Edges) -> Cell:
        chapter = self.chapter
        spacing = self.supports.spacing
        with chapter.working():
            label = T("ST2 の影響線に載る歩道の内端", "Inner end of the footway on ST2's line")
            start = chapter.step("xf1", label, maximum(minimum(edges.roadway, spacing), -spacing), signed=True)
            label = T("ST2 の影響線に載る歩道の外端", "Outer end of the footway on ST2's line")
            end = chapter.step("xf2", label, minimum(edges.curb, spacing))
        with chapter.shown_if(end > start):
            chapter.note(
                T(
                    "歩道の荷重は、ST2 が受ける分をすべての内縦桁に見込む。",
                    "Every inner stringer is given ST2's share of the footways.",
                )
            )
        one_footway = end - start - (end**2 - start * abs(start)) / (2 * spacing)
        # The middle one of three stringers is the second from both sides.
        area = where(self.supports.count > 3, one_footway, 2 * one_footway)
        return chapter.step("Ff", _FOOTWAY, area, signed=False, absent_at_zero=True)
