"""What an abutment's book asks for on sheet 0."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import CM2, DEGREE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.inputs import Ground, Reactions, ground_inputs, length, reaction_inputs
from xlgen_layouts.substructure.materials import Concrete, plain_concrete_inputs, reinforced_concrete_inputs

_FRICTION_ANGLE = Field(
    "friction_angle",
    T("裏込め土のせん断抵抗角（度）", "Backfill's angle of friction, degrees"),
    "φ",
    Number(15, 45),
    hint=T("礫 35、砂 30、粘性土 25（未照合）", "Gravel 35, sand 30, clay 25 (unchecked)"),
)
_WALL_BARS = T("竪壁の主鉄筋量", "Bars of the wall")
MOST_COUNTERFORTS = 20
_COUNTERFORT_COUNT = Field(
    "counterfort_count", T("控え壁の枚数", "Counterforts"), "nc", Number(2, MOST_COUNTERFORTS, whole=True)
)
_COUNTERFORT_BARS = Field(
    "counterfort_bars", T("控え壁1枚の斜めの鉄筋量", "Sloping bars of one counterfort"), "Asc", Number(2, 1000), CM2
)


@dataclass(frozen=True)
class Dimensions:
    """Those that every form of abutment has."""

    width: Cell
    footing_thickness: Cell
    stem_height: Cell
    parapet_height: Cell
    toe_length: Cell
    seat_width: Cell
    parapet_thickness: Cell
    bearing_offset: Cell


@dataclass(frozen=True)
class Gravity:
    front_batter: Cell


@dataclass(frozen=True)
class InvertedT:
    """It has no dimension of its own."""


@dataclass(frozen=True)
class Counterforts:
    count: Cell
    thickness: Cell
    bars: Cell
    cover: Cell


@dataclass(frozen=True)
class Site:
    reactions: Reactions
    ground: Ground
    friction_degrees: Cell


@dataclass(frozen=True)
class Abutment:
    dimensions: Dimensions
    rear_length: Cell
    """This is the heel's length, or the run of a gravity wall's back."""
    site: Site
    concrete: Concrete
    form: Gravity | InvertedT | Counterforts


def abutment_inputs(inputs: InputSheet, code: Code, type_code: str) -> Abutment:
    ask = {"SUBSTAG": _gravity, "SUBSTAT": _inverted_t, "SUBSTAC": _counterfort}[type_code]
    return ask(inputs, code)


def _gravity(inputs: InputSheet, code: Code) -> Abutment:
    dimensions = _dimensions(inputs)
    front_batter = length(inputs, "front_batter", T("前面の傾きの水平長", "Run of the front face"), "bf", 0, 6)
    hint = T("パラペットの天端から底面まで一直線", "One straight face, from the parapet's top to the base")
    back_batter = length(inputs, "back_batter", T("背面の傾きの水平長", "Run of the back"), "b2", 0, 10, hint)
    site = _site(inputs, code)
    concrete = plain_concrete_inputs(inputs, code)
    return Abutment(dimensions, back_batter, site, concrete, Gravity(front_batter))


def _inverted_t(inputs: InputSheet, code: Code) -> Abutment:
    dimensions = _dimensions(inputs)
    heel_length = _heel_length(inputs)
    site = _site(inputs, code)
    concrete = reinforced_concrete_inputs(inputs, code, _WALL_BARS, T("背面の鉛直鉄筋", "Vertical, at the back"))
    return Abutment(dimensions, heel_length, site, concrete, InvertedT())


def _counterfort(inputs: InputSheet, code: Code) -> Abutment:
    dimensions = _dimensions(inputs)
    heel_length = _heel_length(inputs)
    count = inputs.add(_COUNTERFORT_COUNT)
    thickness = length(inputs, "counterfort_thickness", T("控え壁の厚さ", "Thickness of a counterfort"), "tc", 0.2, 2)
    site = _site(inputs, code)
    concrete = reinforced_concrete_inputs(inputs, code, _WALL_BARS, T("片面の水平鉄筋", "Horizontal, on one face"))
    counterforts = Counterforts(count, thickness, inputs.add(_COUNTERFORT_BARS), concrete.cover)
    return Abutment(dimensions, heel_length, site, concrete, counterforts)


def _dimensions(inputs: InputSheet) -> Dimensions:
    inputs.group(T("形状", "Outline"))
    return Dimensions(
        length(inputs, "width", T("橋台幅（橋軸直角方向）", "Width of the abutment"), "Bw", 2, 40),
        length(inputs, "footing_thickness", T("フーチングの厚さ", "Thickness of the footing"), "hf", 0.3, 5),
        length(inputs, "stem_height", T("竪壁の高さ（橋座まで）", "Height of the wall, to the seat"), "hs", 0.5, 20),
        length(inputs, "parapet_height", T("パラペットの高さ", "Height of the parapet"), "hp", 0.2, 5),
        length(inputs, "toe_length", T("前趾の長さ", "Length of the toe"), "b1", 0, 8),
        length(inputs, "seat_width", T("橋座の幅", "Width of the seat"), "bs", 0.2, 4),
        length(inputs, "parapet_thickness", T("パラペットの厚さ", "Thickness of the parapet"), "tp", 0.15, 2),
        length(
            inputs, "bearing_offset", T("橋座の前面から支承中心まで", "Seat's front edge to the bearings"), "a", 0.05, 3
        ),
    )


def _heel_length(inputs: InputSheet) -> Cell:
    return length(inputs, "heel_length", T("後趾の長さ", "Length of the heel"), "b2", 0.3, 15)


def _site(inputs: InputSheet, code: Code) -> Site:
    site = Site(reaction_inputs(inputs, code), ground_inputs(inputs, code), inputs.add(_FRICTION_ANGLE))
    site.friction_degrees.decimals = DEGREE.decimals
    return site
