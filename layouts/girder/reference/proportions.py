"""What is reported of the girders' sections and web stiffeners, whatever the load."""

from xlgen.solvers.polygons import rectangle, section_properties
from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.girder.reference.sections import GirderSection
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Values


def report_proportions(report: Report, bridge: Bridge) -> None:
    for girder in bridge.classes:
        for section in girder.sections:
            _report_section(report, bridge, girder, section)
        if not bridge.is_continuous:
            inertia = bridge.equivalent_inertia(girder)
            report.result(f"{girder.key}_equivalent_inertia", inertia, bridge.code.units.inertia)
    _check_stiffeners(report, bridge.code.values, [each for girder in bridge.classes for each in girder.sections])


def _report_section(report: Report, bridge: Bridge, girder: Girder, section: GirderSection) -> None:
    key, grade, values = section.key, section.grade, bridge.code.values
    report.result(f"{key}_inertia", section.inertia, values.units.inertia)
    web_limit = grade.stiffened_web_ratio_limit if values["horizontal_stiffeners"] else grade.web_ratio_limit
    report.check(f"{key}_web", section.web_ratio, web_limit)
    report.check(f"{key}_outstand", max(section.top.outstand, section.bottom.outstand), grade.outstand_limit)
    if bridge.is_composite:
        composite = bridge.composite(girder, section)
        report.result(f"{key}_effective_width", composite.effective_width)
        report.result(f"{key}_composite_inertia", composite.inertia, values.units.inertia)


def _check_stiffeners(report: Report, values: Values, sections: list[GirderSection]) -> None:
    aspect = values["stiffener_spacing"] / min(section.clear_height for section in sections)
    report.check("stiffener_aspect", aspect, values["stiffener_aspect_max"])
    width, thickness = values["stiffener_width"] * MM, values["stiffener_thickness"] * MM
    # About the web's face, a plate on one side has half the inertia of itself and its mirror image.
    provided = section_properties([rectangle(0.0, thickness, -width, width)]).inertia_x / 2
    needed = max(_needed_inertia(values, section) for section in sections)
    report.check("stiffener_rigidity", needed, provided, values.units.inertia)


def _needed_inertia(values: Values, section: GirderSection) -> float:
    as_built = section.web_thickness + section.corrosion
    relative = values["stiffener_rigidity_factor"] * (section.clear_height / values["stiffener_spacing"]) ** 2
    return relative * section.clear_height * as_built**3 / values["stiffener_rigidity_divisor"]
