"""The results that the studies' solver finds by another method than their books.

The design rules of Yonezawa, and of Sakai and Nagai, are the same formulas twice.
"""

from xlgen.methods import OtherMethod

METHODS = (
    OtherMethod(
        book="half plane, images and a short series",
        solver="finite strip",
        keys=("shear_coefficient", "shear_along_edge", "table_shear"),
        types=("CANTSHEAR",),
    ),
    OtherMethod(
        book="formulas for the plates",
        solver="integration along their centre lines",
        keys=("section_modulus", "warping_top", "warping_bottom", "warping_inertia"),
        types=("BOXDIAPH",),
    ),
    OtherMethod(
        book="flexibility matrix and a sine series",
        solver="integration of the differential equations",
        keys=("beam_torques", "beam_moments", "beam_moment_under_load"),
        types=("BOXDIAPH",),
    ),
    OtherMethod(
        book="closed form",
        solver="integration of the differential equation",
        keys=("deflection", "moment", "shear", "load_deflection", "load_moment", "load_shear_*"),
        types=("INFWINK",),
    ),
)
