import re

import pytest
from pypdf import PdfReader

import xlgen
from books import edited
from xlgen import libreoffice
from xlgen.xlsx.address import Address
from xlgen.xlsx.reader import SavedBook


@pytest.mark.slow
@pytest.mark.libreoffice
@pytest.mark.parametrize(("name", "lang"), [("SUBSTATS31", "ja"), ("CANTSHEAR", "en")])
def test_the_pages_are_numbered_on_and_none_is_blank_or_cut(name, lang, tmp_path):
    book = xlgen.build_book(name, lang=lang, output=tmp_path).path
    pages = PdfReader(pdf := xlgen.pdf_book(book, output=tmp_path)).pages
    texts = [page.extract_text() for page in pages]
    assert all(f"- {number} -" in text and len(text) > 40 for number, text in enumerate(texts[1:], start=2))
    assert not re.search(r"###|#(DIV/0|VALUE|REF|NUM|NAME|N/A)|Err:\d", "".join(texts))
    assert not re.search(r"^[。、]", "\n".join(texts), re.MULTILINE)
    assert any("Gothic" in font.get_object()["/BaseFont"] for font in pages[0]["/Resources"]["/Font"].values())
    with pytest.raises(xlgen.FileError, match="exists"):
        xlgen.pdf_book(book, output=pdf)


def flat(outline):
    return [item for entry in outline for item in (flat(entry) if isinstance(entry, list) else [entry])]


def squeezed(text):
    return "".join(text.split())


@pytest.mark.libreoffice
def test_it_is_a_document_whose_contents_and_bookmarks_lead_to_their_pages(tmp_path):
    book = xlgen.build_book("SUBSTATS31", {"client": "県土木事務所", "firm": "設計会社"}, output=tmp_path).path
    pdf = PdfReader(xlgen.pdf_book(book, output=tmp_path, on_note=pytest.fail))
    texts = [squeezed(page.extract_text(extraction_mode="layout")) for page in pdf.pages]
    assert all(
        words in texts[0] for words in ("設計計算書", "県土木事務所", "設計会社", "適用荷重", "原本と照合していない")
    )
    marks = [(squeezed(mark.title), pdf.get_destination_page_number(mark)) for mark in flat(pdf.outline)]
    assert [title for title, _ in marks[:4]] == ["表紙", "目次", "計算結果の概要", "1.設計条件と荷重"]
    assert [title for title, _ in marks[-2:]] == ["付録計算に用いた示方書の値", "参考文献"]
    assert [title for title, page in marks[1:] if title not in texts[page]] == []
    listed = [(title, page) for title, page in marks[2:] if not re.match(r"\d+\.\d+\.\d", title)]
    assert [title for title, page in listed if f"{title}{page + 1}" not in texts[1]] == []
    assert "セルの色" not in "".join(texts)


@pytest.mark.slow
@pytest.mark.libreoffice
@pytest.mark.parametrize("edit", ["formula", "remark", "input out of range", "none, but as saved"])
def test_a_book_that_the_layout_would_misrepresent_is_printed_as_it_was_saved(edit, tmp_path):
    book = SavedBook(xlgen.build_book("INFSBEAM2", lang="en", output=tmp_path).path)
    changes = {
        "formula": {book.names["max_ratio"].first: 0.4321},
        "remark": {Address(book.sheet_names[2], 0, 0): "Seen on site"},
        "input out of range": {book.names["span"].first: -5.0},
    }
    path, notes = edited(book.path, tmp_path / "edited.xlsx", changes.get(edit, {})), []
    pdf = xlgen.pdf_book(path, output=tmp_path, on_note=notes.append, as_saved=edit not in changes)
    text = "".join(page.extract_text() for page in PdfReader(pdf).pages)
    assert {"formula": "0.432", "remark": "Seen on site", "input out of range": "Input error"}.get(
        edit, "Colours"
    ) in text
    assert len(notes) == (edit in changes)


@pytest.mark.slow
@pytest.mark.libreoffice
def test_a_book_saved_by_another_program_and_a_viewing_edition_are_set_anew(tmp_path):
    book = xlgen.build_book("SUBSTATS31", {"toe_length": 1.5}, output=tmp_path).path
    (resaved,) = libreoffice.convert([book], "xlsx", tmp_path / "resaved")
    sources = book, resaved, xlgen.demo_book(book, output=tmp_path).path
    pdfs = [xlgen.pdf_book(path, output=tmp_path / f"{n}.pdf", on_note=pytest.fail) for n, path in enumerate(sources)]
    assert len({"".join(page.extract_text() for page in PdfReader(pdf).pages) for pdf in pdfs}) == 1


@pytest.mark.libreoffice
def test_several_books_go_to_a_folder_and_not_to_one_file(run, tmp_path):
    assert run("pdf", "INFSGRID3", "INFSBEAM2", "-o", tmp_path / "one.pdf").status == 2
    assert run("pdf", "INFSGRID3", "INFSBEAM2", "-o", tmp_path).status == 0
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == ["INFSBEAM2V00.pdf", "INFSGRID3V00.pdf"]


def test_without_libreoffice_it_says_where_to_get_it(run, monkeypatch):
    monkeypatch.setattr(libreoffice, "find_program", lambda: None)
    outcome = run("pdf", "TRWA5S31")
    assert (outcome.status, "libreoffice.org" in outcome.err) == (2, True)
