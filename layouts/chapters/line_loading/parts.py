"""The adverse parts of influence lines, and what every form of a truss's live load does with them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, Words
from xlgen.calc.units import M, Unit
from xlgen_layouts.chapters.vehicles import IMPACT

LINE = T("影響線", "Line")
EFFECT = T("活荷重（衝撃を含む）", "Live load and impact")
EFFECTS = T(
    "活荷重による部材力（絶対値）", "Forces from live load, as magnitudes", id="effects_of_live_load_as_magnitudes"
)
_SHAPE_NOTE = T(
    "影響線の同じ符号の部分は、頂点 η0 から一方へ距離 la で 0 になる。他方へは距離 lr で ηs になり、"
    "ηs が 0 でなければそこから支点で 0 になる。",
    "From its peak η0, a part of one sign falls to zero over la on one side. On the other it falls to ηs over lr and, "
    "unless ηs is zero, on to zero at the support.",
)


@dataclass(frozen=True)
class Sides:
    """How the adverse part falls on the two sides of its peak."""

    near: Cell | None
    """The distance to zero on one side. A line that jumps at its peak has no such side."""
    run: Cell
    """The distance on the other side to the bend, or to zero in a triangle."""
    second: Cell | None = None
    """The ordinate at the bend. A triangle has none."""


@dataclass(frozen=True)
class Part:
    """The part of one sign of an influence line, with its peak and its area as magnitudes."""

    name: Words
    peak: Operand
    area: Expr
    impact: Cell
    is_shear: bool
    sides: Callable[[Row, Cell], Sides]
    """Writes the sides, given the peak. Only the loads that need them put them in the table."""
    explain: bool = True
    shown_if: Expr | None = None
    """A line may have no part of this sign."""


@dataclass(frozen=True)
class Tabulated:
    """The cells that show a part in a table."""

    part: Part
    peak: Cell
    area: Cell
    impact: Cell


@dataclass(frozen=True)
class Shape:
    line: Tabulated
    sides: Sides


@dataclass(frozen=True)
class GirderLoad(ABC):
    """The live load on one truss. `uniform` and `footway` are per metre, and `unit` is that of a force."""

    span: Cell
    unit: Unit
    uniform: Cell
    footway: Cell

    @abstractmethod
    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        """Writes the greatest effect on each part, with impact."""

    @abstractmethod
    def point_load(self, chapter: Chapter) -> Cell:
        """Returns what stands at one point, for deflection."""

    def _with_uniform_loads(self, row: Row, line: Tabulated, heavy: Expr) -> Cell:
        roadway = (heavy + self.uniform * line.area) * (1 + line.impact)
        return row.step("NL", EFFECT, roadway + self.footway * line.area, self.unit)


def tabulate(row: Row, part: Part) -> Tabulated:
    peak = row.step("η0", T("最大縦距", "Peak"), part.peak, signed=False)
    area = row.step("F", T("影響線面積", "Area"), part.area, M, signed=False)
    return Tabulated(part, peak, area, row.quote(part.impact, "i", IMPACT))


def write_shapes(chapter: Chapter, parts: Sequence[Part]) -> list[Shape]:
    chapter.note(_SHAPE_NOTE)
    shapes = []
    with chapter.table(
        T("影響線の形（絶対値）", "Shapes of the lines, as magnitudes", id="shapes_of_the_lines_as_magnitudes"), LINE
    ) as table:
        for part in parts:
            row = table.row(part.name, explain=False, shown_if=part.shown_if)
            line = tabulate(row, part)
            shapes.append(Shape(line, part.sides(row, line.peak)))
    return shapes
