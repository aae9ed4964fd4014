"""Design moments of a deck slab whose main bars run across the traffic."""

from xlgen.calc import Cell, Expr, Field, Number, Steps, T, choose, maximum, minimum, where
from xlgen.calc.units import MM, M
from xlgen_layouts.codes.concrete import ConcreteRules
from xlgen_layouts.codes.values import Rules, Value

_PER_M = (M**-1).named("1/m")
_MM_PER_M = (MM / M).named("mm/m")
_HEAVY_VEHICLES = Field(
    "heavy_vehicles",
    T("大型車の交通量（台/日・方向）", "Heavy vehicles a day, one way"),
    "Nv",
    Number(0, 50000, whole=True, typical=(0, 2800)),
    default=400,
)


class SlabRules(Rules):
    """A new form of these rules also registers its passages with `slab_method`, in the chapter on the slab."""

    subject = T("床版", "Deck slab")

    slab_dead_divisor = Value(T("連続版の死荷重モーメント w·l²/a の a", "Continuous slab, dead load w·l²/a: a"))
    slab_dead_divisor_simple = Value(T("単純版の死荷重モーメント w·l²/a の a", "Simple slab, dead load w·l²/a: a"))
    slab_span_max = Value(T("床版の曲げモーメント式の適用支間", "Longest span for the slab's formulas"), "", M)
    slab_continuity_factor = Value(
        T("連続版と単純版の曲げモーメントの比", "Moment of a continuous slab over a simple one's")
    )
    min_slab_thickness = Value(T("床版の最小厚", "Least slab thickness"), "tmin", MM)

    def dead_moment(self, load: Cell, span: Cell, simple: bool = False) -> Expr:
        return load * span**2 / (self.slab_dead_divisor_simple if simple else self.slab_dead_divisor)

    def continuity(self, simple: bool) -> Cell | int:
        return 1 if simple else self.slab_continuity_factor

    def concrete_limit(self, steps: Steps, strength: Cell) -> Cell:
        """Writes the limit of the concrete's stress in bending."""
        label = T("コンクリートの許容曲げ圧縮応力度", "Allowable bending stress of concrete")
        return steps.step("σcba", label, self.source.rules(ConcreteRules).bending_allowable(strength))

    def bar_limit(self, steps: Steps) -> Cell:
        """Returns the limit of the bars' stress. An allowable stress is a code value, and needs no step."""
        return self.source.rules(ConcreteRules).bar_allowable


class EffectiveWidthSlab(SlabRules):
    """Up to S39, a wheel spreads over an effective width, and impact is added to its moment."""

    cantilever_width_factor = Value(T("片持版の有効幅の増分 a·x の a", "Spread of a cantilever's width a·x: a"))
    cantilever_width_max = Value(T("片持版の有効幅の増分の上限", "Greatest spread of a cantilever's width"), "", M)
    distribution_bar_ratio = Value(T("配力鉄筋の主鉄筋に対する比", "Distribution bars as a share of the main bars"))

    def cantilever_width(self, arm: Cell, patch: Cell) -> Expr:
        return minimum(self.cantilever_width_factor * arm, self.cantilever_width_max) + patch


class StripSlab(EffectiveWidthSlab):
    """S14 spreads the moment of a simple beam over an effective width."""

    slab_width_factor = Value(T("床版の有効幅の増分 a·l の a", "Spread of a slab's width a·l: a"))
    slab_width_max = Value(T("床版の有効幅の式の上限値", "Limit in the slab's effective width"), "", M)

    def effective_width(self, span: Cell, patch: Cell) -> Expr:
        return minimum(self.slab_width_factor * span, self.slab_width_max) + patch


class T15Slab(StripSlab):
    """T15 limits the whole effective width, the contact length included."""

    def effective_width(self, span: Cell, patch: Cell) -> Expr:
        return minimum(self.slab_width_factor * span + patch, self.slab_width_max)


