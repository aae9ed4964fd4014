"""What the verdict never stands without, on sheet 0 and on the cover."""

from collections.abc import Collection

from xlgen.calc.citation import Standing
from xlgen.calc.document import About, Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Expr
from xlgen.calc.functions import joined, total, where
from xlgen.calc.inputs import Input
from xlgen.calc.operations import is_error
from xlgen.text import T
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Strip

DEMO_NOTICE = T("閲覧用（値のみ。再計算と変更はできません）", "Viewing edition: values only, no recalculation")
HEADLINE_ROWS = 3
"""The verdict and the greatest ratio, which stay in view."""
_VALUE, _NUMBER, _CASE = 9, 3, 4
_BOXED = styles.FITTED._replace(boxed=True)


def headline(doc: Document, copy: str = "") -> Strip:
    """The verdict, the greatest ratio and the live-load factors."""
    strip, summary = Strip(), doc.summary
    wide, result = PAGE_COLUMNS - _VALUE, styles.RESULT._replace(boxed=True, align="center")
    strip.put(1, summary.verdict.label, _BOXED._replace(bold=True), _VALUE - 1, 2)
    strip.value(_VALUE, summary.verdict, styles.VERDICT._replace(size=12, wrap=True, shrink=False), wide, copy).rows = 2
    strip.next_row(2)
    pairs = [(summary.max_ratio, summary.governing)]
    if summary.live_load_factor is not None and summary.live_load_check is not None:
        pairs.append((summary.live_load_factor, summary.live_load_check))
    for number, check in [*pairs, *(summary.part_factors if summary.has_deck else ())]:
        strip.put(1, number.label, _BOXED._replace(size=10), _VALUE - 1)
        strip.value(_VALUE, number, result, _NUMBER, copy)
        strip.put(_VALUE + _NUMBER, summary.governing.label, _BOXED._replace(size=9, align="center"), _CASE)
        strip.value(_VALUE + _NUMBER + _CASE, check, result._replace(align="left"), wide - _NUMBER - _CASE, copy)
        strip.next_row()
    return strip


def verdict_box(doc: Document, copy: str = "", code_values: Collection[Input] | None = None) -> Strip:
    """With its notices. That on code values counts those that are given, or else all."""
    strip = headline(doc, copy)
    for number, advice in enumerate(doc.advice, start=1):
        strip.put(
            1, advice, styles.SMALL._replace(bold=True), PAGE_COLUMNS - 1, id=f"{copy or 'summary'}/advice{number}"
        )
        strip.next_row()
    strip.paragraph(1, not_checked(doc.about), styles.SMALL_PARAGRAPH)
    if doc.inputs.code_groups if code_values is None else code_values:
        strip.put(
            1,
            _code_notice(doc, code_values),
            styles.SMALL_PARAGRAPH,
            PAGE_COLUMNS - 1,
            2,
            id=f"{copy or 'summary'}/code_notice",
        )
        strip.next_row(2)
    return strip


def defaults_notice(doc: Document, values: Values) -> Strip:
    """For a known bridge. An OK on the example's sections says nothing of the bridge that the cover names."""
    origins = doc.inputs.origins
    given = [
        cell for cell in doc.inputs if cell in origins and not values[origins[cell].flag] and not is_error(values[cell])
    ]
    unchanged = [cell for cell in given if values[cell] == cell.default]
    strip = Strip()
    if unchanged:
        text = T(
            "入力値 {} 個のうち {} 個は、例題の既定値（照査を満たすように仮定した値）と同じである。",
            "Of the {} inputs, {} equal the defaults of the example, which were assumed so that it passes.",
        )
        strip.paragraph(
            1, text.format(str(len(given)), str(len(unchanged))), styles.SMALL_PARAGRAPH._replace(bold=True)
        )
    return strip


def not_checked(about: About) -> T:
    """The one list that the cover, sheet 0 and the overview all show."""
    return T("照査対象外の項目: ", "Not checked: ") + about.unchecked_line


def _code_notice(doc: Document, among: Collection[Input] | None) -> Expr:
    """It is live, so that it stops counting a value as confirmed once someone types over it."""
    flags = {cell: flag for cell, flag in doc.summary.open_flags.items() if among is None or cell in among}

    def count(*standings: Standing) -> Expr | str:
        chosen = [flag for cell, flag in flags.items() if doc.inputs.confirmations[cell].citation.standing in standings]
        return total(*chosen) if chosen else "0"

    unconfirmed = total(*flags.values())
    counted = joined(
        T(f"示方書の値 {len(flags)} 個のうち ", f"Of the {len(flags)} code values, "), unconfirmed,
        T(" 個は原本と照合していない（内訳: 二次資料 ", " have not been compared with the printed code ("),
        count("secondary"),
        T("、記憶による値 ", " secondary, "), count("sure", "unsure"), T("、代用 ", " recalled, "), count("stand-in"),
        T("、仮定 ", " stand-in, "), count("assumption"),
        T("）。使用前に原本で確認すること。", " assumed). Confirm them before use."),
    )  # fmt: skip
    confirmed = T(
        "示方書の値はすべて、その一覧に示す出典により利用者が確認した。",
        "The user has confirmed every code value, by the sources in their list.",
    )
    return where(unconfirmed > 0, counted, confirmed)
