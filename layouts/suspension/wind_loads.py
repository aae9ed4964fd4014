"""Wind on the suspended structure and on the cables."""

from xlgen.calc import (
    Cell,
    Chapter,
    Expr,
    T,
    choose,
    maximum,
    of,
    sqrt,
    total,
)
from xlgen.calc.units import M
from xlgen_layouts.chapters.floor_system.wind import floor_depth
from xlgen_layouts.codes.lateral import AreaWind, ChordWind, SolidityWind
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.structure import Structure

WIND_CASES = {"live": T("活荷重あり", "With live load"), "alone": T("活荷重なし", "No live load")}
_SHARE = T("横構1面の分担率", "Share of one plane")


def _width(doc: Chapter, bridge: Structure, key: str) -> Cell:
    outline = bridge.sections[key].outline
    doc.show(outline.width, outline.depth)
    return doc.step(
        f"b{key[0]}'", of(MEMBERS[key], T("見付け幅", "exposed width")), maximum(outline.width, outline.depth), M
    )


def wind_loads(doc: Chapter, bridge: Structure) -> tuple[list[Cell], list[Cell], Cell]:
    """By case the load on the trusses and one plane's share of it. Then the load on the cables."""
    rules, unit, shape = bridge.code.lateral, bridge.code.units.line_load, bridge.bridge.geometry
    doc.section(T("風荷重", "Wind loads"))
    doc.note(
        T(
            "トラス橋の上弦と下弦の風荷重の和をとる。見付け幅は、断面の幅と高さの大きい方とする。"
            "横構が2面のときは、床組と活荷重の分が上の面の高さに作用する。対傾構で断面形が保たれる箱とすると、"
            "そのねじりの半分を横構が受け持ち、弦材の軸力は変わらない。主構の斜材が受ける残りの半分は見込まない。",
            "The load is that on both chords of a truss bridge. A member shows the greater of its width and its "
            "depth. Of two planes of laterals, the wind on the deck and the traffic acts at the level of the "
            "upper. In a box "
            "whose sway frames keep its shape, the laterals take half of that torque, and the chords none. The "
            "half in the trusses' diagonals is left out.",
        )
    )
    chord = _width(doc, bridge, "chord")
    loads: list[Expr]
    bare: list[Expr]
    if isinstance(rules, AreaWind):
        side = (1 + rules.leeward_factor) * (
            chord + _width(doc, bridge, "diagonal") * bridge.diagonal / bridge.given.panel
        )
        side = doc.step("h1", T("弦材1本と斜材の有効受風高さ", "Exposed height at one chord"), side, M)
        height = doc.step(
            "ha",
            T("有効受風高さ", "Exposed height"),
            2 * side + floor_depth(doc, bridge.bridge.deck, bridge.given.floor),
            M,
        )
        loads = [rules.wind_pressure_loaded * (height + rules.vehicle_wind_height), rules.wind_pressure * height]
        bare = [rules.wind_pressure_loaded * side, rules.wind_pressure * side]
    elif isinstance(rules, ChordWind):
        bare = [rules.wind(chord, chord, loaded)[0] for loaded in (True, False)]
        loads = [total(*rules.wind(chord, chord, loaded)) for loaded in (True, False)]
    else:
        assert isinstance(rules, SolidityWind)
        height = doc.step("ha", T("弦材1本の有効受風高さ", "Exposed height at a chord"), sqrt(shape.height * chord), M)
        floor = floor_depth(doc, bridge.bridge.deck, bridge.given.floor)
        loads = [total(*rules.wind(height, height, floor, loaded)) for loaded in (True, False)]
        bare = [rules.wind(height, height, floor, loaded)[0] for loaded in (True, False)]
    with doc.table(T("吊構造の風荷重", "Wind on the suspended structure"), T("場合", "Case")) as table:
        found, shares = [], []
        for name, whole, part in zip(WIND_CASES.values(), loads, bare, strict=True):
            row = table.row(name)
            found.append(load := row.step("ps", T("風荷重", "Wind"), whole, unit, key="wind_loads"))
            part = row.step("pb", T("床組のない弦の分", "On the chord without the deck"), part, unit)
            share = choose(shape.lateral_planes, {(1,): 1, (2,): (1 + abs(load - 2 * part) / (2 * load)) / 2})
            shares.append(row.step("rh", _SHARE, share, key="wind_shares"))
    on_cables = 2 * bridge.code.long_span.cable_wind_pressure * bridge.bridge.cables.diameter
    return (
        found,
        shares,
        doc.step(
            "pc", T("2本のケーブルの風荷重", "Wind on both cables"), on_cables, unit, key="cable_wind", decimals=4
        ),
    )
