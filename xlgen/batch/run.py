"""One run over a register."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from xlgen.batch.books import BookWriter
from xlgen.batch.bridge import Bridge
from xlgen.batch.folder import Folder
from xlgen.batch.ledger import Ledger
from xlgen.batch.rating import rate, rate_under
from xlgen.batch.register import LEDGER, read_register
from xlgen.catalogue import parse_edition
from xlgen.errors import FileError, InputError
from xlgen.inputs.code_values import read_code_values
from xlgen.inputs.sources import FilePath, require_use
from xlgen.output import DEFAULT_FOLDER
from xlgen.text import LANGS, Lang

_WORKBOOK, _CSV = f"{LEDGER}.xlsx", f"{LEDGER}.csv"


@dataclass(frozen=True)
class Batch:
    ledger: Path
    bridges: list[Bridge]
    """Worst first, and then the rows that have no rating."""
    written: int
    resumed: int
    """Books that an earlier run had written."""
    notes: list[str]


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
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Batch:
    """A bad row does not stop it: see each bridge's `error`. `progress` counts the books."""
    if not books and (verify or demo):
        raise InputError("--verify and --demo need the books: leave out --no-books.")
    if lang not in LANGS or (workers is not None and workers < 1):
        raise InputError(f"The language must be one of {', '.join(LANGS)}, and the workers at least 1.")
    others, codes = list(dict.fromkeys(map(parse_edition, editions))), [read_code_values(Path(p)) for p in code_values]
    folder = _folder(Path(register), Path(output), force)
    found = read_register(Path(register))
    require_use(codes, (replace(name, edition=own) for name in found.books for own in (name.edition, *others)))
    notes, carrying = list(dict.fromkeys(found.notes)), []
    for name, own in found.books.items():
        rate(name, own, codes, lang)
        carrying += [note for edition in others for note in rate_under(edition, name, own, codes, lang)]
    folder.sweep()
    counts = 0, 0
    if books:
        sound = [bridge for own in found.books.values() for bridge in own if not bridge.error]
        counts = BookWriter(folder, lang, demo, verify, force).write(sound, workers, scheduler, progress)
    ranked = sorted(found.bridges, key=lambda bridge: -bridge.rating.max_ratio if bridge.rating else math.inf)
    ledger = Ledger(ranked, others, found.other_columns, notes + carrying, verify, lang)
    folder.write(_WORKBOOK, ledger.as_workbook())
    folder.write(_CSV, ledger.as_csv())
    return Batch(folder.path / _WORKBOOK, ranked, *counts, notes)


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
