"""The places at which a girder is checked, with their forces as magnitudes."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, T
from xlgen_layouts.chapters.rating import Action
from xlgen_layouts.girder.form import Part


@dataclass(frozen=True)
class Staged(Action):
    """With each load's effect before its factor, since a composite section resists each with other properties."""

    first: Cell
    """What the steel carries alone."""
    superimposed: Cell
    """The dead load that comes after the slab has hardened."""
    traffic: Cell


@dataclass(frozen=True)
class Station:
    key: str
    name: T
    part: Part
    moment: Action | None
    shear: Action
    casting: Expr | None = None
    """The moment while the slab is cast. A station with a moment and none of this hogs."""
    note: T | None = None


@dataclass(frozen=True)
class Bearing:
    key: str
    name: T
    part: Part
    stiffener: str
    reaction: Action


def staged(action: Action | None) -> Staged:
    assert isinstance(action, Staged)
    return action
