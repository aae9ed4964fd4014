"""What a book's name says about its truss."""

from dataclasses import dataclass
from typing import NamedTuple, Self

from xlgen.errors import LayoutError
from xlgen.names import BookName
from xlgen_layouts.truss.frame import Member
from xlgen_layouts.truss.frames.pattern import Pattern
from xlgen_layouts.truss.frames.verticals import Howe, Pratt, WarrenWithVerticals
from xlgen_layouts.truss.frames.warren import Warren


class TrussType(NamedTuple):
    pattern: type[Pattern]
    is_riveted: bool = False
    has_rise: bool = True
    """The type takes a rise as an input, which may be 0."""
    is_usually_curved: bool = False


_TYPES = {
    "TRWA": TrussType(Warren, is_usually_curved=True),
    "TRWS": TrussType(Warren, has_rise=False),
    "TRWV": TrussType(WarrenWithVerticals, is_riveted=True, is_usually_curved=True),
    "TRHS": TrussType(Howe),
    "TRPS": TrussType(Pratt),
}


@dataclass(frozen=True)
class TrussForm:
    type: TrussType
    count: int
    edition: str

    @classmethod
    def of(cls, name: BookName) -> Self:
        if name.count is None or name.edition is None:
            raise LayoutError(f"a truss needs a count and an edition in its name, as in {name.type.code}4H14")
        return cls(_TYPES[name.type.code], name.count, name.edition)

    @property
    def panels(self) -> int:
        return self.count * self.type.pattern.panels_per_count

    @property
    def members(self) -> list[Member]:
        """The members of the left half."""
        return self.type.pattern.members(self.count)
