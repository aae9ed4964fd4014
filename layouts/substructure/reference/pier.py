"""A pier's stability, footing and column, in both directions."""

from xlgen.solvers.cracked_column import CrackedColumn
from xlgen.solvers.prisms import Prism, volume
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.reinforced import SectionForces
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.cases import Case, Load, all_cases, submerged_weight, total
from xlgen_layouts.substructure.reference.footing import Cantilever, Slab
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.materials import bar_area, bar_cover, reinforced_checks
from xlgen_layouts.substructure.reference.pier_shape import PierView
from xlgen_layouts.substructure.reference.stability import Equilibrium, balance, report_stability


def report_pier(report: Report, code: Code, kind: Kind) -> None:
    along = PierView(code.values, kind, is_along=True)
    across = PierView(code.values, kind, is_along=False)
    _report_weights(report, along)
    for view in along, across:
        states = [balance(view.base, case, _load(view, case, view.concrete, view.soil)) for case in all_cases(code)]
        report_stability(report, view.base, states)
        _report_footing(report, code, view, states)
        _report_column(report, code, view)


def _report_weights(report: Report, view: PierView) -> None:
    values = view.values
    force = values.units.force
    report.result("stem_area", view.column.area)
    report.result("concrete_weight", values.force("concrete_unit_weight") * volume(view.concrete).size, force)
    report.result("soil_weight", values.force("soil_unit_weight") * volume(view.soil).size, force)
    report.result("buoyancy", submerged_weight(values, view.concrete + view.soil), force)


def _load(view: PierView, case: Case, concrete: list[Prism], soil: list[Prism]) -> Load:
    return total(
        view.reactions(case),
        case.weight(concrete, view.values.force("concrete_unit_weight")),
        case.weight(soil, view.values.force("soil_unit_weight"), has_inertia=False),
        case.buoyancy(concrete + soil),
    )


def _report_footing(report: Report, code: Code, view: PierView, states: list[Equilibrium]) -> None:
    values = code.values
    base = view.base
    thickness = values["footing_thickness"]
    cantilevers = {
        "toe": Cantilever((base.length - view.between_roots) / 2, 0.0, thickness),
        "heel": Cantilever((base.length + view.between_roots) / 2, base.length, thickness),
    }
    unit_weight = values.force("concrete_unit_weight")
    for side, cantilever in cantilevers.items():
        forces = [
            cantilever.forces(state.ground, state.case.slab_pressure(unit_weight, values["soil_cover"]))
            for state in states
        ]
        effective_width = view.equivalent.width + values[f"footing_spread_{side}"] * (thickness - bar_cover(values))
        share = min(effective_width / base.width, 1.0)
        Slab(code, side, forces, base.prefix, effective_share=share).report_reinforced(report)


def _report_column(report: Report, code: Code, view: PierView) -> None:
    values = code.values
    key = f"{view.base.prefix}stem"
    bar_line = view.column.inset(bar_cover(values))
    column = CrackedColumn(view.column, bar_line, bar_area(values, "stem"), values["modular_ratio"])
    by_case = []
    for case in Case(code, "loaded"), Case(code, "seismic"), Case(code, "seismic", is_wet=True):
        load = _load(view, case, view.column_and_cap, soil=[])
        moment = load.moment_about(view.base.length / 2, values["footing_thickness"])
        forces = SectionForces(moment, load.forward, load.down)
        reinforced_checks(report, case, f"{key}_{case.name}").column(column, forces)
        by_case.append(forces)
    report.result(f"{key}_axial", [forces.compression for forces in by_case], values.units.force)
    report.result(f"{key}_shear", [forces.shear for forces in by_case], values.units.force)
    report.result(f"{key}_moment", [forces.moment for forces in by_case], values.units.force)
