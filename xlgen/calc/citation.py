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
class Citation:
    standing: Standing
    source: Words = ""
    """Where a secondary value was seen, or what a stand-in or an assumption rests on."""

    @property
    def tag(self) -> T:
        return TAGS[self.standing]

    @property
    def full(self) -> T:
        return self.tag + ": " + self.source if self.source else self.tag
