"""Values for concrete bridges, by edition. Many are known for H14 alone, and stand in for the earlier editions'."""

from collections.abc import Sequence

from xlgen.calc import Citation, T
from xlgen_layouts.codes.concrete_bridge import MODULUS_GRADES, SHEAR_GRADES
from xlgen_layouts.codes.prestress import GRADES
from xlgen_layouts.codes.publications import CREEP_NOTES, JSCE_PRESTRESS_GUIDES, THESIS
from xlgen_layouts.codes.sources import A_PROGRAM, FROM_H14, USUAL, seen, taken_from
from xlgen_layouts.codes.values import SURE, UNSURE, Cited, cited, tabled

_MODULI = 23500, 25000, 26500, 28000, 31000, 33000, 35000
_MEAN_SHEAR = 0.36, 0.39, 0.42, 0.45
_COMPRESSION = {
    "transfer_compression": (14, 18, 20, 22),
    "solid_transfer_compression": (15, 19, 21, 23),
    "service_compression": (11, 14, 16, 18),
    "solid_service_compression": (12, 15, 17, 19),
}
_TENSION = 1.2, 1.5, 1.8, 2.0
_DIAGONAL = {"dead_diagonal_tension": (0.8, 1.0, 1.2, 1.3), "service_diagonal_tension": (1.7, 2.0, 2.3, 2.5)}
_OF_H14 = taken_from("H14")
_STEEL_FORMULA = Citation("unsure", T("鋼橋の式を準用した", "the formula of steel bridges was borrowed"))
_JSCE = Citation("unsure", T("土木学会の指針（昭和30年、36年）", "the JSCE guides of 1955 and 1961"))
_IN_PROPORTION = Citation(
    "stand-in",
    T("土木学会の指針の σck = 400 の値を H14 の表に比例させた", "the JSCE guides' value at 400, scaled as in H14"),
    seen_in=JSCE_PRESTRESS_GUIDES.at(),
)


def _graded(grades: Sequence[int], citation: Citation, factor: float, **rows: Sequence[float]) -> dict[str, Cited]:
    scaled = {key: [round(value * factor, 2) for value in row] for key, row in rows.items()}
    return tabled([str(grade) for grade in grades], citation, **scaled)


def _any_edition(citation: Citation, stress: float) -> dict[str, Cited]:
    """`stress` is 1 N/mm² in the edition's unit, rounded as the codes round it."""
    moduli = _graded(MODULUS_GRADES, citation, stress, concrete_modulus=_MODULI)
    return moduli | cited(USUAL, shear_modulus_divisor=2.3, poisson_ratio=0.167, flange_reach_divisor=8)


def _tendons(limits: Citation, losses: Citation) -> dict[str, Cited]:
    return {
        **cited(limits, jacking_strength_factor=0.8, jacking_yield_factor=0.9),
        **cited(limits, transfer_strength_factor=0.7, transfer_yield_factor=0.85),
        **cited(limits, service_strength_factor=0.6, service_yield_factor=0.75),
        **cited(losses, curvature_friction=0.3, wobble_friction=0.004, post_tension_elastic_share=0.5, relaxation=0.05),
        **cited(SURE, post_tension_effectiveness=0.85, pretension_effectiveness=0.8),
        **cited(USUAL, transfer_strength_divisor=1.7),
        **cited(USUAL, block_stress_factor=0.85, block_depth_factor=0.8, crushing_strain=0.0035),
        **cited(USUAL, tendon_knee_factor=0.84, tendon_plateau_factor=0.93, tendon_plateau_strain=0.015),
    }


def _early_compression(at_400: dict[str, float]) -> dict[str, Cited]:
    rows = {
        key: [round(value * known / _COMPRESSION[key][1]) for value in _COMPRESSION[key]]
        for key, known in at_400.items()
    }
    return _graded(GRADES, _IN_PROPORTION, 1, **rows) | {f"{key}_40": (known, _JSCE) for key, known in at_400.items()}


