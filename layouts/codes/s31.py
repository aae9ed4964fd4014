"""鋼道路橋設計示方書 of 1956. No value here has been compared with the printed code."""

from dataclasses import replace

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, long_span, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import AreaWind
from xlgen_layouts.codes.publications import CODE_TITLES
from xlgen_layouts.codes.slab import S31Slab
from xlgen_layouts.codes.sources import shimada, taken_from
from xlgen_layouts.codes.steel_early import ParabolicSteel
from xlgen_layouts.codes.traffic_lanes import S31Traffic
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, cited

_FROM_S39 = taken_from("S39", T("S31 に SM50 はない。S39鋼示の値を準用", "S31 has no SM50: the value of S39"))
_FROM_1967 = taken_from("S42", T("S31 に SM50Y はない。1967年以降の値", "S31 has no SM50Y: the value from 1967 on"))

VALUES = {
    **cited(UNSURE, concrete_unit_weight=2.5, pavement_unit_weight=2.3, steel_unit_weight=7.85),
    **shared.STEEL_MODULUS,
    # Live load
    **shared.TL_LOADS,
    **cited(shimada("3.2.3"), class2_factor=0.7, rear_wheel=8),
    **cited(shimada("6.2.5"), main_load_width=5.5, side_load_factor=0.5),
    **cited(UNSURE, uniform_load_min=0.3, relief_spacing=1.75),
    **cited(SURE, width_reduction_divisor=50, width_reduction_min=0.75),
    # Slab and concrete
    **shared.S31_SLAB,
    **cited(shimada("4.3.3"), min_slab_thickness=110),
    **cited(shared.concrete_rule("sure"), modular_ratio=15),
    **cited(shared.concrete_rule("unsure"), concrete_safety_factor=3, concrete_allowable_max=70),
    **cited(UNSURE, bar_allowable=1300),
    # Steel
    **cited(SURE, tension_allowable_ss41=1300, column_base_ss41=1200, column_slope_ss41=0.05, column_break_ss41=110),
    **cited(UNSURE, shear_allowable_ss41=1000, bending_base_ss41=1200, bending_slope_ss41=0.5),
    **cited(_FROM_S39, tension_allowable_sm50=1900, shear_allowable_sm50=1100),
    **shared.sm50_buckling("sm50", _FROM_S39),
    **cited(_FROM_1967, tension_allowable_sm50y=2100, shear_allowable_sm50y=1200),
    **shared.sm50_buckling("sm50y", shared.AS_SM50),
    **cited(SURE, column_euler=7.2e6),
    **cited(UNSURE, flange_slenderness_max=30),
    **shared.slenderness_limits(UNSURE),
    **shared.PLATE_LIMITS,
    **cited(UNSURE, girder_deflection_divisor=600, truss_deflection_divisor=800),
    # Wind and earthquake
    **shared.AREA_WIND,
    **shared.SEISMIC_BY_REGION,
    # Girders
    **girder_values.EARLY_PLATE_GIRDER,
    **girder_values.early_composite(("ss41", "sm50", "sm50y"), UNSURE),
    **cited(Citation("sure", T("S39 と同じ", "as in S39"), formerly=(2350,)), yield_stress_ss41=2300),
    **cited(replace(_FROM_S39, formerly=(3150,)), yield_stress_sm50=3200),
    **cited(
        Citation("unsure", T("S34 の合成桁の指針", "the guide to composite girders of 1959")),
        composite_concrete_divisor=4,
    ),
    # Concrete bridges, suspension bridges, arches and substructures
    **concrete_values.S31,
    **long_span.S31,
    **substructure.S31,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["S31"]
EDITION = Edition(
    _TITLE,
    GRAVITATIONAL,
    VALUES,
    (S31Traffic, S31Slab, ParabolicSteel, AreaWind, AllowableStresses),
    covers_concrete=False,
    short_title=_SHORT_TITLE,
)
