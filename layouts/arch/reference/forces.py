"""One plane's forces at the stations, under the dead load, the live load and a change of temperature."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.thrust_beam import ThrustResponse
from xlgen_layouts.arch.reference.bridge import SIDE_DIVISIONS, Bridge
from xlgen_layouts.reference.plane_load import DIVISIONS, MIDDLE, STATIONS, SampledLine, point_widths

PLACES = STATIONS / DIVISIONS
_FIRST_SHARP_IF_RESTRAINED = 4


class Forces(NamedTuple):
    """By station, and in influence lines also by loaded point."""

    moment: Array
    """Of rib and girder together."""

    axial: Array
    """The rib's compression."""

    thrust: Array
    shear: Array
    """The simple or continuous beam's, less what the thrust carries."""


class SideMoments(NamedTuple):
    """At the middle of the left side span."""

    dead: float
    live_max: float
    live_min: float
    warming: float


class PlaneForces(NamedTuple):
    lines: Forces
    dead: Forces
    """With the share of the adjustment that is made."""

    live: dict[str, Forces]
    """By case, the concurrent values."""

    warming: Forces
    dead_thrust: float
    adjustment: float
    side: SideMoments | None
    dead_response: ThrustResponse
    warm_response: ThrustResponse


def sampled(bridge: Bridge, ordinates: Array) -> SampledLine:
    return SampledLine(ordinates, point_widths(bridge.for_forces.beam.lengths))


def plane_forces(bridge: Bridge) -> PlaneForces:
    model, values = bridge.for_forces, bridge.code.values
    crown, unit, built = model.main_nodes[MIDDLE], model.unit_thrust, model.under(bridge.dead_load)
    adjustment = -float(built.moments[crown, 0] / unit.moments[crown, 0])
    made = values["adjusted_share"] * adjustment
    dead = ThrustResponse(*(own + made * added for own, added in zip(built, unit, strict=True)))
    degrees = values["sun_difference" if bridge.form.is_tied else "temperature_range"]
    warm = model.under(slack=-values["thermal_expansion"] * degrees * bridge.way.span)
    lines = _at_stations(bridge, model.influence)
    return PlaneForces(
        lines,
        dead=Forces(*(each[:, 0] for each in _at_stations(bridge, dead))),
        live=_live_cases(bridge, lines),
        warming=Forces(*(each[:, 0] for each in _at_stations(bridge, warm))),
        dead_thrust=float(built.thrusts[0]),
        adjustment=adjustment,
        side=_side_moments(bridge, dead, warm) if bridge.form.has_side_spans else None,
        dead_response=dead,
        warm_response=warm,
    )


def side_line(bridge: Bridge) -> Array:
    return np.asarray(bridge.for_forces.influence.moments[SIDE_DIVISIONS // 2])


def _at_stations(bridge: Bridge, response: ThrustResponse) -> Forces:
    nodes = bridge.for_forces.main_nodes[0] + STATIONS
    slopes, secants = bridge.curve.slope(PLACES)[:, None], bridge.curve.secant(PLACES)[:, None]
    thrusts, shears = np.tile(response.thrusts, (len(nodes), 1)), response.shears[nodes]
    axial = thrusts * secants + bridge.rib_share * shears * slopes / secants
    return Forces(response.moments[nodes], axial, thrusts, shears)


def _live_cases(bridge: Bridge, lines: Forces) -> dict[str, Forces]:
    load = bridge.live_load

    def concurrent(leading: Array) -> Forces:
        placed = np.array([load.placed_by(sampled(bridge, row)) for row in leading])
        return Forces(*((each * placed).sum(axis=1) for each in lines))

    cases = {"max": concurrent(lines.moment), "min": concurrent(-lines.moment), "full": concurrent(lines.thrust)}
    for station in range(0 if bridge.form.is_hinged else _FIRST_SHARP_IF_RESTRAINED, len(STATIONS)):
        cases["max"].moment[station] = load.greatest(sampled(bridge, lines.moment[station]), is_sharp=True)
    return cases


def _side_moments(bridge: Bridge, dead: ThrustResponse, warm: ThrustResponse) -> SideMoments:
    load = replace(bridge.live_load, impact=bridge.code.traffic.impact(bridge.side_span))
    line, node = sampled(bridge, side_line(bridge)), SIDE_DIVISIONS // 2
    return SideMoments(dead.moments[node, 0], load.greatest(line), load.least(line), warm.moments[node, 0])
