"""The results that the trusses' solver finds by another method than their books."""

from xlgen.methods import OtherMethod
from xlgen_layouts.reference.methods import AXIAL_MEMBERS, FLOOR

METHODS = (
    *FLOOR,
    AXIAL_MEMBERS,
    OtherMethod(
        book="method of sections",
        solver="stiffness method",
        keys=("il_upper", "il_lower", "il_diagonal", "il_vertical", "*_lateral_case_forces"),
    ),
    OtherMethod(
        book="virtual work",
        solver="stiffness method",
        keys=("truss_deflection", "bending_stiffness", "bending_stiffness_chords"),
    ),
    OtherMethod(book="slope deflection", solver="plane frame", keys=("portal_top_moment", "portal_foot_moment")),
)
