"""道路構造に関する細則案 of 1926. No value here has been compared with the printed code."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import FixedWind
from xlgen_layouts.codes.publications import CODE_TITLES, JSCE_FORUM
from xlgen_layouts.codes.slab import T15Slab
from xlgen_layouts.codes.sources import seen, taken_from
from xlgen_layouts.codes.steel_early import T15Steel
from xlgen_layouts.codes.traffic_crowds import T15Traffic
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, cited, tabled

_CLASSES = "class1", "class2", "class3"
_JSCE = seen(JSCE_FORUM, "jsce.jp/pro/node/556")
_AS_CLASS_3 = Citation(
    "unsure", T("6 t 自動車の値 (jsce.jp) を全等級に用いる", "that of the 6 t truck (jsce.jp), for all")
)

VALUES = {
    **cited(UNSURE, concrete_unit_weight=2.4, pavement_unit_weight=2.2, steel_unit_weight=7.85),
    **shared.STEEL_MODULUS,
    # Live load
    **tabled(_CLASSES, SURE, rear_wheel=(4.5, 3, 2.25), front_wheel=(1.5, 1, 0.75)),
    **tabled(_CLASSES, UNSURE, contact_width=(0.39, 0.27, 0.21)),
    **cited(_JSCE, rear_wheel_class3=2.25, front_wheel_class3=0.75, contact_width_class3=0.21),
    **cited(_AS_CLASS_3, wheelbase=3, wheel_gauge=1.8, truck_width=2.7, truck_length=4.5, contact_length=0.2),
    "wheel_clearance": (0.45, Citation("assumption", T("占有幅を車道の端に接した", "its occupied width at the edge"))),
    **tabled(_CLASSES, SURE, roller_weight=(14, 11, 8)),
    **shared.ROLLER,
    **tabled(_CLASSES, SURE, crowd_numerator=(120, 100, 100), crowd_max=(0.6, 0.5, 0.5)),
    **tabled(_CLASSES, SURE, footway_numerator=(100, 80, 80), footway_max=(0.5, 0.4, 0.4)),
    **cited(SURE, crowd_offset=170),
    **cited(_JSCE, impact_numerator=20, impact_offset=60, impact_max=0.3),
    **cited(SURE, web_impact_factor=0.75),
    # Slab and concrete
    **cited(
        taken_from("S31"), slab_dead_divisor=10, slab_span_max=4, min_slab_thickness=110, distribution_bar_ratio=0.25
    ),
    **cited(taken_from("S14"), slab_continuity_factor=0.8),
    **cited(taken_from("S31"), slab_dead_divisor_simple=8),
    **cited(UNSURE, slab_width_factor=0.6667, slab_width_max=2),
    **shared.S14_CANTILEVER,
    **cited(SURE, modular_ratio=15, concrete_allowable_max=45, bar_allowable=1200),
    **cited(taken_from("S14"), concrete_safety_factor=3),
    # Steel
    **cited(SURE, tension_allowable_ss39=1200, column_base_ss39=1000, column_intercept=1500, column_factor=0.0055),
    **cited(UNSURE, shear_allowable_ss39=900, bending_base_ss39=1100, bending_intercept=1200, bending_factor=0.012),
    **cited(taken_from("S31"), flange_slenderness_max=30),
    **shared.slenderness_limits(UNSURE),
    **shared.PLATE_LIMITS,
    **cited(taken_from("S14"), web_ratio_max=160, girder_deflection_divisor=600, truss_deflection_divisor=800),
    # Wind and earthquake
    **cited(UNSURE, wind_load_loaded_chord=0.4, wind_load_unloaded_chord=0.2),
    **cited(taken_from("S14"), seismic_coefficient=0.2, wind_increase=1.25, seismic_increase=1.6),
    # Girders
    **girder_values.EARLY_PLATE_GIRDER,
    # Concrete bridges
    **concrete_values.T15,
    **substructure.T15,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["T15"]
EDITION = Edition(
    _TITLE,
    GRAVITATIONAL,
    VALUES,
    (T15Traffic, T15Slab, T15Steel, FixedWind, AllowableStresses),
    covers_concrete=False,
    short_title=_SHORT_TITLE,
)
