"""Where a book goes, and whether it may replace the file that is there."""

from pathlib import Path

from xlgen.errors import FileError
from xlgen.files import MEGABYTE, read_limited
from xlgen.xlsx.package import read_parts
from xlgen.xlsx.seal import is_untouched

DEFAULT_FOLDER = "output"


def is_file_name(output: Path) -> bool:
    return output.suffix.lower() == ".xlsx"


def target_path(output: Path, file_name: str) -> Path:
    if output.suffix.lower() in (".xls", ".xlsm", ".xlsb") and not output.is_dir():
        raise FileError(f"{output}: a book is an .xlsx file.")
    return output if is_file_name(output) else output / file_name


def refuse_to_lose(path: Path, content: bytes, bridge_name: object) -> None:
    """Only a book that is as xlgen wrote it, and of the same bridge, may be replaced."""
    if not path.exists():
        return
    if any(path.with_name(lock).exists() for lock in (f"~${path.name}", f".~lock.{path.name}#")):
        raise FileError(f"{path} is open in Excel or LibreOffice. Close it and try again.")
    if path.stat().st_size == len(content) and read_limited(path, len(content) + MEGABYTE) == content:
        return
    way_out = "Choose another place with -o, or replace it with --force."
    try:
        parts = read_parts(path)
    except FileError:
        parts = {}
    if not is_untouched(parts):
        raise FileError(f"{path} has been edited, or was not written by xlgen. {way_out}")
    from xlgen.xlsx.reader import SavedBook  # openpyxl is slow to import

    book = SavedBook(path, parts)
    theirs = book.cached(book.names["bridge_name"].first) if "bridge_name" in book.names else None
    if theirs != bridge_name:
        raise FileError(f"{path} is the book of another bridge, {theirs!r}. {way_out}")
