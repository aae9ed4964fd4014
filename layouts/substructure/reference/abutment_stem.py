"""An abutment's stem at the top of the footing, with its counterforts."""

from math import hypot

from xlgen.solvers.prisms import above
from xlgen_layouts.reference.reinforced import SectionForces, report_required_bars
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.abutment_shape import Abutment
from xlgen_layouts.substructure.reference.cases import Case, dry_cases, leading_cases, total
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.materials import (
    bar_area,
    bar_cover,
    bar_layer,
    plain_checks,
    reinforced_checks,
)

_ByCase = list[tuple[Case, SectionForces]]


def report_stem(report: Report, abutment: Abutment) -> None:
    force = abutment.values.units.force
    by_case = [(case, _forces(abutment, case)) for case in dry_cases(abutment.code)]
    report.result("stem_axial", [forces.compression for _, forces in by_case], force)
    report.result("stem_shear", [forces.shear for _, forces in by_case], force)
    report.result("stem_moment", [forces.moment for _, forces in by_case], force)
    if abutment.kind is Kind.GRAVITY:
        _check_plain_stem(report, abutment, by_case)
        return
    for case in leading_cases(abutment.code):
        report.result(f"stem_pressure_{case.group}", abutment.back.pressure(case).coefficient)
    if abutment.kind is Kind.INVERTED_T:
        _check_reinforced_stem(report, abutment, by_case)
    else:
        _check_counterforts(report, abutment, by_case)
        _check_wall(report, abutment)


def _forces(abutment: Abutment, case: Case) -> SectionForces:
    """They are per metre. The counterforts' weight gives no relief."""
    level = abutment.profile.footing_top
    width = abutment.values["width"]
    weight = case.weight(above([abutment.body], level), abutment.unit_weight)
    load = total(weight, abutment.reactions(case), abutment.back.load_above(case, level))
    moment = load.moment_about(abutment.profile.stem_front + abutment.stem_thickness / 2, level)
    return SectionForces(moment / width, load.forward / width, load.down / width)


def _check_plain_stem(report: Report, abutment: Abutment, by_case: _ByCase) -> None:
    for case, forces in by_case:
        plain_checks(report, case, f"stem_{case.state}").strip(abutment.stem_thickness, forces, checks_compression=True)


def _check_reinforced_stem(report: Report, abutment: Abutment, by_case: _ByCase) -> None:
    thickness = abutment.stem_thickness
    bars = bar_layer(abutment.values, "stem", thickness)
    required = []
    for case, forces in by_case:
        required.append(reinforced_checks(report, case, f"stem_{case.state}").strip(thickness, bars, forces))
    report_required_bars(report, "stem", required)


def _check_counterforts(report: Report, abutment: Abutment, by_case: _ByCase) -> None:
    """The force in the bars along the sloping edge follows from moments about the middle of the stem."""
    values = abutment.values
    heel = values["heel_length"]
    height = values["stem_height"]
    arm = (heel + abutment.stem_thickness / 2) * height / hypot(height, heel) - bar_cover(values)
    required = []
    for case, forces in by_case:
        tension = max(forces.moment, 0.0) * abutment.counterfort_spacing / arm
        checks = reinforced_checks(report, case, f"counterfort_{case.state}")
        required.append(checks.tie(bar_area(values, "counterfort"), tension))
    report_required_bars(report, "counterfort", required)


def _check_wall(report: Report, abutment: Abutment) -> None:
    thickness = abutment.stem_thickness
    bars = bar_layer(abutment.values, "stem", thickness)
    required = []
    for case in leading_cases(abutment.code):
        earth = abutment.back.horizontal_pressure(case, abutment.profile.footing_top)
        inertia = case.sideways * abutment.unit_weight * thickness
        forces = abutment.between_counterforts(earth + inertia)
        required.append(reinforced_checks(report, case, f"wall_{case.group}").strip(thickness, bars, forces))
    report_required_bars(report, "wall", required)
