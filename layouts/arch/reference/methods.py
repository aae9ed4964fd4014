"""The results that the arches' solver finds by another method than their books.

The buckling thrust, the amplification and the swaying frequency are fitted formulas, with the same constants on both
sides.
"""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import AXIAL_MEMBERS, FLOOR, section_properties

METHODS = (
    *FLOOR,
    AXIAL_MEMBERS,
    section_properties("girder_inertia", "side_girder_inertia"),
    OtherMethod(
        book="closed forms for a beam under its thrust",
        solver="finite elements",
        keys=(
            "il_thrust",
            "il_moment",
            "il_deflection",
            "il_side_moment",
            "dead_thrust",
            "dead_moments",
            "adjustment_thrust",
            "camber",
            "temperature_thrust",
            "temperature_moments",
        ),
    ),
    OtherMethod(book="frequency equation", solver="eigenvalues of finite elements", keys=("frequencies_*", "modes_*")),
)
