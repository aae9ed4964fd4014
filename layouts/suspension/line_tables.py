"""The table and the figures of the main influence lines. The lines themselves are in the working area."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Point, T, Words
from xlgen.calc.units import MM
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, PER_SECTION, POSITION_AXIS, fraction
from xlgen_layouts.codes import Code
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, POINTS, SHEAR, THRUST, Lines, LinesBySection

_SUPPORT = 0
_QUARTER_AND_MIDSPAN = 4, 8
_EIGHTHS = 2, 4, 6, 8
_NOTE = T(
    "主な影響線を L/16 ごとに示す。せん断力は、着目点のすぐ右に荷重がある値である。",
    "These are the main lines at every L/16. A shear has its load just right of the section.",
)


def show_lines(chapter: Chapter, code: Code, lines: Lines) -> None:
    _table(chapter, code, lines)
    axis = Axis(POSITION_AXIS, (0, 1), 0.125)
    line_figures(chapter, THRUST, {"H": _curve(lines, lines.thrust)}, axis)
    line_figures(chapter, MOMENT, _curves(lines, lines.moments, _EIGHTHS), axis, "η (m)")
    shears: dict[Words, list[Point]] = {
        _legend(index): _shear_curve(lines, index) for index in (_SUPPORT, *_QUARTER_AND_MIDSPAN)
    }
    line_figures(chapter, T("反力とせん断力", "Reaction and shear", id="reaction_and_shear"), shears, axis)
    deflections = _curves(lines, lines.deflections, _QUARTER_AND_MIDSPAN)
    line_figures(chapter, DEFLECTION, deflections, axis, f"η (m/{code.units.force})")


def _table(chapter: Chapter, code: Code, lines: Lines) -> None:
    mm_per_force = (MM / code.units.force).named(f"mm/{code.units.force}", 4)
    chapter.note(_NOTE)
    title = T("主な影響線（全橋）", "Main influence lines, whole bridge", id="main_influence_lines_whole_bridge")
    with chapter.table(title, T("荷重の位置 s", "Load at s")) as table:
        for load in POINTS[::PER_SECTION]:
            row = table.row(fraction(load, DIVISIONS), explain=False)
            row.step("H", THRUST, lines.thrust[load], decimals=4)
            row.step("R", T("反力", "Reaction"), lines.shears[_SUPPORT][load], decimals=4)
            for index in _EIGHTHS:
                row.step(f"M({fraction(index)})", MOMENT, lines.moments[index][load], decimals=3)
            for index in _QUARTER_AND_MIDSPAN:
                row.step(f"Q({fraction(index)})", SHEAR, lines.shears[index][load], decimals=4)
            for index in _QUARTER_AND_MIDSPAN:
                row.step(f"w({fraction(index)})", DEFLECTION, lines.deflections[index][load], mm_per_force)


def _legend(index: int) -> str:
    return f"ξ = {fraction(index)}"


def _curve(lines: Lines, ordinates: Sequence[Cell]) -> list[Point]:
    return list(zip(lines.positions, ordinates, strict=True))


def _curves(lines: Lines, by_section: LinesBySection, indices: Sequence[int]) -> dict[Words, list[Point]]:
    return {_legend(index): _curve(lines, by_section[index]) for index in indices}


def _shear_curve(lines: Lines, index: int) -> list[Point]:
    """The line jumps by κ at its section, so it gets a second point there."""
    point = lines.sections[index].point
    curve = _curve(lines, lines.shears[index])
    just_left = (lines.positions[point], lines.shears[index][point] - lines.beam.kappa)
    return [*curve[:point], just_left, *curve[point:]]
