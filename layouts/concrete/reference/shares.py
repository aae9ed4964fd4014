"""What each girder of the left half takes of the loads on the deck."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from xlgen.solvers.arrays import Array
from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.plate import Plate
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.vehicles import Vehicle
from xlgen_layouts.reference.transverse import Catchment, TransverseLine, envelope, greatest, lever_rule


class Shares(NamedTuple):
    bending: Catchment
    shear: Catchment
    """Near a support the plate spreads little, so what stands over the girder counts too."""


def girder_shares(bridge: Bridge, plate: Plate) -> list[Shares]:
    spreads = [line.catchment(bridge.code.traffic.vehicles) for line in _girder_lines(bridge, plate)]
    return [Shares(spread, greatest([spread, _direct(bridge, index)])) for index, spread in enumerate(spreads)]


def report_lines(report: Report, bridge: Bridge, plate: Plate) -> None:
    """What each line takes, before any envelope."""
    lines, traffic = _girder_lines(bridge, plate), bridge.code.traffic
    sets = {"plate": lines if bridge.kind is Kind.RCTGD else [*lines, _moment_line(bridge, plate)]}
    if bridge.kind.is_prestressed:
        sets["plate"].append(_hogging_line(bridge, plate))
    if bridge.kind.has_deck_slab:
        sets["lever"] = [lever_rule(bridge.deck, traffic, bridge.positions, 0)]
    for key, own in sets.items():
        report.result(f"{key}_roadway_area", [line.lobe.area(*bridge.deck.roadway) for line in own])
        report.result(f"{key}_footway_width", [bridge.deck.footway_area(line.lobe) for line in own])
        loads = [bridge.deck.superimposed_on(line.whole) for line in own]
        report.result(f"{key}_superimposed_load", loads, bridge.code.units.force)
        for number, line in enumerate(own, start=1):
            rows, (origin, second, *_) = line.rows(traffic.truck), line.nodes
            report.result(
                f"{key}_left_wheels_{number}", [[left - origin for left in row] for row in rows], second - origin
            )
            report.result(
                f"{key}_wheel_ordinates_{number}", [[line.under(traffic.truck, left) for left in row] for row in rows]
            )


def class_shares(members: Sequence[Shares]) -> Shares:
    return Shares(*(envelope(each) for each in zip(*members, strict=True)))


def transverse_moment_shares(bridge: Bridge, plate: Plate) -> Catchment:
    """On the centre node's line of μ."""
    return envelope([_moment_line(bridge, plate).catchment(bridge.code.traffic.vehicles)])


def hogging_shares(bridge: Bridge, plate: Plate) -> Catchment:
    """All the negative part of μ under the unreduced load, with a truck on each side."""
    line, deck, traffic = _hogging_line(bridge, plate), bridge.deck, bridge.code.traffic
    wheels = [
        max(line.under(vehicle, left) for left in line.rows(vehicle)[0]) * (1 if vehicle.is_roller else 2)
        for vehicle in traffic.vehicles
    ]
    dead = max(-deck.superimposed_on(_moment_line(bridge, plate).whole), 0.0)
    return Catchment(line.lobe.area(*deck.roadway), deck.footway_area(line.lobe), dead, wheels)


def report_shares(report: Report, bridge: Bridge, shares: Sequence[Shares]) -> None:
    bending, shear = [each.bending for each in shares], [each.shear for each in shares]
    report.result("each_loaded_width", [each.loaded_width for each in bending])
    report.result("each_footway_width", [each.footway_width for each in bending])
    report.result("each_wheel_lines", [each.wheel_lines[0] for each in bending])
    report.result("each_superimposed_load", [each.superimposed_load for each in bending], bridge.code.units.force)
    report.result("each_shear_width", [each.loaded_width for each in shear])
    report.result("each_shear_wheel_lines", [each.wheel_lines[0] for each in shear])


def _girder_lines(bridge: Bridge, plate: Plate) -> list[TransverseLine]:
    is_slab = bridge.kind is Kind.RCBAN
    positions = (
        plate.nodes[: plate.divisions // 2 + 1].tolist() if is_slab else bridge.positions[: ceil(bridge.count / 2)]
    )
    return [
        _line(bridge, plate, plate.distribution_at(at) * bridge.spacing / plate.width, at, is_slab and index == 0)
        for index, at in enumerate(positions)
    ]


def _moment_line(bridge: Bridge, plate: Plate) -> TransverseLine:
    return _line(bridge, plate, plate.lines.transverse_moment[plate.divisions // 2], 0.0)


def _hogging_line(bridge: Bridge, plate: Plate) -> TransverseLine:
    negative = (-plate.lines.transverse_moment[plate.divisions // 2]).clip(min=0.0)
    return replace(_line(bridge, plate, negative, plate.nodes[0], is_edge=True), loaded_all_over=True)


def _line(bridge: Bridge, plate: Plate, ordinates: Array, position: float, is_edge: bool = False) -> TransverseLine:
    return TransverseLine(bridge.deck, bridge.code.traffic, plate.nodes.tolist(), ordinates.tolist(), position, is_edge)


def _direct(bridge: Bridge, index: int) -> Catchment:
    traffic, spacing = bridge.code.traffic, bridge.spacing
    if not bridge.kind.has_deck_slab:
        wheels = [spacing / vehicle.strip_width for vehicle in traffic.vehicles]
    elif index == 0:
        return lever_rule(bridge.deck, traffic, bridge.positions, index).catchment(traffic.vehicles)
    else:
        wheels = [_astride(vehicle, spacing) for vehicle in traffic.vehicles]
    return Catchment(spacing, 0.0, bridge.deck.pavement_pressure * spacing, wheels)


def _astride(vehicle: Vehicle, spacing: float) -> float:
    """The lever rule under the nearest six wheels of a row that has a left wheel on the girder."""
    lefts = [0.0] if vehicle.is_roller else [k * vehicle.width for k in range(-2, 2)]
    wheels = [at for left in lefts for at in (left, left + vehicle.gauge)]
    near = wheels if vehicle.is_roller else wheels[1:-1]
    return InfluenceLine([-spacing, 0.0, spacing], [0.0, 1.0, 0.0]).effect(PointLoad(at, 1.0) for at in near)
