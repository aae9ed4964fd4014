"""What a pier's book asks for on sheet 0."""

from dataclasses import dataclass
from enum import Enum

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.inputs import (
    Ground,
    Reactions,
    ground_inputs,
    horizontal_force,
    length,
    reaction_inputs,
)
from xlgen_layouts.substructure.materials import ReinforcedConcrete, reinforced_concrete_inputs

_OFFSET = Number(0, 10, typical=(0, 0.5))
_REACTION_OFFSET = Field(
    "reaction_offset", T("反力の橋軸方向の偏心", "Longitudinal offset of the reactions"), "e1", _OFFSET, M
)
_LIVE_OFFSET = Field("live_offset", T("活荷重の直角方向の偏心", "Transverse offset of the live load"), "e2", _OFFSET, M)
_COLUMN_BARS = T("全周の軸方向鉄筋。鉄筋の並びの 1 m 当り", "Vertical, all round, per metre of their line")


class Form(Enum):
    """The column's outline, by the code of its book."""

    RECTANGLE = "SUBSTPR"
    CIRCLE = "SUBSTPC"
    OVAL = "SUBSTPO"


@dataclass(frozen=True)
class Dimensions:
    form: Form
    footing_along: Cell
    footing_across: Cell
    footing_thickness: Cell
    column_height: Cell
    column_thickness: Cell
    column_width: Cell
    """A circle's width is its thickness."""
    cap_length: Cell
    cap_height: Cell
    soil_cover: Cell


@dataclass(frozen=True)
class Pier:
    dimensions: Dimensions
    reactions: Reactions
    horizontal_across: Cell
    deck_height: Cell
    reaction_offset: Cell
    live_offset: Cell
    ground: Ground
    concrete: ReinforcedConcrete


def pier_inputs(inputs: InputSheet, code: Code, form: Form) -> Pier:
    transverse = T("常時の直角方向の水平力", "Transverse force, non-seismic")
    deck_height = T("橋座から直角方向の力の作用点まで", "Seat to where transverse forces act")
    return Pier(
        dimensions=_dimensions(inputs, form),
        reactions=reaction_inputs(inputs, code),
        horizontal_across=horizontal_force(inputs, code, "horizontal_across", transverse, "Ht"),
        deck_height=length(inputs, "deck_height", deck_height, "hd", 0, 15),
        reaction_offset=inputs.add(_REACTION_OFFSET),
        live_offset=inputs.add(_LIVE_OFFSET),
        ground=ground_inputs(inputs, code),
        concrete=reinforced_concrete_inputs(inputs, code, T("柱の主鉄筋量", "Bars of the column"), _COLUMN_BARS),
    )


def _dimensions(inputs: InputSheet, form: Form) -> Dimensions:
    inputs.group(T("形状", "Outline"))
    along = length(
        inputs, "footing_along", T("フーチングの橋軸方向の幅", "Footing's length along the bridge"), "B1", 1.5, 30
    )
    across = length(
        inputs, "footing_across", T("フーチングの直角方向の幅", "Footing's length across it"), "B2", 1.5, 40
    )
    footing = length(inputs, "footing_thickness", T("フーチングの厚さ", "Thickness of the footing"), "hf", 0.3, 6)
    height = length(inputs, "stem_height", T("柱の高さ（梁の下まで）", "Height of the column, to the cap"), "hs", 1, 30)
    if form is Form.CIRCLE:
        thickness = length(inputs, "stem_thickness", T("柱の直径", "Diameter of the column"), "D", 0.5, 8)
        width = thickness
    else:
        thickness = length(
            inputs, "stem_thickness", T("柱の厚さ（橋軸方向）", "Column's thickness, along"), "D", 0.5, 8
        )
        width = length(inputs, "stem_width", T("柱の全幅（直角方向）", "Column's overall width, across"), "bc", 0.5, 30)
    cap_length = length(inputs, "cap_length", T("梁の長さ", "Length of the cap"), "lc", 0.5, 40)
    hint = T("テーパーがあれば平均の高さ", "Its mean, if the cap tapers")
    cap_height = length(inputs, "cap_height", T("梁の高さ", "Height of the cap"), "hc", 0, 5, hint)
    soil_cover = length(inputs, "soil_cover", T("フーチング上の土の厚さ", "Soil over the footing"), "he", 0, 10)
    return Dimensions(form, along, across, footing, height, thickness, width, cap_length, cap_height, soil_cover)
