"""One run over a register."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from xlgen.batch.books import BookWriter
from xlgen.batch.bridge import Bridge
from xlgen.batch.designing import design_and_rate
from xlgen.batch.folder import LEDGER, Folder
from xlgen.batch.ledger import Ledger
from xlgen.batch.ledger_columns import ledger_columns
from xlgen.batch.published.glossary import OwnTerms, read_own_terms
from xlgen.batch.rating import Rater
from xlgen.batch.register import read_register
from xlgen.batch.standing import ranked
from xlgen.catalogue import parse_edition
from xlgen.errors import FileError, InputError
from xlgen.inputs.code_values import read_code_values
from xlgen.inputs.sources import FilePath, require_use
from xlgen.output import DEFAULT_FOLDER
from xlgen.text import LANGS, Lang, say

_WORKBOOK, _CSV = f"{LEDGER}.xlsx", f"{LEDGER}.csv"
Progress = Callable[[int, int], None]
"""Takes the work done, and the total."""


@dataclass(frozen=True)
class Batch:
    ledger: Path
    bridges: list[Bridge]
    """By their basis, and within it the worst first."""
    written: int
    resumed: int
    """Books that an earlier run had written."""
    notes: list[str]
    """How the register was read."""
    editions: list[str] = field(default_factory=list)
    """Those that the bridges were also rated under."""


def run_batch(
    register: FilePath,
    *,
    output: FilePath = DEFAULT_FOLDER,
    books: bool = True,
    editions: Iterable[str] = (),
    verify: bool = False,
    demo: bool = False,
    code_values: Iterable[FilePath] = (),
    lang: Lang = "ja",
    force: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Progress = lambda done, total: None,
    design: bool = False,
    columns: FilePath | None = None,
    design_progress: Progress = lambda done, total: None,
) -> Batch:
    """A bad row does not stop it: see each bridge's `error`.

    A register with no `book` column is always re-designed. `progress` counts the books, and `design_progress` the
    bridges that are designed.
    """
    if not books and (verify or demo):
        raise InputError("--verify and --demo need the books: leave out --no-books.")
    if lang not in LANGS or (workers is not None and workers < 1):
        raise InputError(f"The language must be one of {', '.join(LANGS)}, and the workers at least 1.")
    others, codes = list(dict.fromkeys(map(parse_edition, editions))), [read_code_values(Path(p)) for p in code_values]
    folder = _folder(Path(register), Path(output), force)
    found = read_register(Path(register), design, read_own_terms(Path(columns)) if columns else OwnTerms(), lang)
    names = [*found.books, *(order.usual_name for order in found.orders)]
    require_use(codes, (replace(name, edition=own) for name in names for own in (name.edition, *others)))

    rater = Rater(others, codes, lang)
    carrying = [note for name, own in found.books.items() for note in rater.rate(name, own, found.is_filled_in)]
    carrying += design_and_rate(found.orders, rater, books, workers, design_progress)

    folder.sweep()
    counts = 0, 0
    if books:
        by_book = sorted((bridge for bridge in found.bridges if bridge.rating), key=lambda bridge: bridge.book)
        counts = BookWriter(folder, lang, demo, verify, force).write(by_book, workers, scheduler, progress)

    bridges, notes = ranked(found.bridges, others), list(dict.fromkeys(found.notes))
    shown = ledger_columns(others, found.other_columns, verify, found.is_designed, lang)
    ledger = Ledger(bridges, shown, others, [*notes, *carrying], lang)
    folder.write(_WORKBOOK, ledger.as_workbook())
    folder.write(_CSV, ledger.as_csv())
    return Batch(folder.path / _WORKBOOK, bridges, *counts, [say(note, "en") for note in notes], others)


def _folder(register: Path, output: Path, force: bool) -> Folder:
    folder = Folder(output)
    if register.resolve() in (place.resolve() for place in (output, output / _WORKBOOK, output / _CSV)):
        raise FileError(f"The run would write over {register}. Choose another folder with -o.")
    for name in _WORKBOOK, _CSV:
        if not force and (output / name).exists() and folder.record_of(name) is None:
            raise FileError(
                f"{output / name} has been edited, or was not written by xlgen. Choose another folder with -o, or "
                "replace it with --force."
            )
    return folder
