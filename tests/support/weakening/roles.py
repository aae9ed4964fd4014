"""What each input is to the structure, and which end of its range is the weak one.

A pattern matches a whole key, without a list item's number. No pattern is a catch-all, so a new input has no role
until it is given one here.
"""

import re
from dataclasses import dataclass
from functools import cache


@dataclass(frozen=True)
class Role:
    kind: str
    weak_end: str | None = None
    """`low`, `high`, `either` or `heaviest`. A choice's low end is its first option. Without one it is not tried."""


SIZE = Role("size", "low")
GAP = Role("size", "high")
"""A span, a spacing, a hole or a void: more of it is weaker."""
POSITION = Role("size", "either")
"""A tendon's place, which can be wrong both ways."""
STRENGTH = Role("strength", "low")
SAFETY_FACTOR = Role("strength", "high")
LOAD = Role("load", "high")
LOAD_CLASS = Role("load", "heaviest")
WEIGHT = Role("weight", "high")
CORROSION = Role("corrosion", "high")
GEOMETRY = Role("geometry")
"""It moves loads and resistances both, so neither end is the weak one."""
CHOICE = Role("choice")
CODE_RULE = Role("code rule")
"""A constant in the shape of a code's formula, or a limit of proportion."""
NEITHER = Role("neither")
"""It is only printed, or reaches only a weight or a frequency that is reported."""

_STEEL_PARTS = (
    "(outer_stringer|inner_stringer|floor_beam|upper|lower|diagonal|vertical|upper_lateral|lower_lateral|strut|portal"
    "|(edge|inner)_(girder|end|support)|cross_beam|sway_chord|sway_diagonal|lateral|chord"
    "|rib|rib_end|hanger|post|tie|girder|side_girder)"
)
_DECK_BARS = "(cantilever|span|support|distribution)_bar"

_OF_THE_BRIDGE = {
    SIZE: f"""
        {_STEEL_PARTS}_((flange|top|bottom)_(width|thickness)|web_(height|thickness)|angle_(leg|thickness))
        (sway_chord|sway_diagonal|lateral)_(area|radius|thickness)
        (bearing_|pier_)?stiffener_(width|thickness) horizontal_stiffeners rib_stiffeners stud_(diameter|height|count)
        slab_thickness {_DECK_BARS}_diameter compression_bar_ratio stringer_count
        truss_height sag cable_area hanger_area lateral_planes
        girder_depth slab_depth (top|bottom)_(width|thickness|taper) web_thickness floor_thickness void_chamfer
        cross_beam_(count|thickness|flange|depth) (end_)?tendon_count tendon_area transverse_tendon_(area|count)
        deck_tendon_area main_bar_(diameter|count) stirrup_(diameter|legs)
        width footing_(thickness|along|across) (toe|heel)_length seat_width parapet_thickness (front|back)_batter
        counterfort_(count|thickness) (stem|toe|heel|counterfort)_bars stem_(thickness|width) cap_height
        box_(width|height) diaphragm_thickness brace_area frame_(top|bottom|web)_inertia frame_modulus
    """,
    GAP: f"""
        spans? side_span {_STEEL_PARTS}_(flange|web|angle)_holes hole_diameter slab_cover {_DECK_BARS}_spacing
        (stringer|girder|bracing|stiffener)_spacing section_change stud_pitch(_middle)? unbraced_panels
        (sway_chord|sway_diagonal|lateral)_leg (transverse|deck)_tendon_spacing
        duct_diameter void_width debond_length transfer_length
        main_bar_(spacing|height) (end_)?stirrup_spacing bent_bar_share bend_length
        bar_cover (stem|parapet)_height cap_length
    """,
    STRENGTH: f"""
        {_STEEL_PARTS}_steel bearing_stiffener_steel (sway_chord|sway_diagonal|lateral)_connection
        (concrete|transfer|cast|tendon|wire|hanger)_strength (tendon|bar)_yield cable_modulus joint_stiffness
        jacking_stress effective_prestress (transverse|deck)_tendon_stress
        base_friction ground_allowable friction_angle allowable_(stress|shear) (steel|shear)_modulus
    """,
    LOAD: """
        roadway_width footway_width heavy_vehicles continuity_factor lateral_share settlement anchor_slip cable_diameter
        live_reaction inertia_share horizontal_(along|across) water_level deck_height (reaction|live)_offset
        (point|uniform)_load
    """,
    WEIGHT: """
        railing_weight pavement_thickness footway_thickness curb_height haunch_height formwork_load
        assumed_(floor_|truss_)?steel floor_detail_factor dead_reaction soil_(unit_weight|cover)
    """,
    CORROSION: f"{_STEEL_PARTS}_corrosion (cable|bar)_loss",
    GEOMETRY: """
        rise truss_offset curb_width panel_count shortest_hanger backstay_(length|drop) crown_clearance bearing_offset
        radius load_position
    """,
    CHOICE: f"""
        {_STEEL_PARTS}_shape width_rule inner_distribution distribution_method prestress_kind rib_axis
        count_amplification adjusted_share diaphragm_type (stress|stiffness)_limit
    """,
    NEITHER: "bridge_name client firm prepared_(by|on) measured_frequency (truss_)?detail_factor following_mass_share",
    LOAD_CLASS: "bridge_class",
    POSITION: "(end_)?tendon_height (transverse|deck)_tendon_depth",
}

