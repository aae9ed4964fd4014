"""A book's inputs, read in SI."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from xlgen_layouts.reference.units import Units

Inputs = Mapping[str, Any]
"""A book's inputs by key, in the book's units."""


@dataclass(frozen=True)
class Values:
    """Indexing gives a pure number or a length in m. A book omits values that it does not use, so read them late."""

    inputs: Inputs
    units: Units

    def __getitem__(self, key: str) -> float:
        return float(self.inputs[key])

    def force(self, key: str) -> float:
        return self[key] * self.units.force

    def stress(self, key: str) -> float:
        return self[key] * self.units.stress

    def of_class(self, name: str) -> str:
        """Returns the key of this bridge's value, where each numbered class of bridge has its own."""
        return f"{name}_class{self['bridge_class']:.0f}"
