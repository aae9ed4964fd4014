"""By family, the inputs whose weakest accepted value leaves the default bridge OK, and why."""

from weakening.excuses import Gap, Harmless

_CANTILEVER_BARS = Gap(
    inputs="cantilever_bar_diameter cantilever_bar_spacing",
    checks="slab_cantilever_bars",
    listed="railing and collision loads",
    why="No wheel reaches so short a cantilever, so its bars carry only its own weight.",
)
_COMPRESSION_BARS = Harmless(
    inputs="compression_bar_ratio",
    checks="slab_.*",
    why="The slab passes as a singly reinforced section.",
)
_LANE_WIDTH = Harmless(
    inputs="main_load_width side_load_factor",
    checks=".*",
    why="The roadway is little wider than the band of full load, so hardly any load is added.",
)
_STRINGER_WEBS = Gap(
    inputs="(outer|inner)_stringer_web_thickness",
    checks=".*stringer_(shear|web)",
    listed="local buckling of the floor's webs and flanges",
    why="A web of 4 mm meets the ratio for stiffened webs, and nothing asks for the stiffeners.",
)
_FLOOR_DETAILS = Harmless(
    inputs="floor_detail_factor",
    checks="floor_beam_bending",
    why="The floor's own steel is a few per cent of its load.",
)
_FOOTWAY_FILL = Harmless(
    inputs="footway_thickness",
    checks=".*",
    why="The footway is 0.5 m wide, and takes the place of roadway that was more heavily loaded.",
)

TRUSS = [
    _CANTILEVER_BARS,
    _COMPRESSION_BARS,
    _LANE_WIDTH,
    _STRINGER_WEBS,
    _FLOOR_DETAILS,
    Gap(
        inputs="portal_(flange|web|angle)_holes portal_web_thickness",
        listed="the portal's shear and net section",
        why="The portal's strut bends, but only its gross section in compression is checked.",
    ),
    Gap(
        inputs="""
            vertical_corrosion (vertical|diagonal|strut|upper_lateral|lower_lateral)_web_thickness
            (diagonal|upper_lateral|lower_lateral)_flange_thickness
            (vertical|upper_lateral|lower_lateral)_angle_thickness
        """,
        listed="the least plate thickness",
        why="A member with little force, or none, keeps its OK with plates of 4 mm or less.",
    ),
    Harmless(
        inputs="(upper|strut)_(flange|web|angle)_holes",
        why="These members are never in tension, and filled holes carry compression.",
    ),
    Harmless(
        inputs="(diagonal|vertical|upper_lateral|lower_lateral)_(flange|web|angle)_holes",
        checks=".*_tension",
        why="Slenderness or compression sized the member, and its net section still carries its tension.",
    ),
    Harmless(
        inputs="""
            (lower|upper_lateral|lower_lateral|(outer|inner)_stringer)_flange_holes
            (upper_lateral|lower_lateral|(outer|inner)_stringer)_flange_width
        """,
        books="TRWV.*",
        why="These riveted sections have no cover plate.",
    ),
    Harmless(
        inputs="(diagonal|vertical)_(flange|web|angle)_holes",
        why="This web member is never in tension, or is riveted and has no cover plate for the holes to be in.",
    ),
    Harmless(
        inputs="""
            (diagonal|vertical|strut)_angle_leg (vertical|upper_lateral|lower_lateral)_web_height lower_flange_width
        """,
        checks=".*_(slenderness|tension)",
        why="The member's other plates keep its stress and its slenderness within their limits.",
    ),
    Harmless(
        inputs="column_euler",
        checks="portal_combined end_post_portal.* .*_compression .*_reversed",
        why="Only a lightly loaded member is long enough for the long-column formula.",
    ),
    Harmless(
        inputs="outstand_numerator",
        why="Every outstand in compression is stocky enough to need no reduction.",
    ),
    Harmless(
        inputs="reversal_factor",
        checks="(diagonal|vertical)_.*",
        why="The web members whose force reverses carry little of it.",
    ),
    Harmless(
        inputs="wind_base_loaded wind_deck_pressure wind_deck_pressure_loaded",
        checks="lower_._lateral.*",
        why="It is one part of the wind, and traffic or slenderness sized the members that it loads.",
    ),
]

