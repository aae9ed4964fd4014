"""The depth that the floor shows the wind, from the top of the curb to the bottom of the outer stringer."""

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import Floor


def floor_depth(chapter: Chapter, deck: Deck, floor: Floor) -> Cell:
    label = T("外縦桁の全高", "Depth of the outer stringer")
    stringer = chapter.quote(floor.outlines["outer_stringer"].depth, label=label)
    depth = deck.curb_height + (deck.slab + deck.haunch + stringer)
    return chapter.step("hd", T("床組部の受風高さ", "Exposed depth of the floor"), depth)
