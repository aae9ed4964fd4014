"""The cases of a comparison, and each check's ratio in them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from xlgen.calc.aliases import ByKey
from xlgen.calc.document import Document
from xlgen.calc.expr import NOT_APPLICABLE
from xlgen.calc.summary import factor_in
from xlgen.catalogue import is_edition, parse_name
from xlgen.documents import laid_out
from xlgen.errors import InputError
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import Inputs, typed
from xlgen.inputs.code_values import CodeValues
from xlgen.inputs.entries import Given
from xlgen.inputs.origins import inferred_keys
from xlgen.inputs.sources import code_entries, completed, is_name, is_workbook, read_source, suited
from xlgen.names import BookName
from xlgen.text import Lang, say


@dataclass(frozen=True)
class CheckResult:
    label: str
    ratio: float
    demand: float
    unit: str
    demand_si: float
    """In the SI unit that the books show beside `unit`, so that editions can be compared."""
    live_load_factor: float | None


@dataclass(frozen=True)
class ComparedCase:
    title: str
    book: str
    verdict: str
    max_ratio: float
    governing_check: str
    live_load_factor: float | None
    checks: dict[str, CheckResult]
    notes: list[str]
    main_load_factor: float | None = None
    deck_load_factor: float | None = None
    inferred_inputs: int = 0
    inapplicable_checks: list[str] = field(default_factory=list)
    """The keys of its book's checks whose conditions do not hold. They are not among `checks`."""


@dataclass(frozen=True)
class Bridge:
    doc: Document
    inputs: Inputs
    notes: list[str]

    def results(self, title: str, lang: Lang) -> ComparedCase:
        values, summary = self.doc.evaluate(self.inputs, lang), self.doc.summary
        inapplicable = [key for key, line in summary.lines.items() if values[line.ratio] == NOT_APPLICABLE]
        checks = {
            key: CheckResult(
                say(line.label, lang),
                float(values[line.ratio]),
                float(values[line.demand]),
                line.demand.unit.symbol or "",
                float(values[line.si[0] if line.si else line.demand]),
                factor_in(values, line.factor),
            )
            for key, line in summary.lines.items()
            if key not in inapplicable
        }
        checks = ByKey.of(checks, self.doc.check_aliases)
        factor = factor_in(values, summary.live_load_factor)
        parts = factor_in(values, summary.main_load_factor), factor_in(values, summary.deck_load_factor)
        headline = values[summary.verdict], float(values[summary.max_ratio]), values[summary.governing]
        inferred = len(inferred_keys(self.inputs))
        return ComparedCase(
            title, str(self.doc.name), *headline, factor, checks, self.notes, *parts, inferred, inapplicable
        )


def bridge_of(name: BookName, given: Given, codes: Sequence[CodeValues]) -> Bridge:
    doc = laid_out(name)
    given = suited(doc, given)
    inputs, adaptations = completed(doc, [*given.entries, *code_entries(doc, codes)])
    return Bridge(doc, inputs, [*name.notes, *given.notes, *adaptations])


def varied(base: Bridge, case: str, codes: Sequence[CodeValues]) -> Bridge:
    """A case is an edition, a book's name or a file, or one of the first two, a plus sign and a file."""
    book, plus, file = case.partition("+")
    if Path(case).is_file() or not is_name(book):
        book, file = "", case
    elif plus and not file:
        raise InputError(f"--with {case}: a file must follow the plus sign.")
    changes = read_source(file) if file else None
    if changes and changes.book and is_workbook(Path(file)):  # a filled-in book is a whole bridge
        return bridge_of(_named(book, changes.book), changes, codes)
    name = _named(book, base.doc.name) if book or not (changes and changes.book) else changes.book
    assert name is not None
    doc = laid_out(name)
    given = carried(base.inputs, base.doc, doc, f"--with {case}")
    entries, notes = [*given.entries, *code_entries(doc, codes)], [*name.notes, *given.notes]
    if changes:
        if changes.book not in (None, name):
            assert changes.book is not None
            written_for = laid_out(changes.book)
            changes = carried(typed(written_for, changes.entries), written_for, doc, file, whole=False)
        entries, notes = entries + changes.entries, notes + changes.notes
    inputs, adaptations = completed(doc, entries)
    return Bridge(doc, inputs, notes + adaptations)


def _named(text: str, base: BookName) -> BookName:
    if not text:
        return base
    return parse_name(f"{replace(base, edition=None)}{text.strip()}" if is_edition(text) else text)
