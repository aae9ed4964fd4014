"""The figures of the beam's effects, and their extremes among the divisions and the loads."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, Figure, Point, Series, T, maximum, minimum, of
from xlgen.calc.units import KN_PER_M
from xlgen_layouts.studies.foundation.effects import DEFLECTION, DIVISIONS, MOMENT, SHEAR, AtDivision, AtLoad
from xlgen_layouts.studies.foundation.solution import Beam, SolvedLoad


def draw_effects(
    chapter: Chapter,
    beam: Beam,
    loads: Sequence[SolvedLoad],
    divisions: Sequence[AtDivision],
    at_loads: Sequence[AtLoad],
) -> None:
    def draw(subject: T, ordinate: str, along: Sequence[Cell], under_loads: Sequence[Sequence[Cell]]) -> None:
        """A load has one value, or two that are joined as a jump."""
        curve: list[Point] = [(point / DIVISIONS, value) for point, value in enumerate(along)]
        marks: list[Point | None] = []
        for load, values in zip(loads, under_loads, strict=True):
            if marks:
                marks.append(None)  # lifts the pen
            marks += [(load.position / beam.length, value) for value in values]
        series = [
            Series(T("40 等分点", "40 divisions", id="40_divisions"), curve),
            Series(T("荷重点", "At the loads", id="at_the_loads"), marks, "bold", marker="circle"),
        ]
        title = of(subject, T("正を下側に描く", "positive down", id="positive_down"))
        chapter.figure(Figure(title, series, 11, (0, 1), axis_titles=("x/L", ordinate), x_step=0.1))

    draw(DEFLECTION, "w (mm)", [at.deflection for at in divisions], [[at.deflection] for at in at_loads])
    draw(MOMENT, "M (kN·m)", [at.moment for at in divisions], [[at.moment] for at in at_loads])
    draw(SHEAR, "V (kN)", [at.shear for at in divisions], [[at.shear_left, at.shear_right] for at in at_loads])


def extremes(
    chapter: Chapter, beam: Beam, divisions: Sequence[AtDivision], at_loads: Sequence[AtLoad]
) -> tuple[Cell, list[Cell]]:
    """Returns the least deflection, which tells of uplift, and then all the extremes."""
    chapter.section(T("最大値と浮き上がり", "Extremes and uplift", id="extremes_and_uplift"))
    chapter.guide(
        T("等分点と荷重点の値から、最大と最小を拾う。", "The extremes are taken among the divisions and the loads.")
    )
    everywhere: list[AtDivision | AtLoad] = [*divisions, *at_loads]
    deflections = [at.deflection for at in everywhere]
    moments = [at.moment for at in everywhere]
    shears = [at.shear for at in divisions]
    shears += [at.shear_left for at in at_loads]
    shears += [at.shear_right for at in at_loads]

    def extreme(symbol: str, label: T, search: Expr, key: str, decimals: int = 2) -> Cell:
        """The search is too long to print, so it stands in the working area."""
        return chapter.step(symbol, label, chapter.work(label, search), key=key, decimals=decimals)

    label = T("最大のたわみ", "Greatest deflection", id="greatest_deflection")
    greatest_deflection = extreme("wmax", label, maximum(*deflections), "greatest_deflection", decimals=4)
    label = T("最小のたわみ", "Least deflection", id="least_deflection")
    least_deflection = extreme("wmin", label, minimum(*deflections), "least_deflection", decimals=4)
    label = T("最大の地盤反力", "Greatest ground reaction")
    reaction = chapter.step(
        "pmax", label, beam.foundation_modulus * greatest_deflection, KN_PER_M, key="greatest_reaction"
    )
    greatest_moment = extreme(
        "Mmax", T("最大の曲げモーメント", "Greatest moment", id="greatest_moment"), maximum(*moments), "greatest_moment"
    )
    least_moment = extreme(
        "Mmin", T("最小の曲げモーメント", "Least moment", id="least_moment"), minimum(*moments), "least_moment"
    )
    shear = extreme(
        "Vmax",
        T("せん断力の絶対値の最大", "Greatest shear", id="greatest_shear"),
        maximum(*map(abs, shears)),
        "greatest_shear",
    )
    return least_deflection, [greatest_deflection, least_deflection, reaction, greatest_moment, least_moment, shear]
