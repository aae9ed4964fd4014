"""Each bridge's rating, under its own edition and under others."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from xlgen.batch.bridge import Basis, Bridge, Rating
from xlgen.batch.published.glossary import input_for, is_span
from xlgen.batch.screening import Screen
from xlgen.calc.domains import FreeText
from xlgen.catalogue import parse_name
from xlgen.design.adapting import adapted_many
from xlgen.design.many import main_keys
from xlgen.documents import document_of
from xlgen.errors import InputError
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import Inputs, typed
from xlgen.inputs.code_values import CodeValues
from xlgen.inputs.origins import inferred_keys
from xlgen.inputs.sources import code_entries
from xlgen.names import BookName
from xlgen.text import Lang


class Carried(NamedTuple):
    """Bridges of one book, under another edition."""

    ratings: list[Rating | str]
    own_notes: list[list[str]]
    notes: list[str]
    """What holds for them all."""


@dataclass(frozen=True)
class Rater:
    editions: Sequence[str]
    """Those of --with."""
    codes: Sequence[CodeValues]
    lang: Lang

    def rate(self, name: BookName, bridges: Sequence[Bridge], is_filled_in: bool) -> list[str]:
        """Bridges whose book is named. Returns what holds for them all."""
        sound, confirmed = [bridge for bridge in bridges if not bridge.error], self.confirmed(name)
        for bridge in sound:
            bridge.given |= confirmed
        keys = Keys.of(name)
        for bridge, found in zip(sound, self._with_defaults_adapted(name, sound), strict=True):
            if isinstance(found, str):
                bridge.refuse(found)
            else:
                keys.record(bridge, found, bridge.inputs, _basis(bridge, keys, is_filled_in))
        rated, notes = [bridge for bridge in sound if not bridge.error], []
        for edition in self.editions:
            under = self.under(edition, name, [bridge.inputs for bridge in rated])
            for bridge, rating, own in zip(rated, under.ratings, under.own_notes, strict=True):
                bridge.under[edition] = rating
                bridge.note(self.lang, *own)
            notes += [f"{name} under {edition}: {note}" for note in under.notes]
        return notes

    def confirmed(self, name: BookName) -> Inputs:
        doc = document_of(name)
        return typed(doc, code_entries(doc, self.codes))

    def screened(self, name: BookName, bridges: Sequence[Inputs]) -> list[Rating | str]:
        doc = document_of(name)
        return list(Screen(doc, self.lang).rate(bridges, doc.inputs.defaults))

    def under(self, edition: str, name: BookName, bridges: Sequence[Inputs]) -> Carried:
        """Carries each bridge over as `compare` does."""
        source = document_of(name)
        try:
            target = document_of(parse_name(f"{replace(name, edition=None)}{edition}"))
        except InputError as error:
            return Carried([str(error)] * len(bridges), [[]] * len(bridges), [])
        usual, fresh = carried(source.inputs.defaults, source, target, edition), target.inputs.defaults
        confirmed, changes, own_notes = self.confirmed(target.name), [], []
        for inputs in bridges:
            own = carried(inputs, source, target, edition, whole=False)
            # An input that cannot be carried takes the new book's default, not the old one's.
            lost = {key: fresh[key] for key in inputs if key in fresh}
            changes.append(lost | typed(target, own.entries) | confirmed)
            own_notes.append(own.notes)
        base = fresh | typed(target, usual.entries)
        return Carried(list(Screen(target, self.lang).rate(changes, base)), own_notes, usual.notes)

    def _with_defaults_adapted(self, name: BookName, bridges: Sequence[Bridge]) -> list[Rating | str]:
        found = self.screened(name, [bridge.inputs for bridge in bridges])
        refused = [at for at, rating in enumerate(found) if isinstance(rating, str)]
        if not refused:
            return found
        adaptations = adapted_many(document_of(name), [bridges[at].inputs for at in refused])
        for at, (changes, notes) in zip(refused, adaptations, strict=True):
            bridges[at].assumed |= changes
            bridges[at].note(self.lang, *notes)
        for at, rating in zip(refused, self.screened(name, [bridges[at].inputs for at in refused]), strict=True):
            found[at] = rating
        return found


@dataclass(frozen=True)
class Keys:
    """What the ledger needs to know of a book's inputs. It can go between processes, as a layout cannot."""

    name: BookName
    own: frozenset[str]
    """All but the texts and the code values."""
    main: frozenset[str]
    dimensions: Inputs
    """The defaults of its spans and its width."""

    @staticmethod
    def of(name: BookName) -> "Keys":
        cells = list(document_of(name).inputs)
        own = (c.key for c in cells if not c.field.citation and not isinstance(c.field.domain, FreeText))
        dimensions = {c.key: c.default for c in cells if is_span(c.key) or c.key == input_for("roadway")}
        return Keys(name, frozenset(own), main_keys(name), dimensions)

    def record(self, bridge: Bridge, rating: Rating, inputs: Inputs, basis: Basis) -> None:
        bridge.book, bridge.edition = str(self.name), self.name.edition
        bridge.type = bridge.type or self.name.type.code
        bridge.rating, bridge.basis = rating, basis
        typed_in = (key for key, value in bridge.given.items() if value is not None)
        known = self.own.intersection(typed_in) - inferred_keys(bridge.given)
        bridge.input_count, bridge.default_count = len(self.own), len(self.own) - len(known)
        used = {key: inputs.get(key, default) for key, default in self.dimensions.items()}
        lengths = {key: value for key, value in used.items() if isinstance(value, int | float)}
        bridge.span = max((value for key, value in lengths.items() if is_span(key)), default=None)
        bridge.width = lengths.get(input_for("roadway"))


def _basis(bridge: Bridge, keys: Keys, is_filled_in: bool) -> Basis:
    if not is_filled_in:
        return "given" if keys.main <= bridge.given.keys() else "defaults"
    if inferred := inferred_keys(bridge.given):
        return "given" if inferred.isdisjoint(keys.main) else "redesigned"
    return "given" if any(key in bridge.given and not is_span(key) for key in keys.main) else "defaults"
