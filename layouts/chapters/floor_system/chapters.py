"""The floor system's design conditions, its three chapters, and the dead load that it hands on."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Document, Expr, T
from xlgen_layouts.chapters.conditions import show_materials
from xlgen_layouts.chapters.deck import DeckWidths, deck_widths, whole_dead_load
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.floor import MOST_STRINGERS, Floor, StringerLoads, floor_sections
from xlgen_layouts.chapters.floor_beam import FloorBeamChapter, FloorBeamLoads
from xlgen_layouts.chapters.floor_system.inputs import Roadway
from xlgen_layouts.chapters.live_load import LiveLoad, live_load
from xlgen_layouts.chapters.slab import slab_chapter
from xlgen_layouts.chapters.stringers import StringerChapter
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class FloorConditions:
    panel: Cell
    spacing: Cell
    widths: DeckWidths
    floor: Floor
    live: LiveLoad


@dataclass(frozen=True)
class FloorLoads:
    stringers: list[StringerLoads]
    """The outer one, and any inner one."""
    beam: FloorBeamLoads
    drawing: DeckDrawing


def floor_conditions(doc: Chapter, code: Code, roadway: Roadway, span: Cell, panels: Cell) -> FloorConditions:
    deck, assumed = roadway.deck, roadway.assumed
    panel = doc.step("λ", T("パネル長", "Panel length"), span / panels, key="panel_length")
    floor = floor_sections(doc, roadway.floor)
    doc.section(T("幅員構成", "Widths"))
    widths = deck_widths(doc, deck, floor.stringers, T("縦桁", "stringer"))
    spacing = doc.step(
        "B", T("主構間隔", "Spacing of the trusses or ribs"), widths.whole + 2 * roadway.offset, key="truss_spacing"
    )
    show_materials(doc, code, roadway.reinforcement.strength, deck.railing, assumed.floor, assumed.truss)
    return FloorConditions(panel, spacing, widths, floor, live_load(doc, code, span, deck.roadway))


def floor_chapters(doc: Document, code: Code, roadway: Roadway, given: FloorConditions) -> FloorLoads:
    deck, floor = roadway.deck, given.floor
    beams = floor.stringers, MOST_STRINGERS, floor.outlines["outer_stringer"], floor.outlines["floor_beam"].depth
    drawing, slab = DeckDrawing(deck, given.widths, *beams), doc.chapter(T("床版の計算", "Deck slab"))
    drawing.figure(slab, T("床版と床組の断面", "Deck and floor system"), given.spacing)
    slab_chapter(slab, code, deck, given.widths, floor.stringers, given.live, roadway.reinforcement)
    page = doc.chapter(T("縦桁の計算", "Stringers"))
    stringers = StringerChapter(page, code, deck, given.widths, floor, given.live, given.panel).write()
    page = doc.chapter(T("横桁の計算", "Floor beam"))
    beam = FloorBeamChapter(page, code, deck, floor, given.live, stringers, given.spacing, given.panel).write()
    return FloorLoads(stringers, beam, drawing)


def carried_load(doc: Chapter, code: Code, roadway: Roadway, given: FloorConditions, floor: FloorLoads) -> Cell:
    """Per length of the whole bridge, with the assumed steel."""
    outer, *inner = floor.stringers
    haunches: Expr = 2 * doc.quote(outer.haunch, "who", T("外縦桁のハンチ", "Haunch on an outer stringer"))
    for own in inner:
        haunches += (given.floor.count - 2) * doc.quote(
            own.haunch, "whi", T("内縦桁のハンチ", "Haunch on an inner stringer")
        )
    return whole_dead_load(
        doc, code, roadway.deck, given.widths, haunches, roadway.assumed.floor + roadway.assumed.truss
    )
