"""A book as one PDF, through LibreOffice."""

import tempfile
from pathlib import Path

from xlgen.building import build_book
from xlgen.errors import FileError
from xlgen.files import write_whole
from xlgen.inputs.filled_book import FilledBook
from xlgen.inputs.sources import FilePath, is_name, is_workbook
from xlgen.libreoffice import convert, require_program
from xlgen.output import DEFAULT_FOLDER
from xlgen.text import Lang


def pdf_book(
    source: FilePath, *, lang: Lang | None = None, output: FilePath = DEFAULT_FOLDER, force: bool = False
) -> Path:
    """Of a saved book, recalculated, or of a named book at its defaults. `output` is a folder or a .pdf file."""
    require_program()
    with tempfile.TemporaryDirectory() as folder:
        book = Path(source)
        if is_name(source):
            book = build_book(str(source), lang=lang, output=folder).path
        elif not is_workbook(book):
            raise FileError(f"{book} is not a book. Write one with `xlgen build` first.")
        elif lang not in (None, (own := FilledBook(book).identity.lang)):
            raise FileError(f"{book} is in {own}. For another language, write it again with `xlgen build --lang`.")
        target = Path(output) if Path(output).suffix.lower() == ".pdf" else Path(output, f"{book.stem}.pdf")
        if target.exists() and not force:
            raise FileError(f"{target} exists. Choose another place with -o, or replace it with --force.")
        (made,) = convert([book], "pdf", Path(folder))
        write_whole(target, made.read_bytes())
    return target
