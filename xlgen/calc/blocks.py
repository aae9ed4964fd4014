"""What a chapter is made of, in the order of the page."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from xlgen.calc.conditions import together
from xlgen.calc.expr import Cell, Condition, Conditions, Expr, Op, Span, gated
from xlgen.text import Words


@dataclass
class Conditional:
    conditions: Conditions = field(default=(), kw_only=True)
    """The block applies only while all of these hold. The chapter sets them."""


@dataclass
class Heading(Conditional):
    number: str
    title: Words
    level: int


@dataclass
class Note(Conditional):
    text: Words


@dataclass
class Remark(Conditional):
    """One line of live text."""

    id: str
    text: Expr


@dataclass
class Guide(Conditional):
    """Advice beside the next block, outside the print area."""

    text: Words


@dataclass
class Step(Conditional):
    cell: Cell


@dataclass
class Quote(Conditional):
    """A value that is calculated or typed elsewhere, shown before its first use."""

    cell: Cell
    id: str


@dataclass
class Check(Conditional):
    key: str
    label: Words
    """As the summary lists it, with the member's name."""
    demand: Cell
    limit: Expr
    ratio: Cell
    live_load_factor: Cell | None = None
    """The multiple of the live load at which it fails. The cell is blank when there is no live load."""
    in_deck: bool = False
    """Whether it is a check of the deck slab, which is rated apart from the main structure."""
    verdict: Cell = field(init=False)
    """Made last, since it depends on every input being valid."""

    def ratio_or(self, otherwise: float) -> Expr:
        """The ratio, or a number in its place where the check does not apply."""
        return gated(self.conditions, self.ratio, otherwise)


@dataclass
class Example(Conditional):
    """A cell of a table or a matrix, worked out in full."""

    cell: Cell
    case: Words


@dataclass
class Column:
    symbol: str
    label: Words
    entries: dict[int, Cell | Check] = field(default_factory=dict)
    """By row. A check stands for its verdict."""


@dataclass
class Table(Conditional):
    number: str
    title: Words
    head: Words
    row_names: list[Words] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)
    row_conditions: list[Conditions] = field(default_factory=list)
    """For each row, all that must hold for it to apply."""


@dataclass
class Matrix(Conditional):
    """Unmerged, labelled cells in the working area. The page shows linked copies if it has a number."""

    title: Words
    symbol: str
    row_names: Sequence[Words]
    column_names: Sequence[Words]
    span: Span
    array: Op | None = None
    """The one array formula behind all its cells."""
    number: str | None = None

    def __getitem__(self, index: tuple[int, int]) -> Cell:
        return self.span.rows[index[0]][index[1]]


@dataclass
class Work(Conditional):
    """A step in the working area, for a figure or a guard."""

    cell: Cell


DRAWING_ASPECT = 0.0315
"""The height of one row of a figure, as a share of the figure's width."""

Point = tuple[Expr | float, Expr | float]
Stroke = Literal["solid", "bold", "thin", "dash", "dot", "chain", "none"]


@dataclass
class Series:
    name: Words
    points: Sequence[Point | None]
    """None lifts the pen. Two points at one x make a true jump."""
    stroke: Stroke = "solid"
    labels: Sequence[Words] = ()
    label_side: Literal["above", "below", "center"] = "above"
    marker: Literal["none", "triangle", "circle", "square"] = "none"
    measure: tuple[str, Cell] | None = None
    """Of a dimension line: its symbol, and the length that is stated under the drawing."""
    only_if: Condition | None = None
    """It is drawn only while this holds."""


@dataclass
class Figure(Conditional):
    title: Words
    series: Sequence[Series]
    rows: int
    x_range: tuple[float, float]
    y_bottom: float = 0.0
    """Where a drawing's y axis starts. Its length follows from the rows."""
    axis_titles: tuple[Words, Words] | None = None
    """A graph has them, with a legend and the positive side down. A drawing has no axes."""
    x_step: float | None = None
    number: str = ""

    @property
    def measures(self) -> dict[str, Cell]:
        return dict(series.measure for series in self.series if series.measure)

    def conditions_of(self, series: Series) -> Conditions:
        return self.conditions if series.only_if is None else together(self.conditions, series.only_if.with_outer)


Block = Heading | Note | Remark | Guide | Step | Quote | Check | Example | Table | Matrix | Work | Figure
