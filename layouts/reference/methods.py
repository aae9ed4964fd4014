"""The results of the shared chapters that the solver finds by another method than the book.

A claim names the first reported result that the two methods yield, and nothing that the same arithmetic then makes of
it on both sides. Code rules, sums of loads and elementary statics are never claimed, nor is anything in doubt.
"""

from xlgen.methods import OtherMethod


def section_properties(*keys: str) -> OtherMethod:
    return OtherMethod(book="formulas for the parts", solver="integration round the outline", keys=keys)


def cracked_section(*keys: str, types: tuple[str, ...] = ()) -> OtherMethod:
    return OtherMethod(
        book="formulas for a cracked section",
        solver="search for the neutral axis, and integration of the stresses",
        keys=keys,
        types=types,
    )


def required_bars(*keys: str) -> OtherMethod:
    return OtherMethod(book="equation for the lever arm", solver="search on the area of the bars", keys=keys)


def beam_deflections(*keys: str) -> OtherMethod:
    return OtherMethod(book="closed forms for a simple beam", solver="integration by virtual work", keys=keys)


def continuous_beam(*types: str) -> OtherMethod:
    return OtherMethod(
        book="three-moment equations",
        solver="beam elements",
        keys=("il_moment", "il_shear", "il_reaction", "il_deflection", "*_area_positive", "*_area_negative"),
        types=types,
    )


def grid(*types: str) -> OtherMethod:
    return OtherMethod(
        book="Leonhardt's flexibility matrix", solver="grillage of beam elements", keys=("distribution",), types=types
    )


def orthotropic_plate(*keys: str, types: tuple[str, ...] = ()) -> OtherMethod:
    return OtherMethod(book="difference equations", solver="the plate's Green's function", keys=keys, types=types)


DECK_SLAB = (
    cracked_section("slab_*_concrete_demand", "slab_*_bars_demand"),
    # The older editions take the distribution bars as a share of the main bars, so those are not named.
    required_bars("slab_cantilever_required_bars", "slab_span_required_bars", "slab_support_required_bars"),
)

FLOOR = (
    *DECK_SLAB,
    section_properties("*_stringer_inertia", "floor_beam_inertia"),
    OtherMethod(
        book="closed forms for the worst position of the wheels",
        solver="search on their position",
        keys=("*_stringer_moment", "floor_beam_moment"),
    ),
    beam_deflections("*_stringer_deflection_demand", "floor_beam_deflection_demand"),
)

AXIAL_MEMBERS = section_properties("member_area", "member_radius")
