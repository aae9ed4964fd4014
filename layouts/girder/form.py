"""What a girder book's name says about the bridge."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import T
from xlgen.names import BookName

Girder = Literal["edge", "inner"]
Zone = Literal["girder", "end", "support"]
GIRDERS: dict[Girder, T] = {
    "edge": T("外桁", "Edge girder", id="edge_girder"),
    "inner": T("内桁", "Inner girder", id="inner_girder"),
}
_ZONES: dict[Zone, T] = {
    "girder": T("支間部", "span", id="span"),
    "end": T("端部", "end", id="end"),
    "support": T("支点部", "support", id="support"),
}
SUPPORT_TENTHS = 2
"""How far a continuous girder's support section reaches into each span."""


@dataclass(frozen=True)
class Part:
    """A length of a girder with one section."""

    girder: Girder
    zone: Zone

    @property
    def key(self) -> str:
        return f"{self.girder}_{self.zone}"

    @property
    def name(self) -> T:
        return (
            T("外桁 {}", "Edge, {}", id="edge {}").format(_ZONES[self.zone])
            if self.girder == "edge"
            else T("内桁 {}", "Inner, {}", id="inner {}").format(_ZONES[self.zone])
        )


@dataclass(frozen=True)
class Form:
    count: int
    """Of the girders."""
    spans: int
    riveted: bool
    composite: bool

    @classmethod
    def of(cls, name: BookName) -> "Form":
        kind = name.type.code
        return cls(
            name.counts["girders"], name.counts.get("spans", 1), riveted=kind == "SGNR", composite=kind == "SGCP"
        )

    @property
    def has_grid(self) -> bool:
        return self.count > 2

    @property
    def girders(self) -> list[Girder]:
        return ["edge", "inner"] if self.has_grid else ["edge"]

    @property
    def second_zone(self) -> Zone:
        return "support" if self.spans > 1 else "end"

    @property
    def parts(self) -> list[Part]:
        return [Part(girder, zone) for girder in self.girders for zone in ("girder", self.second_zone)]
