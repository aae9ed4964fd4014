"""道路橋示方書 of 2002, for bridges from 1994 on. No value here has been compared with the printed code."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, h14_sightings, long_span, publications, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import SolidityWind
from xlgen_layouts.codes.publications import CODE_TITLES
from xlgen_layouts.codes.slab import PlateSlab
from xlgen_layouts.codes.sources import A_PROGRAM, H29_EXAMPLE, at_clause, seen
from xlgen_layouts.codes.steel_late import H14Steel
from xlgen_layouts.codes.traffic_lanes import PatchTraffic
from xlgen_layouts.codes.units import SI
from xlgen_layouts.codes.values import SURE, cited, tabled

_GRADES = "ss400", "sm490", "sm490y", "sm570"
_WEBLIO = seen(publications.LOAD_ENTRY, "weblio.jp")
_WIND = seen(publications.WIND_NOTES, "natsutan.hatenablog.com")

VALUES = {
    **cited(at_clause(H29_EXAMPLE, "H29 Ⅰ 表-8.1.1"), concrete_unit_weight=24.5, pavement_unit_weight=22.5),
    **cited(SURE, steel_unit_weight=77),
    **cited(A_PROGRAM, steel_modulus=2e5),
    # Live load
    **shared.TRUCK_LAYOUT,
    **cited(_WEBLIO, rear_wheel=100, wheel_gauge=1.75),
    **cited(_WEBLIO, floor_factor_span=4, floor_factor_divisor=32, floor_factor_base=0.875, floor_factor_max=1.5),
    **cited(A_PROGRAM, patch_load_moment=10, patch_load_shear=12, patch_length_b=10),
    **cited(SURE, patch_length_a=6),
    **cited(A_PROGRAM, uniform_load=3.5, uniform_load_span=80),
    **cited(SURE, uniform_load_base=4.3, uniform_load_slope=0.01, uniform_load_min=3),
    **cited(A_PROGRAM, main_load_width=5.5, side_load_factor=0.5),
    **cited(seen(publications.CROWD_NOTES, "kaneso.co.jp"), footway_load_floor=5),
    **shared.IMPACT,
    # Slab and concrete
    **shared.PLATE_SLAB,
    **cited(A_PROGRAM, min_slab_thickness=160, slab_thickness_slope=30, slab_thickness_base=110),
    **cited(seen(publications.SLAB_COURSE, "comm.tcu.ac.jp"), slab_increase_span=2.5),
    **cited(SURE, class_a_slab_factor=0.8),
    **cited(SURE, modular_ratio=15, concrete_safety_factor=3, concrete_allowable_max=10, bar_allowable=140),
    # Steel, in plates of up to 40 mm
    **tabled(_GRADES, SURE, tension_allowable=(140, 185, 210, 255), shear_allowable=(80, 105, 120, 145)),
    **tabled(_GRADES, SURE, column_plateau=(18, 16, 15, 18), column_slope=(0.82, 1.2, 1.5, 2.1)),
    **tabled(_GRADES, SURE, column_break=(92, 79, 75, 67), column_offset=(6700, 5000, 4400, 3500)),
    **cited(SURE, column_euler=1.2e6),
    **tabled(_GRADES, SURE, bending_plateau=(4.5, 4, 3.5, 5), bending_slope=(2.4, 3.8, 4.6, 6.6)),
    **tabled(_GRADES, SURE, flange_slenderness_max=(30, 30, 27, 25)),
    **cited(SURE, bending_area_ratio=2, held_plate_numerator=210000, outstand_numerator=23000),
    **shared.plate_proportions(_GRADES, SURE),
    **shared.slenderness_limits(SURE),
    **shared.deflection_limits(SURE),
    # Wind and earthquake
    **cited(_WIND, wind_base_loaded=1.5, wind_deck_pressure_loaded=1.5, wind_truss_pressure_loaded=1.25),
    **cited(_WIND, wind_deck_pressure=3, wind_truss_pressure=2.5, wind_min_loaded_chord=6),
    "wind_min_unloaded_chord": (
        3,
        Citation("sure", T("活荷重なしを 6.0 とする資料もある", "one source has 6.0 unloaded")),
    ),
    "seismic_coefficient": (
        0.25,
        Citation("sure", T("II種地盤。I種 0.20、III種 0.30", "ground II; 0.20 on I, 0.30 on III")),
    ),
    **cited(SURE, wind_increase=1.25, wind_alone_increase=1.2, seismic_increase=1.5),
    # Girders
    **cited(_WIND, girder_wind_pressure=4, girder_wind_relief=0.2, girder_wind_pressure_min=2.4, girder_wind_min=6),
    **tabled(
        _GRADES, SURE, web_ratio_stiffened=girder_values.STIFFENED_WEBS, yield_stress=girder_values.YIELD_STRESSES
    ),
    **girder_values.plate_girder(SURE, SURE, stress=1),
    **girder_values.H14_COMPOSITE,
    # Concrete bridges, suspension bridges, arches and substructures
    **concrete_values.H14,
    **long_span.H14,
    **substructure.H14,
    # The tags of the values above that a source bears out
    **h14_sightings.VALUES,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["H14"]
EDITION = Edition(
    _TITLE,
    SI,
    VALUES,
    (PatchTraffic, PlateSlab, H14Steel, SolidityWind, AllowableStresses),
    short_title=_SHORT_TITLE,
)
