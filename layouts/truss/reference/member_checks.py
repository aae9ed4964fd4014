"""The checks of the main truss's members under vertical load."""

from collections.abc import Callable

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.round_off import exceeds
from xlgen_layouts.truss.reference.forces import LoadedMember


def check_members(report: Report, code: Code, members: list[LoadedMember]) -> None:
    for loaded in members:
        if loaded.may_pull:
            check_tension(report, code, loaded, "tension", loaded.design_tension)
        if loaded.may_push:
            check_compression(report, code, loaded, "compression", loaded.design_compression)
            _check_plates(report, code, loaded)
        _check_slenderness(report, code, loaded)


def check_tension(
    report: Report, code: Code, loaded: LoadedMember, name: str, force: Callable[[float], float], is_live: bool = True
) -> None:
    """`force` is a function of the multiple of the live load."""
    key, section, units = f"{loaded.member.key}_{name}", loaded.member.section, code.units
    area, allowable = section.net_area, section.grade.tension
    report.live_check(
        key, lambda k: force(k) / area, allowable, units.stress, live_part=is_live * loaded.live_pull / units.force
    )


def check_compression(
    report: Report, code: Code, loaded: LoadedMember, name: str, force: Callable[[float], float], is_live: bool = True
) -> None:
    key, section, units = f"{loaded.member.key}_{name}", loaded.member.section, code.units
    area, allowable = section.area, section.column_allowable(loaded.length)
    report.live_check(
        key, lambda k: force(k) / area, allowable, units.stress, live_part=is_live * loaded.live_push / units.force
    )


def _check_plates(report: Report, code: Code, loaded: LoadedMember) -> None:
    usage = loaded.member.section.plate_usage()
    _check_proportion(report, code, loaded, "plates", lambda is_compressed: (usage if is_compressed else 0.0, 1.0))


def _check_slenderness(report: Report, code: Code, loaded: LoadedMember) -> None:
    slenderness, limit = loaded.member.section.slenderness(loaded.length), code.steel.main_slenderness_limit
    if loaded.holds_chord:
        report.check(f"{loaded.member.key}_slenderness", slenderness, code.steel.bracing_slenderness_limit(True))
        return
    _check_proportion(report, code, loaded, "slenderness", lambda is_compressed: (slenderness, limit(is_compressed)))


def _check_proportion(
    report: Report, code: Code, loaded: LoadedMember, name: str, check: Callable[[bool], tuple[float, float]]
) -> None:
    """A check that depends on the load only through whether the member is compressed."""
    key = f"{loaded.member.key}_{name}"
    report.check(key, *check(loaded.design_compression() >= code.steel.negligible_force))

    def fails(multiple: float) -> bool:
        return exceeds(*check(loaded.design_compression(multiple) > 0))

    if loaded.may_pull and loaded.may_push:
        report.live_load_factor(key, fails, live_part=loaded.live_push / code.units.force)
