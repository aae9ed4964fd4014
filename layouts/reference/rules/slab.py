"""What every edition's rules for the deck slab provide. Moments are magnitudes per width."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Values


@dataclass(frozen=True)
class SlabGeometry:
    """A slab that overhangs its outer supports, and is continuous across any others."""

    span: float
    span_count: int
    pavement_thickness: float
    cantilever_length: float
    wheel_arms: Sequence[float]
    """The distances from the cantilever's fixed edge to the wheels that can stand on it."""

    @property
    def is_continuous(self) -> bool:
        return self.span_count > 1


@dataclass(frozen=True)
class SlabRules(ABC):
    values: Values
    traffic: Traffic

    @abstractmethod
    def interior_wheel_moment(self, slab: SlabGeometry) -> float:
        """Returns the moment with impact, at midspan and over a support alike."""

    @abstractmethod
    def cantilever_wheel_moment(self, slab: SlabGeometry) -> float:
        """Returns the moment at the fixed edge, with impact."""

    @property
    def concrete_allowable(self) -> float:
        by_strength = self.values.stress("concrete_strength") / self.values["concrete_safety_factor"]
        return min(by_strength, self.values.stress("concrete_allowable_max"))

    @property
    def bar_allowable(self) -> float:
        return self.values.stress("bar_allowable")

    def span_dead_moment(self, slab: SlabGeometry, pressure: float) -> float:
        divisor = self.values["slab_dead_divisor" if slab.is_continuous else "slab_dead_divisor_simple"]
        return pressure * slab.span**2 / divisor

    def support_dead_moment(self, slab: SlabGeometry, pressure: float) -> float:
        return self.span_dead_moment(slab, pressure)

    def distribution_moment(self, slab: SlabGeometry) -> float | None:
        """Returns None where the edition asks for `distribution_bars` instead."""
        return None

    def distribution_bars(self, span_bars: float) -> float:
        """Returns their least area per width."""
        return self.values["distribution_bar_ratio"] * span_bars

    def least_thickness(self, slab: SlabGeometry) -> float:
        return self.values["min_slab_thickness"] * MM

    def least_cantilever_thickness(self, slab: SlabGeometry) -> float | None:
        """Returns None where the edition has no such rule."""
        return None

    def _continuity(self, slab: SlabGeometry) -> float:
        """Returns the factor on a simple span's wheel moment."""
        return self.values["slab_continuity_factor"] if slab.is_continuous else 1.0
