"""How well a code value is known. The tag travels with the value into the book."""

from dataclasses import dataclass
from typing import Literal

from xlgen.text import T, Words

Standing = Literal["secondary", "sure", "unsure", "stand-in", "assumption"]

TAGS: dict[Standing, T] = {
    "secondary": T("二次資料", "secondary"),
    "sure": T("未照合(確度高)", "unchecked (sure)"),
    "unsure": T("未照合(確度低)", "unchecked (unsure)"),
    "stand-in": T("代用(未照合)", "stand-in (unchecked)"),
    "assumption": T("仮定", "assumption"),
}


@dataclass(frozen=True)
class Publication:
    """An entry of a book's references."""

    short: Words
    """As it is cited beside a rule, in a few characters."""
    full: Words

    def at(self, place: Words = "") -> "Passage":
        return Passage(self, place)


@dataclass(frozen=True)
class Passage:
    publication: Publication
    place: Words = ""
    """A section, a clause or an equation."""

    @property
    def short(self) -> Words:
        return self.publication.short + " " + self.place if self.place else self.publication.short


@dataclass(frozen=True)
class Citation:
    standing: Standing
    source: Words = ""
    """Where a secondary value was seen, or what a stand-in or an assumption rests on."""
    clause: Words = ""
    """The clause, table or equation that the source gives, with its edition, as in "H29 Ⅰ 表-8.3.2"."""
    formerly: tuple[float, ...] = ()
    """What earlier releases gave for this value before it was corrected. Files that hold one still open."""
    seen_in: Passage | None = None
    """What the page cites beside a rule that uses the value. The clause follows it."""

    @property
    def tag(self) -> T:
        return TAGS[self.standing]

    @property
    def reference(self) -> Words:
        """The source, then the clause. It is empty if there is neither."""
        if self.source and self.clause:
            return T("{}（{}）", "{} ({})").format(self.source, self.clause)
        return self.source or self.clause

    @property
    def full(self) -> T:
        return self.tag + ": " + self.reference if self.reference else self.tag
