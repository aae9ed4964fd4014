"""The natural modes of symmetric structures, each family by itself so that equal frequencies cannot mix."""

from math import pi
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.line_elements import LineMesh
from xlgen.solvers.thrust_beam import ThrustBeam

_ORDER = 12
_MAIN_MESH = np.array([0, 1 / 1024, 1 / 256, 1 / 64, 1 / 16, 1 / 6, 1 / 3, 1 / 2])  # a cable's beam bends at its ends
_SIDE_MESH = np.array([-1, -2 / 3, -1 / 3])


class Modes(NamedTuple):
    frequencies: Array
    """In Hz, from the lowest."""

    shapes: Array
    """Mode × place."""


def lowest_modes(flexibility: Array, mass: Array, count: int) -> Modes:
    """From the flexibility, whose greatest eigenvalues keep all their digits however fine the mesh is."""
    root = np.linalg.cholesky(mass)
    values, vectors = np.linalg.eigh(root.T @ flexibility @ root)
    lowest = slice(None, -count - 1, -1)
    return Modes(1 / (2 * pi * np.sqrt(values[lowest])), (flexibility @ root @ vectors[:, lowest]).T)


def lumped_modes(flexibility: Array, masses: Array, count: int, is_symmetric: bool) -> Modes:
    """Of point masses, whose order reversed is their mirror image."""
    family = (flexibility + (1 if is_symmetric else -1) * flexibility[:, ::-1]) / 2
    return lowest_modes(family, np.diag(masses), count)


def beam_modes(model: ThrustBeam, mass: float, places: Array, count: int, is_symmetric: bool) -> Modes:
    """Of one span or three, from the left half. `mass` is per length; `places` are fractions of the main span."""
    beam = model.beam
    side, main = beam.spans[0], beam.spans[len(beam.spans) // 2]
    before = side.length * _SIDE_MESH if len(beam.spans) > 1 else np.zeros(0)
    mesh = LineMesh(np.hstack([before, main.length * _MAIN_MESH]), _ORDER)
    size, middle = mesh.size, len(mesh.nodes) - 1
    compliance = mesh.products(lambda x: 1 / np.where(x < 0, side.bending_rigidity, main.bending_rigidity))
    compliance += mesh.slope_products(lambda x: 1 / np.where(x < 0, side.shear_rigidity, main.shear_rigidity))
    held = [0, len(before)] + ([] if beam.is_clamped else [size]) + ([] if is_symmetric else [middle, size + middle])
    free = np.delete(np.arange(2 * size), held)
    moving = free[free < size]
    system = beam.mixed_matrix(mesh.slope_products(), compliance)[np.ix_(free, free)]
    flexibility = np.linalg.solve(system, np.eye(len(free), len(moving)))[: len(moving)] / beam.force_scale
    if is_symmetric:  # the other half stretches the cable as much again
        lift = model.curvature * mesh.integrals(lambda x: np.where(x < 0, 0.0, 1.0))[moving]
        lifted = flexibility @ lift
        flexibility -= np.outer(lifted, lifted) / (model.flexibility / 2 + lift @ lifted)
    modes = lowest_modes(flexibility, mass * mesh.products()[np.ix_(moving, moving)], count)
    return modes._replace(shapes=modes.shapes @ mesh.values(main.length * places)[:, moving].T)
