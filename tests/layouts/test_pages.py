import pytest

import xlgen
from books import blank_document, number
from pages import faults
from xlgen.calc import Const, T
from xlgen.names import BookName
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan

LARGEST = [
    BookName(
        kind,
        kind.counts[-1] if kind.counts else None,
        kind.editions[at % len(kind.editions)] if kind.editions else None,
    )
    for at, kind in enumerate(xlgen.book_types())
]
"""Every type at its largest count, with the editions taken in turn."""


@pytest.mark.slow
@pytest.mark.parametrize("name", LARGEST, ids=str)
def test_a_reviewer_finds_nothing_cut_off(name):
    plan = Plan(name.lay_out(), Identity(str(name), "en"))
    assert faults(plan, "ja") == faults(plan, "en") == []
    assert plan.live["summary/verdict:cover"].row < plan.sheets[2].breaks[0]  # the cover is one page


def test_each_kind_of_fault_is_seen():
    doc, page = blank_document()
    page.section("W" * 120)
    page.remark(Const("w" * 200))
    page.note(T("和文", "和文"))
    page.step("y", "Quotient", 1 / number(doc, "zero", 0))
    assert doc.summary
    kinds = {kind for _, _, kind, _ in faults(Plan(doc, Identity("TEST", "en")), "en")}
    assert kinds >= {"too wide", "shrunk", "Japanese", "error value"}
