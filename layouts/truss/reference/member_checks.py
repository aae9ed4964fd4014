"""The checks of the main truss's members under vertical load. Live-load factors are found by search."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.round_off import exceeds
from xlgen_layouts.truss.reference.forces import LoadedMember


@dataclass(frozen=True)
class Resistance:
    """What a member resists a force of one sense with."""

    area: float
    allowable: float
    live_force: float
    """The force of that sense from live load. A check has no live-load factor if this is mere round-off."""

    def check(self, report: Report, code: Code, key: str, force: float) -> None:
        report.check(key, force / self.area, self.allowable, code.units.stress)

    def check_live(self, report: Report, code: Code, key: str, force: Callable[[float], float]) -> None:
        """`force` is a function of the multiple of the live load."""
        report.live_check(
            key,
            lambda multiple: force(multiple) / self.area,
            self.allowable,
            code.units.stress,
            live_part=self.live_force / code.units.force,
        )


class _Proportion(NamedTuple):
    demand: float
    limit: float


def tension_resistance(loaded: LoadedMember) -> Resistance:
    section = loaded.member.section
    return Resistance(section.net_area, section.grade.tension, loaded.live_tension)


def compression_resistance(loaded: LoadedMember) -> Resistance:
    section = loaded.member.section
    return Resistance(section.area, section.column_allowable(loaded.length), loaded.live_compression)


def check_members(report: Report, code: Code, members: list[LoadedMember]) -> None:
    for loaded in members:
        key = loaded.member.key
        if loaded.takes_tension:
            tension_resistance(loaded).check_live(report, code, f"{key}_tension", loaded.design_tension)
        if loaded.takes_compression:
            compression_resistance(loaded).check_live(report, code, f"{key}_compression", loaded.design_compression)
            _check_plates(report, code, loaded)
        _check_slenderness(report, code, loaded)


def _check_plates(report: Report, code: Code, loaded: LoadedMember) -> None:
    as_strut = _Proportion(loaded.member.section.plate_usage(), 1.0)
    _check_proportion(report, code, loaded, "plates", as_strut, as_tie=_Proportion(0.0, 1.0))


def _check_slenderness(report: Report, code: Code, loaded: LoadedMember) -> None:
    slenderness = loaded.member.section.slenderness(loaded.length)
    if loaded.braces_chord:
        limit = code.steel.bracing_slenderness_limit(is_compressed=True)
        report.check(f"{loaded.member.key}_slenderness", slenderness, limit)
        return
    as_strut = _Proportion(slenderness, code.steel.main_slenderness_limit(is_compressed=True))
    as_tie = _Proportion(slenderness, code.steel.main_slenderness_limit(is_compressed=False))
    _check_proportion(report, code, loaded, "slenderness", as_strut, as_tie)


def _check_proportion(
    report: Report, code: Code, loaded: LoadedMember, name: str, as_strut: _Proportion, as_tie: _Proportion
) -> None:
    """Such a check depends on the load only through whether the member is compressed."""
    key = f"{loaded.member.key}_{name}"
    proportion = as_strut if loaded.design_compression() >= code.steel.negligible_force else as_tie
    report.check(key, proportion.demand, proportion.limit)

    def fails(multiple: float) -> bool:
        return exceeds(*(as_strut if loaded.design_compression(multiple) > 0 else as_tie))

    if loaded.takes_tension and loaded.takes_compression:
        report.live_load_factor(key, fails, live_part=loaded.live_compression / code.units.force)
