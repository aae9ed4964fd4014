"""A through-truss bridge as the reference sees it, whatever the pattern of its web."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from math import dist, inf

from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor
from xlgen_layouts.reference.steel import SteelSection

UPPER, LOWER, DIAGONAL = "upper", "lower", "diagonal"


@dataclass(frozen=True)
class Member:
    group: str
    number: int
    """Within its group, from 1 at the left."""

    start: int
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
    """One main truss. Nodes 0 to `panels` are the lower panel points."""

    span: float
    panels: int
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

    def group(self, name: str) -> list[Member]:
        return [member for member in self.members if member.group == name]

    def length(self, member: Member) -> float:
        return dist(self.nodes[member.start], self.nodes[member.end])

    def model(self, modulus: float, inextensible: Collection[str] = ()) -> PlaneTruss:
        bars = [
            Bar(member.start, member.end, inf if member.group in inextensible else modulus * member.section.area)
            for member in self.members
        ]
        return PlaneTruss(self.nodes, bars, pins=[0], rollers=[self.panels])


@dataclass(frozen=True)
class Bracing:
    upper_lateral: SteelSection
    lower_lateral: SteelSection
    strut: SteelSection
    portal: SteelSection


@dataclass(frozen=True)
class Bridge:
    code: Code
    floor: Floor
    truss: Truss
    bracing: Bracing
    assumed_floor_steel: float
    """Per length of bridge."""

    assumed_truss_steel: float
    """Per length of bridge."""

    @property
    def truss_spacing(self) -> float:
        return self.floor.beam_span

    @property
    def weight(self) -> float:
        """Per length, for both trusses, with the assumed steel."""
        return self.floor.deck_weight + self.assumed_floor_steel + self.assumed_truss_steel
