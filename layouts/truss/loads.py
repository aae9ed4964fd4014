"""The loads on one main truss."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, Roadway, carried_load
from xlgen_layouts.chapters.line_loading import CrowdLoad, GirderLoad, LineLoad, PatchLoad
from xlgen_layouts.chapters.live_load import VEHICLE, LiveLoad
from xlgen_layouts.chapters.plane_width import loaded_width
from xlgen_layouts.chapters.vehicle_excess import AxleLoads
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_lanes import PatchTraffic
from xlgen_layouts.truss.frame import Member
from xlgen_layouts.truss.inputs import Bridge


@dataclass(frozen=True)
class TrussLoads:
    dead: Cell
    live: GirderLoad
    impact: Cell
    web_impact: Cell
    hanger_impact: Cell | None
    floor_beam: Cell
    """The greatest reaction of a floor beam to its own live load."""

    def impact_on(self, member: Member) -> Cell:
        if member.is_hanger and self.hanger_impact is not None:
            return self.hanger_impact
        return self.impact if member.is_chord or member.is_end_post else self.web_impact


def dead_load(doc: Chapter, code: Code, roadway: Roadway, given: FloorConditions, floor: FloorLoads) -> Cell:
    doc.subsection(T("死荷重", "Dead load"))
    whole = carried_load(doc, code, roadway, given, floor)
    return doc.step("wd", T("主構1面の死荷重", "Dead load on one truss"), whole / 2, key="truss_dead_load")


def truss_loads(
    doc: Chapter, code: Code, bridge: Bridge, spacing: Cell, dead: Cell, live: LiveLoad, floor_beam: Cell
) -> TrussLoads:
    rules, span = code.traffic, bridge.shape.span
    doc.subsection(T("活荷重", "Live load"))
    moving = _live_load(doc, code, span, bridge.deck, spacing, live)
    doc.subsection(T("衝撃", "Impact"))
    impact = doc.step(
        "ic", T("弦材、端柱、支点の衝撃係数", "Impact on chords, end posts and bearings"), rules.impact(span)
    )
    hanger = None
    if any(member.is_hanger for member in bridge.members):
        hanger = doc.step(
            "ih",
            T("吊材の衝撃係数（横桁の支間による）", "Impact on hangers, by the floor beam's span"),
            rules.impact(spacing),
        )
    web = doc.step(
        "iw", T("その他の腹材の衝撃係数", "Impact on other web members"), rules.impact(rules.web_impact_factor * span)
    )
    return TrussLoads(dead, moving, impact, web, hanger, floor_beam)


def _live_load(doc: Chapter, code: Code, span: Cell, deck: Deck, spacing: Cell, live: LiveLoad) -> GirderLoad:
    rules, units = code.traffic, code.units
    width = loaded_width(doc, code, deck, spacing)
    label = T("主構1面の等分布荷重", "Uniform load on one truss")
    uniform = doc.step("p", label, live.uniform * width, units.line_load, key="truss_uniform_load")
    label = T("主構1面の歩道の群集荷重（両側に載荷）", "Footway crowd on one truss, both sides loaded")
    footway = doc.step("pf", label, live.main_footway * deck.footway, units.line_load, key="truss_footway_load")
    spread = span, units.force, uniform, footway
    if live.crowd:
        return CrowdLoad(*spread, live.crowd, _axle_loads(doc, code, live, deck.roadway, spacing))
    assert live.concentrated is not None
    if isinstance(rules, PatchTraffic):
        label = T("主構1面の p1（{}）", "Patch on one truss, for {}")
        moment = doc.step(
            "pM",
            label.format(T("曲げモーメント", "moment")),
            rules.patch_load_moment * width,
            units.line_load,
            key="truss_patch_load_moment",
        )
        shear = doc.step(
            "pS",
            label.format(T("せん断力", "shear")),
            rules.patch_load_shear * width,
            units.line_load,
            key="truss_patch_load_shear",
        )
        return PatchLoad(*spread, live.concentrated, moment, shear)
    label = T("主構1面の線荷重", "Line load on one truss")
    return LineLoad(*spread, doc.step("P", label, live.concentrated * width, units.force, key="truss_line_load"))


def _axle_loads(doc: Chapter, code: Code, live: LiveLoad, roadway: Cell, spacing: Cell) -> list[AxleLoads]:
    doc.note(
        T(
            "車両を着目する主構の側に寄せ、1-0 法で分配する。車輪1列は、占有幅の半分の群集荷重を除く。",
            "The vehicles stand on the side of this truss, and are shared by the lever rule. Each line of wheels "
            "displaces the crowd over half a vehicle's width.",
        )
    )
    loads = []
    with doc.table(T("主構1面が受ける車両の荷重", "Vehicles on one truss"), VEHICLE) as table:
        for vehicle in live.vehicles:
            assert vehicle.front is not None
            row = table.row(vehicle.name)
            count = row.step("m", T("台数", "Number"), 1 if vehicle.is_roller else live.count, decimals=0)
            offset = roadway / 2 - live.clearance - ((count - 1) * live.width + live.gauge) / 2
            lines = row.step(
                "Ση",
                T("影響値の和", "Sum of ordinates"),
                count * (1 + 2 * row.step("e", T("合力の偏心", "Offset"), offset) / spacing),
            )
            rear = row.step(
                "P1", T("後輪の荷重", "Rear axle load"), row.quote(vehicle.rear) * lines, key="truss_rear_load"
            )
            front = row.step(
                "P2", T("前輪の荷重", "Front axle load"), row.quote(vehicle.front.wheel) * lines, key="truss_front_load"
            )
            cleared = row.step(
                "pv",
                T("車両が除く群集荷重", "Crowd displaced"),
                live.uniform * live.width / 2 * lines,
                code.units.line_load,
                key="truss_cleared_load",
            )
            loads.append(AxleLoads(vehicle, rear, front, cleared))
    return loads
