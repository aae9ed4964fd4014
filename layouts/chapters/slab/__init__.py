"""The reinforced-concrete deck slab, whose main bars run across the traffic.

The edition's formulas give the moments per metre in the cantilever, between the beams and over them. Each place is
checked as a cracked, doubly reinforced section, and then the thickness and the distribution bars are checked. The
moments and the proportions are code rules, and the section is textbook mechanics.
"""

from xlgen.calc import Chapter
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.slab.effective_width import BeamStripMethod, WheelFormulaMethod
from xlgen_layouts.chapters.slab.method import Details, Slab, SlabMethod, slab_method
from xlgen_layouts.chapters.slab.moments import SlabMoments
from xlgen_layouts.chapters.slab.plate_formulas import PlateMethod
from xlgen_layouts.chapters.slab.reinforcement import SLAB, Reinforcement, show_bars, slab_inputs
from xlgen_layouts.chapters.slab.sketch import SlabSketch
from xlgen_layouts.chapters.slab.stresses import SlabStresses
from xlgen_layouts.codes import Code

__all__ = [
    "BeamStripMethod", "PlateMethod", "Reinforcement", "Slab", "SlabMethod", "WheelFormulaMethod", "show_bars",
    "slab_chapter", "slab_inputs", "slab_method",
]  # fmt: skip


def slab_chapter(
    chapter: Chapter,
    code: Code,
    deck: Deck,
    widths: DeckWidths,
    supports: Supports,
    live: LiveLoad,
    steel: Reinforcement,
) -> None:
    loading = SlabMoments(chapter, code, deck, widths, supports, live)
    moments = loading.write()
    SlabSketch(chapter, deck, widths, supports, steel).draw(moments.cantilever, moments.wheel_arm)
    strip = SlabStresses(chapter, code, deck, steel).write(moments.by_place)
    loading.method.check_details(Details(moments.wheel_arm, strip.width, strip.main_bars, steel.bars["distribution"]))
    chapter.mark_as_deck()
    chapter.summarise(SLAB)
