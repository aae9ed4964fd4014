"""Chapter 1: the design conditions."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, T, of, settled
from xlgen.calc.units import M
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_type
from xlgen_layouts.chapters.deck import DeckWidths, Supports, deck_widths, whole_width
from xlgen_layouts.chapters.live_load import LiveLoad, live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.inputs import Prestress

_MODULUS = T("ヤング係数", "Young's modulus")


@dataclass(frozen=True)
class Moduli:
    """In reinforced concrete they are one."""

    girder: Cell
    cast: Cell
    at_transfer: Cell


@dataclass(frozen=True)
class Conditions:
    count: Cell | None
    spacing: Cell
    """1 m in a slab bridge."""
    deck_width: Cell
    plate_width: Cell
    slab: tuple[Supports, DeckWidths] | None
    """Of T girders."""
    moduli: Moduli
    live: LiveLoad


def design_conditions(doc: Chapter, code: Code, name: BookName, bridge: Bridge) -> Conditions:
    surface, form, shape = bridge.surface, bridge.form, bridge.shape
    show_type(doc, code, name, of_concrete=True)
    doc.show(bridge.span)
    count = doc.step("N", T("主桁の本数", "Girders"), form.count, decimals=0) if form.count else None
    if bridge.spacing is None:
        spacing = doc.step("s", T("計算する幅", "Width of a strip"), Const(1, M))
    else:
        doc.show(spacing := bridge.spacing)
        shape.require_sound(doc, spacing)
    doc.show(*shape.sizes.values())
    doc.section(T("幅員構成", "Widths", id="widths"))
    doc.guide(T("車道、歩道と地覆から全幅を求める。", "The roadway, the footways and the curbs give the whole width."))
    doc.show(surface.roadway, surface.footway, surface.curb_width, surface.curb_height, surface.pavement)
    slab = _slab(doc, bridge, count, spacing) if count is not None and form.has_deck_slab else None
    whole = slab[1].whole if slab else whole_width(doc, surface)
    plate = doc.step("B", T("版とみなす幅", "Width of the plate"), whole if count is None else count * spacing)
    if form.pretensioned:
        beyond = T(
            "全幅と桁を並べた幅の差が、両側の地覆幅を超えます",
            "the deck and the girders differ in width by more than the curbs",
            id="the_deck_and_the_girders_differ_in_width_by_more_than_the_curbs",
        )
        doc.require(settled(2 * surface.curb_width - abs(whole - plate)) >= 0, beyond)
    moduli = _materials(doc, code, bridge)
    live = live_load(
        doc,
        code,
        bridge.span,
        surface.roadway,
        T("T荷重", "T load", id="t_load_for_slab_and_girders"),
    )
    return Conditions(count, spacing, whole, plate, slab, moduli, live)


def _slab(doc: Chapter, bridge: Bridge, count: Cell, spacing: Cell) -> tuple[Supports, DeckWidths]:
    supports = Supports(
        count, spacing, bridge.shape["web_thickness"], only_two=bridge.form.count == 2, are_concrete=True
    )
    widths = deck_widths(doc, bridge.deck, supports, T("桁", "girder", id="girder"))
    outside = T(
        "外桁の上フランジかハンチが床版の外に出ています",
        "the edge girder's flange or haunch lies outside the deck",
        id="the_edge_girder_s_flange_or_haunch_lies_outside_the_deck",
    )
    doc.require(settled(widths.overhang - bridge.shape.outline[0][0]) >= 0, outside)
    return supports, widths


def _materials(doc: Chapter, code: Code, bridge: Bridge) -> Moduli:
    doc.section(T("材料", "Materials", id="materials"))
    doc.guide(T("ヤング係数は設計基準強度から決まる。", "Young's modulus follows from the specified strength."))
    doc.show(code.materials.concrete_unit_weight, code.materials.pavement_unit_weight, bridge.surface.railing)
    doc.note(
        T(
            "強度による値は、示方書の値の表を直線で補間して求める。表の下限より低い強度では外挿する。",
            "A value that goes by strength is interpolated linearly among the code values, and extrapolated below the "
            "lowest.",
        )
    )

    def modulus(symbol: str, name: T, strength: Cell, key: str) -> Cell:
        found = doc.step(
            symbol, of(name, _MODULUS), code.concrete_bridge.concrete_modulus(strength), key=key, decimals=0
        )
        doc.require(
            found > 0,
            of(
                name,
                T(
                    "ヤング係数の外挿値が正になりません",
                    "the extrapolated modulus is not positive",
                    id="the_extrapolated_modulus_is_not_positive",
                ),
            ),
        )
        return found

    girder = modulus("Ec", T("コンクリート", "Concrete", id="concrete"), bridge.strength, "concrete_modulus")
    if not isinstance(bridge.steel, Prestress):
        return Moduli(girder, girder, girder)
    concrete = bridge.steel.concrete
    doc.require(
        concrete.at_transfer <= concrete.girder,
        T(
            "導入時の強度が設計基準強度を超えます",
            "the strength at transfer exceeds the final strength",
            id="the_strength_at_transfer_exceeds_the_final_strength",
        ),
    )
    return Moduli(
        girder,
        modulus("Ecc", T("場所打ち部", "Cast parts", id="cast_parts"), concrete.cast, "cast_modulus"),
        modulus("Eci", T("導入時", "At transfer", id="at_transfer"), concrete.at_transfer, "transfer_modulus"),
    )
