"""T15 and S14: trucks or a roller, with a crowd around them."""

from abc import abstractmethod
from collections.abc import Callable
from typing import ClassVar

from xlgen.calc import Cell, Expr, T, choose, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.codes.traffic import TrafficRules, class_field
from xlgen_layouts.codes.values import ClassValue, Value


class CrowdTraffic(TrafficRules):
    classes: ClassVar[tuple[int, ...]]
    crowd_has_impact: ClassVar[bool]

    rear_wheel = ClassValue(T("後輪荷重", "rear wheel"), "", "force")
    front_wheel = ClassValue(T("前輪荷重", "front wheel"), "", "force", may_be_zero=True)
    contact_width = ClassValue(T("後輪の接地幅", "contact width of a rear wheel"), "", M)
    roller_weight = ClassValue(T("転圧機の重量", "weight of the roller"), "", "force")
    roller_rear_share = Value(T("転圧機の後輪の割合", "Share of the roller on its rear axle"))
    roller_wheelbase = Value(T("転圧機の軸距", "Wheelbase of the roller"), "aw", M)
    truck_length = Value(T("1台の占有長", "Length that a truck occupies"), "lt", M)

    def by_class(self, rule: Callable[[int], Expr]) -> Expr:
        return choose(self.bridge_class, {(number,): rule(number) for number in self.classes})

    def rear_contact_width(self) -> Expr:
        return self.by_class(self.contact_width)

    @abstractmethod
    def floor_crowd(self) -> Expr:
        """Returns the crowd on the floor system, which is that of a short span."""


class T15Traffic(CrowdTraffic):
    classes = (1, 2, 3)
    crowd_has_impact = False
    options = (
        class_field(
            classes,
            2,
            T("1: 街路、2: 国道、3: 府県道", "1: city streets; 2: national roads; 3: prefectural roads"),
            "T15",
        ),
    )

    crowd_numerator = ClassValue(T("車道の群集荷重 a/(b + L) の a", "roadway crowd a/(b + L): a"), "", "line_load")
    crowd_max = ClassValue(T("車道の群集荷重の上限", "roadway crowd, greatest"), "", "pressure")
    footway_numerator = ClassValue(T("歩道の群集荷重 a/(b + L) の a", "footway crowd a/(b + L): a"), "", "line_load")
    footway_max = ClassValue(T("歩道の群集荷重の上限", "footway crowd, greatest"), "", "pressure")
    crowd_offset = Value(T("群集荷重 a/(b + L) の b", "Crowd a/(b + L): b"), "", M)
    impact_max = Value(T("衝撃係数の上限", "Greatest impact factor"))

    def impact(self, span: Expr) -> Expr:
        return minimum(super().impact(span), self.impact_max)

    def floor_crowd(self) -> Expr:
        return self.by_class(self.crowd_max)

    def uniform_intensity(self, span: Cell) -> Expr:
        def of_class(number: int) -> Expr:
            return minimum(self.crowd_numerator(number) / (self.crowd_offset + span), self.crowd_max(number))

        return self.by_class(of_class)

    def floor_footway(self) -> Expr:
        return self.by_class(self.footway_max)

    def main_footway(self, span: Cell) -> Expr:
        def of_class(number: int) -> Expr:
            return minimum(self.footway_numerator(number) / (self.crowd_offset + span), self.footway_max(number))

        return self.by_class(of_class)


class S14Traffic(CrowdTraffic):
    classes = (1, 2)
    crowd_has_impact = True
    options = (class_field(classes, 1, T("1: 国道、2: 府県道", "1: national roads; 2: prefectural roads"), "S14"),)

    uniform_load = ClassValue(T("等分布荷重", "uniform load"), "", "pressure")
    uniform_load_base = ClassValue(
        T("長支間の等分布荷重 a - b·L の a", "uniform load on longer spans a - b·L: a"), "", "pressure"
    )
    uniform_load_slope = ClassValue(
        T("長支間の等分布荷重 a - b·L の b", "uniform load on longer spans a - b·L: b"), "", "unit_weight"
    )
    uniform_load_span = Value(T("等分布荷重を低減しない支間の上限", "Longest span with the full uniform load"), "", M)
    uniform_load_span_max = Value(T("等分布荷重の式の支間の上限", "Span beyond which the uniform load stays"), "", M)

    def floor_crowd(self) -> Expr:
        return self.by_class(self.uniform_load)

    def uniform_intensity(self, span: Cell) -> Expr:
        def of_class(number: int) -> Expr:
            base = self.uniform_load_base(number)
            reduced = base - self.uniform_load_slope(number) * minimum(span, self.uniform_load_span_max)
            return where(span <= self.uniform_load_span, self.uniform_load(number), reduced)

        return self.by_class(of_class)
