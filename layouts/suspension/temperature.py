"""The effects of a change of temperature on one plane, without load factors.

Warming lengthens the cable, which loses tension and sheds a uniform load onto the truss. See Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §11.3.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import MM
from xlgen_layouts.chapters.influence.sampled import SECTION
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, SHEAR, Lines
from xlgen_layouts.suspension.structure import Structure

_SIGNS = T(
    "温度上昇による主構1面の値を示す。温度降下では符号が逆になる。",
    "These are for one plane, on warming. Cooling reverses the signs.",
)


@dataclass(frozen=True)
class TemperatureEffects:
    """These are the effects of warming, by the index of their section. The thrust is negative, and the rest are not."""

    thrust: Cell
    moments: dict[int, Cell]
    shears: dict[int, Cell]


def temperature_effects(chapter: Chapter, bridge: Structure, lines: Lines) -> TemperatureEffects:
    units = bridge.code.units
    flexibility = lines.beam.flexibility
    chapter.section(T("温度変化", "Temperature", id="temperature"))
    chapter.note(_SIGNS)
    chapter.show(flexibility)
    label = T("温度上昇による水平張力", "Tension from warming")
    lost_tension = bridge.thermal_stretch / (2 * flexibility)
    thrust = chapter.step("Ht", label, -lost_tension, units.force, key="temperature_thrust")
    label = T("ケーブルが緩んでトラスに載る荷重", "Load that the slack cable sheds")
    load = chapter.step("qt", label, -bridge.cable.curvature * thrust, units.line_load, decimals=5, signed=False)

    moments = {}
    shears = {}
    with chapter.table(
        T("温度上昇による断面力とたわみ", "Effects of warming", id="effects_of_warming"), SECTION
    ) as table:
        for section in lines.sections:
            row = table.row(section.name)
            index = section.index
            shears[index] = row.step("Qt", SHEAR, load * section.shear, units.force, key="temperature_shears")
            if index in lines.moments:
                moments[index] = row.step("Mt", MOMENT, load * section.moment, units.moment, key="temperature_moments")
                row.step("δt", DEFLECTION, 2 * load * section.deflection, MM, key="temperature_deflections")
    return TemperatureEffects(thrust, moments, shears)
