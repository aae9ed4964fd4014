"""A pier's stability, footing and stem, in both directions."""

from xlgen.solvers.cracked_column import ColumnStresses, CrackedColumn
from xlgen.solvers.prisms import Prism, volume
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case, Load, read_cases, total
from xlgen_layouts.substructure.reference.footing import Cantilever, report_slab
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.pier_shape import PierView
from xlgen_layouts.substructure.reference.stability import report_stability
from xlgen_layouts.substructure.reference.stresses import StressChecks, bar_area, bar_cover

_STEM_CASES = ("loaded_dry", "seismic_dry", "seismic_wet")
_AXIS_TOLERANCE = 1e-8  # a compressed zone of a tenth of the depth magnifies the axis's error some tens of times
_AXIS_REASON = "the book finds the neutral axis by bisection, to about 1e-10 of the depth"


def report_pier(report: Report, values: Values, kind: Kind) -> None:
    along, across, force = PierView(values, kind, True), PierView(values, kind, False), values.units.force
    report.result("stem_area", along.stem.area)
    report.result("concrete_weight", values.force("concrete_unit_weight") * volume(along.concrete).size, force)
    report.result("soil_weight", values.force("soil_unit_weight") * volume(along.soil).size, force)
    report.result("buoyancy", -read_cases(values)["loaded_wet"].buoyancy(along.concrete + along.soil).down, force)
    for view in (along, across):
        _report_footing(report, view)
        _report_stem(report, view)


def _load(view: PierView, case: Case, concrete: list[Prism], soil: list[Prism]) -> Load:
    return total(
        view.reactions(case),
        case.weight(concrete, view.values.force("concrete_unit_weight")),
        case.weight(soil, view.values.force("soil_unit_weight"), has_inertia=False),
        case.buoyancy(concrete + soil),
    )


def _report_footing(report: Report, view: PierView) -> None:
    values, (length, width), cases = view.values, view.base, read_cases(view.values)
    concrete, soil, stem = view.concrete, view.soil, view.equivalent.depth
    if view.kind is Kind.CIRCULAR:
        stem = view.stem.depth - 2 * values["round_face_inset"] * view.stem.depth
    loads = {name: _load(view, case, concrete, soil) for name, case in cases.items()}
    ground = report_stability(report, values, view.prefix, length, width, loads)
    unit_weight, cover = values.force("concrete_unit_weight"), values["soil_cover"]
    for member, face, tip in (("toe", (length - stem) / 2, 0.0), ("heel", (length + stem) / 2, length)):
        slab = Cantilever(face, tip, values["footing_thickness"])
        forces = {
            name: slab.forces(ground[name], each.slab_pressure(unit_weight, cover)) for name, each in cases.items()
        }
        reach = view.equivalent.width + values[f"footing_spread_{member}"] * (slab.thickness - bar_cover(values))
        report_slab(report, values, view.prefix, member, forces, effective_share=min(reach / width, 1.0))


def _report_stem(report: Report, view: PierView) -> None:
    values, stem, cover = view.values, view.stem, bar_cover(view.values)
    column = CrackedColumn(stem, stem.inset(cover), bar_area(values, "stem"), values["modular_ratio"])
    cases, forces = read_cases(values), []
    for name in _STEM_CASES:
        load, key = _load(view, cases[name], view.shaft, []), f"{view.prefix}stem_{name}"
        moment = load.moment_about(view.base[0] / 2, values["footing_thickness"])
        stresses, checks = column.stresses(load.down, moment), StressChecks(report, values, cases[name].group)
        checks.concrete(key, stresses.concrete)
        checks.bars(f"{key}_bars", max(stresses.bars, 0.0))
        checks.shear(key, load.forward, stem.area * (stem.depth - cover) / stem.depth)
        _tolerate_axis(report, key, stresses, column.modular_ratio)
        forces.append((load.down, load.forward, moment))
    for name, row in zip(("axial", "shear", "moment"), zip(*forces, strict=True), strict=True):
        report.result(f"{view.prefix}stem_{name}", row, values.units.force)


def _tolerate_axis(report: Report, key: str, stresses: ColumnStresses, modular_ratio: float) -> None:
    if not stresses.is_cracked:
        return
    report.tolerate(_AXIS_TOLERANCE, _AXIS_REASON, f"{key}_concrete", f"{key}_bars")
    if stresses.bars > 0:
        # Bars next to the axis have almost no stress, but the same absolute error.
        nearness = modular_ratio * stresses.concrete / stresses.bars
        report.tolerate(_AXIS_TOLERANCE * nearness, _AXIS_REASON, f"{key}_bars")
