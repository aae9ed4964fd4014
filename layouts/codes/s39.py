"""鋼道路橋設計示方書 of 1964. No value here has been compared with the printed code."""

from dataclasses import replace

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, long_span, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import ChordWind
from xlgen_layouts.codes.publications import CODE_TITLES
from xlgen_layouts.codes.slab import S31Slab
from xlgen_layouts.codes.sources import RIVET_LECTURES, taken_from
from xlgen_layouts.codes.steel_early import ParabolicSteel
from xlgen_layouts.codes.traffic_lanes import LineTraffic
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, cited, tabled

VALUES = {
    **cited(UNSURE, concrete_unit_weight=2.5, pavement_unit_weight=2.3, steel_unit_weight=7.85),
    **shared.STEEL_MODULUS,
    **shared.TL_LOADS,
    # Slab and concrete
    **shared.S31_SLAB,
    **cited(taken_from("S31"), min_slab_thickness=110),
    **cited(shared.concrete_rule("sure"), modular_ratio=15),
    **cited(shared.concrete_rule("unsure"), concrete_safety_factor=3, concrete_allowable_max=80),
    "bar_allowable": (1400, Citation("unsure", T("SR24。異形鉄筋は 1800 まで", "SR24; deformed bars up to 1800"))),
    # Steel
    **tabled(("ss41", "sm50"), RIVET_LECTURES, tension_allowable=(1400, 1900)),
    **tabled(("ss41", "sm50"), SURE, shear_allowable=(800, 1100)),
    **cited(Citation("sure", T("1967年の追補", "the supplement of 1967")), tension_allowable_sm50y=2100),
    **cited(taken_from("S47"), shear_allowable_sm50y=1200),
    **cited(UNSURE, bending_base_ss41=1300, bending_slope_ss41=0.6),
    **cited(UNSURE, column_base_ss41=1300, column_slope_ss41=0.06, column_break_ss41=110),
    **shared.sm50_buckling("sm50", UNSURE),
    **shared.sm50_buckling("sm50y", shared.AS_SM50),
    **cited(UNSURE, column_euler=7.2e6, flange_slenderness_max=30),
    **shared.slenderness_limits(SURE),
    **shared.PLATE_LIMITS,
    **cited(UNSURE, girder_deflection_divisor=500, truss_deflection_divisor=600),
    # Wind and earthquake
    **cited(UNSURE, wind_base_loaded=0.33, wind_chord_pressure_loaded=0.45, wind_base=0.36, wind_chord_pressure=0.9),
    **cited(UNSURE, wind_min_loaded_chord=0.6, wind_min_unloaded_chord=0.3),
    **shared.SEISMIC_BY_REGION,
    **cited(SURE, wind_increase=1.25, wind_alone_increase=1.2, seismic_increase=1.7),
    # Girders
    **cited(SURE, girder_wind_base=0.24, girder_wind_pressure=0.45, girder_wind_min=0.6),
    **girder_values.EARLY_PLATE_GIRDER,
    **cited(SURE, erection_increase=1.25),
    **girder_values.early_composite(("ss41", "sm50", "sm50y"), UNSURE),
    **cited(replace(RIVET_LECTURES, formerly=(2350,)), yield_stress_ss41=2300),
    **cited(replace(RIVET_LECTURES, formerly=(3150,)), yield_stress_sm50=3200),
    # Concrete bridges, suspension bridges, arches and substructures
    **concrete_values.S39,
    **long_span.S39,
    **substructure.S39,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["S39"]
EDITION = Edition(
    _TITLE,
    GRAVITATIONAL,
    VALUES,
    (LineTraffic, S31Slab, ParabolicSteel, ChordWind, AllowableStresses),
    covers_concrete=False,
    short_title=_SHORT_TITLE,
)
