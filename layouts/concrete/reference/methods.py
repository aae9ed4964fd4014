"""The results that the concrete bridges' solver finds by another method than their books.

The losses of prestress, the stresses of a prestressed section and the shear capacity are the same formulas twice.
"""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import (
    DECK_SLAB,
    beam_deflections,
    cracked_section,
    orthotropic_plate,
    required_bars,
    section_properties,
)

METHODS = (
    *DECK_SLAB,
    section_properties(
        "girder_area",
        "girder_axis",
        "girder_inertia",
        "girder_first_moment",
        "*_full_axis",
        "*_full_inertia",
        "cross_beam_inertia",
    ),
    orthotropic_plate("distribution"),
    beam_deflections("*_live_deflection", "*_dead_deflection", "*_prestress_deflection"),
    cracked_section("*_neutral_axes", "*_concrete_demand", "*_bars_demand", types=("RCBAN", "RCTGD")),
    required_bars("*_end_required_bars", "*_mid_required_bars", "transverse_required_bars"),
    OtherMethod(
        book="closed form for the anchorage set", solver="search on the tendon's slip", keys=("anchored_stresses",)
    ),
    OtherMethod(
        book="a root for each branch of the steel's curve",
        solver="search for the balance of forces",
        keys=("*_ultimate_axes",),
    ),
)
