import re

import pytest
from pypdf import PdfReader

import xlgen
from xlgen import libreoffice


@pytest.mark.slow
@pytest.mark.libreoffice
@pytest.mark.parametrize(("name", "lang"), [("SUBSTATS31", "ja"), ("CANTSHEAR", "en")])
def test_the_pages_are_numbered_on_and_none_is_blank_or_cut(name, lang, tmp_path):
    book = xlgen.build_book(name, lang=lang, output=tmp_path).path
    pages = PdfReader(pdf := xlgen.pdf_book(book, output=tmp_path)).pages
    texts = [page.extract_text() for page in pages]
    assert all(f"- {number} -" in text and len(text) > 40 for number, text in enumerate(texts, start=1))
    assert not re.search(r"###|#(DIV/0|VALUE|REF|NUM|NAME|N/A)|Err:\d", "".join(texts))
    assert not re.search(r"^[。、]", "\n".join(texts), re.MULTILINE)
    assert any("Gothic" in font.get_object()["/BaseFont"] for font in pages[0]["/Resources"]["/Font"].values())
    with pytest.raises(xlgen.FileError, match="exists"):
        xlgen.pdf_book(book, output=pdf)


@pytest.mark.libreoffice
def test_several_books_go_to_a_folder_and_not_to_one_file(run, tmp_path):
    assert run("pdf", "INFSGRID3", "INFSBEAM2", "-o", tmp_path / "one.pdf").status == 2
    assert run("pdf", "INFSGRID3", "INFSBEAM2", "-o", tmp_path).status == 0
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == ["INFSBEAM2V00.pdf", "INFSGRID3V00.pdf"]


def test_without_libreoffice_it_says_where_to_get_it(run, monkeypatch):
    monkeypatch.setattr(libreoffice, "find_program", lambda: None)
    outcome = run("pdf", "TRWA5S31")
    assert (outcome.status, "libreoffice.org" in outcome.err) == (2, True)
