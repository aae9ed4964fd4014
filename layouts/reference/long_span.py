"""What a suspension bridge and an arch have in common: a floor that two planes carry at every panel point."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor, read_floor
from xlgen_layouts.reference.floor_beam import live_reaction
from xlgen_layouts.reference.main_load import MainLoad, main_load
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.steel import SectionReader
from xlgen_layouts.reference.steel_weight import report_steel_totals
from xlgen_layouts.reference.values import Inputs


@dataclass(frozen=True)
class LongSpan:
    code: Code
    floor: Floor
    span: float
    panels: int

    @property
    def panel_points(self) -> Array:
        """The panel points, as fractions of the span."""
        return np.linspace(0.0, 1.0, self.panels + 1)

    @property
    def assumed_steel(self) -> float:
        """The assumed weight of steel per length of the bridge."""
        force = self.code.values.force
        return (force("assumed_floor_steel") + force("assumed_truss_steel")) * self.floor.deck.width_between_curbs

    @cached_property
    def weight(self) -> float:
        """The dead load per length of the whole bridge, without cables."""
        return self.floor.deck_weight + self.assumed_steel

    @cached_property
    def live_load(self) -> MainLoad:
        """The live load on one plane."""
        return main_load(self.code.traffic, self.floor.deck, self.span, self.floor.beam_span)

    def vertical_force(self, live_lift: float) -> Effect:
        """Returns the force in a hanger or a post. `live_lift` is the load per length that the live thrust carries."""
        panel = self.floor.panel_length
        return Effect(self.weight / 2 * panel, max(live_reaction(self.code, self.floor), live_lift * panel))

    def report_steel_weight(self, report: Report, bare_members: float) -> None:
        floor = self.floor.steel_weight(self.panels)
        main = self.code.values["truss_detail_factor"] * bare_members
        report_steel_totals(report, self.code.units, floor, main, self.assumed_steel * self.span)


def read_long_span(inputs: Inputs, code: Code, sections: SectionReader) -> LongSpan:
    span = inputs["span"]
    panels = int(inputs["panel_count"])
    floor = read_floor(inputs, code, sections, span / panels, side_gap=inputs["truss_offset"])
    return LongSpan(code, floor, span, panels)
