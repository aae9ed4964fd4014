"""An intermediate floor beam, a simple span between the main girders or trusses."""

from itertools import pairwise

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.beam_checks import LoadedBeam, bending_rigidity, report_beam
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor
from xlgen_layouts.reference.report import Report


def report_floor_beam(report: Report, code: Code, floor: Floor) -> None:
    share = InfluenceLine([-floor.panel_length, 0.0, floor.panel_length], [0.0, 1.0, 0.0])
    wheel_load = share.greatest_effect(floor.deck.truck.wheel_line)
    beam = _loaded(code, floor, wheel_load, share.total_area())
    report.result("floor_beam_wheel_load", wheel_load, code.units.force)
    report_beam(report, code, "floor_beam", beam)
    report.check("floor_beam_flange", beam.flange_slenderness, code.steel.limits.flange_slenderness)


def _loaded(code: Code, floor: Floor, wheel_load: float, stringer_length: float) -> LoadedBeam:
    beam, middle, deck, section = SimpleBeam(floor.beam_span), floor.beam_span / 2, floor.deck, floor.beam_section
    stringers = [PointLoad(middle + each.position, each.dead_load * stringer_length) for each in floor.stringers]
    own_weight = floor.detail_factor * section.weight
    wheels = deck.truck.abreast(deck.truck_count, wheel_load)
    within = (middle + deck.wheel_range[0], middle + deck.wheel_range[1])
    impact = 1 + code.traffic.impact(beam.span)
    braces = [0.0, *(load.position for load in stringers), beam.span]
    return LoadedBeam(
        section,
        beam.span,
        moment=beam.moment(middle, stringers, own_weight) + impact * beam.greatest_moment(wheels, within),
        shear=beam.reaction(stringers, own_weight) + impact * beam.reaction_line().greatest_effect(wheels, within),
        deflection=beam.deflection(middle, bending_rigidity(code, section), wheels.centred_on(middle)),
        flange_slenderness=max(right - left for left, right in pairwise(braces)) / section.as_built.flange_width,
    )
