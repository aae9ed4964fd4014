"""A folder of filled-in books as a register."""

from pathlib import Path

from xlgen.batch.bridge import Bridge
from xlgen.batch.contents import Register
from xlgen.batch.folder import LEDGER
from xlgen.documents import document_of
from xlgen.errors import XlgenError
from xlgen.inputs.checking import typed
from xlgen.inputs.origins import inferred_keys, redesign_notes


def read_folder(folder: Path) -> Register:
    from xlgen.inputs.filled_book import FilledBook  # openpyxl is slow to import

    register = Register(is_filled_in=True)
    for path in sorted(folder.iterdir()):
        if not path.suffix.lower().startswith(".xl") or path.name.startswith(("~$", ".")) or path.stem == LEDGER:
            continue
        register.bridges.append(bridge := Bridge(path.stem, path.name))
        try:
            book = FilledBook(path)
            bridge.book, book.doc = str(book.name), document_of(book.name)
            given, defaults = book.given(), book.doc.inputs.defaults
            inputs = typed(book.doc, given.entries)
            changed = {k: v for k, v in inputs.items() if k not in defaults or v != defaults[k]}
            bridge.given = inputs if inferred_keys(inputs) else changed  # a re-designed book says which were given
            bridge.notes = " ".join([*given.notes, *redesign_notes(inputs)])
            register.books[book.name].append(bridge)
        except XlgenError as error:
            bridge.error = str(error)
    return register
