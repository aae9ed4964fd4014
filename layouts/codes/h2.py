"""道路橋示方書 of 1990, for bridges of 1972 to 1993. No value here has been compared with the printed code."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, long_span, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import SolidityWind
from xlgen_layouts.codes.publications import CODE_TITLES
from xlgen_layouts.codes.slab import H2Slab
from xlgen_layouts.codes.sources import CLASS_HISTORY, FROM_H14, TRANSCRIPTION, taken_from
from xlgen_layouts.codes.steel_late import H2Steel
from xlgen_layouts.codes.traffic_lanes import H2Traffic
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, cited, tabled

_GRADES = "ss41", "sm50", "sm50y", "sm58"

VALUES = {
    **cited(SURE, concrete_unit_weight=2.5, pavement_unit_weight=2.3, steel_unit_weight=7.85),
    **shared.STEEL_MODULUS,
    **shared.TL_LOADS,
    **cited(TRANSCRIPTION, impact_numerator=20, impact_offset=50),
    # Slab and concrete
    **shared.PLATE_SLAB,
    **cited(CLASS_HISTORY, heavy_slab_factor=1.2, heavy_slab_vehicles=1000),
    **cited(SURE, modular_ratio=15, concrete_safety_factor=3, concrete_allowable_max=100, bar_allowable=1400),
    # Steel
    **tabled(
        _GRADES, TRANSCRIPTION, tension_allowable=(1400, 1900, 2100, 2600), shear_allowable=(800, 1100, 1200, 1500)
    ),
    **tabled(_GRADES, SURE, column_plateau=(20, 15, 14, 18), column_slope=(8.4, 13, 15, 22)),
    **tabled(_GRADES, SURE, column_break=(93, 80, 76, 67), column_offset=(6700, 5000, 4500, 3500)),
    **cited(UNSURE, column_plateau_sm58=18, column_slope_sm58=22, column_break_sm58=67, column_offset_sm58=3500),
    **cited(SURE, column_euler=12e6),
    **tabled(_GRADES, TRANSCRIPTION, bending_plateau=(4.5, 4, 3.5, 5), bending_slope=(24, 38, 44, 66)),
    **tabled(_GRADES, TRANSCRIPTION, flange_slenderness_max=(30, 30, 27, 25)),
    **cited(TRANSCRIPTION, bending_area_ratio=2),
    **cited(FROM_H14, held_plate_numerator=2.1e6, outstand_numerator=2.3e5),
    **shared.plate_proportions(_GRADES, taken_from("H14")),
    **shared.slenderness_limits(SURE),
    **shared.deflection_limits(TRANSCRIPTION),
    # Wind and earthquake
    **cited(FROM_H14, wind_base_loaded=0.15, wind_deck_pressure_loaded=0.15, wind_truss_pressure_loaded=0.125),
    **cited(FROM_H14, wind_deck_pressure=0.3, wind_truss_pressure=0.25),
    **cited(FROM_H14, wind_min_loaded_chord=0.6, wind_min_unloaded_chord=0.3),
    "seismic_coefficient": (
        0.2,
        Citation("sure", T("標準値。地域、地盤、周期で補正する", "before zone, ground and period")),
    ),
    **cited(taken_from("H14"), wind_increase=1.25, wind_alone_increase=1.2, seismic_increase=1.5),
    # Girders
    **cited(
        FROM_H14, girder_wind_pressure=0.4, girder_wind_relief=0.02, girder_wind_pressure_min=0.24, girder_wind_min=0.6
    ),
    **tabled(_GRADES, taken_from("H14"), web_ratio_stiffened=girder_values.STIFFENED_WEBS),
    **girder_values.plate_girder(taken_from("H14"), FROM_H14, stress=10),
    **cited(SURE, erection_increase=1.25),
    **girder_values.early_composite(_GRADES, SURE),
    **cited(taken_from("H14"), composite_concrete_divisor=3.5),
    **girder_values.composite_increases(SURE),
    # Concrete bridges, suspension bridges, arches and substructures
    **concrete_values.H2,
    **long_span.H2,
    **substructure.H2,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["H2"]
EDITION = Edition(
    _TITLE,
    GRAVITATIONAL,
    VALUES,
    (H2Traffic, H2Slab, H2Steel, SolidityWind, AllowableStresses),
    short_title=_SHORT_TITLE,
)
