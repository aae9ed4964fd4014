"""The ground's pressure under a footing, in the normal and the seismic case that press it most."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, maximum, minimum, of, where
from xlgen_layouts.chapters.drawing import dimension, draw
from xlgen_layouts.chapters.views import arrow_down, stated, text_at
from xlgen_layouts.substructure.base import Base, BaseLoad, GroundPressure
from xlgen_layouts.substructure.cases import Case, Group
from xlgen_layouts.substructure.governing import Governing

_LEFT_EDGES: dict[Group, float] = {"normal": -0.44, "seismic": 0.11}
_LENGTH = 0.33
_THICKNESS = 0.025
_DEPTH = 0.07
"""The greatest pressure of any case is drawn this deep."""
_TITLE = T("地盤反力度の分布（{}、左が前趾）", "Ground pressure in {}. The toe is on the left", id="ground_pressure")


def draw_ground_pressure(
    chapter: Chapter,
    base: Base,
    governing: Mapping[Group, Governing],
    loads: Mapping[Case, BaseLoad],
    pressures: Mapping[Case, GroundPressure],
) -> None:
    edges = [edge for pressure in pressures.values() for edge in (pressure.toe, pressure.heel)]
    greatest = chapter.work(T("図の地盤反力度の縮尺", "Scale of the pressures", id="pressure_scale"), maximum(*edges))
    series = []
    for group, worst in governing.items():
        left = _LEFT_EDGES[group]
        series += _footing(worst, left)
        series += _resultant(worst, left, base, loads)
        series += _diagram(worst, left, base, pressures, greatest)
    draw(chapter, _TITLE.format(str(greatest.unit.symbol)), series, rows=8, bottom=-0.125)


def _footing(worst: Governing, left: float) -> list[Series]:
    right = left + _LENGTH
    middle = left + _LENGTH / 2
    outline: list[Point] = [(left, 0), (left, _THICKNESS), (right, _THICKNESS), (right, 0), (left, 0)]
    return [
        Series(of(worst.title, T("フーチング", "footing", id="footing")), outline, "bold"),
        Series(of(worst.title, T("中心", "centre", id="centre")), [(middle, -0.01), (middle, 0.065)], "chain"),
        text_at(worst.title, (middle, 0.13), worst.name),
    ]


def _resultant(worst: Governing, left: float, base: Base, loads: Mapping[Case, BaseLoad]) -> list[Series]:
    name = T("合力", "resultant", id="resultant")
    offset_name = T("偏心量", "eccentricity", id="eccentricity")
    vertical = worst.value(name, {case: load.vertical for case, load in loads.items()})
    eccentricity = worst.value(offset_name, {case: load.eccentricity for case, load in loads.items()})
    share = minimum(maximum(0.5 - eccentricity / base.length, -0.1), 1.1)  # one that overturns stays in sight
    middle = left + _LENGTH / 2
    at = left + _LENGTH * share
    return [
        arrow_down(of(worst.title, name), (at, _THICKNESS), 0.05, stated("ΣV", vertical)),
        text_at(of(worst.title, offset_name), (minimum(at, middle) - 0.012, 0.055), stated("e", eccentricity), "left"),
        Series(of(worst.title, offset_name, T("寸法線", "line", id="line")), [(at, 0.055), (middle, 0.055)], "thin"),
    ]


def _diagram(
    worst: Governing, left: float, base: Base, pressures: Mapping[Case, GroundPressure], greatest: Cell
) -> list[Series]:
    toe_name = T("前趾", "toe", id="toe")
    heel_name = T("後趾", "heel", id="heel")
    contact_name = T("作用幅", "contact", id="contact")
    toe = worst.value(toe_name, {case: pressure.toe for case, pressure in pressures.items()})
    heel = worst.value(heel_name, {case: pressure.heel for case, pressure in pressures.items()})
    contact = worst.value(contact_name, {case: pressure.contact for case, pressure in pressures.items()})
    start: Expr = left + _LENGTH * where(toe < heel, 1 - contact / base.length, 0)
    end = start + _LENGTH * contact / base.length
    under_toe = (start, -_DEPTH * toe / greatest)
    under_heel = (end, -_DEPTH * heel / greatest)
    extent = dimension(contact, start, end, -_DEPTH - 0.042, "X")
    extent.name = of(worst.title, contact_name)
    return [
        Series(of(worst.title, T("分布", "diagram", id="diagram")), [(start, 0), under_toe, under_heel, (end, 0)]),
        text_at(of(worst.title, toe_name), (start, under_toe[1] / 2 - 0.01), toe, "left"),
        text_at(of(worst.title, heel_name), (end, under_heel[1] / 2 - 0.01), heel, "right"),
        extent,
    ]
