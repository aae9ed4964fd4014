"""The floor system's design conditions, its three chapters, and the dead load that it hands on.

The load passes from the slab to the stringers, from them to the floor beams, and from those to the main structure.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Document, Expr, T
from xlgen_layouts.chapters.conditions import show_materials
from xlgen_layouts.chapters.deck import DeckWidths, deck_widths, whole_dead_load
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.floor import MOST_STRINGERS, Floor, StringerLoads, floor_sections
from xlgen_layouts.chapters.floor_beam import FloorBeamChapter, FloorBeamLoads
from xlgen_layouts.chapters.floor_system.inputs import Roadway
from xlgen_layouts.chapters.live_load import LiveLoad, live_load
from xlgen_layouts.chapters.slab import show_bars, slab_chapter
from xlgen_layouts.chapters.stringers import StringerChapter
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT


@dataclass(frozen=True)
class FloorConditions:
    panel: Cell
    spacing: Cell
    """The distance between the two trusses or ribs, which is the span of a floor beam."""
    widths: DeckWidths
    floor: Floor
    live: LiveLoad


@dataclass(frozen=True)
class FloorLoads:
    stringers: list[StringerLoads]
    """The outer stringer comes first, and then any inner one."""
    beam: FloorBeamLoads
    drawing: DeckDrawing


def floor_conditions(chapter: Chapter, code: Code, roadway: Roadway, span: Cell, panels: Cell) -> FloorConditions:
    deck = roadway.deck
    assumed = roadway.assumed
    panel = chapter.step("λ", T("格間長", "Panel length"), span / panels, key="panel_length")
    floor = floor_sections(chapter, roadway.floor)
    chapter.section(T("幅員構成", "Widths", id="widths"))
    chapter.guide(
        T(
            "床版は左右対称で、縦桁は等間隔に並ぶ。主構の中心間隔を横桁の支間とする（§4.5.1）。",
            "The deck is symmetric, on evenly spaced stringers. A floor beam spans between the centres of the main "
            "structures (§4.5.1).",
        )
    )
    chapter.cite(EXCELSOFT.at("§4.5.1"))
    widths = deck_widths(chapter, deck, floor.stringers, T("縦桁", "stringer", id="stringer"))
    label = T("主構間隔", "Spacing of the trusses or ribs")
    spacing = chapter.step("B", label, widths.whole + 2 * roadway.offset, key="truss_spacing")
    show_materials(chapter, code, roadway.reinforcement.strength, deck.railing, assumed.floor, assumed.truss)
    chapter.show(floor.detail_factor, assumed.detail_factor)
    chapter.note(
        T(
            "鋼重の割増しは、補剛材や添接材の重量を見込む仮定値である。",
            "The detail factors are assumed, and allow for stiffeners and connections.",
        )
    )
    show_bars(chapter, roadway.reinforcement)
    live = live_load(chapter, code, span, deck.roadway)
    return FloorConditions(panel, spacing, widths, floor, live)


def floor_chapters(doc: Document, code: Code, roadway: Roadway, given: FloorConditions) -> FloorLoads:
    drawing = _slab(doc.chapter(T("床版の計算", "Deck slab", id="deck_slab")), code, roadway, given)
    stringers = _stringers(doc.chapter(T("縦桁の計算", "Stringers", id="stringers")), code, roadway, given)
    beam = _floor_beam(doc.chapter(T("横桁の計算", "Floor beam", id="floor_beam")), code, roadway, given, stringers)
    return FloorLoads(stringers, beam, drawing)


def _slab(chapter: Chapter, code: Code, roadway: Roadway, given: FloorConditions) -> DeckDrawing:
    floor = given.floor
    stringer = floor.outlines["outer_stringer"]
    beam_depth = floor.outlines["floor_beam"].depth
    drawing = DeckDrawing(roadway.deck, given.widths, floor.stringers, MOST_STRINGERS, stringer, beam_depth)
    title = T(
        "床版と床組の断面（単位のない寸法は m）", "Deck and floor system (m unless marked)", id="deck_and_floor_system"
    )
    drawing.figure(chapter, title, given.spacing, mark="ST")
    slab_chapter(chapter, code, roadway.deck, given.widths, floor.stringers, given.live, roadway.reinforcement)
    return drawing


def _stringers(chapter: Chapter, code: Code, roadway: Roadway, given: FloorConditions) -> list[StringerLoads]:
    return StringerChapter(chapter, code, roadway.deck, given.widths, given.floor, given.live, given.panel).write()


def _floor_beam(
    chapter: Chapter, code: Code, roadway: Roadway, given: FloorConditions, stringers: list[StringerLoads]
) -> FloorBeamLoads:
    beam = FloorBeamChapter(chapter, code, roadway.deck, given.floor, given.live, stringers, given.spacing, given.panel)
    return beam.write()


def carried_load(chapter: Chapter, code: Code, roadway: Roadway, given: FloorConditions, floor: FloorLoads) -> Cell:
    """Writes the dead load per metre of the whole bridge, with the assumed steel."""
    outer, *inner = floor.stringers
    label = T("外縦桁のハンチ", "Haunch on an outer stringer")
    haunches: Expr = 2 * chapter.quote(outer.haunch, "whc1" if inner else "whc", label)
    if inner:
        on_inner = chapter.quote(inner[0].haunch, "whc2", T("内縦桁のハンチ", "Haunch on an inner stringer"))
        haunches += (given.floor.count - 2) * on_inner
    steel = roadway.assumed.floor + roadway.assumed.truss
    return whole_dead_load(chapter, code, roadway.deck, given.widths, haunches, steel)
