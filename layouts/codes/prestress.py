"""Rules for prestressed concrete."""

from xlgen.calc import Cell, Expr, T, minimum
from xlgen.calc.units import M
from xlgen_layouts.codes.values import Rules, StrengthValue, Value

GRADES = 30, 40, 50, 60
_PER_M = (M**-1).named("1/m")


def _graded(ja: str, en: str) -> StrengthValue:
    return StrengthValue(T(ja, en), GRADES)


class PrestressRules(Rules):
    subject = T("プレストレストコンクリート", "Prestressed concrete")

    transfer_compression = _graded("導入直後の許容圧縮、T形と箱形", "Compression at transfer, T or box")
    solid_transfer_compression = _graded("導入直後の許容圧縮、長方形", "Compression at transfer, rectangle")
    service_compression = _graded("設計荷重時の許容圧縮、T形と箱形", "Compression in service, T or box")
    solid_service_compression = _graded("設計荷重時の許容圧縮、長方形", "Compression in service, rectangle")
    bending_tension = _graded("許容曲げ引張応力度", "Allowable bending tension")
    dead_diagonal_tension = _graded("死荷重時の許容斜引張応力度", "Diagonal tension, dead load")
    service_diagonal_tension = _graded("設計荷重時の許容斜引張応力度", "Diagonal tension in service")

    transfer_strength_divisor = Value(T("導入時の強度と応力度の比の下限", "Least strength at transfer over the stress"))

    tendon_modulus = Value(T("PC鋼材のヤング係数", "Young's modulus of tendons"), "Ep", "stress")
    jacking_strength_factor = Value(T("緊張作業中の σpu の係数", "Jacking: factor on σpu"))
    jacking_yield_factor = Value(T("緊張作業中の σpy の係数", "Jacking: factor on σpy"))
    transfer_strength_factor = Value(T("導入直後の σpu の係数", "After transfer: factor on σpu"))
    transfer_yield_factor = Value(T("導入直後の σpy の係数", "After transfer: factor on σpy"))
    service_strength_factor = Value(T("設計荷重時の σpu の係数", "In service: factor on σpu"))
    service_yield_factor = Value(T("設計荷重時の σpy の係数", "In service: factor on σpy"))

    curvature_friction = Value(T("角変化 1 rad あたりの摩擦係数", "Friction per radian"), "μp", may_be_zero=True)
    wobble_friction = Value(T("長さ 1 m あたりの摩擦係数", "Friction per metre"), "λp", _PER_M)
    post_tension_elastic_share = Value(T("ポストテンションの弾性変形の係数", "Share of the elastic loss"), "ke")
    prestress_creep_factor = Value(T("クリープ係数", "Creep factor"), "φ", may_be_zero=True)
    prestress_shrinkage = Value(T("乾燥収縮度", "Shrinkage strain"), "εs", may_be_zero=True)
    relaxation = Value(T("見かけのリラクセーション率", "Relaxation"), "γr", may_be_zero=True)
    post_tension_effectiveness = Value(T("ポストテンションの有効係数の目安", "Post-tensioned: effective over initial"))
    pretension_effectiveness = Value(T("プレテンションの有効係数の目安", "Pretensioned: effective over initial"))

    tendon_knee_factor = Value(T("PC鋼材の弾性限と σpu の比", "Tendon curve: end of the elastic line"))
    tendon_plateau_factor = Value(T("PC鋼材の終局応力度と σpu の比", "Tendon curve: plateau over σpu"))
    tendon_plateau_strain = Value(T("PC鋼材が終局応力度に達するひずみ", "Tendon curve: strain at the plateau"), "εu")

    def tendon_allowable(self, stage: str, strength: Cell, proof: Cell) -> Expr:
        """`stage` is jacking, transfer or service."""
        return minimum(
            getattr(self, f"{stage}_strength_factor") * strength, getattr(self, f"{stage}_yield_factor") * proof
        )
