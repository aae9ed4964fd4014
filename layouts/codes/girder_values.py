"""Values for plate and composite girders. Most are known for H14 alone, and stand in for the earlier editions'."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes.sources import FROM_H14, H29_EXAMPLE, USUAL, at_clause, shimada, taken_from
from xlgen_layouts.codes.values import SURE, Cited, cited, tabled

STIFFENED_WEBS = 256, 220, 209, 188
YIELD_STRESSES = 235, 315, 355, 450
_OF_H14 = taken_from("H14")


def plate_girder(ratios: Citation, stresses: Citation, stress: float) -> dict[str, Cited]:
    """`stress` is 1 N/mm² in the edition's unit, rounded as the codes round it."""
    panel = {"bending": 345, "bending_stiffened": 900, "shear_major": 77, "shear_minor": 58}
    panel |= {"shear_stiffened_long": 120, "shear_stiffened_short": 90}
    return {
        **cited(ratios, combined_limit=1.2, erection_increase=1.25),
        **{f"panel_{key}": (value * stress, stresses) for key, value in panel.items()},
        **cited(ratios, panel_aspect_stiffened=0.8, stiffener_aspect_max=1.5),
        **cited(USUAL, stiffener_rigidity_factor=8, stiffener_rigidity_divisor=11),
        **cited(USUAL, bearing_web_factor=24, bearing_area_max=1.7),
        **cited(ratios, single_angle_base=0.5, single_angle_divisor=1000),
        **cited(USUAL, uplift_factor=2),
    }


def composite_increases(citation: Citation) -> dict[str, Cited]:
    """From S47 on."""
    increases = cited(
        citation, long_term_increase=1.15, temperature_increase_compression=1.3, temperature_increase_tension=1.15
    )
    return increases | cited(citation, yield_dead_factor=1.3, yield_live_factor=2, yield_concrete_factor=0.6)


def _composite(constants: Citation, widths: Citation, details: Citation) -> dict[str, Cited]:
    return {
        **cited(shimada("5.5.3"), composite_ratio=7),
        **cited(constants, creep_factor=2, shrinkage_creep_factor=4, shrinkage_strain=20e-5),
        **cited(constants, temperature_difference=10, thermal_expansion=12e-6),
        **cited(widths, effective_width_short=0.05, effective_width_base=1.1, effective_width_slope=2),
        **cited(widths, effective_width_long=0.3, effective_width_long_factor=0.15),
        **cited(constants, composite_concrete_divisor=3.5),
        **cited(details, composite_concrete_max=10),
        **composite_increases(details),
        **cited(details, temperature_increase_concrete=1.15),
        **cited(details, stud_factor=9.4, stud_factor_short=1.72, stud_slenderness=5.5),
        **cited(USUAL, stud_length_divisor=10),
        **cited(details, stud_pitch_factor=3, stud_pitch_max=600),
    }


def early_composite(grades: tuple[str, ...], constants: Citation) -> dict[str, Cited]:
    """In kgf and cm."""
    in_kgf = taken_from("H14", T("H14 の式の kgf と cm による形", "the formula of H14, in kgf and cm"))
    return {
        **tabled(grades, FROM_H14, yield_stress=[10 * value for value in YIELD_STRESSES[: len(grades)]]),
        **_composite(constants, _OF_H14, _OF_H14),
        **cited(FROM_H14, composite_concrete_max=100),
        **cited(in_kgf, stud_factor=30, stud_factor_short=5.5),
    }


EARLY_PLATE_GIRDER = plate_girder(_OF_H14, FROM_H14, stress=10) | cited(
    taken_from("H14", T("H14 の 256/152", "256/152, as in H14")), web_stiffened_factor=1.68
)
H14_COMPOSITE = _composite(SURE, at_clause(H29_EXAMPLE, "H29 Ⅱ 14.3.4"), SURE)
