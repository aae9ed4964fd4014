"""One plane as the frame that it is: real sections and panels, pinned verticals, and loads at the panel points.

The floor is held lengthwise, so a vertical that leans pushes or pulls the rib sideways.
"""

from itertools import pairwise

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.elastic_frame import TURN, ElasticFrame, X, Y
from xlgen.solvers.plane_frame import FrameMember
from xlgen_layouts.arch.reference.bridge import SIDE_DIVISIONS, Bridge
from xlgen_layouts.reference.steel import SteelSection

_PIECES = 8  # of a panel of a rib that bends, so that the end section stops at a node
_SHORTEST_POST = 1e-3


class ArchFrame:
    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._nodes: list[tuple[float, float]] = []
        self._members: list[FrameMember] = []
        self._held: set[tuple[int, int]] = set()
        self._pieces = _PIECES if bridge.form.rib_bends else 1
        self._rib = self._add_rib()
        self._girder: list[FrameMember] = []
        joints = [member.start for member in self._rib[:: self._pieces]] + [self._rib[-1].end]
        left, right = self._add_side_span(joints[0], -1), self._add_side_span(joints[-1], 1)
        self._loaded = [*reversed(left), *self._add_floor(joints), *right]
        self._frame = ElasticFrame(self._nodes, self._members, self._held)
        loads = np.zeros((len(self._nodes), 3, len(self._loaded)))
        loads[self._loaded, Y, range(len(self._loaded))] = -1.0
        self._displacements = self._frame.displacements(loads)

    @property
    def deflections(self) -> Array:
        """Point × loaded point: the floor's panel points, between those of any side spans."""
        return -self._displacements[self._loaded, Y]

    @property
    def thrusts(self) -> Array:
        """By loaded point."""
        return np.asarray(self._start_forces(self._rib[0])[X])

    @property
    def moments(self) -> Array:
        """Of rib and girder together: the start of each panel × loaded point."""
        chains = [chain for chain in (self._rib[:: self._pieces], self._girder) if chain]
        on_starts = [[self._start_forces(member)[TURN] for member in chain] for chain in chains]
        return -np.asarray(np.sum(on_starts, axis=0))

    def buckling_thrust(self, loads: Array) -> float:
        """Under forces in these proportions on the loaded points."""
        return self._frame.buckling_factor(self._displacements @ loads) * float(self.thrusts @ loads)

    def _start_forces(self, member: FrameMember) -> Array:
        return np.asarray(self._frame.end_forces(member, self._displacements)[0])

    def _node(self, x: float, y: float) -> int:
        self._nodes.append((x, y))
        return len(self._nodes) - 1

    def _member(self, start: int, end: int, section: SteelSection, bends: bool) -> FrameMember:
        bending = bends * self._bridge.bending_rigidity(section)
        self._members.append(FrameMember(start, end, bending, self._bridge.axial_rigidity(section)))
        return self._members[-1]

    def _add_rib(self) -> list[FrameMember]:
        bridge, form, joints = self._bridge, self._bridge.form, self._bridge.way.panel_points
        places = np.linspace(0.0, 1.0, bridge.way.panels * self._pieces + 1)
        polygon = np.interp(places, joints, bridge.curve.height(joints))
        heights = bridge.curve.height(places) if bridge.is_curved else polygon
        nodes = [self._node(bridge.way.span * place, y) for place, y in zip(places, heights, strict=True)]
        freedoms = (X, Y, TURN) if form.is_fixed else (X, Y)
        self._held |= {(node, freedom) for node in (nodes[0], nodes[-1]) for freedom in freedoms}
        if form.is_tied:
            self._held.remove((nodes[-1], X))
        return [
            self._member(start, end, bridge.rib_at(middle).section, form.rib_bends)
            for (start, end), middle in zip(pairwise(nodes), (places[:-1] + places[1:]) / 2, strict=True)
        ]

    def _add_floor(self, joints: list[int]) -> list[int]:
        bridge, has_posts = self._bridge, self._bridge.form.has_posts
        level = max(bridge.deck_level, bridge.curve.rise + _SHORTEST_POST) if has_posts else 0.0
        carried = joints if has_posts else joints[1:-1]
        own = [self._node(self._nodes[joint][0], level) for joint in carried]
        for joint, node in zip(carried, own, strict=True):
            self._member(joint, node, bridge.vertical.section, bends=False)
        floor = own if has_posts else [joints[0], *own, joints[-1]]
        if bridge.girder is not None:
            self._girder = [self._member(start, end, bridge.girder, bends=True) for start, end in pairwise(floor)]
        elif bridge.tie is not None:
            for start, end in pairwise(floor):
                self._member(start, end, bridge.tie.section, bends=False)
        if not bridge.form.is_tied:
            self._held |= {(node, X) for node in own}
        return floor

    def _add_side_span(self, pier: int, direction: int) -> list[int]:
        """Returns its nodes from the pier outwards."""
        section = self._bridge.side_girder
        if section is None:
            return []
        step = direction * self._bridge.side_span / SIDE_DIVISIONS
        nodes = [self._node(self._nodes[pier][0] + k * step, 0.0) for k in range(1, SIDE_DIVISIONS + 1)]
        for start, end in pairwise([pier, *nodes]):
            self._member(start, end, section, bends=True)
        self._held.add((nodes[-1], Y))
        return nodes
