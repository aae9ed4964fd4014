"""What is reported of every steel I beam of the floor."""

from dataclasses import dataclass

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.reference.units import MM


@dataclass(frozen=True)
class LoadedBeam:
    section: SteelSection
    span: float
    moment: float
    shear: float
    deflection: float
    flange_slenderness: float = 0.0
    """Zero where the slab holds the flange."""


def bending_rigidity(code: Code, section: SteelSection) -> float:
    return code.materials.steel_modulus * section.properties.inertia_x


def report_beam(report: Report, code: Code, key: str, beam: LoadedBeam) -> None:
    units, grade, plates = code.units, beam.section.grade, beam.section.corroded
    report.result(f"{key}_moment", beam.moment, units.force)
    report.result(f"{key}_shear", beam.shear, units.force)
    report.result(f"{key}_inertia", plates.properties.inertia_x, units.inertia)
    allowable = min(grade.tension, grade.bending_compression(beam.flange_slenderness))
    report.check(f"{key}_bending", beam.moment / plates.properties.modulus_x, allowable, units.stress)
    report.check(f"{key}_shear", beam.shear / (plates.web_height * plates.web_thickness), grade.shear, units.stress)
    report.check(f"{key}_web", plates.web_height / plates.web_thickness, grade.web_ratio)
    report.check(f"{key}_deflection", beam.deflection, beam.span / code.steel.limits.girder_deflection_divisor, MM)
