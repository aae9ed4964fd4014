"""The geometry, the flexibility and the weight of the main cables.

A cable is a parabola between the towers, with a straight backstay on each side. Its elastic and its thermal length are
the exact integrals of sec³ and sec² along the span. See Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §10.2 and §11.3, whose approximations of these two are too short.
"""

from dataclasses import dataclass

from xlgen.calc import SCIENTIFIC, Cell, Chapter, T, arctangent, logarithm, sqrt
from xlgen.calc.units import DEGREE, ONE
from xlgen_layouts.chapters.influence.algebra import PER_M, per_force
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.inputs import Cables, Geometry

_METHOD = T(
    "中央径間は放物線、バックステーは直線とする。塔は基部がヒンジで、ケーブルの水平張力は全長で等しい。",
    "The cable is a parabola with straight backstays. The towers rock, so its horizontal tension is the same "
    "all along.",
)
_GUIDE = T(
    "島田ほかの式 (10.2) と (10.4) は、ケーブルの長さと伸びをサグ比の級数で近似する。ここでは積分の厳密解を使い、"
    "バックステーの分を加える。",
    "Equations (10.2) and (10.4) of Shimada et al. give the cable's length and stretch as series in the sag ratio. "
    "These are the exact integrals, with the backstays added.",
)


@dataclass(frozen=True)
class Inclination:
    slope: Cell
    secant: Cell


@dataclass(frozen=True)
class Cable:
    """The lengths are those of one cable. The flexibility and the weight per metre are those of both."""

    curvature: Cell
    at_tower: Inclination
    backstay: Inclination
    length: Cell
    thermal_length: Cell
    flexibility: Cell
    weight: Cell


def main_cable(chapter: Chapter, code: Code, geometry: Geometry, cables: Cables) -> Cable:
    span = geometry.span
    chapter.section(T("ケーブルの形状", "Geometry of the cable", id="geometry_of_the_cable"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.2"))
    chapter.note(_METHOD)
    sag_ratio = chapter.step("n0", T("サグ比", "Sag ratio"), geometry.sag / span, decimals=4)
    chapter.require(
        sag_ratio <= 0.25,
        T(
            "サグが支間の 1/4 を超えます",
            "the sag is over a quarter of the span",
            id="the_sag_is_over_a_quarter_of_the_span",
        ),
    )
    curvature = chapter.step(
        "ky", T("ケーブルの曲率", "Curvature of the cable"), 8 * geometry.sag / span**2, PER_M, decimals=SCIENTIFIC
    )
    tower = _inclination_at_tower(chapter, sag_ratio)
    backstay = _backstay_inclination(chapter, geometry)

    both_backstays = 2 * geometry.backstay_length
    label = T("放物線の弧長の係数", "Factor of the parabola's length")
    log_term = chapter.step("ψ", label, logarithm(tower.slope + tower.secant) / tower.slope, ONE, decimals=5)
    arc = chapter.step("Lm", T("中央径間のケーブル長", "Cable in the main span"), span * (tower.secant + log_term) / 2)
    label = T("ケーブル1本の全長", "Length of one cable")
    length = chapter.step("Lc", label, arc + both_backstays * backstay.secant, key="cable_length")
    label = T("ケーブルの換算長（弾性伸び）", "Elastic length: the integral of sec³")
    in_main_span = span * ((5 + 2 * tower.slope**2) * tower.secant + 3 * log_term) / 8
    elastic_length = chapter.step("Le", label, in_main_span + both_backstays * backstay.secant**3)
    label = T("ケーブルの換算長（温度変化）", "Thermal length: the integral of sec²")
    thermal_length = chapter.step("Lt", label, span * (1 + tower.slope**2 / 3) + both_backstays * backstay.secant**2)

    label = T("単位水平張力による2本のケーブルの伸び", "Stretch of both cables under a unit tension")
    axial_rigidity = 2 * cables.modulus * cables.area
    flexibility = chapter.step(
        "δc", label, elastic_length / axial_rigidity, per_force(code, 1), key="cable_flexibility"
    )
    label = T("2本のケーブルの重量", "Weight of both cables")
    per_metre_of_cable = 2 * code.materials.steel_unit_weight * cables.area
    weight = chapter.step("wc", label, per_metre_of_cable * arc / span, code.units.line_load, decimals=4)
    return Cable(curvature, tower, backstay, length, thermal_length, flexibility, weight)


def _inclination_at_tower(chapter: Chapter, sag_ratio: Cell) -> Inclination:
    slope = chapter.step("tanθ", T("塔頂のケーブルの勾配", "Slope at the tower"), 4 * sag_ratio, decimals=4)
    chapter.step("θ", T("塔頂のケーブルの傾斜角", "Angle at the tower"), arctangent(slope), DEGREE)
    secant = chapter.step("secθ", T("塔頂の張力と水平張力の比", "Secant at the tower"), sqrt(1 + slope**2), decimals=4)
    return Inclination(slope, secant)


def _backstay_inclination(chapter: Chapter, geometry: Geometry) -> Inclination:
    label = T("バックステーの勾配", "Slope of a backstay")
    slope = chapter.step("tanβ", label, geometry.backstay_drop / geometry.backstay_length, decimals=4)
    chapter.step("β", T("バックステーの傾斜角", "Angle of a backstay"), arctangent(slope), DEGREE)
    secant = chapter.step(
        "secβ", T("バックステーの張力と水平張力の比", "Secant of a backstay"), sqrt(1 + slope**2), decimals=4
    )
    return Inclination(slope, secant)
