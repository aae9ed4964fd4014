"""The weight of the steel, against the weight that the dead load assumes and against Tanaka's formulas.

The weight is each member's area times its length, raised by a factor for details. Tanaka's formulas are straight lines
in the span, as Shimada and others quote them in 標準的な橋の設計計算書を作成するエクセルSoft, §4.7.4.
"""

from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Const, Expr, Row, T, where
from xlgen.calc.units import KGF, M
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, compare_weights, floor_weight, weigh
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.bracing import Bracing
from xlgen_layouts.truss.inputs import BRACING, TrussInputs
from xlgen_layouts.truss.main_truss import MainTruss

_KGF_PER_M2 = KGF / M**2
_WEIGHT_GUIDE = T(
    "断面積に骨組長を掛け、ガセットや添接材の分を割り増す。横構の斜材は、どの格間も端の格間の長さとする。",
    "Each area is multiplied by the length between nodes, and raised for gussets and splices. Every lateral diagonal "
    "is taken at the length of the end panel's.",
)
_TOTALS = T(
    "ΣG1 は主構の表の合計、ΣG2 は横構と橋門構の表の合計である。",
    "ΣG1 is the total of the trusses' table, and ΣG2 that of the bracing's.",
)
_TANAKA_NOTE = T(
    "大正15年の細則案によるリベットトラスの実績式（島田ほかの引用による）で、荷重の重い橋や溶接橋には目安である。"
    "平行弦（f = 0）と曲弦（f > 0）で式が異なる。",
    "As Shimada and others quote them, they fit riveted trusses under the 1926 rules, with parallel (f = 0) or curved "
    "chords (f > 0). For heavier loads, or a welded bridge, they are only a guide.",
)
_TANAKA_GUIDE = T(
    "田中豊らが、二等橋と三等橋の下路トラスから求めた式。適用支間は平行弦 20～50 m、曲弦 35～90 m で、"
    "係数の単位は kgf/m² である。",
    "Tanaka and others fitted them to through trusses of classes 2 and 3, with spans of 20 to 50 m for parallel chords "
    "and 35 to 90 m for curved ones. Their constants are in kgf/m².",
)


class _Line(NamedTuple):
    """The steel in kgf per m² of deck, as a straight line in the span in m."""

    slope: float
    constant: float

    def at(self, span: Cell) -> Expr:
        return Const(self.slope, _KGF_PER_M2 / M) * span + Const(self.constant, _KGF_PER_M2)


class _TanakaFormula(NamedTuple):
    key: str
    title: T
    parallel_chords: _Line
    curved_chord: _Line


_WHOLE_BRIDGE = _TanakaFormula(
    "tanaka", T("全橋", "Whole bridge", id="whole_bridge"), _Line(5.48, 73.5), _Line(4.08, 153.9)
)
_TRUSSES_ALONE = _TanakaFormula(
    "tanaka_truss", T("主構のみ", "Trusses alone", id="trusses_alone"), _Line(3.73, 28.7), _Line(3.01, 63.7)
)


@dataclass(frozen=True)
class SteelWeight:
    weight: Cell
    over_assumed: Cell


def steel_weight(
    chapter: Chapter,
    code: Code,
    bridge: TrussInputs,
    conditions: FloorConditions,
    floor: FloorLoads,
    truss: MainTruss,
    bracing: Bracing,
) -> SteelWeight:
    span = bridge.shape.span
    detail_factor = bridge.assumed.detail_factor
    in_floor = floor_weight(chapter, code, conditions, floor, span, truss.frame.panels + 1)

    chapter.section(
        T("主構と横構の鋼重", "Steel in the trusses and the bracing", id="steel_in_the_trusses_and_the_bracing")
    )
    chapter.guide(_WEIGHT_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.4"))
    bare_trusses = _weigh_trusses(chapter, code, truss)
    bare_bracing = _weigh_bracing(chapter, code, truss, bracing)
    # Both totals are ΣG in their tables, and the next two lines must tell them apart.
    bare_trusses.symbol = "ΣG1"
    bare_bracing.symbol = "ΣG2"
    chapter.note(_TOTALS)
    label = T("主構の鋼重（2面）", "Steel in both trusses")
    in_trusses = chapter.step("Gm", label, detail_factor * bare_trusses, key="main_truss_weight")
    label = T("主構と横構の鋼重", "Truss and bracing steel")
    with_bracing = chapter.step("Gt", label, in_trusses + detail_factor * bare_bracing, key="truss_steel_weight")
    weight, over_assumed = compare_weights(chapter, code, bridge, span, in_floor + with_bracing)

    chapter.section(T("田中の式との比較", "Against Tanaka's formulas", id="against_tanaka_s_formulas"))
    chapter.guide(_TANAKA_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.4"))
    chapter.note(_TANAKA_NOTE)
    title = T("田中の式との比較", "Against Tanaka's formulas", id="tanaka")
    with chapter.table(title, T("範囲", "Part"), key_per_row=True) as table:
        for formula, steel in (_WHOLE_BRIDGE, weight), (_TRUSSES_ALONE, in_trusses):
            _compare_with_tanaka(table.row(formula.title), code, bridge, formula, steel)
    return SteelWeight(weight, over_assumed)


def _weigh_trusses(chapter: Chapter, code: Code, truss: MainTruss) -> Cell:
    members = [
        (member.name, 2 * member.copies, loaded.length, loaded.section.outline.area)
        for member, loaded in truss.members.items()
    ]
    return weigh(chapter, code, T("主構の鋼重", "Steel in the trusses", id="steel_in_the_trusses"), members)


def _weigh_bracing(chapter: Chapter, code: Code, truss: MainTruss, bracing: Bracing) -> Cell:
    frame = truss.frame
    counts = {
        "upper_lateral": 2 * frame.upper_panels,
        "lower_lateral": 2 * frame.panels,
        "strut": frame.upper_panels - 1,
        "portal": 2,
    }
    members = [
        (name, counts[key], bracing.lengths[key], bracing.sections[key].outline.area) for key, name in BRACING.items()
    ]
    return weigh(
        chapter,
        code,
        T("横構と橋門構の鋼重", "Steel in the bracing", id="steel_in_the_bracing"),
        members,
        explain=False,
    )


def _compare_with_tanaka(row: Row, code: Code, bridge: TrussInputs, formula: _TanakaFormula, weight: Cell) -> None:
    shape = bridge.shape
    by_formula = formula.parallel_chords.at(shape.span)
    if shape.rise is not None:
        by_formula = where(shape.rise > 0, formula.curved_chord.at(shape.span), by_formula)
    per_area = row.step("gtn", T("橋面積あたりの鋼重", "Steel per area of deck"), by_formula, code.units.pressure)
    label = T("田中の式による鋼重", "Steel by Tanaka's formula")
    over_deck = per_area * bridge.deck.between_curbs * shape.span
    expected = row.step("Gtn", label, over_deck, code.units.force, key=f"{formula.key}_weight")
    steel = row.quote(weight, "Gcal", T("計算した鋼重", "Steel, as calculated"))
    row.step("Gcal/Gtn", T("田中の式に対する比", "Steel over Tanaka's"), steel / expected, key=f"{formula.key}_ratio")
