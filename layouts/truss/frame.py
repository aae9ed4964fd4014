"""A main truss as its chapters see it, whatever the pattern of its web. Only the left half is calculated."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from xlgen.calc import Cell, Expr, T

Kind = Literal["upper", "lower", "diagonal", "vertical"]
Sense = Literal["tension", "compression"]
KINDS: dict[Kind, T] = {
    "upper": T("上弦材", "Upper chord", id="upper_chord"),
    "lower": T("下弦材", "Lower chord", id="lower_chord"),
    "diagonal": T("斜材", "Diagonal", id="diagonal"),
    "vertical": T("垂直材", "Vertical", id="vertical"),
}
MEMBER = T("部材", "Member")


class SenseNames(NamedTuple):
    name: T
    short: T
    """It follows a member's name in a table."""


SENSES: dict[Sense, SenseNames] = {
    "tension": SenseNames(T("引張", "tension"), T("引張", "T", id="tension")),
    "compression": SenseNames(T("圧縮", "compression"), T("圧縮", "C", id="compression")),
}


@dataclass(frozen=True)
class Member:
    kind: Kind
    number: int
    """Members of one kind are counted from 1 at the support."""
    name: str
    copies: int
    """One truss has two of each member, but only one of a member that lies across midspan."""
    takes_tension: bool = True
    takes_compression: bool = True
    is_hanger: bool = False
    """A hanger carries one floor beam and nothing else."""

    @property
    def key(self) -> str:
        return f"{self.kind}_{self.number}"

    @property
    def ends(self) -> list[str]:
        """The names of its two nodes."""
        return self.name.split("-")

    @property
    def label(self) -> T:
        return (T("端柱", "End post", id="end_post") if self.is_end_post else KINDS[self.kind]) + f" {self.name}"

    @property
    def is_end_post(self) -> bool:
        return self.kind == "diagonal" and self.number == 1

    @property
    def is_chord(self) -> bool:
        return self.kind in ("upper", "lower")

    @property
    def braces_chord(self) -> bool:
        """A vertical with no diagonal at its top is there to shorten the upper chord's buckling length."""
        return self.kind == "vertical" and not (self.takes_compression or self.is_hanger)

    @property
    def reverses(self) -> bool:
        return self.takes_tension and self.takes_compression

    @property
    def senses(self) -> tuple[Sense, ...]:
        if self.reverses:
            return "tension", "compression"
        return ("tension",) if self.takes_tension else ("compression",)


@dataclass(frozen=True)
class InfluenceLine:
    ordinates: list[Cell]
    """There is one at every lower panel point."""
    panel: int
    """The line is straight from each support to this panel, counted from 1, and across it."""
    is_triangle: bool
    """A triangle's apex is at the right end of that panel. A hanger's triangle spans two panels only."""


@dataclass(frozen=True)
class Shape:
    span: Cell
    height: Cell
    """The height is that of the end upper nodes."""
    rise: Cell | None
    """A type that always has parallel chords has no such input."""

    @property
    def inputs(self) -> list[Cell]:
        return [self.span, self.height] if self.rise is None else [self.span, self.height, self.rise]

    @property
    def greatest_height(self) -> Expr:
        return self.height if self.rise is None else self.height + self.rise


class Node(NamedTuple):
    x: Expr
    height: Expr


@dataclass(frozen=True)
class Outline:
    """The whole truss, as it is drawn. Nodes are listed by name, from the left."""

    lower: dict[str, Expr]
    upper: dict[str, Node]
    web: list[list[str]]
    """Each item is a chain of web members, given by the nodes that it passes."""

    @property
    def portal_top(self) -> Node:
        return next(iter(self.upper.values()))


@dataclass(frozen=True)
class Frame:
    panels: int
    span: Cell
    panel: Cell
    """The length of one panel."""
    positions: list[Cell]
    """The distance of each lower panel point from the left support."""
    lengths: dict[Member, Cell]
    lines: dict[Member, InfluenceLine]
    outline: Outline

    @property
    def members(self) -> list[Member]:
        return list(self.lengths)

    def of_kind(self, kind: Kind) -> list[Member]:
        return [member for member in self.lengths if member.kind == kind]

    @property
    def upper_panels(self) -> int:
        return sum(member.copies for member in self.of_kind("upper"))

    @property
    def end_post(self) -> Member:
        return self.of_kind("diagonal")[0]
