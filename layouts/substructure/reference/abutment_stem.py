"""An abutment's stem at the top of the footing, with its counterforts."""

from math import hypot

from xlgen.solvers.prisms import above
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.abutment_shape import Abutment
from xlgen_layouts.substructure.reference.cases import GROUPS, STATES, Case, read_cases, total
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.stresses import StressChecks, bar_area, bar_cover


def report_stem(report: Report, abutment: Abutment) -> None:
    values, thickness = abutment.values, abutment.stem_thickness
    cases = {state: read_cases(values)[f"{state}_dry"] for state in STATES}
    forces = {state: _forces(abutment, case) for state, case in cases.items()}
    for name, column in zip(("axial", "shear", "moment"), zip(*forces.values(), strict=True), strict=True):
        report.result(f"stem_{name}", column, values.units.force)
    for state, (axial, shear, moment) in forces.items():
        checks = StressChecks(report, values, cases[state].group)
        if abutment.kind is Kind.GRAVITY:
            checks.plain_strip(f"stem_{state}", thickness, moment, shear, axial)
        elif abutment.kind is Kind.INVERTED_T:
            checks.reinforced_strip("stem", state, thickness, bar_area(values, "stem"), moment, shear, axial)
        else:
            checks.tie("counterfort", state, _tie_force(abutment, moment))
    if abutment.kind is not Kind.GRAVITY:
        for group in GROUPS:
            report.result(f"stem_pressure_{group}", abutment.back.coefficient(group))
    if abutment.kind is Kind.COUNTERFORT:
        _check_wall(report, abutment, cases["loaded"])
        _check_wall(report, abutment, cases["seismic"])


def _forces(abutment: Abutment, case: Case) -> tuple[float, float, float]:
    """The axial force, the shear and the moment, per metre. The counterforts' weight gives no relief."""
    values, level = abutment.values, abutment.values["footing_thickness"]
    weight = case.weight(above(abutment.concrete[:1], level), abutment.unit_weight)
    load = total(weight, abutment.reactions(case), abutment.back.load_above(case, level))
    moment = load.moment_about(values["toe_length"] + abutment.stem_thickness / 2, level)
    return load.down / values["width"], load.forward / values["width"], moment / values["width"]


def _tie_force(abutment: Abutment, moment: float) -> float:
    """In the bars along a counterfort's sloping edge, by moments about the middle of the stem."""
    values = abutment.values
    heel, height = values["heel_length"], values["stem_height"]
    arm = (heel + abutment.stem_thickness / 2) * height / hypot(height, heel) - bar_cover(values)
    return max(moment, 0.0) * abutment.counterfort_spacing / arm


def _check_wall(report: Report, abutment: Abutment, case: Case) -> None:
    values, thickness = abutment.values, abutment.stem_thickness
    earth = abutment.back.horizontal_pressure(case, values["footing_thickness"])
    moment, shear = abutment.between_counterforts(earth + case.shaking * abutment.unit_weight * thickness)
    checks = StressChecks(report, values, case.group)
    checks.reinforced_strip("wall", case.group, thickness, bar_area(values, "stem"), moment, shear)
