"""The steel's weight against the weight that the dead load assumes."""

from xlgen.calc import Cell, Chapter, Expr, T, as_text, joined, settled, where
from xlgen.calc.units import Unit


def against_assumed(doc: Chapter, weight: Expr, assumed: Expr, unit: Unit) -> tuple[Cell, Cell]:
    doc.section(T("仮定鋼重との比較", "Against the assumed weight"))
    weight = doc.step("G", T("全鋼重", "Steel weight"), weight, unit, key="steel_weight")
    assumed = doc.step("G0", T("仮定鋼重", "Assumed steel weight"), assumed, unit)
    ratio = doc.step(
        "G/G0", T("仮定鋼重に対する比", "Steel over the assumed weight"), weight / assumed, key="steel_weight_ratio"
    )
    doc.remark(weight_advice(ratio))
    return weight, ratio


def weight_advice(ratio: Cell) -> Expr:
    heavier = T(
        "倍で、死荷重が過小である。仮定鋼重を増やすこと。",
        " times the assumed weight: the dead load is too low. Raise it.",
    )
    covered = T("倍で、仮定は安全側である。", " times the assumed weight, so the assumption is safe.")
    return joined(
        T("鋼重は仮定鋼重の ", "The steel weighs "), as_text(ratio), where(settled(ratio) > 1, heavier, covered)
    )
