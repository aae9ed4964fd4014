"""Values that several editions have in common."""

from xlgen.calc import Citation, T
from xlgen.calc.citation import Standing
from xlgen_layouts.codes.publications import YONEZAWA_1952
from xlgen_layouts.codes.sources import ASSUMED, RULE_OF_THUMB, USUAL, shimada
from xlgen_layouts.codes.values import SURE, UNSURE, Cited, cited, tabled

STEEL_MODULUS = cited(shimada("14.4.3"), steel_modulus=2.1e6)
IMPACT = cited(SURE, impact_numerator=20, impact_offset=50, web_impact_factor=0.75)
PLATE_LIMITS = cited(UNSURE, web_ratio_max=160) | cited(RULE_OF_THUMB, plate_ratio_max=40, outstand_ratio_max=12)
S14_CANTILEVER = cited(
    Citation(
        "stand-in",
        T("米沢 (1952) が引く S14鋼示の有効幅", "the S14 effective width (Yonezawa 1952)"),
        seen_in=YONEZAWA_1952.at(),
    ),
    cantilever_width_factor=1.4,
    cantilever_width_max=2,
)

TRUCK_LAYOUT = cited(SURE, wheel_gauge=1.75, truck_width=2.75, wheel_clearance=0.25, contact_length=0.2)
TL_LOADS = {
    **cited(SURE, class2_factor=0.7, rear_wheel=8, front_wheel=2),
    **cited(shimada("3.2.5"), wheelbase=4),
    **TRUCK_LAYOUT,
    **cited(SURE, line_load=5, uniform_load=0.35, uniform_load_span=80, uniform_load_base=0.43),
    **cited(SURE, uniform_load_slope=0.001, uniform_load_min=0.3, main_load_width=5.5, side_load_factor=0.5),
    **cited(SURE, footway_load_floor=0.5, footway_load_main=0.35),
    **IMPACT,
}
ROLLER = cited(
    Citation("stand-in", T("軸の配置は不明", "its layout is not known")), roller_rear_share=0.6, roller_wheelbase=3
)

S31_SLAB = {
    **cited(UNSURE, slab_dead_divisor=10, slab_dead_divisor_simple=8, slab_continuity_factor=0.8),
    **cited(SURE, slab_span_break=2, slab_span_max=4),
    "slab_one_wheel_factor": (
        0.2,
        Citation(
            "stand-in",
            T(
                "l > 2 m の式 0.4P(l - 1)/(l + 0.4) に連続するように推定",
                "fitted to meet 0.4P(l - 1)/(l + 0.4), which holds over 2 m",
            ),
        ),
    ),
    **cited(SURE, slab_two_wheel_factor=0.4, slab_wheel_gap=1, slab_width_offset=0.4, distribution_bar_ratio=0.25),
    **S14_CANTILEVER,
}
PLATE_SLAB = {
    **cited(SURE, slab_dead_divisor=10, slab_dead_divisor_two_spans=8, slab_span_max=4, slab_continuity_factor=0.8),
    **cited(SURE, slab_dead_divisor_simple=8, slab_thickness_slope_simple=40),
    **cited(SURE, slab_moment_slope=0.12, slab_moment_base=0.07, slab_increase_span=2.5, slab_increase_divisor=12),
    **cited(SURE, distribution_moment_slope=0.1, distribution_moment_base=0.04),
    **cited(SURE, cantilever_arm_max=1.5, cantilever_moment_slope=1.3, cantilever_moment_base=0.25),
    **cited(SURE, tip_moment_slope=0.15, tip_moment_base=0.13),
    **cited(SURE, min_slab_thickness=160, slab_thickness_slope=30, slab_thickness_base=110),
    **cited(SURE, cantilever_thickness_break=0.25),
    **cited(SURE, cantilever_thickness_slope_short=280, cantilever_thickness_base_short=160),
    **cited(SURE, cantilever_thickness_slope=80, cantilever_thickness_base=210),
    **cited(SURE, traffic_medium=500, traffic_heavy=1000, traffic_heaviest=2000),
    **cited(SURE, thickness_factor_light=1.1, thickness_factor_medium=1.15),
    **cited(SURE, thickness_factor_heavy=1.2, thickness_factor_heaviest=1.25),
}

AS_SM50 = Citation("assumption", T("SM50 と同じとした", "taken as for SM50"))
AREA_WIND = {
    **cited(UNSURE, wind_pressure=0.3, wind_pressure_loaded=0.15),
    **cited(ASSUMED, leeward_factor=0.5, vehicle_wind_height=1.5),
    **cited(UNSURE, wind_increase=1.25),
    "seismic_increase": (1.6, Citation("unsure", T("1.6～1.8 の小さい方", "the lower end of 1.6 to 1.8"))),
}
SEISMIC_BY_REGION = cited(
    Citation("sure", T("地域と地盤により 0.10～0.35", "0.10 to 0.35 by region and ground")), seismic_coefficient=0.2
)


def concrete_rule(standing: Standing) -> Citation:
    """Up to S39, concrete had codes of its own beside the one for steel bridges."""
    return Citation(
        standing,
        T(
            "当時の値。鋼道路橋と RC のどちらの示方書によるかは未確認",
            "of the period; whether from the steel or the concrete code is not known",
        ),
    )


def sm50_buckling(grade: str, citation: Citation) -> dict[str, Cited]:
    """As in S39."""
    bending = tabled([grade], citation, bending_base=[1800], bending_slope=[1.1])
    return bending | tabled([grade], citation, column_base=[1800], column_slope=[0.11], column_break=[90])


def plate_proportions(grades: tuple[str, ...], citation: Citation) -> dict[str, Cited]:
    """As in H14."""
    return cited(citation, outstand_ratio_max=16) | tabled(
        grades,
        citation,
        held_plate_plateau=(38.7, 33.7, 31.6, 28.7),
        outstand_plateau=(12.8, 11.2, 10.5, 9.5),
        plate_ratio_max=(56, 48, 46, 40),
        web_ratio_max=(152, 130, 123, 110),
    )


def slenderness_limits(citation: Citation) -> dict[str, Cited]:
    main = cited(citation, slenderness_main_compression=120, slenderness_main_tension=200)
    bracing = cited(citation, slenderness_secondary_compression=150, slenderness_secondary_tension=240)
    return main | bracing | cited(USUAL, reversal_factor=1.3)


def deflection_limits(citation: Citation) -> dict[str, Cited]:
    """From S47 on."""
    return cited(
        citation,
        girder_deflection_short_span=10,
        girder_deflection_divisor_short=2000,
        girder_deflection_long_span=40,
        girder_deflection_square_divisor=20000,
        girder_deflection_divisor=500,
        truss_deflection_divisor=600,
    )
