"""What a chapter is made of, in the order of the page."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from xlgen.calc.citation import Passage
from xlgen.calc.conditions import together
from xlgen.calc.expr import Cell, Condition, Conditions, Const, Expr, Op, Span, gated
from xlgen.calc.functions import settled, where
from xlgen.errors import LayoutError
from xlgen.text import Words


@dataclass(eq=False)
class Conditional:
    conditions: Conditions = field(default=(), kw_only=True)
    """The block applies only while all of these hold. The chapter sets them."""
    shown_if: tuple[Expr, ...] = field(default=(), kw_only=True)
    """It is of interest only while all of these tests are true, though it is always calculated."""


@dataclass
class Heading(Conditional):
    number: str
    title: Words
    level: int
    sources: list[Passage] = field(default_factory=list)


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
    on_demand: bool = False
    """It is there only because a formula uses it."""


@dataclass(frozen=True)
class Statement:
    """A check as the page words it: a value, and the least or the most that it may be."""

    label: Words
    value: Cell
    limit: Expr
    is_least: bool = False

    def sign(self, ratio: Cell, conditions: Conditions) -> Expr:
        """Between its two sides. It is the true one, so it turns round when the check fails."""
        passing, failing = ("≧", "<") if self.is_least else ("≦", ">")
        return gated(conditions, where(settled(ratio) <= 1, passing, failing), "")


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
    restated: Statement | None = None
    kind: str = ""
    """Of the checks in one column of a table, a summary lists the governing one of each kind."""

    @property
    def statement(self) -> Statement:
        return self.restated or Statement(self.label, self.demand, self.limit)

    def show_as(
        self, value: Cell, *, at_least: Expr | None = None, at_most: Expr | None = None, label: Words = ""
    ) -> None:
        """Words the same test as engineers do, such as a safety factor that must reach 1.5. No result changes."""
        limit = at_most if at_least is None else at_least
        if not isinstance(limit, Cell | Const) or (at_least is not None and at_most is not None):
            raise LayoutError(f"show_as of the check {self.key} takes a step or a constant, as at_least or as at_most")
        if limit.to(value.unit) is not limit and not (isinstance(limit, Const) and limit.value == 0):
            raise LayoutError(f"show_as of the check {self.key} needs the value and its limit in one unit")
        self.restated = Statement(label or self.label, value, limit, is_least=at_least is not None)

    def ratio_or(self, otherwise: float) -> Expr:
        """The ratio, or a number in its place where the check does not apply."""
        return gated(self.conditions, self.ratio, otherwise)


@dataclass
class CheckSummary(Conditional):
    """A member's checks in one table: for each kind of check, the case that governs."""

    number: str
    title: Words
    id: str
    kinds: list[list[Check]]


@dataclass
class GoverningCheck(Conditional):
    """Under a table, the worst of its checks of one kind, stated in full."""

    kind: list[Check]


@dataclass
class Example(Conditional):
    """A formula of a table or a matrix, worked out in full for one of the cells that have it."""

    cell: Cell
    case: Words
    table: "Table | None" = None
    rows: dict[int, Cell] = field(default_factory=dict)
    """The cells of the table that have this formula. The one whose row governs is shown."""
    cases: dict[int, Words] = field(default_factory=dict)
    """In a matrix, the row and the column of each of them."""

    def case_in(self, row: int) -> Words:
        return self.cases[row] if self.cases or self.table is None else self.table.row_names[row]


@dataclass
class Column:
    symbol: str
    label: Words
    entries: dict[int, Cell | Check] = field(default_factory=dict)
    """By row. A check stands for its verdict."""

    @property
    def cells(self) -> dict[int, Cell]:
        return {row: entry for row, entry in self.entries.items() if isinstance(entry, Cell)}

    @property
    def printed(self) -> bool:
        return any(isinstance(entry, Check) or entry.printed for entry in self.entries.values())


@dataclass(eq=False)
class Table(Conditional):
    number: str
    title: Words
    head: Words
    row_names: list[Words] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)
    row_conditions: list[Conditions] = field(default_factory=list)
    """For each row, all that must hold for it to apply."""
    rows_shown_if: dict[int, Expr] = field(default_factory=dict)
    footers: set[int] = field(default_factory=set)
    """The rows of totals and greatest values."""
    governed_by: str | None = None
    """The column whose greatest magnitude marks the governing row. Without it the checks decide."""
    id: str = ""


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
    labels: Sequence[Words | Expr] = ()
    """One for each point. It may be live text, or a cell, which shows its number."""
    label_side: Literal["above", "below", "center", "left", "right"] = "above"
    marker: Literal["none", "triangle", "circle", "square"] = "none"
    measure: tuple[str, Cell] | None = None
    """Of a dimension line: its symbol, and its length. The label that is that symbol shows both."""
    only_if: Condition | None = None
    """It is drawn only while this holds."""
    upright: bool = False
    """Its labels read upwards, as on a vertical dimension line."""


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


Block = (
    Heading
    | Note
    | Remark
    | Guide
    | Step
    | Quote
    | Check
    | CheckSummary
    | GoverningCheck
    | Example
    | Table
    | Matrix
    | Work
    | Figure
)
