"""What is known of a bridge that is to be re-designed: its type, its edition, and the inputs that are given."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from xlgen.calc.document import Document
from xlgen.calc.origin import INFERRED
from xlgen.catalogue import book_types, count_range, name_parts
from xlgen.design.editions import edition_in
from xlgen.design.many import main_keys
from xlgen.design.scheme import scheme_of
from xlgen.design.trials import book_of
from xlgen.documents import document_of
from xlgen.errors import InputError
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import Inputs, shown, typed, under_current_key
from xlgen.inputs.cleaning import Unfit, plain
from xlgen.inputs.code_values import CodeValues
from xlgen.inputs.entries import Entry, Given, entries_of
from xlgen.inputs.handing_over import is_handed_over
from xlgen.inputs.origins import inferred_keys
from xlgen.inputs.sources import code_entries, suited
from xlgen.inputs.years import year_of
from xlgen.names import BookName, BookType


@dataclass(frozen=True)
class Request:
    name: BookName
    count_is_free: bool
    given: Inputs
    assumed: list[str]
    """The keys among those that an earlier design assumed. They are held, and stay marked as inferred."""
    notes: list[str]


def request_for(
    text: str, year: object, source: Given, overrides: Mapping[str, object], codes: Sequence[CodeValues]
) -> Request:
    kind, count, named, notes = name_parts(text)
    if not kind.design:
        raise InputError(f"{kind.code} is no bridge, so there is nothing to design. Use `xlgen build`.")
    edition, remarks = _edition(kind, named, year, source.book)
    settings = entries_of(overrides, "--set")
    is_free = count is None and bool(kind.counts)
    if is_free:
        count = _likely_count(kind, edition, source, settings)
        if source.book and source.book.type == kind and not _may_leave(source, BookName(kind, count, edition)):
            count, is_free = source.book.count, False
            remarks.append(f"The count is that of the inputs, which are for {source.book}.")

    doc = document_of(BookName(kind, count, edition))
    held = _held(doc, source)
    given = typed(doc, [*held.entries, *code_entries(doc, codes), *settings])
    assumed = [key for key in _assumed_extent(doc, source) if key in given and key not in typed(doc, settings)]
    if assumed:
        values = ", ".join(f"{key} = {shown(given[key])}" for key in assumed)
        remarks.append(f"What the earlier design assumed is kept: {values}. Measure it, and give it with --set.")
    return Request(doc.name, is_free, given, assumed, [*notes, *remarks, *held.notes, *_untouched_defaults(doc, held)])


def _assumed_extent(doc: Document, source: Given) -> list[str]:
    own = document_of(source.book) if source.book else doc
    return sorted(
        key for key in inferred_keys(typed(own, source.entries)) if re.fullmatch(scheme_of(doc.name).extent, key)
    )


def _may_leave(source: Given, name: BookName) -> bool:
    """Whether the file's own count was only inferred, and nothing that it gives is lost under another."""
    assert source.book is not None
    own = document_of(source.book)
    if not inferred_keys(typed(own, source.entries)):
        return False
    kept = {entry.key for entry in _held(document_of(replace(name, edition=source.book.edition)), source).entries}
    described = {cell.key for cell in own.inputs if not cell.field.citation}
    return described & {entry.key for entry in _held(own, source).entries} <= kept


def _untouched_defaults(doc: Document, held: Given) -> list[str]:
    """A template or a plain book holds the default sections, which would pass for measured ones."""
    given, cells = typed(doc, held.entries), book_of(doc).cells
    main, site = main_keys(doc.name), scheme_of(doc.name).site
    sizes = [key for key in cells if key in main and not re.fullmatch(site, key)]
    untouched = [key for key in sizes if key in given and given[key] == cells[key].default]
    if 2 * len(untouched) <= len(sizes):
        return []
    return [
        f"Warning: {', '.join(untouched[:4])} and the like are held as if measured, but they equal the book's "
        "defaults. To have them inferred, leave them out of the file, or give what you know with --set."
    ]


