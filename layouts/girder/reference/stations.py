"""The checks of a main girder at one place along it."""

from dataclasses import dataclass

from xlgen_layouts.girder.reference.sections import GirderSection
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.values import Values

_NO_BENDING = Effect(0.0, 0.0)


@dataclass(frozen=True)
class Station:
    """Its moment and its shear are magnitudes, with their load factors."""

    key: str
    section: GirderSection
    moment: Effect
    shear: Effect
    is_sagging: bool = True

    @property
    def shear_stress(self) -> Effect:
        return self.shear.scaled(1 / self.section.web_area)


def report_bearing(report: Report, code: Code, key: str, section: GirderSection, shear: Effect) -> None:
    _report_web(report, code, Station(key, section, _NO_BENDING, shear), _NO_BENDING)


def report_steel_station(report: Report, code: Code, station: Station) -> None:
    """Of a girder that is not composite."""
    section, units = station.section, code.units
    per_moment = {"top": section.top_distance / section.inertia, "bottom": section.bottom_distance / section.inertia}
    for side, limit in _flange_allowables(code.values, station).items():
        key = f"{station.key}_{side}_flange"
        report.proportional_check(
            key, station.moment, units.force, per_effect=per_moment[side], limit=limit, unit=units.stress
        )
    compression = station.moment.scaled(per_moment["top" if station.is_sagging else "bottom"])
    report_station(report, code, station, compression, station.moment.scaled(max(per_moment.values())))


def report_station(report: Report, code: Code, station: Station, compression: Effect, governing: Effect) -> None:
    """What steel and composite girders share. The two stresses are for the web's buckling and for its yielding."""
    section, grade, values = station.section, station.section.grade, code.values
    report.result(f"{station.key}_moment", station.moment.total, code.units.force)
    _report_web(report, code, station, compression)
    usages = (
        governing.scaled(1 / (grade.tension * section.bottom.net_share)),
        station.shear_stress.scaled(1 / grade.shear),
    )
    _check_interaction(report, code, station, "combined", usages, values["combined_limit"])
    compressed = section.top if station.is_sagging else section.bottom
    report.check(f"{station.key}_flange", values["bracing_spacing"] / compressed.width, grade.flange_slenderness_limit)


def check_casting(report: Report, code: Code, station: Station, moment: float) -> None:
    """While the concrete is wet, only the bracing holds the top flange."""
    section, values = station.section, code.values
    erection = code.combination("erection")
    stress = erection.effect(dead=moment) * section.top_distance / section.inertia
    limit = erection.increase() * section.compression_allowable(section.top, values["bracing_spacing"])
    report.check(f"{station.key}_casting", stress, limit, code.units.stress)


def _flange_allowables(values: Values, station: Station) -> dict[str, float]:
    section, tension = station.section, station.section.grade.tension
    if station.is_sagging:
        return {"top": section.compression_allowable(section.top), "bottom": tension * section.bottom.net_share}
    compression = section.compression_allowable(section.bottom, values["bracing_spacing"])
    return {"top": tension * section.top.net_share, "bottom": compression}


def _report_web(report: Report, code: Code, station: Station, compression: Effect) -> None:
    section, units, key = station.section, code.units, f"{station.key}_shear"
    report.result(key, station.shear.total, units.force)
    report.proportional_check(
        key, station.shear, units.force, per_effect=1 / section.web_area, limit=section.grade.shear, unit=units.stress
    )
    in_bending, in_shear = _buckling_stresses(code.values, section)
    usages = (compression.scaled(1 / in_bending), station.shear_stress.scaled(1 / in_shear))
    _check_interaction(report, code, station, "panel", usages, 1.0)


def _buckling_stresses(values: Values, section: GirderSection) -> tuple[float, float]:
    """What a web panel may carry in bending alone and in shear alone. The code's values are for a web ratio of 100."""
    aspect, is_stiffened = values["stiffener_spacing"] / section.clear_height, bool(values["horizontal_stiffeners"])
    is_long = round(aspect, 9) > (values["panel_aspect_stiffened"] if is_stiffened else 1)
    if is_stiffened:
        bending, base = "panel_bending_stiffened", f"panel_shear_stiffened_{'long' if is_long else 'short'}"
    else:
        bending, base = "panel_bending", f"panel_shear_{'major' if is_long else 'minor'}"
    shear = values.stress(base) + values.stress(f"panel_shear_{'minor' if is_long else 'major'}") / aspect**2
    stockiness = (100 / section.web_ratio) ** 2
    return stockiness * values.stress(bending), stockiness * shear


def _check_interaction(
    report: Report, code: Code, station: Station, name: str, usages: tuple[Effect, Effect], limit: float
) -> None:
    report.live_check(
        f"{station.key}_{name}",
        lambda multiple: sum(usage.at(multiple) ** 2 for usage in usages),
        limit,
        live_part=max(station.moment.live, station.shear.live) / code.units.force,
    )
