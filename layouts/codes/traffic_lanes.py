"""From S31 on: a T load for the floor, and an L load for the main girders."""

from typing import ClassVar

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Steps, T, choose, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.codes.traffic import LOADED_WIDTH, Lobe, TrafficRules, class_field
from xlgen_layouts.codes.values import Value

_TL_CLASS = class_field(
    (1, 2), 1, T("1: 一等橋 (TL-20)、2: 二等橋 (TL-14)", "1: first class (TL-20); 2: second class (TL-14)"), "TL"
)
_WIDTH_RULE = Field(
    "width_rule",
    T("L荷重の幅員による低減", "Reduction of the L load by width"),
    "Cr",
    Choice((1, 2)),
    default=1,
    hint=T(
        "1: 主載荷幅の外を半分にする（島田）、2: 全幅を係数 α で低減する。どちらが原本の規定かは未確認",
        "1: half load outside the main width (Shimada); 2: a factor α on the whole width. Sources disagree",
    ),
    meanings={1: T("主載荷幅の外を低減", "reduced outside the main width"), 2: T("全幅を低減", "whole width reduced")},
)
_WHOLE_WIDTH = T("全幅の低減係数", "Factor on the whole width")
_INNER_DISTRIBUTION = Field(
    "inner_distribution",
    T("内縦桁の荷重分配", "Distribution to the inner stringer"),
    "Cs",
    Choice((1, 2)),
    default=1,
    hint=T("1: 1-0 法、2: 縦桁間隔に比例する緩和式", "1: lever rule; 2: the relief, in proportion to the spacing"),
    meanings={1: T("1-0 法", "lever rule"), 2: T("緩和式", "relief formula")},
)


class LaneTraffic(TrafficRules):
    """The L load is full on a band of the main width (主載荷幅), and reduced on the rest of the roadway."""

    has_lane_load = True

    uniform_load = Value(T("等分布荷重", "Uniform load"), "", "pressure")
    uniform_load_span = Value(T("等分布荷重を低減しない支間の上限", "Longest span with the full uniform load"), "", M)
    uniform_load_base = Value(
        T("長支間の等分布荷重 a - b·L の a", "Uniform load on longer spans a - b·L: a"), "", "pressure"
    )
    uniform_load_slope = Value(
        T("長支間の等分布荷重 a - b·L の b", "Uniform load on longer spans a - b·L: b"), "", "unit_weight"
    )
    uniform_load_min = Value(T("等分布荷重の下限", "Least uniform load"), "", "pressure")
    main_load_width = Value(T("L荷重の主載荷幅", "Width of the full L load"), "", M)
    side_load_factor = Value(
        T("従載荷荷重の主載荷荷重に対する比", "Share of the L load outside its full width"), may_be_zero=True
    )

    def uniform_intensity(self, span: Cell) -> Expr:
        reduced = maximum(self.uniform_load_base - self.uniform_load_slope * span, self.uniform_load_min)
        return where(span <= self.uniform_load_span, self.uniform_load, reduced)

    def width_on_one_of_two(self, chapter: Chapter, roadway: Cell, spacing: Cell, plane: str) -> Expr:
        with chapter.shown_if(roadway > self.main_load_width):
            chapter.note(
                T(
                    "主載荷幅を着目する主構の側に寄せ、残りの車道には低減した荷重を載せる。",
                    f"The full load lies on the side of this {plane}, and a reduced load covers the rest.",
                )
            )
        chapter.note(
            T(
                "1-0 法で分配し、載荷幅にその中心の縦距を掛ける。",
                "By the lever rule, a loaded width is multiplied by the ordinate at its centre.",
            )
        )
        main = chapter.step("W1", T("主載荷幅", "Width of the full load"), minimum(roadway, self.main_load_width))
        side = chapter.step("W2", T("従載荷幅", "Width of the reduced load"), roadway - main, absent_at_zero=True)
        under_main = 0.5 + side / (2 * spacing)
        under_side = 0.5 - main / (2 * spacing)
        return main * under_main + self.side_load_factor * side * under_side

    def load_across(self, roadway: Cell) -> tuple[Expr, Expr]:
        return minimum(roadway, self.main_load_width), self.side_load_factor

    def equivalent_width(self, steps: Steps, lobe: Lobe) -> Cell:
        """Both parts of a two-sided lobe take the full load, which is on the safe side."""
        return steps.step("We", LOADED_WIDTH, lobe.area if lobe.is_two_sided else self._reduced_area(steps, lobe))

    def _reduced_area(self, steps: Steps, lobe: Lobe) -> Expr:
        band = lobe.worst_band(self.main_load_width)
        return band + self.side_load_factor * (lobe.area - band)


