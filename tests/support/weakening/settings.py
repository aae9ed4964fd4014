"""What a default bridge needs before some inputs act on it at all."""

from weakening.roles import matches

_FOOTWAY_WIDTH = 0.5
_SETTINGS = {
    "class2_factor": {"bridge_class": 2},
    "class_a_slab_factor": {"bridge_class": "A"},
    "heavy_slab_factor": {"heavy_vehicles": 1000},
    "pavement_unit_weight": {"pavement_thickness": 50},
    "sliding_factor_normal": {"horizontal_along": 100},
    "hole_diameter": {"hanger_flange_holes": 4, "chord_flange_holes": 2},
    "brace_area allowable_stress": {"diaphragm_type": "X"},
    "frame_.*": {"diaphragm_type": "FRAME"},
}


def setting_for(doc, name):
    if matches("footway_(thickness|crowd|load_floor|load_main)", name):
        # The footways come out of the roadway, so that the girders still fit under the deck.
        roadway = doc.inputs.keyed["roadway_width"].default - 2 * _FOOTWAY_WIDTH
        return {"footway_width": _FOOTWAY_WIDTH, "roadway_width": roadway}
    setting = next((setting for names, setting in _SETTINGS.items() if matches(names, name)), {})
    return {key: value for key, value in setting.items() if key in doc.inputs.keyed}
