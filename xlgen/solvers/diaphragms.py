"""The diaphragms of a rectangular box under a unit distortional torque. The perimeter does not stretch.

The torque is a shear flow of 1/(2bh) along the four sides. The stiffness is the torque over the angle on which it
works, which is half of the change in a corner's angle; so its inverse is twice the strain energy.
"""

from collections.abc import Sequence
from math import dist, inf
from typing import NamedTuple

from xlgen.solvers.plane_frame import FrameMember, PlaneFrame
from xlgen.solvers.plane_truss import Bar, PlaneTruss


class Diaphragm(NamedTuple):
    stiffness: float

    action: float
    """Per torque, the greatest shear flow of a plate, force of a brace or moment of a frame."""


def plate(width: float, height: float, shear_rigidity: float) -> Diaphragm:
    """`shear_rigidity` is G·t."""
    flow = 1 / (2 * width * height)
    return Diaphragm(shear_rigidity / (flow**2 * width * height), flow)


def cross_bracing(width: float, height: float, rigidity: float) -> Diaphragm:
    return _braced(width, height, [], [(0, 1), (1, 2), (2, 3), (3, 0)], [Bar(0, 2, rigidity), Bar(1, 3, rigidity)])


def vee_bracing(width: float, height: float, rigidity: float) -> Diaphragm:
    sides = [(0, 4), (4, 1), (1, 2), (2, 3), (3, 0)]
    return _braced(width, height, [(width / 2, 0.0)], sides, [Bar(4, 2, rigidity), Bar(4, 3, rigidity)])


def frame(width: float, height: float, *, top: float, bottom: float, web: float) -> Diaphragm:
    """From each member's EI. The members deform in bending only."""
    corners = _corners(width, height)
    members = [FrameMember(side, (side + 1) % 4, rigidity) for side, rigidity in enumerate((bottom, web, top, web))]
    loads = {corner: (*force, 0.0) for corner, force in _corner_forces(width, height).items()}
    forces = PlaneFrame(corners, members, [0]).solve(loads)  # the loads balance, so the support takes nothing
    flexibility = sum(
        dist(corners[member.start], corners[member.end])
        * (start**2 - start * end + end**2)
        / 3
        / member.bending_rigidity
        for member, (_, start, end) in zip(members, forces, strict=True)
    )
    return Diaphragm(1 / flexibility, max(abs(each.start_moment) for each in forces))


def _braced(
    width: float,
    height: float,
    joints: Sequence[tuple[float, float]],
    sides: Sequence[tuple[int, int]],
    braces: Sequence[Bar],
) -> Diaphragm:
    bars = [*braces, *(Bar(start, end, inf) for start, end in sides)]
    truss = PlaneTruss([*_corners(width, height), *joints], bars, pins=[0], rollers=[1])
    tensions = truss.solve([_corner_forces(width, height)]).tensions[: len(braces), 0].tolist()
    flexibility = sum(force**2 * truss.length(bar) / bar.rigidity for bar, force in zip(braces, tensions, strict=True))
    return Diaphragm(1 / flexibility, max(map(abs, tensions)))


def _corners(width: float, height: float) -> list[tuple[float, float]]:
    return [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)]


def _corner_forces(width: float, height: float) -> dict[int, tuple[float, float]]:
    """Each corner takes half of the flow along the two sides that meet in it."""
    x, y = 1 / (4 * height), 1 / (4 * width)
    return {0: (-x, -y), 1: (-x, y), 2: (x, y), 3: (x, -y)}
