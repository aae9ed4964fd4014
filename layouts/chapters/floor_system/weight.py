"""The weight of the steel, from the members' areas before corrosion, against the weight that the dead load assumes."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, Words
from xlgen.calc.units import M
from xlgen_layouts.chapters.floor import BEAMS
from xlgen_layouts.chapters.floor_system.chapters import FloorConditions, FloorLoads
from xlgen_layouts.chapters.floor_system.inputs import Roadway
from xlgen_layouts.chapters.steel_weight import SteelWeight, against_assumed
from xlgen_layouts.codes import Code

_MEMBER = T("部材", "Member")
_WEIGHT = T("重量", "Weight")


def floor_weight(
    chapter: Chapter, code: Code, given: FloorConditions, floor: FloorLoads, length: Cell, beams: Operand
) -> Cell:
    """Writes the weight of the stringers over this length, and of this many floor beams."""
    chapter.section(T("床組の鋼重", "Steel in the floor system", id="steel_in_the_floor_system"))
    chapter.guide(
        T(
            "縦桁と横桁の単位長さ重量に長さと本数を掛ける。補剛材や添接材は割増しで見込む。",
            "Each beam's weight per length is multiplied by its length and number. A factor allows for the details.",
        )
    )
    outer, *inner = floor.stringers
    with chapter.table(
        T("床組の鋼重（割増しを含む）", "Floor steel, with details", id="floor_steel_with_details"), _MEMBER
    ) as table:

        def members(key: str, count: Operand, each: Cell, weight: Cell) -> None:
            row = table.row(BEAMS[key])
            metres = _total_length(row, count, each)
            per_metre = row.quote(weight, label=T("単位長さ重量", "Weight per length"))
            row.step("Gi", _WEIGHT, metres * per_metre, code.units.force)

        members("outer_stringer", 2, length, outer.steel)
        if inner:
            members("inner_stringer", given.floor.count - 2, length, inner[0].steel)
        members("floor_beam", beams, given.spacing, floor.beam.steel)
        whole = table.total("Gi")
    return chapter.step("Gf", T("床組の鋼重", "Floor steel"), whole, key="floor_steel_weight")


def weigh(
    chapter: Chapter, code: Code, title: T, parts: Sequence[tuple[Words, Operand, Operand, Cell]], explain: bool = True
) -> Cell:
    """Writes the weight of groups of equal members. Each group is a name, a count, a length and an area."""
    with chapter.table(title, _MEMBER) as table:
        for name, count, length, area in parts:
            row = table.row(name, explain)
            metres = _total_length(row, count, length)
            volume = metres * row.quote(area, "A0", T("公称断面積", "Nominal area"))
            row.step("Gi", _WEIGHT, volume * code.materials.steel_unit_weight, code.units.force)
        return table.total("Gi")


def compare_weights(chapter: Chapter, code: Code, roadway: Roadway, length: Cell, steel: Expr) -> SteelWeight:
    assumed = (roadway.assumed.floor + roadway.assumed.truss) * roadway.deck.between_curbs * length
    return against_assumed(chapter, steel, assumed, code.units.force)


def _total_length(row: Row, count: Operand, length: Operand) -> Expr:
    number = row.step("nG", T("本数", "Number"), count, decimals=0)
    return number * row.step("lG", T("長さ", "Length"), length, M)
