"""鋼道路橋設計示方書案 of 1939. No value here has been compared with the printed code."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes import concrete_values, girder_values, substructure
from xlgen_layouts.codes import shared_values as shared
from xlgen_layouts.codes.code import Edition
from xlgen_layouts.codes.combinations import AllowableStresses
from xlgen_layouts.codes.lateral import AreaWind
from xlgen_layouts.codes.publications import CODE_TITLES
from xlgen_layouts.codes.slab import StripSlab
from xlgen_layouts.codes.sources import CLASS_HISTORY, YONEZAWA, taken_from
from xlgen_layouts.codes.steel_early import S14Steel
from xlgen_layouts.codes.traffic_crowds import S14Traffic
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, cited, tabled

_CLASSES = "class1", "class2"

VALUES = {
    **cited(UNSURE, concrete_unit_weight=2.4, pavement_unit_weight=2.2, steel_unit_weight=7.85),
    **shared.STEEL_MODULUS,
    # Live load
    **tabled(_CLASSES, CLASS_HISTORY, rear_wheel=(5.2, 3.6), front_wheel=(1.3, 0.9)),
    **tabled(_CLASSES, Citation("unsure", T("40～50 cm の範囲", "within 40 to 50 cm")), contact_width=(0.5, 0.4)),
    **cited(YONEZAWA, wheel_gauge=1.75, truck_width=2.75),
    **cited(UNSURE, wheelbase=4, truck_length=7, contact_length=0.2),
    "wheel_clearance": (0.5, Citation("assumption", T("占有幅を車道の端に接した", "its occupied width at the edge"))),
    **tabled(_CLASSES, SURE, roller_weight=(17, 14)),
    **shared.ROLLER,
    **tabled(_CLASSES, SURE, uniform_load=(0.5, 0.4), uniform_load_base=(0.545, 0.43)),
    **tabled(_CLASSES, SURE, uniform_load_slope=(0.0015, 0.001)),
    **cited(SURE, uniform_load_span=30, uniform_load_span_max=120),
    **cited(taken_from("S31"), footway_load_floor=0.5, footway_load_main=0.35),
    **shared.IMPACT,
    # Slab and concrete
    **cited(
        taken_from("S31"), slab_dead_divisor=10, slab_span_max=4, min_slab_thickness=110, distribution_bar_ratio=0.25
    ),
    **cited(taken_from("S31"), slab_dead_divisor_simple=8),
    **cited(UNSURE, slab_continuity_factor=0.8, slab_width_factor=0.7, slab_width_max=2),
    **cited(YONEZAWA, cantilever_width_factor=1.4, cantilever_width_max=2),
    **cited(shared.concrete_rule("sure"), modular_ratio=15),
    **cited(shared.concrete_rule("unsure"), concrete_safety_factor=3, concrete_allowable_max=65),
    "bar_allowable": (1200, Citation("unsure", T("1200 または 1300 の小さい方", "the lower of 1200 and 1300"))),
    # Steel
    **cited(SURE, tension_allowable_ss41=1300),
    **cited(UNSURE, shear_allowable_ss41=1000, bending_base_ss41=1150, bending_slope_ss41=0.5),
    **cited(UNSURE, column_base_ss41=1100, column_slope_ss41=0.04, column_break_ss41=100, column_euler=7e6),
    **cited(taken_from("S31"), flange_slenderness_max=30),
    **shared.slenderness_limits(UNSURE),
    **shared.PLATE_LIMITS,
    **cited(UNSURE, girder_deflection_divisor=600, truss_deflection_divisor=800),
    # Wind and earthquake
    **shared.AREA_WIND,
    **cited(SURE, seismic_coefficient=0.2),
    # Girders
    **girder_values.EARLY_PLATE_GIRDER,
    # Concrete bridges
    **concrete_values.S14,
    **substructure.S14,
}

_SHORT_TITLE, _TITLE = CODE_TITLES["S14"]
EDITION = Edition(
    _TITLE,
    GRAVITATIONAL,
    VALUES,
    (S14Traffic, StripSlab, S14Steel, AreaWind, AllowableStresses),
    covers_concrete=False,
    short_title=_SHORT_TITLE,
)
