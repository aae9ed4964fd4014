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
from xlgen_layouts.suspension.peaks import greatest_mark, least_mark
from xlgen_layouts.suspension.sections import LEFT_HALF, station

_ROWS = 10
_STEP = 1 / DIVISIONS
_MIDSPAN = SECTIONS // 2
_GOVERNING = T("決定断面", "Governing", id="governing")
_GUIDE = T(
    "比が最大の着目点の影響線で、入力を変えると着目点も変わる。ケーブルが伸びなければ、"
    "曲げモーメントの正と負の面積は等しい。",
    "Each line is that of the section with the greatest ratio, and follows the inputs. If the cable did not stretch, "
    "a moment's positive and negative areas would be equal.",
)
_NOTE = T(
    "縦距は全橋分である。' を付けた列は、括弧内の位置に荷重がある値で、ηH は左右対称である。"
    "せん断力は、着目点のすぐ右に荷重がある値で、すぐ左では κ だけ小さい。図は正を下側に描く。",
    "Ordinates are for the whole bridge. A primed column has its load at the position in brackets, and ηH is "
    "symmetric. A shear has its load just right of the section, and is less by κ just left of it. The graphs have the "
    "positive side down.",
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
        return choose(self.index, {(index,): station(index) for index in LEFT_HALF})


def governing_lines(chapter: Chapter, code: Code, lines: Lines, demands: Demands) -> Expr:
    """Returns the index of the governing chord's section."""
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
            T("決定断面は、弦材が ", "The governing sections are: chords, "),
            moment.name,
            T("、斜材が ", "; diagonals, "),
            shear.name,
            T("、たわみが ", "; deflection, "),
            deflection.name,
            T(" である。", "."),
        )
    )

    thrust = Series(THRUST, _curve(lines, lines.thrust), "bold")
    _graph(chapter, THRUST, "ηH", [thrust, greatest_mark(chapter, THRUST, lines.thrust, _STEP, 4)])

    curves = _with_midspan(_curve(lines, moment.ordinates), _curve(lines, lines.moments[_MIDSPAN]))
    _graph(chapter, MOMENT, "ηM (m)", [*curves, *_peaks(chapter, MOMENT, moment, 3)])

    _tabulate(
        chapter, lines.thrust, [(MOMENT, "ηM", moment, 3), (SHEAR, "ηS", shear, 4), (DEFLECTION, "ηδ", deflection, 3)]
    )

    at_midspan = _shear_curve(lines, _Line(Const(_MIDSPAN), lines.shears[_MIDSPAN]))
    curves = _with_midspan(_shear_curve(lines, shear), at_midspan)
    # The least ordinate may be the one just left of the section, which the row does not hold.
    _graph(chapter, SHEAR, "ηS", [*curves, greatest_mark(chapter, SHEAR, shear.ordinates, _STEP, 4, is_sharp=True)])

    at_midspan = _curve(lines, [ordinate.to(mm_per_force) for ordinate in lines.deflections[_MIDSPAN]])
    curves = _with_midspan(_curve(lines, deflection.ordinates), at_midspan)
    _graph(chapter, DEFLECTION, f"ηδ ({mm_per_force})", [*curves, *_peaks(chapter, DEFLECTION, deflection, 3)])
    return moment.index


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


def _tabulate(chapter: Chapter, thrust: Sequence[Cell], lines: Sequence[tuple[T, str, _Line, int]]) -> None:
    """Each line comes with its name, its symbol and its decimals. The span is folded at its middle."""
    title = T("決定断面の影響線の縦距", "Ordinates of the governing sections", id="governing_table")
    with chapter.table(title, T("荷重の位置 ζ", "Load at ζ")) as table:
        for point in range(DIVISIONS // 2 + 1):
            mirrored = DIVISIONS - point
            name = f"{point}/{DIVISIONS}" + (f" ({mirrored}/{DIVISIONS})" if mirrored != point else "")
            row = table.row(T(name, name, id=str(point)), explain=False)
            row.step("ηH", THRUST, thrust[point], decimals=4)
            for effect, symbol, line, decimals in lines:
                row.step(symbol, effect, line.ordinates[point], decimals=decimals)
                if mirrored != point:
                    row.step(f"{symbol}'", effect, line.ordinates[mirrored], decimals=decimals)


def _peaks(chapter: Chapter, effect: T, line: _Line, decimals: int) -> list[Series]:
    return [
        greatest_mark(chapter, effect, line.ordinates, _STEP, decimals, is_sharp=effect == MOMENT),
        least_mark(chapter, effect, line.ordinates, _STEP, decimals),
    ]


def _graph(chapter: Chapter, effect: T, ordinate: Words, series: list[Series]) -> None:
    title = T("{}の影響線", "{}: influence line", id="{} influence_line").format(effect)
    chapter.figure(Figure(title, series, _ROWS, (0, 1), axis_titles=(POSITION_AXIS, ordinate), x_step=0.125))


def _with_midspan(governing: list[Point], at_midspan: list[Point]) -> list[Series]:
    return [Series(_GOVERNING, governing, "bold"), Series(station(_MIDSPAN), at_midspan, "dash")]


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
