"""The loads per length on the edge girder, or on the worst of the inner ones."""

from dataclasses import dataclass

from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.girder.reference.transverse import design_line, lever_line
from xlgen_layouts.reference.main_load import MainLoad
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.transverse import Catchment, envelope


@dataclass(frozen=True)
class LoadSet:
    first_stage: float
    """Slab, haunch and steel."""

    superimposed: float
    live: MainLoad

    @property
    def dead(self) -> float:
        return self.first_stage + self.superimposed


@dataclass(frozen=True)
class GirderLoads:
    bending: LoadSet
    """For moments and deflections."""

    shear: LoadSet
    """For shears and reactions: near a support the cross beam spreads nothing, so the lever rule counts too."""

    casting: float


def live_load(bridge: Bridge, catchment: Catchment) -> MainLoad:
    return catchment.live_load(bridge.code.traffic, min(bridge.spans))


def load_girder(bridge: Bridge, girder: Girder) -> GirderLoads:
    deck, count, is_edge = bridge.deck, len(bridge.girders), girder is bridge.edge
    tributary = lever_line(bridge, 0).whole.area(*deck.edges) if is_edge else bridge.spacing
    first_stage = deck.slab_pressure * tributary + bridge.haunch_weight(girder) + bridge.assumed_steel / count

    def load_set(catchments: list[Catchment]) -> LoadSet:
        worst = envelope(catchments)
        return LoadSet(first_stage, worst.superimposed_load, live_load(bridge, worst))

    indices = [0] if is_edge else range(1, count - 1)
    design, lever = ([line(bridge, index).catchment() for index in indices] for line in (design_line, lever_line))
    formwork = bridge.code.values.force("formwork_load") * tributary
    return GirderLoads(load_set(design), load_set(design + lever), first_stage + formwork)


def report_loads(report: Report, bridge: Bridge, girder: Girder, loads: GirderLoads) -> None:
    force = bridge.code.units.force
    report.result(f"{girder.key}_loaded_width", loads.bending.live.roadway.loaded_width)
    report.result(f"{girder.key}_loaded_width_shear", loads.shear.live.roadway.loaded_width)
    report.result(f"{girder.key}_dead_load", loads.bending.first_stage, force)
    report.result(f"{girder.key}_superimposed_load", loads.bending.superimposed, force)
