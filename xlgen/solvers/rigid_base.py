"""The reaction under a rigid rectangular base on ground that takes no tension."""

from typing import NamedTuple

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import bisect


class Reaction(NamedTuple):
    """Straight over the contact and nothing elsewhere."""

    start: float
    end: float
    at_start: float
    at_end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def greatest(self) -> float:
        return max(self.at_start, self.at_end)

    def at(self, x: float) -> float:
        if not self.start <= x <= self.end:
            return 0.0
        return (self.at_start * (self.end - x) + self.at_end * (x - self.start)) / self.length

    def moment(self, power: int) -> float:
        """The force (power 0), or its moment about x = 0 (power 1)."""
        return integrate(lambda x: self.at(x) * x**power, [self.start, self.end])

    @property
    def centre(self) -> float:
        return self.moment(1) / self.moment(0)


def ground_reaction(length: float, load: float, position: float, least_contact: float) -> Reaction:
    """Under a load per width at `position` from x = 0.

    A load at the edge or beyond has no equilibrium. The contact then stays at `least_contact`, and only the force
    is balanced.
    """
    if load <= 0:
        raise ValueError("the base floats: its vertical load is not downward")
    if position > length / 2:
        mirrored = ground_reaction(length, load, length - position, least_contact)
        return Reaction(length - mirrored.end, length, mirrored.at_end, mirrored.at_start)

    def triangle(contact: float) -> Reaction:
        return Reaction(0.0, contact, 1.0, 0.0)

    if position <= triangle(least_contact).centre:
        shape = triangle(least_contact)
    elif position <= triangle(length).centre:
        shape = triangle(bisect(lambda contact: triangle(contact).centre - position, least_contact, length))
    else:
        # Two opposed triangles share the load by the lever rule.
        near, far = triangle(length).centre, Reaction(0.0, length, 0.0, 1.0).centre
        shape = Reaction(0.0, length, far - position, position - near)
    scale = load / shape.moment(0)
    return shape._replace(at_start=scale * shape.at_start, at_end=scale * shape.at_end)
