"""The main girders' live load on a strip of roadway 1 m wide.

An influence line is loaded once, for the strip. Each girder then takes that effect times its own equivalent width, so
the longitudinal and the transverse placing are separate. The loads are code rules, and their placing on the adverse
part of a line is textbook mechanics.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, Steps, T, Words, maximum, of
from xlgen.calc.units import M2, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.lane_loads import AdverseShape
from xlgen_layouts.chapters.live_load import IMPACT, Crowd, LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicle_excess import (
    AT_ONE_POINT,
    DISPLACED_LENGTH,
    AxleLoads,
    Peak,
    displaced_length,
    greater_excess,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.glossary import term

POINT = T("着目点", "Section")


@dataclass(frozen=True)
class Adverse:
    """The part of one sign of an influence line, in magnitudes."""

    name: Words
    peak: Operand
    area: Expr
    impact: Cell
    sides: tuple[Expr, ...]
    """A triangle has two lengths from its peak to zero, or one beside a jump. A curved line has none."""
    explain: bool = True


@dataclass(frozen=True)
class Share:
    """What one girder takes of the deck's live load: widths of roadway and of footway, and lines of wheels."""

    roadway: Cell
    footway: Cell
    wheel_lines: Sequence[Cell]
    """There is one for each vehicle that is placed across the deck."""


@dataclass(frozen=True)
class StripEffect:
    roadway: Cell
    """The effect of the load on 1 m of roadway, with impact."""
    area: Cell
    excesses: Sequence[Cell]
    """What one line of each vehicle's wheels adds to a crowd."""


class GatheredLoads(NamedTuple):
    """A girder's live load as one point load and two uniform loads, without impact."""

    point: Cell
    roadway: Cell
    footway: Cell


@dataclass(frozen=True)
class _LoadedLine:
    line: Adverse
    peak: Cell
    area: Cell
    impact: Cell
    roadway: Cell


class StripLoad:
    """The live load of the strip. Making one opens the passage, with a note on how the load is placed."""

    def __init__(self, chapter: Chapter, code: Code, live: LiveLoad) -> None:
        self.live = live
        self._units = code.units
        self._wheel_lines: list[AxleLoads] = []
        if live.crowd:
            self._wheel_lines = _wheel_lines_in_crowd(chapter, code, live)
        else:
            live.lane.explain_strip(chapter)

    def effects(self, chapter: Chapter, subject: Words, lines: Sequence[Adverse], of_moment: bool) -> list[StripEffect]:
        title = of(
            subject, T("幅 1 m あたりの活荷重の効果", "live load per metre of width", id="live_load_per_metre_of_width")
        )
        with chapter.table(title, POINT) as table:
            loaded = [self._load(table.row(line.name, line.explain), line, of_moment) for line in lines]
        by_vehicle = []
        if crowd := self.live.crowd:
            unit = self._units.moment if of_moment else self._units.force
            by_vehicle = [_excesses(chapter, subject, axles, crowd, loaded, unit) for axles in self._wheel_lines]
        return [
            StripEffect(line.roadway, line.area, [excesses[index] for excesses in by_vehicle])
            for index, line in enumerate(loaded)
        ]

    def on_girder(self, share: Share, effect: StripEffect) -> Expr:
        distributed = share.roadway * effect.roadway + share.footway * self.live.main_footway * effect.area
        vehicles = [lines * excess for lines, excess in zip(share.wheel_lines, effect.excesses, strict=True)]
        return distributed + maximum(*vehicles, 0) if vehicles else distributed

    def point_loads(self, chapter: Chapter, span: Cell) -> list[Cell]:
        """Returns what stands at one point, without impact: per metre of width, or per line of each vehicle."""
        if not self.live.crowd:
            return [self.live.lane.at_one_point(chapter, span)]
        chapter.note(AT_ONE_POINT)
        return [_excess_at_one_point(chapter, axles, span) for axles in self._wheel_lines]

    def at_one_point(self, steps: Steps, share: Share, loads: Sequence[Cell]) -> GatheredLoads:
        """Writes one girder's share of `point_loads` and of the uniform loads."""
        live = self.live
        units = self._units
        if live.crowd:
            point = maximum(*(lines * load for lines, load in zip(share.wheel_lines, loads, strict=True)), 0)
        else:
            point = share.roadway * loads[0]
        return GatheredLoads(
            steps.step("P", T("集中荷重", "Point load"), point, units.force),
            steps.step("p", T("車道の等分布荷重", "Roadway load"), share.roadway * live.uniform, units.line_load),
            steps.step("pf", T("歩道の群集荷重", "Footway load"), share.footway * live.main_footway, units.line_load),
        )

    def _load(self, row: Row, line: Adverse, of_moment: bool) -> _LoadedLine:
        live = self.live
        peak = row.step("η0", term("peak_ordinate"), line.peak, M if of_moment else ONE, signed=False)
        area = row.step("F", term("influence_area"), line.area, M2 if of_moment else M, signed=False)
        impact = row.quote(line.impact, "i", IMPACT)
        if live.crowd:
            label = T("群集荷重の効果", "Crowd")
            effect = live.crowd.with_impact(live.uniform * area, impact)
        else:
            label = term("live_with_impact")
            heavy = live.lane.effect(row, AdverseShape(peak, area, line.sides), of_moment)
            effect = (heavy + live.uniform * area) * (1 + impact)
        unit = self._units.slab_moment if of_moment else self._units.line_load
        return _LoadedLine(line, peak, area, impact, row.step("eL", label, effect, unit))


