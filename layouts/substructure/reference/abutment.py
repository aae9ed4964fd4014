"""An abutment's stability and its footing."""

from math import hypot

from xlgen.solvers.prisms import volume
from xlgen_layouts.reference.reinforced import SectionForces
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.abutment_shape import Abutment
from xlgen_layouts.substructure.reference.cases import (
    Case,
    Load,
    all_cases,
    force_at,
    leading_cases,
    submerged_weight,
    total,
)
from xlgen_layouts.substructure.reference.footing import Cantilever, Slab
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.stability import Base, Equilibrium, balance, report_stability


def report_abutment(report: Report, abutment: Abutment) -> None:
    code = abutment.code
    cases = all_cases(code)
    base = Base(abutment.profile.rear_edge, abutment.values["width"])
    report.result("base_width", base.length)
    _report_weights(report, abutment)

    thrusts = [abutment.rear.load_above(case, 0.0) for case in cases]
    report.result("earth_thrust", [hypot(thrust.down, thrust.forward) for thrust in thrusts], code.units.force)
    for case in leading_cases(code):
        report.result(f"pressure_{case.group}", abutment.rear.pressure(case).coefficient)

    states = [
        balance(base, case, total(thrust, _without_thrust(abutment, case)))
        for case, thrust in zip(cases, thrusts, strict=True)
    ]
    report_stability(report, base, states)

    toe = Slab(code, "toe", [_toe_forces(abutment, state) for state in states])
    if abutment.kind is Kind.GRAVITY:
        toe.report_plain(report)
        return
    toe.report_reinforced(report)
    on_heel = [_heel_forces(abutment, state, thrust) for state, thrust in zip(states, thrusts, strict=True)]
    Slab(code, "heel", on_heel, has_bars_on_both_faces=abutment.kind is Kind.COUNTERFORT).report_reinforced(report)


def _report_weights(report: Report, abutment: Abutment) -> None:
    values = abutment.values
    force = values.units.force
    report.result("concrete_weight", abutment.unit_weight * volume(abutment.concrete).size, force)
    report.result("buoyancy", submerged_weight(values, abutment.concrete + abutment.soil), force)
    if abutment.kind is not Kind.GRAVITY:
        report.result("soil_weight", values.force("soil_unit_weight") * volume(abutment.soil).size, force)


def _heel_surcharge(case: Case) -> float:
    """It weighs on the heel only with the live load, and takes the factor of earth pressure."""
    return case.combination.effect(earth=case.values.force("surcharge")) if case.combination.has("live") else 0.0


def _without_thrust(abutment: Abutment, case: Case) -> Load:
    values = abutment.values
    heel_root = abutment.back.foot
    heel_tip = abutment.profile.rear_edge
    surcharge = _heel_surcharge(case) * (heel_tip - heel_root) * values["width"]
    return total(
        abutment.reactions(case),
        case.weight(abutment.concrete, abutment.unit_weight),
        case.weight(abutment.soil, values.force("soil_unit_weight")),
        case.buoyancy(abutment.concrete + abutment.soil),
        force_at((heel_root + heel_tip) / 2, abutment.profile.top, surcharge),
    )


def _toe_forces(abutment: Abutment, state: Equilibrium) -> SectionForces:
    toe = Cantilever(abutment.profile.stem_front, 0.0, abutment.profile.footing_top)
    return toe.forces(state.ground, state.case.slab_pressure(abutment.unit_weight, soil_depth=0.0))


def _heel_forces(abutment: Abutment, state: Equilibrium, thrust: Load) -> SectionForces:
    at = abutment.profile
    uniform = state.case.slab_pressure(abutment.unit_weight, at.top - at.footing_top) + _heel_surcharge(state.case)
    plan_area = abutment.values["width"] * abutment.values["heel_length"]
    at_tip = 2 * thrust.down / plan_area if plan_area else 0.0
    if abutment.kind is Kind.COUNTERFORT:
        return abutment.between_counterforts(uniform + at_tip - state.ground.at(at.rear_edge))
    return Cantilever(at.parapet_back, at.rear_edge, at.footing_top).forces(state.ground, uniform, at_tip)
