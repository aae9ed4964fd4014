"""The loads on one main truss."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, minimum
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import DeckWidths
from xlgen_layouts.chapters.floor import StringerLoads
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import Bridge


@dataclass(frozen=True)
class TrussLoads:
    dead: Cell
    line: Cell
    uniform: Cell
    impact: Cell
    web_impact: Cell


def dead_load(
    doc: Chapter, code: Code, bridge: Bridge, widths: DeckWidths, stringers: tuple[StringerLoads, StringerLoads]
) -> Cell:
    deck, concrete = bridge.deck, code.materials.concrete_unit_weight
    doc.subsection(T("死荷重", "Dead load"))
    outer = doc.quote(stringers[0].haunch, "who", T("外縦桁のハンチ", "Haunch on an outer stringer"))
    inner = doc.quote(stringers[1].haunch, "whi", T("内縦桁のハンチ", "Haunch on an inner stringer"))
    weights: dict[T, Expr] = {
        T("床版", "Slab"): concrete * deck.slab * widths.whole,
        T("舗装", "Pavement"): code.materials.pavement_unit_weight * deck.pavement * deck.roadway,
        T("地覆と高欄", "Curbs, railings"): 2 * (concrete * deck.curb_width * deck.curb_height + deck.railing),
        T("ハンチ", "Haunches"): 2 * outer + (bridge.floor.stringers.count - 2) * inner,
        T("仮定鋼重", "Assumed steel"): (bridge.assumed.floor + bridge.assumed.truss) * deck.roadway,
    }
    with doc.table(T("全橋の死荷重", "Dead load of the whole bridge"), T("荷重", "Load")) as table:
        for name, weight in weights.items():
            table.row(name).step("w", T("重量", "Weight"), weight, code.units.line_load)
        whole = table.total("w")
    return doc.step("wd", T("主構1面の死荷重", "Dead load on one truss"), whole / 2, key="truss_dead_load")


def truss_loads(doc: Chapter, code: Code, bridge: Bridge, spacing: Cell, dead: Cell, live: LiveLoad) -> TrussLoads:
    rules, roadway, span = code.traffic, bridge.deck.roadway, bridge.shape.span
    doc.subsection(T("活荷重と衝撃", "Live load and impact"))
    doc.note(
        T(
            "主載荷幅を着目する主構の側の地覆に寄せ、残りの幅員には低減した荷重を載せて、(1,0) 分配する。",
            "The full load lies against the curb next to this truss, and a reduced load covers the rest. They are "
            "shared by the lever rule.",
        )
    )
    main = doc.step("W1", T("主載荷幅", "Width of the full load"), minimum(roadway, rules.main_load_width))
    side = doc.step("W2", T("従載荷幅", "Width of the reduced load"), roadway - main)
    shared = (main * (spacing + side) + rules.side_load_factor * side * (spacing - main)) / (2 * spacing)
    width = doc.step("We", T("主構1面が受ける載荷幅", "Loaded width for one truss"), shared, M, key="loaded_width")
    line = doc.step(
        "P", T("主構1面の線荷重", "Line load on one truss"), live.line * width, code.units.force, key="truss_line_load"
    )
    label = T("主構1面の等分布荷重", "Uniform load on one truss")
    uniform = doc.step("p", label, live.uniform * width, code.units.line_load, key="truss_uniform_load")
    impact = doc.step(
        "ic", T("弦材、端柱、支点の衝撃係数", "Impact on chords, end posts and bearings"), rules.impact(span)
    )
    web = doc.step(
        "iw", T("その他の腹材の衝撃係数", "Impact on other web members"), rules.impact(rules.web_impact_factor * span)
    )
    return TrussLoads(dead, line, uniform, impact, web)
