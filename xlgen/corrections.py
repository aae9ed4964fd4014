"""The record of a change that moved results. The records themselves belong to the layouts."""

import re
from dataclasses import dataclass
from fnmatch import fnmatchcase


@dataclass(frozen=True)
class Correction:
    release: str
    """The first release that has it."""
    types: tuple[str, ...]
    keys: tuple[str, ...]
    """The results that it moves first, with * for any text. What is calculated from them need not be named."""
    fault: str
    """A sentence on what was wrong."""
    effect: str
    """A sentence on what moves, and in which direction."""
    editions: tuple[str, ...] = ()
    """Empty for all of them."""
    defaults: tuple[str, ...] = ()
    """The keys of the inputs and code values whose defaults it changes."""

    def concerns(self, type_code: str, edition: str | None) -> bool:
        return type_code in self.types and (not self.editions or edition in self.editions)

    def names(self, key: str) -> bool:
        return any(fnmatchcase(key, pattern) for pattern in self.keys)


def release_order(release: str) -> tuple[int, ...]:
    """For comparing releases: 0.10.0 follows 0.9.0."""
    return tuple(map(int, re.findall(r"\d{1,9}", release)))
