"""The steel of a floor and of what carries it, against what was assumed."""

from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import Units


def report_steel_totals(report: Report, units: Units, floor: float, main: float, assumed: float) -> None:
    report.result("floor_steel_weight", floor, units.force)
    report.result("truss_steel_weight", main, units.force)
    report.result("steel_weight", floor + main, units.force)
    report.result("steel_weight_ratio", (floor + main) / assumed)
