"""The references work in N and m. A book's number times its unit is in SI."""

from dataclasses import dataclass

GRAVITY = 9.80665
MM = 1e-3
CM = 1e-2


@dataclass(frozen=True)
class Units:
    """The units that differ between editions. Lengths are in m, and thicknesses and deflections in mm, in all."""

    force: float
    """This is also the unit of a moment, a load per length or per area, and a unit weight: their lengths are in m."""

    stress: float

    section: float
    """The length in areas, inertias and radii."""

    grade: float
    """The strength that each unit in the name of a concrete's grade stands for: 10 kgf/cm², or 1 N/mm²."""

    @property
    def area(self) -> float:
        return self.section**2

    @property
    def inertia(self) -> float:
        return self.section**4


GRAVITATIONAL = Units(force=1000 * GRAVITY, stress=GRAVITY / CM**2, section=CM, grade=10 * GRAVITY / CM**2)
"""These are tf and kgf/cm²."""

INTERNATIONAL = Units(force=1000.0, stress=1 / MM**2, section=CM, grade=1 / MM**2)
"""These are kN and N/mm²."""
