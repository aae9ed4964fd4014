"""The stringers, each a simple span of one panel."""

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.beam_checks import LoadedBeam, bending_rigidity, report_beam
from xlgen_layouts.reference.code import Code, Inputs
from xlgen_layouts.reference.floor import Floor, Stringer
from xlgen_layouts.reference.report import Report


def report_stringers(report: Report, inputs: Inputs, code: Code, floor: Floor) -> None:
    for key, stringer, share in (
        ("outer_stringer", floor.outer_stringer, _outer_share(floor)),
        ("inner_stringer", floor.inner_stringer, _inner_share(code, floor)),
    ):
        report.result(f"{key}_share", share)
        report.result(f"{key}_dead_load", stringer.dead_load, code.units.force)
        report_beam(report, code, key, _loaded(code, stringer, floor.panel_length, share, inputs["continuity_factor"]))


def _outer_share(floor: Floor) -> float:
    deck, line = floor.deck, floor.outer_stringer.share
    return max(line.greatest_effect(deck.truck.abreast(k + 1), deck.wheel_range) for k in range(deck.truck_count))


def _inner_share(code: Code, floor: Floor) -> float:
    """The curbs are ignored, so that one stringer stands for all the inner ones."""
    by_lever_rule = floor.inner_stringer.share.greatest_effect(floor.deck.truck.abreast(floor.deck.truck_count))
    return code.traffic.inner_stringer_share(floor.stringer_spacing, by_lever_rule)


def _loaded(code: Code, stringer: Stringer, span: float, share: float, continuity: float) -> LoadedBeam:
    beam, wheels = SimpleBeam(span), code.traffic.truck.wheel_line
    with_impact = share * (1 + code.traffic.impact(span))
    live_moment = with_impact * continuity * beam.greatest_moment(wheels)
    live_shear = with_impact * beam.reaction_line().greatest_effect(wheels)
    rigidity = bending_rigidity(code, stringer.section)
    return LoadedBeam(
        stringer.section,
        span,
        moment=beam.moment(span / 2, uniform=stringer.dead_load) + live_moment,
        shear=beam.reaction(uniform=stringer.dead_load) + live_shear,
        deflection=share * beam.deflection(span / 2, rigidity, wheels.with_load_at(0, span / 2)),
    )
