"""Opens with today's code the files that a release stored, and tells what does not come back."""

import shutil
import tempfile
from pathlib import Path

import openpyxl

import xlgen
from compatibility.breaks import corrected, of_values
from compatibility.stored import BATCH_OPTIONS, ledger_rows
from xlgen.catalogue import parse_name
from xlgen.inputs.filled_book import FilledBook

_FREE_COLUMNS = {"defaults", "inputs", "notes"}
"""Of the ledger. They count and describe the inputs, to which a release may add."""


def breaks(stored, release):
    with tempfile.TemporaryDirectory() as folder:
        for book in stored["books"]:
            yield from _told(book["path"], _of_book(book, corrected(book["name"], release), Path(folder)))
        yield from _told("the half-finished batch", _of_batch(stored, release, Path(folder, "batch")))


def _told(subject, lines):
    try:
        yield from (f"{subject}: {line}" for line in lines)
    except xlgen.XlgenError as error:
        yield f"{subject} is refused: {error}"


def _of_book(book, excused, folder):
    name, path = book["name"], book["path"]
    yield from of_values("the input", book["inputs"], xlgen.read_inputs(path))
    yield from _of_verification(xlgen.verify_book(path, engine="ironcalc"))

    upgraded = xlgen.build_book(name, path, output=folder / path).path
    if not FilledBook(upgraded).is_current:
        yield "build -i does not give it today's layout"
    yield from _of_difference("after build -i", xlgen.diff(book["snapshot"], upgraded), excused)

    if book["code_values"]:
        options = {"code_values": book["code_values"], "lang": book["lang"], "output": folder / f"confirmed_{path}"}
        rebuilt = xlgen.build_book(name, book["toml"], **options).path
        yield from _of_difference("built from its code values", xlgen.diff(book["snapshot"], rebuilt), excused)
    elif book["toml"]:
        yield from of_values(f"in {book['toml']}, the input", book["inputs"], xlgen.read_inputs(book["toml"]))


def _of_verification(verification):
    """A correction makes an old book fail, and rightly."""
    yield from (f"verify finds {item.result} wrong" for item in verification.unexplained)
    yield from (f"verify finds {item.cell} {item.label} {item.kind}" for item in verification.audit.findings)


def _of_difference(subject, difference, excused):
    """The snapshot's inputs include the sources of confirmed code values. Formulas are free to change."""
    results = [change for change in difference.results if change.id.partition("[")[0] not in excused]
    for change in difference.inputs + results:
        if change.old is not None:
            yield f"{subject}, {change.id} was {change.old}, and is now {change.new}"
    yield from (f"{subject}, diff notes: {note}" for note in difference.notes)


def _of_batch(stored, release, folder):
    shutil.copytree("half", folder)
    batch = xlgen.run_batch("register.csv", output=folder, **BATCH_OPTIONS)
    yield from (bridge.error for bridge in batch.bridges if bridge.error)
    for file, inputs in stored["books of a batch"].items():
        yield from of_values(f"in {file}, the input", inputs, xlgen.read_inputs(folder / file))

    rows = ledger_rows(folder)
    header = [cell.value for cell in openpyxl.load_workbook(batch.ledger).worksheets[0][1]]
    for id, old in stored["ledger rows"].items():
        if not (folder / old["file"]).is_file():
            yield f"{old['file']} is missing"
        excused = _FREE_COLUMNS | _corrected_columns(old, release)
        yield from of_values(f"in the ledger's row {id},", _numbers(old), _numbers(rows.get(id, {})), excused)
    columns = next(iter(stored["ledger rows"].values()))
    yield from (f"{batch.ledger.name} has lost the column {column}" for column in columns if column not in header)


def _corrected_columns(row, release):
    columns = corrected(row["book"], release)
    kind = row["book"].removesuffix(parse_name(row["book"]).edition)
    for edition in BATCH_OPTIONS["editions"]:
        columns |= {f"{key}_{edition}" for key in corrected(kind + edition, release)}
    return columns


def _numbers(row):
    def number(text):
        try:
            return float(text)
        except ValueError:
            return text

    return {column: number(text) for column, text in row.items()}
