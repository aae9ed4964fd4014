"""The steel's weight against the weight that the dead load assumes.

A book cannot iterate, so the dead load takes an assumed weight, and the sections' real weight is compared with it.
"""

from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, T, as_text, joined, settled, where
from xlgen.calc.units import Unit
from xlgen_layouts.codes.publications import EXCELSOFT

_GUIDE = T(
    "死荷重に用いた仮定鋼重を、入力した断面の鋼重と比べる。比が 1 を超えたら、仮定鋼重を増やして計算し直す。",
    "The weight that the dead load assumes is compared with that of the sections. If the ratio is over 1, raise the "
    "assumed weight.",
)
_CLOSE_ENOUGH = 0.9
"""This bound is the book's own, and the advice states it."""


class SteelWeight(NamedTuple):
    weight: Cell
    over_assumed: Cell


def against_assumed(chapter: Chapter, weight: Expr, assumed: Expr, unit: Unit) -> SteelWeight:
    chapter.section(T("仮定鋼重との比較", "Against the assumed weight", id="against_the_assumed_weight"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.4"))
    weight = chapter.step("Gs", T("全鋼重", "Steel weight"), weight, unit, key="steel_weight")
    assumed = chapter.step("G0", T("仮定鋼重", "Assumed steel weight"), assumed, unit)
    label = T("仮定鋼重に対する比", "Steel over the assumed weight")
    ratio = chapter.step("Gs/G0", label, weight / assumed, key="steel_weight_ratio")
    chapter.remark(weight_advice(ratio))
    return SteelWeight(weight, ratio)


def weight_advice(ratio: Cell) -> Expr:
    too_low = T(
        " > 1 であり、死荷重が過小である。仮定鋼重を増やすこと。",
        " > 1, so the dead load is too low. Raise the assumed weight.",
    )
    close = T(
        " ≦ 1 で差は 1 割以内であり、仮定鋼重は妥当である。",
        " ≦ 1, and within a tenth, so the assumed weight is sound.",
    )
    # Weight stiffens a suspension bridge, holds a bearing down and keeps a diagonal from reversing.
    too_high = T(
        " であり、仮定鋼重は過大である。重量が有利に働く照査では危険側となる。",
        ", so the assumed weight is too high: safe, except where weight helps.",
    )
    advice = where(settled(ratio) > 1, too_low, where(settled(ratio) >= _CLOSE_ENOUGH, close, too_high))
    return joined(T("実鋼重/仮定鋼重 = ", "Steel weight / assumed weight = "), as_text(ratio), advice)