GIRDER = [
    _CANTILEVER_BARS,
    _COMPRESSION_BARS,
    _LANE_WIDTH,
    _FOOTWAY_FILL,
    Gap(
        inputs="steel_unit_weight",
        listed="error in the assumed steel weight",
        why="The dead load takes the assumed steel weight, and the computed one only raises a warning.",
    ),
    Gap(
        inputs="cross_beam_flange_thickness cross_beam_angle_thickness",
        listed="local buckling of the cross beam",
        why="The cross beam's flange has no limit of width over thickness.",
    ),
    Gap(
        inputs="stiffener_thickness",
        checks="stiffener_rigidity",
        listed="the stiffeners' least sizes",
        why="A stiffener of 6 mm is rigid enough, and its own buckling is not checked.",
    ),
    Harmless(
        inputs="((edge|inner)_(girder|end)|cross_beam)_flange_(holes|width)",
        books="SGNR.*",
        why="These riveted sections have no cover plate.",
    ),
    Harmless(
        inputs="cross_beam_web_height",
        checks="inner_girder_bottom_flange",
        why="So shallow a cross beam shares no load, and the girders pass without its help.",
    ),
    Harmless(
        inputs="(edge|inner)_end_steel hole_diameter section_change shear_allowable panel_shear",
        books="SGNR3H(2|14)",
        checks="(edge|inner)_(girder|end|bearing)_.*",
        why="These riveted defaults are checked for it, and their stresses leave that much in reserve.",
    ),
    Harmless(
        inputs="(lateral|sway_chord)_connection lateral_share",
        checks="(lateral|sway_chord)_compression",
        why="The brace is a stock angle, which is strong enough for the whole load or for an eccentric joint.",
    ),
    Harmless(
        inputs="footway_load_floor",
        checks="slab_cantilever_bars",
        why="The crowd on a footway of 0.5 m is far less than the wheel for which the cantilever is reinforced.",
    ),
    Harmless(inputs="front_wheel", why="From S31 on the girders take the L load, and the slab a rear wheel."),
    Harmless(inputs="outstand_numerator", why="Every outstand in compression is stocky enough to need no reduction."),
]

CONCRETE = [
    _CANTILEVER_BARS,
    _COMPRESSION_BARS,
    _LANE_WIDTH,
    _FOOTWAY_FILL,
    Gap(
        inputs="bend_length bent_bar_share",
        listed="bending among the bent bars",
        why="Bending is checked at the end and at midspan, and not where the bars thin out between them.",
    ),
    Gap(
        inputs="stirrup_spacing",
        books="RCTGD4(T15|S14|S31|S39)",
        listed="the stirrups' least amount and greatest spacing",
        why="The concrete takes the shear in the middle of the span, so the stirrups there reach no check.",
    ),
    Harmless(inputs="cross_beam_count", books="RCTGD.*", why="The slab alone shares the load well enough."),
    Gap(
        inputs="cross_beam_depth cross_beam_flange cross_beam_thickness",
        books="RCTGD.*",
        listed="cross beams",
        why="A cross beam only stiffens the deck in the model, and its own stresses are not found.",
    ),
    Gap(
        inputs="deck_tendon_depth",
        listed="tension on the slab's other face",
        why="A tendon below the kern stretches the top of the slab's span under dead load.",
    ),
    Gap(
        inputs="slab_thickness",
        books="PCPOST.*",
        listed="the slab's least thickness",
        why="A prestressed slab under 100 mm thick passes its bending stresses.",
    ),
    Gap(
        inputs="tendon_height",
        checks=".*_(transfer|dead)_.*",
        listed="the tendons' cover and fit",
        why="The tendons' centroid may be lower than any real arrangement of them allows.",
    ),
    Gap(
        inputs="transfer_length",
        checks="girder_end_.*diagonal",
        listed="anchorages",
        why="Strands that are not yet anchored lower only the prestress against diagonal tension.",
    ),
    Harmless(
        inputs="end_tendon_height",
        books="JIS.*",
        why="The counts and the height at midspan leave it no room: any step puts strands outside, and is refused.",
    ),
    Harmless(
        inputs="debond_length",
        books="JISZ.*",
        checks="girder_debond_.*",
        why="Every strand is bonded to the end, so the length only moves a section that is checked.",
    ),
    Harmless(
        inputs="bottom_(taper|thickness|width) top_taper void_chamfer",
        checks=".*_(transfer|dead|service)_.* transverse_.*",
        why="Little concrete is lost, and the section that remains is checked.",
    ),
    Harmless(
        inputs="cast_strength",
        checks=".*_ultimate transverse_.* slab_.*",
        why="The cast concrete is lightly stressed, and is still of 20 N/mm².",
    ),
    Harmless(
        inputs="block_stress_factor tendon_plateau_factor",
        checks=".*_ultimate",
        why="Stresses in service sized the steel, which leaves the ultimate moment a reserve.",
    ),
    Harmless(
        inputs="steel_modulus",
        books="RC.*",
        why="Stresses take the modular ratio, and at the ultimate moment even such soft bars yield.",
    ),
    Harmless(
        inputs="bending_tension",
        checks=".*_(transfer_top|service_bottom)",
        why="No fibre of the default is in more than slight tension, at transfer or in service.",
    ),
    Harmless(
        inputs="curvature_friction prestress_shrinkage relaxation tendon_count joint_stiffness",
        checks=".*_service_bottom",
        why="The default has enough prestress to keep its bottom fibre within the allowable.",
    ),
    Harmless(
        inputs="(dead|service)_diagonal_tension patch_load_shear",
        checks=".*_diagonal",
        why="Thick webs or inclined tendons keep the diagonal tension far under its allowable.",
    ),
    Harmless(
        inputs="solid_service_compression",
        books="JISZ.*",
        checks="transverse_top",
        why="It limits only the slab's compression across the bridge, which is small.",
    ),
    Harmless(
        inputs="girder_spacing roadway_width footway_width",
        checks=".*_(service_bottom|bars|ultimate) transverse_.*",
        why="The girders must fit the deck, or a wider slab carries its own width, so each takes little more load.",
    ),
    Harmless(
        inputs="curb_height haunch_height pavement_thickness pavement_unit_weight",
        checks=".*_(service_bottom|bars|ultimate)",
        why="The added weight is within the reserve of a short bridge, whose load is mostly traffic.",
    ),
    Harmless(
        inputs="footway_load_main front_wheel uniform_load",
        checks=".*_(service_bottom|bars|ultimate|shear)",
        why="The rear wheels are nearly all of the live load on so short a span.",
    ),
    Harmless(
        inputs="main_load_width side_load_factor patch_length rc_impact_numerator",
        books="(RC|JIS).*H14",
        why="They belong to the L load, and on so short a span the T load governs or the patch covers it already.",
    ),
    Harmless(
        inputs="heavy_vehicles",
        checks="slab_span_tension",
        why="The slab's prestress covers the heavier wheel.",
    ),
    Harmless(
        inputs="footway_load_floor",
        books="(PCPOST|RCTGD).*",
        checks="slab_cantilever_.*",
        why="The crowd on a footway of 0.5 m is far less than what the cantilever can carry.",
    ),
    Harmless(
        inputs="footway_load_floor",
        books="(RCBAN|JIS).*",
        why="A slab bridge has no deck slab, and takes the crowd for main girders.",
    ),
]

