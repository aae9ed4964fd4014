"""INFWINK: a finite beam with free ends on an elastic foundation, under point loads."""

from xlgen.calc import Document, Field, Number, T, all_of, settled, sqrt, where
from xlgen.calc.units import KN, KN_M2, KN_PER_M2, ONE, M
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import table_book
from xlgen_layouts.studies.foundation.effects import Effects
from xlgen_layouts.studies.foundation.solution import LOAD, NAMES, coefficients

_FIELDS = (
    Field("length", T("梁の長さ", "Length of the beam"), "L", Number(0.5, 500), M, 10),
    Field("stiffness", T("曲げ剛性", "Bending stiffness"), "EI", Number(1, 1e10), KN_M2, 2e5),
    Field(
        "foundation_modulus",
        T("単位長さの地盤ばね", "Foundation modulus, per length"),
        "k",
        Number(1, 1e8),
        KN_PER_M2,
        2e4,
        hint=T("地盤反力係数 × 梁の幅", "The coefficient of subgrade reaction times the beam's width"),
    ),
)


def lay_out(name: BookName) -> Document:
    doc = _book(name)
    doc.inputs.group(T("梁と地盤", "Beam and foundation"))
    length, stiffness, modulus = map(doc.inputs.add, _FIELDS)
    doc.inputs.group(
        T("集中荷重（下向きが正、使わない行は 0）", "Point loads, positive down. Give 0 in a row that is not used")
    )
    fields = [
        Field("values", T("大きさ", "Magnitude"), "P", Number(-1e6, 1e6, typical=(-100, 600)), KN),
        Field("positions", T("左端からの距離", "From the left end"), "a", Number(0, 500, typical=(0, 10)), M),
    ]
    given = doc.inputs.lists(LOAD, "load", NAMES, fields)
    page = doc.chapter(T("弾性床上の梁", "Beam on an elastic foundation"))
    page.section(T("特性値", "Characteristic value"))
    page.show(length, stiffness, modulus)
    rate = page.step(
        "λ", T("特性値", "Characteristic value"), sqrt(sqrt(modulus / (4 * stiffness))), (M**-1).named("1/m", 5)
    )
    whole = page.step("λL", T("無次元の長さ", "Relative length"), rate * length, ONE, key="relative_length", decimals=4)
    page.require(
        all_of(whole >= 0.2, whole <= 100), T("λL が 0.2～100 の範囲にありません", "λL is not from 0.2 to 100")
    )
    page.require(
        all_of(*(at <= length for _, at in given)), T("荷重が梁の外にあります", "a load is beyond the beam's end")
    )
    loads = coefficients(page, rate, whole, given)
    effects = Effects(page, rate, length, modulus, loads)
    least, highlights = effects.write()
    uplift = where(
        settled(least, 6) < 0,
        T(
            "梁が地盤から浮き上がる。この解は地盤が引張にも抵抗するとしているので、自重で押さえられなければ使えない。",
            "The beam lifts off. This solution lets the ground pull it down, so it holds only if the beam's own weight "
            "does.",
        ),
        T("梁は全長で地盤に接している。", "The beam bears on the ground all along."),
    )
    page.remark(uplift)
    coarse = T(
        "λL が 20 を超えるので、40 等分では負の曲げモーメントの極値を見落とす。梁を短く切って計算すること。",
        "λL is above 20, so 40 divisions miss the greatest hogging moment. Calculate a shorter piece of the beam.",
    )
    doc.advice += [uplift, where(whole > 20, coarse, "")]
    doc.highlights += [whole, *highlights]
    return doc


def _book(name: BookName) -> Document:
    return table_book(
        name,
        T(
            "弾性床上の両端自由の梁に集中荷重が載るときの、たわみ、地盤反力、曲げモーメントとせん断力を求める。",
            "Finds the deflection, ground reaction, moment and shear of a free beam on an elastic foundation, under "
            "point loads.",
        ),
        [
            T(
                "地盤は独立したばね（ウィンクラー地盤）で、引張にも抵抗する。梁は一様で、自重とせん断変形は含めない。",
                "The ground is a bed of separate springs, which pull as well as push. The beam is uniform. Its own "
                "weight and shear deformation are left out.",
            )
        ],
        [
            T(
                "荷重は 6 個まで、λL は 0.2～100。最大値は 40 等分点と荷重点のものなので、λL が 20 を超えると"
                "その間の極値を見落とすことがある。",
                "Up to six loads, and λL from 0.2 to 100. Extremes are taken at 40 divisions and under the loads, so "
                "above λL = 20 one between them may be missed.",
            )
        ],
        {"load_values": [500, 300, 400, 0, 0, 0], "load_positions": [2, 5, 8.5, 0, 0, 0]},
    )
