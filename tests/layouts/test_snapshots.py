"""These detect change; they prove nothing right. After a change that is meant: pytest --xlgen-update."""

import pytest

import xlgen

WITH_FORMULAS = {
    "TRWA5S31": True,
    "SGNC3S31": True,
    "PCPOST5S31": True,
    "SUSP2S31": True,
    "ARC2TS31": False,
    "SUBSTATS31": True,
    "CANTSHEAR": False,
    "INFSGRID7": False,
}
"""One book of each family. Only the headline books keep their formulas, so that the repository stays small."""


@pytest.mark.parametrize("name", WITH_FORMULAS)
def test_the_book_is_as_it_was(xlsx, tmp_path, name):
    book = xlsx(xlgen.build_book(name, lang="en", output=tmp_path).path)
    book.assert_snapshot(f"snapshots/{name}.txt", formulas=WITH_FORMULAS[name])
