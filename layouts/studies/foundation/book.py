"""INFWINK: a finite beam with free ends on an elastic foundation, under point loads.

The ground is a bed of separate springs (Winkler's model). Each load has the classical closed form of a free beam, and
the loads are superposed at 40 divisions and under each load. This is textbook mechanics.
"""

from xlgen.calc import Cell, Chapter, Document, Field, InputSheet, Number, T, all_of, settled, sqrt, where
from xlgen.calc.units import KN, KN_M2, KN_PER_M2, ONE, M
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import table_book
from xlgen_layouts.studies.foundation.effects import along_the_beam, check_continuity, under_the_loads
from xlgen_layouts.studies.foundation.extremes import draw_effects, extremes
from xlgen_layouts.studies.foundation.solution import LOAD, LOAD_NAMES, Beam, PointLoad, solve_loads

_PURPOSE = T(
    "弾性床上の両端自由の梁に集中荷重が載るときの、たわみ、地盤反力、曲げモーメントとせん断力を求める。",
    "Finds the deflection, ground reaction, moment and shear of a free beam on an elastic foundation, under "
    "point loads.",
)
_ASSUMPTIONS = [
    T(
        "地盤は独立したばね（ウィンクラー地盤）で、引張にも抵抗する。梁は一様で、自重とせん断変形は含めない。",
        "The ground is a bed of separate springs, which pull as well as push. The beam is uniform. Its own "
        "weight and shear deformation are left out.",
    )
]
_LIMITS = [
    T(
        "荷重は 6 個まで、λL は 0.2～100。最大値は 40 等分点と荷重点のものなので、λL が 20 を超えると"
        "その間の極値を見落とすことがある。",
        "Up to six loads, and λL from 0.2 to 100. Extremes are taken at 40 divisions and under the loads, so "
        "above λL = 20 one between them may be missed.",
    )
]
_DEFAULTS: dict[str, float | list[float]] = {
    "load_values": [500, 300, 400, 0, 0, 0],
    "load_positions": [2, 5, 8.5, 0, 0, 0],
}
_LENGTH = Field("length", T("梁の長さ", "Length of the beam"), "L", Number(0.5, 500), M, 10)
_STIFFNESS = Field("stiffness", T("曲げ剛性", "Bending stiffness"), "EI", Number(1, 1e10), KN_M2, 2e5)
_FOUNDATION_MODULUS = Field(
    "foundation_modulus",
    T("単位長さの地盤ばね", "Foundation modulus, per length"),
    "k",
    Number(1, 1e8),
    KN_PER_M2,
    2e4,
    hint=T("地盤反力係数 × 梁の幅", "The coefficient of subgrade reaction times the beam's width"),
)
_LIFTS_OFF = T(
    "梁が地盤から浮き上がる。この解は地盤が引張にも抵抗するとしているので、自重で押さえられなければ使えない。",
    "The beam lifts off. This solution lets the ground pull it down, so it holds only if the beam's own weight does.",
)
_BEARS = T("梁は全長で地盤に接している。", "The beam bears on the ground all along.")
_TOO_FEW_DIVISIONS = T(
    "λL が 20 を超えるので、40 等分では負の曲げモーメントの極値を見落とす。梁を短く切って計算すること。",
    "λL is above 20, so 40 divisions miss the greatest hogging moment. Calculate a shorter piece of the beam.",
)


def lay_out(name: BookName) -> Document:
    doc = table_book(name, _PURPOSE, _ASSUMPTIONS, _LIMITS, _DEFAULTS)
    doc.inputs.group(T("梁と地盤", "Beam and foundation"))
    length = doc.inputs.add(_LENGTH)
    stiffness = doc.inputs.add(_STIFFNESS)
    modulus = doc.inputs.add(_FOUNDATION_MODULUS)
    given_loads = _load_inputs(doc.inputs)

    chapter = doc.chapter(T("弾性床上の梁", "Beam on an elastic foundation", id="beam_on_an_elastic_foundation"))
    beam = _characteristic_value(chapter, length, stiffness, modulus)
    on_the_beam = all_of(*(load.position <= length for load in given_loads))
    chapter.require(
        on_the_beam,
        T("荷重が梁の外にあります", "a load is beyond the beam's end", id="a_load_is_beyond_the_beam_s_end"),
    )
    loads = solve_loads(chapter, beam, given_loads)
    at_loads = under_the_loads(chapter, beam, loads)
    at_divisions = along_the_beam(chapter, beam, loads)
    draw_effects(chapter, beam, loads, at_divisions, at_loads)
    check_continuity(chapter, loads, at_loads)
    least_deflection, highlights = extremes(chapter, beam, at_divisions, at_loads)

    uplift = where(settled(least_deflection, 6) < 0, _LIFTS_OFF, _BEARS)
    chapter.remark(uplift)
    doc.advice += [uplift, where(beam.relative_length > 20, _TOO_FEW_DIVISIONS, "")]
    doc.highlights += [beam.relative_length, *highlights]
    return doc


def _load_inputs(inputs: InputSheet) -> list[PointLoad]:
    inputs.group(
        T("集中荷重（下向きが正、使わない行は 0）", "Point loads, positive down. Give 0 in a row that is not used")
    )
    magnitude = Field("values", T("大きさ", "Magnitude"), "P", Number(-1e6, 1e6, typical=(-100, 600)), KN)
    position = Field("positions", T("左端からの距離", "From the left end"), "a", Number(0, 500, typical=(0, 10)), M)
    return [PointLoad(*row) for row in inputs.lists(LOAD, "load", LOAD_NAMES, [magnitude, position])]


def _characteristic_value(chapter: Chapter, length: Cell, stiffness: Cell, modulus: Cell) -> Beam:
    label = T("特性値", "Characteristic value", id="characteristic_value")
    chapter.section(label)
    chapter.guide(
        T(
            "梁の曲げ剛性と地盤のばねから、変形の広がりを決める値を求める。",
            "The beam's stiffness and the ground's springs decide how far a load spreads.",
        )
    )
    chapter.show(length, stiffness, modulus)
    characteristic = chapter.step("λ", label, sqrt(sqrt(modulus / (4 * stiffness))), (M**-1).named("1/m", 5))
    label = T("無次元の長さ", "Relative length")
    relative_length = chapter.step("λL", label, characteristic * length, ONE, key="relative_length", decimals=4)
    in_range = all_of(relative_length >= 0.2, relative_length <= 100)
    chapter.require(
        in_range, T("λL が 0.2～100 の範囲にありません", "λL is not from 0.2 to 100", id="λl_is_not_from_0_2_to_100")
    )
    return Beam(length, modulus, characteristic, relative_length)
