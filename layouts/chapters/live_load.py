"""The live loads of one bridge, as its edition and its class give them.

These are code rules, whose values are cited on sheet 0. Every edition has trucks that stand abreast, a uniform load on
the roadway and a crowd on the footways. Up to S14 the main girders take a crowd with vehicles in it. Later they take an
L load, and the trucks (the T load) are for the floor.

`roadway_loads` writes the passage that belongs to a form of the traffic rules. An edition with a new form registers
its own passage with it.
"""

from dataclasses import dataclass
from functools import singledispatch

from xlgen.calc import Cell, Chapter, Expr, Row, T, whole_part
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.lane_loads import LaneLoad, LineLane, PatchLane
from xlgen_layouts.chapters.vehicles import IMPACT, VEHICLE, Crowd, FrontAxle, OccupiedLength, Vehicle, VehicleInCrowd
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.codes.traffic import TrafficRules
from xlgen_layouts.codes.traffic_crowds import CrowdTraffic
from xlgen_layouts.codes.traffic_lanes import LineTraffic, PatchTraffic

__all__ = ["IMPACT", "MOST_TRUCKS", "VEHICLE", "Crowd", "LiveLoad", "RoadwayLoads", "live_load", "roadway_loads"]

MOST_TRUCKS = 4
_TRUCK = T("自動車", "Trucks", id="trucks")
_ROLLER = T("転圧機", "Roller", id="roller")
_REAR = T("後輪荷重", "Rear wheel")
_FRONT = T("前輪荷重", "Front wheel")
_T_LOAD = T(
    "T荷重（床版と床組）", "T load, for the slab and the floor system", id="t_load_for_the_slab_and_the_floor_system"
)
_L_LOAD = T("L荷重（主桁・主構）", "L load, for the main structure", id="l_load_for_the_main_structure")


@dataclass(frozen=True)
class RoadwayLoads:
    """What an edition puts on the roadway. It has either a crowd around the vehicles, or an L load."""

    vehicles: list[Vehicle]
    """The trucks come first, and then any alternative to them."""
    uniform: Cell
    """The crowd on the main girders, or the uniform part of the L load."""
    crowd: Crowd | None = None
    lane: LaneLoad | None = None


@dataclass(frozen=True)
class LiveLoad:
    roadway: RoadwayLoads
    gauge: Cell
    width: Cell
    """The width that one truck occupies."""
    clearance: Cell
    """The least distance from the edge of the roadway to a wheel."""
    count: Cell
    """The number of trucks that stand abreast."""
    floor_footway: Cell
    main_footway: Cell

    @property
    def vehicles(self) -> list[Vehicle]:
        return self.roadway.vehicles

    @property
    def truck(self) -> Vehicle:
        return self.vehicles[0]

    @property
    def uniform(self) -> Cell:
        return self.roadway.uniform

    @property
    def crowd(self) -> Crowd | None:
        return self.roadway.crowd

    @property
    def lane(self) -> LaneLoad:
        """The heavy part of the L load, which an edition has unless it has a crowd."""
        if self.roadway.lane is None:
            raise LayoutError("this edition has no L load: ask `crowd` first, or leave the edition out of the type")
        return self.roadway.lane


def live_load(chapter: Chapter, code: Code, span: Cell, roadway: Cell, t_load_title: T = _T_LOAD) -> LiveLoad:
    rules = code.traffic
    chapter.section(T("活荷重", "Live load", id="live_load"))
    chapter.guide(
        T(
            "床版と床組には輪荷重を用いる。主桁や主構には、昭和31年からは等価な L 荷重を用いる（§3.2.3）。",
            "The slab and the floor take wheel loads. From 1956 on, the main structure takes an equivalent L load "
            "(§3.2.3).",
        )
    )
    chapter.cite(EXCELSOFT.at("§3.2.3"))
    chapter.show(rules.bridge_class)
    count = _trucks_abreast(chapter, rules, roadway)
    label = T("歩道の群集荷重（床版と床組）", "Footway crowd: slab and floor")
    floor_footway = chapter.step("qf", label, rules.floor_footway())
    label = T("歩道の群集荷重（主桁・主構）", "Footway crowd: main structure")
    main_footway = chapter.step("qm", label, rules.main_footway(span))
    loads = roadway_loads(rules, chapter, span, t_load_title)
    for vehicle in loads.vehicles:
        if vehicle.front:
            heavier = T(
                "{}の前輪が後輪より重くなっています",
                "{}: the front wheel is heavier than the rear wheel",
                id="{} the_front_wheel_is_heavier_than_the_rear_wheel",
            )
            chapter.require(vehicle.front.wheel <= vehicle.rear, heavier.format(vehicle.name))
    return LiveLoad(
        loads, rules.wheel_gauge, rules.truck_width, rules.wheel_clearance, count, floor_footway, main_footway
    )


