"""A main truss as its chapters see it, whatever the pattern of its web. Only the left half is calculated."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Expr, T

Kind = Literal["upper", "lower", "diagonal", "vertical"]
KINDS: dict[Kind, T] = {
    "upper": T("上弦材", "Upper chord"),
    "lower": T("下弦材", "Lower chord"),
    "diagonal": T("斜材", "Diagonal"),
    "vertical": T("垂直材", "Vertical"),
}
MEMBER = T("部材", "Member")


@dataclass(frozen=True)
class Member:
    kind: Kind
    number: int
    name: str
    copies: int
    """In one truss: 2, or 1 for a member across midspan."""
    may_pull: bool = True
    may_push: bool = True
    is_hanger: bool = False
    """It carries one floor beam and nothing else."""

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
    def is_chord(self) -> bool:
        return self.kind in ("upper", "lower")

    @property
    def holds_chord(self) -> bool:
        """A vertical with no diagonal at its top."""
        return self.kind == "vertical" and not (self.may_push or self.is_hanger)

    @property
    def reverses(self) -> bool:
        return self.may_pull and self.may_push


@dataclass(frozen=True)
class InfluenceLine:
    ordinates: list[Cell]
    """At every lower panel point."""
    panel: int
    """The line is straight from each support to this panel, counted from 1, and across it."""
    is_triangle: bool
    """Its apex is then at the right end of that panel. A hanger's triangle spans two panels only."""


@dataclass(frozen=True)
class Shape:
    span: Cell
    height: Cell
    rise: Cell | None

    @property
    def greatest_height(self) -> Expr:
        return self.height if self.rise is None else self.height + self.rise


@dataclass(frozen=True)
class Outline:
    """The whole truss, for drawing."""

    lower: dict[str, Expr]
    upper: dict[str, tuple[Expr, Expr]]
    web: list[str | None]
    """The nodes that the pen passes. None lifts it."""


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
    def upper_panels(self) -> int:
        return sum(member.copies for member in self.of_kind("upper"))

    @property
    def end_post_run(self) -> Expr:
        return next(iter(self.outline.upper.values()))[0]

    @property
    def end_post(self) -> Member:
        return self.of_kind("diagonal")[0]
