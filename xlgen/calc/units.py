"""Units: a size in SI, a dimension, and how values in them are printed."""

import math
from dataclasses import dataclass

from xlgen.calc.mistakes import mistake

Dimension = tuple[int, int, int]
"""Powers of length, force and time."""

STANDARD_GRAVITY = 9.80665


@dataclass(frozen=True)
class Unit:
    size: float
    dimension: Dimension
    symbol: str | None = None
    """None for a product of units that nobody has named."""
    decimals: int | None = 3
    """None prints a value as it was typed."""
    si: "Unit | None" = None
    """What is shown beside a gravitational unit."""

    def named(self, symbol: str, decimals: int | None = 3, si: "Unit | None" = None) -> "Unit":
        return Unit(self.size, self.dimension, symbol, decimals, si)

    def times(self, factor: float) -> "Unit":
        return Unit(self.size * factor, self.dimension)

    def __mul__(self, other: "Unit") -> "Unit":
        if other is ONE or self is ONE:
            return self if other is ONE else other
        (a, b, c), (x, y, z) = self.dimension, other.dimension
        return Unit(self.size * other.size, (a + x, b + y, c + z))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, power: float) -> "Unit":
        if self is ONE:
            return self
        a, b, c = (exponent * power for exponent in self.dimension)
        if a % 1 or b % 1 or c % 1:
            raise mistake(f"{self} to the power {power} is no unit: divide the value by Const(1, its unit) first")
        return Unit(self.size**power, (int(a), int(b), int(c)))

    def factor_to(self, other: "Unit") -> float:
        if self.dimension != other.dimension:
            raise mistake(f"unlike dimensions: {self} and {other}. {self.cure_for(other)}")
        ratio = self.size / other.size
        return 1.0 if math.isclose(ratio, 1.0, rel_tol=1e-13) else ratio

    def cure_for(self, other: "Unit") -> str:
        """For an author who has a value of this dimension where the other is needed."""
        if ONE.dimension in (self.dimension, other.dimension):
            return "Give a number its unit with Const(5, M), or take a unit away by dividing by Const(1, M)"
        if (self / other).dimension in (M.dimension, (M**-1).dimension):
            return "They differ by a length: for a strip 1 m wide, use Const(1, M) or a unit such as KN_M_PER_M"
        return "Look for a missing factor, and give each constant its unit with Const(value, unit)"

    def __str__(self) -> str:
        powers = zip(("m", "N", "s"), self.dimension, strict=True)
        factors = [name if power == 1 else f"{name}^{power}" for name, power in powers if power]
        return self.symbol or "·".join(factors) or "a pure number"


ONE = Unit(1.0, (0, 0, 0), "")
DEGREE = ONE.times(math.pi / 180).named("°", 2)

M = Unit(1.0, (1, 0, 0), "m")
CM = M.times(1e-2).named("cm", 2)
MM = M.times(1e-3).named("mm", 1)
M2 = (M**2).named("m²")
MM2 = (MM**2).named("mm²", 1)
CM2 = (CM**2).named("cm²", 2)
CM3 = (CM**3).named("cm³", 1)
CM4 = (CM**4).named("cm⁴", 0)

S = Unit(1.0, (0, 0, 1), "s")
HZ = (S**-1).named("Hz")
M_S2 = (M / S**2).named("m/s²", None)

N = Unit(1.0, (0, 1, 0), "N")
KN = N.times(1e3).named("kN", 2)
KN_M = (KN * M).named("kN·m", 2)
KN_M2 = (KN * M**2).named("kN·m²", 0)
KN_M_PER_M = KN.named("kN·m/m", 2)
KN_PER_M = (KN / M).named("kN/m")
KN_PER_M2 = (KN / M**2).named("kN/m²")
KN_PER_M3 = (KN / M**3).named("kN/m³")
N_PER_MM2 = (N / MM**2).named("N/mm²", 1)

KGF = N.times(STANDARD_GRAVITY).named("kgf", 0, N)
TF = KGF.times(1e3).named("tf", 3, KN)
TF_M = (TF * M).named("tf·m", 3, KN_M)
TF_M2 = (TF * M**2).named("tf·m²", 0, KN_M2)
TF_M_PER_M = TF.named("tf·m/m", 3, KN_M_PER_M)
TF_PER_M = (TF / M).named("tf/m", 3, KN_PER_M)
TF_PER_M2 = (TF / M**2).named("tf/m²", 3, KN_PER_M2)
TF_PER_M3 = (TF / M**3).named("tf/m³", 3, KN_PER_M3)
KGF_PER_CM2 = (KGF / CM**2).named("kgf/cm²", 1, N_PER_MM2)