_IN_KGF = _any_edition(FROM_H14, 10)
_EARLY_PRESTRESS = {
    **cited(_STEEL_FORMULA, pc_impact_numerator=20, pc_impact_offset=50),
    **_early_compression(dict(zip(_COMPRESSION, (170, 180, 130, 140), strict=True))),
    **_graded(GRADES, FROM_H14, 10, bending_tension=_TENSION, **_DIAGONAL),
    **cited(FROM_H14, tendon_modulus=2e6),
    **_tendons(_OF_H14, _OF_H14),
    **cited(_JSCE, service_strength_factor=0.6, prestress_creep_factor=2, relaxation=0.05, ultimate_total_factor=2),
    "prestress_shrinkage": (20e-5, Citation("unsure", T("15～25×10⁻⁵ の中央", "the middle of 15 to 25×10⁻⁵"))),
}
_RC_IMPACT = cited(SURE, rc_impact_numerator=7, rc_impact_offset=20)
_LATE = {
    **_RC_IMPACT,
    **cited(SURE, pc_impact_numerator=10, pc_impact_offset=25),
    **cited(SURE, ultimate_dead_factor=1.3, ultimate_live_factor=2.5, ultimate_total_factor=1.7),
    **cited(USUAL, shear_lever_divisor=1.15),
}
_AT_4_DAYS = seen(
    CREEP_NOTES, T("早強セメント、材齢4～7日。", "early-strength cement at 4 to 7 days; ") + "natsutan.hatenablog.com"
)

T15 = _IN_KGF | cited(SURE, girder_bar_allowable=1200) | cited(UNSURE, beam_shear_allowable=4, slab_shear_allowable=4)
S14 = _IN_KGF | cited(UNSURE, girder_bar_allowable=1200, beam_shear_allowable=4.5, slab_shear_allowable=4.5)
S31 = {
    **_IN_KGF,
    **cited(_STEEL_FORMULA, rc_impact_numerator=20, rc_impact_offset=50),
    **cited(UNSURE, girder_bar_allowable=1300, beam_shear_allowable=6, slab_shear_allowable=8),
    **_EARLY_PRESTRESS,
}
S39 = {
    **_IN_KGF,
    **_RC_IMPACT,
    "girder_bar_allowable": (
        1400,
        Citation("unsure", T("SR24。異形鉄筋は 1800 まで", "SR24; deformed bars up to 1800")),
    ),
    **cited(taken_from("S31"), beam_shear_allowable=6, slab_shear_allowable=8),
    **_EARLY_PRESTRESS,
}
H2 = {
    **_IN_KGF,
    **_LATE,
    "girder_bar_allowable": (1800, Citation("sure", T("SD30、SD35。SR24 は 1400", "SD30 and SD35; 1400 for SR24"))),
    **_graded(SHEAR_GRADES, FROM_H14, 10, mean_shear_allowable=_MEAN_SHEAR),
    **_graded(GRADES, FROM_H14, 10, **_COMPRESSION, bending_tension=_TENSION, **_DIAGONAL),
    **cited(FROM_H14, tendon_modulus=2e6),
    **_tendons(SURE, _OF_H14),
    **cited(_OF_H14, prestress_creep_factor=2.6, prestress_shrinkage=20e-5),
}
H14 = {
    **_any_edition(A_PROGRAM, 1),
    **cited(SURE, concrete_modulus_50=_MODULI[5], concrete_modulus_60=_MODULI[6]),
    **_LATE,
    **cited(SURE, axle_span_max=15),
    **cited(A_PROGRAM, girder_bar_allowable=180),
    **cited(SURE, dead_bar_allowable=100),
    **_graded(SHEAR_GRADES, A_PROGRAM, 1, mean_shear_allowable=_MEAN_SHEAR),
    **_graded(GRADES, SURE, 1, **_COMPRESSION, bending_tension=_TENSION),
    **_graded(GRADES, UNSURE, 1, **_DIAGONAL),
    "tendon_modulus": (
        2e5,
        Citation("stand-in", T("H29 の鋼線と鋼棒の値", "that of wires and bars in H29"), seen_in=THESIS.at()),
    ),
    **_tendons(SURE, SURE),
    **cited(_AT_4_DAYS, prestress_creep_factor=2.6, prestress_shrinkage=20e-5),
}
