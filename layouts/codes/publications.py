"""The works that the books cite."""

from xlgen.calc import Publication, T

EXCELSOFT = Publication(
    T("島田ほか", "Shimada et al."),
    T(
        "島田ほか「標準的な橋の設計計算書を作成するエクセルSoft」橋梁&都市PROJECT、2009～2010年",
        "Shimada and others, ExcelSoft for the design calculations of standard bridges (in Japanese), "
        "Bridge & City Project, 2009-2010",
    ),
)
