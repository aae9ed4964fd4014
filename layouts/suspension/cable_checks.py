"""The checks of a main cable and a hanger.

The limits are the wires' strength over the code's safety factors, with no increase for temperature. Load factors
multiply the effects of the one analysis. For the cable, dead and live load have the factors of the main combination,
and cooling is added with its own factor. That covers the main combination and the one with temperature, so long as
the second has no greater factors than the first.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import combined, linear_factor, rate
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.forces import Effects
from xlgen_layouts.suspension.structure import Structure

_STRESS = T("引張応力度", "Tensile stress")
_ALLOWABLE = T("許容応力度", "Allowable stress")
_SAFETY = T("破断に対する安全率", "Safety factor against breaking")
_DEAD_AND_COOLING = T("死荷重と温度降下の水平張力（1本）", "Dead load and cooling, one cable")
_GREATEST_THRUST = T("最大の水平張力（1本）", "Greatest horizontal tension, one cable")
_FACTORED = T("（係数を乗じた値）", ", factored")
_CABLE_GUIDE = T(
    "水平張力は全長で等しいので、張力は勾配の最も急な所で最大になる。温度降下を加え、許容応力度は割り増さない。",
    "The horizontal tension is the same all along, so the cable is most stressed where it is steepest. Cooling is "
    "added, and the allowable stress is not increased.",
)
_HANGER_GUIDE = T(
    "ハンガー1本は、1格間の死荷重の半分を吊る。補剛トラスが輪荷重を隣のハンガーへ分配する効果は見込まない（安全側）。",
    "A hanger carries half of one panel's dead load. The truss is given no credit for spreading a wheel to the next "
    "hangers, which is on the safe side.",
)
_HANGER_LOAD = T(
    "張力は1格間の力の釣合いから求める。活荷重は、横桁の反力と、ケーブルの張力の増分による力の大きい方とする。",
    "The tension follows from the statics of one panel. The live load is the floor beam's reaction, or "
    "what the rise of the cable's tension gives if that is more.",
)


@dataclass(frozen=True)
class _Thrust:
    """The horizontal tension of one cable."""

    without_live_load: Cell
    live: Cell
    greatest: Cell


def check_cable(chapter: Chapter, bridge: Structure, effects: Effects) -> Cell:
    """Returns the greatest horizontal tension of one cable, without factors."""
    code = bridge.code
    cable = bridge.cable
    wires = bridge.inputs.cables
    chapter.section(T("主ケーブル", "Main cable", id="main_cable"))
    chapter.guide(_CABLE_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.2.6"))
    dead_and_cooling = chapter.step(
        "Hdt", _DEAD_AND_COOLING, bridge.dead_tension / 2 - effects.warming_thrust, signed=False
    )
    greatest = chapter.step("Hmax", _GREATEST_THRUST, dead_and_cooling + effects.live_thrust, key="greatest_thrust")
    design = _design_thrust(
        chapter, bridge, effects.warming_thrust, _Thrust(dead_and_cooling, effects.live_thrust, greatest)
    )

    label = T("中央径間の塔頂の張力", "Tension at the tower, main span")
    in_main_span = chapter.step("Tm", label, design.greatest * cable.at_tower.secant, key="cable_tension")
    label = T("バックステーの張力", "Tension in a backstay")
    in_backstay = chapter.step("Tb", label, design.greatest * cable.backstay.secant, key="backstay_tension")
    sound_area = wires.area - wires.loss * wires.area
    stress = chapter.step("σ", _STRESS, maximum(in_main_span, in_backstay) / sound_area, code.units.stress)
    allowable = chapter.step("σa", _ALLOWABLE, wires.strength / code.long_span.cable_safety_factor)
    check = chapter.check("cable", T("主ケーブル", "Main cable"), stress <= allowable)
    chapter.step("Fs", _SAFETY, wires.strength / stress, decimals=2)
    label = T("許容水平張力", "Allowable horizontal tension")
    capacity = chapter.step("Ha", label, design.greatest * allowable / stress, code.units.force)
    rate(chapter, check, linear_factor(capacity, design.without_live_load, design.live))
    return greatest


def _design_thrust(chapter: Chapter, bridge: Structure, warming_thrust: Cell, unfactored: _Thrust) -> _Thrust:
    combinations = bridge.code.combinations
    dead = combinations.main.design_part(chapter, "dead", bridge.dead_tension)
    of_warming = combinations["temperature"].design_part(chapter, "temperature", warming_thrust)
    live = combinations.main.design_part(chapter, "live", unfactored.live)
    if dead is bridge.dead_tension and of_warming is warming_thrust and live is unfactored.live:
        return unfactored  # No load has a factor, so the page already shows the design values.
    dead_and_cooling = chapter.step("γHdt", _DEAD_AND_COOLING + _FACTORED, dead / 2 - of_warming, signed=False)
    greatest = chapter.step("γHmax", _GREATEST_THRUST + _FACTORED, dead_and_cooling + live)
    return _Thrust(dead_and_cooling, live, greatest)


def check_hanger(chapter: Chapter, bridge: Structure, effects: Effects, floor_beam_reaction: Cell) -> None:
    code = bridge.code
    geometry = bridge.geometry
    wires = bridge.inputs.cables
    panel = bridge.conditions.panel
    chapter.section(T("ハンガー", "Hanger", id="hanger"))
    chapter.guide(_HANGER_GUIDE)
    chapter.note(_HANGER_LOAD)
    next_to_tower = geometry.shortest_hanger + geometry.sag * (1 - 2 / geometry.panels) ** 2
    chapter.work(T("最も長いハンガー", "Longest hanger", id="longest_hanger"), next_to_tower, M, key="longest_hanger")

    dead_force = chapter.step(
        "Thd", T("死荷重による張力", "Tension from dead load"), bridge.suspended_weight * panel / 2, code.units.force
    )
    from_floor = chapter.quote(
        floor_beam_reaction,
        "SL",
        T("横桁端部の活荷重せん断力（反力）", "Live end shear of a floor beam: its reaction"),
    )
    from_cable = bridge.cable.curvature * panel * effects.live_thrust
    live_force = chapter.step(
        "ThL", T("活荷重による張力", "Tension from live load"), maximum(from_floor, from_cable), code.units.force
    )
    force = combined(
        chapter, code.combinations.main, "Th", T("張力", "Tension"), dead_force, live_force, "hanger_force"
    )

    stress = chapter.step("σ", _STRESS, force.whole / wires.hanger_area, code.units.stress)
    allowable = chapter.step("σa", _ALLOWABLE, wires.hanger_strength / code.long_span.hanger_safety_factor)
    check = chapter.check("hanger", T("ハンガー", "Hanger"), stress <= allowable)
    chapter.step("Fs", _SAFETY, wires.hanger_strength / stress, decimals=2)
    capacity = chapter.step("Tha", T("許容張力", "Allowable tension"), allowable * wires.hanger_area, code.units.force)
    rate(chapter, check, linear_factor(capacity, force.dead, force.live))
