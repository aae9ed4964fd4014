"""What is reported of every steel I beam of the floor, and of a cross beam."""

from dataclasses import dataclass

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.steel import SteelSection


@dataclass(frozen=True)
class LoadedBeam:
    section: SteelSection
    span: float
    moment: Effect
    shear: Effect
    deflection: float | None
    """A beam whose deflection is not checked has none."""

    unbraced_length: float | None = None
    """A beam whose flange the slab holds has none."""


def bending_rigidity(code: Code, section: SteelSection) -> float:
    return code.materials.steel_modulus * section.properties.inertia_x


def report_beam(report: Report, code: Code, key: str, beam: LoadedBeam) -> None:
    units = code.units
    section = beam.section
    shape = section.corroded
    moment = code.main.factored(beam.moment)
    shear = code.main.factored(beam.shear)
    report.result(f"{key}_moment", moment.total, units.force)
    report.result(f"{key}_shear", shear.total, units.force)
    report.result(f"{key}_inertia", shape.properties.inertia_x, units.inertia)

    def check_stress(name: str, effect: Effect, per_effect: float, limit: float) -> None:
        report.proportional_check(name, effect, units.force, per_effect=per_effect, limit=limit, unit=units.stress)

    check_stress(f"{key}_bending", moment, 1 / shape.properties.modulus_x, section.beam_allowable(beam.unbraced_length))
    check_stress(f"{key}_shear", shear, 1 / shape.web_area, section.grade.shear)
    report.check(f"{key}_web", shape.web_ratio, section.grade.web_ratio_limit)
    if beam.deflection is not None:
        report.deflection_check(f"{key}_deflection", beam.deflection, code.steel.girder_deflection_limit(beam.span))
    if beam.unbraced_length is not None:
        report.check(f"{key}_flange", beam.unbraced_length / section.width, section.grade.flange_slenderness_limit)
