"""Re-designing a register's bridges and rating them, on every core."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import as_completed
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.batch.bridge import Basis, Bridge, Rating
from xlgen.batch.contents import Order
from xlgen.batch.executors import executor_for, result_of
from xlgen.batch.published.glossary import input_for
from xlgen.batch.rating import Keys, Rater
from xlgen.design.many import Design, design_many
from xlgen.documents import document_of
from xlgen.inputs.checking import Inputs
from xlgen.inputs.origins import marked
from xlgen.text import T, Words

_FEW = 40
"""So many different bridges are designed sooner than other processes could start and lay out their books."""
_MOST_AT_ONCE = 2_000
_FAILS = T(
    "注意: 当時の示方書を満たす断面が見つからなかったので、最も近い断面で評価した。",
    "Warning: no section was found that passes its own edition, so the nearest is rated.",
)


class _Job(NamedTuple):
    order: Order
    bridges: list[Inputs]
    rater: Rater
    keeps_inputs: bool


@dataclass(frozen=True)
class _Rated:
    keys: Keys
    rating: Rating
    under: dict[str, Rating | str]
    inputs: Inputs
    """Only its dimensions, unless its book is to be written."""
    notes: list[Words]


class _Done(NamedTuple):
    found: dict[int, _Rated | str]
    carrying: set[str]
    """What holds for all the bridges of a book, under another edition."""


def design_and_rate(
    orders: Mapping[Order, Sequence[Bridge]],
    rater: Rater,
    keeps_inputs: bool,
    workers: int | None,
    progress: Callable[[int, int], None],
) -> list[str]:
    """Returns the notes on carrying the books over."""
    batches = list(_batches(orders))
    if not batches:
        return []
    total, done, carrying = sum(len(alike) for _, batch in batches for alike in batch), 0, set[str]()
    is_small = sum(len(batch) for _, batch in batches) <= _FEW and workers is None
    progress(done, total)
    with executor_for(len(batches), 1 if is_small else workers, None) as (executor, _):
        running = {
            executor.submit(_run, _Job(order, [_structure(alike[0]) for alike in batch], rater, keeps_inputs)): batch
            for order, batch in batches
        }
        for future in as_completed(running):
            batch, result = running.pop(future), result_of(future)
            for index, alike in enumerate(batch):
                for bridge in alike:
                    _record(bridge, result.found[index], rater, keeps_inputs)
            carrying |= result.carrying
            progress(done := done + sum(map(len, batch)), total)
    return sorted(carrying)


def _structure(bridge: Bridge) -> Inputs:
    return {key: value for key, value in bridge.inputs.items() if key != input_for("name")}


def _batches(orders: Mapping[Order, Sequence[Bridge]]) -> Iterator[tuple[Order, list[list[Bridge]]]]:
    """Bridges that differ only in name are designed once.

    A type's editions follow one another, so that a worker still has the books that they are carried over to. Within
    an order the width comes first, since it settles the count, and so the book.
    """
    for order in sorted(orders, key=lambda order: (order.kind.code, order.edition, order.count or 0)):
        alike: dict[object, list[Bridge]] = defaultdict(list)
        for bridge in (bridge for bridge in orders[order] if not bridge.error):
            alike[frozenset(_structure(bridge).items())].append(bridge)
        by_width = sorted(alike.values(), key=lambda own: float(own[0].inputs.get(input_for("roadway")) or 0))
        for start in range(0, len(by_width), _MOST_AT_ONCE):
            yield order, by_width[start : start + _MOST_AT_ONCE]


def _record(bridge: Bridge, found: _Rated | str, rater: Rater, keeps_inputs: bool) -> None:
    if isinstance(found, str):
        bridge.leave_unrated(T("ブックの範囲外である。", "it is outside its book, since ") + found, rater.lang)
        return
    basis: Basis = "given" if found.keys.main <= bridge.given.keys() else "redesigned"
    found.keys.record(bridge, found.rating, found.inputs, basis)
    bridge.under = dict(found.under)
    bridge.note(rater.lang, *found.notes)
    if keeps_inputs:  # what was assumed of its outline is marked as inferred too
        bridge.assumed = marked(found.inputs, bridge.assumed)


def _run(job: _Job) -> _Done:
    order, confirmed = job.order, job.rater.confirmed(job.order.usual_name)
    bridges = [bridge | confirmed for bridge in job.bridges]
    done = _Done({}, set())
    waiting: dict[int, Design] = {}
    for index, design in design_many(order.kind, order.edition, order.count, bridges):
        if isinstance(design, str):
            done.found[index] = design
            continue
        if waiting and design.name != next(iter(waiting.values())).name:
            _rate(job, waiting, done)
            waiting = {}
        waiting[index] = design
    if waiting:
        _rate(job, waiting, done)
    return done


def _rate(job: _Job, designs: Mapping[int, Design], done: _Done) -> None:
    """Designs of one book."""
    name, rater = next(iter(designs.values())).name, job.rater
    keys, confirmed, defaults = Keys.of(name), rater.confirmed(name), document_of(name).inputs.defaults
    # Carrying is slow in the number of inputs, and those at their defaults are carried once for all.
    changes = [
        {key: design.inputs[key] for key, default in defaults.items() if design.inputs[key] != default} | confirmed
        for design in designs.values()
    ]
    own = rater.screened(name, changes)
    carried = {edition: rater.under(edition, name, changes) for edition in rater.editions}
    code = name.type.code
    for edition, under in carried.items():  # told once for all the counts of a type
        done.carrying.update(
            f"{code}{name.edition} under {edition}: {note.replace(f'{code}{name.count}', code)}" for note in under.notes
        )
    for at, (index, design) in enumerate(designs.items()):
        if isinstance(rating := own[at], str):
            done.found[index] = rating
            continue
        notes: list[Words] = [*design.notes, *[_FAILS] * (rating.verdict != "OK")]
        for under in carried.values():  # what no bridge of the book carries is told once, in the ledger's notes
            notes += [note for note in under.own_notes[at] if not note.startswith("Not carried, since")]
        inputs = design.inputs | confirmed if job.keeps_inputs else {key: design.inputs[key] for key in keys.dimensions}
        ratings = {edition: under.ratings[at] for edition, under in carried.items()}
        done.found[index] = _Rated(keys, rating, ratings, inputs, notes)
