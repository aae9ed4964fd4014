"""The ids of a register's bridges. Those that differ only in case or width would share a file on Windows."""

from collections import defaultdict
from collections.abc import Sequence

from xlgen.batch.bridge import Bridge
from xlgen.batch.reading.body import listed
from xlgen.calc.domains import MAX_TEXT_LENGTH
from xlgen.inputs.cleaning import plain
from xlgen.text import Lang, T

_BY_ROW = T(
    "管理番号がないか重複する橋には、行番号から id をつけた: {}。",
    "Bridges whose id is missing or repeated are named by their rows: {}.",
)
_REPEATED = T("管理番号 {} はほかの行にもある。", "The id {} is in another row too.")


def refuse_unfit_ids(bridges: Sequence[Bridge]) -> None:
    for bridge in bridges:
        if not bridge.id or len(bridge.id) > MAX_TEXT_LENGTH:
            bridge.refuse(f"an id is needed, of up to {MAX_TEXT_LENGTH} characters.", "id")
    for sharing in _duplicates(bridges):
        for bridge in sharing:
            other = sharing[1] if bridge is sharing[0] else sharing[0]
            bridge.refuse(f"{bridge.id} is a duplicate: it is also the id of {other.place}.", "id")


def mend_ids(bridges: Sequence[Bridge], lang: Lang) -> list[T]:
    """A publisher's ids are not the user's to mend, so the row's number tells them apart."""
    repeated = [bridge for sharing in _duplicates(bridges) for bridge in sharing]
    for bridge in repeated:
        bridge.note(lang, _REPEATED.format(bridge.id))
    mended = repeated + [bridge for bridge in bridges if not bridge.id]
    for bridge in mended:
        bridge.id = "-".join([*filter(None, [bridge.id]), *bridge.place.split()])
    return [_BY_ROW.format(listed(bridge.id for bridge in mended))] * bool(mended)


def _duplicates(bridges: Sequence[Bridge]) -> list[list[Bridge]]:
    by_id: dict[str, list[Bridge]] = defaultdict(list)
    for bridge in bridges:
        by_id[plain(bridge.id).casefold()].append(bridge)
    return [sharing for id, sharing in by_id.items() if id and len(sharing) > 1]
