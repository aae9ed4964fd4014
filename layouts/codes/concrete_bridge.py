"""Rules for the main girders of concrete bridges."""

from xlgen.calc import Cell, Expr, T
from xlgen.calc.units import M
from xlgen_layouts.codes.values import Rules, StrengthValue, Value

MODULUS_GRADES = (21, 24, 27, 30, 40, 50, 60)
SHEAR_GRADES = (21, 24, 27, 30)


class ConcreteBridgeRules(Rules):
    subject = T("コンクリート橋", "Concrete bridges")

    concrete_modulus = StrengthValue(T("コンクリートのヤング係数", "Young's modulus of concrete"), MODULUS_GRADES)
    shear_modulus_divisor = Value(T("ヤング係数とせん断弾性係数の比", "Young's modulus over the shear modulus"))
    poisson_ratio = Value(T("コンクリートのポアソン比", "Poisson's ratio of concrete"), "ν", may_be_zero=True)
    rc_impact_numerator = Value(
        T("RC の L荷重の衝撃係数 a/(b + L) の a", "RC, impact of the L load a/(b + L): a"), "", M
    )
    rc_impact_offset = Value(T("RC の L荷重の衝撃係数 a/(b + L) の b", "RC, impact of the L load a/(b + L): b"), "", M)
    pc_impact_numerator = Value(
        T("PC の L荷重の衝撃係数 a/(b + L) の a", "PC, impact of the L load a/(b + L): a"), "", M
    )
    pc_impact_offset = Value(T("PC の L荷重の衝撃係数 a/(b + L) の b", "PC, impact of the L load a/(b + L): b"), "", M)
    axle_span_max = Value(T("主桁に T荷重も載せる支間の限界", "Span below which girders take the T load too"), "", M)

    girder_bar_allowable = Value(
        T("主桁の鉄筋の許容引張応力度", "Allowable tension of a girder's bars"), "σsa", "stress"
    )
    dead_bar_allowable = Value(
        T("死荷重時の鉄筋の許容引張応力度", "Allowable of bars under dead load"), "σsa'", "stress"
    )
    beam_shear_allowable = Value(T("桁のコンクリートの許容せん断応力度", "Allowable shear of a beam"), "τa", "stress")
    slab_shear_allowable = Value(T("版のコンクリートの許容せん断応力度", "Allowable shear of a slab"), "τa", "stress")
    mean_shear_allowable = StrengthValue(
        T("コンクリートが負担する平均せん断応力度", "Mean shear on concrete"), SHEAR_GRADES
    )
    shear_lever_divisor = Value(T("有効高さと斜引張鉄筋の応力中心距離の比", "Depth over the lever arm, for shear bars"))
    flange_reach_divisor = Value(T("支間と圧縮フランジの片側有効幅の比", "Span over a flange's effective reach"))

    @property
    def adds_concrete_shear(self) -> bool:
        """Earlier, steel took all the shear once the concrete could not."""
        return self.knows(f"mean_shear_allowable_{SHEAR_GRADES[0]}")

    def lane_impact(self, span: Cell, prestressed: bool) -> Expr:
        if prestressed:
            return self.pc_impact_numerator / (self.pc_impact_offset + span)
        return self.rc_impact_numerator / (self.rc_impact_offset + span)
