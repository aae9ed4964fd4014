"""A truck's two axles along a stringer, where they give the greatest moment and the greatest shear."""

from xlgen.calc import Cell, Chapter, Const, Expr, T, maximum, of, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.vehicles import FrontAxle
from xlgen_layouts.chapters.wheel_figures import MOMENT_LINE, SHEAR_LINE, Wheel, draw_on_simple_beam


def draw_axles(chapter: Chapter, rear: Cell, axle: FrontAxle, span: Cell) -> None:
    offset = axle.wheel * axle.wheelbase / (rear + axle.wheel)
    both_are_worse = (rear + axle.wheel) * maximum(span - offset, 0) ** 2 > rear * span**2
    label = T("図の後輪の位置", "Rear wheel as drawn", id="rear_wheel_as_drawn")
    section = chapter.work(label, where(both_are_worse, (span - offset) / 2, span / 2), M, decimals=3)

    def wheel(line: T, name: T, place: Expr, ordinate: Expr) -> Wheel:
        position = chapter.work(of(line, name, "x"), place, M, decimals=3)
        return Wheel(
            position / span, position, chapter.work(of(line, name, "η"), ordinate, decimals=3), position < span
        )

    def axles(line: T, first: Expr, peak: Expr) -> list[Wheel]:
        front = first + axle.wheelbase
        return [
            wheel(line, T("後輪", "rear", id="rear"), first, peak),
            wheel(line, T("前輪", "front", id="front"), front, peak * maximum(span - front, 0) / (span - first)),
        ]

    for_moment = axles(MOMENT_LINE, section, section * (span - section) / span)
    for_shear = axles(SHEAR_LINE, Const(0, M), Const(1))
    title = T(
        "縦桁の影響線と車輪（左が後輪、x は左支点から [m]）",
        "Axles on a stringer: rear one on the left, x in m",
        id="axles",
    )
    draw_on_simple_beam(chapter, title, span, (section / span, for_moment[0].ordinate), for_moment, for_shear)
