"""Every book's name, and of many books their inputs and their results at the defaults, as plain data."""

import json
from dataclasses import asdict

import xlgen
from xlgen.catalogue import parse_name


def record():
    kinds = xlgen.book_types()
    return {
        "names": {spelling: str(parse_name(spelling)) for kind in kinds for spelling in _spellings(kind)},
        "books": {name: described(name) for kind in kinds for name in _sample(kind)},
    }


def described(name):
    doc = parse_name(name).lay_out()
    values = doc.evaluate({}, "en")
    book = {
        "inputs": {cell.key: _input(cell) for cell in doc.inputs},
        "lists": {key: len(entry) for key, entry in doc.inputs.keyed.items() if isinstance(entry, list)},
        "results": {key: result.shaped(values) for key, result in doc.graph.results.items()},
    }
    return json.loads(json.dumps(book))


def _input(cell):
    domain = cell.field.domain
    return {
        "default": cell.default,
        "unit": cell.unit.symbol,
        "optional": cell.field.optional,
        "kind": type(domain).__name__,
        **asdict(domain),
    }


def _spellings(kind):
    """With the count left out too, and with the editions that are built as another."""
    editions = [*kind.editions, *dict(kind.other_editions)] if kind.editions else [""]
    return [f"{kind.code}{count}{edition}" for count in ("", *kind.counts) for edition in editions]


def _sample(kind):
    """Each edition at the usual count, and the smallest and largest counts under the first and the last edition."""
    editions = kind.editions or [""]
    usual = [(kind.usual_count or "", edition) for edition in editions]
    extremes = [(kind.counts[at], editions[end]) for at in (0, -1) for end in (0, -1)] if kind.counts else []
    return [f"{kind.code}{count}{edition}" for count, edition in dict.fromkeys(usual + extremes)]
