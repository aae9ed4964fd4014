"""A continuous beam that deforms in shear and is stiffened by a tension, by mixed finite elements.

The deflection w and the moment M are separate fields, with −M″ − T·w″ = q and −w″ = M/EI − M″/GA. Neither is a
difference of the other's derivatives, so one element serves from a plain beam to a nearly bare string.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from math import inf
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.line_elements import LineMesh

_ORDER = 24  # resolves to round-off a moment that dies out in a fortieth of an element


class Span(NamedTuple):
    length: float
    divisions: int
    bending_rigidity: float
    shear_rigidity: float = inf


class Response(NamedTuple):
    """A column per case. Loads and deflections are positive downward, and moments when sagging."""

    deflections: Array
    """By node."""

    moments: Array
    """By node."""

    shears: Array
    """By element, just inside its left end: the beam's own, the moment's gradient."""

    areas: Array
    """By element: the integral of the deflection."""


class _Element(NamedTuple):
    """Without its bubbles. The freedoms are w and M at the start, then at the end."""

    matrix: Array
    load: Array
    """Of a unit load per length."""

    own_area: float
    """Of the deflection under that load, while the freedoms are held."""


@dataclass(frozen=True)
class BeamColumn:
    """Both ends of every span are supported."""

    spans: Sequence[Span]
    tension: float = 0.0
    is_clamped: bool = False
    """At the two outer ends."""

    @cached_property
    def lengths(self) -> Array:
        """By element."""
        return self._by_element([span.length / span.divisions for span in self.spans])

    @cached_property
    def supports(self) -> list[int]:
        return [0, *np.cumsum([span.divisions for span in self.spans]).tolist()]

    @cached_property
    def shear_shares(self) -> Array:
        """By element: what the beam takes of a point load. The tension takes the rest, at the kink that shear gives."""
        return self._by_element([1 / (1 + self.tension / span.shear_rigidity) for span in self.spans])

    @cached_property
    def force_scale(self) -> float:
        """Deflections are solved for times this, which gives them the size of moments."""
        return abs(self.tension) + max(span.bending_rigidity / span.length**2 for span in self.spans)

    def solve(self, point_loads: Array, strip_loads: Array) -> Response:
        """Under forces (node × case) and loads per length (element × case)."""
        matrices, loads, own_areas = (self._by_element(each) for each in zip(*self._elements, strict=True))
        freedoms = 2 * np.arange(len(loads))[:, None] + np.arange(4)
        system, given = np.zeros((2 * len(point_loads),) * 2), np.zeros((2 * len(point_loads), point_loads.shape[1]))
        from_strips = loads[:, :, None] * strip_loads[:, None, :]
        np.add.at(system, (freedoms[:, :, None], freedoms[:, None, :]), matrices)
        np.add.at(given, freedoms, from_strips)
        given[0::2] += point_loads
        held = [2 * node for node in self.supports] + ([] if self.is_clamped else [1, len(system) - 1])
        free = np.delete(np.arange(len(system)), held)
        unknowns = np.zeros_like(given)
        unknowns[free] = np.linalg.solve(system[np.ix_(free, free)], given[free])
        # What an element leaves out of balance at its start is more exact than the slopes of its fields.
        whole_shears, rotations = (from_strips - matrices @ unknowns[freedoms])[:, :2].transpose(1, 0, 2)
        shears = (whole_shears - self.tension * rotations / self.force_scale) * self.shear_shares[:, None]
        areas = np.einsum("ef,efc->ec", loads, unknowns[freedoms]) + own_areas[:, None] * strip_loads
        return Response(unknowns[0::2] / self.force_scale, unknowns[1::2], shears, areas / self.force_scale)

    def mixed_matrix(self, slopes: Array, compliance: Array) -> Array:
        """For the scaled deflections, then the moments: from ∫Ni′Nj′ and ∫(NiNj/EI + Ni′Nj′/GA)."""
        return np.block([[self.tension / self.force_scale * slopes, slopes], [slopes, -self.force_scale * compliance]])

    def _by_element(self, by_span: Sequence[float | Array]) -> Array:
        return np.repeat(np.array(by_span), [span.divisions for span in self.spans], axis=0)

    @cached_property
    def _elements(self) -> list[_Element]:
        return [self._condensed(span) for span in self.spans]

    def _condensed(self, span: Span) -> _Element:
        length, (unit_slopes, unit_products, unit_integrals) = span.length / span.divisions, _unit_element()
        slopes = unit_slopes / length
        compliance = unit_products * length / span.bending_rigidity + slopes / span.shear_rigidity
        matrix, load = self.mixed_matrix(slopes, compliance), np.pad(unit_integrals * length, (0, _ORDER + 1))
        outer = np.array([0, _ORDER + 1, 1, _ORDER + 2])
        inner = np.delete(np.arange(len(load)), outer)
        coupling = np.column_stack([matrix[np.ix_(inner, outer)], load[inner]])
        lost = coupling.T @ np.linalg.solve(matrix[np.ix_(inner, inner)], coupling)
        return _Element(matrix[np.ix_(outer, outer)] - lost[:4, :4], load[outer] - lost[:4, 4], float(lost[4, 4]))


@cache
def _unit_element() -> tuple[Array, Array, Array]:
    mesh = LineMesh(np.array([0.0, 1.0]), _ORDER)
    return mesh.slope_products(), mesh.products(), mesh.integrals()
