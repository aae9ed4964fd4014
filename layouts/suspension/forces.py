"""The greatest effects of live load on one plane, by the linearised theory and without load factors.

As the code's rule has it, the concentrated load stands on the peak of an influence line, and the uniform load covers
the part of that sign. Areas are found by the trapezoidal rule on the sampled line.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, of, total, total_where
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, SECTION, fraction, peak, working_rows
from xlgen_layouts.chapters.plane_load import Loads, PlaneLoad
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, SHEAR, THRUST, Lines
from xlgen_layouts.suspension.structure import Structure

_PEAK = T("最大の影響値", "Peak", id="peak")
_AREA = T("面積", "Area", id="area")
_POSITIVE = T("正", "Positive")
_NEGATIVE = T("負", "Negative")
_METHOD = T(
    "集中荷重は影響値が最大の点に、等分布荷重は同じ符号の範囲に載せる。面積は、その符号の影響値の和に Δs "
    "を掛けたもので、せん断力の不連続点は両側を半分ずつ数える。主構1面のたわみの影響線は全橋の 2 倍である。",
    "The point load stands on the peak, and the uniform load covers the part of that sign. An area is Δs "
    "times the sum of the ordinates of that sign, and a shear's jump counts half on each side. One plane "
    "deflects twice as much as the whole bridge.",
)


@dataclass(frozen=True)
class Envelope:
    greatest: Cell
    least: Cell

    @property
    def magnitude(self) -> Expr:
        return maximum(self.greatest, -self.least)


@dataclass(frozen=True)
class LiveEffects:
    """The envelopes are listed by the index of their section."""

    thrust: Cell
    moments: dict[int, Envelope]
    shears: dict[int, Envelope]
    deflections: dict[int, Envelope]


@dataclass(frozen=True)
class _Measures:
    """The peak and the area of each sign of one line."""

    positive_peak: Expr
    positive_area: Expr
    negative_peak: Expr
    negative_area: Expr


@dataclass(frozen=True)
class _Effect:
    """A moment, a shear or a deflection: how the page names it, and how it is loaded."""

    key: str
    name: T
    symbol: str
    loads: Loads
    ordinate_unit: Unit
    area_unit: Unit
    unit: Unit
    has_sharp_peak: bool = True


def live_effects(chapter: Chapter, bridge: Structure, lines: Lines, load: PlaneLoad) -> LiveEffects:
    code = bridge.code
    chapter.section(
        T("活荷重による断面力（線形理論）", "Live load, by the linear theory", id="live_load_by_the_linear_theory")
    )
    chapter.note(_METHOD)
    spacing = chapter.step("Δs", T("荷重点の間隔", "Spacing of the load points"), bridge.span / DIVISIONS)
    thrust = _thrust(chapter, bridge, lines.thrust, spacing, load.moment)

    moment = _Effect("moment", MOMENT, "M", load.moment, M, M2, code.units.moment)
    moment_lines = {index: _measures(line, spacing) for index, line in lines.moments.items()}
    shear = _Effect("shear", SHEAR, "Q", load.shear, ONE, M, code.units.force)
    shear_lines = {index: _shear_measures(lines, index, spacing) for index in lines.shears}
    deflection = _Effect(
        "deflection", DEFLECTION, "δ", load.at_rest, per_force(code, 1), per_force(code, 2), MM, has_sharp_peak=False
    )
    deflection_lines = {index: _doubled(_measures(line, spacing)) for index, line in lines.deflections.items()}
    return LiveEffects(
        thrust,
        moments=_envelopes(chapter, load, moment, moment_lines),
        shears=_envelopes(chapter, load, shear, shear_lines),
        deflections=_envelopes(chapter, load, deflection, deflection_lines),
    )


def _thrust(chapter: Chapter, bridge: Structure, line: Sequence[Cell], spacing: Cell, loads: Loads) -> Cell:
    at_midspan = chapter.quote(line[DIVISIONS // 2], "ηH", of(THRUST, _PEAK))
    summed = chapter.work(of(THRUST, _AREA), spacing * total(*line), M)
    area = chapter.quote(summed, "FH", of(THRUST, _AREA))
    label = T("活荷重による水平張力", "Tension from the live load")
    return chapter.step("Hl", label, loads.effect(at_midspan, area), bridge.code.units.force, key="live_thrust")


def _measures(line: Sequence[Cell], spacing: Cell) -> _Measures:
    return _Measures(
        positive_peak=peak(line, True),
        positive_area=spacing * total_where(line, True),
        negative_peak=peak(line, False),
        negative_area=spacing * total_where(line, False),
    )


def _doubled(line: _Measures) -> _Measures:
    """One plane has half of the bridge's stiffness."""
    return _Measures(2 * line.positive_peak, 2 * line.positive_area, 2 * line.negative_peak, 2 * line.negative_area)


