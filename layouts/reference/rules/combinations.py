"""Load combinations for the solvers: the factor on each load, and the rise of the limits."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from xlgen_layouts.reference.report import Effect
from xlgen_layouts.reference.values import Values

_ALWAYS = frozenset({"dead", "prestress", "creep", "earth", "water"})
_ACTING = {
    "permanent": _ALWAYS,
    "main": _ALWAYS | {"live"},
    "erection": frozenset({"dead", "prestress"}),
    "temperature": _ALWAYS | {"live", "temperature"},
    "temperature_difference": _ALWAYS | {"live", "temperature_difference"},
    "wind": _ALWAYS | {"wind"},
    "wind_live": _ALWAYS | {"wind", "live"},
    "wind_temperature": _ALWAYS | {"wind", "temperature"},
    "wind_live_temperature": _ALWAYS | {"wind", "live", "temperature"},
    "earthquake": _ALWAYS | {"earthquake"},
}
"""The loads of each situation."""
_LOADS = frozenset().union(*_ACTING.values())


@dataclass(frozen=True)
class Combination(ABC):
    """One situation. An edition names the subclass that holds its way of combining loads."""

    values: Values
    situation: str

    def has(self, load: str) -> bool:
        if load not in _LOADS:
            raise ValueError(f"there is no load {load}; the loads are {', '.join(sorted(_LOADS))}")
        return load in _ACTING[self.situation]

    def factor(self, load: str) -> float:
        """It is 0 for a load that does not act in this situation."""
        return self._factor(load) if self.has(load) else 0.0

    def effect(self, **effects: float) -> float:
        """The design effect, from that of each load alone. A book cites no factor for a load with no effect."""
        return sum((self.factor(load) * effect for load, effect in effects.items() if effect), 0.0)

    def factored(self, effect: Effect) -> Effect:
        return Effect(self.effect(dead=effect.dead), self.effect(live=effect.live))

    @abstractmethod
    def increase(self, resisting: str = "steel") -> float:
        """The limit in this situation, over the plain limit."""

    @abstractmethod
    def _factor(self, load: str) -> float: ...


class AllowableStresses(Combination):
    """As up to S31, where wind raises the allowables alike with and without live load."""

    increases: ClassVar[dict[tuple[str, str], str]] = {
        ("main", "composite_compression"): "long_term_increase",
        ("erection", "steel"): "erection_increase",
        ("temperature", "steel"): "temperature_increase",
        ("temperature_difference", "composite_compression"): "temperature_increase_compression",
        ("temperature_difference", "composite_tension"): "temperature_increase_tension",
        ("temperature_difference", "concrete"): "temperature_increase_concrete",
        ("wind", "steel"): "wind_increase",
        ("wind_live", "steel"): "wind_increase",
        ("wind_temperature", "steel"): "wind_temperature_increase",
        ("wind_live_temperature", "steel"): "wind_temperature_increase",
        ("earthquake", "steel"): "seismic_increase",
        ("earthquake", "concrete"): "concrete_seismic_increase",
        ("earthquake", "ground"): "ground_seismic_increase",
    }
    """The key of each code value, by situation and by what resists."""

    def increase(self, resisting: str = "steel") -> float:
        case = self.situation, resisting
        if case not in self.increases and self.situation in ("permanent", "main"):
            return 1.0
        return self.values[self.increases[case]]

    def _factor(self, load: str) -> float:
        return 1.0


class AllowableStressesWithWindAlone(AllowableStresses):
    """From S39 on, wind without live load has an increase of its own."""

    increases: ClassVar = AllowableStresses.increases | {("wind", "steel"): "wind_alone_increase"}


class PartialFactors(Combination):
    def increase(self, resisting: str = "steel") -> float:
        return float(self.values.inputs.get(f"limit_factor_{self.situation}_{resisting}", 1.0))

    def _factor(self, load: str) -> float:
        return self.values[f"combination_factor_{self.situation}_{load}"] * self.values[f"load_factor_{load}"]
