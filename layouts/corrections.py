"""Every change that has moved a released result, oldest first. `xlgen verify` quotes them for older books.

Each also stands in CHANGELOG.md, in the same words. docs/releases.md shows how to add one.
"""

from xlgen.corrections import Correction

_TRUSSES = "TRWA", "TRWS", "TRWV", "TRHS", "TRPS"
_ARCHES = "ARC2T", "ARC2D", "ARCTD", "ARCLG", "ARCLS", "ARCDG", "ARCDS", "ARCFX", "ARCBL"

CORRECTIONS: tuple[Correction, ...] = (
    Correction(
        release="0.2.0",
        types=("SGCP",),
        editions=("S31", "S39"),
        keys=("*_top_yield_*", "*_bottom_yield_*"),
        defaults=("yield_stress_ss41", "yield_stress_sm50"),
        fault="The yield points of SS41 and SM50 under S31 and S39 were those of H14, 2350 and 3150 kgf/cm².",
        effect="They are now 2300 and 3200, so the yield ratios rise by 2.2% in SS41 and fall by 1.6% in SM50.",
    ),
    Correction(
        release="0.2.0",
        types=(*_TRUSSES, *_ARCHES, "SUSP"),
        keys=("member_radius", "*_slenderness_demand"),
        fault="Corrosion could raise a member's radius of gyration, and so turn its slenderness from NG to OK.",
        effect="The radius is now at most that before corrosion, so a corroded member's ratios may rise.",
    ),
)
