"""Unit weights and elastic constants."""

from xlgen.calc import T
from xlgen_layouts.codes.values import Rules, Value


class Materials(Rules):
    subject = T("材料の定数", "Unit weights and moduli")

    concrete_unit_weight = Value(
        T("鉄筋コンクリートの単位重量", "Unit weight of reinforced concrete"), "γc", "unit_weight"
    )
    pavement_unit_weight = Value(T("舗装の単位重量", "Unit weight of pavement"), "γp", "unit_weight")
    steel_unit_weight = Value(T("鋼材の単位重量", "Unit weight of steel"), "γs", "unit_weight")
    steel_modulus = Value(T("鋼材のヤング係数", "Young's modulus of steel"), "E", "stress")