class LineTraffic(LaneTraffic):
    """TL-20 and TL-14. The values are those of class 1."""

    options: ClassVar[tuple[Field, ...]] = (_TL_CLASS,)

    class2_factor = Value(T("二等橋の荷重の比", "Class 2 load as a share of class 1"))
    rear_wheel = Value(T("一等橋の後輪荷重", "Rear wheel, class 1"), "Pr0", "force")
    front_wheel = Value(T("一等橋の前輪荷重", "Front wheel, class 1"), "Pf0", "force", may_be_zero=True)
    line_load = Value(T("一等橋の線荷重", "Line load, class 1"), "PL0", "line_load")

    def class_factor(self) -> Expr:
        return choose(self.bridge_class, {(1,): 1, (2,): self.class2_factor})


class S31Traffic(LineTraffic):
    """The sources disagree on two rules of S31, so each is an option."""

    options = (_TL_CLASS, _WIDTH_RULE)
    stringer_options = (_INNER_DISTRIBUTION,)

    relief_spacing = Value(T("内縦桁の分配係数 s/a の a", "Inner stringer's share s/a: a"), "", M)
    width_reduction_divisor = Value(
        T("L荷重の係数 α = 1 - (W - W1)/a の a", "L load's factor α = 1 - (W - W1)/a: a"), "", M
    )
    width_reduction_min = Value(T("L荷重の幅員による係数 α の下限", "Least factor α on the L load for width"))

    def inner_share(self, by_lever_rule: Cell, spacing: Cell) -> Expr:
        return choose(self.option(_INNER_DISTRIBUTION), {(1,): by_lever_rule, (2,): spacing / self.relief_spacing})

    def width_on_one_of_two(self, chapter: Chapter, roadway: Cell, spacing: Cell, plane: str) -> Expr:
        halved_outside = super().width_on_one_of_two(chapter, roadway, spacing, plane)
        factor = chapter.step("αw", _WHOLE_WIDTH, self.width_factor(roadway))
        return self.by_width_rule(halved_outside, factor * roadway / 2)

    def _reduced_area(self, steps: Steps, lobe: Lobe) -> Expr:
        halved_outside = super()._reduced_area(steps, lobe)
        factor = steps.step("αw", _WHOLE_WIDTH, self.width_factor(lobe.extent()))
        return self.by_width_rule(halved_outside, factor * lobe.area)

    def load_across(self, roadway: Cell) -> tuple[Expr, Expr]:
        main, side_share = super().load_across(roadway)
        return self.by_width_rule(main, roadway), side_share

    def width_factor(self, roadway: Cell) -> Expr:
        reduced = 1 - (roadway - self.main_load_width) / self.width_reduction_divisor
        return minimum(maximum(reduced, self.width_reduction_min), 1)

    def by_width_rule(self, halved_outside: Expr, factored: Expr) -> Expr:
        return choose(self.option(_WIDTH_RULE), {(1,): halved_outside, (2,): factored})


class H2Traffic(LineTraffic):
    def main_footway(self, span: Cell) -> Expr:
        return self.uniform_intensity(span)


class PatchTraffic(LaneTraffic):
    """The A and B loads, whose L load has a patch p1 in place of the line load."""

    short_girders_take_t_load = True
    options = (
        class_field(
            ("A", "B"),
            "B",
            T("B: 高速道路、国道、都道府県道と幹線の市町村道、A: その他", "B: trunk roads; A: other municipal roads"),
            "AB",
        ),
    )

    rear_wheel = Value(T("輪荷重", "Wheel load"), "Pr", "force")
    patch_load_moment = Value(T("等分布荷重 p1（曲げモーメント）", "Patch p1, for moment"), "p1M", "pressure")
    patch_load_shear = Value(T("等分布荷重 p1（せん断力）", "Patch p1, for shear"), "p1S", "pressure")
    patch_length_a = Value(T("p1 の載荷長（A活荷重）", "Length of the patch, A load"), "", M)
    patch_length_b = Value(T("p1 の載荷長（B活荷重）", "Length of the patch, B load"), "", M)
    floor_factor_span = Value(T("床組の割増しをしない支間", "Floor factor: span up to which it is 1"), "", M)
    floor_factor_divisor = Value(T("床組の割増係数 L/a + b の a", "Floor factor L/a + b: a"), "", M)
    floor_factor_base = Value(T("床組の割増係数 L/a + b の b", "Floor factor L/a + b: b"))
    floor_factor_max = Value(T("床組の割増しの上限", "Floor factor: greatest"))

    def factor_beyond_two_trucks(self) -> Cell:
        return self.side_load_factor

    def patch_length(self) -> Expr:
        return choose(self.bridge_class, {("A",): self.patch_length_a, ("B",): self.patch_length_b})

    def main_footway(self, span: Cell) -> Expr:
        return self.uniform_intensity(span)

    def floor_factor(self, span: Cell) -> Expr:
        raised = minimum(span / self.floor_factor_divisor + self.floor_factor_base, self.floor_factor_max)
        return choose(self.bridge_class, {("A",): 1, ("B",): where(span <= self.floor_factor_span, 1, raised)})
