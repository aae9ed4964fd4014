"""The main girders' live load on a strip of unit width. A girder then takes its own width of it."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, Steps, T, Words, maximum, minimum, of
from xlgen.calc.units import M2, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.live_load import IMPACT, LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicle_excess import AT_ONE_POINT, AxleLoads, Peak, displaced_length, vehicle_excess
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_lanes import PatchTraffic

POINT = T("着目点", "Section")


@dataclass(frozen=True)
class Adverse:
    """The part of one sign of an influence line, in magnitudes."""

    name: Words
    peak: Operand
    area: Expr
    impact: Cell
    sides: tuple[Expr, ...]
    """From the peak to zero in a triangle: two lengths, or one beside a jump. A curved line has none."""
    explain: bool = True


@dataclass(frozen=True)
class Share:
    """What one girder takes of the deck's live load."""

    roadway: Cell
    footway: Cell
    wheel_lines: Sequence[Cell]
    """For each vehicle that stands in a crowd."""


@dataclass(frozen=True)
class StripEffect:
    roadway: Cell
    area: Cell
    excesses: Sequence[Cell]


class StripLoad:
    def __init__(self, doc: Chapter, code: Code, live: LiveLoad) -> None:
        self._code, self.live, rules = code, live, code.traffic
        self._patch = rules if isinstance(rules, PatchTraffic) else None
        self._axles = self._wheel_lines(doc) if live.crowd else []
        if self._patch:
            doc.note(
                T(
                    "幅 1 m の車道に載る荷重の効果 e を求める。p2 は同じ符号の範囲に、p1 は最も不利な長さ D に載せる。",
                    "e is the effect of the load on 1 m of roadway. p2 covers the part of one sign, and p1 the worst "
                    "length D.",
                )
            )
        elif not live.crowd:
            doc.note(
                T(
                    "幅 1 m の車道に載る荷重の効果 e を求める。線荷重は影響値が最大の位置に、"
                    "等分布荷重は同じ符号の範囲に載せる。",
                    "e is the effect of the load on 1 m of roadway. The line load stands at the extreme ordinate, and "
                    "the uniform load covers the part of that sign.",
                )
            )

    def effects(self, doc: Chapter, subject: Words, lines: Sequence[Adverse], of_moment: bool) -> list[StripEffect]:
        units, found = self._code.units, []
        with doc.table(of(subject, T("幅 1 m あたりの活荷重の効果", "live load per metre of width")), POINT) as table:
            for line in lines:
                row = table.row(line.name, line.explain)
                peak = row.step("η0", T("頂点の影響値", "Peak"), line.peak, M if of_moment else ONE, signed=False)
                area = row.step("F", T("面積", "Area"), line.area, M2 if of_moment else M, signed=False)
                impact = row.quote(line.impact, "i", IMPACT)
                effect = self._roadway(row, line, peak, area, impact, of_moment)
                unit = units.slab_moment if of_moment else units.line_load
                label = T("群集荷重の効果", "Crowd") if self.live.crowd else T("活荷重と衝撃", "Live load and impact")
                found.append((row.step("e", label, effect, unit), area, peak, impact))
        unit = units.moment if of_moment else units.force
        peaks = [(line, peak, impact) for line, (_, _, peak, impact) in zip(lines, found, strict=True)]
        excesses = [self._excesses(doc, subject, axles, peaks, unit) for axles in self._axles]
        return [
            StripEffect(effect, area, [of_one[at] for of_one in excesses])
            for at, (effect, area, *_) in enumerate(found)
        ]

    def on_girder(self, share: Share, effect: StripEffect) -> Expr:
        crowds = share.roadway * effect.roadway + share.footway * self.live.main_footway * effect.area
        vehicles = [lines * excess for lines, excess in zip(share.wheel_lines, effect.excesses, strict=True)]
        return crowds + maximum(*vehicles, 0) if vehicles else crowds

    def point_loads(self, doc: Chapter, span: Cell) -> list[Cell]:
        """What stands at one point, without impact: per metre of width, or per line of each vehicle's wheels."""
        concentrated, units = self.live.concentrated, self._code.units
        if self._patch and concentrated is not None:
            label = T(
                "幅 1 m の p1 の合力（安全側に1点に載せる）", "Patch per metre of width, on the safe side at one point"
            )
            return [doc.step("Pu", label, self._patch.patch_load_moment * minimum(concentrated, span), units.line_load)]
        if concentrated is not None:
            return [concentrated]
        doc.note(AT_ONE_POINT)
        loads = []
        for mark, axles in zip("tr", self._axles, strict=True):
            length = displaced_length(doc, axles.vehicle, span)
            label = of(
                axles.vehicle.name, T("車輪1列の増分（近似的に1点に載せる）", "excess of a wheel line, at one point")
            )
            loads.append(doc.step(f"P{mark}v", label, axles.rear + axles.front - axles.cleared * length, signed=True))
        return loads

    def at_one_point(self, steps: Steps, share: Share, loads: Sequence[Cell]) -> tuple[Cell, Cell, Cell]:
        """The point load, and the uniform loads of the roadway and of the footways."""
        units, live = self._code.units, self.live
        if live.crowd:
            point = maximum(*(lines * load for lines, load in zip(share.wheel_lines, loads, strict=True)), 0)
        else:
            point = share.roadway * loads[0]
        return (
            steps.step("P", T("集中荷重", "Point load"), point, units.force),
            steps.step("p", T("車道の等分布荷重", "Roadway load"), share.roadway * live.uniform, units.line_load),
            steps.step("pf", T("歩道の群集荷重", "Footway load"), share.footway * live.main_footway, units.line_load),
        )

    def _roadway(self, row: Row, line: Adverse, peak: Cell, area: Cell, impact: Cell, of_moment: bool) -> Expr:
        live = self.live
        if live.crowd:
            return live.crowd.with_impact(live.uniform * area, impact)
        assert live.concentrated is not None
        if self._patch is None:
            return (live.concentrated * peak + live.uniform * area) * (1 + impact)
        covered = minimum(live.concentrated * peak, area)
        if line.sides:
            base = row.step("D'", T("三角形の底辺", "Base of the triangle"), sum(line.sides[1:], line.sides[0]))
            within = row.step("D1", T("その中の載荷長", "Patch within it"), minimum(live.concentrated, base))
            covered = peak * within * (1 - within / (2 * base))
        covered = row.step("F1", T("p1 の下の面積", "Area under the patch"), covered, area.unit)
        patch = self._patch.patch_load_moment if of_moment else self._patch.patch_load_shear
        return (patch * covered + live.uniform * area) * (1 + impact)

    def _wheel_lines(self, doc: Chapter) -> list[AxleLoads]:
        live = self.live
        doc.note(
            T(
                "幅 1 m の車道の群集荷重の効果 e と、車輪1列の増分 ΔN を求める。増分は、輪荷重の効果から、"
                "占有幅の半分にあった群集荷重の効果を引いたものである。"
                "後輪を頂点に置き、前輪を一方（A）または他方（B）に向ける。",
                "e is the effect of the crowd on 1 m of roadway. ΔN is the excess of one line of wheels over the crowd "
                "that it displaces on half a vehicle's width. The rear wheel stands on the peak, facing one way (A) or "
                "the other (B).",
            )
        )
        cleared = doc.step(
            "pv",
            T("車輪1列が除く群集荷重", "Crowd displaced by a wheel line"),
            live.uniform * live.width / 2,
            self._code.units.line_load,
        )
        return [
            AxleLoads(vehicle, vehicle.rear, vehicle.front.wheel, cleared) for vehicle in live.vehicles if vehicle.front
        ]

    def _excesses(
        self, doc: Chapter, subject: Words, axles: AxleLoads, peaks: list[tuple[Adverse, Cell, Cell]], unit: Unit
    ) -> list[Cell]:
        assert self.live.crowd is not None
        vehicle, excesses = axles.vehicle, []
        title = of(subject, vehicle.name + T("の車輪1列の増分", ", excess of a wheel line"))
        with doc.table(title, POINT) as table:
            for line, ordinate, impact in peaks:
                row = table.row(line.name, line.explain and not vehicle.is_roller)
                sides: list[list[Ramp]] = [[], []]
                for side, mark, length in zip(sides, "ab", line.sides, strict=False):
                    length = row.step(f"l{mark}", T("頂点から 0 まで", "Peak to zero"), length)
                    slope = row.step(
                        f"s{mark}", T("勾配", "Slope"), ordinate / length, ONE if ordinate.unit == M else PER_M
                    )
                    side.append(Ramp(slope, length))
                ways = [
                    vehicle_excess(row, way, axles, self.live.crowd, Peak(ordinate, impact, *facing), unit)
                    for way, facing in (("A", sides), ("B", sides[::-1]))
                ]
                excesses.append(row.step("ΔNr" if vehicle.is_roller else "ΔNt", T("増分", "Excess"), maximum(*ways)))
        return excesses