def _shear_measures(lines: Lines, index: int, spacing: Cell) -> _Measures:
    """The sampled line holds the ordinate just right of the section. Each side of the jump counts half."""
    line = lines.shears[index]
    just_right = line[lines.sections[index].point]
    if index == 0:
        plain = _measures(line, spacing)
        positive_area = plain.positive_area - spacing * just_right / 2
        return _Measures(plain.positive_peak, positive_area, plain.negative_peak, plain.negative_area)
    just_left = just_right - lines.beam.kappa
    return _Measures(
        positive_peak=peak(line, True),
        positive_area=spacing * (total_where(line, True) + (maximum(just_left, 0) - maximum(just_right, 0)) / 2),
        negative_peak=minimum(*line, just_left),
        negative_area=spacing * (total_where(line, False) + (minimum(just_left, 0) - minimum(just_right, 0)) / 2),
    )


def _envelopes(chapter: Chapter, load: PlaneLoad, effect: _Effect, lines: dict[int, _Measures]) -> dict[int, Envelope]:
    names = [fraction(index) for index in lines], ["+", "-"]
    formulas = [[line.positive_peak, line.negative_peak] for line in lines.values()]
    peaks = working_rows(chapter, of(effect.name, _PEAK), names, formulas, effect.ordinate_unit)
    formulas = [[line.positive_area, line.negative_area] for line in lines.values()]
    areas = working_rows(chapter, of(effect.name, _AREA), names, formulas, effect.area_unit)

    envelopes = {}
    with chapter.table(of(effect.name, T("活荷重", "live load", id="live_load")), SECTION) as table:
        for index, (positive_peak, negative_peak), (positive_area, negative_area) in zip(
            lines, peaks, areas, strict=True
        ):
            row = table.row(fraction(index))
            envelopes[index] = Envelope(
                greatest=_greatest(row, load, effect, positive_peak, positive_area),
                least=_least(row, effect, negative_peak, negative_area),
            )
    return envelopes


def _greatest(row: Row, load: PlaneLoad, effect: _Effect, line_peak: Cell, line_area: Cell) -> Cell:
    ordinate = row.quote(line_peak, "ηmax", of(_POSITIVE, _PEAK))
    area = row.quote(line_area, "Fmax", of(_POSITIVE, _AREA))
    under_load = load.sharp_peak(row, ordinate, area) if effect.has_sharp_peak else ordinate
    value = effect.loads.effect(under_load, area)
    key = f"live_{effect.key}_max"
    return row.step(f"{effect.symbol}max", of(_POSITIVE, effect.name), value, effect.unit, key=key, signed=False)


def _least(row: Row, effect: _Effect, line_peak: Cell, line_area: Cell) -> Cell:
    ordinate = row.quote(line_peak, "ηmin", of(_NEGATIVE, _PEAK))
    area = row.quote(line_area, "Fmin", of(_NEGATIVE, _AREA))
    value = effect.loads.effect(ordinate, area)
    key = f"live_{effect.key}_min"
    return row.step(f"{effect.symbol}min", of(_NEGATIVE, effect.name), value, effect.unit, key=key, signed=True)
