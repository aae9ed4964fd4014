"""A reinforced girder or slab strip, cracked, in bending and shear."""

from math import cos, pi, sin

from xlgen.solvers.cracked_section import BarLayer, CrackedSection, Flange
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.materials import REINFORCED_GRADES
from xlgen_layouts.concrete.reference.outlines import STRIP_WIDTH
from xlgen_layouts.concrete.reference.ultimate import check_factored, report_bars_ultimate
from xlgen_layouts.reference.report import Effect, Report

_STRUT_COTANGENT = 1.0
_STIRRUP_ANGLE = pi / 2
_BENT_BAR_ANGLE = pi / 4


def report_reinforced(report: Report, loaded: LoadedGirder) -> None:
    bridge, units, area = loaded.bridge, loaded.bridge.code.units, _main_area(loaded.bridge)
    straight, whole = _section(loaded, area * (1 - bridge.values["bent_bar_share"])), _section(loaded, area)
    report.result(f"{loaded.key}_neutral_axes", [straight.neutral_axis(), whole.neutral_axis()], units.section)
    for station, section in (("end", straight), ("mid", whole)):
        _check_bending(report, bridge, f"{loaded.key}_{station}", section, loaded.moment(bridge.stations[station]))
    if bridge.is_late_edition:
        report_bars_ultimate(report, loaded, whole)
    if bridge.edition == "H14":
        stress = whole.stresses(loaded.moment(bridge.span / 2).dead).bars[0]
        report.check(f"{loaded.key}_mid_dead_bars", stress, bridge.values.stress("dead_bar_allowable"), units.stress)
    for station, section in (("end", straight), ("bend", whole)):
        shear, capacity = (
            loaded.shear(bridge.stations[station]),
            _shear_capacity(bridge, station, section, _bar_allowable(bridge)),
        )
        key = f"{loaded.key}_{station}_shear"
        report.live_check(key, shear.at, capacity, units.force, live_part=shear.live / units.force)
        if bridge.is_late_edition:
            capacity = _shear_capacity(bridge, station, section, bridge.values.stress("bar_yield"))
            check_factored(report, bridge, f"{loaded.key}_{station}_ultimate_shear", shear, capacity)


def check_distribution_bars(report: Report, bridge: Bridge, moment: Effect) -> None:
    """Of a slab bridge. They lie on the main bars."""
    sizes = bridge.sizes
    height = sizes["main_bar_height"] + (sizes["main_bar_diameter"] + sizes["distribution_bar_diameter"]) / 2
    area = _bar_area(bridge, "distribution_bar") * STRIP_WIDTH / sizes["distribution_bar_spacing"]
    section = CrackedSection(STRIP_WIDTH, [BarLayer(sizes.depth - height, area)], bridge.code.materials.modular_ratio)
    _check_bending(report, bridge, "transverse", section, moment)


def _check_bending(report: Report, bridge: Bridge, key: str, section: CrackedSection, moment: Effect) -> None:
    units, per_moment = bridge.code.units, section.stresses(1.0)
    for material, stress, limit in (
        ("concrete", per_moment.concrete, bridge.code.slab.concrete_allowable),
        ("bars", per_moment.bars[0], _bar_allowable(bridge)),
    ):
        report.proportional_check(
            f"{key}_{material}", moment, units.force, per_effect=stress, limit=limit, unit=units.stress
        )


def _shear_capacity(bridge: Bridge, station: str, section: CrackedSection, bar_stress: float) -> float:
    bars = section.layers[0]
    lever_arm = 1 / (section.stresses(1.0).bars[0] * bars.area)
    if bridge.is_late_edition:
        lever_arm = bars.depth / bridge.values["shear_lever_divisor"]
    # A crack along a strut cuts the bars of this length of girder, and each lifts by its vertical part.
    by_steel = bar_stress * sum(
        per_length * lever_arm * (_STRUT_COTANGENT + cos(angle) / sin(angle)) * sin(angle)
        for per_length, angle in _web_bars(bridge, station)
    )
    if bridge.is_late_edition:
        mean = bridge.concrete.girder.graded("mean_shear_allowable", REINFORCED_GRADES)
        return mean * section.width * bars.depth + by_steel
    allowable = bridge.values.stress("slab_shear_allowable" if bridge.kind is Kind.RCBAN else "beam_shear_allowable")
    return max(allowable * section.width * lever_arm, by_steel)


def _web_bars(bridge: Bridge, station: str) -> list[tuple[float, float]]:
    """Each set's area per length of girder, and its angle."""
    values, sets = bridge.values, []
    if bridge.kind is Kind.RCTGD:
        spacing = bridge.sizes["end_stirrup_spacing" if station == "end" else "stirrup_spacing"]
        sets.append((values["stirrup_legs"] * _bar_area(bridge, "stirrup") / spacing, _STIRRUP_ANGLE))
    if station == "end":
        sets.append((values["bent_bar_share"] * _main_area(bridge) / values["bend_length"], _BENT_BAR_ANGLE))
    return sets


def _section(loaded: LoadedGirder, area: float) -> CrackedSection:
    bridge, sizes = loaded.bridge, loaded.bridge.sizes
    layers, ratio = [BarLayer(sizes.depth - sizes["main_bar_height"], area)], bridge.code.materials.modular_ratio
    if bridge.kind is Kind.RCBAN:
        return CrackedSection(STRIP_WIDTH, layers, ratio)
    web, reach = sizes["web_thickness"], bridge.span / bridge.values["flange_reach_divisor"]
    sides = (bridge.spacing / 2, loaded.girder.width - bridge.spacing / 2)
    outstands = sum(min(reach, side - web / 2) for side in sides)
    return CrackedSection(web, layers, ratio, Flange(outstands, sizes.flange_thickness))


def _main_area(bridge: Bridge) -> float:
    if bridge.kind is Kind.RCBAN:
        return _bar_area(bridge, "main_bar") * STRIP_WIDTH / bridge.sizes["main_bar_spacing"]
    return _bar_area(bridge, "main_bar") * bridge.values["main_bar_count"]


def _bar_area(bridge: Bridge, name: str) -> float:
    """Of one, less what has rusted."""
    return pi * (bridge.sizes[f"{name}_diameter"] / 2) ** 2 * (1 - bridge.values["bar_loss"])


def _bar_allowable(bridge: Bridge) -> float:
    return bridge.values.stress("bar_allowable" if bridge.kind is Kind.RCBAN else "girder_bar_allowable")
