"""The forces on a tower, an anchorage and the trusses' bearings, by load case and without load factors."""

from xlgen.calc import Cell, Chapter, Operand, T
from xlgen_layouts.chapters.influence.sampled import working_rows
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.forces import Effects
from xlgen_layouts.suspension.load_sketches import reaction_sketch
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.wind import WindEffects

_CASE = T("荷重", "Load")
_THRUST = T("アンカレイジの水平力", "Pull on an anchorage")
_TOWER = T("塔頂の鉛直力", "Load on a tower top")
_UPLIFT = T("アンカレイジの上揚力", "Uplift on an anchorage")
_BEARING = T("補剛トラスの支点反力", "Reaction of the truss")
_GREATEST = T("最大反力", "Total, greatest", id="greatest")
_LEAST = T("最小反力", "Total, least", id="least")
_KEYS = {
    _GREATEST: {"Va": "anchor_uplift", "Vt": "tower_load", "R": "bearing_reaction_max"},
    _LEAST: {"R": "bearing_reaction_min"},
}
_METHOD = T(
    "塔とアンカレイジの力はケーブル1本、支点反力は主構1面の値で、塔の自重を含まない。負の支点反力は浮き上がりである。"
    "活荷重はそれぞれの力に最も不利に載せ、最大と最小の温度変化も力ごとに不利な向きをとる。",
    "The forces on a tower and an anchorage are those of one cable, without the tower's weight, and a reaction is that "
    "of one truss. A negative reaction is uplift. Live load is placed for each force in turn, and each total takes the "
    "worse change of temperature.",
)
_GUIDE = T(
    "塔頂には両側のケーブルの鉛直成分が載る。支点反力は端部のせん断力（島田ほかの式 (11.4) と (11.6)）で、"
    "死荷重はすべてケーブルが受け持つ。",
    "A tower carries the vertical parts of the cable on both sides. A reaction is the end shear, (11.4) and (11.6) of "
    "Shimada et al., and the cables carry all the dead load.",
)
_WIND = T(
    "風の水平反力は橋の一端の全橋分で、塔とバックステーが受ける風を含まない。",
    "The reactions to wind are those of the whole bridge at one end, without the wind on the tower and the backstays.",
)


def reactions(chapter: Chapter, bridge: Structure, greatest_thrust: Cell, effects: Effects, wind: WindEffects) -> Cell:
    """Returns the greatest load on a tower top."""
    chapter.section(T("反力", "Reactions", id="reactions"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.2"))
    chapter.note(_METHOD)
    tower_load = _by_load_case(chapter, bridge, greatest_thrust, effects)
    _under_wind(chapter, bridge, wind)
    return tower_load


def _by_load_case(chapter: Chapter, bridge: Structure, greatest_thrust: Cell, effects: Effects) -> Cell:
    cable = bridge.cable
    cases = _cases(bridge, greatest_thrust, effects)
    title = T("荷重ごとの水平張力と端せん断力", "Tension and end shear by load case", id="load_cases")
    names = list(cases), ["H", "S"]
    given = working_rows(chapter, title, names, list(cases.values()), bridge.code.units.force)

    forces = {}
    with chapter.table(T("反力一覧", "Reactions by load case", id="by_load_case"), _CASE, key_per_row=True) as table:
        for name, (of_cable, end_shear) in zip(cases, given, strict=True):
            row = table.row(name)
            keys = _KEYS.get(name, {})
            thrust = row.quote(of_cable, "H", _THRUST)
            uplift = row.step("Va", _UPLIFT, thrust * cable.backstay.slope, key=keys.get("Va"))
            both_slopes = cable.at_tower.slope + cable.backstay.slope
            on_tower = row.step("Vt", _TOWER, thrust * both_slopes, key=keys.get("Vt"))
            at_bearing = row.step("R", _BEARING, end_shear, key=keys.get("R"))
            forces[name] = {cell.symbol: cell for cell in (thrust, uplift, on_tower, at_bearing)}
        table.govern_by("Vt")
    reaction_sketch(chapter, forces[_GREATEST])
    return forces[_GREATEST]["Vt"]


def _cases(bridge: Structure, greatest_thrust: Cell, effects: Effects) -> dict[T, tuple[Operand, Operand]]:
    """Returns the horizontal tension of one cable, and the shear at the end of one truss."""
    at_end = effects.shears[0]
    dead = bridge.dead_tension / 2
    warming = effects.warming_thrust
    return {
        T("死荷重", "Dead load", id="dead"): (dead, 0),
        T("活荷重（最大）", "Live, greatest", id="live_greatest"): (effects.live_thrust, at_end.greatest),
        T("活荷重（最小）", "Live, least", id="live_least"): (0, at_end.least),
        T("温度上昇", "Warming", id="warming"): (warming, at_end.warming),
        T("温度降下", "Cooling", id="cooling"): (-warming, -at_end.warming),
        _GREATEST: (greatest_thrust, at_end.greatest + at_end.warming),
        _LEAST: (dead + warming, at_end.least - at_end.warming),
    }


def _under_wind(chapter: Chapter, bridge: Structure, wind: WindEffects) -> None:
    """The cables take to the towers all of the wind that the lateral truss does not take to its own bearings."""
    chapter.note(_WIND)
    with chapter.table(T("風による水平反力", "Reactions to wind", id="under_wind"), _CASE) as table:
        for forces in wind.with_live_load, wind.alone:
            row = table.row(forces.case.name)
            on_truss = row.quote(forces.case.on_truss)
            at_shoe = row.quote(forces.end_shear, "Sw", T("ウインド沓の水平力", "On the wind shoe"))
            on_half_span = (on_truss + wind.on_cables) * bridge.span / 2
            row.step("Rtw", T("塔頂の水平力", "On the tower top"), on_half_span - at_shoe, bridge.code.units.force)
        table.govern_by("Rtw")
