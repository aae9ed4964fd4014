"""Wind and earthquake, and the sway frames and laterals that carry them."""

from math import hypot
from typing import NamedTuple

import numpy as np

from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen_layouts.girder.reference.bridge import Bridge
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.girder_wind import SideView
from xlgen_layouts.reference.rules.steel import PlateRatios


class _Vee(NamedTuple):
    """Two like bars from the ends of a base to one apex."""

    base: float
    height: float

    @property
    def bar_length(self) -> float:
        return hypot(self.base / 2, self.height)

    def compression(self, along_base: float = 0.0, towards_base: float = 0.0) -> float:
        """The greater of the two, under a force on the apex."""
        nodes = [(0.0, 0.0), (self.base, 0.0), (self.base / 2, self.height)]
        truss = PlaneTruss(nodes, [Bar(0, 2, 1.0), Bar(1, 2, 1.0)], pins=[0, 1], rollers=[])
        return float(-truss.solve([{2: (along_base, -towards_base)}]).tensions.min())


def bracing_lengths(bridge: Bridge) -> dict[str, float]:
    sway, lateral = _vees(bridge)
    return {"sway_chord": bridge.spacing, "sway_diagonal": sway.bar_length, "lateral": lateral.bar_length}


def report_bracing(report: Report, bridge: Bridge) -> None:
    load, (sway, lateral) = _report_lateral_load(report, bridge), _vees(bridge)
    per_bay = load * bridge.lines.reaction.net_areas.max() / (len(bridge.girders) - 1)
    shear = bridge.code.values["lateral_share"] * load * np.abs(bridge.lines.shear.net_areas).max()
    forces = {
        "sway_chord": per_bay,
        "sway_diagonal": sway.compression(along_base=per_bay),
        "lateral": lateral.compression(towards_base=2 * shear),  # so that each bar carries the panel's shear
    }
    for key, length in bracing_lengths(bridge).items():
        _report_member(report, bridge.code, key, length, forces[key])


def _vees(bridge: Bridge) -> tuple[_Vee, _Vee]:
    """Of a sway frame, and of the laterals between two frames."""
    return _Vee(bridge.spacing, bridge.edge.main.web_height), _Vee(
        bridge.code.values["bracing_spacing"], bridge.spacing
    )


def _report_lateral_load(report: Report, bridge: Bridge) -> float:
    """Returns the load per length that governs, over its increase of allowables."""
    values, deck, girder_depth = bridge.code.values, bridge.deck, bridge.edge.main.as_built.depth
    wind = bridge.code.girder_wind(values, SideView(deck.depth + girder_depth, girder_depth, deck.width))
    seismic = values["seismic_coefficient"] * bridge.weight
    combinations = map(bridge.code.combination, ("wind", "earthquake"))
    governing = max(one.effect(wind=wind, earthquake=seismic) / one.increase() for one in combinations)
    for name, load in (("wind", wind), ("seismic", seismic), ("lateral", governing)):
        report.result(f"{name}_load", load, values.units.force)
    return governing


def _report_member(report: Report, code: Code, key: str, length: float, force: float) -> None:
    values, units, thickness = code.values, code.units, code.values[f"{key}_thickness"]
    remaining = thickness - values[f"{key}_corrosion"]
    area = values[f"{key}_area"] * units.area * remaining / thickness
    slenderness = length / (values[f"{key}_radius"] * units.section)
    grade = code.steel.grade(values.inputs[f"{key}_steel"])
    allowable = grade.column(slenderness, PlateRatios(values[f"{key}_leg"] / remaining, 0.0))
    if values.inputs[f"{key}_connection"] == "SINGLE":
        allowable *= min(values["single_angle_base"] + slenderness / values["single_angle_divisor"], 1.0)
    report.result(f"{key}_force", force, units.force)
    report.check(f"{key}_slenderness", slenderness, code.steel.bracing_slenderness_limit(is_compressed=True))
    report.check(f"{key}_outstand", values[f"{key}_leg"] / remaining, grade.outstand_limit)
    report.check(f"{key}_compression", force / area, allowable, units.stress)
