"""A slab on stringers and floor beams, between two main trusses, arches or cables."""

from xlgen_layouts.chapters.floor_system.chapters import (
    FloorConditions,
    FloorLoads,
    carried_load,
    floor_chapters,
    floor_conditions,
)
from xlgen_layouts.chapters.floor_system.inputs import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.floor_system.weight import compare_weights, floor_weight, weigh

__all__ = [
    "FloorConditions", "FloorLoads", "Roadway", "carried_load", "compare_weights", "floor_chapters", "floor_conditions",
    "floor_weight", "offset_input", "steel_notes", "weigh", "weight_inputs",
]  # fmt: skip
