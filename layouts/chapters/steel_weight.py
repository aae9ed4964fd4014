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


class SteelWeight(NamedTuple):
    weight: Cell
    over_assumed: Cell


def against_assumed(chapter: Chapter, weight: Expr, assumed: Expr, unit: Unit) -> SteelWeight:
    chapter.section(T("仮定鋼重との比較", "Against the assumed weight", id="against_the_assumed_weight"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.4"))
    weight = chapter.step("G", T("全鋼重", "Steel weight"), weight, unit, key="steel_weight")
    assumed = chapter.step("G0", T("仮定鋼重", "Assumed steel weight"), assumed, unit)
    label = T("仮定鋼重に対する比", "Steel over the assumed weight")
    ratio = chapter.step("G/G0", label, weight / assumed, key="steel_weight_ratio")
    chapter.remark(weight_advice(ratio))
    return SteelWeight(weight, ratio)


def weight_advice(ratio: Cell) -> Expr:
    heavier = T(
        "倍で、死荷重が過小である。仮定鋼重を増やすこと。",
        " times the assumed weight: the dead load is too low. Raise it.",
    )
    # Weight stiffens a suspension bridge, holds a bearing down and keeps a diagonal from reversing.
    covered = T(
        "倍で、重量が有利に働く照査を除き安全側である。",
        " times the assumed weight: safe, except where weight helps.",
    )
    advice = where(settled(ratio) > 1, heavier, covered)
    return joined(T("鋼重は仮定鋼重の ", "The steel weighs "), as_text(ratio), advice)
