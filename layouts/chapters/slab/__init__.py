"""The reinforced-concrete deck slab."""

from xlgen.calc import Cell, Chapter, T, of
from xlgen.calc.units import CM2, MM
from xlgen_layouts.chapters.deck import Deck, DeckWidths, Supports
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.slab.moments import SlabMoments
from xlgen_layouts.chapters.slab.reinforcement import SLAB, Reinforcement, bar_area, slab_inputs
from xlgen_layouts.chapters.slab.stresses import SlabStresses
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.slab import OldSlab, PlateSlab

__all__ = ["Reinforcement", "slab_chapter", "slab_inputs"]

_LEAST = T("最小厚", "least thickness")


def slab_chapter(
    doc: Chapter, code: Code, deck: Deck, widths: DeckWidths, supports: Supports, live: LiveLoad, steel: Reinforcement
) -> None:
    moments, wheel_arm = SlabMoments(doc, code, deck, widths, supports, live).write()
    strip, span_bars = SlabStresses(doc, code, deck, steel).write(moments)
    if isinstance(code.slab, PlateSlab):
        _thickness_by_span(doc, code.slab, deck, supports, wheel_arm)
    else:
        assert isinstance(code.slab, OldSlab)
        _thickness_and_distribution_bars(doc, code.slab, deck, steel, strip, span_bars)
    doc.mark_as_deck()


def _thickness_by_span(doc: Chapter, rules: PlateSlab, deck: Deck, supports: Supports, arm: Cell) -> None:
    doc.section(T("最小厚", "Least thickness"))
    factor = doc.step(
        "k1", T("大型車の交通量による係数", "Factor for heavy traffic"), rules.thickness_factor(), decimals=2
    )
    least = doc.step(
        "d0",
        T("支間部の最小全厚", "Least thickness between the beams"),
        rules.least_thickness(supports.spacing, supports.only_two),
        MM,
    )
    needed = doc.step("d", T("必要な床版厚", "Thickness needed"), factor * least)
    doc.check("slab_min_thickness", of(SLAB, _LEAST), needed <= deck.slab)
    least = doc.step(
        "d0c", T("片持版の最小全厚", "Least thickness of the cantilever"), rules.least_cantilever_thickness(arm), MM
    )
    needed = doc.step("dc", T("片持版に必要な厚さ", "Thickness needed in the cantilever"), factor * least)
    given = doc.step("tc", T("固定端の厚さ", "Thickness at the fixed edge"), deck.slab + deck.haunch)
    doc.check("slab_cantilever_thickness", of(SLAB, T("片持部の最小厚", "cantilever's thickness")), needed <= given)


def _thickness_and_distribution_bars(
    doc: Chapter, rules: OldSlab, deck: Deck, steel: Reinforcement, strip: Cell, span_bars: Cell
) -> None:
    doc.section(T("最小厚と配力鉄筋", "Least thickness and distribution bars"))
    doc.check("slab_min_thickness", of(SLAB, _LEAST), rules.min_slab_thickness <= deck.slab)
    main = doc.quote(span_bars, label=T("支間部の主鉄筋量", "Main bars in the span"))
    needed = doc.step(
        "Areq",
        T("必要な配力鉄筋量", "Distribution bars needed"),
        rules.distribution_bar_ratio * main,
        key="slab_distribution_required_bars",
    )
    given = doc.step(
        "Ad", T("配力鉄筋量", "Distribution bars given"), bar_area(*steel.bars["distribution"], strip), CM2
    )
    doc.check("slab_distribution_area", of(SLAB, T("配力鉄筋量", "distribution area")), needed <= given)