SUSPENSION = [
    _COMPRESSION_BARS,
    _FLOOR_DETAILS,
    Gap(
        inputs="lateral_web_thickness",
        checks="lateral.*",
        listed="the least plate thickness",
        why="A shallow web of 4 mm meets the limit of width over thickness.",
    ),
    Harmless(
        inputs="main_load_width side_load_factor",
        why="The roadway is narrower than the band of full load already.",
    ),
    Harmless(inputs="front_wheel", why="The panels are too short for both axles to load one stringer at its worst."),
    Harmless(
        inputs="(diagonal|lateral)_(flange|web)_holes hole_diameter",
        why="The force reverses, and the net section in tension is stronger than the member as a column.",
    ),
    Harmless(
        inputs="cable_modulus",
        checks=r"chord_\d",
        why="Wind is most of the chords' force, and a softer cable adds little to the rest.",
    ),
    Harmless(
        inputs="slab_cover",
        checks="slab_span_bars",
        why="The slab is thick, and its bars pass at the lesser effective depth.",
    ),
    Harmless(inputs="column_euler", why="No member is long enough for the long-column formula."),
    Harmless(inputs="(outstand|held_plate)_numerator", why="Every plate is stocky enough to need no reduction."),
]

ARCH = [
    _CANTILEVER_BARS,
    _COMPRESSION_BARS,
    _LANE_WIDTH,
    _STRINGER_WEBS,
    _FLOOR_DETAILS,
    _FOOTWAY_FILL,
    Gap(
        inputs="rib(_end)?_(flange|web)_holes",
        listed="the rib's shear and net section",
        why="The rib is checked on its gross section, even where bending stretches one side.",
    ),
    Gap(
        inputs="hanger_web_thickness",
        checks="hanger",
        listed="the least plate thickness",
        why="A member in tension has no limit of width over thickness.",
    ),
    Harmless(
        inputs="hanger_web_holes hole_diameter",
        checks="hanger",
        why="Slenderness sized the hanger, and its net section still carries its tension.",
    ),
    Harmless(
        inputs="post_(flange|web)_holes hole_diameter",
        books="ARC(2D|DG|DS|FX).*",
        why="A post is never in tension, and filled holes carry compression.",
    ),
    Harmless(
        inputs="girder_steel",
        books="ARCDS.*",
        checks=r"girder_\d",
        why="The girder shares the bending with a rib, and its stress is within the allowable of mild steel.",
    ),
    Harmless(inputs="curb_height", checks=r"rib_\d", why="A uniform weight adds thrust, but hardly any moment."),
    Harmless(
        inputs="patch_load_shear",
        checks="girder_shear",
        why="The arch carries most of the shear, and the girder's web is deep.",
    ),
    Harmless(
        inputs="sun_difference temperature_range thermal_expansion",
        checks=r"(rib|girder)_\d",
        why="A slender arch takes little force from temperature, and the allowable stress is raised for it.",
    ),
    Harmless(
        inputs="sun_difference thermal_expansion",
        books="ARCLS.*",
        why="The case without temperature, whose allowable stress is not raised, still governs every section.",
    ),
    Harmless(inputs="column_euler", why="No member is long enough for the long-column formula."),
    Harmless(inputs="(outstand|held_plate)_numerator", why="Every plate is stocky enough to need no reduction."),
]

