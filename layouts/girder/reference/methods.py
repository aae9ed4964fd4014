"""The results that the steel girders' solver finds by another method than their books."""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import DECK_SLAB, continuous_beam, grid, section_properties

METHODS = (
    *DECK_SLAB,
    section_properties("*_girder_inertia", "*_end_inertia", "*_support_inertia", "cross_beam_inertia"),
    grid(),
    OtherMethod(
        book="closed forms for a simple beam",
        solver="beam elements",
        keys=("*_equivalent_inertia", "edge_deflection_demand", "inner_deflection_demand"),
    ),
    OtherMethod(
        book="transformed section, with forces that restrain the slab",
        solver="strain compatibility of slab and steel",
        keys=(
            "*_composite_inertia",
            "*_top_flange_demand",
            "*_bottom_flange_demand",
            "*_slab_demand",
            "*_long_term_demand",
            "*_temperature_demand",
            "*_yield_demand",
        ),
        types=("SGCP",),
    ),
    continuous_beam("CGD"),
    OtherMethod(book="a half sine wave in each span", solver="finite elements", keys=("frequency",), types=("CGD",)),
)
