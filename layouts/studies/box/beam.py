"""Distortion as a beam on elastic supports, solved by the force method.

The warping constant stands for the beam's inertia, the diaphragms for its springs, and the distorting loads for its
loads. The moments on the diaphragms are the redundants, and the beam's bending moment is then the warping moment. The
end diaphragms are rigid and free to warp. This solution is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    SCIENTIFIC,
    Cell,
    Chapter,
    Const,
    Expr,
    Figure,
    Matrix,
    Point,
    Series,
    T,
    Words,
    inverse,
    is_blank,
    maximum,
    of,
    product,
    total,
    where,
)
from xlgen.calc.units import KN_M, N_PER_MM2, ONE, M
from xlgen_layouts.chapters.influence.unit_span import simple_deflection, simple_moment
from xlgen_layouts.studies.box.curvature import CurvatureEffect, curvature_effects
from xlgen_layouts.studies.box.girder import DIAPHRAGM, Girder
from xlgen_layouts.studies.box.inputs import Given
from xlgen_layouts.studies.box.section import Section

_MOST_PRINTED = 8  # diaphragms, beyond which the matrices are too wide for the page
_MOMENT_UNIT = (KN_M * M).named("kN·m²", 2)
_MOMENT = T("そりモーメント", "Warping moment", id="warping_moment")
_TORQUE = T("ずりモーメント", "Distorting moment", id="distorting_moment")
_PLACE = T("位置", "Place")
_FROM_CURVE = T("曲率の分", "From the curve")
_FROM_DIAPHRAGMS = T("反力の分", "From the diaphragms", id="from_the_diaphragms")
_METHOD = T(
    "断面変形は、剛性 E·Idw の梁がダイアフラムのばね K に支えられたものと同じ式に従う。端部のダイアフラムは剛で、"
    "そりは自由とする。荷重は pv と Pv、および曲線桁の曲げモーメントによる Mx/R で、最後のものは 50 "
    "項の正弦級数（次数 k、係数 ck）で表す。長さは支間を単位とする。f と m は単純梁のたわみと曲げモーメントの影響値、"
    "dc と mc は Mx/R によるたわみと曲げモーメント、ξP は集中荷重の位置である。",
    "Distortion follows the equation of a beam of stiffness E·Idw on the diaphragms' springs K. The end diaphragms are "
    "rigid, and free to warp. The loads are pv, Pv, and Mx/R from the curved girder's bending, which is a series of 50 "
    "sines, of order k and amplitude ck. Lengths are in spans. f and m are a simple beam's influence values of "
    "deflection and moment, dc and mc its deflection and moment under Mx/R, and ξP the place of the point load.",
)
_FORMULAS = (
    "   f(ξ, s) = lo·(1 - hi)·(1 - lo² - (1 - hi)²)/6,  m(ξ, s) = lo·(1 - hi)",
    "   lo = min{ξ, s},  hi = max{ξ, s}",
    "   ck = 2Φ·L·[p·L·(1 - cos kπ)/(kπ) + P·sin kπξP]/((kπ)² - Φ²)",
    "   dc = Σ ck·sin kπξ/(kπ)⁴,  mc = Σ ck·sin kπξ/(kπ)²",
)
_COMPATIBILITY = T(
    "適合条件 F·T = d を逆行列で解く。F は f(ξi, ξj) の対角に δ を加えたものである。9 枚以上では、"
    "F と F⁻¹ は作業欄にある。",
    "The inverse of F solves F·T = d, where F is f(ξi, ξj) with δ added on its diagonal. Beyond 8 diaphragms, F "
    "and its inverse are in the working area.",
)
_PLACES = T(
    "位置はパネルの数で数える。mc は Mx/R の、mT はダイアフラムの反力の分 Σ T·m(ξ, ξi) である。",
    "Places count panels. mc comes from Mx/R, and mT = Σ T·m(ξ, ξi) from the diaphragms.",
)


@dataclass(frozen=True)
class BeamResults:
    greatest_torque: Cell
    """This is the greatest distorting moment on a diaphragm."""
    warping_stress: Cell


@dataclass(frozen=True)
class _Beam:
    """The beam and its loads, with the span as the unit of length."""

    girder: Girder
    load_place: Cell
    spring_flexibility: Cell
    total_uniform_couple: Cell


@dataclass(frozen=True)
class _Station:
    """A place at which the warping moment is found."""

    name: Words
    place: Cell
    curvature: CurvatureEffect


def solve_beam(chapter: Chapter, given: Given, girder: Girder, section: Section, stiffness: Cell) -> BeamResults:
    beam = _model(chapter, given, girder, section, stiffness)
    *along_span, load_point = _stations(chapter, beam)
    diaphragms = along_span[2:-1:2]  # the stations between them are the middles of the panels
    torques = _torques(chapter, beam, diaphragms)

    chapter.section(_MOMENT)
    chapter.guide(
        T(
            "ダイアフラムの反力から、桁に沿うそりモーメントを求める。",
            "The diaphragms' reactions give the warping moment along the girder.",
        )
    )
    chapter.note(_PLACES)
    stations = [*along_span, load_point]
    from_diaphragms = _moments_from_diaphragms(chapter, stations, diaphragms, torques)
    moments = _warping_moments(chapter, beam, stations, from_diaphragms)
    _report_moments(chapter, [station.name for station in along_span], moments[:-1], under_load=moments[-1])
    stress = _warping_stress(chapter, section, moments)
    label = of(_TORQUE, T("梁の解の最大", "the beam's greatest", id="the_beam_s_greatest"))
    return BeamResults(chapter.work(label, maximum(*map(abs, torques))), stress)


def _model(chapter: Chapter, given: Given, girder: Girder, section: Section, stiffness: Cell) -> _Beam:
    chapter.section(T("モデル", "The model", id="the_model"))
    chapter.guide(
        T(
            "断面変形を、ダイアフラムをばねとする梁に置き換える。",
            "Distortion is taken as a beam on the diaphragms as springs.",
        )
    )
    chapter.note(_METHOD)
    for formula in _FORMULAS:
        chapter.note(formula)
    load_place = _load_place(chapter, girder, given.load_position)
    flexibility = given.steel_modulus * section.warping_inertia / (stiffness * girder.span**3)
    spring = chapter.step("δ", T("ばねのたわみ性", "Flexibility of a spring"), flexibility, ONE, decimals=SCIENTIFIC)
    label = T("等分布のずり荷重の合計", "All the uniform distorting load")
    total_uniform_couple = chapter.step("Qv", label, girder.uniform_couple * girder.span, KN_M)
    return _Beam(girder, load_place, spring, total_uniform_couple)


def _load_place(chapter: Chapter, girder: Girder, typed: Cell) -> Cell:
    """Unless a position is typed, the load is in the middle of the end panel, or of the central one in a curve."""
    label = T("既定の位置（パネルの数）", "Default position, in panels")
    panels = chapter.step("np", label, where(girder.central_angle > 0, girder.diaphragms // 2 + 0.5, 0.5), decimals=1)
    position = chapter.step("xP", typed.label, where(is_blank(typed), panels * girder.spacing, typed), M)
    place = chapter.step("ξP", T("集中荷重の位置", "Place of the point load"), position / girder.span, ONE, decimals=4)
    chapter.require(
        place <= 1,
        T("集中荷重が支間の外にあります", "the point load is beyond the span", id="the_point_load_is_beyond_the_span"),
    )
    return place


def _stations(chapter: Chapter, beam: _Beam) -> list[_Station]:
    """Returns a station at every half panel from end to end, and a last one under the point load."""
    half_panels = 2 * (beam.girder.diaphragms + 1)
    steps = range(half_panels + 1)
    names = [*(f"{step / 2:g}" for step in steps), "P"]
    fractions = [*(Const(step) / half_panels for step in steps), beam.load_place]
    places = chapter.column("ξ", T("位置", "Places", id="places"), names, fractions, decimals=4)
    effects = curvature_effects(chapter, beam.girder, beam.load_place, names, places)
    return [_Station(*station) for station in zip(names, places, effects, strict=True)]


def _torques(chapter: Chapter, beam: _Beam, diaphragms: Sequence[_Station]) -> list[Cell]:
    """Solves F·T = d for the distorting moments on the diaphragms."""
    chapter.section(T("ダイアフラムのずりモーメント", "Moments on the diaphragms", id="moments_on_the_diaphragms"))
    chapter.guide(
        T("ダイアフラムのずりモーメントを不静定力として解く。", "The moments on the diaphragms are the redundants.")
    )
    chapter.note(_COMPATIBILITY)
    names = [diaphragm.name for diaphragm in diaphragms]
    rows = [[simple_deflection(at.place, loaded.place) for loaded in diaphragms] for at in diaphragms]
    for index, row in enumerate(rows):
        row[index] += beam.spring_flexibility
    printed = len(diaphragms) <= _MOST_PRINTED
    title = T("たわみ性の行列", "Flexibilities", id="flexibilities")
    flexibility = chapter.matrix("F", title, (names, names), rows, printed=printed, decimals=SCIENTIFIC)
    inverted = inverse(
        chapter, "inv(F)", T("F の逆行列", "Inverse of F", id="their_inverse"), flexibility, printed=printed, decimals=1
    )
    distortions = _free_distortions(chapter, beam, diaphragms)
    solution = product(chapter, "T", _TORQUE, inverted, distortions, KN_M, printed=False)
    with chapter.table(of(_TORQUE, "T = F^-1·d"), DIAPHRAGM) as table:
        return [
            table.row(name).step("T", _TORQUE, torque, key="beam_torques", signed=True)
            for name, torque in zip(names, solution.span.cells, strict=True)
        ]


def _free_distortions(chapter: Chapter, beam: _Beam, diaphragms: Sequence[_Station]) -> Matrix:
    """Writes d, the deflections of the beam without its springs."""
    distortions = []
    with chapter.table(
        T("ダイアフラムがないときの変形", "Distortion with no diaphragms", id="distortion_with_no_diaphragms"),
        DIAPHRAGM,
    ) as table:
        for diaphragm in diaphragms:
            row = table.row(diaphragm.name)
            place = row.quote(diaphragm.place, "ξ", _PLACE)
            from_uniform = beam.total_uniform_couple * place * (1 - 2 * place**2 + place**3) / 24
            ordinate = chapter.work(
                of(diaphragm.name, "f(ξ, ξP)"), simple_deflection(place, beam.load_place), decimals=6
            )
            from_point = beam.girder.point_couple * row.quote(ordinate, "fP", "f(ξ, ξP)")
            from_curve = row.quote(diaphragm.curvature.deflection, "dc", _FROM_CURVE)
            distortion = from_uniform + from_point + from_curve
            distortions.append(row.step("d", T("変形", "Distortion"), distortion, KN_M, decimals=4))
    names = [diaphragm.name for diaphragm in diaphragms], ["d"]
    rows = [[distortion] for distortion in distortions]
    return chapter.matrix("d", T("変形", "Distortions", id="distortions"), names, rows, printed=False, decimals=4)


def _moments_from_diaphragms(
    chapter: Chapter, stations: Sequence[_Station], diaphragms: Sequence[_Station], torques: Sequence[Cell]
) -> list[Cell]:
    def moment(at: Cell) -> Expr:
        reactions = zip(torques, diaphragms, strict=True)
        return total(*(torque * simple_moment(at, diaphragm.place) for torque, diaphragm in reactions))

    names = [station.name for station in stations]
    moments = [moment(station.place) for station in stations]
    return chapter.column("mT", _FROM_DIAPHRAGMS, names, moments, KN_M, signed=True, decimals=4)


def _warping_moments(
    chapter: Chapter, beam: _Beam, stations: Sequence[_Station], from_diaphragms: Sequence[Cell]
) -> list[Cell]:
    """The page works out the last station, which is under the point load."""
    moments = []
    with chapter.table(_MOMENT, _PLACE) as table:
        for station, reactions in zip(stations, from_diaphragms, strict=True):
            is_load_point = station is stations[-1]
            row = table.row(T("荷重点", "Load", id="load") if is_load_point else station.name, explain=is_load_point)
            place = row.quote(station.place, "ξ", _PLACE)
            from_uniform = beam.total_uniform_couple * place * (1 - place) / 2
            from_point = beam.girder.point_couple * simple_moment(place, beam.load_place)
            from_curve = row.quote(station.curvature.moment, "mc", _FROM_CURVE)
            from_reactions = row.quote(reactions, "mT", _FROM_DIAPHRAGMS)
            moment = (from_uniform + from_point + from_curve - from_reactions) * beam.girder.span
            moments.append(row.step("Mdw", _MOMENT, moment, _MOMENT_UNIT, signed=True))
    return moments


def _report_moments(chapter: Chapter, names: Sequence[Words], along_span: Sequence[Cell], under_load: Cell) -> None:
    chapter.column("Mdw", _MOMENT, names, along_span, key="beam_moments")
    label = T("荷重点のそりモーメント", "Warping moment under the load")
    chapter.step("MP", label, under_load, key="beam_moment_under_load")
    half_panels = len(along_span) - 1
    points: list[Point] = [(step / half_panels, moment) for step, moment in enumerate(along_span)]
    title = T(
        "そりモーメント（ダイアフラムとパネル中央の値を結ぶ）",
        "Warping moment, joined between diaphragms and mid-panels",
        id="warping_moment_joined_between_diaphragms_and_mid_panels",
    )
    chapter.figure(Figure(title, [Series("Mdw", points)], 12, (0, 1), axis_titles=("x/L", "Mdw (kN·m²)"), x_step=0.1))


def _warping_stress(chapter: Chapter, section: Section, moments: Sequence[Cell]) -> Cell:
    label = of(_MOMENT, T("絶対値の最大", "greatest magnitude", id="greatest_magnitude"))
    greatest = chapter.quote(chapter.work(label, maximum(*map(abs, moments))), "Mmax")
    stress = greatest * section.greatest_warping / section.warping_inertia
    label = T("梁の解のそり応力度", "Warping stress, by the beam")
    return chapter.step("σdw", label, stress, N_PER_MM2, key="beam_warping_stress", decimals=2)
