"""Chapter 1: the design conditions."""

from xlgen.calc import Chapter, T
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import FloorConditions, floor_conditions
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import Bridge


def design_conditions(doc: Chapter, code: Code, name: BookName, bridge: Bridge, panels: int) -> FloorConditions:
    show_type(doc, code, name)
    doc.show(*(cell for cell in vars(bridge.shape).values() if cell is not None))
    show_deck(doc, bridge.deck)
    count = doc.step("np", T("パネル数", "Panels"), panels, decimals=0)
    return floor_conditions(doc, code, bridge, bridge.shape.span, count)
