"""The output folder: safe file names, and a journal of what was written, from which a run resumes."""

import hashlib
import json
import re
import unicodedata
from collections import defaultdict
from pathlib import Path

from xlgen.errors import FileError
from xlgen.files import DRAFTS, write_whole
from xlgen.names import DEMO_VERSION

LEDGER = "ledger"
JOURNAL = ".xlgen-batch.jsonl"
# # and % are legal, but break a hyperlink.
_UNSAFE = re.compile(r'[<>:"/\\|?*#%\x00-\x1f\x7f]|^[.~\s]|[.\s]$')
_RESERVED = re.compile(rf"(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]|{LEDGER}) *(\..*)?", re.IGNORECASE)
_LONGEST = 50
"""Characters. At four bytes each, with a hash and a suffix, it stays under any file system's 255."""


def file_name(id: str, demo: bool = False) -> str:
    """The id itself where that is safe. Otherwise a hash keeps two ids from coming to one name."""
    stem = _UNSAFE.sub("_", unicodedata.normalize("NFC", id)[:_LONGEST])
    if _RESERVED.fullmatch(stem):
        stem = "_" + stem
    if stem != id:
        stem += "-" + digest(id.encode())[:10]
    return f"{stem}{'_' + DEMO_VERSION if demo else ''}.xlsx"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._written: dict[str, dict[str, tuple[str, bool | None]]] = defaultdict(dict)
        """By name and by the content's digest: what was asked for, and whether it was verified."""
        if path.exists() and not path.is_dir():
            raise FileError(f"{path} is a file. Give a folder.")
        journal = path / JOURNAL
        for line in journal.read_bytes().splitlines() if journal.is_file() else []:
            try:
                name, content, request, verified = json.loads(line)
                self._written[name][content] = request, verified
            except (ValueError, TypeError):  # a killed run may have cut its last line short
                continue

    def sweep(self) -> None:
        """Removes the draft that a killed run left."""
        for draft in self.path.glob(DRAFTS):
            draft.unlink(missing_ok=True)

    def record_of(self, name: str) -> tuple[str, bool | None] | None:
        """None unless the file is just as a run wrote it."""
        path = self.path / name
        return self._written[name].get(digest(path.read_bytes())) if name in self._written and path.is_file() else None

    def write(self, name: str, content: bytes, request: str = "", verified: bool | None = None) -> None:
        # The journal goes first, so that no file of a killed run looks like a stranger's.
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            with (self.path / JOURNAL).open("a", encoding="ascii") as journal:
                journal.write("\n" + json.dumps([name, digest(content), request, verified]))
        except OSError as error:
            raise FileError(f"{self.path} cannot be written: {error.strerror}.") from None
        write_whole(self.path / name, content)