class S31Slab(EffectiveWidthSlab):
    slab_span_break = Value(T("床版に1輪の式を使う支間の上限", "Longest slab for the one-wheel formula"), "", M)
    slab_one_wheel_factor = Value(T("床版の1輪の式の係数", "Slab under one wheel: factor"))
    slab_two_wheel_factor = Value(T("床版の2輪の式の係数", "Slab under two wheels: factor"))
    slab_wheel_gap = Value(T("2輪の式の分子で支間から引く長さ", "Two wheels: length taken off the span"), "", M)
    slab_width_offset = Value(
        T("1輪と2輪の式の分母で支間に加える長さ", "Both denominators: length added to the span"), "", M
    )

    def wheel_moment(self, wheel: Cell, span: Cell) -> Expr:
        """Returns the moment per metre in a continuous slab. It has impact only if the wheel has."""
        one_wheel = self.slab_one_wheel_factor * wheel
        two_wheels = self.slab_two_wheel_factor * wheel
        width = span + self.slab_width_offset
        is_short = span <= self.slab_span_break
        return where(is_short, one_wheel * span / width, two_wheels * (span - self.slab_wheel_gap) / width)


class PlateSlab(SlabRules):
    """From S47 on, the formulas come from plate theory, and include impact."""

    options = (_HEAVY_VEHICLES,)

    slab_dead_divisor_two_spans = Value(
        T("2支間の版の支点モーメント w·l²/a の a", "Support of a two-span slab w·l²/a: a")
    )
    slab_moment_slope = Value(
        T("単純版の主鉄筋方向 M = (a·l + b)·P の a", "Simple slab, main bars, M = (a·l + b)·P: a"), "", _PER_M
    )
    slab_moment_base = Value(T("単純版の主鉄筋方向 M = (a·l + b)·P の b", "Simple slab, main bars, M = (a·l + b)·P: b"))
    slab_increase_span = Value(T("床版の割増係数 1 + (l - a)/b の a", "Slab's increase 1 + (l - a)/b: a"), "", M)
    slab_increase_divisor = Value(T("床版の割増係数 1 + (l - a)/b の b", "Slab's increase 1 + (l - a)/b: b"), "", M)
    distribution_moment_slope = Value(
        T("単純版の配力鉄筋方向 M = (a·l + b)·P の a", "Distribution bars, M = (a·l + b)·P: a"), "", _PER_M
    )
    distribution_moment_base = Value(
        T("単純版の配力鉄筋方向 M = (a·l + b)·P の b", "Distribution bars, M = (a·l + b)·P: b")
    )
    cantilever_arm_max = Value(T("片持版の式を適用できる支間の上限", "Longest arm for the cantilever's formula"), "", M)
    cantilever_moment_slope = Value(T("片持版の主鉄筋方向 M = P·l/(a·l + b) の a", "Cantilever, M = P·l/(a·l + b): a"))
    cantilever_moment_base = Value(
        T("片持版の主鉄筋方向 M = P·l/(a·l + b) の b", "Cantilever, M = P·l/(a·l + b): b"), "", M
    )
    tip_moment_slope = Value(
        T("片持版の配力鉄筋方向 M = (a·l + b)·P の a", "Cantilever's tip, M = (a·l + b)·P: a"), "", _PER_M
    )
    tip_moment_base = Value(T("片持版の配力鉄筋方向 M = (a·l + b)·P の b", "Cantilever's tip, M = (a·l + b)·P: b"))

    slab_thickness_slope = Value(T("連続版の最小厚 a·l + b の a", "Least continuous slab a·l + b: a"), "", _MM_PER_M)
    slab_thickness_slope_simple = Value(T("単純版の最小厚 a·l + b の a", "Least simple slab a·l + b: a"), "", _MM_PER_M)
    slab_thickness_base = Value(
        T("単純版と連続版の最小厚 a·l + b の b", "Least slab of either kind a·l + b: b"), "", MM
    )
    cantilever_thickness_break = Value(T("短い片持版の支間の上限", "Longest arm of a short cantilever"), "", M)
    cantilever_thickness_slope_short = Value(
        T("短い片持版の最小厚 a·l + b の a", "Least short cantilever a·l + b: a"), "", _MM_PER_M
    )
    cantilever_thickness_base_short = Value(
        T("短い片持版の最小厚 a·l + b の b", "Least short cantilever a·l + b: b"), "", MM
    )
    cantilever_thickness_slope = Value(
        T("長い片持版の最小厚 a·l + b の a", "Least long cantilever a·l + b: a"), "", _MM_PER_M
    )
    cantilever_thickness_base = Value(T("長い片持版の最小厚 a·l + b の b", "Least long cantilever a·l + b: b"), "", MM)
    traffic_medium = Value(T("大型車の交通量 区分2の下限", "Heavy vehicles from which traffic is medium"))
    traffic_heavy = Value(T("大型車の交通量 区分3の下限", "Heavy vehicles from which traffic is heavy"))
    traffic_heaviest = Value(T("大型車の交通量 区分4の下限", "Heavy vehicles from which traffic is heaviest"))
    thickness_factor_light = Value(T("床版厚の係数 k1（区分1）", "Thickness factor k1: light"))
    thickness_factor_medium = Value(T("床版厚の係数 k1（区分2）", "Thickness factor k1: medium"))
    thickness_factor_heavy = Value(T("床版厚の係数 k1（区分3）", "Thickness factor k1: heavy"))
    thickness_factor_heaviest = Value(T("床版厚の係数 k1（区分4）", "Thickness factor k1: heaviest"))

    class_a_slab_factor = Value(T("A活荷重の床版の低減", "Factor on the slab's wheel for the A load"))

    def wheel(self, rear: Cell, bridge_class: Cell) -> Expr:
        return choose(bridge_class, {("A",): self.class_a_slab_factor * rear, ("B",): rear})

    def support_dead_moment(self, load: Cell, span: Cell, supports: Cell) -> Expr:
        return where(supports > 3, self.dead_moment(load, span), load * span**2 / self.slab_dead_divisor_two_spans)

    def span_increase(self, span: Cell) -> Expr:
        return 1 + maximum(span - self.slab_increase_span, 0) / self.slab_increase_divisor

    def wheel_moment(self, wheel: Cell, span: Cell, simple: bool) -> Expr:
        return self.continuity(simple) * (self.slab_moment_slope * span + self.slab_moment_base) * wheel

    def distribution_moment(self, wheel: Cell, span: Cell, simple: bool) -> Expr:
        return self.continuity(simple) * (self.distribution_moment_slope * span + self.distribution_moment_base) * wheel

    def cantilever_moment(self, wheel: Cell, arm: Cell) -> Expr:
        return wheel * arm / (self.cantilever_moment_slope * arm + self.cantilever_moment_base)

    def tip_moment(self, wheel: Cell, arm: Cell) -> Expr:
        return (self.tip_moment_slope * arm + self.tip_moment_base) * wheel

    def thickness_factor(self) -> Expr:
        count = self.option(_HEAVY_VEHICLES)
        heavy = where(count < self.traffic_heaviest, self.thickness_factor_heavy, self.thickness_factor_heaviest)
        medium = where(count < self.traffic_heavy, self.thickness_factor_medium, heavy)
        return where(count < self.traffic_medium, self.thickness_factor_light, medium)

    def least_thickness(self, span: Cell, simple: bool) -> Expr:
        slope = self.slab_thickness_slope_simple if simple else self.slab_thickness_slope
        return maximum((slope * span).to(MM) + self.slab_thickness_base, self.min_slab_thickness)

    def least_cantilever_thickness(self, arm: Cell) -> Expr:
        short = self.cantilever_thickness_slope_short * arm + self.cantilever_thickness_base_short
        long = self.cantilever_thickness_slope * arm + self.cantilever_thickness_base
        least = self.min_slab_thickness
        return where(arm <= self.cantilever_thickness_break, maximum(short, least), maximum(long, least))


class H2Slab(PlateSlab):
    heavy_slab_factor = Value(T("大型車が多い床版の割増し", "Factor on the slab's wheel under heavy traffic"))
    heavy_slab_vehicles = Value(T("床版の割増しをする大型車の交通量", "Heavy vehicles that raise the slab's wheel"))

    def wheel(self, rear: Cell, bridge_class: Cell) -> Expr:
        return where(self.option(_HEAVY_VEHICLES) < self.heavy_slab_vehicles, rear, self.heavy_slab_factor * rear)
