"""The live loads of one bridge, as its edition and its class give them."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, whole_part
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_crowds import CrowdTraffic
from xlgen_layouts.codes.traffic_lanes import LineTraffic, PatchTraffic

MOST_TRUCKS = 4
IMPACT = T("衝撃係数", "Impact factor")
VEHICLE = T("車両", "Vehicle")
_TRUCK, _ROLLER = T("自動車", "Trucks"), T("転圧機", "Roller")
_REAR, _FRONT = T("後輪荷重", "Rear wheel"), T("前輪荷重", "Front wheel")
_ON_THE_FLOOR = T("T荷重（床版と床組）", "T load, for the slab and the floor system")
_ABREAST = T(
    "橋軸方向には1台、幅員方向には載るだけの台数を並べる。", "One truck along the span, and as many abreast as fit."
)


@dataclass(frozen=True)
class FrontAxle:
    wheel: Cell
    wheelbase: Cell


@dataclass(frozen=True)
class Vehicle:
    name: T
    rear: Cell
    front: FrontAxle | None
    is_roller: bool = False
    """A roller stands alone, and has no impact."""
    reach: tuple[Cell, Cell] | None = None
    """How far it keeps a crowd off, behind and ahead of its rear axle."""


@dataclass(frozen=True)
class Crowd:
    floor: Cell
    has_impact: bool

    def with_impact(self, load: Expr, impact: Cell) -> Expr:
        return load * (1 + impact) if self.has_impact else load


@dataclass(frozen=True)
class LiveLoad:
    vehicles: list[Vehicle]
    """The trucks, and then any alternative to them."""
    gauge: Cell
    width: Cell
    clearance: Cell
    count: Cell
    """How many trucks stand abreast."""
    crowd: Crowd | None
    uniform: Cell
    """On the roadway, for the main girders."""
    concentrated: Cell | None
    """The line load that goes with it, or the length of the patch."""
    floor_footway: Cell
    main_footway: Cell

    @property
    def truck(self) -> Vehicle:
        return self.vehicles[0]


@dataclass(frozen=True)
class _Roadway:
    vehicles: list[Vehicle]
    uniform: Cell
    concentrated: Cell | None = None
    crowd: Crowd | None = None


def live_load(doc: Chapter, code: Code, span: Cell, roadway: Cell, t_load_title: T = _ON_THE_FLOOR) -> LiveLoad:
    rules = code.traffic
    doc.section(T("活荷重", "Live load"))
    doc.show(rules.bridge_class)
    gauge, width, clearance = rules.wheel_gauge, rules.truck_width, rules.wheel_clearance
    doc.note(_ABREAST)
    abreast = whole_part((roadway - 2 * clearance - gauge) / width) + 1
    count = doc.step("m", T("並列台数", "Trucks abreast"), abreast, key="truck_count", decimals=0)
    doc.require(gauge < width, T("車輪間隔が占有幅以上です", "the wheel gauge is not less than the truck's width"))
    doc.require(count >= 1, T("幅員に1台も載りません", "no truck fits on the roadway"))
    doc.require(
        count <= MOST_TRUCKS,
        T("並列台数が {} 台を超えます", "more than {} trucks fit abreast").format(str(MOST_TRUCKS)),
    )
    if isinstance(rules, CrowdTraffic):
        road = _trucks_and_crowd(doc, rules, span)
    elif isinstance(rules, PatchTraffic):
        doc.subsection(t_load_title)
        road = _axle_and_patch(doc, rules, span)
    else:
        assert isinstance(rules, LineTraffic)
        doc.subsection(t_load_title)
        road = _truck_and_line(doc, rules, span)
    for vehicle in road.vehicles:
        if vehicle.front:
            heavier = T("{}の前輪が後輪より重くなっています", "{}: the front wheel is heavier than the rear wheel")
            doc.require(vehicle.front.wheel <= vehicle.rear, heavier.format(vehicle.name))
    doc.subsection(T("歩道の群集荷重", "Crowd on the footways"))
    on_floor = doc.step("qf", T("歩道の群集荷重（床版と床組）", "Footway crowd: slab and floor"), rules.floor_footway())
    on_main = doc.step(
        "qm", T("歩道の群集荷重（主桁・主構）", "Footway crowd: main structure"), rules.main_footway(span)
    )
    return LiveLoad(
        road.vehicles, gauge, width, clearance, count, road.crowd, road.uniform, road.concentrated, on_floor, on_main
    )


def _truck_and_line(doc: Chapter, rules: LineTraffic, span: Cell) -> _Roadway:
    factor = doc.step("kc", T("等級による荷重の比", "Load factor of the class"), rules.class_factor())
    rear = doc.step("Pr", _REAR, factor * rules.rear_wheel)
    front = doc.step("Pf", _FRONT, factor * rules.front_wheel)
    doc.show(rules.wheelbase)
    doc.subsection(T("L荷重（主桁・主構）", "L load, for the main structure"))
    line = doc.step("PL", T("線荷重", "Line load"), factor * rules.line_load)
    first_class = doc.step("pL0", T("一等橋の等分布荷重", "Uniform load, class 1"), rules.uniform_intensity(span))
    uniform = doc.step("pL", T("等分布荷重", "Uniform load"), factor * first_class)
    return _Roadway([Vehicle(_TRUCK, rear, FrontAxle(front, rules.wheelbase))], uniform, line)


def _axle_and_patch(doc: Chapter, rules: PatchTraffic, span: Cell) -> _Roadway:
    doc.show(rules.rear_wheel)
    doc.subsection(T("L荷重（主桁・主構）", "L load, for the main structure"))
    doc.show(rules.patch_load_moment, rules.patch_load_shear)
    length = doc.step("D", T("p1 の載荷長", "Length of the patch p1"), rules.patch_length(), decimals=3)
    uniform = doc.step("p2", T("等分布荷重 p2", "Uniform load p2"), rules.uniform_intensity(span))
    return _Roadway([Vehicle(_TRUCK, rules.rear_wheel, None)], uniform, length)


def _trucks_and_crowd(doc: Chapter, rules: CrowdTraffic, span: Cell) -> _Roadway:
    doc.subsection(T("自動車と転圧機", "Trucks and roller"))
    doc.note(
        T(
            "自動車と転圧機の不利な方を載せ、そのまわりに群集荷重を置く。転圧機は1台で衝撃を考えず、"
            "車輪間隔と占有寸法は自動車と同じとする。",
            "The worse of the trucks and the roller acts, with the crowd around it. The roller stands alone, has no "
            "impact, and is given a truck's gauge and size.",
        )
    )
    weight = doc.step("Wr", T("転圧機の重量", "Weight of the roller"), rules.by_class(rules.roller_weight))
    share = rules.roller_rear_share
    doc.require(share <= 1, T("転圧機の後輪の割合が 1 を超えます", "the roller's rear share is above 1"))
    axles = [
        (_TRUCK, rules.by_class(rules.rear_wheel), rules.by_class(rules.front_wheel), rules.wheelbase),
        (_ROLLER, share * weight / 2, (1 - share) * weight / 2, rules.roller_wheelbase),
    ]
    vehicles = []
    with doc.table(T("車両の輪荷重と占有長", "Wheels, and the length that a vehicle occupies"), VEHICLE) as table:
        for name, rear, front, wheelbase in axles:
            row = table.row(name)
            rear, front = row.step("Pr", _REAR, rear), row.step("Pf", _FRONT, front)
            base = row.step("a", T("軸距", "Wheelbase"), wheelbase, decimals=3)
            behind = row.step(
                "d0", T("後輪から占有長の後端まで", "Rear axle to its back"), (rules.truck_length - base) / 2
            )
            ahead = row.step("d1", T("後輪から占有長の前端まで", "Rear axle to its front"), behind + base)
            doc.require(
                behind >= 0,
                T("{}の軸距が占有長を超えます", "{}: the wheelbase exceeds the occupied length").format(name),
            )
            vehicles.append(Vehicle(name, rear, FrontAxle(front, base), name is _ROLLER, (behind, ahead)))
    doc.subsection(T("車道の群集荷重", "Crowd on the roadway"))
    floor = doc.step("q", T("床組の群集荷重", "Crowd, for the floor system"), rules.floor_crowd())
    uniform = doc.step("pL", T("主桁や主構の群集荷重", "Crowd, for the main structure"), rules.uniform_intensity(span))
    return _Roadway(vehicles, uniform, crowd=Crowd(floor, rules.crowd_has_impact))
