"""A pair of plates over a bearing, as a column together with a strip of the web."""

from math import sqrt

from xlgen.solvers.polygons import rectangle, section_properties
from xlgen_layouts.girder.reference.bridge import Girder
from xlgen_layouts.girder.reference.sections import GirderSection
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.steel import PlateRatios
from xlgen_layouts.reference.units import MM


def check_bearing_stiffener(
    report: Report, code: Code, girder: Girder, name: str, section: GirderSection, reaction: Effect
) -> None:
    values, units, web = code.values, code.units, section.web_thickness
    width, thickness = values[f"{name}_width"] * MM, values[f"{name}_thickness"] * MM - section.corrosion
    plates, tip = 2 * width * thickness, web / 2 + width
    area = min(plates + values["bearing_web_factor"] * web**2, values["bearing_area_max"] * plates)
    radius = sqrt(section_properties([rectangle(0.0, thickness, -tip, tip)]).inertia_x / area)
    grade = code.steel.grade(values.inputs["bearing_stiffener_steel"])
    limit = grade.column(section.web_height / 2 / radius, PlateRatios(width / thickness, 0.0))
    key = f"{girder.key}_{name}"
    report.proportional_check(key, reaction, units.force, per_effect=1 / area, limit=limit, unit=units.stress)
    report.check(f"{key}_outstand", width / thickness, grade.outstand_limit)
