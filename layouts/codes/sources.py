"""Where code values were seen, and what stands in for those that are not known."""

from xlgen.calc import Citation, T, Words

ASSUMED = Citation("assumption")
USUAL = Citation("assumption", T("資料に値がない。一般的な実務にならった", "no source gives it: usual practice"))
RULE_OF_THUMB = Citation(
    "stand-in", T("島田の材料力学の解説にある目安", "a rule of thumb in Shimada's strength of materials")
)
FROM_H14 = Citation("stand-in", T("H14 の値（1 tf を 10 kN として換算）", "the value of H14, at 10 kN to 1 tf"))
YONEZAWA = Citation("secondary", T("米沢 (1952)", "Yonezawa (1952)"))
A_PROGRAM = Citation("secondary", T("第三者の計算プログラム", "a third-party program"))
TRANSCRIPTION = Citation("secondary", T("1990年代の示方書の転記", "a transcription of the 1990s") + " (niibii.com)")
RIVET_LECTURES = Citation(
    "secondary",
    T(
        "島田「リベット構造」(1968) §4.1。年代から S39 の値とした",
        "Shimada, リベット構造 (1968) §4.1; taken for S39 by its date",
    ),
)


def shimada(section: str) -> Citation:
    """Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft."""
    return Citation("secondary", T("島田ほか「エクセルSoft」§", "Shimada and others, ExcelSoft §") + section)


def seen(where: Words) -> Citation:
    return Citation("secondary", where)


def taken_from(edition: str) -> Citation:
    return Citation("stand-in", T("{} の値", "the value of {}").format(edition))