def _trucks_abreast(chapter: Chapter, rules: TrafficRules, roadway: Cell) -> Cell:
    gauge = rules.wheel_gauge
    width = rules.truck_width
    chapter.note(
        T(
            "橋軸方向には1台、幅員方向には載荷可能な台数を載荷する。",
            "One truck along the span, and as many abreast as fit.",
        )
    )
    abreast = whole_part((roadway - 2 * rules.wheel_clearance - gauge) / width) + 1
    chapter.show(rules.wheel_clearance, gauge, width)
    count = chapter.step("nt", T("並列台数", "Trucks abreast"), abreast, key="truck_count", decimals=0)
    chapter.require(
        gauge < width,
        T(
            "車輪間隔が占有幅以上です",
            "the wheel gauge is not less than the truck's width",
            id="the_wheel_gauge_is_not_less_than_the_truck_s_width",
        ),
    )
    chapter.require(
        count >= 1, T("幅員に1台も載りません", "no truck fits on the roadway", id="no_truck_fits_on_the_roadway")
    )
    too_many = T(
        "並列台数が {} 台を超えます", "more than {} trucks fit abreast", id="more_than {} trucks_fit_abreast"
    ).format(str(MOST_TRUCKS))
    chapter.require(count <= MOST_TRUCKS, too_many)
    return count


@singledispatch
def roadway_loads(rules: TrafficRules, chapter: Chapter, span: Cell, t_load_title: T) -> RoadwayLoads:
    """Writes the loads on the roadway under this form of the rules, or under the nearest that it derives from."""
    raise LayoutError(f"no passage writes the loads of {type(rules).__name__}: register one with `roadway_loads`")


@roadway_loads.register
def _truck_and_line(rules: LineTraffic, chapter: Chapter, span: Cell, t_load_title: T) -> RoadwayLoads:
    chapter.subsection(t_load_title)
    # This and pL0 print as the code's values do, with no trailing zeros.
    factor = chapter.step(
        "kc", T("等級による荷重の比", "Load factor of the class"), rules.class_factor(), decimals=None
    )
    rear = chapter.step("Pr", _REAR, factor * rules.rear_wheel)
    front = chapter.step("Pf", _FRONT, factor * rules.front_wheel)
    chapter.show(rules.wheelbase)
    truck = Vehicle(_TRUCK, rear, FrontAxle(front, rules.wheelbase))

    chapter.subsection(_L_LOAD)
    line = chapter.step("PL", T("線荷重", "Line load"), factor * rules.line_load)
    label = T("一等橋の等分布荷重", "Uniform load, class 1")
    first_class = chapter.step("pL0", label, rules.uniform_intensity(span), decimals=None)
    uniform = chapter.step("pL", T("等分布荷重", "Uniform load"), factor * first_class)
    return RoadwayLoads([truck], uniform, lane=LineLane(rules.units, line))


@roadway_loads.register
def _axle_and_patch(rules: PatchTraffic, chapter: Chapter, span: Cell, t_load_title: T) -> RoadwayLoads:
    chapter.subsection(t_load_title)
    chapter.show(rules.rear_wheel)
    truck = Vehicle(_TRUCK, rules.rear_wheel, front=None)

    chapter.subsection(_L_LOAD)
    chapter.show(rules.patch_load_moment, rules.patch_load_shear)
    length = chapter.step("D", T("p1 の載荷長", "Length of the patch p1"), rules.patch_length(), decimals=3)
    uniform = chapter.step("p2", T("等分布荷重 p2", "Uniform load p2"), rules.uniform_intensity(span))
    patch = PatchLane(rules.units, length, rules.patch_load_moment, rules.patch_load_shear)
    return RoadwayLoads([truck], uniform, lane=patch)


