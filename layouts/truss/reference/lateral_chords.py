"""The chords under vertical load together with wind or earthquake."""

from dataclasses import dataclass

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.truss.reference.forces import LoadedMember
from xlgen_layouts.truss.reference.laterals import LateralSystem, LateralSystems
from xlgen_layouts.truss.reference.member_checks import compression_resistance, tension_resistance
from xlgen_layouts.truss.reference.truss import LOWER


@dataclass(frozen=True)
class _ChordCase:
    """One chord in one combination. Its forces are divided by the increase of allowables."""

    chord: LoadedMember
    combination: Combination
    lateral_force: float

    def leeward_force(self, multiple: float = 1.0) -> float:
        vertical = self.chord.vertical_force(self.combination, multiple)
        return (vertical + self.lateral_force) / self.combination.increase()

    @property
    def windward_tension(self) -> float:
        return (self.combination.effect(dead=self.chord.dead) - self.lateral_force) / self.combination.increase()


def report_lateral_chords(
    report: Report, code: Code, members: list[LoadedMember], systems: LateralSystems, portal_thrusts: list[float]
) -> None:
    """`portal_thrusts` holds, for each case, the force that the portal puts in a lower chord."""
    for system in systems:
        chords = [_cases(chord, system, portal_thrusts) for chord in members if chord.member.group == system.group]
        for index, load in enumerate(system.loads):
            forces = [cases[index].leeward_force() for cases in chords]
            report.result(f"{system.group}_force_{load.combination.situation}", forces, code.units.force)
        if system.group == LOWER:
            report.result("lower_force_windward", [_windward_compression(cases) for cases in chords], code.units.force)
        for cases in chords:
            _check_chord(report, code, cases)


def _cases(chord: LoadedMember, system: LateralSystem, portal_thrusts: list[float]) -> list[_ChordCase]:
    per_unit_load = system.chord_forces[chord.member.number - 1]
    return [
        _ChordCase(chord, load.combination, load.design * per_unit_load + (thrust if system.group == LOWER else 0.0))
        for load, thrust in zip(system.loads, portal_thrusts, strict=True)
    ]


def _windward_compression(cases: list[_ChordCase]) -> float:
    return -min(case.windward_tension for case in cases if not case.combination.has("live"))


def _check_chord(report: Report, code: Code, cases: list[_ChordCase]) -> None:
    with_live_load, *without_live_load = cases
    chord = with_live_load.chord
    key = chord.member.key
    is_lower = chord.member.group == LOWER
    resistance = tension_resistance(chord) if is_lower else compression_resistance(chord)
    resistance.check_live(report, code, f"{key}_lateral", with_live_load.leeward_force)
    resistance.check(report, code, f"{key}_lateral_unloaded", max(case.leeward_force() for case in without_live_load))
    if is_lower:
        compression = max(_windward_compression(cases), 0.0)
        compression_resistance(chord).check(report, code, f"{key}_lateral_reversed", compression)
