"""The chords, diagonals and laterals. The dead load hangs on the cables alone, so every force may reverse."""

from dataclasses import dataclass, replace

from xlgen.solvers.search import threshold
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.forces import PlaneForces
from xlgen_layouts.suspension.reference.tolerances import WIND_SERIES
from xlgen_layouts.suspension.reference.wind import Wind

_WITHOUT_WIND = "main", "temperature"
_WITH_WIND = "wind_live", "wind_live_temperature", "wind", "wind_temperature"


@dataclass(frozen=True)
class _MemberForces:
    """The magnitudes of one member's forces, without factors, and the combinations that it is checked under."""

    combinations: list[Combination]
    live: float
    temperature: float
    wind_with_live_load: float = 0.0
    wind_alone: float = 0.0

    def demand(self, multiple: float = 1.0) -> float:
        """Returns the greatest design force over its increase of allowables, under a multiple of the live load."""
        return max(self._effect(combination, multiple) / combination.increase() for combination in self.combinations)

    def live_load_factor(self, capacity: float) -> float:
        return threshold(lambda multiple: self.demand(multiple) > capacity) or 0.0

    def _effect(self, combination: Combination, multiple: float) -> float:
        wind = self.wind_with_live_load if combination.has("live") else self.wind_alone
        return combination.effect(live=multiple * self.live, temperature=self.temperature, wind=wind)


def check_truss(report: Report, bridge: SuspensionBridge, forces: PlaneForces, wind: Wind) -> None:
    _check_chords(report, bridge, forces, wind)
    _check_diagonals(report, bridge, forces)
    _check_lateral(report, bridge, wind)


def _check_chords(report: Report, bridge: SuspensionBridge, forces: PlaneForces, wind: Wind) -> None:
    combinations = [bridge.code.combination(situation) for situation in (*_WITHOUT_WIND, *_WITH_WIND)]
    capacity = bridge.chord.reversing_capacity
    lateral_arm = bridge.lateral_planes * bridge.suspended.floor.beam_span
    moments = zip(forces.moment.live.tolist(), forces.moment.warming.tolist(), strict=True)
    for section, (live, warming) in enumerate(moments, start=1):
        chord = _MemberForces(
            combinations,
            live / bridge.truss_height,
            abs(warming) / bridge.truss_height,
            wind_with_live_load=abs(wind.with_live_load.sway.moments[section]) / lateral_arm,
            wind_alone=abs(wind.alone.sway.moments[section]) / lateral_arm,
        )
        _check(report, bridge.code, f"chord_{section}", chord, capacity)
        for sign in -1, 1:
            disturbed = replace(
                chord,
                wind_with_live_load=chord.wind_with_live_load + sign * wind.with_live_load.moment_error / lateral_arm,
                wind_alone=chord.wind_alone + sign * wind.alone.moment_error / lateral_arm,
            )
            WIND_SERIES.allow(report, _shift(chord, disturbed, capacity), f"chord_{section}")


def _shift(chord: _MemberForces, disturbed: _MemberForces, capacity: float) -> float:
    """Returns how far the series' error can move a check or its live-load factor. It is 0 unless wind governs."""
    factor = chord.live_load_factor(capacity)
    of_demand = abs(disturbed.demand() / chord.demand() - 1)
    of_factor = abs(disturbed.live_load_factor(capacity) - factor) / max(factor, 1.0)
    return max(of_demand, of_factor)


def _check_diagonals(report: Report, bridge: SuspensionBridge, forces: PlaneForces) -> None:
    combinations = [bridge.code.combination(situation) for situation in _WITHOUT_WIND]
    per_shear = bridge.diagonal.length / bridge.truss_height
    shears = zip(forces.shear.live.tolist(), forces.shear.warming.tolist(), strict=True)
    for number, (live, warming) in enumerate(shears, start=1):
        diagonal = _MemberForces(combinations, live * per_shear, abs(warming) * per_shear)
        _check(report, bridge.code, f"diagonal_{number}", diagonal, bridge.diagonal.reversing_capacity)


def _check(report: Report, code: Code, key: str, forces: _MemberForces, capacity: float) -> None:
    report.live_check(key, forces.demand, capacity, code.units.force, live_part=forces.live / code.units.force)


def _check_lateral(report: Report, bridge: SuspensionBridge, wind: Wind) -> None:
    shear = max(
        case.combination.effect(wind=case.plane_share * abs(case.sway.end_shear)) / case.combination.increase()
        for case in wind.cases
    )
    demand = shear / 2 * bridge.lateral_length / bridge.suspended.floor.beam_span
    report.check("lateral", demand, bridge.lateral.reversing_capacity, bridge.code.units.force)
    WIND_SERIES.allow(report, wind.relative_shear_error, "lateral")
