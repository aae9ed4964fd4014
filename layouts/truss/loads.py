"""The dead load, the live load and the impact on one main truss, all without load factors.

Each truss carries half of the dead load. The live load stands as far to one side as it can, and the lever rule gives
that truss's share. The loads and the spans by which impact is found are the code's rules.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, minimum
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, carried_load
from xlgen_layouts.chapters.line_loading import CrowdLoad, GirderLoad
from xlgen_layouts.chapters.live_load import VEHICLE, LiveLoad
from xlgen_layouts.chapters.plane_width import loaded_width
from xlgen_layouts.chapters.vehicle_excess import AxleLoads
from xlgen_layouts.chapters.vehicles import Vehicle
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.frame import Member
from xlgen_layouts.truss.inputs import TrussInputs

_GUIDE = T(
    "死荷重は2面の主構が等分に受け、上弦の重量も含めて下弦の格点に載せる。活荷重は着目する主構の側に寄せて載せる。",
    "The two trusses share the dead load equally, and all of it acts at the lower panel points. The live load stands "
    "to the side of the truss in question.",
)
_MOST_TRUCKS = 4
_VEHICLES = T(
    "車両を着目する主構の側に寄せ、1-0 法で分配する。車輪1列は、占有幅の半分の群集荷重を除く。",
    "The vehicles stand on the side of this truss, and are shared by the lever rule. Each line of wheels "
    "displaces the crowd over half a vehicle's width.",
)


@dataclass(frozen=True)
class Impact:
    chords: Cell
    """It also serves the end posts and the bearings."""
    web: Cell
    hangers: Cell | None
    """A truss without hangers has none."""

    def on(self, member: Member) -> Cell:
        if member.is_hanger and self.hangers is not None:
            return self.hangers
        return self.chords if member.is_chord or member.is_end_post else self.web


@dataclass(frozen=True)
class TrussLoads:
    dead: Cell
    live: GirderLoad
    impact: Impact
    floor_beam_reaction: Cell
    """The greatest reaction of a floor beam to its own live load, with impact."""


def truss_loads(
    chapter: Chapter, code: Code, bridge: TrussInputs, conditions: FloorConditions, floor: FloorLoads
) -> TrussLoads:
    chapter.section(T("荷重", "Loads", id="loads"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§2.4.4"))
    chapter.subsection(T("死荷重", "Dead load", id="dead_load"))
    whole_bridge = carried_load(chapter, code, bridge, conditions, floor)
    dead = chapter.step("wd", T("主構1面の死荷重", "Dead load on one truss"), whole_bridge / 2, key="truss_dead_load")
    live = _live_load(chapter, code, bridge, conditions)
    impact = _impact(chapter, code, bridge, conditions.spacing)
    return TrussLoads(dead, live, impact, floor.beam.live_reaction)


def _live_load(chapter: Chapter, code: Code, bridge: TrussInputs, conditions: FloorConditions) -> GirderLoad:
    live = conditions.live
    span = bridge.shape.span
    units = code.units
    chapter.subsection(T("活荷重", "Live load", id="live_load"))
    width = loaded_width(
        chapter, code, bridge.deck, conditions.spacing, wheels=_wheel_places(live) if live.crowd else ()
    )
    label = T("主構1面の等分布荷重", "Uniform load on one truss")
    uniform = chapter.step("p", label, live.uniform * width, units.line_load, key="truss_uniform_load")
    label = T("主構1面の歩道の群集荷重（両側に載荷）", "Footway crowd on one truss, both sides loaded")
    on_footway = live.main_footway * bridge.deck.footway
    footway = chapter.step("pf", label, on_footway, units.line_load, key="truss_footway_load")

    if live.crowd:
        chapter.note(_VEHICLES)
        with chapter.table(
            T("主構1面が受ける車両の荷重", "Vehicles on one truss", id="vehicles_on_one_truss"), VEHICLE
        ) as table:
            axles = [
                _axle_loads(table.row(vehicle.name), code, live, vehicle, bridge.deck, conditions.spacing)
                for vehicle in live.vehicles
            ]
        return CrowdLoad(span, units.force, uniform, footway, live.crowd, axles)
    return live.lane.on_truss(chapter, span, width, uniform, footway)


def _wheel_places(live: LiveLoad) -> list[Expr]:
    """Returns each wheel's distance from the roadway's edge. Trucks beyond the count fall on the last one."""
    outer = [live.clearance + minimum(truck, live.count - 1) * live.width for truck in range(_MOST_TRUCKS)]
    return [*outer, *(wheel + live.gauge for wheel in outer)]


def _axle_loads(row: Row, code: Code, live: LiveLoad, vehicle: Vehicle, deck: Deck, spacing: Cell) -> AxleLoads:
    if vehicle.front is None:
        raise LayoutError("a vehicle that stands in a crowd needs a front axle: give it one in the live load's chapter")
    count = row.step("nv", T("台数", "Number"), 1 if vehicle.is_roller else live.count, decimals=0)
    between_outer_wheels = (count - 1) * live.width + live.gauge
    offset = row.step("e", T("合力の偏心", "Offset"), deck.roadway / 2 - live.clearance - between_outer_wheels / 2)
    ordinates = row.step("Ση", T("縦距の和", "Sum of ordinates"), count * (1 + 2 * offset / spacing))
    label = T("後輪の荷重", "Rear axle load")
    rear = row.step("P1", label, row.quote(vehicle.rear) * ordinates, key="truss_rear_load")
    label = T("前輪の荷重", "Front axle load")
    front = row.step("P2", label, row.quote(vehicle.front.wheel) * ordinates, key="truss_front_load")
    label = T("車両が除く群集荷重", "Crowd displaced")
    crowd = live.uniform * live.width / 2 * ordinates
    displaced = row.step("pv", label, crowd, code.units.line_load, key="truss_cleared_load")
    return AxleLoads(vehicle, rear, front, displaced)


def _impact(chapter: Chapter, code: Code, bridge: TrussInputs, spacing: Cell) -> Impact:
    traffic = code.traffic
    span = bridge.shape.span
    label = T("弦材、端柱、支点の衝撃係数", "Impact on chords, end posts and bearings")
    chords = chapter.step("ic", label, traffic.impact(span))
    hangers = None
    if any(member.is_hanger for member in bridge.members):
        label = T("吊材の衝撃係数（横桁の支間による）", "Impact on hangers, by the floor beam's span")
        hangers = chapter.step("ih", label, traffic.impact(spacing))
    label = T("腹材の衝撃係数に用いる支間", "Span for the impact on web members")
    web_span = chapter.step("Lw", label, traffic.web_impact_factor * span)
    web = chapter.step("iw", T("腹材（端柱を除く）の衝撃係数", "Impact on other web members"), traffic.impact(web_span))
    return Impact(chords, web, hangers)
