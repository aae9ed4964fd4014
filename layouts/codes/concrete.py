"""Allowable stresses of reinforced concrete."""

from xlgen.calc import Cell, Expr, T, minimum
from xlgen_layouts.codes.values import Rules, Value


class ConcreteRules(Rules):
    subject = T("鉄筋コンクリート", "Reinforced concrete")

    modular_ratio = Value(T("ヤング係数比", "Modular ratio"), "n")
    concrete_safety_factor = Value(T("許容曲げ圧縮応力度の σck に対する安全率", "Concrete: σck over its allowable"))
    concrete_allowable_max = Value(
        T("コンクリートの許容曲げ圧縮応力度の上限", "Upper limit of the concrete allowable"), "", "stress"
    )
    bar_allowable = Value(T("鉄筋の許容引張応力度", "Allowable tension of bars"), "σsa", "stress")

    def bending_allowable(self, strength: Cell) -> Expr:
        return minimum(strength / self.concrete_safety_factor, self.concrete_allowable_max)
