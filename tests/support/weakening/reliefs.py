"""By family, the checks that corrosion or added weight improves, and why. No other check may improve."""

from weakening.excuses import Gap, Harmless, Quirk

_EDGE_WEIGHTS = "railing_weight curb_height footway_thickness"
_DECK_WEIGHTS = f"{_EDGE_WEIGHTS} pavement_thickness pavement_unit_weight"
_CONCRETE_WEIGHTS = f"{_DECK_WEIGHTS} haunch_height concrete_unit_weight"
_ASSUMED_STEEL = "error in the assumed steel weight"

_HAUNCH = Harmless(
    inputs="haunch_height",
    checks="slab_cantilever_.*",
    why="A haunch deepens the root of the cantilever.",
)
_PAVEMENT = Harmless(
    inputs="pavement_thickness",
    checks="slab_(cantilever|span|support)_.*",
    why="Pavement spreads a wheel over more of the slab.",
)
_SLENDERNESS = Quirk(
    inputs=".*_corrosion",
    checks=".*_slenderness",
    why="A radius of gyration can fall and then rise again as the plates thin, though never past its first value.",
)
_REVERSAL = r"(diagonal|vertical)_\d_.* lower_\d_lateral_reversed"

TRUSS = [
    _HAUNCH,
    _PAVEMENT,
    _SLENDERNESS,
    Gap(
        inputs="assumed_(floor|truss)_steel",
        checks=_REVERSAL,
        listed=_ASSUMED_STEEL,
        why="Steel that is assumed but is not there keeps a member's force from reversing.",
    ),
    Harmless(
        inputs=_CONCRETE_WEIGHTS,
        checks=_REVERSAL,
        why="Dead load opposes the live load or the wind that would reverse a member's force.",
    ),
    Harmless(
        inputs="(diagonal|vertical)_corrosion",
        checks="truss_deflection",
        why="The live load and a load at midspan strain this member in opposite senses, so its yielding lifts midspan.",
    ),
    Harmless(
        inputs="portal_corrosion",
        checks="end_post_portal.*",
        why="A softer strut draws less of the portal's shear into the end posts as axial force.",
    ),
    Quirk(
        inputs=".*_corrosion",
        books="TRWV.*",
        checks=".*_(bending|plates|compression|combined) upper_._lateral.*",
        why="A cover plate that has nearly rusted away fails by its thinness, and one that has gone does not.",
    ),
]

_STRESSES = "(top|bottom)_.*|shear|combined|panel|casting|slab.*"
_ALL_BUT_THE_SLAB = "(edge|inner)_.* cross_beam_(bending|shear)"
_UPLIFT = ".*_uplift_(left|right)"
_OTHER_PARTS = f"{_UPLIFT} cross_beam_(bending|shear) (edge|inner)_((bearing|pier)_stiffener|studs.*|deflection.*)"


def _shedding(part):
    """The steel of the corroded part itself may not gain."""
    others = f"(edge|inner)_(girder|end|bearing|change|support)_({_STRESSES}) {_OTHER_PARTS}"
    return Harmless(
        inputs=f"{part}_corrosion",
        checks=" ".join(f"(?!{part}_(?!slab)){pattern}" for pattern in others.split()),
        why="A softer part changes the girders' shares through the cross beam, and restrains a composite slab less.",
    )


GIRDER = [
    _HAUNCH,
    _PAVEMENT,
    Quirk(
        inputs=".*_corrosion",
        books="SGNR.*",
        checks=".*_(outstand|casting|top_flange) cross_beam_bending",
        why="A cover plate that has nearly rusted away fails by its thinness, and one that has gone does not.",
    ),
    Quirk(
        inputs="edge_(girder|support)_corrosion",
        books="CGD.*",
        checks="inner_.* (sway_chord|sway_diagonal|lateral)_compression",
        why="The inner girders and the bracing take the edge girder's influence lines along the bridge.",
    ),
    Quirk(
        inputs="(edge|inner)_(girder|end)_corrosion",
        books="SGCP.*",
        checks=".*_top_(flange|long_term|temperature|yield)",
        why="Once the neutral axis is in the slab, a flange that fails under dead load has a blank factor, and not 0.",
    ),
    *map(_shedding, ["edge_girder", "inner_girder", "edge_end", "inner_end", "cross_beam"]),
    Harmless(
        inputs="(edge|inner)_(girder|support)_corrosion",
        books="CGD.*",
        checks=f"(edge|inner)_(girder|change|support)_({_STRESSES}) {_OTHER_PARTS}",
        why="A softer length of a continuous girder sheds moment to the rest of it, and to the other girders.",
    ),
    Gap(
        inputs="assumed_steel",
        checks=_UPLIFT,
        listed=_ASSUMED_STEEL,
        why="Steel that is assumed but is not there holds the end of a continuous girder down.",
    ),
    Harmless(inputs="concrete_unit_weight haunch_height", checks=_UPLIFT, why="Weight holds the girder's end down."),
    Harmless(
        inputs="assumed_steel",
        books="CGD.*",
        checks=".*_change_(top|bottom)_flange",
        why="Dead load sags at the change of section, against the hogging that is checked there.",
    ),
    Harmless(
        inputs=f"{_EDGE_WEIGHTS} concrete_unit_weight",
        checks="inner_.*",
        why="A curb or any other weight on the overhang lifts the inner girders.",
    ),
    Harmless(
        inputs=f"{_DECK_WEIGHTS} concrete_unit_weight",
        checks="cross_beam_(bending|shear)",
        why="Weight at the edges hogs the cross beam and weight between them sags it, so each opposes the other.",
    ),
    Harmless(
        inputs="haunch_height",
        books="SGCP.*",
        checks=_ALL_BUT_THE_SLAB,
        why="A haunch deepens the composite section.",
    ),
    Harmless(
        inputs=_DECK_WEIGHTS,
        books="SGCP.*",
        checks=".*_top_(flange|yield)",
        why="Where the neutral axis lies in the slab, later load stretches the compressed top flange.",
    ),
    Quirk(
        inputs=f"{_CONCRETE_WEIGHTS} assumed_steel",
        books="CGD.*",
        checks=".*_(shear|combined|panel)",
        why="A live-load factor is that of the governing point, and weight can move that to one with less live load.",
    ),
]