def _wheel_lines_in_crowd(chapter: Chapter, code: Code, live: LiveLoad) -> list[AxleLoads]:
    chapter.note(
        T(
            "幅 1 m の車道の群集荷重の効果 eL と、車輪1列の増分 ΔN を求める。増分は、輪荷重の効果から、"
            "占有幅の半分にあった群集荷重の効果を引いたものである。"
            "後輪を頂点に置き、前輪を一方（A）または他方（B）に向ける。",
            "eL is the effect of the crowd on 1 m of roadway. ΔN is the excess of one line of wheels over the crowd "
            "that it displaces on half a vehicle's width. The rear wheel stands on the peak, facing one way (A) or "
            "the other (B).",
        )
    )
    label = T("車輪1列が除く群集荷重", "Crowd displaced by a wheel line")
    displaced = chapter.step("pv", label, live.uniform * live.width / 2, code.units.line_load)
    return [AxleLoads(vehicle, vehicle.rear, vehicle.front_axle.wheel, displaced) for vehicle in live.vehicles]


def _excess_at_one_point(chapter: Chapter, axles: AxleLoads, span: Cell) -> Cell:
    vehicle = axles.vehicle
    length = displaced_length(chapter, vehicle, span, of(vehicle.name, DISPLACED_LENGTH))
    label = of(vehicle.name, T("車輪1列の増分（近似的に1点に載せる）", "excess of a wheel line, at one point"))
    symbol = "Prv" if vehicle.is_roller else "Ptv"
    return chapter.step(symbol, label, axles.rear + axles.front - axles.displaced * length, signed=True)


def _excesses(
    chapter: Chapter, subject: Words, axles: AxleLoads, crowd: Crowd, lines: list[_LoadedLine], unit: Unit
) -> list[Cell]:
    vehicle = axles.vehicle
    symbol = "ΔNr" if vehicle.is_roller else "ΔNt"
    excesses = []
    with chapter.table(
        of(subject, vehicle.name + T("の車輪1列の増分", ", excess of a wheel line", id=" excess_of_a_wheel_line")),
        POINT,
    ) as table:
        for loaded in lines:
            row = table.row(loaded.line.name, loaded.line.explain and not vehicle.is_roller)
            ahead = _side(row, "a", loaded.peak, loaded.line.sides[:1])
            behind = _side(row, "b", loaded.peak, loaded.line.sides[1:])
            peak = Peak(loaded.peak, loaded.impact, ahead, behind)
            excesses.append(greater_excess(chapter, row, symbol, axles, crowd, peak, unit))
    return excesses


def _side(row: Row, mark: str, peak: Cell, lengths: Sequence[Expr]) -> list[Ramp]:
    """Writes one side of a triangular line. Where the line jumps, that side has no length and no ramp."""
    if not lengths:
        return []
    length = row.step(f"l{mark}", T("影響線の片側の長さ", "Length of one side"), lengths[0])
    slope = row.step(f"s{mark}", T("影響線の勾配", "Slope"), peak / length, ONE if peak.unit == M else PER_M)
    return [Ramp(slope, length)]
