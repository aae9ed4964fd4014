"""鋼道路橋設計示方書 of 1956. No value here has been compared with the printed code."""

from xlgen.calc import Citation, InputSheet, T
from xlgen_layouts.codes.code import Code
from xlgen_layouts.codes.concrete import ConcreteRules
from xlgen_layouts.codes.lateral import LateralRules
from xlgen_layouts.codes.materials import Materials
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.sources import RULE_OF_THUMB, shimada
from xlgen_layouts.codes.steel import SteelRules
from xlgen_layouts.codes.traffic import TrafficRules
from xlgen_layouts.codes.units import GRAVITATIONAL
from xlgen_layouts.codes.values import SURE, UNSURE, Cited, ValueSource

_ONE_WHEEL = Citation("stand-in", T("2輪の式から復元した式", "a reconstruction from the two-wheel formula"))
_S14_WIDTH = Citation("stand-in", T("S14 の有効幅（米沢 1952）", "the S14 effective width (Yonezawa 1952)"))
_FROM_S39 = Citation("stand-in", T("S31 に SM50 はない。S39 の値", "S31 has no SM50: the value of S39"))
_FROM_1967 = Citation("stand-in", T("S31 に SM50Y はない。1967年以降の値", "S31 has no SM50Y: the value from 1967 on"))
_AS_SM50 = Citation("assumption", T("SM50 と同じとした", "taken as for SM50"))
_LATER_PRACTICE = Citation("assumption", T("後の示方書の考え方にならった", "follows the practice of later editions"))

VALUES: dict[str, Cited] = {
    "concrete_unit_weight": (2.5, UNSURE),
    "pavement_unit_weight": (2.3, UNSURE),
    "steel_unit_weight": (7.85, UNSURE),
    "steel_modulus": (2.1e6, shimada("14.4.3")),
    # Live load
    "class2_factor": (0.7, shimada("3.2.3")),
    "rear_wheel": (8, shimada("3.2.3")),
    "front_wheel": (2, SURE),
    "wheelbase": (4, shimada("3.2.5")),
    "wheel_gauge": (1.75, SURE),
    "truck_width": (2.75, SURE),
    "wheel_clearance": (0.25, SURE),
    "contact_length": (0.2, SURE),
    "relief_spacing": (1.75, UNSURE),
    "line_load": (5, SURE),
    "uniform_load": (0.35, SURE),
    "uniform_load_span": (80, SURE),
    "uniform_load_base": (0.43, SURE),
    "uniform_load_slope": (0.001, SURE),
    "uniform_load_min": (0.3, UNSURE),
    "main_load_width": (5.5, shimada("6.2.5")),
    "side_load_factor": (0.5, shimada("6.2.5")),
    "impact_numerator": (20, SURE),
    "impact_offset": (50, SURE),
    "web_impact_factor": (0.75, SURE),
    # Slab and concrete
    "slab_dead_divisor": (10, UNSURE),
    "slab_span_break": (2, SURE),
    "slab_span_max": (4, SURE),
    "slab_one_wheel_factor": (0.2, _ONE_WHEEL),
    "slab_two_wheel_factor": (0.4, SURE),
    "slab_wheel_gap": (1, SURE),
    "slab_width_offset": (0.4, SURE),
    "cantilever_width_factor": (1.4, _S14_WIDTH),
    "cantilever_width_max": (2, _S14_WIDTH),
    "min_slab_thickness": (110, shimada("4.3.3")),
    "distribution_bar_ratio": (0.25, SURE),
    "modular_ratio": (15, SURE),
    "concrete_safety_factor": (3, UNSURE),
    "concrete_allowable_max": (70, UNSURE),
    "bar_allowable": (1300, UNSURE),
    # Steel
    "tension_allowable_ss41": (1300, SURE),
    "shear_allowable_ss41": (1000, UNSURE),
    "bending_base_ss41": (1200, UNSURE),
    "bending_slope_ss41": (0.5, UNSURE),
    "column_base_ss41": (1200, SURE),
    "column_slope_ss41": (0.05, SURE),
    "column_break_ss41": (110, SURE),
    "tension_allowable_sm50": (1900, _FROM_S39),
    "shear_allowable_sm50": (1100, _FROM_S39),
    "bending_base_sm50": (1800, _FROM_S39),
    "bending_slope_sm50": (1.1, _FROM_S39),
    "column_base_sm50": (1800, _FROM_S39),
    "column_slope_sm50": (0.11, _FROM_S39),
    "column_break_sm50": (90, _FROM_S39),
    "tension_allowable_sm50y": (2100, _FROM_1967),
    "shear_allowable_sm50y": (1200, _FROM_1967),
    "bending_base_sm50y": (1800, _AS_SM50),
    "bending_slope_sm50y": (1.1, _AS_SM50),
    "column_base_sm50y": (1800, _AS_SM50),
    "column_slope_sm50y": (0.11, _AS_SM50),
    "column_break_sm50y": (90, _AS_SM50),
    "column_euler": (7.2e6, SURE),
    "flange_slenderness_max": (30, UNSURE),
    "slenderness_main_compression": (120, UNSURE),
    "slenderness_main_tension": (200, UNSURE),
    "slenderness_secondary_compression": (150, UNSURE),
    "slenderness_secondary_tension": (240, UNSURE),
    "web_ratio_max": (160, UNSURE),
    "plate_ratio_max": (40, RULE_OF_THUMB),
    "outstand_ratio_max": (12, RULE_OF_THUMB),
    "reversal_factor": (1.3, _LATER_PRACTICE),
    "girder_deflection_divisor": (600, UNSURE),
    "truss_deflection_divisor": (800, UNSURE),
    # Wind and earthquake
    "wind_pressure": (0.3, UNSURE),
    "wind_pressure_loaded": (0.15, UNSURE),
    "leeward_factor": (0.5, Citation("assumption")),
    "vehicle_wind_height": (1.5, Citation("assumption")),
    "seismic_coefficient": (
        0.2,
        Citation("sure", T("地域と地盤により 0.10～0.35", "0.10 to 0.35 by region and ground")),
    ),
    "wind_increase": (1.25, UNSURE),
    "seismic_increase": (1.6, Citation("unsure", T("1.6～1.8 の小さい方", "the lower end of 1.6 to 1.8"))),
}


def code(inputs: InputSheet) -> Code:
    source = ValueSource(inputs, GRAVITATIONAL, VALUES)
    return Code(
        T("昭和31年 鋼道路橋設計示方書", "Specifications for Steel Highway Bridges, 1956 (S31)"),
        source.units,
        Materials(source),
        TrafficRules(source),
        SlabRules(source),
        ConcreteRules(source),
        SteelRules(source),
        LateralRules(source),
    )
