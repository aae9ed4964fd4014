"""Design moments of a deck slab whose main bars run across the traffic."""

from xlgen.calc import Cell, Expr, T, minimum, where
from xlgen.calc.units import MM, M
from xlgen_layouts.codes.values import Rules, Value


class SlabRules(Rules):
    subject = T("床版", "Deck slab")

    slab_dead_divisor = Value(T("連続版の死荷重モーメントの除数", "Divisor of the dead-load moment"))
    slab_span_break = Value(T("1輪の式を使う支間の上限", "Longest span for the one-wheel formula"), "", M)
    slab_span_max = Value(T("式を適用できる支間の上限", "Longest span for the formulas"), "", M)
    slab_one_wheel_factor = Value(T("1輪の式の係数", "Factor of the one-wheel formula"))
    slab_two_wheel_factor = Value(T("2輪の式の係数", "Factor of the two-wheel formula"))
    slab_wheel_gap = Value(T("2輪の式で支間から引く値", "Taken off the span in the two-wheel formula"), "", M)
    slab_width_offset = Value(T("分母で支間に加える値", "Added to the span below the line"), "", M)
    cantilever_width_factor = Value(T("片持版の有効幅の係数", "Factor of the cantilever's effective width"))
    cantilever_width_max = Value(T("片持版の有効幅の増分の上限", "Greatest spread of that width"), "", M)
    min_slab_thickness = Value(T("床版の最小厚", "Least slab thickness"), "tmin", MM)
    distribution_bar_ratio = Value(T("配力鉄筋の主鉄筋に対する比", "Distribution bars as a share of the main bars"))

    def dead_moment(self, load: Cell, span: Cell) -> Expr:
        return load * span**2 / self.slab_dead_divisor

    def wheel_moment(self, wheel: Cell, span: Cell) -> Expr:
        """Per metre, without impact."""
        short = span <= self.slab_span_break
        one, two = self.slab_one_wheel_factor * wheel, self.slab_two_wheel_factor * wheel
        spread = span + self.slab_width_offset
        return where(short, one * span / spread, two * (span - self.slab_wheel_gap) / spread)

    def cantilever_width(self, arm: Cell, patch: Cell) -> Expr:
        return minimum(self.cantilever_width_factor * arm, self.cantilever_width_max) + patch
