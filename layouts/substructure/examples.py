"""The default substructures. They are assumed, and pass under every edition."""

from xlgen.calc import Default
from xlgen.names import BookName
from xlgen_layouts.codes import edition_named

_COMMON = {"base_friction": 0.6, "bar_cover": 100, "horizontal_along": 0}
_ABUTMENT = {"width": 8.5, "friction_angle": 35, "inertia_share": 2, "parapet_thickness": 0.5, "bearing_offset": 0.4}
_PIER = {"inertia_share": 1, "horizontal_across": 0, "deck_height": 1.5, "reaction_offset": 0.1, "live_offset": 0.5}
_PIER |= {"cap_length": 8, "cap_height": 1.2, "stem_height": 7, "soil_cover": 1, "water_level": 4}
_SHAPES = {
    "SUBSTAG": {  # at the sliding end
        "footing_thickness": 0.8,
        "stem_height": 1.7,
        "parapet_height": 0.9,
        "toe_length": 0.4,
        "seat_width": 0.8,
        "front_batter": 0.5,
        "back_batter": 1.1,
        "water_level": 0.3,
        "inertia_share": 0.75,
    },
    "SUBSTAT": {
        "footing_thickness": 1.3,
        "stem_height": 4.3,
        "parapet_height": 1.7,
        "toe_length": 1.3,
        "seat_width": 0.8,
        "heel_length": 5.2,
        "water_level": 0.8,
        "stem_bars": 34,
        "toe_bars": 12,
        "heel_bars": 51,
    },
    "SUBSTAC": {
        "footing_thickness": 1.6,
        "stem_height": 8.5,
        "parapet_height": 2,
        "toe_length": 1.5,
        "seat_width": 0.7,
        "heel_length": 9,
        "water_level": 1,
        "stem_bars": 10,
        "toe_bars": 28,
        "heel_bars": 20,
        "counterfort_count": 4,
        "counterfort_thickness": 0.6,
        "counterfort_bars": 80,
    },
    "SUBSTPR": {"footing_along": 6.2, "footing_across": 7.2, "stem_thickness": 1.5, "stem_width": 4.5},
    "SUBSTPC": {"footing_along": 6.5, "footing_across": 7, "stem_thickness": 2.8},
    "SUBSTPO": {"footing_along": 6.2, "footing_across": 7.5, "stem_thickness": 1.5, "stem_width": 5.5},
}
_PIER_BARS = {"footing_thickness": 1.8, "stem_bars": 41, "toe_bars": 29, "heel_bars": 10}
_ABUTMENT_LOADS = {
    "SUBSTAG": {"dead_reaction": 60, "live_reaction": 40, "ground_allowable": 30},
    "SUBSTAT": {"dead_reaction": 110, "live_reaction": 55, "ground_allowable": 30},
    "SUBSTAC": {"dead_reaction": 150, "live_reaction": 65, "ground_allowable": 60},
}
_PIER_LOADS = {"dead_reaction": 300, "live_reaction": 100, "ground_allowable": 30}
"""These and an abutment's are in tf and m. A pier carries two spans."""


def example(name: BookName, is_pier: bool) -> dict[str, Default]:
    assert name.edition is not None
    tf = edition_named(name.edition).units.tf
    type_code = name.type.code
    family = _PIER | _PIER_BARS if is_pier else _ABUTMENT
    loads = _PIER_LOADS if is_pier else _ABUTMENT_LOADS[type_code]
    materials = {"concrete_strength": 210 / tf, "soil_unit_weight": 2 * tf}
    return {**_COMMON, **family, **_SHAPES[type_code], **materials, **{key: load * tf for key, load in loads.items()}}
