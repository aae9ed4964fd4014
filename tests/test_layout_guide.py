"""The examples of docs/layouts.md, run as one book."""

import re
from pathlib import Path

import pytest

from books import caches, differences, recalculated, saved
from xlgen import calc
from xlgen.calc import units

GUIDE = (Path(__file__).parents[1] / "docs" / "layouts.md").read_text("utf-8")


def test_the_examples_make_a_book(tmp_path):
    names = {}
    for example in re.findall(r"```python\n(.*?)```", GUIDE, re.DOTALL):
        exec(example, names)
    book = saved(names["doc"], tmp_path / "book.xlsx")
    # 1 × 1.2 × 4² / 8 + 3 × 0.5 + 2 × 0.75 = 5.4 kN·m against 12 × 150 × 200² / 6 = 12 kN·m.
    assert book.cached(book.names["flexure_ratio"].first) == pytest.approx(5.4 / 12)
    assert book.cached(book.names["end_moments"].first) == pytest.approx(1.2 * 4**2 / 12)
    assert book.cached(book.names["bracket_verdict"].first) == "n/a"
    assert differences(caches(book), recalculated(book)) == {}


def test_it_names_the_whole_vocabulary():
    quoted = " ".join(re.findall(r"`([^`\n]+)`", GUIDE))
    unit_names = [name for name, unit in vars(units).items() if isinstance(unit, units.Unit)]
    wanted = {*calc.__all__, *(name for name in unit_names if not name.startswith("TF_PER"))}
    assert wanted - set(re.findall(r"\w+", quoted)) == set()
