"""The results that the substructures' solver finds by another method than their books."""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import cracked_section, required_bars

_PIERS = ("SUBSTPR", "SUBSTPC", "SUBSTPO")

METHODS = (
    OtherMethod(
        book="rectangles and triangles",
        solver="integration round the outline",
        keys=("concrete_weight", "soil_weight", "buoyancy"),
    ),
    # An edition's own formula may set the seismic coefficients, so those are not named.
    OtherMethod(
        book="Coulomb, and Mononobe and Okabe",
        solver="trial wedges",
        keys=("pressure_normal", "stem_pressure_normal", "earth_thrust"),
    ),
    OtherMethod(
        book="formulas for a trapezium and a triangle",
        solver="search for the reaction that balances the load",
        keys=("*contact_length", "*toe_pressure", "*heel_pressure"),
    ),
    OtherMethod(book="closed forms", solver="integration of the pressure", keys=("*toe_moment", "*toe_shear")),
    # Between counterforts the heel is a continuous slab, with one formula on both sides.
    OtherMethod(
        book="closed forms",
        solver="integration of the pressure",
        keys=("*heel_moment", "*heel_shear"),
        types=("SUBSTAT", *_PIERS),
    ),
    OtherMethod(
        book="closed forms for the compressed segment",
        solver="integration of the strains",
        keys=("*_stem_*_concrete_demand", "*_stem_*_bars_demand"),
        types=_PIERS,
    ),
    cracked_section("*_concrete_demand", "*_bars_demand", types=("SUBSTAT", "SUBSTAC", *_PIERS)),
    required_bars("stem_*_required_bars", "wall_*_required_bars", "*toe_*_required_bars", "*heel_*_required_bars"),
)