@roadway_loads.register
def _vehicles_and_crowd(rules: CrowdTraffic, chapter: Chapter, span: Cell, t_load_title: T) -> RoadwayLoads:
    vehicles = _truck_and_roller(chapter, rules)
    chapter.subsection(T("車道の群集荷重", "Crowd on the roadway", id="crowd_on_the_roadway"))
    on_floor = chapter.step("q", T("床組の群集荷重", "Crowd, for the floor system"), rules.floor_crowd())
    label = T("主桁や主構の群集荷重", "Crowd, for the main structure")
    uniform = chapter.step("pL", label, rules.uniform_intensity(span))
    return RoadwayLoads(vehicles, uniform, crowd=Crowd(on_floor, rules.crowd_has_impact))


def _truck_and_roller(chapter: Chapter, rules: CrowdTraffic) -> list[Vehicle]:
    chapter.subsection(T("自動車と転圧機", "Trucks and roller", id="trucks_and_roller"))
    chapter.note(
        T(
            "自動車と転圧機の不利な方を載せ、そのまわりに群集荷重を置く。転圧機は1台で衝撃を考えず、"
            "車輪間隔と占有寸法は自動車と同じとする。",
            "The worse of the trucks and the roller acts, with the crowd around it. The roller stands alone, has no "
            "impact, and is given a truck's gauge and size.",
        )
    )
    weight = chapter.step("Wr", T("転圧機の重量", "Weight of the roller"), rules.by_class(rules.roller_weight))
    rear_share = rules.roller_rear_share
    chapter.require(
        rear_share <= 1,
        T(
            "転圧機の後輪の割合が 1 を超えます",
            "the roller's rear share is above 1",
            id="the_roller_s_rear_share_is_above_1",
        ),
    )
    truck = _Axles(_TRUCK, rules.by_class(rules.rear_wheel), rules.by_class(rules.front_wheel), rules.wheelbase)
    roller = _Axles(_ROLLER, rear_share * weight / 2, (1 - rear_share) * weight / 2, rules.roller_wheelbase, True)
    with chapter.table(
        T(
            "車両の輪荷重と占有長",
            "Wheels, and the length that a vehicle occupies",
            id="wheels_and_the_length_that_a_vehicle_occupies",
        ),
        VEHICLE,
    ) as table:
        return [_in_crowd(chapter, table.row(axles.name), rules, axles) for axles in (truck, roller)]


@dataclass(frozen=True)
class _Axles:
    name: T
    rear_wheel: Expr
    front_wheel: Expr
    wheelbase: Cell
    is_roller: bool = False


def _in_crowd(chapter: Chapter, row: Row, rules: CrowdTraffic, axles: _Axles) -> Vehicle:
    """The axles stand in the middle of the length that the vehicle occupies."""
    rear = row.step("Pr", _REAR, axles.rear_wheel)
    front = row.step("Pf", _FRONT, axles.front_wheel)
    wheelbase = row.step("aw", T("軸距", "Wheelbase"), axles.wheelbase, decimals=3)
    overhang = (rules.truck_length - wheelbase) / 2
    behind = row.step("d0", T("後輪から占有長の後端まで", "Rear axle to its back"), overhang)
    ahead = row.step("d1", T("後輪から占有長の前端まで", "Rear axle to its front"), behind + wheelbase)
    too_long = T(
        "{}の軸距が占有長を超えます",
        "{}: the wheelbase exceeds the occupied length",
        id="{} the_wheelbase_exceeds_the_occupied_length",
    )
    chapter.require(behind >= 0, too_long.format(axles.name))
    occupied = OccupiedLength(behind, ahead)
    return VehicleInCrowd(axles.name, rear, FrontAxle(front, wheelbase), axles.is_roller, occupied_length=occupied)
