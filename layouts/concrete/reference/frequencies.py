"""The bridge's weight, and its first frequencies in bending and in twist."""

from collections.abc import Iterable
from typing import NamedTuple

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.torsion import twisting_frequency
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.plate import Plate
from xlgen_layouts.concrete.reference.sections import Girder
from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY


class _Band(NamedTuple):
    """A weight or a rigidity, spread evenly across a width of the deck; the width may be zero."""

    amount: float
    centre: float = 0.0
    width: float = 0.0


def report_frequencies(report: Report, bridge: Bridge, plate: Plate) -> None:
    force, weights = bridge.code.units.force, _structure(bridge) + _superimposed(bridge)
    weight, torsional = sum(band.amount for band in weights), 2 * plate.twisting_rigidity * plate.width
    frequency = bridge.beam.frequency(bridge.rigidity, weight / GRAVITY)
    report.result("dead_load", weight, force)
    report.result("bending_stiffness", bridge.rigidity, force)
    report.result("frequency", frequency)
    report_frequency_ratio(report, bridge.values.inputs, frequency)
    report.result("torsional_stiffness", torsional, force)
    warping, rotary = _second_moment(_rigidities(bridge)), _second_moment(weights) / GRAVITY
    report.result("torsional_frequency", twisting_frequency(bridge.span, torsional, warping, rotary))


def _second_moment(bands: Iterable[_Band]) -> float:
    """About the centre line."""

    def mean_square(band: _Band) -> float:
        return integrate(lambda share: (band.centre + share * band.width) ** 2, [-0.5, 0.5])

    return sum(band.amount * mean_square(band) for band in bands)


def _rigidities(bridge: Bridge) -> list[_Band]:
    if bridge.kind is Kind.RCBAN:
        return [_Band(bridge.rigidity, width=bridge.plate_width)]
    modulus = bridge.concrete.girder.modulus
    return [_Band(modulus * each.full.inertia, at) for each, at in zip(bridge.girders, bridge.positions, strict=True)]


def _structure(bridge: Bridge) -> list[_Band]:
    def cross_beams(girder: Girder) -> float:
        return sum(load.force for load in bridge.cross_beam_loads(girder)) / bridge.span

    deck, positions = bridge.deck, bridge.positions
    if not bridge.kind.has_deck_slab:
        per_girder = bridge.weight_of(bridge.classes[0].finished_area) + cross_beams(bridge.classes[0])
        return [_Band(per_girder * bridge.plate_width / bridge.spacing, width=bridge.plate_width)]
    stems = [bridge.weight_of(each.finished_area) - deck.slab_pressure * each.width for each in bridge.girders]
    return [
        _Band(deck.slab_pressure * deck.width, width=deck.width),
        _Band(sum(map(cross_beams, bridge.girders)), width=positions[-1] - positions[0]),
        *map(_Band, stems, positions),
    ]


def _superimposed(bridge: Bridge) -> list[_Band]:
    """The two sides are alike, so each pair counts as one band on the right."""
    deck = bridge.deck
    curb = bridge.weight_of(deck.curb_width * deck.curb_height) + deck.railing_weight
    footway_centre = (deck.roadway_width + deck.footway_width) / 2
    return [
        _Band(deck.pavement_pressure * deck.roadway_width, width=deck.roadway_width),
        _Band(2 * deck.fill_pressure * deck.footway_width, footway_centre, deck.footway_width),
        _Band(2 * curb, (deck.width - deck.curb_width) / 2),
    ]
