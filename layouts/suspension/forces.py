"""The greatest effects of live load and temperature on one plane, by the linearised theory, without load factors.

As the code's rule has it, the concentrated load stands on the peak of an influence line, and the uniform load covers
the part of that sign. Areas are found by the trapezoidal rule on the sampled line.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, of, total, total_where
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, fraction, peak, working_rows
from xlgen_layouts.chapters.plane_load import Loads, PlaneLoad
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.envelopes import Envelope, moment_diagram, shear_diagram
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, SHEAR, THRUST, Lines
from xlgen_layouts.suspension.sections import SECTION, point_of, station
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.temperature import Warming

_FOUR_DECIMALS = ONE.named("", 4)
_PEAK = T("最大縦距", "peak ordinate", id="peak")
_AREA = T("影響線面積", "influence area", id="area")
_SUM = T("縦距の和", "sum of ordinates", id="sum")
_POSITIVE = T("正の{}", "Positive {}")
_NEGATIVE = T("負の{}", "Negative {}")
_TITLE = T("活荷重と温度上昇による{}（主構1面）", "{} in one plane, from live load and warming", id="{} live_load")
_METHOD = T(
    "集中荷重は最大縦距の点に、等分布荷重は縦距が同じ符号の範囲に載せる。"
    "影響線面積は、その符号の縦距の和（式の中の数値）に "
    f"L/{DIVISIONS} を掛けたもので、せん断力の不連続点は両側を半分ずつ数える。",
    f"The point load stands on the peak, and the uniform load covers the part of that sign. An area is L/{DIVISIONS} "
    "times the sum of the ordinates of that sign, and a shear's jump counts half on each side.",
)
_ONE_PLANE = T(
    "主構1面の剛性は全橋の半分なので、たわみの縦距と面積は全橋の値の 2 倍とする。",
    "One plane has half of the bridge's stiffness, so its ordinates and areas of deflection are twice the bridge's.",
)
_THRUST_GUIDE = T(
    "水平張力の影響線（島田ほかの式 (10.20)）は全長で正なので、全長に載荷する。",
    "The tension's line, (10.20) of Shimada et al., is positive all along, so the whole span is loaded.",
)
_MOMENT_GUIDE = T(
    "影響線の正と負の範囲に別々に載荷する。温度の分は、島田ほかの式 (10.13.1) に当たる Mq に qt を掛ける。",
    "The positive and the negative part of a line are loaded in turn. Warming gives qt times Mq, which answers to "
    "(10.13.1) of Shimada et al.",
)
_SHEAR_GUIDE = T(
    "ξ = 0 のせん断力が支点反力である（島田ほかの式 (11.4) と (11.6)）。",
    "The shear at ξ = 0 is the reaction: (11.4) and (11.6) of Shimada et al.",
)
_DEFLECTION_GUIDE = T(
    "ケーブルが放物線状の変形を抑えるので、たわみは 1/4 点の付近で大きい。温度によるたわみは照査に含めない。",
    "The cable holds back a parabolic shape, so the deflection is greatest near the quarter point. That from "
    "temperature is not checked.",
)


@dataclass(frozen=True)
class Effects:
    """The envelopes are listed by the index of their section."""

    live_thrust: Cell
    warming_thrust: Cell
    moments: dict[int, Envelope]
    shears: dict[int, Envelope]
    deflections: dict[int, Envelope]


@dataclass(frozen=True)
class _Measures:
    """The peak and the sum of the ordinates of each sign of one line."""

    positive_peak: Expr
    positive_sum: Expr
    negative_peak: Expr
    negative_sum: Expr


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
    shed_load: Expr
    """The load that warming sheds, which multiplies `under_unit_load`."""
    under_unit_load: dict[int, Cell]
    has_sharp_peak: bool = True
    in_one_plane: int = 1
    """One plane's ordinate over the bridge's. It has half of the stiffness, which doubles a deflection."""

    @property
    def short_name(self) -> T:
        """It fits the head of a column."""
        return T("モーメント", "Moment") if self.name == MOMENT else self.name


def plane_effects(chapter: Chapter, bridge: Structure, lines: Lines, load: PlaneLoad, warming: Warming) -> Effects:
    code = bridge.code
    uniform = lines.uniform
    chapter.section(T("活荷重による水平張力", "Tension from live load", id="live_load_by_the_linear_theory"))
    chapter.guide(_THRUST_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.5.3"))
    chapter.note(_METHOD)
    thrust = _thrust(chapter, bridge, lines.thrust, load.moment)

    # With no symbol in it, an area's formula is worked out for the governing section alone.
    span = chapter.work(T("支間長", "Span", id="span"), bridge.span)

    _open(chapter, MOMENT, _MOMENT_GUIDE, "§10.5.4")
    moment = _Effect(
        "moment", MOMENT, "M", load.moment, M, M2.named("m²", 2), code.units.moment, warming.load, uniform.moments
    )
    moment_lines = {index: _measures(line) for index, line in lines.moments.items()}
    moments = _envelopes(chapter, span, load, moment, moment_lines)
    moment_diagram(chapter, MOMENT, moments)

    _open(chapter, SHEAR, _SHEAR_GUIDE, "§11.2")
    shear = _Effect("shear", SHEAR, "S", load.shear, _FOUR_DECIMALS, M, code.units.force, warming.load, uniform.shears)
    shear_lines = {index: _shear_measures(lines, index) for index in lines.shears}
    shears = _envelopes(chapter, span, load, shear, shear_lines)
    shear_diagram(chapter, SHEAR, shears)

    _open(chapter, DEFLECTION, _DEFLECTION_GUIDE, "§11.6.3")
    chapter.note(_ONE_PLANE)
    force = code.units.force
    units = (MM / force).named(f"mm/{force}", 3), (MM * M / force).named(f"mm·m/{force}", 2), MM
    deflection = _Effect(
        "deflection",
        DEFLECTION,
        "δ",
        load.at_rest,
        *units,
        2 * warming.load,
        uniform.deflections,
        has_sharp_peak=False,
        in_one_plane=2,
    )
    deflection_lines = {index: _measures(line) for index, line in lines.deflections.items()}
    return Effects(
        thrust, warming.thrust, moments, shears, _envelopes(chapter, span, load, deflection, deflection_lines)
    )


def _open(chapter: Chapter, effect: T, guide: T, source: str) -> None:
    chapter.section(effect)
    chapter.guide(guide)
    chapter.cite(EXCELSOFT.at(source))


def _thrust(chapter: Chapter, bridge: Structure, line: Sequence[Cell], loads: Loads) -> Cell:
    label = T("水平張力の最大縦距", "Peak ordinate of the tension")
    at_midspan = chapter.step("ηH", label, line[DIVISIONS // 2], decimals=4)
    summed = chapter.work(of(THRUST, _SUM), total(*line), decimals=4)
    area = chapter.step(
        "FH", T("水平張力の影響線面積", "Influence area of the tension"), summed * bridge.span / DIVISIONS
    )
    label = T("活荷重による水平張力", "Tension from the live load")
    return chapter.step("HL", label, loads.effect(at_midspan, area), bridge.code.units.force, key="live_thrust")


def _measures(line: Sequence[Cell]) -> _Measures:
    return _Measures(
        positive_peak=peak(line, True),
        positive_sum=total_where(line, True),
        negative_peak=peak(line, False),
        negative_sum=total_where(line, False),
    )


def _shear_measures(lines: Lines, index: int) -> _Measures:
    """The sampled line holds the ordinate just right of the section. Each side of the jump counts half."""
    line = lines.shears[index]
    just_right = line[point_of(index)]
    if index == 0:
        plain = _measures(line)
        return replace(plain, positive_sum=plain.positive_sum - just_right / 2)
    just_left = just_right - lines.beam.kappa
    return _Measures(
        positive_peak=peak(line, True),
        positive_sum=total_where(line, True) + (maximum(just_left, 0) - maximum(just_right, 0)) / 2,
        negative_peak=minimum(*line, just_left),
        negative_sum=total_where(line, False) + (minimum(just_left, 0) - minimum(just_right, 0)) / 2,
    )


def _envelopes(
    chapter: Chapter, span: Cell, load: PlaneLoad, effect: _Effect, lines: dict[int, _Measures]
) -> dict[int, Envelope]:
    names = [fraction(index) for index in lines], ["+", "-"]
    formulas = [[line.positive_peak, line.negative_peak] for line in lines.values()]
    peaks = working_rows(chapter, of(effect.name, _PEAK), names, formulas, effect.ordinate_unit)
    formulas = [[line.positive_sum, line.negative_sum] for line in lines.values()]
    sums = working_rows(chapter, of(effect.name, _SUM), names, formulas, effect.ordinate_unit)

    envelopes = {}
    with chapter.table(_TITLE.format(effect.name), SECTION) as table:
        for index, (positive_peak, negative_peak), (positive_sum, negative_sum) in zip(lines, peaks, sums, strict=True):
            row = table.row(station(index))
            envelopes[index] = Envelope(
                greatest=_greatest(row, load, effect, positive_peak, positive_sum * span / DIVISIONS),
                least=_least(row, effect, negative_peak, negative_sum * span / DIVISIONS),
                warming=_of_warming(row, effect, index),
            )
        if effect.name == DEFLECTION:  # One check takes all its sections.
            table.govern_by(f"{effect.symbol}max")
    return envelopes


def _greatest(row: Row, load: PlaneLoad, effect: _Effect, line_peak: Cell, line_area: Expr) -> Cell:
    ordinate = row.step(
        f"η{effect.symbol}max", _POSITIVE.format(_PEAK), effect.in_one_plane * line_peak, effect.ordinate_unit
    )
    area = row.step(f"F{effect.symbol}max", _POSITIVE.format(_AREA), effect.in_one_plane * line_area, effect.area_unit)
    under_load = load.sharp_peak(row, ordinate, area, f"η{effect.symbol}D") if effect.has_sharp_peak else ordinate
    value = effect.loads.effect(under_load, area)
    key = f"live_{effect.key}_max"
    label = T("活荷重の最大{}", "{}: live, greatest").format(effect.short_name)
    return row.step(f"{effect.symbol}max", label, value, effect.unit, key=key, signed=False)


def _least(row: Row, effect: _Effect, line_peak: Cell, line_area: Expr) -> Cell:
    ordinate = row.step(
        f"η{effect.symbol}min", _NEGATIVE.format(_PEAK), effect.in_one_plane * line_peak, effect.ordinate_unit
    )
    area = row.step(f"F{effect.symbol}min", _NEGATIVE.format(_AREA), effect.in_one_plane * line_area, effect.area_unit)
    value = effect.loads.effect(ordinate, area)
    key = f"live_{effect.key}_min"
    label = T("活荷重の最小{}", "{}: live, least").format(effect.short_name)
    return row.step(f"{effect.symbol}min", label, value, effect.unit, key=key, signed=True)


def _of_warming(row: Row, effect: _Effect, index: int) -> Cell:
    value = effect.shed_load * row.quote(effect.under_unit_load[index])
    label = T("温度変化による{}", "{}: warming").format(effect.short_name)
    return row.step(f"{effect.symbol}t", label, value, effect.unit, key=f"temperature_{effect.key}s")
