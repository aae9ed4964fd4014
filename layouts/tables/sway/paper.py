"""The Yoneshiro bridge as Tahara and Kutsukake (1955) print it in tables 5, 6 and 9 to 12, beside the book's values."""

from typing import NamedTuple

from xlgen.calc import Chapter, Const, T, of
from xlgen.calc.units import CM, KGF
from xlgen_layouts.codes.publications import TAHARA_1955
from xlgen_layouts.tables.sway.effects import Effects
from xlgen_layouts.tables.sway.equations import MODELS, Model

GIRDERS = "A", "1", "2", "B"
_PAPER_UNIT = (CM / KGF).times(1e-5).named("10⁻⁵ cm/kgf")
_PAPER = T("論文", "Paper")
_CONDITIONS = T(
    "論文の値は、入力が既定値のときだけ比較できる。主桁 A, 1, 2, B は G1～G4 で、行の名前は "
    "荷重の主桁/着目する主桁 である。"
    "* の行には論文の誤りがある（中央の曲げモーメント1か所とたわみ2か所）。",
    "The paper's values hold for the default inputs only. Its girders A, 1, 2 and B are G1 to G4, and a row is "
    "named loaded girder/girder. Rows marked * hold a slip of the paper's: one moment at midspan and two "
    "deflections.",
)


class Printed(NamedTuple):
    """The paper's values for the four girders, under the loads on one of them."""

    midspan_moments: tuple[float, ...]
    load_point_moments: tuple[float, ...]
    midspan_deflections: tuple[float, ...]


PRINTED: dict[Model, tuple[Printed, Printed]] = {
    "both": (
        Printed((0.2630, 0.1520, 0.0319, -0.0808), (0.2791, 0.1297, 0.0284, -0.0621), (8.56, 4.54, 1.0, -2.18)),
        Printed((0.1520, 0.1032, 0.0877, 0.0321), (0.1297, 0.1439, 0.0729, 0.0284), (4.54, 3.84, 2.54, 1.0)),
    ),
    "bracing": (
        Printed((0.2631, 0.1524, 0.0311, -0.0715), (0.2804, 0.1281, 0.0273, -0.0609), (8.594, 4.52, 9.67, -2.151)),
        Printed((0.1520, 0.1023, 0.0895, 0.0312), (0.1279, 0.1467, 0.0730, 0.0274), (4.51, 3.883, 2.565, 0.971)),
    ),
    "slab": (
        Printed((0.2905, 0.1205, 0.0125, -0.0485), (0.2971, 0.1111, 0.0117, -0.0448), (9.255, 3.808, 0.4, -1.297)),
        Printed((0.1205, 0.1465, 0.0955, 0.0125), (0.1111, 0.1646, 0.0876, 0.0117), (3.809, 4.717, 2.994, 0.407)),
    ),
}
"""The loads stand on girder A, and then on girder 1. The misprints are kept."""
_ROWS_WITH_A_MISPRINT = {("both", "A/B"), ("bracing", "A/2"), ("slab", "A/B")}


def beside_the_paper(chapter: Chapter, effects: dict[Model, Effects]) -> None:
    chapter.section(
        T(
            "論文の値との比較（米白橋）",
            "Beside the paper: the Yoneshiro bridge",
            id="beside_the_paper_the_yoneshiro_bridge",
        )
    )
    chapter.guide(T("論文の表の値を、本書の値と並べる。", "The paper's values stand beside this book's."))
    chapter.cite(TAHARA_1955.at(T("表5, 6, 9～12", "tables 5, 6, 9-12")))
    chapter.note(_CONDITIONS)
    for model in PRINTED:
        _compare(chapter, model, effects[model])


def _compare(chapter: Chapter, model: Model, effects: Effects) -> None:
    with chapter.table(
        of(MODELS[model], T("論文との比較", "beside the paper", id="beside_the_paper")), T("主桁", "Girders")
    ) as table:
        for loaded, printed in enumerate(PRINTED[model]):
            for girder in range(len(GIRDERS)):
                row = table.row(_row_name(model, loaded, girder), explain=False)
                row.quote(effects.midspan_moments[girder, loaded], "Mm/Pl", T("支間中央", "Midspan"))
                row.step("Mm'", _PAPER, printed.midspan_moments[girder], decimals=4)
                row.quote(effects.load_point_moments[girder, loaded], "Mc/Pl", T("荷重の位置", "Under the loads"))
                row.step("Mc'", _PAPER, printed.load_point_moments[girder], decimals=4)
                label = of(MODELS[model], f"w {loaded} {girder}")
                deflection = chapter.work(label, effects.midspan_deflections[girder, loaded], _PAPER_UNIT)
                row.quote(deflection, "w/P", T("支間中央のたわみ", "Deflection at midspan"))
                row.step("w'", _PAPER, Const(printed.midspan_deflections[girder], _PAPER_UNIT))


def _row_name(model: Model, loaded: int, girder: int) -> str:
    name = f"{GIRDERS[loaded]}/{GIRDERS[girder]}"
    return f"{name} *" if (model, name) in _ROWS_WITH_A_MISPRINT else name