def _edition(kind: BookType, named: str | None, year: object, source: BookName | None) -> tuple[str | None, list[str]]:
    if not kind.editions:
        return None, []
    if year is None:
        if edition := named or (source and source.edition in kind.editions and source.edition):
            return edition, []
        example = BookName(kind, None, kind.editions[0])
        raise InputError(f"Give the year, as in --year 1965, or name the edition, as in {example}.")

    try:
        built = year_of(year)
    except Unfit as error:
        raise InputError(f"--year is {shown(year)}, which cannot be read{error.reason}.") from None
    in_force = edition_in(built)
    if named is not None:
        return named, [f"A bridge of {built} would be of {in_force}, but the name says {named}."] * (in_force != named)
    if in_force not in kind.editions:
        others = [other.code for other in book_types() if other.design == kind.design and in_force in other.editions]
        hint = f" Of its family, {in_force} has {', '.join(others)}." if others else ""
        raise InputError(
            f"A bridge of {built} is of {in_force}, and {kind.code} exists under {', '.join(kind.editions)}.{hint}"
        )
    notes = [f"A bridge of {built} is taken to be designed under {in_force}."]
    if built < dict(kind.first_years).get(in_force, built):
        notes.append(f"It is older than {in_force}, so it may have been built for lighter loads than these.")
    return in_force, notes


def _likely_count(kind: BookType, edition: str | None, source: Given, settings: Sequence[Entry]) -> int:
    """The keys depend on the count, so it is found from those that the usual book can read."""
    usual = document_of(BookName(kind, kind.usual_count, edition))
    entries = [*(_held(usual, source) if source.book else source).entries, *settings]
    given: Inputs = {}
    for key, value, place in (item for entry in entries for item in _by_item(usual, entry)):
        stem, _, number = key.rpartition("_")
        read_as = f"{stem}_1" if number.isdecimal() and stem in usual.inputs.keyed else key
        if read_as in book_of(usual).cells:
            given[key] = typed(usual, [Entry(read_as, value, place)])[read_as]
    count = scheme_of(usual.name).counts(book_of(usual).draft(given))[0]
    if count not in kind.counts:
        raise InputError(f"What was given calls for {kind.code}{count}, but {kind.code} takes {count_range(kind)}.")
    return count


def _by_item(doc: Document, entry: Entry) -> list[Entry]:
    """A list of any length, as an entry for each item."""
    key, value = plain(under_current_key(doc, entry).key).lower(), entry.value
    items = re.split("[,、]", plain(value).strip("[]")) if isinstance(value, str) else value
    if isinstance(doc.inputs.keyed.get(key), list) and isinstance(items, list | tuple):
        return [Entry(f"{key}_{number}", item, entry.place) for number, item in enumerate(items, start=1)]
    return [entry._replace(key=key)]


def _held(doc: Document, source: Given) -> Given:
    """What an earlier design inferred is open again, but for the extent. Nothing is filled in from defaults."""
    own = document_of(source.book) if source.book else doc
    if own.name != doc.name and is_handed_over(own, doc):
        found = suited(doc, source)
        return Given([e for e in found.entries if not e.key.endswith(INFERRED)], notes=found.notes[:-1])

    inputs = typed(own, source.entries)
    reopened = inferred_keys(inputs) - set(_assumed_extent(doc, source))
    held = {key: value for key, value in inputs.items() if key not in reopened and not key.endswith(INFERRED)}
    if own.name == doc.name:
        return Given(entries_of(held, "inputs"), notes=source.notes)
    code_values = {cell.key: cell.default for cell in own.inputs if cell.field.citation}
    changed = {key: value for key, value in held.items() if key not in code_values or value != code_values[key]}
    found = carried(changed, own, doc, f"Carried over from {own.name}", whole=False)
    return Given(found.entries, notes=[*source.notes, f"Carried over from {own.name}.", *found.notes])
