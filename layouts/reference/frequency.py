"""A measured frequency against the calculated one."""

from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs


def report_frequency_ratio(report: Report, inputs: Inputs, calculated: float) -> None:
    measured = inputs["measured_frequency"]
    if measured is None:
        report.text("frequency_ratio", "-")
    else:
        report.result("frequency_ratio", measured / calculated)
