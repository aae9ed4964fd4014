"""Designing many bridges of one type together: the count, then the outline, then the parts."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from xlgen.calc.domains import FreeText
from xlgen.design.draft import Draft
from xlgen.design.scheme import Scheme, scheme_of
from xlgen.design.sizing import Outcome, Sizer
from xlgen.design.trials import Book, book_of
from xlgen.documents import document_of
from xlgen.errors import LayoutError
from xlgen.inputs.checking import Inputs, RuleMessage, broken_rule
from xlgen.inputs.origins import marked
from xlgen.names import BookName, BookType
from xlgen.text import T, Words

_SIZED_AS_NEW = T(
    "断面は健全な状態で決め、{} を考慮して評価した。", "The parts are sized as new, and then rated with {}."
)


@dataclass(frozen=True)
class Design:
    name: BookName
    inputs: Inputs
    """All of them, with the records of those that were inferred."""
    passes: bool
    """As it was built, before any decay that was given."""
    notes: list[Words]
    binding: str = ""
    """The key of the check with the greatest ratio."""


@dataclass
class _Task:
    """Bridges that are alike but for their names and their decay."""

    given: Inputs
    indices: list[int] = field(default_factory=list)
    counts: list[int | None] = field(default_factory=list)
    """Those that are still to try."""
    nearest: Outcome | None = None


def design_many(
    kind: BookType, edition: str | None, count: int | None, bridges: Sequence[Inputs]
) -> Iterator[tuple[int, Design | str]]:
    """Each bridge's index, with its design or with why it lies outside the book. They come book by book.

    A bridge holds only what is given. With no `count`, each takes the count that suits it.
    """
    first = BookName(kind, count or kind.usual_count, edition)
    book, scheme = book_of(document_of(first)), scheme_of(first)
    waiting = _tasks(book, scheme, bridges)
    for task in waiting:
        task.counts = list(scheme.counts(book.draft(task.given))) if kind.counts and count is None else [first.count]

    while waiting:
        by_count = defaultdict(list)
        for task in waiting:
            by_count[task.counts.pop(0)].append(task)
        waiting = []
        for own, tasks in by_count.items():
            _try_outlines(BookName(kind, own, edition), tasks)
            for task in tasks:
                if task.counts and not (task.nearest and task.nearest.passes):
                    waiting.append(task)
                else:
                    yield from ((index, _concluded(task.nearest, bridges[index])) for index in task.indices)


def main_keys(name: BookName) -> frozenset[str]:
    """The inputs without which a bridge's rating means nothing. Of a book that is no bridge, all but the texts."""
    pattern = scheme_of(name).main_sizes if name.type.design else ".*"
    return frozenset(key for key in _own_keys(book_of(document_of(name))) if re.fullmatch(pattern, key))


def _own_keys(book: Book) -> list[str]:
    """The inputs that describe the structure and must have a value."""
    return [
        key
        for key, cell in book.cells.items()
        if not (cell.field.citation or cell.field.optional or isinstance(cell.field.domain, FreeText))
    ]


def _tasks(book: Book, scheme: Scheme, bridges: Sequence[Inputs]) -> list[_Task]:
    texts = {key for key, cell in book.cells.items() if isinstance(cell.field.domain, FreeText)}
    tasks: dict[object, _Task] = {}
    for index, bridge in enumerate(bridges):
        given = {key: value for key, value in bridge.items() if not (key in texts or re.fullmatch(scheme.decay, key))}
        tasks.setdefault(frozenset(given.items()), _Task(given)).indices.append(index)
    return list(tasks.values())


def _try_outlines(name: BookName, tasks: Sequence[_Task]) -> None:
    book, scheme = book_of(document_of(name)), scheme_of(name)
    sizer, at_once = Sizer(book, scheme), scheme.outlines_at_once
    known = {cell.id for cell in (*book.doc.inputs, *book.doc.inputs.records)}
    suited = [task for task in tasks if task.given.keys() <= known]  # no given input may be lost with the count
    waiting = [(task, _distinct(scheme.outlines(book.draft(task.given)))) for task in suited]
    while waiting:
        trying = [(task, outlines, list(islice(outlines, at_once))) for task, outlines in waiting]
        outcomes = iter(sizer.size([draft for _, _, drafts in trying for draft in drafts]))
        waiting = []
        for task, outlines, drafts in trying:
            found = [*filter(None, [task.nearest]), *islice(outcomes, len(drafts))]
            task.nearest = min(found, key=lambda outcome: outcome.shortfall)
            if len(drafts) == at_once and not task.nearest.passes:
                waiting.append((task, outlines))
        at_once = max(at_once, 8)
    if suited and (outcome := suited[0].nearest) and outcome.draft.name == name:
        _require_all_declared(book, scheme, outcome.draft)


def _distinct(outlines: Iterable[Draft]) -> Iterator[Draft]:
    """Outlines that differ only in what was given are one."""
    seen = set()
    for outline in outlines:
        if (mark := frozenset([*outline.inferred.items(), *outline.kept.items()])) not in seen:
            seen.add(mark)
            yield outline


def _require_all_declared(book: Book, scheme: Scheme, draft: Draft) -> None:
    """An input that a family forgot would keep the size of the default bridge, and could pass unseen."""
    for key in _own_keys(book):
        if not (key in draft.inferred or key in draft.given or re.fullmatch(f"{scheme.usual}|{scheme.decay}", key)):
            raise LayoutError(f"the design of {draft.name} neither infers {key} nor lists it as usual")


def _concluded(outcome: Outcome | None, given: Inputs) -> Design | str:
    if outcome is None:
        return "the count that suits this bridge has no place for some of the given inputs."
    draft = outcome.draft
    inputs = {key: cell.default for key, cell in draft.cells.items()} | draft.inferred | given
    described = [key for key, cell in draft.cells.items() if not isinstance(cell.field.domain, FreeText)]
    decay = [key for key in described if key in given and given[key] != draft.value(key)]
    if rule := outcome.broken or (decay and broken_rule(document_of(draft.name), inputs)):
        return RuleMessage(rule).text(inputs, given)

    notes = [*draft.notes, *[_SIZED_AS_NEW.format(", ".join(decay))] * bool(decay)]
    unknown = [key for key in described if not (key in given or draft.cells[key].field.citation)]
    return Design(draft.name, marked(inputs, unknown), outcome.passes, notes, outcome.governing.key)
