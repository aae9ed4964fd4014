"""The kinds of concrete bridge, and what sets them apart."""

from enum import Enum, auto


class Kind(Enum):
    PCPOST = auto()
    JISZ = auto()
    JISBX = auto()
    JISTX = auto()
    RCTGD = auto()
    RCBAN = auto()

    @property
    def is_pretensioned(self) -> bool:
        return self in (Kind.JISZ, Kind.JISBX, Kind.JISTX)

    @property
    def is_prestressed(self) -> bool:
        return self.is_pretensioned or self is Kind.PCPOST

    @property
    def has_deck_slab(self) -> bool:
        """T girders, with a slab that spans between their webs."""
        return self in (Kind.PCPOST, Kind.RCTGD)

    @property
    def is_ribbed(self) -> bool:
        """Cross beams, not solid concrete, join the girders."""
        return self.has_deck_slab or self is Kind.JISTX


_LEAST_COUNTS = {Kind.PCPOST: 3, Kind.RCTGD: 2}
_LEAST_PRETENSIONED = 5


def read_kind(name: str, count: int | None) -> Kind:
    if name not in Kind.__members__:
        raise ValueError(f"no reference for concrete bridge {name}; there is one for {', '.join(Kind.__members__)}")
    kind = Kind[name]
    least = _LEAST_COUNTS.get(kind, _LEAST_PRETENSIONED)
    if kind is not Kind.RCBAN and (count is None or count < least):
        raise ValueError(f"{name} needs a count of at least {least} girders, not {count}")
    return kind
