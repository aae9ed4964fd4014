"""The body forces of the seismic coefficient method, per unit of weight."""

from typing import NamedTuple

from xlgen_layouts.reference.rules.combinations import Combination


class BodyForce(NamedTuple):
    horizontal: float
    vertical: float
    """Downwards is positive, and gravity alone gives 1."""


def body_force(combination: Combination) -> BodyForce:
    """The earthquake pushes sideways and lifts, each with the edition's factor on it."""
    if not combination.has("earthquake"):
        return BodyForce(0.0, 1.0)
    push = combination.effect(earthquake=combination.values["seismic_coefficient"])
    lift = combination.effect(earthquake=combination.values["vertical_coefficient"])
    return BodyForce(push, 1 - lift)
