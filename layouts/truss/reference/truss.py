"""One main truss, whatever the pattern of its web."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from math import dist, inf

from xlgen.solvers.plane_truss import Bar, PlaneTruss, TrussResponse
from xlgen_layouts.reference.steel import SteelSection

UPPER = "upper"
LOWER = "lower"
DIAGONAL = "diagonal"
VERTICAL = "vertical"
WEB = (DIAGONAL, VERTICAL)


@dataclass(frozen=True)
class Member:
    group: str
    number: int
    """Members of a group are counted from 1 at the left."""

    start: int
    """A web member starts at its foot."""

    end: int
    section: SteelSection
    is_reported: bool
    """It is in the left half, or is the middle one."""

    @property
    def key(self) -> str:
        return f"{self.group}_{self.number}"

    @property
    def is_left_end_post(self) -> bool:
        return self.group == DIAGONAL and self.number == 1


@dataclass(frozen=True)
class Truss:
    """Nodes 0 to `panels` are the lower panel points."""

    span: float
    panels: int
    end_height: float
    rise: float
    nodes: Sequence[tuple[float, float]]
    members: Sequence[Member]

    @property
    def panel_length(self) -> float:
        return self.span / self.panels

    @property
    def panel_points(self) -> list[float]:
        return [x for x, _ in self.nodes[: self.panels + 1]]

    @property
    def middle_node(self) -> int:
        """The lower panel point at midspan, or the last one before it."""
        return self.panels // 2

    def group(self, *names: str) -> list[Member]:
        return [member for member in self.members if member.group in names]

    def length(self, member: Member) -> float:
        return dist(self.nodes[member.start], self.nodes[member.end])

    def is_hanger(self, member: Member) -> bool:
        return member.group == VERTICAL and not self._has_diagonal(member.start)

    def braces_chord(self, member: Member) -> bool:
        return member.group == VERTICAL and not self._has_diagonal(member.end)

    def takes_tension(self, member: Member) -> bool:
        return member.group != UPPER and not member.is_left_end_post

    def takes_compression(self, member: Member) -> bool:
        if member.group == VERTICAL:
            return self._has_diagonal(member.start) and self._has_diagonal(member.end)
        return member.group != LOWER

    def unit_responses(self, modulus: float, inextensible: Collection[str] = ()) -> TrussResponse:
        """Solves the truss under a unit load at each lower panel point in turn."""
        bars = [
            Bar(member.start, member.end, inf if member.group in inextensible else modulus * member.section.area)
            for member in self.members
        ]
        model = PlaneTruss(self.nodes, bars, pins=[0], rollers=[self.panels])
        return model.solve([{node: (0.0, -1.0)} for node in range(self.panels + 1)])

    def _has_diagonal(self, node: int) -> bool:
        return any(node in (diagonal.start, diagonal.end) for diagonal in self.group(DIAGONAL))
