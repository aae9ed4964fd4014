"""The chapter on wind: the forces in the lateral truss, without load factors.

The chords and the crossed laterals are a simple beam that lies flat. Its forces are those of the whole wind, less what
the leaning hangers pass to the cables by Selberg's series. The hangers pull back with the dead load as it is, so these
forces are linear in the wind, and the checks can put a factor on them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Figure, Matrix, Row, Series, T, of, sqrt, total
from xlgen.calc.blocks import Stroke
from xlgen.calc.units import M2, MM, M
from xlgen_layouts.chapters.influence.sampled import SECTIONS, fraction
from xlgen_layouts.codes.publications import KOMATSU
from xlgen_layouts.suspension.sections import SECTION, position, station
from xlgen_layouts.suspension.selberg import LateralTruss, SidewaysLoad, Sway, series_sum, sines_at, solve_sway
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.wind_loads import WindCase, wind_loads

_INNER_SECTIONS = range(1, SECTIONS // 2 + 1)
_DIAGRAM_ROWS = 10
_SUM = T("ケーブル分担項", "Cables' term")
_MOMENT = T("風荷重による曲げモーメント", "Wind moment")
_LATERALS = T(
    "横構はたすき掛けで、両方の斜材が働くものとする。床版の剛性は見込まない。",
    "The laterals are crossed, and both of a panel act. The slab adds no stiffness.",
)
_STIFFNESS_GUIDE = T(
    "弦材と横構を、水平に置いた単純梁とみなす。小松・西村の式 (13) の曲げ剛性とせん断剛性である。",
    "The chords and the laterals are a simple beam that lies flat. These are the stiffnesses in equation (13) of "
    "Komatsu and Nishimura.",
)
_SUMS = T(
    "単純梁の断面力から、ケーブルへ移る分を引く。ΣS = Σlj·aj、ΣM = Σlj²·aj·sin(jπξ) で、"
    "中央の変位は us = ps·usq - Σsj·aj·sin(jπ/2) である。値は全橋分である。",
    "The forces are a simple beam's, less what passes to the cables. ΣS = Σlj·aj and ΣM = Σlj²·aj·sin(jπξ), and at "
    "midspan us = ps·usq - Σsj·aj·sin(jπ/2). Values are for the whole bridge.",
)
_FORCES_GUIDE = T(
    "変位は小松・西村の式 (15) による。断面力は、同じ級数の荷重を積分して求める。横変位は照査しない。",
    "The displacement is equation (15) of Komatsu and Nishimura, and the forces are integrals of the same series of "
    "loads. The sway is not checked.",
)


@dataclass(frozen=True)
class WindForces:
    """The forces of one case in the whole bridge. The moments are listed by the index of their section."""

    case: WindCase
    end_shear: Cell
    moments: dict[int, Cell]


@dataclass(frozen=True)
class WindEffects:
    lateral_length: Cell
    with_live_load: WindForces
    alone: WindForces
    on_cables: Cell
    sway: Sway


def wind_effects(chapter: Chapter, bridge: Structure) -> WindEffects:
    wind = wind_loads(chapter, bridge)
    truss = _lateral_truss(chapter, bridge)
    winds = [SidewaysLoad(case.name, case.on_truss, wind.on_cables) for case in wind.cases]
    own_weight = SidewaysLoad(T("横向きの自重", "Own weight, sideways"), bridge.suspended_weight, bridge.cable.weight)
    sway = solve_sway(chapter, bridge, truss, [*winds, own_weight])
    with_live_load, alone = _forces(chapter, bridge, wind.cases, sway)
    return WindEffects(truss.lateral_length, with_live_load, alone, wind.on_cables, sway)


def _lateral_truss(chapter: Chapter, bridge: Structure) -> LateralTruss:
    units = bridge.code.units
    modulus = bridge.code.materials.steel_modulus
    planes = bridge.geometry.lateral_planes
    width = bridge.conditions.spacing
    panel = bridge.conditions.panel
    chapter.section(T("横方向の剛性", "Lateral stiffness", id="lateral_stiffness"))
    chapter.guide(_STIFFNESS_GUIDE)
    chapter.cite(KOMATSU.at("§3"))
    chapter.note(_LATERALS)
    chord_area = chapter.quote(bridge.sections["chord"].area, "Af", T("弦材の断面積", "Area of a chord"))
    lateral_area = chapter.quote(bridge.sections["lateral"].area, "Abr", T("横構の断面積", "Area of a lateral"))
    length = chapter.step("lbr", T("横構の長さ", "Length of a lateral"), sqrt(width**2 + panel**2), M)
    of_chords = planes * modulus * chord_area * width**2 / 2
    bending = chapter.step(
        "EIh", T("横方向の曲げ剛性", "Lateral bending stiffness"), of_chords, units.stiffness, key="lateral_stiffness"
    )
    label = T("横方向のせん断剛性", "Lateral shear stiffness")
    of_laterals = 2 * planes * modulus * lateral_area * width**2 * panel / length**3
    shear = chapter.step("GAh", label, of_laterals, units.force, key="lateral_shear_stiffness", decimals=0)
    return LateralTruss(length, bending, shear)


def _forces(chapter: Chapter, bridge: Structure, cases: Sequence[WindCase], sway: Sway) -> list[WindForces]:
    """The cases are the first columns of the sway."""
    chapter.section(
        T("風による断面力と変位", "Forces and displacement under wind", id="forces_and_displacement_under_wind")
    )
    chapter.guide(_FORCES_GUIDE)
    chapter.cite(KOMATSU.at("§3"))
    chapter.note(_SUMS)
    sines = sines_at(chapter, [fraction(index) for index in _INNER_SECTIONS], SECTIONS)
    squares = [wavelength**2 for wavelength in sway.wavelengths]
    moment_sums = series_sum(chapter, "lj2", sines, squares, sway.amplitudes, M2, key="selberg_moment_sums")

    title = T(
        "端部のせん断力と中央の変位",
        "End shear, and displacement at midspan",
        id="end_shear_and_displacement_at_midspan",
    )
    with chapter.table(title, T("荷重ケース", "Case")) as table:
        shears = [
            _end_shear(chapter, table.row(case.name), bridge, case, sway, column) for column, case in enumerate(cases)
        ]
    moments = _moments(chapter, bridge, cases, moment_sums)
    forces = [WindForces(case, shears[column], moments[case.key]) for column, case in enumerate(cases)]
    _moment_diagram(chapter, forces)
    return forces


def _moment_diagram(chapter: Chapter, cases: Sequence[WindForces]) -> None:
    """Each curve has its value at midspan, the first above it and the second below."""
    styles: list[tuple[Stroke, Literal["above", "below"]]] = [("bold", "above"), ("dash", "below")]
    series = []
    for forces, (stroke, side) in zip(cases, styles, strict=True):
        points = [
            (index / SECTIONS, forces.moments.get(min(index, SECTIONS - index), 0)) for index in range(SECTIONS + 1)
        ]
        labels: list[str | Cell] = [
            forces.moments[index] if 2 * index == SECTIONS else "" for index in range(SECTIONS + 1)
        ]
        series.append(Series(forces.case.name, points, stroke, labels, side))
    axes = T("着目点 ξ = x/L", "Section ξ = x/L"), f"Mw ({cases[0].moments[1].unit})"
    title = T("風荷重による曲げモーメント図", "Lateral moment diagram", id="lateral_moment_diagram")
    chapter.figure(Figure(title, series, _DIAGRAM_ROWS, (0, 1), axis_titles=axes, x_step=0.125))


def _moments(
    chapter: Chapter, bridge: Structure, cases: Sequence[WindCase], moment_sums: Matrix
) -> dict[str, dict[int, Cell]]:
    """Returns each case's moments under its key."""
    unit = bridge.code.units.moment
    loads = [chapter.quote(case.on_truss, f"ps{case.number}", case.named(T("風荷重", "Wind"))) for case in cases]
    moments: dict[str, dict[int, Cell]] = {case.key: {} for case in cases}
    with chapter.table(T("横方向の曲げモーメント", "Lateral moments", id="lateral_moments"), SECTION) as table:
        for index in _INNER_SECTIONS:
            row = table.row(station(index))
            at = position(row, index)
            for column, case in enumerate(cases):
                series = row.quote(moment_sums[index - 1, column], f"ΣM{case.number}", case.named(_SUM))
                moment = loads[column] * bridge.span**2 * at * (1 - at) / 2 - bridge.suspended_weight * series
                key = f"wind_moments_{case.key}"
                moments[case.key][index] = row.step(
                    f"Mw{case.number}", case.named(_MOMENT), moment, unit, key=key, signed=True, decimals=1
                )
    return moments


def _end_shear(chapter: Chapter, row: Row, bridge: Structure, case: WindCase, sway: Sway, column: int) -> Cell:
    """The row also gets the truss's displacement at midspan."""
    terms = [wavelength * sway.amplitudes[term, column] for term, wavelength in enumerate(sway.wavelengths)]
    summed = chapter.work(of(case.name, "Σ lj·aj"), total(*terms), M)
    of_simple_beam = row.quote(case.on_truss) * bridge.span / 2
    to_cables = bridge.suspended_weight * row.step("ΣS", _SUM, summed, key="selberg_shear_sums")
    shear = row.step(
        "Sw", T("端部のせん断力", "End shear"), of_simple_beam - to_cables, bridge.code.units.force, key="wind_shears"
    )
    at_midspan = chapter.work(of(case.name, "us"), sway.truss[-1][column], MM)
    row.step("us", T("中央の横変位", "Sway at midspan"), at_midspan, key="wind_deflections")
    return shear
