import re

import pytest
from pypdf import PdfReader

import xlgen
from xlgen import libreoffice


@pytest.mark.libreoffice
@pytest.mark.parametrize(("name", "lang"), [("SUBSTATS31", "ja"), ("CANTSHEAR", "en")])
def test_the_pages_are_numbered_on_and_none_is_blank_or_cut(name, lang, tmp_path):
    book = xlgen.build_book(name, lang=lang, output=tmp_path).path
    pages = PdfReader(pdf := xlgen.pdf_book(book, output=tmp_path)).pages
    texts = [page.extract_text() for page in pages]
    assert all(f"- {number} -" in text and len(text) > 40 for number, text in enumerate(texts, start=1))
    assert not re.search(r"###|#(DIV/0|VALUE|REF|NUM|NAME|N/A)|Err:\d", "".join(texts))
    assert any("Gothic" in font.get_object()["/BaseFont"] for font in pages[0]["/Resources"]["/Font"].values())
    with pytest.raises(xlgen.FileError, match="exists"):
        xlgen.pdf_book(book, output=pdf)


def test_without_libreoffice_it_says_where_to_get_it(run, monkeypatch):
    monkeypatch.setattr(libreoffice, "find_program", lambda: None)
    outcome = run("pdf", "TRWA5S31")
    assert (outcome.status, "libreoffice.org" in outcome.err) == (2, True)
