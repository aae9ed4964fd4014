"""A calculation as one PDF, through LibreOffice."""

import io
import tempfile
from collections.abc import Callable
from pathlib import Path

from xlgen.building import book_bytes, book_title
from xlgen.calc.document import Document
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import EngineError, FileError, InputError, XlgenError
from xlgen.files import write_whole
from xlgen.inputs.checking import Inputs
from xlgen.inputs.filled_book import FilledBook, identity_of
from xlgen.inputs.sources import FilePath, inputs_for, is_name, is_workbook, read_source
from xlgen.libreoffice import convert, require_program
from xlgen.output import DEFAULT_FOLDER
from xlgen.text import LANGS, Lang, say
from xlgen.verify.audit import is_unedited
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.report import Report
from xlgen.xlsx.writer import write_book


def pdf_book(
    source: FilePath,
    *,
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
    as_saved: bool = False,
    on_note: Callable[[str], None] = lambda note: None,
) -> Path:
    """Of a saved book, or of a named book at its defaults. `output` is a folder or a .pdf file.

    The pages are set anew for the book's inputs. Where that could misrepresent the file, or with `as_saved`, its sheets
    are recalculated and printed as they stand, and `on_note` is told why.
    """
    require_program()
    if lang not in (None, *LANGS):
        raise InputError(f"The language is {lang!r}, but must be one of {', '.join(LANGS)}.")
    with tempfile.TemporaryDirectory() as folder:
        path, inputs = Path(source), None
        if is_name(source):
            doc, lang = laid_out(parse_name(str(source))), lang or "ja"
            path, inputs = Path(folder, doc.name.file_name(False)), inputs_for(doc, read_source(None))
            if as_saved:
                path.write_bytes(book_bytes(doc, inputs, lang)[0])
        elif not is_workbook(path):
            raise FileError(f"{path} is not a book. Write one with `xlgen build` first.")
        elif lang is not None or identity_of(SavedBook(path)):
            book = FilledBook(path)
            if lang not in (None, own := book.identity.lang):
                raise FileError(f"{path} is in {own}. For another language, write it again with `xlgen build --lang`.")
            doc, lang, inputs = book.doc, own, None if as_saved else _inputs_to_set(book, on_note)
        target = Path(output) if Path(output).suffix.lower() == ".pdf" else Path(output, f"{path.stem}.pdf")
        if target.exists() and not force:
            raise FileError(f"{target} exists. Choose another place with -o, or replace it with --force.")
        if inputs is None or lang is None or as_saved:
            write_whole(target, convert([path], "pdf", Path(folder))[0].read_bytes())
        else:
            write_whole(target, _typeset(doc, inputs, lang, Path(folder)))
    return target


def _inputs_to_set(book: FilledBook, on_note: Callable[[str], None]) -> Inputs | None:
    """None if today's layout with these inputs would not say what the file says."""
    try:
        inputs = inputs_for(book.doc, book.given())
        if book.identity.demo:
            is_same = book_bytes(book.doc, inputs, book.identity.lang, demo=True)[0] == book.saved.path.read_bytes()
        else:
            is_same = book.is_current and is_unedited(book)
        if is_same:
            return inputs
        reason = "It was written by another release, or has been edited outside its blue cells."
    except XlgenError as error:
        reason = str(error)
    on_note(f"{book.saved.path} is printed sheet by sheet, as it was saved. {reason}")
    return None


def _typeset(doc: Document, inputs: Inputs, lang: Lang, folder: Path) -> bytes:
    from pypdf import PdfWriter  # it is slow to import
    from pypdf.generic import IndirectObject

    values, title = doc.evaluate(inputs, lang), book_title(doc, inputs, lang)
    report, sheets = Report(doc, Identity(str(doc.name), lang, demo=True), values), folder / "report.xlsx"
    sheets.write_bytes(write_book(report, values, title))
    pdf = PdfWriter(clone_from=convert([sheets], "pdf", folder)[0])
    if len(pdf.pages) != report.page_count:
        raise EngineError(
            f"LibreOffice made {len(pdf.pages)} pages where {report.page_count} were set, so the contents would be "
            "wrong. Print the book with --as-saved."
        )
    pdf.root_object.pop("/Outlines", None)  # newer versions of LibreOffice list the sheets there
    parents: list[IndirectObject] = []
    for heading, page in report.outline():
        del parents[heading.level - 1 :]
        text = f"{heading.number} {say(heading.title, lang)}".strip()
        parents.append(pdf.add_outline_item(title=text, page_number=page - 1, parent=parents[-1] if parents else None))
    pdf.page_mode = "/UseOutlines"
    pdf.write(stream := io.BytesIO())
    return stream.getvalue()
