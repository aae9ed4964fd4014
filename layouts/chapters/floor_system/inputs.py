"""The inputs of a roadway that two main trusses, arches or cables carry."""

from dataclasses import dataclass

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


def offset_input(inputs: InputSheet) -> Cell:
    label = T("床版の縁から主構中心まで", "Deck edge to the centre of a truss or rib")
    return inputs.add(Field("truss_offset", label, "bo", Number(0, 2), M, 0.3))


def steel_notes(inputs: InputSheet, joined: type[Parts]) -> Cell:
    """Returns the diameter of the holes."""
    inputs.group(T("鋼材の断面に共通の事項", "All steel sections"))
    assumed = T(
        "復元設計によらない既定の断面は照査を満たすように仮定したもので、実在の橋の断面ではない。",
        "Without a re-design, the default sections are assumed so as to pass, and are those of no real bridge. ",
    )
    inputs.note(
        assumed
        + joined.inputs_note
        + T("腐食減厚は板1枚あたりの厚さの減少。", "Corrosion is the thickness lost by each plate.")
    )
    return hole_input(inputs)


def weight_inputs(inputs: InputSheet, code: Code, detail_factor: float, details: T) -> tuple[SteelWeights, Cell]:
    inputs.group(T("仮定鋼重と実測振動数", "Assumed steel weight and measured frequency"))
    inputs.note(
        T(
            "仮定鋼重は、有効幅員（車道と歩道）×支間長の面積あたりの全橋の値。",
            "Steel weights are for the whole bridge, per area of the roadway and footways.",
        )
    )
    unit, weight = code.units.pressure, Number(0.01 * code.units.tf, 20 * code.units.tf)
    fields = [
        Field("assumed_floor_steel", T("床組の仮定鋼重", "Assumed steel: floor system"), "gf", weight, unit),
        Field(
            "assumed_truss_steel",
            T("主構と横構の仮定鋼重", "Assumed steel: main structure and bracing"),
            "gt",
            weight,
            unit,
        ),
        Field(
            "truss_detail_factor",
            T("主構と横構の鋼重の割増し", "Detail factor of the main steel"),
            "kt",
            Number(1, 2),
            default=detail_factor,
            hint=details,
        ),
    ]
    assumed = SteelWeights(*map(inputs.add, fields))
    return assumed, measured_frequency_input(inputs)
