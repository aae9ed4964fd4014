"""The stringers, each a simple span of one panel.

The book places the wheels by closed forms. Here they are moved over influence lines, across the deck and along it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.beam_checks import LoadedBeam, bending_rigidity, report_beam
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor, Stringer
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.rules.vehicles import Vehicle
from xlgen_layouts.reference.values import Inputs


class _Catchment(NamedTuple):
    """How much of each live load reaches one stringer."""

    vehicle_shares: Sequence[float]
    """The wheel lines of each of the edition's vehicles."""

    crowd_width: float
    footway_width: float


class _VehicleLoad(NamedTuple):
    vehicle: Vehicle
    wheel_lines: float
    """This includes impact, and any other factor on the wheels."""

    displaced_load: float
    """The crowd per length that the vehicle displaces."""


@dataclass(frozen=True)
class _LiveLoad:
    """The crowds over the whole span, and whichever vehicle adds most to them."""

    beam: SimpleBeam
    uniform: float
    alternatives: Sequence[_VehicleLoad]

    def moment(self) -> float:
        excesses = [
            each.wheel_lines * self.beam.greatest_moment(each.vehicle.wheel_line) - self._displaced_moment(each)
            for each in self.alternatives
        ]
        return self.beam.moment(self._middle, uniform=self.uniform) + max(0.0, *excesses)

    def shear(self) -> float:
        line = self.beam.reaction_line()
        excesses = [each.vehicle.excess(line, each.wheel_lines, each.displaced_load) for each in self.alternatives]
        return self.beam.reaction(uniform=self.uniform) + max(0.0, *excesses)

    def deflection(self, rigidity: float) -> float:
        excesses = [self._excess_deflection(each, rigidity) for each in self.alternatives]
        return self.beam.deflection(self._middle, rigidity, uniform=self.uniform) + max(0.0, *excesses)

    @property
    def _middle(self) -> float:
        return self.beam.span / 2

    def _displaced_moment(self, load: _VehicleLoad) -> float:
        return load.displaced_load * load.vehicle.displaced_area(self.beam.moment_line(self._middle), self._middle)

    def _excess_deflection(self, load: _VehicleLoad, rigidity: float) -> float:
        """The displaced crowd counts as the uniform load with the same moment at midspan."""
        wheels = self.beam.deflection(self._middle, rigidity, load.vehicle.wheel_line.with_load_at(0, self._middle))
        equivalent = self._displaced_moment(load) / self.beam.moment(self._middle, uniform=1.0)
        return load.wheel_lines * wheels - self.beam.deflection(self._middle, rigidity, uniform=equivalent)


def report_stringers(report: Report, inputs: Inputs, code: Code, floor: Floor) -> None:
    beam = SimpleBeam(floor.panel_length)

    def report_stringer(key: str, stringer: Stringer, catchment: _Catchment) -> None:
        report.result(f"{key}_share", catchment.vehicle_shares[0])
        report.result(f"{key}_dead_load", stringer.dead_load, code.units.force)
        report_beam(report, code, key, _loaded(code, stringer, beam, catchment, inputs["continuity_factor"]))

    report_stringer("outer_stringer", floor.outer_stringer, _outer_catchment(code.traffic, floor))
    if floor.inner_section is not None:
        report_stringer("inner_stringer", floor.inner_stringer, _inner_catchment(code.traffic, floor))


def _outer_catchment(traffic: Traffic, floor: Floor) -> _Catchment:
    deck = floor.deck
    line = floor.outer_stringer.share
    shares = [vehicle.greatest_share(line, deck.roadway) for vehicle in traffic.vehicles]
    return _Catchment(shares, line.area(*deck.roadway), deck.footway_area(line))


def _inner_catchment(traffic: Traffic, floor: Floor) -> _Catchment:
    """The roadway's edges are ignored, so that one stringer stands for all the inner ones."""
    deck = floor.deck
    line = floor.inner_stringer.share
    by_lever_rule = [line.greatest_effect(each.abreast(each.number_on(deck.roadway))) for each in traffic.vehicles]
    shares = [traffic.inner_stringer_share(floor.stringer_spacing, share) for share in by_lever_rule]
    return _Catchment(shares, line.total_area(), deck.footway_area(line))


def _live_load(traffic: Traffic, beam: SimpleBeam, catchment: _Catchment, impact: float) -> _LiveLoad:
    crowd = traffic.floor_crowd.pressure_with(impact)
    alternatives = [
        _VehicleLoad(
            vehicle,
            wheel_lines=share * traffic.floor_factor(beam.span) * vehicle.impact_factor(impact),
            displaced_load=crowd * min(catchment.crowd_width, share * vehicle.strip_width),
        )
        for vehicle, share in zip(traffic.vehicles, catchment.vehicle_shares, strict=True)
    ]
    uniform = crowd * catchment.crowd_width + traffic.floor_footway_pressure * catchment.footway_width
    return _LiveLoad(beam, uniform, alternatives)


def _loaded(code: Code, stringer: Stringer, beam: SimpleBeam, catchment: _Catchment, continuity: float) -> LoadedBeam:
    with_impact = _live_load(code.traffic, beam, catchment, code.traffic.impact(beam.span))
    without_impact = _live_load(code.traffic, beam, catchment, impact=0.0)
    return LoadedBeam(
        stringer.section,
        beam.span,
        moment=Effect(beam.moment(beam.span / 2, uniform=stringer.dead_load), continuity * with_impact.moment()),
        shear=Effect(beam.reaction(uniform=stringer.dead_load), with_impact.shear()),
        deflection=without_impact.deflection(bending_rigidity(code, stringer.section)),
    )
