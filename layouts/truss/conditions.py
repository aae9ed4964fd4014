"""Chapter 1: the design conditions."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_materials, show_type
from xlgen_layouts.chapters.deck import DeckWidths, deck_widths
from xlgen_layouts.chapters.floor import Floor, floor_sections
from xlgen_layouts.chapters.live_load import LiveLoad, live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import Bridge


@dataclass(frozen=True)
class Conditions:
    panel: Cell
    spacing: Cell
    widths: DeckWidths
    floor: Floor
    live: LiveLoad


def design_conditions(doc: Chapter, code: Code, name: BookName, bridge: Bridge, panels: int) -> Conditions:
    shape, deck = bridge.shape, bridge.deck
    show_type(doc, code, name)
    doc.show(*(cell for cell in vars(shape).values() if cell is not None))
    show_deck(doc, deck)
    count = doc.step("np", T("パネル数", "Panels"), panels, decimals=0)
    panel = doc.step("λ", T("パネル長", "Panel length"), shape.span / count, key="panel_length")
    floor = floor_sections(doc, bridge.floor)
    doc.section(T("幅員構成", "Widths"))
    widths = deck_widths(doc, deck, floor.stringers, T("縦桁", "stringer"))
    spacing = doc.step("B", T("主構間隔", "Truss spacing"), widths.whole + 2 * bridge.offset, key="truss_spacing")
    show_materials(doc, code, bridge.reinforcement.strength, deck.railing, bridge.assumed.floor, bridge.assumed.truss)
    return Conditions(panel, spacing, widths, floor, live_load(doc, code, shape.span, deck.roadway))
