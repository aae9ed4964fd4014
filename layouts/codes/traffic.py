"""Live loads and impact."""

from xlgen.calc import Cell, Expr, T, choose, maximum, where
from xlgen.calc.units import TF_PER_M3, M
from xlgen_layouts.codes.values import Rules, Value


class TrafficRules(Rules):
    """The T load for the floor and the L load for the main girders."""

    subject = T("活荷重と衝撃", "Live load and impact")
    classes = (1, 2)

    class2_factor = Value(T("二等橋の荷重の比", "Class 2 load as a share of class 1"))
    rear_wheel = Value(T("一等橋の後輪荷重", "Rear wheel, class 1"), "Pr0", "force")
    front_wheel = Value(T("一等橋の前輪荷重", "Front wheel, class 1"), "Pf0", "force", may_be_zero=True)
    wheelbase = Value(T("軸距", "Wheelbase"), "a", M)
    wheel_gauge = Value(T("車輪間隔", "Wheel gauge"), "g", M)
    truck_width = Value(T("1台の占有幅", "Width that a truck occupies"), "wt", M)
    wheel_clearance = Value(T("地覆から車輪中心まで", "Curb to the centre of a wheel"), "c", M, may_be_zero=True)
    contact_length = Value(T("車輪の接地長", "Contact length of a wheel"), "ac", M)
    relief_spacing = Value(T("内縦桁の緩和式の除数", "Divisor in the relief for inner stringers"), "", M)

    line_load = Value(T("一等橋の線荷重", "Line load, class 1"), "PL0", "line_load")
    uniform_load = Value(T("一等橋の等分布荷重", "Uniform load, class 1"), "", "pressure")
    uniform_load_span = Value(T("等分布荷重を減らさない支間", "Span up to which it is not reduced"), "", M)
    uniform_load_base = Value(T("長支間の等分布荷重の定数項", "Uniform load on longer spans: constant"), "", "pressure")
    uniform_load_slope = Value(T("長支間の等分布荷重の傾き", "Uniform load on longer spans: slope"), "", TF_PER_M3)
    uniform_load_min = Value(T("等分布荷重の下限", "Least uniform load"), "", "pressure")
    main_load_width = Value(T("主載荷幅", "Width of the full load"), "", M)
    side_load_factor = Value(T("従載荷の割合", "Share of the load outside that width"), may_be_zero=True)

    impact_numerator = Value(T("衝撃係数の分子", "Impact factor: numerator"), "", M, may_be_zero=True)
    impact_offset = Value(T("衝撃係数の分母の定数", "Impact factor: constant below the line"), "", M)
    web_impact_factor = Value(T("腹材の衝撃に用いる支間の比", "Share of the span for impact on web members"))

    def class_factor(self, bridge_class: Cell) -> Expr:
        return choose(bridge_class, {(1,): 1, (2,): self.class2_factor})

    def uniform_intensity(self, span: Cell) -> Expr:
        full, limit = self.uniform_load, self.uniform_load_span
        reduced = maximum(self.uniform_load_base - self.uniform_load_slope * span, self.uniform_load_min)
        return where(span <= limit, full, reduced)

    def impact(self, span: Expr) -> Expr:
        return self.impact_numerator / (self.impact_offset + span)
