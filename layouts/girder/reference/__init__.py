"""The girder books' second opinion: every reported result, found without the books' formulas."""

from xlgen.solution import Solution
from xlgen_layouts.girder.reference.bracing import report_bracing
from xlgen_layouts.girder.reference.bridge import Bridge, read_bridge
from xlgen_layouts.girder.reference.continuous import report_continuous_girder
from xlgen_layouts.girder.reference.cross_beam import report_cross_beam
from xlgen_layouts.girder.reference.loads import load_girder, report_loads
from xlgen_layouts.girder.reference.proportions import report_proportions
from xlgen_layouts.girder.reference.simple_span import report_simple_girder
from xlgen_layouts.girder.reference.stiffness import report_deflections, report_frequency
from xlgen_layouts.girder.reference.studs import check_stud_spacing
from xlgen_layouts.girder.reference.weight import report_steel_weight
from xlgen_layouts.reference.continuous_lines import report_lines
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.slab import SupportedSlab, report_slab
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Inputs


def solve(
    kind: str, count: int | None, edition: str | None, inputs: Inputs, *, spans: int = 1, girders: int | None = None
) -> Solution:
    """A simple span's one count is its girders. A continuous bridge names its two. All is in the book's units."""
    bridge = read_bridge(kind, spans, girders or count, read_code(edition, inputs))
    report = Report()
    _report_deck(report, bridge)
    report_proportions(report, bridge)
    report_girder = report_continuous_girder if bridge.is_continuous else report_simple_girder
    if bridge.is_continuous:
        # The lines are those of a unit rigidity.
        rigidity = bridge.code.materials.steel_modulus * bridge.edge.main.inertia
        report_lines(report, bridge.lines, rigidity * MM / bridge.code.units.force)
    for girder in bridge.classes:
        loads = load_girder(bridge, girder)
        report_loads(report, bridge, girder, loads)
        report_girder(report, bridge, girder, loads)
        report_deflections(report, bridge, girder, loads)
    if bridge.is_composite:
        check_stud_spacing(report, bridge)
    report_cross_beam(report, bridge)
    report_bracing(report, bridge)
    report_steel_weight(report, bridge)
    report_frequency(report, bridge)
    return report.solution


def _report_deck(report: Report, bridge: Bridge) -> None:
    deck, code = bridge.deck, bridge.code
    report.result("deck_width", deck.width)
    report.result("truck_count", code.traffic.truck.number_on(deck.roadway))
    report.result("dead_load", bridge.weight, code.units.force)
    flange_width = min(section.top.width for section in bridge.edge.sections)
    report_slab(
        report, code.values.inputs, code, SupportedSlab(deck, len(bridge.girders), bridge.spacing, flange_width)
    )
