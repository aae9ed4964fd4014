"""What the floor shows the wind."""

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import Floor


def floor_depth(doc: Chapter, deck: Deck, floor: Floor) -> Cell:
    stringer = doc.quote(floor.outlines["outer_stringer"].depth, "hs", T("外縦桁の高さ", "Depth of the outer stringer"))
    depth = deck.curb_height + (deck.slab + deck.haunch + stringer)
    return doc.step("hd", T("床の受風高さ", "Exposed depth of the floor"), depth)
