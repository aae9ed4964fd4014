"""The book and the edition under which a row's bridge is re-designed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from xlgen.batch.bridge import NotRated
from xlgen.batch.columns import inputs_of
from xlgen.batch.published.bridge_types import BridgeType, Serving
from xlgen.batch.published.facts import Facts
from xlgen.batch.published.glossary import glossary, input_for
from xlgen.batch.published.spans import spans_of
from xlgen.calc.domains import InputValue
from xlgen.calc.inputs import Input, InputSheet
from xlgen.catalogue import book_types
from xlgen.design.editions import edition_in
from xlgen.design.limits import limits_of
from xlgen.inputs.cleaning import Unfit, cleaned
from xlgen.names import BookName
from xlgen.text import T

_BY_CODE = T("適用示方書（{}年）から {} で設計した。", "Its applied code, of {}, is taken as {}.")
_BY_YEAR = T("架設 {} 年から {} で設計した。", "Built in {}, so designed under {}.")
_NO_YEAR = T(
    "架設年が不明なので、当てはまる最も古い {} で設計した。",
    "Its year is unknown, so it is designed under {}, the oldest that fits.",
)
_BY_CLASS = T("ただし荷重 {} に合わせて {} とした。", "Its class, {}, is of an earlier code, so {} is used instead.")
_TOO_OLD = T(
    "注意: この形式の最初の示方書 {} より古い。実際の設計荷重はもっと小さいかもしれない。",
    "Warning: it is older than {}, this type's first edition, so it may have been built for lighter loads.",
)
_TOO_NEW = T("これより新しい示方書には対応していない。", "No later edition is covered.")


@dataclass(frozen=True)
class Choice:
    serving: Serving
    edition: str
    count: int | None
    """None leaves it to the design."""
    name: BookName
    """At the usual count, if it is not yet known."""
    inputs: InputSheet
    limits: Mapping[str, tuple[float, float]]
    notes: list[T]

    @property
    def has_spans(self) -> bool:
        """A substructure has none, and its inputs may be called as a bridge's facts are."""
        return input_for("span") in self.limits


def choose(bridge_type: BridgeType, facts: Facts, count: int | None = None, edition: str | None = None) -> Choice:
    """`count` and `edition` are those that the row's book names."""
    if not bridge_type.books:
        spelling = f" ({' '.join(facts.type)})" if facts.type else ""
        raise NotRated(bridge_type.title + spelling + ": " + bridge_type.cause)
    notes = [bridge_type.assumed] if bridge_type.assumed else []
    if edition is None:
        edition, on_edition = _edition(bridge_type, facts)
        notes += on_edition
    *bounded, last = _serving(bridge_type, edition)
    fitting = (own for own in bounded if _spans_fit(own, edition, facts))
    serving = next(fitting, last)
    name = BookName(serving.kind, count or serving.kind.usual_count, edition)
    return Choice(serving, edition, count, name, inputs_of(name), limits_of(serving.kind, edition), notes)


def cell_for(fact: str, inputs: InputSheet) -> Input | None:
    cell = inputs.keyed.get(input_for(fact))
    return cell if isinstance(cell, Input) else None


def class_in(inputs: InputSheet, written: object) -> InputValue:
    """None if the book has no such class."""
    cell = cell_for("class", inputs)
    try:
        return None if cell is None else cleaned(cell, written)
    except Unfit:
        return None


def _spans_fit(serving: Serving, edition: str, facts: Facts) -> bool:
    return serving.spans_up_to is None or spans_of(serving, edition, facts).span <= serving.spans_up_to


def _serving(bridge_type: BridgeType, edition: str) -> list[Serving]:
    return [own for own in bridge_type.books if edition in own.kind.editions and edition in (own.editions or [edition])]


def _edition(bridge_type: BridgeType, facts: Facts) -> tuple[str, list[T]]:
    since = first_years()
    editions = [edition for edition in since if _serving(bridge_type, edition)]
    year = facts.code or facts.year
    if year is None:
        edition = next(_knowing_class(bridge_type, editions, facts), editions[0])
        return edition, [_NO_YEAR.format(edition)]

    so_far = [edition for edition in editions if since[edition] <= since[edition_in(year)]]
    edition = so_far[-1] if so_far else editions[0]
    notes = [(_BY_CODE if facts.code else _BY_YEAR).format(str(year), edition)]
    notes += [_TOO_OLD.format(edition)] * (year < since[edition])
    notes += [_TOO_NEW] * (year > glossary()["rules"]["last_year"])
    # A bridge that was finished just after a change of code was designed to the one before.
    by_class = edition if facts.code else next(_knowing_class(bridge_type, so_far[::-1], facts), edition)
    return by_class, notes + [_BY_CLASS.format(str(facts.bridge_class), by_class)] * (by_class != edition)


def _knowing_class(bridge_type: BridgeType, editions: Sequence[str], facts: Facts) -> Iterator[str]:
    for edition in editions if facts.bridge_class is not None else ():
        kind = _serving(bridge_type, edition)[0].kind
        if class_in(inputs_of(BookName(kind, kind.usual_count, edition)), facts.bridge_class):
            yield edition


@cache
def first_years() -> dict[str, int]:
    """The oldest edition first."""
    years = {edition: year for kind in book_types() for edition, year in kind.first_years}
    return dict(sorted(years.items(), key=lambda item: item[1]))
