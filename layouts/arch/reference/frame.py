"""One plane as the frame that it is: real sections and panels, pinned verticals, and loads at the panel points.

The floor is held lengthwise, so a vertical that leans pushes or pulls the rib sideways.
"""

from collections import defaultdict
from functools import cached_property
from itertools import pairwise

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.elastic_frame import TURN, ElasticFrame, FrameForces, X, Y
from xlgen.solvers.plane_frame import FrameMember
from xlgen_layouts.arch.reference.bridge import SIDE_DIVISIONS, Bridge
from xlgen_layouts.reference.steel import SteelSection

EXPANDED, RIB_EXPANDED = -2, -1
"""The last two cases of `ArchFrame.forces`: a unit free strain of the rib and the verticals, and of the rib alone."""

_PIECES = 8  # of a panel of a rib that bends, so that the end section stops at a node
_SHORTEST_POST = 1e-3


class ArchFrame:
    def __init__(self, bridge: Bridge, rib_bends: bool) -> None:
        """A rib that does not bend is pinned at every panel point."""
        self._bridge = bridge
        self._nodes: list[tuple[float, float]] = []
        self._members: list[FrameMember] = []
        self._held: set[tuple[int, int]] = set()
        self._pieces = _PIECES if rib_bends else 1
        self.parts: dict[str, list[int]] = defaultdict(list)
        """The numbers of the members of the rib, the rib's end, the girder and so on, by the book's key for each."""
        self._rib = self._add_rib(rib_bends)
        joints = [self._members[piece].start for piece in self._rib[:: self._pieces]] + [self._members[-1].end]
        self.springing = joints[0]
        left = self._add_side_span(joints[0], -1)
        right = self._add_side_span(joints[-1], 1)
        self.loaded = [*reversed(left), *self._add_floor(joints), *right]
        """The floor's panel points, between the nodes of any side spans."""
        self._frame = ElasticFrame(self._nodes, self._members, self._held)
        self._unit_loads = np.zeros((len(self._nodes), 3, len(self.loaded)))
        self._unit_loads[self.loaded, Y, range(len(self.loaded))] = -1.0

    @property
    def positions(self) -> Array:
        """Of the loaded points, from the left springing."""
        return np.array([self._nodes[node][0] for node in self.loaded])

    @cached_property
    def forces(self) -> FrameForces:
        """Under a unit load on each loaded point, and then in the cases `EXPANDED` and `RIB_EXPANDED`."""
        loads = np.pad(self._unit_loads, ((0, 0), (0, 0), (0, 2)))
        strains = np.zeros((len(self._members), loads.shape[-1]))
        strains[self._rib + self.parts[self._bridge.vertical.key], EXPANDED] = 1.0
        strains[self._rib, RIB_EXPANDED] = 1.0
        return self._frame.forces(loads, strains)

    @property
    def thrusts(self) -> Array:
        """In each case of `forces`."""
        if self._bridge.form.is_tied:
            return np.asarray(self.forces.tensions[(self.parts["tie"] + self.parts["girder"])[0]])
        return np.asarray(self.forces.reactions[self.springing, X])

    @property
    def deflections(self) -> Array:
        """Loaded point × loaded point."""
        return -self._displacements[self.loaded, Y]

    @property
    def moments(self) -> Array:
        """Of rib and girder together: the start of each panel × loaded point."""
        chains = [chain for chain in (self._rib[:: self._pieces], self.parts["girder"]) if chain]
        return np.asarray(np.sum([self.forces.moments[chain, 0, :EXPANDED] for chain in chains], axis=0))

    def buckling_thrust(self, loads: Array) -> float:
        """Under forces in these proportions on the loaded points."""
        return self._frame.buckling_factor(self._displacements @ loads) * float(self.thrusts[:EXPANDED] @ loads)

    @cached_property
    def _displacements(self) -> Array:
        return self._frame.displacements(self._unit_loads)

    def _node(self, x: float, y: float) -> int:
        self._nodes.append((x, y))
        return len(self._nodes) - 1

    def _member(self, part: str, start: int, end: int, section: SteelSection, bends: bool) -> int:
        bending = self._bridge.bending_rigidity(section) if bends else 0.0
        self.parts[part].append(len(self._members))
        self._members.append(FrameMember(start, end, bending, self._bridge.axial_rigidity(section)))
        return self.parts[part][-1]

    def _add_rib(self, bends: bool) -> list[int]:
        bridge, form, joints = self._bridge, self._bridge.form, self._bridge.way.panel_points
        places = np.linspace(0.0, 1.0, bridge.way.panels * self._pieces + 1)
        polygon = np.interp(places, joints, bridge.curve.height(joints))
        heights = bridge.curve.height(places) if bridge.is_curved else polygon
        nodes = [self._node(bridge.way.span * place, y) for place, y in zip(places, heights, strict=True)]
        freedoms = (X, Y, TURN) if form.is_fixed else (X, Y)
        self._held |= {(node, freedom) for node in (nodes[0], nodes[-1]) for freedom in freedoms}
        if form.is_tied:
            self._held.remove((nodes[-1], X))
        ribs = map(bridge.rib_at, (places[:-1] + places[1:]) / 2)
        return [
            self._member(rib.key, start, end, rib.section, bends)
            for (start, end), rib in zip(pairwise(nodes), ribs, strict=True)
        ]

    def _add_floor(self, joints: list[int]) -> list[int]:
        bridge, has_posts = self._bridge, self._bridge.form.has_posts
        level = max(bridge.deck_level, bridge.curve.rise + _SHORTEST_POST) if has_posts else 0.0
        carried = joints if has_posts else joints[1:-1]
        own = [self._node(self._nodes[joint][0], level) for joint in carried]
        for joint, node in zip(carried, own, strict=True):
            self._member(bridge.vertical.key, joint, node, bridge.vertical.section, bends=False)
        floor = own if has_posts else [joints[0], *own, joints[-1]]
        for start, end in pairwise(floor):
            if bridge.girder is not None:
                self._member("girder", start, end, bridge.girder, bends=True)
            elif bridge.tie is not None:
                self._member("tie", start, end, bridge.tie.section, bends=False)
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
            self._member("side_girder", start, end, section, bends=True)
        self._held.add((nodes[-1], Y))
        return nodes
