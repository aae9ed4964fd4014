"""The concrete books' second opinion: every reported result, found without the books' formulas."""

from xlgen.solution import Solution
from xlgen_layouts.concrete.reference.bridge import Bridge, read_bridge
from xlgen_layouts.concrete.reference.cross_prestress import check_deck_prestress, check_transverse_prestress
from xlgen_layouts.concrete.reference.deflections import report_load_deflections
from xlgen_layouts.concrete.reference.forces import LoadedGirder, hogging_moment, report_forces, transverse_moment
from xlgen_layouts.concrete.reference.frequencies import report_frequencies
from xlgen_layouts.concrete.reference.plate import Plate, read_plate, report_plate
from xlgen_layouts.concrete.reference.prestressed import report_prestressed
from xlgen_layouts.concrete.reference.reinforced import check_distribution_bars, report_reinforced
from xlgen_layouts.concrete.reference.sections import report_sections
from xlgen_layouts.concrete.reference.shares import Shares, girder_shares, report_lines, report_shares
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.slab import report_slab
from xlgen_layouts.reference.values import Inputs


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is the girders; RCBAN has none. All is in the book's units."""
    bridge, report = read_bridge(kind, count, edition, inputs), Report()
    plate = read_plate(bridge)
    shares = girder_shares(bridge, plate)
    report.result("deck_width", bridge.deck.width)
    report.result("truck_count", bridge.code.traffic.truck.number_on(bridge.deck.roadway))
    report_sections(report, bridge.concrete, bridge.classes)
    report_plate(report, bridge, plate)
    report_lines(report, bridge, plate)
    report_shares(report, bridge, shares)
    girders = report_forces(report, bridge, shares)
    for girder in girders:
        report_load_deflections(report, girder)
    _report_strength(report, bridge, plate, shares, girders)
    report_frequencies(report, bridge, plate)
    return report.solution


def _report_strength(
    report: Report, bridge: Bridge, plate: Plate, shares: list[Shares], girders: list[LoadedGirder]
) -> None:
    if bridge.kind.is_prestressed:
        report_prestressed(report, bridge, girders)
    else:
        for girder in girders:
            report_reinforced(report, girder)
    if bridge.kind.has_deck_slab:
        if not bridge.kind.is_prestressed:
            report_slab(report, bridge.values.inputs, bridge.code, bridge.slab)
            return
        with report.deck():
            check_deck_prestress(report, bridge)
    moment = transverse_moment(bridge, plate, shares)
    report.result("transverse_moment", moment.total, bridge.code.units.force)
    if bridge.kind.is_prestressed:
        check_transverse_prestress(report, bridge, moment, hogging_moment(bridge, plate))
    else:
        check_distribution_bars(report, bridge, moment)
