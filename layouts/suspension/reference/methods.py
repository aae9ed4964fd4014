"""The results that the suspension bridge's solver finds by another method than its book.

The terms of Selberg's series, of Rayleigh's quotient and of the secular equation are transcribed in `series.py`, so
only what the book makes of them is named.
"""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import AXIAL_MEMBERS, FLOOR

METHODS = (
    *FLOOR,
    AXIAL_MEMBERS,
    OtherMethod(
        book="closed forms of the deflection theory",
        solver="finite elements",
        keys=(
            "il_thrust",
            "il_moment",
            "il_shear",
            "il_deflection",
            "temperature_thrust",
            "temperature_moments",
            "temperature_shears",
            "temperature_deflections",
            "*linear_thrust",
            "*linear_moment",
            "*linear_deflection",
        ),
    ),
    OtherMethod(book="difference equations", solver="finite elements", keys=("route_moment", "route_deflection")),
    OtherMethod(book="sine series", solver="eigenvalues of finite elements", keys=("frequencies_*", "modes_*")),
    OtherMethod(
        book="Selberg's series and Rayleigh's quotient",
        solver="finite elements of truss, hangers and cable",
        keys=("wind_deflections", "wind_shears", "wind_moments_*", "lateral_frequency"),
    ),
)
