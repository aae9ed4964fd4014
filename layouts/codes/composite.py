"""Rules for a slab that acts with its steel girders."""

from xlgen.calc import Cell, Expr, T, minimum, settled, where
from xlgen.calc.units import MM
from xlgen_layouts.codes.values import Rules, Value


class CompositeRules(Rules):
    subject = T("合成桁", "Composite girders")

    composite_ratio = Value(T("合成桁のヤング係数比", "Modular ratio of a composite girder"), "n")
    creep_factor = Value(T("クリープ係数", "Creep factor"), "φ1")
    shrinkage_creep_factor = Value(T("乾燥収縮のクリープ係数", "Creep factor for shrinkage"), "φ2")
    shrinkage_strain = Value(T("乾燥収縮度", "Shrinkage strain"), "εs", may_be_zero=True)
    temperature_difference = Value(
        T("床版と鋼桁の温度差 (℃)", "Slab warmer or colder than the steel, °C"), "ΔT", may_be_zero=True
    )
    thermal_expansion = Value(T("線膨張係数 (1/℃)", "Thermal expansion, per °C"), "αT")
    effective_width_short = Value(T("全幅が有効な b/L", "b/L up to which all the width acts"))
    effective_width_base = Value(T("片側有効幅 (a - k·b/L)·b の a", "Effective width (a - k·b/L)·b: a"))
    effective_width_slope = Value(T("片側有効幅 (a - k·b/L)·b の k", "Effective width (a - k·b/L)·b: k"))
    effective_width_long = Value(T("有効幅が一定になる b/L", "b/L from which the effective width stays"))
    effective_width_long_factor = Value(T("片側有効幅の上限と支間の比", "Greatest width on one side, over the span"))
    composite_concrete_divisor = Value(
        T("主桁作用の許容圧縮応力度 σck/a の a", "Concrete allowable as a flange σck/a: a")
    )
    composite_concrete_max = Value(
        T("主桁作用の許容圧縮応力度の上限", "Greatest concrete allowable as a flange"), "", "stress"
    )
    long_term_increase = Value(T("割増し（クリープと乾燥収縮、圧縮縁）", "Increase: creep and shrinkage, compression"))
    temperature_increase_compression = Value(T("割増し（温度差、圧縮縁）", "Increase: temperature too, compression"))
    temperature_increase_tension = Value(T("割増し（温度差、引張縁）", "Increase: temperature too, tension"))
    temperature_increase_concrete = Value(T("割増し（温度差、コンクリート）", "Increase: temperature, concrete"))
    yield_dead_factor = Value(T("降伏の照査の死荷重の係数", "Yield check: factor on dead load"))
    yield_live_factor = Value(T("降伏の照査の活荷重の係数", "Yield check: factor on live load"))
    yield_concrete_factor = Value(
        T("降伏の照査のコンクリート強度の係数", "Yield check: factor on the concrete strength")
    )
    stud_factor = Value(T("スタッドの許容せん断力 a·d²·√σck の a", "Shear of a stud a·d²·√σck: a"), "", "stress")
    stud_factor_short = Value(T("短いスタッド a·d·H·√σck の a", "Shear of a short stud a·d·H·√σck: a"), "", "stress")
    stud_slenderness = Value(T("スタッドの式が変わる H/d", "H/d at which a stud's formula changes"))
    stud_length_divisor = Value(T("桁端の力を分布させる長さ L/a の a", "Length that takes the end force L/a: a"))
    stud_pitch_factor = Value(T("スタッドの最大間隔（床版厚の倍数）", "Greatest pitch of studs, in slab thicknesses"))
    stud_pitch_max = Value(T("スタッドの最大間隔", "Greatest pitch of studs"), "", MM)

    def effective_width(self, reach: Cell, span: Cell) -> Expr:
        """On one side."""
        share = settled(reach / span)
        partial = (self.effective_width_base - self.effective_width_slope * reach / span) * reach
        beyond = where(share < self.effective_width_long, partial, self.effective_width_long_factor * span)
        return where(share <= self.effective_width_short, reach, beyond)

    def concrete_allowable(self, strength: Cell) -> Expr:
        return minimum(strength / self.composite_concrete_divisor, self.composite_concrete_max)

    def stud(self, diameter: Cell, height: Cell, root_of_strength: Expr) -> Expr:
        slender = self.stud_factor * diameter**2
        short = self.stud_factor_short * diameter * height
        return where(
            settled(height / diameter) < self.stud_slenderness, short * root_of_strength, slender * root_of_strength
        )
