"""The steel's weight, against the weight that the dead load assumes."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, Words
from xlgen.calc.units import M
from xlgen_layouts.chapters.floor import BEAMS
from xlgen_layouts.chapters.floor_system.chapters import FloorConditions, FloorLoads
from xlgen_layouts.chapters.floor_system.inputs import Roadway
from xlgen_layouts.chapters.steel_weight import against_assumed
from xlgen_layouts.codes import Code

_MEMBER, _WEIGHT = T("部材", "Member"), T("重量", "Weight")


def _metres(row: Row, count: Operand, length: Operand) -> Expr:
    return row.step("nm", T("本数", "Number"), count, decimals=0) * row.step("l", T("長さ", "Length"), length, M)


def floor_weight(
    doc: Chapter, code: Code, given: FloorConditions, floor: FloorLoads, length: Cell, beams: Operand
) -> Cell:
    doc.section(T("床組の鋼重", "Steel in the floor system"))
    outer, *inner = floor.stringers
    parts: dict[str, tuple[Operand, Cell, Cell]] = {"outer_stringer": (2, length, outer.steel)}
    if inner:
        parts["inner_stringer"] = given.floor.count - 2, length, inner[0].steel
    parts["floor_beam"] = beams, given.spacing, floor.beam.steel
    with doc.table(T("床組の鋼重（割増しを含む）", "Floor steel, with details"), _MEMBER) as table:
        for key, (count, each, weight) in parts.items():
            row = table.row(BEAMS[key])
            row.step(
                "G",
                _WEIGHT,
                _metres(row, count, each) * row.quote(weight, label=T("単位長さ重量", "Weight per length")),
                code.units.force,
            )
        whole = table.total("G")
    return doc.step("Gf", T("床組の鋼重", "Floor steel"), whole, key="floor_steel_weight")


def weigh(doc: Chapter, code: Code, title: T, parts: Sequence[tuple[Words, Operand, Operand, Cell]]) -> Cell:
    """Each part has a count, a length and an area."""
    with doc.table(title, _MEMBER) as table:
        for name, count, length, area in parts:
            row = table.row(name)
            volume = _metres(row, count, length) * row.quote(area, "A0", T("腐食前の断面積", "Area before corrosion"))
            row.step("G", _WEIGHT, volume * code.materials.steel_unit_weight, code.units.force)
        return table.total("G")


def compare_weights(doc: Chapter, code: Code, roadway: Roadway, length: Cell, steel: Expr) -> tuple[Cell, Cell]:
    assumed = (roadway.assumed.floor + roadway.assumed.truss) * roadway.deck.between_curbs * length
    return against_assumed(doc, steel, assumed, code.units.force)
