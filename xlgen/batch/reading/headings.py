"""The heading of one column, and the unit in it."""

import re
from dataclasses import dataclass

from xlgen.inputs.cleaning import plain
from xlgen.inputs.typed_units import COUNTERS, unit_named

_BRACKETED = re.compile(r"(.*?) ?[(\[【〔<](?:単位[: ]*)?([^()\[\]]*)[)\]】〕>]")
_UNIT_ALONE = re.compile(r"(?:単位[: ]*)?(.+)")
_BEFORE_A_UNIT = re.compile(r"[ _/:]+|(?<=[^\x00-\x7f])(?=[A-Za-z%])")


@dataclass(frozen=True)
class Heading:
    title: str
    """What the ledger and the messages call the column."""
    label: str = ""
    """With its unit. It is empty if the column has no heading."""
    group: str = ""
    """The title that stands over it."""

    @property
    def readings(self) -> list[str]:
        """With its group first, since 床版 over 厚さ is 床版厚さ."""
        return [f"{self.group} {self.label}", self.label] if self.group else [self.label]


def name_and_unit(label: str) -> tuple[str, str]:
    """Whatever is in brackets at its end counts as a unit. With no brackets, only a known unit does."""
    text = plain(label)
    if match := _BRACKETED.fullmatch(text):
        return match[1], match[2].strip()
    for gap in _BEFORE_A_UNIT.finditer(text):
        if gap.start() and unit_named(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""


def unit_alone(text: str) -> str | None:
    """If the text is nothing but a unit, or a remark in brackets."""
    if (match := _BRACKETED.fullmatch(plain(text))) and not match[1]:
        return match[2].strip()
    if (match := _UNIT_ALONE.fullmatch(plain(text))) and (unit_named(match[1]) or match[1] in {*COUNTERS, "年", "度"}):
        return match[1]
    return None
