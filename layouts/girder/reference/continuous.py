"""A continuous main girder: its envelopes, the stations picked from them, and their checks."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen_layouts.girder.reference.bearing_stiffener import check_bearing_stiffener
from xlgen_layouts.girder.reference.bridge import SUPPORT_ZONE, Bridge, Girder
from xlgen_layouts.girder.reference.envelopes import Envelope, moment_envelope, reaction_envelope, shear_envelope
from xlgen_layouts.girder.reference.loads import GirderLoads, LoadSet
from xlgen_layouts.girder.reference.stations import Station, check_casting, report_steel_station
from xlgen_layouts.reference.continuous_lines import TENTHS
from xlgen_layouts.reference.report import Effect, Report

_DECIMALS = 6  # totals that agree this far tie, so that round-off cannot choose between two points


@dataclass(frozen=True)
class _Stations:
    bridge: Bridge
    girder: Girder
    moments: Envelope
    shears: Envelope

    def sagging(self) -> Station:
        point = _first_greatest(self.bridge, self.moments.positive)
        # Over a support there are two rows of shear, and the later one is in the span on the right.
        row = max(row for row, at in enumerate(self._shear_points) if at == point)
        moment = _governing(self.bridge, self.moments.positive)
        return Station(self.girder.main.key, self.girder.main, moment, self._shear([row]))

    def hogging(self) -> list[Station]:
        supports = range(TENTHS, TENTHS * len(self.bridge.spans), TENTHS)
        distances = [min(abs(point - support) for support in supports) for point in range(len(self.moments.negative))]
        outside = [point for point, distance in enumerate(distances) if distance >= SUPPORT_ZONE]
        inside = [point for point, distance in enumerate(distances) if distance <= SUPPORT_ZONE]
        key, main, near_support = self.girder
        return [
            Station(f"{key}_change", main, *self._hogging_forces(outside), is_sagging=False),
            Station(f"{key}_support", near_support, *self._hogging_forces(inside), is_sagging=False),
        ]

    @property
    def _shear_points(self) -> list[int]:
        return [TENTHS * span + tenth for span, tenth in self.bridge.lines.shear_sections]

    def _hogging_forces(self, points: Sequence[int]) -> tuple[Effect, Effect]:
        moment = _governing(self.bridge, [self.moments.negative[point] for point in points])
        return moment, self._shear([row for row, point in enumerate(self._shear_points) if point in points])

    def _shear(self, rows: Sequence[int]) -> Effect:
        return _governing(self.bridge, [of_sign[row] for of_sign in self.shears for row in rows])


def report_continuous_girder(report: Report, bridge: Bridge, girder: Girder, loads: GirderLoads) -> None:
    code = bridge.code
    moments, shears, reactions = (
        each(bridge, girder, loads) for each in (moment_envelope, shear_envelope, reaction_envelope)
    )
    for name, envelope in (("moment", moments), ("shear", shears), ("reaction", reactions)):
        report.result(f"{girder.key}_{name}_max", [effect.total for effect in envelope.positive], code.units.force)
        report.result(f"{girder.key}_{name}_min", [-effect.total for effect in envelope.negative], code.units.force)

    stations = _Stations(bridge, girder, moments, shears)
    sagging = stations.sagging()
    for station in (sagging, *stations.hogging()):
        report_steel_station(report, code, station)
    check_casting(report, code, sagging, loads.casting * bridge.lines.moment.positive_areas.max())

    left, *interior, right = reactions.positive
    check_bearing_stiffener(report, code, girder, "bearing_stiffener", girder.main, _governing(bridge, [left, right]))
    check_bearing_stiffener(report, code, girder, "pier_stiffener", girder.near_support, _governing(bridge, interior))
    _check_uplift(report, bridge, girder, loads.shear, reactions.negative)


def _first_greatest(bridge: Bridge, effects: Sequence[Effect]) -> int:
    totals = [round(bridge.code.main.factored(effect).total / bridge.code.units.force, _DECIMALS) for effect in effects]
    return totals.index(max(totals))


def _governing(bridge: Bridge, effects: Sequence[Effect]) -> Effect:
    """The design effect. A dead part that relieves is not counted on."""
    dead, live = effects[_first_greatest(bridge, effects)]
    return bridge.code.main.factored(Effect(max(dead, 0.0), live))


def _check_uplift(report: Report, bridge: Bridge, girder: Girder, loads: LoadSet, uplifts: Sequence[Effect]) -> None:
    force = bridge.code.units.force
    for side, support in (("left", 0), ("right", -1)):
        first_stage, net = loads.dead - loads.superimposed, uplifts[support]
        holding = first_stage * bridge.lines.reaction.positive_areas[support]
        without_superimposed = net.dead + loads.superimposed * bridge.lines.reaction.net_areas[support]
        lifting = Effect(without_superimposed + holding, bridge.code.values["uplift_factor"] * net.live)
        demand = bridge.code.main.factored(lifting)
        limit = bridge.code.main.effect(dead=holding)
        report.live_check(f"{girder.key}_uplift_{side}", demand.at, limit, force, live_part=net.live / force)
