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
    """None where it is not checked."""

    unbraced_length: float | None = None
    """None where the slab holds the flange."""


def bending_rigidity(code: Code, section: SteelSection) -> float:
    return code.materials.steel_modulus * section.properties.inertia_x


def report_beam(report: Report, code: Code, key: str, beam: LoadedBeam) -> None:
    units, section, shape = code.units, beam.section, beam.section.corroded
    moment = code.main.factored(beam.moment)
    shear = code.main.factored(beam.shear)
    report.result(f"{key}_moment", moment.total, units.force)
    report.result(f"{key}_shear", shear.total, units.force)
    report.result(f"{key}_inertia", shape.properties.inertia_x, units.inertia)
    for name, effect, resisting, limit in (
        ("bending", moment, shape.properties.modulus_x, section.beam_allowable(beam.unbraced_length)),
        ("shear", shear, shape.web_area, section.grade.shear),
    ):
        report.proportional_check(
            f"{key}_{name}", effect, units.force, per_effect=1 / resisting, limit=limit, unit=units.stress
        )
    report.check(f"{key}_web", shape.web_ratio, section.grade.web_ratio_limit)
    if beam.deflection is not None:
        report.deflection_check(f"{key}_deflection", beam.deflection, code.steel.girder_deflection_limit(beam.span))
    if beam.unbraced_length is not None:
        report.check(f"{key}_flange", beam.unbraced_length / section.width, section.grade.flange_slenderness_limit)
