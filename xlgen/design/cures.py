"""What to tell the user when no design passes: which check binds, and what would cure it."""

import re
from collections.abc import Iterator

from xlgen.calc.expr import precedents
from xlgen.calc.inputs import Input
from xlgen.design.many import Design, design_many
from xlgen.design.scheme import scheme_of
from xlgen.design.trials import Book, book_of
from xlgen.documents import document_of
from xlgen.inputs.checking import Inputs, shown
from xlgen.text import say

_MOST_FREED = 5


def diagnosis(design: Design, given: Inputs) -> list[str]:
    """Every cure that it names has been designed, and passes."""
    book = book_of(document_of(design.name))
    check = next(check for check in book.doc.graph.checks if check.key == design.binding)
    ratio = book.doc.evaluate(design.inputs)[check.ratio_or(0)]
    behind = [cell.key for cell in precedents(check.ratio) if isinstance(cell, Input)]
    scheme = scheme_of(design.name)
    settled = f"{scheme.site}|{scheme.decay}"
    freed = [key for key in behind if key in given and not re.fullmatch(settled, key)]

    cures = [*_by_changes(book, design, given, freed), *_by_count(book, design, given)]
    return [
        f"No design passes with what was given, so this is the nearest. The check that binds is {check.key} "
        f"({say(check.label, 'en')}), at a ratio of {ratio:.3f}.",
        *(f"It would pass with {cure}." for cure in cures),
        *["No stronger material, other class or single change cures it. Another type may suit it."] * (not cures),
    ]


def _by_changes(book: Book, design: Design, given: Inputs, freed: list[str]) -> Iterator[str]:
    name = design.name
    draft = book.draft(given)
    draft.inferred = {key: design.inputs[key] for key in book.cells}
    remedies = list(scheme_of(name).remedies(draft))
    groups = [[key] for key in freed[:_MOST_FREED]] + [freed] * (len(freed) > 1)
    bridges = [{**given, **remedy.changes} for remedy in remedies]
    bridges += [{key: value for key, value in given.items() if key not in group} for group in groups]
    found = dict(design_many(name.type, name.edition, name.count, bridges))
    passing = {index: other for index, other in found.items() if isinstance(other, Design) and other.passes}

    yield from (remedy.words for index, remedy in enumerate(remedies) if index in passing)
    cured = [(group, passing[index]) for index, group in enumerate(groups, len(remedies)) if index in passing]
    for group, other in [cure for cure in cured if len(cure[0]) == 1] or cured:
        changed = [key for key in group if other.inputs[key] != given[key]][:_MOST_FREED]
        yield ", ".join(f"{key} = {shown(other.inputs[key])} in place of {shown(given[key])}" for key in changed)


def _by_count(book: Book, design: Design, given: Inputs) -> Iterator[str]:
    name = design.name
    likely = scheme_of(name).counts(book.draft(given))[:1] if name.type.counts else []
    if likely and likely[0] != name.count:
        ((_, other),) = design_many(name.type, name.edition, likely[0], [given])
        if isinstance(other, Design) and other.passes:
            yield f"another count, as {other.name}"
