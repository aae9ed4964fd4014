"""Chapter 1: the design conditions."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, T, maximum, minimum, total
from xlgen.calc.units import M
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_materials, show_type
from xlgen_layouts.chapters.deck import DeckWidths, Supports, deck_widths
from xlgen_layouts.chapters.influence.support_moments import span_names
from xlgen_layouts.chapters.live_load import LiveLoad, live_load
from xlgen_layouts.chapters.sections import Outline
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.form import Part
from xlgen_layouts.girder.inputs import CROSS_BEAM, Bridge
from xlgen_layouts.girder.plates import GirderOutline

_SHORTEST_FOR_L_LOAD = 15
"""Under H14 a shorter girder must also be checked for the T load."""
_GREATEST_SPAN_RATIO = 2.5


@dataclass(frozen=True)
class Lengths:
    shortest: Cell
    longest: Cell
    whole: Cell


@dataclass(frozen=True)
class Conditions:
    lengths: Lengths
    outlines: dict[Part, GirderOutline]
    cross_beam: Outline | None
    supports: Supports
    widths: DeckWidths
    live: LiveLoad


def design_conditions(doc: Chapter, code: Code, name: BookName, bridge: Bridge) -> Conditions:
    geometry, deck, form = bridge.geometry, bridge.deck, bridge.form
    show_type(doc, code, name)
    lengths = _lengths(doc, code, bridge)
    count = doc.step("N", T("主桁の本数", "Girders"), form.count, decimals=0)
    doc.show(geometry.spacing, geometry.bracing_spacing)
    show_deck(doc, deck)
    doc.section(T("主桁と横桁の断面", "Sections of the girders", id="sections_of_the_girders"))
    doc.guide(T("入力した板の寸法を一覧にする。", "These are the plates as they were entered."))
    outlines = {}
    with doc.table(
        T("主桁の断面（腐食前）", "Girders, before corrosion", id="girders_before_corrosion"), GIRDER
    ) as table:
        for part, plates in bridge.plates.items():
            row = table.row(part.name)
            outlines[part] = plates.quoted(row).outline(row)
    cross_beam = None
    if bridge.cross_beam:
        with doc.table(
            T("横桁の断面（腐食前）", "Cross beam, before corrosion", id="cross_beam_before_corrosion"),
            T("横桁", "Beam"),
        ) as table:
            row = table.row(CROSS_BEAM)
            cross_beam = bridge.cross_beam.quoted(row).beam_outline(row)
    doc.section(T("幅員構成", "Widths", id="widths"))
    doc.guide(
        T(
            "主桁の配置と幅員から、床版の張出しを求める。",
            "The girders' places and the widths give the slab's overhang.",
        )
    )
    middle, other = (
        doc.quote(outlines[part].width, f"b{n}", part.name + T("の上フランジ幅", ": top width"))
        for n, part in enumerate(form.parts[:2], 1)
    )
    flange = doc.step("bf", T("床版の計算に使うフランジ幅", "Flange width for the slab"), minimum(middle, other))
    supports = Supports(count, geometry.spacing, flange, only_two=not form.has_grid)
    widths = deck_widths(doc, deck, supports, T("桁", "girder", id="girder"))
    show_materials(doc, code, bridge.reinforcement.strength, deck.railing, bridge.weights.assumed_steel)
    return Conditions(
        lengths, outlines, cross_beam, supports, widths, live_load(doc, code, lengths.shortest, deck.roadway)
    )


def _lengths(doc: Chapter, code: Code, bridge: Bridge) -> Lengths:
    spans, change = bridge.geometry.spans, bridge.geometry.section_change
    if change is not None:
        doc.show(spans[0], change)
        doc.require(
            2 * change < spans[0],
            T(
                "断面変化位置が支間中央を越えています",
                "the change of section lies beyond midspan",
                id="the_change_of_section_lies_beyond_midspan",
            ),
        )
        lengths = Lengths(spans[0], spans[0], spans[0])
    else:
        own = [
            doc.quote(span, f"l{n}", name)
            for n, (span, name) in enumerate(zip(spans, span_names(len(spans)), strict=True), 1)
        ]
        lengths = Lengths(
            doc.step("Lmin", T("最小支間（荷重強度に使う）", "Shortest span, for load intensities"), minimum(*own)),
            doc.step("Lmax", T("最大支間", "Longest span"), maximum(*own)),
            doc.step("ΣL", T("支間の合計", "Whole length"), total(*own)),
        )
        uneven = T(
            "最大支間が最小支間の {} 倍を超えます",
            "the longest span is over {} times the shortest",
            id="the_longest_span_is_over {} times_the_shortest",
        )
        doc.require(
            lengths.longest <= _GREATEST_SPAN_RATIO * lengths.shortest, uneven.format(str(_GREATEST_SPAN_RATIO))
        )
    doc.require(
        bridge.geometry.bracing_spacing <= lengths.shortest,
        T(
            "対傾構の間隔が支間を超えます",
            "the bracings are further apart than a span",
            id="the_bracings_are_further_apart_than_a_span",
        ),
    )
    if code.traffic.short_girders_take_t_load:
        short = T(
            "支間 {} m 未満の主桁は T荷重でも照査する必要があり、本書では扱いません",
            "a girder under {} m needs the T load too, which this book lacks",
            id="a_girder_under {} m_needs_the_t_load_too_which_this_book_lacks",
        )
        doc.require(lengths.shortest >= Const(_SHORTEST_FOR_L_LOAD, M), short.format(str(_SHORTEST_FOR_L_LOAD)))
    return lengths
