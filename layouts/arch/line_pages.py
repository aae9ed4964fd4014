"""The main influence lines, as a table and as figures."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Operand, Point, T, Words
from xlgen.calc.units import MM
from xlgen_layouts.arch.lines import AXIAL, DEFLECTED, DEFLECTION, MOMENT, THRUST, Lines
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    PER_SECTION,
    POSITION_AXIS,
    SECTIONS,
    fraction,
)


def show_lines(doc: Chapter, model: Model, stations: list[Station], lines: Lines) -> None:
    doc.section(T("影響線", "Influence lines", id="influence_lines"))
    doc.guide(
        T(
            "前節の式の値を表と図で示す。すべての縦距は作業欄にある。",
            "The table and the figures sample those formulas. The working area has every ordinate.",
        )
    )
    _table(doc, model, lines)
    _figures(doc, model, stations, lines)


def _table(doc: Chapter, model: Model, lines: Lines) -> None:
    force = model.code.units.force
    small = (MM / force).named(f"mm/{force}", 4)
    doc.note(
        T(
            "主な影響線を L/16 ごとに示す。M は主構全体の値、N は圧縮を正とする。",
            "These are the main lines at every L/16. M is that of the whole plane, and N is positive in compression.",
        )
    )
    with doc.table(
        T("主な影響線", "Main influence lines", id="main_influence_lines"), T("荷重の位置 s", "Load at s")
    ) as table:
        for j in range(0, len(lines.loads), PER_SECTION):
            row = table.row(lines.loads[j].name, explain=False)
            row.step("H", THRUST, lines.thrust[j], decimals=4)
            for index in _drawn(model):
                row.step(f"M({fraction(index)})", MOMENT, lines.moments[index][j], decimals=3)
            for index in 0, SECTIONS // 4:
                row.step(f"N({fraction(index)})", AXIAL, lines.axials[index][j], decimals=4)
            for index, line in zip(DEFLECTED, lines.deflections, strict=True):
                row.step(f"w({fraction(index)})", DEFLECTION, line[j], small)


def _drawn(model: Model) -> tuple[int, ...]:
    return (0, 2, 4, 8) if model.restraint else (2, 4, 6, 8)


def _figures(doc: Chapter, model: Model, stations: list[Station], lines: Lines) -> None:
    axis = Axis(POSITION_AXIS, (0, 1), 0.125)
    places: list[Operand] = [load.at for load in lines.loads]
    if model.bridge.geometry.side_span is not None:
        axis = Axis(
            T("荷重の位置（側径間は 1/4 の幅に描く）", "Load position. A side span is drawn a quarter wide"),
            (-0.25, 1.25),
            0.25,
        )
        places = [0.5 + load.side * (0.75 - load.at / 4) if load.side else load.at for load in lines.loads]

    def drawn(rows: dict[int, Sequence[Cell]]) -> dict[Words, list[Point]]:
        return {f"ξ = {fraction(index)}": list(zip(places, row, strict=True)) for index, row in rows.items()}

    line_figures(doc, THRUST, {"H": list(zip(places, lines.thrust, strict=True))}, axis)
    line_figures(doc, MOMENT, drawn({index: lines.moments[index] for index in _drawn(model)}), axis, "η (m)")
    indices = 0, SECTIONS // 4, SECTIONS // 2
    axials = drawn({index: lines.axials[index] for index in indices})
    for points, index in zip(axials.values(), indices[:2], strict=False):
        jump, j = stations[index].per_shear, lines.crown + (index * PER_SECTION - DIVISIONS // 2)
        if jump is not None:
            points.insert(j, (places[j], lines.axials[index][j] - jump))
    line_figures(doc, AXIAL, axials, axis)
    line_figures(
        doc,
        DEFLECTION,
        drawn(dict(zip(DEFLECTED, lines.deflections, strict=True))),
        axis,
        f"η (m/{model.code.units.force})",
    )
