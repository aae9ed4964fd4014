"""The weight of the steel, against the weight that the dead load assumes.

It is each member's area times its length, raised by a factor for details. The main cables are weighed apart, since the
dead load already takes their weight from their area.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, T
from xlgen_layouts.chapters.floor_system import FloorLoads, compare_weights, floor_weight, weigh
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.structure import Structure

_GUIDE = T(
    "部材の断面積と骨組長から求め、垂直材やガセットの分を割り増す。主ケーブルの重量は死荷重に別に入れてある。",
    "It is each member's area times its length, raised for verticals and gussets. The dead load has the main cables "
    "apart from this.",
)


@dataclass(frozen=True)
class SteelWeight:
    weight: Cell
    over_assumed: Cell


def steel_weight(chapter: Chapter, bridge: Structure, floor: FloorLoads, lateral_length: Cell) -> SteelWeight:
    code = bridge.code
    inputs = bridge.inputs
    in_floor = floor_weight(chapter, code, bridge.conditions, floor, bridge.span, bridge.geometry.panels + 1)

    chapter.section(
        T(
            "補剛トラス、横構とハンガーの鋼重",
            "Steel in the trusses, laterals and hangers",
            id="steel_in_the_trusses_laterals_and_hangers",
        )
    )
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.4"))
    chapter.note(T("ハンガーの長さは平均の値である。", "The hangers' length is their mean."))
    bare = _weigh_members(chapter, bridge, lateral_length)
    label = T("割増しを含む鋼重", "With details")
    in_trusses = chapter.step("Gt", label, inputs.assumed.detail_factor * bare, key="truss_steel_weight")
    label = T("主ケーブル2本の重量（鋼重に含めない）", "Both main cables, not counted as steel")
    in_cables = 2 * code.materials.steel_unit_weight * inputs.cables.area * bridge.cable.length
    chapter.step("Gc", label, in_cables, code.units.force, key="cable_weight")

    weight, over_assumed = compare_weights(chapter, code, inputs, bridge.span, in_floor + in_trusses)
    return SteelWeight(weight, over_assumed)


def _weigh_members(chapter: Chapter, bridge: Structure, lateral_length: Cell) -> Cell:
    geometry = bridge.geometry
    panels = geometry.panels
    areas = {key: section.outline.area for key, section in bridge.sections.items()}
    mean_hanger = geometry.shortest_hanger + geometry.sag * (panels - 2) / (3 * panels)
    members = [
        (MEMBERS["chord"], Const(4), geometry.span, areas["chord"]),
        (MEMBERS["diagonal"], 4 * panels, bridge.diagonal_length, areas["diagonal"]),
        (MEMBERS["lateral"], 2 * geometry.lateral_planes * panels, lateral_length, areas["lateral"]),
        (
            T("ハンガー", "Hangers", id="hangers_mean"),
            2 * (panels - 1),
            mean_hanger,
            bridge.inputs.cables.hanger_area,
        ),
    ]
    return weigh(chapter, bridge.code, T("部材の鋼重", "Steel in the members", id="steel_in_the_members"), members)
