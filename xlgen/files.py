"""Reading a file within a limit, and writing one whole or not at all."""

import codecs
import os
import re
from pathlib import Path

from xlgen.errors import FileError

MEGABYTE = 1_000_000
DRAFTS = ".xlgen-*.tmp"
_MARKS = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}


def read_limited(path: Path, limit: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise FileError(f"{path} is not a file.")
        if path.stat().st_size <= limit:
            return path.read_bytes()
    except FileNotFoundError:
        raise FileError(f"{path} does not exist.") from None
    except OSError as error:
        raise FileError(f"{path} cannot be read: {error.strerror}.") from None
    raise FileError(f"{path} is larger than the limit of {limit // MEGABYTE} MB.")


def read_text(path: Path, limit: int) -> str:
    """In the encodings that Japanese Windows writes, with any line ends."""
    content = read_limited(path, limit)
    marked = [encoding for mark, encoding in _MARKS.items() if content.startswith(mark)]
    for encoding in marked or ([] if b"\0" in content else ["utf-8", "cp932"]):
        try:
            return re.sub(r"\r\n?", "\n", content.decode(encoding))
        except UnicodeDecodeError:
            continue
    raise FileError(f"{path} is not text in UTF-8, Shift-JIS or UTF-16 with a byte-order mark.")


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_name(DRAFTS.replace("*", str(os.getpid())))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        if isinstance(error, PermissionError) and path.is_file():
            raise FileError(f"{path} cannot be replaced. If it is open in Excel, close it and try again.") from None
        raise FileError(f"{path} cannot be written: {error.strerror}.") from None
