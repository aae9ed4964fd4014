"""The floor system of stringers on floor beams: its inputs, and what its chapters hand on."""

from dataclasses import dataclass

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Supports
from xlgen_layouts.chapters.steel_section import PLATE_FIELDS, Plates

MOST_STRINGERS = 8
BEAMS = {
    "outer_stringer": T("外縦桁", "Outer stringer"),
    "inner_stringer": T("内縦桁", "Inner stringer"),
    "floor_beam": T("横桁", "Floor beam"),
}


@dataclass(frozen=True)
class Floor:
    stringers: Supports
    continuity: Cell
    inner_distribution: Cell
    detail_factor: Cell
    outer: Plates
    inner: Plates
    floor_beam: Plates


@dataclass(frozen=True)
class StringerLoads:
    """Per metre of one stringer."""

    steel: Cell
    haunch: Cell
    dead: Cell


def floor_inputs(inputs: InputSheet) -> Floor:
    inputs.group(T("床組", "Floor system"))
    fields = [
        Field(
            "stringer_count",
            T("縦桁の本数", "Stringers"),
            "ns",
            Number(3, MOST_STRINGERS, True, (3, MOST_STRINGERS)),
            default=4,
        ),
        Field("stringer_spacing", T("縦桁の間隔", "Stringer spacing"), "s", Number(0.6, 4, typical=(0.9, 3.6)), M, 1.8),
        Field(
            "continuity_factor",
            T("縦桁の構造係数", "Continuity factor of the stringers"),
            "ks",
            Number(0.5, 1),
            default=1,
            hint=T(
                "活荷重モーメントに掛ける。単純桁は 1。連続していれば後の示方書では 0.8～0.9",
                "Multiplies the live-load moment: 1 if simply supported; 0.8 to 0.9 in later editions if continuous",
            ),
        ),
        Field(
            "inner_distribution",
            T("内縦桁の荷重分配", "Distribution to the inner stringer"),
            "D",
            Choice((1, 2)),
            default=1,
            hint=T(
                "1: (1,0) 分配、2: 縦桁間隔に比例する緩和式",
                "1: lever rule; 2: the relief, in proportion to the spacing",
            ),
        ),
        Field(
            "floor_detail_factor",
            T("床組の鋼重の割増し", "Detail factor of the floor steel"),
            "kf",
            Number(1, 2),
            default=1.15,
            hint=T("補剛材や添接材の重量を見込む（仮定）", "Allows for stiffeners and connections (an assumption)"),
        ),
    ]
    count, spacing, continuity, distribution, details = map(inputs.add, fields)
    outer, inner, floor_beam = (Plates(*row) for row in inputs.table(T("I 形断面", "I section"), BEAMS, PLATE_FIELDS))
    return Floor(
        Supports(count, spacing, outer.flange_width), continuity, distribution, details, outer, inner, floor_beam
    )
