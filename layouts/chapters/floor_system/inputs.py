"""The inputs of a roadway that two main trusses, arches or cables carry."""

from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import FloorInputs
from xlgen_layouts.chapters.frequency import measured_frequency_input
from xlgen_layouts.chapters.sections import Parts
from xlgen_layouts.chapters.sections.parts import hole_input
from xlgen_layouts.chapters.slab import Reinforcement
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class SteelWeights:
    """The assumed weights of steel per area between the curbs, and the factor for the main structure's details."""

    floor: Cell
    truss: Cell
    detail_factor: Cell


@dataclass(frozen=True)
class Roadway:
    offset: Cell
    deck: Deck
    reinforcement: Reinforcement
    floor: FloorInputs
    assumed: SteelWeights


class WeightInputs(NamedTuple):
    assumed: SteelWeights
    measured_frequency: Cell


def offset_input(inputs: InputSheet) -> Cell:
    label = T("床版の縁から主構中心まで", "Deck edge to the centre of a truss or rib")
    return inputs.add(Field("truss_offset", label, "bo", Number(0, 2), M, 0.3))


def steel_notes(inputs: InputSheet, joined: type[Parts]) -> Cell:
    """Opens the group of what all steel sections share, and returns the diameter of the holes."""
    inputs.group(T("鋼材の断面に共通の事項", "All steel sections"))
    assumed = T(
        "復元設計によらない既定の断面は照査を満たすように仮定したもので、実在の橋の断面ではない。",
        "Without a re-design, the default sections are assumed so as to pass, and are those of no real bridge. ",
    )
    corrosion = T("腐食減厚は板1枚あたりの厚さの減少。", "Corrosion is the thickness lost by each plate.")
    inputs.note(assumed + joined.inputs_note + corrosion)
    return hole_input(inputs)


def weight_inputs(inputs: InputSheet, code: Code, detail_factor: float, details: T) -> WeightInputs:
    """`detail_factor` is the default of that input, and `details` says what it allows for."""
    inputs.group(T("仮定鋼重と実測振動数", "Assumed steel weight and measured frequency"))
    inputs.note(
        T(
            "仮定鋼重は、有効幅員（車道と歩道）×支間長の面積あたりの全橋の値。",
            "Steel weights are for the whole bridge, per area of the roadway and footways.",
        )
    )
    unit = code.units.pressure
    weights = Number(0.01 * code.units.tf, 20 * code.units.tf)
    label = T("床組の仮定鋼重", "Assumed steel: floor system")
    floor = inputs.add(Field("assumed_floor_steel", label, "gf", weights, unit))
    label = T("主構と横構の仮定鋼重", "Assumed steel: main structure and bracing")
    truss = inputs.add(Field("assumed_truss_steel", label, "gt", weights, unit))
    label = T("主構と横構の鋼重の割増し", "Detail factor of the main steel")
    factor = inputs.add(Field("truss_detail_factor", label, "kt", Number(1, 2), default=detail_factor, hint=details))
    return WeightInputs(SteelWeights(floor, truss, factor), measured_frequency_input(inputs))
