"""Steel weight against the assumed weight, and against Tanaka's formulas."""

from xlgen.calc import Cell, Chapter, Const, T, where
from xlgen.calc.units import KGF, M
from xlgen_layouts.chapters.floor_system import weigh
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING, Bridge
from xlgen_layouts.truss.main_truss import MainTruss

_KGF_PER_M2 = KGF / M**2
_TANAKA = {
    "tanaka": (T("全橋", "Whole bridge"), (5.48, 73.5), (4.08, 153.9)),
    "tanaka_truss": (T("主構のみ", "Trusses alone"), (3.73, 28.7), (3.01, 63.7)),
}
"""The slope and the constant in kgf/m², for parallel and for curved chords."""


def truss_weight(
    doc: Chapter,
    code: Code,
    bridge: Bridge,
    truss: MainTruss,
    bracing: dict[str, MemberSection],
    diagonals: dict[str, Cell],
) -> tuple[Cell, Cell]:
    """With the bracing, and without."""
    doc.section(T("主構と横構の鋼重", "Steel in the trusses and the bracing"))
    doc.note(
        T(
            "横構の斜材は、どのパネルも端パネルの長さとする。",
            "Every lateral diagonal is taken at the length of the end panel's.",
        )
    )
    frame, panels = truss.frame, truss.frame.panels
    counts = {
        "upper_lateral": 2 * frame.upper_panels,
        "lower_lateral": 2 * panels,
        "strut": frame.upper_panels - 1,
        "portal": 2,
    }
    members = [(m.name, 2 * m.copies, frame.lengths[m], truss.sections[m].outline.area) for m in frame.members]
    braces = [
        (name, counts[key], diagonals.get(key, truss.spacing), bracing[key].outline.area)
        for key, name in BRACING.items()
    ]
    details = bridge.assumed.detail_factor
    bare = weigh(doc, code, T("主構の鋼重", "Steel in the trusses"), members)
    main = doc.step("Gm", T("主構の鋼重（2面）", "Steel in both trusses"), details * bare, key="main_truss_weight")
    bare = weigh(doc, code, T("横構と橋門構の鋼重", "Steel in the bracing"), braces)
    label = T("主構と横構の鋼重", "Truss and bracing steel")
    return doc.step("Gt", label, main + details * bare, key="truss_steel_weight"), main


def compare_with_tanaka(doc: Chapter, code: Code, bridge: Bridge, whole: Cell, trusses: Cell) -> None:
    span, rise = bridge.shape.span, bridge.shape.rise
    doc.section(T("田中の式との比較", "Against Tanaka's formulas"))
    doc.note(
        T(
            "大正15年の細則案による二等橋と三等橋の下路リベットトラスの実績から、田中豊らが求めた式。"
            "適用支間は平行弦 20～50 m、曲弦 35～90 m で、係数の単位は kgf/m²。"
            "荷重の重い橋や溶接橋には目安にすぎない。",
            "Tanaka and others fitted them to riveted through trusses of classes 2 and 3 under T15, with spans of 20 "
            "to 50 m for parallel chords and 35 to 90 m for curved ones. Their constants are in kgf/m². For heavier "
            "loads, or a welded bridge, they are only a guide.",
        )
    )
    for (key, (name, *lines)), weight in zip(_TANAKA.items(), (whole, trusses), strict=True):
        doc.subsection(name)
        parallel, curved = (Const(slope, _KGF_PER_M2 / M) * span + Const(base, _KGF_PER_M2) for slope, base in lines)
        formula = parallel if rise is None else where(rise > 0, curved, parallel)
        per_area = doc.step("gT", T("橋面積あたりの鋼重", "Steel per area of deck"), formula, code.units.pressure)
        label = T("田中の式による鋼重", "Steel by Tanaka's formula")
        expected = doc.step(
            "GT", label, per_area * bridge.deck.between_curbs * span, code.units.force, key=f"{key}_weight"
        )
        doc.step(
            f"{weight.symbol}/GT", T("田中の式に対する比", "Steel over Tanaka's"), weight / expected, key=f"{key}_ratio"
        )
