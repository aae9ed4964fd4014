"""A batch's result in a few lines. Only a bridge whose sections are given is ever counted as OK."""

from collections import Counter
from collections.abc import Iterator, Sequence

from xlgen.batch.bridge import Bridge
from xlgen.batch.run import Batch
from xlgen.batch.standing import Standing, last_rating, standing_of

_MOST_TYPES = 6


def batch_lines(found: Batch) -> Iterator[str]:
    rated = [bridge for bridge in found.bridges if bridge.rating]
    given, redesigned, defaults = ([b for b in rated if b.basis == own] for own in ("given", "redesigned", "defaults"))
    unrated = [bridge for bridge in found.bridges if not bridge.rating]
    counts = [_verdicts(given)] * bool(given)
    counts += [f"{len(redesigned):,} re-designed"] * bool(redesigned)
    counts += [f"{len(defaults):,} on defaults"] * bool(defaults)
    yield f"{found.ledger}: {', '.join([*counts, f'{len(unrated):,} not rated'])}"

    lines = []
    if found.written or found.resumed:
        lines.append(f"Books: {found.written:,} written, {found.resumed:,} already there")
    if given and (worst := given[0].rating):
        lines.append(
            f"Worst: {given[0].id}, {worst.max_ratio:.3f} ({worst.governing_check}), with {given[0].default_count} of "
            f"{given[0].input_count} inputs assumed"
        )
    lines += _on_redesigned(redesigned, found.editions) if redesigned else []
    if defaults:
        lines.append(
            f"On defaults: {_verdicts(defaults)}, with sections that are not the bridges' own. Give their main sizes, "
            "or have them inferred with --design."
        )
    if skewed := sum(bridge.ignores_skew for bridge in rated):
        lines.append(f"Skewed, but rated as square: {skewed:,}")
    if types := Counter(bridge.type for bridge in unrated if not bridge.error).most_common():
        shown = [*types[:_MOST_TYPES], ("others", sum(count for _, count in types[_MOST_TYPES:]))]
        listed = ", ".join(f"{name} {count:,}" for name, count in shown if count)
        lines.append(f"Not rated: {listed}. Each row's notes give the cause.")
    yield from (f"  {line}" for line in (*lines, *found.notes))


def _verdicts(bridges: Sequence[Bridge]) -> str:
    counts = Counter(bridge.rating.verdict for bridge in bridges if bridge.rating)
    return f"{counts['NG']:,} NG, {counts['OK']:,} OK"


def _on_redesigned(bridges: Sequence[Bridge], editions: Sequence[str]) -> Iterator[str]:
    if failing := sum(bridge.rating is not None and bridge.rating.verdict != "OK" for bridge in bridges):
        yield f"No section was found that passes its own edition: {failing:,}"
    if not editions:
        yield "A re-designed bridge passes its own edition by construction. Add --with H14 to rank them."
        return
    edition, counts = editions[-1], Counter(standing_of(bridge, editions) for bridge in bridges)
    parts = {
        Standing.SHORT: "have a main load factor under 1",
        Standing.ENOUGH: "have 1 or more",
        Standing.AS_DESIGNED: f"were designed to {edition} itself",
        Standing.NO_RESULT: "have no result",
    }
    shown = (f"{counts[own]:,} {words}" for own, words in parts.items() if counts[own] or own is Standing.SHORT)
    yield f"Estimates under {edition}: {', '.join(shown)}"
    if (least := last_rating(bridges[0], editions)) and least.main_load_factor is not None:
        yield f"Least: {bridges[0].id}, {least.main_load_factor:.3f} ({least.main_load_check})"
