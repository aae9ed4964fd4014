"""A crowd on a truss, and whichever vehicle adds most to it with its rear axle on the peak."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, maximum, of
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.line_loading.parts import (
    EFFECT,
    EFFECTS,
    LINE,
    GirderLoad,
    Part,
    Shape,
    Tabulated,
    write_shapes,
)
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicle_excess import (
    AT_ONE_POINT,
    EXCESS,
    AxleLoads,
    Peak,
    displaced_length,
    greater_excess,
)
from xlgen_layouts.chapters.vehicles import VEHICLE, Crowd

_SLOPE = T("勾配", "Slope")


@dataclass(frozen=True)
class CrowdLoad(GirderLoad):
    crowd: Crowd
    axles: list[AxleLoads]

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes = write_shapes(chapter, parts)
        chapter.note(
            T(
                "後輪を最大縦距の位置に置き、前輪を la の側（A）または lr の側（B）に向ける。車両の増分は、"
                "輪荷重の効果から、車両の占有長にあった群集荷重の効果を引いたものである。",
                "The rear axle stands on the peak, facing the side of la (A) or of lr (B). A vehicle adds its wheels' "
                "effect, less that of the crowd that it displaces.",
            )
        )
        title = T("影響線の勾配", "Slopes of the lines", id="slopes_of_the_lines")
        with chapter.working(), chapter.table(title, LINE) as table:
            peaks = [
                self._as_ramps(table.row(part.name, part.explain, shown_if=part.shown_if), shape)
                for part, shape in zip(parts, shapes, strict=True)
            ]
        by_vehicle = [self._excesses(chapter, axles, parts, peaks) for axles in self.axles]
        effects = []
        with chapter.table(EFFECTS, LINE) as table:
            for index, part in enumerate(parts):
                excesses = [of_vehicle[index] for of_vehicle in by_vehicle]
                effects.append(
                    self._effect(
                        table.row(part.name, part.explain, shown_if=part.shown_if), shapes[index].line, excesses
                    )
                )
        return effects

    def point_load(self, chapter: Chapter) -> Cell:
        chapter.note(AT_ONE_POINT)
        title = T(
            "車両の増分（近似的に1点に載せる）",
            "Excess of each vehicle, at one point",
            id="excess_of_each_vehicle_at_one_point",
        )
        with chapter.table(title, VEHICLE) as table:
            for axles in self.axles:
                row = table.row(axles.vehicle.name)
                rear = row.quote(axles.rear)
                front = row.quote(axles.front)
                displaced = row.quote(axles.displaced)
                length = displaced_length(row, axles.vehicle, self.span)
                row.step("ΔP", EXCESS, rear + front - displaced * length, signed=True)
            greatest = table.greatest("ΔP")
        return chapter.step("P", T("集中荷重", "Point load"), maximum(greatest, 0))

    def _effect(self, row: Row, line: Tabulated, excesses: list[Cell]) -> Cell:
        per_metre = self.crowd.with_impact(self.uniform, line.impact) + self.footway
        crowds = row.step("Nq", T("群集荷重", "Crowds"), per_metre * line.area, self.unit)
        vehicles = [
            row.quote(excess, f"ΔN{number}", of(axles.vehicle.name, T("増分", "excess")))
            for number, (excess, axles) in enumerate(zip(excesses, self.axles, strict=True), start=1)
        ]
        return row.step("NL", EFFECT, crowds + maximum(*vehicles, 0))

    def _as_ramps(self, row: Row, shape: Shape) -> Peak:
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
        chapter.show(axles.rear, axles.front, axles.displaced)
        excesses = []
        with chapter.table(
            of(vehicle.name, T("群集荷重に対する増分", "excess over the crowd", id="excess_over_the_crowd")), LINE
        ) as table:
            for part, peak in zip(parts, peaks, strict=True):
                row = table.row(part.name, part.explain and not vehicle.is_roller, shown_if=part.shown_if)
                excesses.append(greater_excess(chapter, row, "ΔN", axles, self.crowd, peak, self.unit))
        if vehicle.is_roller:
            chapter.note(
                T(
                    "式は自動車と同じで、輪荷重に (1 + i) を掛けない。",
                    "The formulas are those of the trucks, with no factor (1 + i) on the wheels.",
                )
            )
            chapter.subsection(T("合計", "Together", id="together"))
        return excesses
