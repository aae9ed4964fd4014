"""The live load of a main girder at its worst on the adverse part of an influence line."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, Words, maximum, minimum, of, where
from xlgen.calc.units import M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.live_load import IMPACT, Crowd
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicle_excess import AT_ONE_POINT, AxleLoads, Peak, displaced_length, vehicle_excess

_HEAD, _EFFECT = T("影響線", "Line"), T("活荷重と衝撃", "Live load and impact")
_SHAPE_NOTE = T(
    "影響線の同じ符号の部分は、頂点 η0 から一方へ距離 la で 0 になる。他方へは距離 lk で ηs になり、"
    "ηs が 0 でなければそこから支点で 0 になる。",
    "From its peak η0, a part of one sign falls to zero over la on one side. On the other it falls to ηs over lk and, "
    "unless ηs is zero, on to zero at the support.",
)


@dataclass(frozen=True)
class Sides:
    """How a part falls from its peak."""

    near: Cell | None
    """To zero. None where the line jumps."""
    run: Cell
    """On the other side: to `second`, or to zero in a triangle."""
    second: Cell | None = None


@dataclass(frozen=True)
class Part:
    """Of one sign, with its peak and area as magnitudes."""

    name: Words
    peak: Operand
    area: Expr
    impact: Cell
    is_shear: bool
    sides: Callable[[Row, Cell], Sides]
    """Given the peak. Only the loads that need them put them in the table."""
    explain: bool = True


@dataclass(frozen=True)
class _Listed:
    part: Part
    peak: Cell
    area: Cell
    impact: Cell


@dataclass(frozen=True)
class GirderLoad(ABC):
    span: Cell
    unit: Unit
    uniform: Cell
    footway: Cell

    @abstractmethod
    def effects(self, doc: Chapter, parts: Sequence[Part]) -> list[Cell]: ...

    @abstractmethod
    def point_load(self, doc: Chapter) -> Cell:
        """What stands at one point, for deflection."""

    def _listed(self, row: Row, part: Part) -> _Listed:
        peak = row.step("η0", T("頂点の影響値", "Peak"), part.peak, signed=False)
        area = row.step("F", T("面積", "Area"), part.area, M, signed=False)
        return _Listed(part, peak, area, row.quote(part.impact, "i", IMPACT))

    def _shapes(self, doc: Chapter, parts: Sequence[Part]) -> list[tuple[_Listed, Sides]]:
        doc.note(_SHAPE_NOTE)
        shapes = []
        with doc.table(T("影響線の形（絶対値）", "Shapes of the lines, as magnitudes"), _HEAD) as table:
            for part in parts:
                listed = self._listed(row := table.row(part.name, part.explain), part)
                shapes.append((listed, part.sides(row, listed.peak)))
        return shapes


@dataclass(frozen=True)
class LineLoad(GirderLoad):
    line: Cell

    def effects(self, doc: Chapter, parts: Sequence[Part]) -> list[Cell]:
        doc.note(
            T(
                "線荷重は影響値が最大の位置に、等分布荷重は同じ符号の範囲に載せる。",
                "The line load stands at the extreme ordinate, and the uniform load covers the part of that sign.",
            )
        )
        effects = []
        with doc.table(T("活荷重の効果（絶対値）", "Effects of live load, as magnitudes"), _HEAD) as table:
            for part in parts:
                line = self._listed(row := table.row(part.name, part.explain), part)
                roadway = (self.line * line.peak + self.uniform * line.area) * (1 + line.impact)
                effects.append(row.step("NL", _EFFECT, roadway + self.footway * line.area, self.unit))
        return effects

    def point_load(self, doc: Chapter) -> Cell:
        return self.line


@dataclass(frozen=True)
class PatchLoad(GirderLoad):
    length: Cell
    for_moment: Cell
    for_shear: Cell

    def effects(self, doc: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes, effects = self._shapes(doc, parts), []
        doc.note(
            T(
                "p1 は、載荷長の両端の影響値が等しくなる位置で最も不利になる。D' は影響値が ηs 以上の範囲の長さで、"
                "三角形では底辺に等しい。弦材には曲げモーメント用、その他にはせん断力用の p1 を用いる。",
                "The patch p1 is worst where the ordinates at its two ends are equal. D' is the length over which the "
                "line exceeds ηs: in a triangle, the base. Chords take p1 for moment, and the rest p1 for shear.",
            )
        )
        with doc.table(T("活荷重の効果（絶対値）", "Effects of live load, as magnitudes"), _HEAD) as table:
            for line, sides in shapes:
                row = table.row(line.part.name, line.part.explain)
                covered = self._covered_area(row, line.peak, sides)
                patch = row.quote(
                    self.for_shear if line.part.is_shear else self.for_moment, "p1", T("荷重 p1", "Patch")
                )
                roadway = (patch * covered + self.uniform * line.area) * (1 + line.impact)
                effects.append(row.step("NL", _EFFECT, roadway + self.footway * line.area, self.unit))
        return effects

    def point_load(self, doc: Chapter) -> Cell:
        label = T("p1 の合力（安全側に1点に載せる）", "Resultant of the patch, on the safe side at one point")
        return doc.step("P", label, self.for_moment * minimum(self.length, self.span), self.unit)

    def _covered_area(self, row: Row, peak: Cell, sides: Sides) -> Cell:
        near, second = sides.near, sides.second
        base = sides.run if near is None else near + sides.run
        if near is not None and second is not None:
            base = where(peak > 0, sides.run + near * (1 - second / peak), base)
        top = row.step("D'", T("ηs 以上の範囲", "Length above ηs"), base)
        inner = row.step("D1", T("その中の載荷長", "Patch within it"), minimum(self.length, top))
        covered = peak * inner * (1 - inner / (2 * top))
        if second is not None:
            outer = row.step("D2", T("その外の載荷長", "Patch outside it"), minimum(self.length, self.span) - inner)
            beyond = second * outer * (1 - outer / (2 * (self.span - top)))
            covered = peak * inner - (peak - second) * inner**2 / (2 * top) + beyond
        return row.step("F1", T("p1 の下の面積", "Area under the patch"), covered, M)


@dataclass(frozen=True)
class CrowdLoad(GirderLoad):
    crowd: Crowd
    axles: list[AxleLoads]

    def effects(self, doc: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes = self._shapes(doc, parts)
        doc.note(
            T(
                "後輪を頂点に置き、前輪を la の側（A）または lk の側（B）に向ける。車両の増分は、輪荷重の効果から、"
                "車両の占有長にあった群集荷重の効果を引いたものである。影響線は、勾配 sa、sk、st の直線の和で表す。",
                "The rear axle stands on the peak, facing the side of la (A) or of lk (B). A vehicle adds its wheels' "
                "effect, less that of the crowd that it displaces. The line is a sum of ramps with slopes sa, sk and "
                "st.",
            )
        )
        with doc.table(T("影響線の勾配", "Slopes of the lines"), _HEAD) as table:
            slopes = [
                self._ramps(table.row(line.part.name, line.part.explain), line.peak, sides) for line, sides in shapes
            ]
        lines = [line for line, _ in shapes]
        excesses = [self._excesses(doc, axles, lines, slopes) for axles in self.axles]
        effects = []
        with doc.table(T("活荷重の効果（絶対値）", "Effects of live load, as magnitudes"), _HEAD) as table:
            for line, *added in zip(lines, *excesses, strict=True):
                row = table.row(line.part.name, line.part.explain)
                spread = self.crowd.with_impact(self.uniform, line.impact) + self.footway
                crowds = row.step("Nq", T("群集荷重", "Crowds"), spread * line.area, self.unit)
                quoted = [
                    row.quote(cell, f"ΔN{n}", of(axles.vehicle.name, T("増分", "excess")))
                    for n, (cell, axles) in enumerate(zip(added, self.axles, strict=True), 1)
                ]
                effects.append(row.step("NL", _EFFECT, crowds + maximum(*quoted, 0)))
        return effects

    def point_load(self, doc: Chapter) -> Cell:
        doc.note(AT_ONE_POINT)
        with doc.table(
            T("車両の増分（近似的に1点に載せる）", "Excess of each vehicle, at one point"), T("車両", "Vehicle")
        ) as table:
            for axles in self.axles:
                row = table.row(axles.vehicle.name)
                rear, front, cleared = map(row.quote, (axles.rear, axles.front, axles.cleared))
                length = displaced_length(row, axles.vehicle, self.span)
                row.step("ΔP", T("増分", "Excess"), rear + front - cleared * length, signed=True)
            greatest = table.greatest("ΔP")
        return doc.step("P", T("集中荷重", "Point load"), maximum(greatest, 0))

    def _ramps(self, row: Row, peak: Cell, sides: Sides) -> tuple[list[Ramp], list[Ramp]]:
        label = T("勾配", "Slope")
        near = [] if sides.near is None else [Ramp(row.step("sa", label, peak / sides.near, PER_M), sides.near)]
        if sides.near is None or sides.second is None:
            return near, [Ramp(row.step("sk", label, peak / sides.run, PER_M), sides.run)]
        far = row.step("lb", T("頂点から他方の支点まで", "Peak to the far support"), self.span - sides.near)
        tail = row.step("st", label, sides.second / (far - sides.run), PER_M)
        steep = row.step("sk", label, (peak - sides.second) / sides.run - tail, PER_M, signed=True)
        return near, [Ramp(steep, sides.run), Ramp(tail, far)]

    def _excesses(
        self, doc: Chapter, axles: AxleLoads, lines: list[_Listed], slopes: list[tuple[list[Ramp], list[Ramp]]]
    ) -> list[Cell]:
        vehicle, excesses = axles.vehicle, []
        doc.subsection(vehicle.name)
        doc.show(axles.rear, axles.front, axles.cleared)
        with doc.table(of(vehicle.name, T("群集荷重に対する増分", "excess over the crowd")), _HEAD) as table:
            for line, (near, far) in zip(lines, slopes, strict=True):
                row = table.row(line.part.name, line.part.explain and not vehicle.is_roller)
                ways = [
                    vehicle_excess(row, way, axles, self.crowd, Peak(line.peak, line.impact, ahead, behind), self.unit)
                    for way, ahead, behind in (("A", near, far), ("B", far, near))
                ]
                excesses.append(row.step("ΔN", T("増分", "Excess"), maximum(*ways)))
        if vehicle.is_roller:
            doc.note(
                T(
                    "式は自動車と同じで、輪荷重に (1 + i) を掛けない。",
                    "The formulas are those of the trucks, with no factor (1 + i) on the wheels.",
                )
            )
            doc.subsection(T("合計", "Together"))
        return excesses
