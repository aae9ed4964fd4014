"""A saved book, recalculated by an engine, against the solver."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from xlgen.errors import FileError, InputError
from xlgen.inputs.checking import Inputs, checked, nested
from xlgen.inputs.filled_book import FilledBook
from xlgen.inputs.sources import FilePath
from xlgen.verify.audit import Audit, audit_book, upgrade_command
from xlgen.verify.comparison import Comparison, compare, error_cells
from xlgen.verify.engines import Cells, engine_named
from xlgen.verify.expected import expected_results
from xlgen.verify.fine import HeldForce, held_in_book
from xlgen.verify.methods import Counts, counted, tagged
from xlgen.verify.outdated import MissedCorrection, missed_corrections
from xlgen.verify.variation import varied_inputs

MOST_VARIATIONS = 1000


@dataclass(frozen=True)
class Case:
    number: int
    """0 for the book's own inputs, then each variation."""
    inputs: Inputs
    comparisons: list[Comparison]
    forces: list[HeldForce] = field(default_factory=list)
    """Beside the finer model's, if that was asked for and the type has one."""

    @property
    def failures(self) -> list[Comparison]:
        return [comparison for comparison in self.comparisons if not comparison.agrees]

    @property
    def unwarned(self) -> list[HeldForce]:
        """The forces outside the standard of which sheet 0 does not warn."""
        return [force for force in self.forces if force.is_finding]

    @property
    def overturning(self) -> list[HeldForce]:
        """The forces that fail in the finer model, though the book says OK. No warning excuses them."""
        return [force for force in self.forces if force.overturns_ok]


@dataclass(frozen=True)
class Verification:
    path: Path
    book: str
    engine: str
    cases: list[Case]
    audit: Audit | None
    distances: dict[str, float] = field(default_factory=dict)
    """From the book's model to a finer one, as relative differences. Only those of `Case.forces` are judged."""
    corrections: list[MissedCorrection] = field(default_factory=list)
    """Those that account for failures. They excuse none."""
    upgrade: str | None = None
    """The command that rebuilds the book, if it has the layout of another release."""
    fine: bool = False
    """Whether the finer model was asked for."""

    @property
    def counts(self) -> Counts:
        """How many results of one case are checked by another method, and how many by the same formula twice."""
        return counted(self.cases[0].comparisons)

    @property
    def unexplained(self) -> list[Comparison]:
        """The failures with the book's own inputs that no correction reaches."""
        explained = {item for missed in self.corrections if missed.case == 0 for item in missed.moved}
        return [item for item in self.cases[0].failures if item not in explained]

    @property
    def ok(self) -> bool:
        is_found = any(case.failures or case.unwarned or case.overturning for case in self.cases)
        return not is_found and not (self.audit and self.audit.findings)


def verify_book(
    path: FilePath,
    *,
    engine: str = "formulas",
    vary: int = 0,
    seed: int = 0,
    audit: bool = True,
    progress: Callable[[], None] = lambda: None,
    fine: bool = False,
) -> Verification:
    """`vary` adds that many cases of random valid inputs. `progress` is called after each case.

    `fine` also holds each case against the type's finer model, if it has one.
    """
    recalculate = engine_named(engine).recalculate
    if not 0 <= vary <= MOST_VARIATIONS:
        raise InputError(f"--vary is {vary}, but must be from 0 to {MOST_VARIATIONS}.")
    book = FilledBook(Path(path))
    if book.identity.demo:
        raise FileError(
            f"{path} is a viewing edition, with no formulas to verify. Verify the book that it was made from."
        )
    own = checked(book.doc, book.given().entries, as_typed=True)
    variations = list(islice(varied_inputs(book.doc, own, seed, only=book.addresses), vary))
    changes: list[Cells] = [{}, *({at: inputs[key] for key, at in book.addresses.items()} for inputs in variations)]
    cases, audited = [], None
    for number, (inputs, cells) in enumerate(zip([own, *variations], recalculate(book.saved, changes), strict=True)):
        forces = held_in_book(book, inputs, cells) if fine and book.name.type.finer_model else []
        cases.append(Case(number, inputs, _comparisons(book, inputs, cells), forces))
        if audit and number == 0:
            audited = audit_book(book, own, cells)
        progress()
    distances = book.name.solve(nested(book.doc, own)).distances
    return Verification(
        Path(path),
        str(book.name),
        engine,
        cases,
        audited,
        distances=(distances() if distances else {}) | {force.subject: force.distance for force in cases[0].forces},
        corrections=list(missed_corrections(book, [case.failures for case in cases])),
        upgrade=None if book.is_current else upgrade_command(book),
        fine=fine,
    )


def _comparisons(book: FilledBook, inputs: Inputs, cells: Cells) -> list[Comparison]:
    expected = expected_results(book.doc, book.name.solve(nested(book.doc, inputs)), book.identity.lang)
    compared = compare(book.doc, book.names, cells, expected)
    # A book of an earlier release need not have the results that came later.
    kept = (item for item in compared if book.has_key(item.key) or book.is_current)
    return [*tagged(book.doc, kept), *error_cells(cells)]