CONCRETE = [
    _PAVEMENT,
    Harmless(
        inputs="haunch_height",
        checks="slab_(cantilever|support)_.*",
        why="A haunch deepens the slab over the girders.",
    ),
    Harmless(
        inputs="haunch_height",
        books="PCPOST.*",
        checks=".*_(transfer|dead|service)_.* .*_tendon_service transverse_.*",
        why="The haunch is part of the girder's section.",
    ),
    Harmless(
        inputs=f"{_DECK_WEIGHTS} concrete_unit_weight",
        checks=".*_(transfer|dead)_(top|bottom) .*_diagonal",
        why="Weight opposes the prestress, which alone would hog the girder and shear it upwards.",
    ),
    Harmless(
        inputs="curb_height footway_thickness pavement_thickness pavement_unit_weight concrete_unit_weight",
        checks="transverse_.*",
        why="Weight at the edges hogs the deck across and weight between them sags it, so each opposes the other.",
    ),
    Harmless(
        inputs=_EDGE_WEIGHTS,
        books="(RCTGD|PCPOST).*",
        checks="inner_.*",
        why="A weight on the overhang lifts the inner girders.",
    ),
    Harmless(
        inputs="haunch_height",
        books="RCTGD.*",
        checks="edge_.*",
        why="Haunches stiffen the beams in bending and torsion, which changes the edge beam's share.",
    ),
    Quirk(
        inputs="bar_loss",
        checks=".*_(end|bend)_shear",
        why="The shear stress is over the lever arm, which grows as steel is lost.",
    ),
]

_STIFFENING_TRUSS = r"chord_\d diagonal_\d lateral deflection"

SUSPENSION = [
    _HAUNCH,
    _PAVEMENT,
    Gap(
        inputs="assumed_(floor|truss)_steel",
        checks=_STIFFENING_TRUSS,
        listed=_ASSUMED_STEEL,
        why="Steel that is assumed but is not there stiffens the cable.",
    ),
    Gap(
        inputs=_CONCRETE_WEIGHTS,
        checks=_STIFFENING_TRUSS,
        listed="dead load added after completion and the cables' creep",
        why="Weight stiffens the cable. But if it came after completion it also bends the truss, which is left out.",
    ),
    Harmless(inputs="steel_unit_weight", checks=_STIFFENING_TRUSS, why="A heavier cable is a stiffer one."),
    Harmless(
        inputs="(chord|diagonal|lateral)_corrosion",
        checks=f"{_STIFFENING_TRUSS} cable",
        why="A softer truss leaves more of the traffic and the wind to the cables, and restrains them less when cold.",
    ),
]

ARCH = [
    _HAUNCH,
    _PAVEMENT,
    _SLENDERNESS,
    Harmless(
        inputs="rib_corrosion",
        checks=r"rib_[012] girder_\d side_girder_pier",
        why="A softer rib draws less thrust and moment into its end section, the girder's tie action and the piers.",
    ),
    Quirk(
        inputs="rib_corrosion",
        books="ARCTD.*",
        checks="rib_8",
        why="The axial force that goes with a moment jumps when a sampled ordinate of the moment's line changes sign.",
    ),
    Harmless(
        inputs="(girder|side_girder|tie)_corrosion",
        checks=r"rib_(\d|change|buckling) girder_shear",
        why="A softer tie or girder lowers the thrust, and draws less of the bending.",
    ),
]

SUBSTRUCTURE = [
    Harmless(
        inputs="dead_reaction (concrete|plain|soil)_unit_weight soil_cover",
        checks=".*_(sliding|eccentricity|ground)",
        why="Weight resists sliding and overturning, and so evens out the pressure on the ground.",
    ),
    Harmless(
        inputs="dead_reaction (concrete|plain|soil)_unit_weight soil_cover",
        checks=".*(toe|heel)_.* counterfort_.*",
        why="A footing bends under the difference between the ground's pressure and the weight on it.",
    ),
    Harmless(
        inputs="dead_reaction (concrete|plain)_unit_weight",
        checks=".*stem_.*_(bars|tension|concrete)",
        why="Axial compression closes the cracks of a stem in bending.",
    ),
]

RELIEFS = {
    "truss": TRUSS,
    "girder": GIRDER,
    "concrete": CONCRETE,
    "suspension": SUSPENSION,
    "arch": ARCH,
    "substructure": SUBSTRUCTURE,
}
