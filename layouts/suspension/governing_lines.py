"""The influence lines of the sections that govern, as graphs and as tables of their ordinates.

The checks decide which sections those are, so this ends the chapter on influence lines after the checks are written.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Const,
    Expr,
    Figure,
    Point,
    Series,
    T,
    Words,
    choose,
    item_at,
    joined,
    maximum,
    of,
    position_of,
    where,
)
from xlgen.calc.units import MM, Unit
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    PER_SECTION,
    POSITION_AXIS,
    SECTIONS,
    fraction,
    working_row,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, POINT_NAMES, POINTS, SHEAR, THRUST, Lines, LinesBySection
from xlgen_layouts.suspension.sections import LEFT_HALF

_ROWS = 9
_PER_ROW = 8
"""A table folds a line into rows of this many ordinates."""
_MIDSPAN = SECTIONS // 2
_GOVERNING = T("決定断面", "Governing", id="governing")
_GUIDE = T(
    "比が最大の着目点の影響線で、入力を変えると着目点も変わる。ケーブルが伸びなければ、"
    "曲げモーメントの正と負の面積は等しい。",
    "Each line is that of the section with the greatest ratio, and follows the inputs. If the cable did not stretch, "
    "a moment's positive and negative areas would be equal.",
)
_NOTE = T(
    f"表の縦距は荷重点の順で、点の番号は行と列の見出しの和、ζ はその 1/{DIVISIONS} である。"
    "せん断力は、着目点のすぐ右に荷重がある値で、すぐ左では κ だけ小さい。図は正を下側に描く。",
    f"A load point's number is the sum of its row's and its column's, and ζ is that over {DIVISIONS}. A shear has its "
    "load just right of the section, and is less by κ just left of it. The graphs have the positive side down.",
)


@dataclass(frozen=True)
class Demands:
    """What decides the governing section of each kind of line, by the index of the section."""

    chords: Mapping[int, Cell]
    diagonals: Mapping[int, Cell]
    deflections: Mapping[int, Expr]


@dataclass(frozen=True)
class _Line:
    index: Expr
    ordinates: Sequence[Cell]

    @property
    def name(self) -> Expr:
        return choose(self.index, {(index,): fraction(index) for index in LEFT_HALF})


def governing_lines(chapter: Chapter, code: Code, lines: Lines, demands: Demands) -> None:
    chapter.section(T("決定断面の影響線", "Lines of the governing sections", id="governing_lines"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.6"))
    chapter.note(_NOTE)
    mm_per_force = (MM / code.units.force).named(f"mm/{code.units.force}", 5)
    moment = _pick(chapter, MOMENT, lines.moments, demands.chords)
    shear = _pick(chapter, SHEAR, lines.shears, demands.diagonals)
    deflection = _pick(chapter, DEFLECTION, lines.deflections, demands.deflections, mm_per_force)
    chapter.remark(
        joined(
            T("決定断面は、弦材が ξ = ", "The chords are governed by ξ = "),
            moment.name,
            T("、斜材が ξ = ", ", diagonals by "),
            shear.name,
            T("、たわみが ξ = ", ", deflection by "),
            deflection.name,
            T(" である。", "."),
        )
    )

    _tabulate(chapter, MOMENT, "ηM", moment, decimals=3)
    at_midspan = _curve(lines, lines.moments[_MIDSPAN])
    _graph(chapter, MOMENT, "ηM (m)", _with_midspan(_curve(lines, moment.ordinates), at_midspan))

    _tabulate(chapter, SHEAR, "ηS", shear, decimals=4)
    at_midspan = _shear_curve(lines, _Line(Const(_MIDSPAN), lines.shears[_MIDSPAN]))
    thrust = Series(THRUST, _curve(lines, lines.thrust), "chain")
    both = T("せん断力と水平張力", "Shear and cable tension", id="shear")
    _graph(chapter, both, "ηS, ηH", [*_with_midspan(_shear_curve(lines, shear), at_midspan), thrust])

    _tabulate(chapter, DEFLECTION, "ηδ", deflection, decimals=5)
    at_midspan = _curve(lines, [ordinate.to(mm_per_force) for ordinate in lines.deflections[_MIDSPAN]])
    _graph(chapter, DEFLECTION, f"ηδ ({mm_per_force})", _with_midspan(_curve(lines, deflection.ordinates), at_midspan))


def _pick(
    chapter: Chapter, effect: T, lines: LinesBySection, demands: Mapping[int, Expr], unit: Unit | None = None
) -> _Line:
    names = [fraction(index) for index in demands]
    title = of(effect, T("着目点ごとの照査値", "demand at each section", id="demands"))
    column = chapter.column("", title, names, list(demands.values()))
    label = of(effect, T("決定断面の行", "row of the governing section", id="governing_row"))
    row = chapter.work(label, position_of(maximum(*column), column), decimals=0)
    ordinates = [item_at([line[load] for line in lines.values()], row) for load in POINTS]
    title = of(effect, T("決定断面の縦距", "governing ordinates", id="governing_ordinates"))
    return _Line(row + (min(lines) - 1), working_row(chapter, title, POINT_NAMES, ordinates, unit))


def _tabulate(chapter: Chapter, effect: T, symbol: str, line: _Line, decimals: int) -> None:
    """The last point is left out, since a load on the far bearing has no effect."""
    firsts = range(0, DIVISIONS, _PER_ROW)
    names = [str(first) for first in firsts], [f"+{step}" for step in range(_PER_ROW)]
    rows = [line.ordinates[first : first + _PER_ROW] for first in firsts]
    title = T("決定断面の{}の縦距", "{}: ordinates of the governing section", id="{} governing_table").format(effect)
    chapter.matrix(symbol, title, names, rows, decimals=decimals)


def _graph(chapter: Chapter, effect: T, ordinate: Words, series: list[Series]) -> None:
    title = T("{}の影響線", "{}: influence line", id="{} influence_line").format(effect)
    chapter.figure(Figure(title, series, _ROWS, (0, 1), axis_titles=(POSITION_AXIS, ordinate), x_step=0.125))


def _with_midspan(governing: list[Point], at_midspan: list[Point]) -> list[Series]:
    return [Series(_GOVERNING, governing, "bold"), Series("ξ = 1/2", at_midspan, "dash")]


def _curve(lines: Lines, ordinates: Sequence[Expr]) -> list[Point]:
    return list(zip(lines.positions, ordinates, strict=True))


def _shear_curve(lines: Lines, line: _Line) -> list[Point]:
    """The line jumps by κ at its section. That may be any section, so each gets a second point."""
    curve: list[Point] = []
    for point, (at, ordinate) in enumerate(zip(lines.positions, line.ordinates, strict=True)):
        index, beyond = divmod(point, PER_SECTION)
        if not beyond and index in LEFT_HALF:
            curve.append((at, where(line.index.equals(index), ordinate - lines.beam.kappa, ordinate)))
        curve.append((at, ordinate))
    return curve
