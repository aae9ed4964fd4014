"""Sheet 0's working area: what the verdict and its notices are made from."""

from collections.abc import Iterable, Iterator, Sequence

from xlgen.calc.document import Document
from xlgen.calc.expr import Cell
from xlgen.text import T, Words
from xlgen.xlsx import styles, work_strips
from xlgen.xlsx.grid import WORK_COLUMN, Strip


def strips(doc: Document) -> Iterator[Strip]:
    summary = doc.summary
    title = T("入力と計算の検査（1 は不正）", "Tests of the inputs and the calculation (1 is a fault)")
    yield _rows(
        title, [(summary.faults.label, summary.faults), *((guard.message, guard.flag) for guard in summary.guards)]
    )
    ranking = [(*pair, *summary.factors[index : index + 1]) for index, pair in enumerate(summary.ranking)]
    yield _rows(T("全照査の比と活荷重倍率", "Ratios and live-load factors of all checks"), ranking)
    if not summary.has_deck and summary.factors:
        yield _rows(
            T(
                "主構造と床版の活荷重倍率（床版はない）",
                "The factors of the main structure and of the deck: it has none",
            ),
            summary.part_factors,
        )
    if confirmations := doc.inputs.confirmations:
        title = T(
            "示方書の値（未確認なら 1、区分の対象の値、利用者の出典）",
            "Code values: 1 if unconfirmed, the value as tagged, the user's source",
        )
        yield _rows(
            title,
            [
                (c.key, summary.open_flags[c], confirmations[c].basis, confirmations[c].source)
                for c in summary.open_flags
            ],
        )
    if doc.tally:
        title = T("復元設計（推定値なら 1、推定した値）", "Re-design: 1 if inferred, the value as it was inferred")
        counts = [(cell.label, cell) for cell in (doc.tally.recorded, doc.tally.inferred)]
        yield _rows(title, [*counts, *((c.id, own.flag, own.record) for c, own in doc.inputs.origins.items())])


def _rows(title: T, rows: Iterable[Sequence[Cell | Words]]) -> Strip:
    strip = work_strips.titled(title)
    for row in rows:
        for index, entry in enumerate(row):
            style = styles.WORK_VALUE if index else styles.WORK_LABEL
            if isinstance(entry, Cell):
                strip.value(WORK_COLUMN + index, entry, style)
            else:
                strip.put(WORK_COLUMN + index, entry, style)
        strip.next_row()
    return strip
