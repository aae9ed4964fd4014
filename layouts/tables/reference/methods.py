"""The results that the influence tables' solver finds by another method than their books."""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import continuous_beam, grid, orthotropic_plate

METHODS = (
    OtherMethod(book="difference matrices", solver="beam elements", keys=("*_coefficients",), types=("INFSBEAM",)),
    grid("INFSGRID"),
    continuous_beam("INFCONTB"),
    orthotropic_plate("distribution", "distribution_*_torsion", "transverse_moment", types=("INFSLAB",)),
    OtherMethod(
        book="flexibility matrices",
        solver="grillage of beam elements",
        keys=("moment_*", "deflection_*"),
        types=("INFSWAY",),
    ),
    OtherMethod(book="closed form", solver="plane truss", keys=("bracing_inertia_corrected",), types=("INFSWAY",)),
)
