"""All that is reported of a floor between two trusses, ribs or cables."""

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor
from xlgen_layouts.reference.floor_beam import report_floor_beam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.slab import report_slab
from xlgen_layouts.reference.stringers import report_stringers
from xlgen_layouts.reference.values import Inputs


def report_floor(report: Report, inputs: Inputs, code: Code, floor: Floor) -> None:
    report.result("deck_width", floor.deck.width)
    report.result("truss_spacing", floor.beam_span)
    report.result("panel_length", floor.panel_length)
    report.result("truck_count", code.traffic.truck.number_on(floor.deck.roadway))
    report_slab(report, inputs, code, floor.slab)
    report_stringers(report, inputs, code, floor)
    report_floor_beam(report, code, floor)
