"""The reactions by load case, without load factors.

A lateral load reaches an end of the bridge through the lower bracing and through the portal (textbook mechanics). The
portal's share also tips the bridge. Its height is taken as the truss's greatest, which is on the safe side.
"""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen_layouts.chapters.reactions import DEAD, DEAD_AND_LIVE, FOOTWAY, LIVE, LoadCase, reaction_table
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import Shape
from xlgen_layouts.truss.lateral_loads import LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_COLUMNS = {
    "RV": T("1支承の鉛直反力", "Vertical, at one bearing"),
    "RH": T("橋軸直角方向反力（1支承線の計）", "Across, both bearings of one end"),
}
_NAMES = {
    "wind_live": T("活荷重載荷時の風（±）", "Wind, with traffic (±)", id="wind_live"),
    "wind": T("無載荷時の風（±）", "Wind alone (±)", id="wind"),
    "earthquake": T("橋軸直角方向の地震（±）", "Earthquake, across (±)", id="earthquake"),
}
_TIPPING = T(
    "風と地震の RV は、上弦側の荷重の転倒モーメントによる増減である。下弦側の荷重は支承の高さに作用すると仮定する。"
    "橋軸方向の地震による固定支承の水平反力は含まない。",
    "Under wind and earthquake, RV is the change (±) as the upper load tips the bridge. The lower load is assumed to "
    "act at the bearings' level. An earthquake along the bridge, which loads the fixed bearings, is not included.",
)
_GUIDE = T(
    "下部工と支承の設計に渡す値で、荷重係数と許容応力度の割増しを含まない。橋軸方向の地震は下部工の計算書で扱う。",
    "These go to the design of the bearings and the substructure, with no load factor or increase of allowables. An "
    "earthquake along the bridge is left to the substructure's book.",
)


def reactions_by_load(
    chapter: Chapter, code: Code, shape: Shape, truss: MainTruss, cases: Sequence[LateralCase]
) -> None:
    vertical = truss.reactions
    unit = code.units.force
    chapter.section(T("荷重別の支点反力", "Reactions by load case", id="reactions_by_load_case"))
    chapter.guide(_GUIDE)
    chapter.note(_TIPPING)
    with chapter.working():
        height = chapter.step("Hmax", T("最大トラス高", "Greatest height of the truss"), shape.greatest_height)
        footway = chapter.step("Rf", FOOTWAY, truss.footway_load * shape.span / 2, unit)
        roadway = chapter.step("Rv", LIVE, vertical.live - footway)

    def on_portal(case: LateralCase) -> Expr:
        return case.unfactored.upper * case.upper_loaded_length / 2

    # This has a table of its own, since RH and RV are greatest in different cases and each is worked for its own.
    across = {}
    with chapter.table(T("橋軸直角方向の反力", "Reactions across the bridge", id="across"), T("荷重", "Load")) as table:
        for case in cases:
            situation = case.combination.situation
            reaction = case.unfactored.lower * shape.span / 2 + on_portal(case)
            across[situation] = table.row(_NAMES[situation]).step("RH", _COLUMNS["RH"], reaction, unit)
        table.govern_by("RH")

    def lateral(case: LateralCase) -> LoadCase:
        reactions = {"RV": on_portal(case) * height / truss.spacing, "RH": across[case.combination.situation]}
        return LoadCase(_NAMES[case.combination.situation], reactions, explain=case.combination.situation == "wind")

    def upright(name: T, reaction: Cell) -> LoadCase:
        return LoadCase(name, {"RV": reaction}, shown_if=footway > 0 if reaction is footway else None)

    rows = [
        upright(DEAD, vertical.dead),
        upright(LIVE, roadway),
        upright(FOOTWAY, footway),
        upright(DEAD_AND_LIVE, vertical.total),
        *map(lateral, cases),
    ]
    reaction_table(chapter, _COLUMNS, rows, unit, govern_by="RV")
