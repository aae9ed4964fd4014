"""Continuous finite elements of high order along a line."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from numpy.polynomial.legendre import legder, leggauss, legval
from numpy.typing import NDArray

from xlgen.solvers.arrays import Array


@dataclass(frozen=True)
class LineMesh:
    """The first freedoms are the values at the nodes. The rest are each element's bubbles, which vanish at nodes."""

    nodes: Array
    order: int

    @property
    def size(self) -> int:
        return (len(self.nodes) - 1) * self.order + 1

    def products(self, weight: Callable[[Array], Array] = np.ones_like) -> Array:
        """∫ weight·Ni·Nj dx."""
        points, weights, values, _ = _sampled(self.order)
        return self._assembled(values, weight(self._positions(points)) * weights * self._halves)

    def slope_products(self, weight: Callable[[Array], Array] = np.ones_like) -> Array:
        """∫ weight·Ni′·Nj′ dx."""
        points, weights, _, slopes = _sampled(self.order)
        return self._assembled(slopes, weight(self._positions(points)) * weights / self._halves)

    def integrals(self, weight: Callable[[Array], Array] = np.ones_like) -> Array:
        """∫ weight·Ni dx. The nodes' shapes add up to one."""
        return np.asarray(self.products(weight)[:, : len(self.nodes)].sum(axis=1))

    def values(self, positions: Array) -> Array:
        """Position × freedom."""
        elements = np.clip(np.searchsorted(self.nodes, positions) - 1, 0, len(self.nodes) - 2)
        local = (positions - self.nodes[elements]) / self._halves[elements, 0] - 1
        matrix = np.zeros((len(positions), self.size))
        np.put_along_axis(matrix, self._freedoms[elements], legval(local, _shapes(self.order)).T, axis=1)
        return matrix

    @cached_property
    def _halves(self) -> Array:
        return np.diff(self.nodes)[:, None] / 2

    @cached_property
    def _freedoms(self) -> NDArray[np.int_]:
        """Element × shape."""
        starts = np.arange(len(self.nodes) - 1)
        return np.column_stack([starts, starts + 1, np.arange(len(self.nodes), self.size).reshape(len(starts), -1)])

    def _positions(self, local: Array) -> Array:
        return self.nodes[:-1, None] + self._halves * (1 + local)

    def _assembled(self, shapes: Array, weights: Array) -> Array:
        matrix = np.zeros((self.size, self.size))
        for freedoms, row in zip(self._freedoms, weights, strict=True):
            matrix[np.ix_(freedoms, freedoms)] += (shapes * row) @ shapes.T
        return matrix


@cache
def _shapes(order: int) -> Array:
    """Legendre coefficient × shape. The bubbles' slopes are orthonormal, so a high order costs no digits."""
    coefficients = np.zeros((order + 1, order + 1))
    coefficients[:2, :2] = [[0.5, 0.5], [-0.5, 0.5]]
    for degree in range(2, order + 1):
        coefficients[[degree, degree - 2], degree] = np.array([1.0, -1.0]) / np.sqrt(4 * degree - 2)
    return coefficients


@cache
def _sampled(order: int) -> tuple[Array, Array, Array, Array]:
    """Gauss's points and weights, and there the shapes' values and slopes (shape × point)."""
    points, weights = leggauss(order + 2)
    values, slopes = (np.asarray(legval(points, each), float) for each in (_shapes(order), legder(_shapes(order))))
    return points, weights, values, slopes