_OF_THE_CODE = {
    WEIGHT: "(concrete|pavement|steel|plain)_unit_weight",
    LOAD: """
        roller_weight (rear|front)_wheel (crowd|footway)_(max|numerator) class2_factor class_a_slab_factor
        line_load uniform_load(_base|_min)? footway_load_(floor|main) patch_(load_moment|load_shear|length)
        side_load_factor main_load_width (pc_|rc_)?impact_numerator impact_max heavy_slab_factor reversal_factor
        wind_(load|min)_(un)?loaded_chord wind_(base|(chord_|truss_|deck_)?pressure)(_loaded)? vehicle_wind_height
        girder_wind_(base|pressure|min|pressure_min) cable_wind_pressure leeward_factor
        (seismic|vertical)_coefficient temperature_(range|difference) sun_difference thermal_expansion
        shrinkage_strain (prestress_)?creep_factor prestress_shrinkage relaxation (curvature|wobble)_friction
        yield_(dead|live)_factor ultimate_(total|dead|live)_factor uplift_factor surcharge water_unit_weight
    """,
    STRENGTH: """
        steel_modulus concrete_allowable_max composite_concrete_max (girder_|dead_|wall_)?bar_allowable
        (tension|shear)_allowable (bending|column)_(base|intercept) column_euler (outstand|held_plate)_numerator
        yield_stress yield_concrete_factor combined_limit stud_factor(_short)?
        panel_(shear_(major|minor|stiffened_long|stiffened_short)|bending(_stiffened)?)
        (solid_)?(service|transfer)_compression bending_tension (dead|service)_diagonal_tension
        (jacking|transfer|service)_(strength|yield)_factor block_stress_factor tendon_plateau_factor
        (slab|mean|beam|wall)_shear_allowable
    """,
    SAFETY_FACTOR: """
        (concrete|cable|hanger)_safety_factor composite_concrete_divisor transfer_strength_divisor
        plain_(compression|tension)_divisor (sliding_factor|eccentricity_divisor)_(normal|seismic)
    """,
    CODE_RULE: """
        wheel_(gauge|clearance) truck_(width|length) (roller_)?wheelbase roller_rear_share crowd_offset
        (pc_|rc_)?impact_offset web_impact_factor contact_(length|width) uniform_load_(slope|span|span_max)
        axle_span_max
        width_reduction_(divisor|min) relief_spacing floor_factor_(divisor|base|max|span) girder_wind_relief
        cantilever_(width_(factor|max)|arm_max|moment_(slope|base)|thickness_((slope|base)(_short)?|break))
        slab_(span_(max|break)|dead_divisor(_two_spans|_simple)?|width_(factor|max|offset)|continuity_factor)
        slab_((one|two)_wheel_factor|wheel_gap|increase_(span|divisor)|thickness_(slope(_simple)?|base))
        (slab|distribution|tip)_moment_(slope|base) heavy_slab_vehicles traffic_(medium|heavy|heaviest)
        thickness_factor_(light|medium|heavy|heaviest) min_slab_thickness distribution_bar_ratio
        (modular|composite|poisson)_ratio (concrete|tendon)_modulus shear_modulus_divisor
        (web|outstand|plate)_ratio_max web_ratio_stiffened web_stiffened_factor flange_slenderness_max
        slenderness_(main|secondary)_(compression|tension) (outstand|held_plate)_plateau
        bending_(factor|slope|plateau|area_ratio) column_(factor|slope|break|plateau|offset) single_angle_(base|divisor)
        (girder|truss|arch|suspension)_deflection_divisor girder_deflection_(square_divisor|divisor_short)
        girder_deflection_(long|short)_span
        (wind|wind_alone|wind_temperature|seismic|ground_seismic|concrete_seismic|erection|long_term)_increase
        temperature_increase(_compression|_tension|_concrete)?
        panel_aspect_stiffened stiffener_(rigidity_(factor|divisor)|aspect_max) bearing_(web_factor|area_max)
        effective_width_(base|slope|long|long_factor|short) shrinkage_creep_factor
        stud_(slenderness|pitch_(factor|max)|length_divisor)
        post_tension_(elastic_share|effectiveness) pretension_effectiveness tendon_(knee_factor|plateau_strain)
        crushing_strain block_depth_factor shear_lever_(divisor|ratio) flange_reach_divisor
        (wall|soil_seismic)_friction_share modified_(base|slope)_(wall|soil) continuous_slab_divisor
        footing_spread_(toe|heel) round_face_inset
    """,
}


def subject(cell):
    """The key without its item's number, or a code value's without its grade, class or strength of concrete."""
    if cell.field.citation:
        return re.sub(r"_(s[sm]\d+y?|class\d|\d\d|[ab])$", "", cell.key)
    return re.sub(r"_\d+$", "", cell.key)


def role_of(cell):
    """None for an input that has not been classified."""
    return _role(subject(cell), is_code_value=cell.field.citation is not None)


@cache
def _role(key, is_code_value):
    table = _OF_THE_CODE if is_code_value else _OF_THE_BRIDGE
    roles = [role for role, patterns in table.items() if matches(patterns, key)]
    assert len(roles) <= 1, f"{key} has two roles"
    return roles[0] if roles else None


def matches(patterns, text):
    """Whether one of the patterns, which white space separates, matches the whole text."""
    return re.fullmatch("|".join(patterns.split()), text) is not None
