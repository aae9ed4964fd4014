"""Each bridge's rating, under its own edition and under others."""

from collections.abc import Sequence
from dataclasses import replace

from xlgen.batch.bridge import Bridge
from xlgen.batch.screening import Screen
from xlgen.calc.domains import FreeText
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.errors import InputError
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import typed
from xlgen.inputs.code_values import CodeValues
from xlgen.inputs.sources import code_entries
from xlgen.names import BookName
from xlgen.text import Lang


def rate(name: BookName, bridges: Sequence[Bridge], codes: Sequence[CodeValues], lang: Lang) -> None:
    doc, sound = document_of(name), [bridge for bridge in bridges if not bridge.error]
    own = {cell.key for cell in doc.inputs if not cell.field.citation and not isinstance(cell.field.domain, FreeText)}
    confirmed = typed(doc, code_entries(doc, codes))
    for bridge in sound:
        bridge.given |= confirmed
    for bridge, found in zip(sound, Screen(doc, lang).rate([b.given for b in sound], doc.inputs.defaults), strict=True):
        if isinstance(found, str):
            bridge.refuse(found)
        else:
            bridge.rating, bridge.input_count = found, len(own)
            bridge.default_count = len(own) - len(own.intersection(bridge.given))


def rate_under(
    edition: str, name: BookName, bridges: Sequence[Bridge], codes: Sequence[CodeValues], lang: Lang
) -> list[str]:
    """Carries each bridge over as `compare` does. Returns what holds for them all."""
    source, sound = document_of(name), [bridge for bridge in bridges if not bridge.error]
    try:
        target = document_of(parse_name(f"{replace(name, edition=None)}{edition}"))
    except InputError as error:
        for bridge in sound:
            bridge.under[edition] = str(error)
        return []
    usual, fresh = carried(source.inputs.defaults, source, target, edition), target.inputs.defaults
    confirmed, changes = typed(target, code_entries(target, codes)), []
    for bridge in sound:
        own = carried(bridge.given, source, target, edition, whole=False)
        # An input that cannot be carried takes the new book's default, not the old one's.
        lost = {key: fresh[key] for key in bridge.given if key in fresh}
        changes.append(lost | typed(target, own.entries) | confirmed)
        bridge.notes = " ".join(filter(None, [bridge.notes, *own.notes]))
    base = fresh | typed(target, usual.entries)
    for bridge, found in zip(sound, Screen(target, lang).rate(changes, base), strict=True):
        bridge.under[edition] = found
    return [f"{name} under {edition}: {note}" for note in usual.notes]
