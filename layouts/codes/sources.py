"""Published works in which code values were seen."""

from xlgen.calc import Citation, T

RULE_OF_THUMB = Citation(
    "stand-in", T("島田の材料力学の解説にある目安", "a rule of thumb in Shimada's strength of materials")
)


def shimada(section: str) -> Citation:
    """Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft."""
    return Citation("secondary", T("島田ほか「エクセルSoft」§", "Shimada and others, ExcelSoft §") + section)
