"""The studs that join slab and steel. Demands and capacities are forces per length."""

from math import sqrt

from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Values


def check_studs(report: Report, bridge: Bridge, girder: Girder, at_bearing: Effect, at_change: Effect) -> None:
    """The two shears are those that the composite section carries."""
    values, force = bridge.code.values, bridge.code.units.force
    middle, end = (bridge.composite(girder, section) for section in girder.sections)
    # The slab's restraint enters at the girder's end, as a triangle over this length.
    length = min(bridge.spacing, bridge.spans[0] / values["stud_length_divisor"])
    shrinkage, temperature = (2 * abs(state.slab_force) / length for state in (end.shrinkage(), end.temperature()))
    uneven = bridge.code.combination("temperature_difference")
    restrained = uneven.effect(creep=shrinkage, temperature_difference=temperature)
    report.check(f"{girder.key}_studs_shrinkage", restrained, _capacity(values, "stud_pitch"), force)
    for name, section, shear, restraint, pitch in (
        ("studs", end, at_bearing, temperature, "stud_pitch"),
        ("studs_middle", middle, at_change, 0.0, "stud_pitch_middle"),
    ):
        # The shear is the moment's gradient, so the flow is the slab's force under a moment of that size.
        flow = bridge.code.main.factored(shear).scaled(section.bending(1.0).slab_force)
        demand = Effect(flow.dead + uneven.effect(temperature_difference=restraint), flow.live)
        report.live_check(
            f"{girder.key}_{name}", demand.at, _capacity(values, pitch), force, live_part=shear.live / force
        )


def check_stud_spacing(report: Report, bridge: Bridge) -> None:
    values = bridge.code.values
    limit = min(values["stud_pitch_factor"] * bridge.deck.slab_thickness, values["stud_pitch_max"] * MM)
    report.check("stud_spacing", max(values["stud_pitch"], values["stud_pitch_middle"]) * MM, limit, MM)


def _capacity(values: Values, pitch: str) -> float:
    diameter, height = values["stud_diameter"] * MM, values["stud_height"] * MM
    if round(height / diameter, 9) >= values["stud_slenderness"]:
        per_root = values.stress("stud_factor") * diameter**2
    else:
        per_root = values.stress("stud_factor_short") * diameter * height
    return values["stud_count"] * per_root * sqrt(values["concrete_strength"]) / (values[pitch] * MM)
