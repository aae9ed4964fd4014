"""What the chapters of a prestressed book know of the girder and its tendons."""

from dataclasses import dataclass

from xlgen.calc import Cell, T
from xlgen.calc.units import Unit
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.forces import Force, Forces
from xlgen_layouts.concrete.form import PLACES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.sections import Section, Sections
from xlgen_layouts.concrete.units import concrete_stress

TENDONS = T("PC鋼材", "Tendons")


@dataclass(frozen=True)
class Girder:
    code: Code
    bridge: Bridge
    steel: Prestress
    given: Conditions
    sections: Sections
    forces: Forces

    @property
    def alone(self) -> Section:
        assert self.sections.alone is not None
        return self.sections.alone

    @property
    def stress(self) -> Unit:
        return concrete_stress(self.code)


@dataclass(frozen=True)
class Station:
    """A section, with its tendons just after transfer."""

    key: str
    place: str
    """Whose forces it has. Two stations share the point where strands become bonded."""
    area: Cell
    depth: Cell
    """Of the tendons, below the top."""
    eccentricity: Cell
    slope: Cell | None
    own_moment: Cell
    self_stress: Cell
    """The concrete's stress at the tendons, over theirs."""

    @property
    def name(self) -> T:
        return PLACES[self.key]

    def moment(self, girder: Girder, owner: str) -> Force:
        return girder.forces.moments[owner][self.place]


@dataclass(frozen=True)
class State:
    stress: Cell
    force: Cell


@dataclass(frozen=True)
class Tendons:
    stations: list[Station]
    transfer: dict[str, State]
    effective: dict[str, dict[str, State]]
    """By class, then by station."""
