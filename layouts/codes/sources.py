"""Where code values were seen, and what stands in for those that are not known."""

from dataclasses import replace

from xlgen.calc import Citation, Publication, T, Words
from xlgen_layouts.codes import publications


def seen(publication: Publication, source: Words, place: Words = "") -> Citation:
    """`source` is what sheet 0 says beside the value, and `place` a section of the publication."""
    return Citation("secondary", source, seen_in=publication.at(place))


def at_clause(citation: Citation, clause: str) -> Citation:
    """The clause is one that the source names, and starts with its edition."""
    english = clause.replace("表-", "table ").replace("式", "eq. ")
    return replace(citation, clause=T(clause, english))


def shimada(section: str) -> Citation:
    source = T("島田ほか「エクセルSoft」§", "Shimada and others, ExcelSoft §") + section
    return seen(publications.EXCELSOFT, source, f"§{section}")


def taken_from(edition: str, how: Words = "") -> Citation:
    """A stand-in from another edition, which the page names and the references list. `how` says more than its name."""
    short, title = publications.CODE_TITLES[edition]
    source = how or T("{}の値を準用", "the value of the {}").format(short)
    return Citation("stand-in", source, seen_in=publications.unopened(short, title).at())


ASSUMED = Citation("assumption")
USUAL = Citation("assumption", T("慣用値（資料に値がない）", "no source gives it: usual practice"))
RULE_OF_THUMB = Citation(
    "stand-in",
    T("島田の材料力学の解説にある目安", "a rule of thumb in Shimada's strength of materials"),
    seen_in=publications.STRENGTH_OF_MATERIALS.at(),
)
FROM_H14 = taken_from("H14", T("H14道示の値を準用（1 tf = 10 kN）", "the value of H14, at 10 kN to 1 tf"))
YONEZAWA = seen(publications.YONEZAWA_1952, T("米沢 (1952)", "Yonezawa (1952)"))
A_PROGRAM = seen(publications.PROGRAMS, T("第三者の計算プログラム", "a third-party program"))
CLASS_HISTORY = seen(publications.CLASS_HISTORY, "weblio.jp")
TRANSCRIPTION = seen(
    publications.TRANSCRIPT, T("1990年代の示方書の転記", "a transcription of the 1990s") + " (niibii.com)"
)
H29_EXAMPLE = seen(
    publications.COMPOSITE_EXAMPLE,
    T("H29 の設計例。H14 も同じとした", "a design example under H29, taken to hold in H14"),
)
RIVET_LECTURES = seen(
    publications.RIVETS,
    T(
        "島田「リベット構造」(1968) §4.1。年代から S39 の値とした",
        "Shimada, Riveted structures (1968) §4.1; taken for S39 by its date",
    ),
    "§4.1",
)
