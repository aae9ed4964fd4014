"""An abutment's stability and its footing."""

from math import hypot

from xlgen.solvers.prisms import volume
from xlgen.solvers.rigid_base import Reaction
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.abutment_shape import Abutment
from xlgen_layouts.substructure.reference.cases import GROUPS, Case, Load, force_at, read_cases, total
from xlgen_layouts.substructure.reference.footing import Cantilever, SlabForces, report_slab
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.stability import report_stability


def report_abutment(report: Report, abutment: Abutment) -> None:
    values, is_gravity = abutment.values, abutment.kind is Kind.GRAVITY
    cases, force = read_cases(values), values.units.force
    thrusts = {name: abutment.rear.load_above(case, 0.0) for name, case in cases.items()}
    report.result("base_width", abutment.base_width)
    report.result("concrete_weight", abutment.unit_weight * volume(abutment.concrete).size, force)
    report.result("buoyancy", -cases["loaded_wet"].buoyancy(abutment.concrete + abutment.soil).down, force)
    report.result("earth_thrust", [hypot(each.down, each.forward) for each in thrusts.values()], force)
    for group in GROUPS:
        report.result(f"pressure_{group}", abutment.rear.coefficient(group))

    loads = {name: total(thrusts[name], _standing(abutment, case)) for name, case in cases.items()}
    ground = report_stability(report, values, "", abutment.base_width, values["width"], loads)
    toe = Cantilever(values["toe_length"], 0.0, values["footing_thickness"])
    on_toe = {
        name: toe.forces(ground[name], case.slab_pressure(abutment.unit_weight, 0.0)) for name, case in cases.items()
    }
    report_slab(report, values, "", "toe", on_toe, is_plain=is_gravity)
    if not is_gravity:
        report.result("soil_weight", values.force("soil_unit_weight") * volume(abutment.soil).size, force)
        on_heel = {name: _heel_forces(abutment, case, ground[name], thrusts[name]) for name, case in cases.items()}
        report_slab(report, values, "", "heel", on_heel, either_sign=abutment.kind is Kind.COUNTERFORT)


def _heel_surcharge(case: Case) -> float:
    return case.values.force("surcharge") if case.state == "loaded" else 0.0


def _standing(abutment: Abutment, case: Case) -> Load:
    """All but the earth's thrust."""
    values, start, end = abutment.values, abutment.back.foot, abutment.base_width
    return total(
        abutment.reactions(case),
        case.weight(abutment.concrete, abutment.unit_weight),
        case.weight(abutment.soil, values.force("soil_unit_weight")),
        case.buoyancy(abutment.concrete + abutment.soil),
        force_at((start + end) / 2, abutment.rear.top, _heel_surcharge(case) * (end - start) * values["width"]),
    )


def _heel_forces(abutment: Abutment, case: Case, ground: Reaction, thrust: Load) -> SlabForces:
    values, thickness = abutment.values, abutment.values["footing_thickness"]
    uniform = case.slab_pressure(abutment.unit_weight, abutment.rear.top - thickness) + _heel_surcharge(case)
    loaded_area = values["width"] * values["heel_length"]
    at_tip = 2 * thrust.down / loaded_area if loaded_area else 0.0
    if abutment.kind is Kind.COUNTERFORT:
        return abutment.between_counterforts(uniform + at_tip - ground.at(abutment.base_width))
    return Cantilever(abutment.back.foot, abutment.base_width, thickness).forces(ground, uniform, at_tip)
