"""Envelopes of the live load on one plane, and the effects of temperature."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, of, total, total_where
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, SECTION, peak, working_rows
from xlgen_layouts.chapters.plane_load import Loads, PlaneLoad
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, SHEAR, THRUST, Lines
from xlgen_layouts.suspension.structure import Structure

_PEAK, _AREA = T("最大の影響値", "Peak"), T("面積", "Area")
_SIGNS = {"+": (T("正", "Positive"), "max"), "-": (T("負", "Negative"), "min")}


@dataclass(frozen=True)
class Envelope:
    most: Cell
    least: Cell
    warming: Cell


@dataclass(frozen=True)
class Forces:
    """Of one plane, by the index of the section."""

    thrust: Cell
    warming_thrust: Cell
    moments: dict[int, Envelope]
    shears: dict[int, Envelope]
    deflections: dict[int, Envelope]


class ForcesChapter:
    def __init__(self, doc: Chapter, bridge: Structure, lines: Lines, load: PlaneLoad) -> None:
        self.doc, self.bridge, self.lines, self.load, self.units = doc, bridge, lines, load, bridge.code.units

    def write(self) -> Forces:
        doc, lines, load, units, code = self.doc, self.lines, self.load, self.units, self.bridge.code
        doc.section(T("活荷重による断面力（線形理論）", "Live load, by the linear theory"))
        doc.note(
            T(
                "集中荷重は影響値が最大の点に、等分布荷重は同じ符号の範囲に載せる。面積は、その符号の影響値の和に Δs "
                "を掛けたもので、せん断力の不連続点は両側を半分ずつ数える。主構1面のたわみの影響線は全橋の 2 "
                "倍である。",
                "The point load stands on the peak, and the uniform load covers the part of that sign. An area is Δs "
                "times the sum of the ordinates of that sign, and a shear's jump counts half on each side. One plane "
                "deflects twice as much as the whole bridge.",
            )
        )
        self.step = doc.step("Δs", T("荷重点の間隔", "Spacing of the load points"), self.bridge.span / DIVISIONS)
        top = doc.quote(lines.thrust[DIVISIONS // 2], "ηH", of(THRUST, _PEAK))
        area = doc.quote(doc.work(of(THRUST, _AREA), self.step * total(*lines.thrust), M), "FH", of(THRUST, _AREA))
        thrust = doc.step(
            "Hl",
            T("活荷重による水平張力", "Tension from the live load"),
            load.moment.effect(top, area),
            units.force,
            key="live_thrust",
        )
        measures = {index: self._measures(row) for index, row in lines.moments.items()}
        moments = self._envelopes(MOMENT, "M", measures, (M, M2, units.moment), load.moment)
        measures = {index: self._shear_measures(index, row) for index, row in lines.shears.items()}
        shears = self._envelopes(SHEAR, "Q", measures, (ONE, M, units.force), load.shear)
        measures = {index: [2 * value for value in self._measures(row)] for index, row in lines.deflections.items()}
        deflections = self._envelopes(
            DEFLECTION, "δ", measures, (per_force(code, 1), per_force(code, 2), MM), load.at_rest
        )
        warming, by_warming = self._temperature()
        found = [
            {index: Envelope(*live, warm[index]) for index, live in envelope.items()}
            for envelope, warm in zip((moments, shears, deflections), by_warming, strict=True)
        ]
        return Forces(thrust, warming, *found)

    def _measures(self, row: Sequence[Cell]) -> list[Expr]:
        """The peak and the area of the positive part, and then of the negative."""
        return [value for sign in (True, False) for value in (peak(row, sign), self.step * total_where(row, sign))]

    def _shear_measures(self, index: int, row: Sequence[Cell]) -> list[Expr]:
        right = row[self.lines.sections[index].node]
        if not index:
            top, area, *negative = self._measures(row)
            return [top, area - self.step * right / 2, *negative]
        left = right - self.lines.beam.kappa
        return [
            peak(row, True),
            self.step * (total_where(row, True) + (maximum(left, 0) - maximum(right, 0)) / 2),
            minimum(*row, left),
            self.step * (total_where(row, False) + (minimum(left, 0) - minimum(right, 0)) / 2),
        ]

    def _envelopes(
        self, name: T, symbol: str, measures: dict[int, list[Expr]], units: tuple[Unit, Unit, Unit], loads: Loads
    ) -> dict[int, tuple[Cell, Cell]]:
        doc, names = self.doc, [self.lines.sections[index].name for index in measures]
        peaks, areas = (
            working_rows(
                doc, of(name, title), (names, list(_SIGNS)), [values[at::2] for values in measures.values()], unit
            )
            for at, (title, unit) in enumerate(zip((_PEAK, _AREA), units, strict=False))
        )
        found = {}
        with doc.table(of(name, T("活荷重", "live load")), SECTION) as table:
            for index, section, tops, sizes in zip(measures, names, peaks, areas, strict=True):
                row = table.row(section)
                most, least = (
                    self._effect(row, name, symbol, sign, top, size, loads, units[2])
                    for sign, top, size in zip(_SIGNS, tops, sizes, strict=True)
                )
                found[index] = most, least
        return found

    def _effect(
        self, row: Row, name: T, symbol: str, sign: str, top: Cell, size: Cell, loads: Loads, unit: Unit
    ) -> Cell:
        side, word = _SIGNS[sign]
        top, size = row.quote(top, f"η{word}", of(side, _PEAK)), row.quote(size, f"F{word}", of(side, _AREA))
        if sign == "+" and name is not DEFLECTION:
            top = self.load.sharp_peak(row, top, size)
        return row.step(
            symbol + word,
            of(side, name),
            loads.effect(top, size),
            unit,
            key=f"live_{name.en.lower()}_{word}",
            signed=sign == "-",
        )

    def _temperature(self) -> tuple[Cell, list[dict[int, Cell]]]:
        doc, bridge, rules, units = self.doc, self.bridge, self.bridge.code.long_span, self.units
        doc.section(T("温度変化", "Temperature"))
        doc.note(
            T(
                "温度上昇による主構1面の値を示す。温度降下では符号が逆になる。",
                "These are for one plane, on warming. Cooling reverses the signs.",
            )
        )
        doc.show(self.lines.beam.flexibility)
        slack = -(
            rules.thermal_expansion
            * rules.temperature_range
            * bridge.cable.thermal_length
            / (2 * self.lines.beam.flexibility)
        )
        thrust = doc.step(
            "Ht", T("温度上昇による水平張力", "Tension from warming"), slack, units.force, key="temperature_thrust"
        )
        load = doc.step(
            "qt",
            T("ケーブルが緩んでトラスに載る荷重", "Load that the slack cable sheds"),
            -bridge.cable.curvature * thrust,
            units.line_load,
            decimals=5,
            signed=False,
        )
        found: list[dict[int, Cell]] = [{}, {}, {}]
        with doc.table(T("温度上昇による断面力とたわみ", "Effects of warming"), SECTION) as table:
            for section in self.lines.sections:
                row, index = table.row(section.name), section.index
                found[1][index] = row.step("Qt", SHEAR, load * section.shear, units.force, key="temperature_shears")
                if index:
                    found[0][index] = row.step(
                        "Mt", MOMENT, load * section.moment, units.moment, key="temperature_moments"
                    )
                    found[2][index] = row.step(
                        "δt", DEFLECTION, 2 * load * section.deflection, MM, key="temperature_deflections"
                    )
        return thrust, found
