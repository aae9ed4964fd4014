"""An intermediate floor beam, a simple span between the main girders or trusses.

The book places the trucks by closed forms. Here they are moved across the roadway, over influence lines.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.beam_checks import LoadedBeam, bending_rigidity, report_beam
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.rules.vehicles import Interval, Vehicle


@dataclass(frozen=True)
class _LiveLoad:
    """The crowds, and whichever vehicle adds most to them. Positions run from the left support."""

    beam: SimpleBeam
    roadway: Interval
    crowd: float
    """The load per length over the roadway."""

    footways: Sequence[PointLoad]
    alternatives: Sequence[LoadTrain]
    wheel_range: Interval

    def moment(self) -> float:
        crowds = self._crowds_on(self.beam.moment_line(self.beam.span / 2))
        return crowds + max(self.beam.greatest_moment(wheels, self.wheel_range) for wheels in self.alternatives)

    def shear(self) -> float:
        line = self.beam.reaction_line()
        return self._crowds_on(line) + max(line.greatest_effect(each, self.wheel_range) for each in self.alternatives)

    def deflection(self, rigidity: float) -> float:
        middle = self.beam.span / 2
        point_loads = [[*self.footways, *wheels.centred_on(middle)] for wheels in self.alternatives]
        crowd = self.crowd * self.beam.patch_deflection(middle, rigidity, *self.roadway)
        return crowd + max(self.beam.deflection(middle, rigidity, loads) for loads in point_loads)

    def _crowds_on(self, line: InfluenceLine) -> float:
        return self.crowd * line.area(*self.roadway) + line.effect(self.footways)


def report_floor_beam(report: Report, code: Code, floor: Floor) -> None:
    wheel_load = _panel_share(floor).greatest_effect(code.traffic.truck.wheel_line)
    report.result("floor_beam_wheel_load", wheel_load, code.units.force)
    report_beam(report, code, "floor_beam", _loaded(code, floor))


def live_reaction(code: Code, floor: Floor) -> float:
    """Returns the reaction with impact, and without a load factor."""
    return _live_load(code.traffic, floor, code.traffic.impact(floor.beam_span)).shear()


def _panel_share(floor: Floor) -> InfluenceLine:
    """Returns the part of a load along the bridge that the stringers pass to this beam."""
    return InfluenceLine([-floor.panel_length, 0.0, floor.panel_length], [0.0, 1.0, 0.0])


def _wheels(traffic: Traffic, floor: Floor, vehicle: Vehicle, impact: float) -> LoadTrain:
    """Returns the wheels across the bridge, each less the crowd that it displaces."""
    factor = traffic.floor_factor(floor.beam_span) * vehicle.impact_factor(impact)
    displaced = traffic.floor_crowd.pressure_with(impact) * vehicle.strip_width
    wheel = max(0.0, vehicle.excess(_panel_share(floor), factor, displaced))
    return vehicle.abreast(vehicle.number_on(floor.deck.roadway), wheel)


def _live_load(traffic: Traffic, floor: Floor, impact: float) -> _LiveLoad:
    deck = floor.deck
    middle = floor.beam_span / 2
    carried_length = _panel_share(floor).total_area()
    roadway = (middle + deck.roadway[0], middle + deck.roadway[1])
    on_footway = traffic.floor_footway_pressure * deck.footway_width * carried_length
    return _LiveLoad(
        SimpleBeam(floor.beam_span),
        roadway,
        crowd=traffic.floor_crowd.pressure_with(impact) * carried_length,
        footways=[PointLoad(middle + (start + end) / 2, on_footway) for start, end in deck.footways],
        alternatives=[_wheels(traffic, floor, vehicle, impact) for vehicle in traffic.vehicles],
        wheel_range=traffic.truck.wheel_range(roadway),
    )


def _loaded(code: Code, floor: Floor) -> LoadedBeam:
    beam = SimpleBeam(floor.beam_span)
    middle = floor.beam_span / 2
    section = floor.beam_section
    carried_length = _panel_share(floor).total_area()
    own_weight = floor.detail_factor * section.weight
    stringers = [PointLoad(middle + each.position, each.dead_load * carried_length) for each in floor.stringers]
    with_impact = _live_load(code.traffic, floor, code.traffic.impact(beam.span))
    without_impact = _live_load(code.traffic, floor, impact=0.0)
    braces = [0.0, *(load.position for load in stringers), beam.span]
    return LoadedBeam(
        section,
        beam.span,
        moment=Effect(beam.moment(middle, stringers, own_weight), with_impact.moment()),
        shear=Effect(beam.reaction(stringers, own_weight), with_impact.shear()),
        deflection=without_impact.deflection(bending_rigidity(code, section)),
        unbraced_length=max(right - left for left, right in pairwise(braces)),
    )
