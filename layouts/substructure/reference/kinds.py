"""The kinds of abutment and pier."""

from enum import Enum


class Kind(Enum):
    GRAVITY = "SUBSTAG"
    COUNTERFORT = "SUBSTAC"
    INVERTED_T = "SUBSTAT"
    RECTANGULAR = "SUBSTPR"
    CIRCULAR = "SUBSTPC"
    OVAL = "SUBSTPO"

    @property
    def is_pier(self) -> bool:
        return self in (Kind.RECTANGULAR, Kind.CIRCULAR, Kind.OVAL)


def read_kind(name: str) -> Kind:
    names = [kind.value for kind in Kind]
    if name not in names:
        raise ValueError(f"no reference for substructure {name}; there is one for {', '.join(names)}")
    return Kind(name)
