"""The Yoneshiro bridge as Tahara and Kutsukake print it, beside the book's values."""

from xlgen.calc import Chapter, Const, T, of
from xlgen.calc.units import CM, KGF
from xlgen_layouts.tables.sway.effects import Effects
from xlgen_layouts.tables.sway.equations import MODELS

_PAPER_UNIT = (CM / KGF).times(1e-5).named("1e-5 cm/kgf")
_GIRDERS = "A", "1", "2", "B"
PRINTED = {
    "both": (
        ((0.2630, 0.1520, 0.0319, -0.0808), (0.2791, 0.1297, 0.0284, -0.0621), (8.56, 4.54, 1.0, -2.18)),
        ((0.1520, 0.1032, 0.0877, 0.0321), (0.1297, 0.1439, 0.0729, 0.0284), (4.54, 3.84, 2.54, 1.0)),
    ),
    "bracing": (
        ((0.2631, 0.1524, 0.0311, -0.0715), (0.2804, 0.1281, 0.0273, -0.0609), (8.594, 4.52, 9.67, -2.151)),
        ((0.1520, 0.1023, 0.0895, 0.0312), (0.1279, 0.1467, 0.0730, 0.0274), (4.51, 3.883, 2.565, 0.971)),
    ),
    "slab": (
        ((0.2905, 0.1205, 0.0125, -0.0485), (0.2971, 0.1111, 0.0117, -0.0448), (9.255, 3.808, 0.4, -1.297)),
        ((0.1205, 0.1465, 0.0955, 0.0125), (0.1111, 0.1646, 0.0876, 0.0117), (3.809, 4.717, 2.994, 0.407)),
    ),
}
"""Tables 5, 6 and 9 to 12, misprints included. Under loads on A, then on 1: moments at midspan and under the loads,
and deflections at midspan."""
_MISPRINTS = {("both", 0, 3), ("bracing", 0, 2), ("slab", 0, 3)}


def beside_the_paper(doc: Chapter, effects: dict[str, Effects]) -> None:
    doc.section(T("論文の値との比較（米白橋）", "Beside the paper: the Yoneshiro bridge"))
    doc.note(
        T(
            "論文の値は、入力が既定値のときだけ比較できる。主桁 A, 1, 2, B は G1～G4 で、行の名前は "
            "荷重の主桁/着目する主桁 である。"
            "* の行には論文の誤りがある（中央の曲げモーメント1か所とたわみ2か所）。",
            "The paper's values hold for the default inputs only. Its girders A, 1, 2 and B are G1 to G4, and a row is "
            "named loaded girder/girder. Rows marked * hold a slip of the paper's: one moment at midspan and two "
            "deflections.",
        )
    )
    paper = T("論文", "Paper")
    for model, cases in PRINTED.items():
        (middle, under), deflection = effects[model].moments, effects[model].deflections[0]
        with doc.table(of(MODELS[model], T("論文との比較", "beside the paper")), T("主桁", "Girders")) as table:
            for loaded, printed in enumerate(cases):
                for girder, (first, second, third) in enumerate(zip(*printed, strict=True)):
                    mark = " *" * ((model, loaded, girder) in _MISPRINTS)
                    row = table.row(f"{_GIRDERS[loaded]}/{_GIRDERS[girder]}{mark}", explain=False)
                    row.quote(middle[girder, loaded], "Mm/Pl", T("支間中央", "Midspan"))
                    row.step("Mm'", paper, first, decimals=4)
                    row.quote(under[girder, loaded], "Mc/Pl", T("荷重の位置", "Under the loads"))
                    row.step("Mc'", paper, second, decimals=4)
                    converted = doc.work(
                        of(MODELS[model], f"w {loaded} {girder}"), deflection[girder, loaded], _PAPER_UNIT
                    )
                    row.quote(converted, "w/P", T("支間中央のたわみ", "Deflection at midspan"))
                    row.step("w'", paper, Const(third, _PAPER_UNIT))
