"""The live load's three cases at each station, each with the forces that act together."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of, where
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.arch.lines import AXIAL, DEFLECTED, DEFLECTION, MOMENT, THRUST, Lines
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import SECTION, SECTIONS, at_peak, fraction, peak, working_rows
from xlgen_layouts.chapters.plane_load import Loads, PlaneLoad

CASES = {
    "max": T("Mmax 時", "Greatest moment", id="greatest_moment"),
    "min": T("Mmin 時", "Least moment", id="least_moment"),
    "full": T("Hmax 時", "Greatest thrust", id="greatest_thrust"),
}
MARKS = {"max": "1", "min": "2", "full": "3"}
_ORDINATE, _AREA = T("影響値", "ordinate", id="ordinate"), T("面積", "area", id="area")


@dataclass(frozen=True)
class Live:
    moment: Cell
    axial: Cell
    thrust: Cell


@dataclass(frozen=True)
class Envelopes:
    cases: list[dict[str, Live]]
    """By station. A hinge has no case of moment."""
    deflections: list[Cell]
    side_moments: dict[str, Cell]
    end_shear: Cell | None

    @property
    def thrust(self) -> Cell:
        return self.cases[-1]["full"].thrust


class EnvelopesChapter:
    def __init__(self, doc: Chapter, model: Model, lines: Lines, load: PlaneLoad) -> None:
        self.doc, self.model, self.lines, self.load, self.units = doc, model, lines, load, model.code.units

    def write(self, stations: list[Station]) -> Envelopes:
        self.doc.section(T("活荷重による断面力", "Forces from the live load", id="forces_from_the_live_load"))
        self.doc.guide(
            T(
                "各着目点で、曲げの最大、曲げの最小、水平反力の最大の3通りに載荷し、同時に働く断面力を求める。",
                "Each station is loaded for its greatest moment, its least moment and the greatest thrust, "
                "each with the forces that go with it.",
            )
        )
        self.doc.note(
            T(
                "等分布荷重は曲げモーメント（または水平反力）の影響線が同じ符号の範囲に、集中荷重はその頂点に載せ、"
                "同時に生じる軸力と水平反力も求める。η は集中荷重の点の影響値、F "
                "は載荷範囲の影響値の和に点の間隔を掛けた面積である。",
                "The uniform load covers the part of one sign of the moment's line, or of the thrust's, and the point "
                "load stands on its peak. The axial force and thrust are those that act with it. η is an ordinate "
                "under the point load, and F the sum of the loaded ordinates times their spacing.",
            )
        )
        cases: list[dict[str, Live]] = [{} for _ in stations]
        for case in CASES:
            chosen = stations if case == "full" or self.model.restraint else stations[1:]
            for station, live in zip(chosen, self._case(case, chosen), strict=True):
                cases[station.index][case] = live
        return Envelopes(cases, self._deflections(), self._side_moments(), self._end_shear())

    def _case(self, case: str, stations: list[Station]) -> list[Live]:
        doc, lines, units, positive, names = self.doc, self.lines, self.units, case != "min", [s.name for s in stations]
        leads = [lines.thrust if case == "full" else lines.moments[s.index] for s in stations]

        def measured(name: T, rows: Sequence[Sequence[Cell]], unit: Unit, area: Unit) -> list[tuple[Cell, Cell]]:
            def ordinate(lead: Sequence[Cell], row: Sequence[Cell]) -> Expr:
                if case == "full":
                    return row[lines.crown]
                if row is lead:
                    return peak(row, positive)
                beside = at_peak(lead, peak(lead, positive), row)
                # A line that is nowhere positive has its peak on the support, where no load may count.
                return where(peak(lead, True) > 0, beside, 0) if positive and row is lines.axials[0] else beside

            areas = [
                lines.sampling.area(lead, positive, None if row is lead else row)
                for lead, row in zip(leads, rows, strict=True)
            ]
            return self._pairs(of(CASES[case], name), names, [*map(ordinate, leads, rows)], areas, unit, area)

        moments = measured(MOMENT, [lines.moments[s.index] for s in stations], M, M2)
        axials = measured(AXIAL, [lines.axials[s.index] for s in stations], ONE, M)
        thrusts = measured(THRUST, [lines.thrust] * len(stations), ONE, M)
        found, loads = [], self.load.moment
        with doc.table(of(CASES[case], T("活荷重", "live load", id="live_load")), SECTION) as table:
            for station, moment, axial, thrust in zip(stations, moments, axials, thrusts, strict=True):
                quarter = SECTIONS // 4
                row, sharp = (
                    table.row(station.name, station.index == quarter and case == "max"),
                    case == "max" and (station.index >= quarter or not self.model.restraint),
                )
                found.append(
                    Live(
                        self._effect(
                            row, "M", MOMENT, moment, loads, units.moment, f"live_moment_{case}", sharp, MARKS[case]
                        ),
                        self._effect(
                            row, "N", AXIAL, axial, loads, units.force, f"live_axial_{case}", mark=MARKS[case]
                        ),
                        self._effect(
                            row, "H", THRUST, thrust, loads, units.force, f"live_thrust_{case}", mark=MARKS[case]
                        ),
                    )
                )
        return found

    def _pairs(
        self, title: T, names: Sequence[Words], ordinates: Sequence[Expr], areas: Sequence[Expr], unit: Unit, area: Unit
    ) -> list[tuple[Cell, Cell]]:
        tops, sizes = (
            working_rows(self.doc, of(title, kind), ([""], names), [values], own)[0]
            for kind, values, own in ((_ORDINATE, ordinates, unit), (_AREA, areas, area))
        )
        return list(zip(tops, sizes, strict=True))

    def _effect(
        self,
        row: Row,
        symbol: str,
        name: T,
        measures: tuple[Cell, Cell],
        loads: Loads,
        unit: Unit,
        key: str | None,
        sharp: bool = False,
        mark: str = "",
    ) -> Cell:
        top, size = (
            row.quote(measures[0], f"η{symbol}", of(name, _ORDINATE)),
            row.quote(measures[1], f"F{symbol}", of(name, _AREA)),
        )
        if sharp:
            top = self.load.sharp_peak(row, top, size)
        return row.step(f"{symbol}l{mark}", name, loads.effect(top, size), unit, key=key)

    def _own(
        self, title: T, names: Sequence[Words], rows: Sequence[Sequence[Cell]], positive: bool, unit: Unit, area: Unit
    ) -> list[tuple[Cell, Cell]]:
        areas = [self.lines.sampling.area(row, positive) for row in rows]
        return self._pairs(
            of(title, T("正", "positive", id="positive") if positive else T("負", "negative", id="negative")),
            names,
            [peak(row, positive) for row in rows],
            areas,
            unit,
            area,
        )

    def _deflections(self) -> list[Cell]:
        code, names, found = self.model.code, [fraction(index) for index in DEFLECTED], []
        for word, name in ("max", T("下向き", "down", id="down")), ("min", T("上向き", "up", id="up")):
            measures = self._own(
                DEFLECTION, names, self.lines.deflections, word == "max", per_force(code, 1), per_force(code, 2)
            )
            with self.doc.table(
                of(T("活荷重たわみ（衝撃を除く）", "Live-load deflection", id="live_load_deflection"), name), SECTION
            ) as table:
                found += [
                    self._effect(
                        table.row(place, word == "max"),
                        "δ",
                        DEFLECTION,
                        own,
                        self.load.at_rest,
                        MM,
                        f"live_deflection_{word}",
                    )
                    for place, own in zip(names, measures, strict=True)
                ]
        return found

    def _side_moments(self) -> dict[str, Cell]:
        line, title = (
            self.lines.side_moment,
            T("側径間中央の曲げモーメント", "Moment in the side span", id="moment_in_the_side_span"),
        )
        if line is None:
            return {}
        measures = {case: self._own(title, [""], [line], case == "max", M, M2)[0] for case in ("max", "min")}
        assert self.model.bridge.geometry.side_span is not None
        loads = self.load.on_span(self.doc, self.model.code, self.model.bridge.geometry.side_span)
        with self.doc.table(title, T("場合", "Case")) as table:
            return {
                case: self._effect(
                    table.row(CASES[case], False),
                    "M",
                    MOMENT,
                    own,
                    loads,
                    self.units.moment,
                    None,
                    mark=MARKS[case],
                )
                for case, own in measures.items()
            }

    def _end_shear(self) -> Cell | None:
        line, title = self.lines.end_shear, T("端部のせん断力", "End shear", id="end_shear")
        if line is None:
            return None
        ((_, step),) = self.lines.sampling.runs
        (measures,) = self._pairs(
            title, [""], [peak(line, True)], [self.lines.sampling.area(line, True) - step * line[0] / 2], ONE, M
        )
        with self.doc.table(title, SECTION) as table:
            return self._effect(table.row("0"), "Q", title, measures, self.load.shear, self.units.force, None)
