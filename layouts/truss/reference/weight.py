"""The weight of the steel, against what was assumed and against Tanaka's formulas."""

from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel_weight import report_steel_totals
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.laterals import LateralSystems

# Tanaka's fits to through trusses built under T15: kgf/m² = slope × span + constant. They belong to no code.
# Quoted in Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §4.7.4.
_PARALLEL_CHORDS = {"tanaka": (5.48, 73.5), "tanaka_truss": (3.73, 28.7)}
_CURVED_CHORD = {"tanaka": (4.08, 153.9), "tanaka_truss": (3.01, 63.7)}


def report_steel_weight(report: Report, inputs: Inputs, bridge: TrussBridge, systems: LateralSystems) -> None:
    truss = bridge.truss
    details = inputs["truss_detail_factor"]
    floor = bridge.floor.steel_weight(truss.panels)
    main = details * 2 * sum(truss.length(member) * member.section.weight for member in truss.members)
    braced = main + details * _bare_bracing_weight(bridge, systems)
    assumed = (bridge.assumed_floor_steel + bridge.assumed_truss_steel) * truss.span
    report.result("main_truss_weight", main, bridge.code.units.force)
    report_steel_totals(report, bridge.code.units, floor, braced, assumed)
    _compare_with_tanaka(report, bridge, "tanaka", floor + braced)
    _compare_with_tanaka(report, bridge, "tanaka_truss", main)


def _bare_bracing_weight(bridge: TrussBridge, systems: LateralSystems) -> float:
    bracing = bridge.bracing
    laterals = sum(2 * system.panels * system.diagonal_length * system.section.weight for system in systems)
    struts = (systems.upper.panels - 1) * bracing.strut.weight
    return laterals + bridge.truss_spacing * (struts + 2 * bracing.portal.weight)


def _compare_with_tanaka(report: Report, bridge: TrussBridge, key: str, weight: float) -> None:
    span = bridge.truss.span
    slope, constant = (_PARALLEL_CHORDS if bridge.truss.rise == 0 else _CURVED_CHORD)[key]
    expected = (slope * span + constant) * GRAVITY * bridge.floor.deck.width_between_curbs * span
    report.result(f"{key}_weight", expected, bridge.code.units.force)
    report.result(f"{key}_ratio", weight / expected)
