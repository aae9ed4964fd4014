"""The two kinds of reason for which a weakened or burdened bridge may keep, or gain, its OK.

`inputs`, `checks` and `books` are patterns, which white space separates. Each pattern of `inputs` must be needed by
some book of the family, or else it is stale.
"""

from collections import Counter
from dataclasses import dataclass

from weakening.roles import matches


@dataclass(frozen=True, kw_only=True)
class Excuse:
    inputs: str
    why: str
    checks: str | None = None
    """For a weakening, one of these checks must have got worse. For a burden, these may get better."""
    books: str = ".*"

    def covers(self, book, name, checks):
        if not (matches(self.books, book) and matches(self.inputs, name)):
            return False
        return self.checks is None or any(matches(self.checks, key) for key in checks)


@dataclass(frozen=True, kw_only=True)
class Harmless(Excuse):
    """The bridge really stands, or is really helped."""


@dataclass(frozen=True, kw_only=True)
class Gap(Excuse):
    """The book misses something, and says so."""

    listed: str
    """The item of the book's list of what it does not check, in English."""


@dataclass(frozen=True, kw_only=True)
class Quirk(Excuse):
    """A check gets better through the form of its formula, though the bridge does not. It is a fault to mend."""


class Ledger:
    """Sets a family's findings against its excuses."""

    def __init__(self, excuses):
        self._excuses = excuses
        self._used = set()
        self.counts = Counter()
        self.faults = []
        """What has no excuse, and the gaps that a book does not list."""

    def enter(self, doc, name, checks, description):
        """Returns the first excuse that covers the finding, or None."""
        excuse = next((excuse for excuse in self._excuses if excuse.covers(str(doc.name), name, checks)), None)
        if excuse is None:
            self.faults.append(f"{doc.name} {description}")
            return None
        self._used.add((excuse, name))
        if isinstance(excuse, Gap) and excuse.listed not in doc.about.unchecked_line.en:
            self.faults.append(f"{doc.name} does not list '{excuse.listed}' as not checked: {description}")
        return excuse

    @property
    def stale(self):
        return [
            f"{pattern}: {excuse.why}"
            for excuse in self._excuses
            for pattern in excuse.inputs.split()
            if not any(used is excuse and matches(pattern, name) for used, name in self._used)
        ]
