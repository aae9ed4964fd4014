"""What the checks know of an arch once its forces are found."""

from dataclasses import dataclass

from xlgen.calc import Cell
from xlgen_layouts.arch.envelopes import Envelopes
from xlgen_layouts.arch.lasting import Dead, State
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.arch.sections import Sections


@dataclass(frozen=True)
class Analysis:
    model: Model
    sections: Sections
    stations: list[Station]
    panel: Cell
    dead: Dead
    warm: State
    live: Envelopes
