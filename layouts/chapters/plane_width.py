"""The width of roadway that one of two main trusses or arches carries.

The lever rule (1-0法) shares the roadway between the two. The edition says how its load thins out across the width.
"""

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.codes import Code

TRUSS = "truss"


def loaded_width(chapter: Chapter, code: Code, deck: Deck, spacing: Cell, plane: str = TRUSS) -> Cell:
    """`plane` is the English word for what carries the load."""
    width = code.traffic.width_on_one_of_two(chapter, deck.roadway, spacing, plane)
    label = T("主構1面が受ける載荷幅", f"Loaded width for one {plane}")
    return chapter.step("We", label, width, M, key="loaded_width")
