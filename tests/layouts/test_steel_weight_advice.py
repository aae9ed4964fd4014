"""The advice on the assumed steel weight."""

import pytest

from books import blank_document, number
from xlgen_layouts.chapters.steel_weight import weight_advice


@pytest.mark.parametrize(("ratio", "advice"), [(1.2, "the dead load is too low"), (0.5, "except where weight helps")])
def test_neither_too_low_nor_too_high_an_assumed_weight_is_called_plainly_safe(ratio, advice):
    doc, chapter = blank_document()
    line = chapter.work("advice", weight_advice(chapter.step("k", "ratio", number(doc, "ratio", ratio))))
    assert advice in doc.evaluate({}, "en")[line]
