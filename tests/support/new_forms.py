"""A plug-in's edition whose traffic and slab rules have forms that no chapter knows. Its numbers are invented.

Its L load has two equal line loads, both taken at the peak. Its slab takes a fixed multiple of the wheel, and has
limits of its own.
"""

from dataclasses import dataclass

from xlgen.calc import Citation, T
from xlgen.calc.units import MM
from xlgen.editions import AddedEdition
from xlgen_layouts.chapters.lane_loads import LineLane
from xlgen_layouts.chapters.live_load import RoadwayLoads, roadway_loads
from xlgen_layouts.chapters.slab import SlabMethod, slab_method
from xlgen_layouts.chapters.vehicles import Vehicle
from xlgen_layouts.codes import h14
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.traffic import class_field
from xlgen_layouts.codes.traffic_lanes import LaneTraffic
from xlgen_layouts.codes.values import Value, cited

ADDED = AddedEdition("R4", "new_forms:EDITION", "xlgen_layouts.reference.editions:H14", built_like="H14")


class TandemTraffic(LaneTraffic):
    options = (class_field(("A", "B"), "B", T("試験", "A test"), "AB"),)

    rear_wheel = Value(T("輪荷重", "Wheel load"), "Pr", "force")
    tandem_line = Value(T("1本の線荷重", "One line load"), "PT", "line_load")


@dataclass(frozen=True)
class TandemLane(LineLane):
    def effect(self, row, shape, of_moment):
        return 2 * self.line * shape.peak


@roadway_loads.register
def _tandem(rules: TandemTraffic, chapter, span, t_load_title):
    uniform = chapter.step("p", T("等分布荷重", "Uniform load"), rules.uniform_intensity(span))
    truck = Vehicle(T("自動車", "Trucks"), rules.rear_wheel, front=None)
    return RoadwayLoads([truck], uniform, lane=TandemLane(rules.units, rules.tandem_line))


class FixedSlab(SlabRules):
    wheel_multiple = Value(T("輪荷重の倍率", "Multiple of the wheel"), "kP")

    def concrete_limit(self, steps, strength):
        return steps.step("σcd", T("コンクリートの制限値", "Limit of the concrete"), strength / 4)

    def bar_limit(self, steps):
        return steps.step("σsd", T("鉄筋の制限値", "Limit of the bars"), super().bar_limit(steps) / 2)


class FixedMethod(SlabMethod):
    def __init__(self, rules, slab):
        super().__init__(slab)
        self.rules = rules

    def design_wheel(self, span):
        return self.live.truck.rear

    def cantilever_moment(self, wheel, arm):
        return self.chapter.step("Mw", T("輪荷重", "Wheel"), self.span_moment(wheel), self.moment_unit)

    def span_moment(self, cantilever_wheel):
        return self.rules.wheel_multiple * cantilever_wheel

    def check_details(self, details):
        least = self.chapter.step("t0", T("最小厚", "Least thickness"), self.rules.min_slab_thickness, MM)
        self.chapter.check("slab_min_thickness", T("最小厚", "Least thickness"), least <= self.deck.slab)


slab_method.register(FixedSlab, FixedMethod)

EDITION = h14.EDITION.revised(
    T("試験用の新しい形", "New forms, for a test"),
    TandemTraffic,
    FixedSlab,
    new_values=cited(Citation("assumption"), tandem_line=30, wheel_multiple=0.3, footway_load_main=3.5),
)
