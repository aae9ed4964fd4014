"""The live load of a main truss at its worst on the adverse part of an influence line.

The adverse part is a triangle, or a triangle with one more bend. A line load stands on its peak, a patch stands where
the ordinates at its ends are equal, and a vehicle in a crowd has its rear axle on the peak. The loads are code rules.
Their placing is textbook mechanics, and its closed forms for the bent line are derived here.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, Words, maximum, minimum, of, where
from xlgen.calc.units import M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicle_excess import (
    AT_ONE_POINT,
    EXCESS,
    AxleLoads,
    Peak,
    displaced_length,
    greater_excess,
)
from xlgen_layouts.chapters.vehicles import IMPACT, VEHICLE, Crowd

_LINE = T("影響線", "Line")
_EFFECT = T("活荷重と衝撃", "Live load and impact")
_EFFECTS = T("活荷重の効果（絶対値）", "Effects of live load, as magnitudes")
_SLOPE = T("勾配", "Slope")
_SHAPE_NOTE = T(
    "影響線の同じ符号の部分は、頂点 η0 から一方へ距離 la で 0 になる。他方へは距離 lk で ηs になり、"
    "ηs が 0 でなければそこから支点で 0 になる。",
    "From its peak η0, a part of one sign falls to zero over la on one side. On the other it falls to ηs over lk and, "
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


@dataclass(frozen=True)
class _Tabulated:
    """The cells that show a part in a table."""

    part: Part
    peak: Cell
    area: Cell
    impact: Cell


@dataclass(frozen=True)
class _Shape:
    line: _Tabulated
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

    def _with_uniform_loads(self, row: Row, line: _Tabulated, heavy: Expr) -> Cell:
        roadway = (heavy + self.uniform * line.area) * (1 + line.impact)
        return row.step("NL", _EFFECT, roadway + self.footway * line.area, self.unit)


def _tabulate(row: Row, part: Part) -> _Tabulated:
    peak = row.step("η0", T("頂点の影響値", "Peak"), part.peak, signed=False)
    area = row.step("F", T("面積", "Area"), part.area, M, signed=False)
    return _Tabulated(part, peak, area, row.quote(part.impact, "i", IMPACT))


def _shapes(chapter: Chapter, parts: Sequence[Part]) -> list[_Shape]:
    chapter.note(_SHAPE_NOTE)
    shapes = []
    with chapter.table(T("影響線の形（絶対値）", "Shapes of the lines, as magnitudes"), _LINE) as table:
        for part in parts:
            row = table.row(part.name, part.explain)
            line = _tabulate(row, part)
            shapes.append(_Shape(line, part.sides(row, line.peak)))
    return shapes


@dataclass(frozen=True)
class LineLoad(GirderLoad):
    line: Cell

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        chapter.note(
            T(
                "線荷重は影響値が最大の位置に、等分布荷重は同じ符号の範囲に載せる。",
                "The line load stands at the extreme ordinate, and the uniform load covers the part of that sign.",
            )
        )
        with chapter.table(_EFFECTS, _LINE) as table:
            return [self._effect(table.row(part.name, part.explain), part) for part in parts]

    def point_load(self, chapter: Chapter) -> Cell:
        return self.line

    def _effect(self, row: Row, part: Part) -> Cell:
        line = _tabulate(row, part)
        return self._with_uniform_loads(row, line, self.line * line.peak)


@dataclass(frozen=True)
class PatchLoad(GirderLoad):
    length: Cell
    for_moment: Cell
    for_shear: Cell

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes = _shapes(chapter, parts)
        chapter.note(
            T(
                "p1 は、載荷長の両端の影響値が等しくなる位置で最も不利になる。D' は影響値が ηs 以上の範囲の長さで、"
                "三角形では底辺に等しい。弦材には曲げモーメント用、その他にはせん断力用の p1 を用いる。",
                "The patch p1 is worst where the ordinates at its two ends are equal. D' is the length over which the "
                "line exceeds ηs: in a triangle, the base. Chords take p1 for moment, and the rest p1 for shear.",
            )
        )
        with chapter.table(_EFFECTS, _LINE) as table:
            return [
                self._effect(table.row(part.name, part.explain), shape)
                for part, shape in zip(parts, shapes, strict=True)
            ]

    def point_load(self, chapter: Chapter) -> Cell:
        label = T("p1 の合力（安全側に1点に載せる）", "Resultant of the patch, on the safe side at one point")
        return chapter.step("P", label, self.for_moment * minimum(self.length, self.span), self.unit)

    def _effect(self, row: Row, shape: _Shape) -> Cell:
        line = shape.line
        area = self._covered_area(row, line.peak, shape.sides)
        covered = row.step("F1", T("p1 の下の面積", "Area under the patch"), area, M)
        patch = row.quote(self.for_shear if line.part.is_shear else self.for_moment, "p1", T("荷重 p1", "Patch"))
        return self._with_uniform_loads(row, line, patch * covered)

    def _covered_area(self, row: Row, peak: Cell, sides: Sides) -> Expr:
        """The patch first fills the triangle above the bend, and what is left of it lies on the flatter part."""
        top = row.step("D'", T("ηs 以上の範囲", "Length above ηs"), _length_above_bend(peak, sides))
        inner = row.step("D1", T("その中の載荷長", "Patch within it"), minimum(self.length, top))
        bend = sides.second
        if bend is None:
            return peak * inner * (1 - inner / (2 * top))
        outer = row.step("D2", T("その外の載荷長", "Patch outside it"), minimum(self.length, self.span) - inner)
        above_bend = peak * inner - (peak - bend) * inner**2 / (2 * top)
        below_bend = bend * outer * (1 - outer / (2 * (self.span - top)))
        return above_bend + below_bend


def _length_above_bend(peak: Cell, sides: Sides) -> Expr:
    if sides.near is None:
        return sides.run
    base = sides.near + sides.run
    if sides.second is None:
        return base
    return where(peak > 0, sides.run + sides.near * (1 - sides.second / peak), base)


@dataclass(frozen=True)
class CrowdLoad(GirderLoad):
    crowd: Crowd
    axles: list[AxleLoads]

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes = _shapes(chapter, parts)
        chapter.note(
            T(
                "後輪を頂点に置き、前輪を la の側（A）または lk の側（B）に向ける。車両の増分は、輪荷重の効果から、"
                "車両の占有長にあった群集荷重の効果を引いたものである。影響線は、勾配 sa、sk、st の直線の和で表す。",
                "The rear axle stands on the peak, facing the side of la (A) or of lk (B). A vehicle adds its wheels' "
                "effect, less that of the crowd that it displaces. The line is a sum of ramps with slopes sa, sk and "
                "st.",
            )
        )
        with chapter.table(T("影響線の勾配", "Slopes of the lines"), _LINE) as table:
            peaks = [
                self._as_ramps(table.row(part.name, part.explain), shape)
                for part, shape in zip(parts, shapes, strict=True)
            ]
        by_vehicle = [self._excesses(chapter, axles, parts, peaks) for axles in self.axles]
        effects = []
        with chapter.table(_EFFECTS, _LINE) as table:
            for index, part in enumerate(parts):
                excesses = [of_vehicle[index] for of_vehicle in by_vehicle]
                effects.append(self._effect(table.row(part.name, part.explain), shapes[index].line, excesses))
        return effects

    def point_load(self, chapter: Chapter) -> Cell:
        chapter.note(AT_ONE_POINT)
        title = T("車両の増分（近似的に1点に載せる）", "Excess of each vehicle, at one point")
        with chapter.table(title, VEHICLE) as table:
            for axles in self.axles:
                row = table.row(axles.vehicle.name)
                rear = row.quote(axles.rear)
                front = row.quote(axles.front)
                displaced = row.quote(axles.cleared)
                length = displaced_length(row, axles.vehicle, self.span)
                row.step("ΔP", EXCESS, rear + front - displaced * length, signed=True)
            greatest = table.greatest("ΔP")
        return chapter.step("P", T("集中荷重", "Point load"), maximum(greatest, 0))

    def _effect(self, row: Row, line: _Tabulated, excesses: list[Cell]) -> Cell:
        per_metre = self.crowd.with_impact(self.uniform, line.impact) + self.footway
        crowds = row.step("Nq", T("群集荷重", "Crowds"), per_metre * line.area, self.unit)
        vehicles = [
            row.quote(excess, f"ΔN{number}", of(axles.vehicle.name, T("増分", "excess")))
            for number, (excess, axles) in enumerate(zip(excesses, self.axles, strict=True), start=1)
        ]
        return row.step("NL", _EFFECT, crowds + maximum(*vehicles, 0))

    def _as_ramps(self, row: Row, shape: _Shape) -> Peak:
        peak = shape.line.peak
        sides = shape.sides
        near = [] if sides.near is None else [Ramp(row.step("sa", _SLOPE, peak / sides.near, PER_M), sides.near)]
        if sides.near is None or sides.second is None:
            far = [Ramp(row.step("sk", _SLOPE, peak / sides.run, PER_M), sides.run)]
        else:
            to_support = row.step("lb", T("頂点から他方の支点まで", "Peak to the far support"), self.span - sides.near)
            tail = row.step("st", _SLOPE, sides.second / (to_support - sides.run), PER_M)
            steep = row.step("sk", _SLOPE, (peak - sides.second) / sides.run - tail, PER_M, signed=True)
            far = [Ramp(steep, sides.run), Ramp(tail, to_support)]
        return Peak(peak, shape.line.impact, ahead=near, behind=far)

    def _excesses(self, chapter: Chapter, axles: AxleLoads, parts: Sequence[Part], peaks: list[Peak]) -> list[Cell]:
        vehicle = axles.vehicle
        chapter.subsection(vehicle.name)
        chapter.show(axles.rear, axles.front, axles.cleared)
        excesses = []
        with chapter.table(of(vehicle.name, T("群集荷重に対する増分", "excess over the crowd")), _LINE) as table:
            for part, peak in zip(parts, peaks, strict=True):
                row = table.row(part.name, part.explain and not vehicle.is_roller)
                excesses.append(greater_excess(row, "ΔN", axles, self.crowd, peak, self.unit))
        if vehicle.is_roller:
            chapter.note(
                T(
                    "式は自動車と同じで、輪荷重に (1 + i) を掛けない。",
                    "The formulas are those of the trucks, with no factor (1 + i) on the wheels.",
                )
            )
            chapter.subsection(T("合計", "Together"))
        return excesses
