"""A main truss as its chapters see it, whatever the pattern of its web. Only the left half is calculated."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Expr, T

Kind = Literal["upper", "lower", "diagonal"]
KINDS: dict[Kind, T] = {
    "upper": T("上弦材", "Upper chord"),
    "lower": T("下弦材", "Lower chord"),
    "diagonal": T("斜材", "Diagonal"),
}
MEMBER = T("部材", "Member")


@dataclass(frozen=True)
class Member:
    kind: Kind
    number: int
    name: str
    copies: int
    """In one truss: 2, or 1 for a member across midspan."""

    @property
    def key(self) -> str:
        return f"{self.kind}_{self.number}"

    @property
    def is_end_post(self) -> bool:
        return self.kind == "diagonal" and self.number == 1

    @property
    def label(self) -> T:
        return (T("端柱", "End post") if self.is_end_post else KINDS[self.kind]) + f" {self.name}"

    @property
    def may_pull(self) -> bool:
        return self.kind != "upper" and not self.is_end_post

    @property
    def may_push(self) -> bool:
        return self.kind != "lower"


@dataclass(frozen=True)
class InfluenceLine:
    ordinates: list[Cell]
    """At every lower panel point."""
    panel: int
    """The line is straight from each support to this panel, counted from 1, and across it."""


@dataclass(frozen=True)
class Shape:
    span: Cell
    height: Cell
    rise: Cell


@dataclass(frozen=True)
class Outline:
    """The whole truss, for drawing."""

    lower: dict[str, Expr]
    upper: dict[str, tuple[Expr, Expr]]
    web: list[str]
    """The nodes that one stroke of the pen passes."""


@dataclass(frozen=True)
class Frame:
    panels: int
    span: Cell
    panel: Cell
    positions: list[Cell]
    """Of the lower panel points."""
    lengths: dict[Member, Cell]
    lines: dict[Member, InfluenceLine]
    outline: Outline

    @property
    def members(self) -> list[Member]:
        return list(self.lengths)

    def of_kind(self, kind: Kind) -> list[Member]:
        return [member for member in self.lengths if member.kind == kind]

    @property
    def end_post(self) -> Member:
        return self.of_kind("diagonal")[0]
