"""Editions of the code that another package adds to the installed book types."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points

from xlgen.errors import LayoutError

ENTRY_POINT_GROUP = "xlgen.editions"
EDITION_PATTERN = r"[A-Z]\d{1,2}"


@dataclass(frozen=True)
class AddedEdition:
    """Its rules are named by import path, so that listing the catalogue stays quick."""

    name: str
    """A capital letter and one or two digits, as in H24."""
    rules: str
    """`module:name` of the edition as the layouts read it."""
    reference: str
    """`module:name` of the edition as the solvers read it."""
    built_like: str
    """The edition whose default bridges, and whose practice of design, it takes."""
    types: tuple[str, ...] = ()
    """The codes of the types that it serves. Empty for all that have the edition `built_like`."""

    def __post_init__(self) -> None:
        if not re.fullmatch(EDITION_PATTERN, self.name):
            raise LayoutError(f"the edition {self.name} cannot stand in a book's name: use a letter and digits, as H24")

    def serves(self, type_code: str, editions: tuple[str, ...]) -> bool:
        return self.built_like in editions and (not self.types or type_code in self.types)


@cache
def added_editions() -> Mapping[str, AddedEdition]:
    """By name, every edition that an installed package offers through the entry point."""
    editions: dict[str, AddedEdition] = {}
    for point in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda point: point.name):
        for edition in point.load():
            if editions.setdefault(edition.name, edition) is not edition:
                raise LayoutError(f"two packages add the edition {edition.name}: rename or remove one")
    return editions