SUBSTRUCTURE = [
    Gap(
        inputs="cap_height cap_length",
        listed="the cap and seat",
        why="The cap is only a weight, so one of no depth or of 40 m passes.",
    ),
    Gap(
        inputs="parapet_height parapet_thickness seat_width",
        listed="the parapet, seat and wing walls",
        why="The parapet and the seat count only for their weight and the earth behind them.",
    ),
    Gap(
        inputs="counterfort_thickness",
        listed="the counterforts' ties and shear",
        why="Only a counterfort's sloping bars are checked, and not its concrete.",
    ),
    Gap(
        inputs="water_level",
        books="SUBSTP.*",
        listed="current and hydrodynamic pressure",
        why="Water only buoys a pier, however deep it is.",
    ),
    Harmless(
        inputs="front_batter back_batter toe_length",
        checks=".*_(sliding|eccentricity|ground)",
        why="The rest of the base keeps the abutment stable under this edition's earthquake.",
    ),
    Harmless(
        inputs="width",
        books="SUBSTAC.*",
        checks=".*_ground",
        why="The earth's push shrinks with the width, and the reactions are small beside the weight of the backfill.",
    ),
    Harmless(inputs="bar_cover", checks=".*_bars", why="The members are thick, so they lose little of their depth."),
    Harmless(
        inputs="concrete_strength concrete_allowable_max concrete_safety_factor plain_compression_divisor",
        books="SUBSTA[GC].*",
        checks=".*_concrete",
        why="Stability and shear sized the concrete, so its compression is small.",
    ),
    Harmless(
        inputs="wall_shear_allowable",
        books="SUBSTAG.*",
        checks=".*_shear",
        why="A gravity wall is so thick that its shear stress is small.",
    ),
    Harmless(
        inputs="eccentricity_divisor_normal sliding_factor_normal surcharge",
        checks=".*loaded_.*(eccentricity|sliding)",
        why="They act only without an earthquake, and the earthquake sized the base.",
    ),
    Harmless(
        inputs="soil_unit_weight soil_cover plain_unit_weight",
        checks=".*_(ground|sliding)",
        why="The weight steadies the base as much as it loads it, and the ground can bear it.",
    ),
    Harmless(
        inputs="water_unit_weight",
        checks=".*_wet_sliding",
        why="The default water is shallow, so the buoyancy is small.",
    ),
]

STUDIES = [
    Gap(
        inputs="span box_height (top|bottom)_(width|thickness) web_thickness uniform_load",
        listed="the girder's bending and torsion",
        why="The book checks the diaphragms and the distortion, and not the girder that they stiffen.",
    ),
    Harmless(
        inputs="allowable_shear",
        checks="diaphragm",
        why="A solid plate in a straight girder is hardly stressed.",
    ),
    Harmless(
        inputs="steel_modulus",
        why="A plate's stiffness comes from the shear modulus, so a softer box needs less of it.",
    ),
]

UNTURNED = {
    "truss": TRUSS,
    "girder": GIRDER,
    "concrete": CONCRETE,
    "suspension": SUSPENSION,
    "arch": ARCH,
    "substructure": SUBSTRUCTURE,
    "studies": STUDIES,
}
