"""The moments and shears in a girder, and the moment across the bridge."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import pi

from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.live_load import LiveLoad
from xlgen_layouts.concrete.reference.plate import Plate
from xlgen_layouts.concrete.reference.sections import Girder
from xlgen_layouts.concrete.reference.shares import Shares, class_shares, hogging_shares, transverse_moment_shares
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.transverse import Catchment


@dataclass(frozen=True)
class LoadedGirder:
    bridge: Bridge
    girder: Girder
    shares: Shares
    members: Sequence["LoadedGirder"] = ()
    """The girders that a design class stands for."""

    @property
    def key(self) -> str:
        return self.girder.key

    @cached_property
    def bending_load(self) -> LiveLoad:
        return LiveLoad(self.bridge, self.shares.bending)

    @cached_property
    def shear_load(self) -> LiveLoad:
        return LiveLoad(self.bridge, self.shares.shear)

    @cached_property
    def cross_beams(self) -> list[PointLoad]:
        return self.bridge.cross_beam_loads(self.girder)

    @property
    def first_stage(self) -> float:
        """Per length, without the cross beams."""
        return self.bridge.weight_of(self.girder.finished_area)

    def first_stage_moment(self, at: float) -> float:
        return self.bridge.beam.moment(at, self.cross_beams, self.first_stage)

    def superimposed_moment(self, at: float) -> float:
        return self.bridge.beam.moment(at, uniform=self.shares.bending.superimposed_load)

    def moment(self, at: float) -> Effect:
        return Effect(self.first_stage_moment(at) + self.superimposed_moment(at), max(self.bending_load.moment(at)))

    def shear(self, at: float) -> Effect:
        """A cross beam at the section counts as beyond it."""
        uniform = self.first_stage + self.shares.shear.superimposed_load
        passed = uniform * at + sum(force for position, force in self.cross_beams if position < at - LENGTH_TOLERANCE)
        return Effect(self.bridge.beam.reaction(self.cross_beams, uniform) - passed, max(self.shear_load.shear(at)))


def report_forces(report: Report, bridge: Bridge, shares: Sequence[Shares]) -> list[LoadedGirder]:
    """Returns the design classes under their loads."""
    each = [LoadedGirder(bridge, bridge.class_of(index), own) for index, own in enumerate(shares)]
    _report_parts(report, bridge, "each", "moment", [girder.moment(bridge.span / 2) for girder in each])
    _report_parts(report, bridge, "each", "shear", [girder.shear(0.0) for girder in each])
    groups = [[member for member in each if member.girder is girder] for girder in bridge.classes]
    classes = [LoadedGirder(bridge, own[0].girder, class_shares([m.shares for m in own]), own) for own in groups]
    for loaded in classes:
        _report_class(report, loaded)
    return classes


def transverse_moment(bridge: Bridge, plate: Plate, shares: Sequence[Shares]) -> Effect:
    """The design sagging moment at the bridge's centre: in one cross beam, or per length of a solid deck."""
    across = _moment_across(bridge, plate, transverse_moment_shares(bridge, plate))
    if bridge.kind.is_prestressed:
        return bridge.code.main.factored(across)
    along = LoadedGirder(bridge, bridge.classes[0], shares[-1]).moment(bridge.span / 2)
    coupled = along.scaled(bridge.values["poisson_ratio"])
    return bridge.code.main.factored(Effect(across.dead + coupled.dead, across.live + coupled.live))


def hogging_moment(bridge: Bridge, plate: Plate) -> Effect:
    return bridge.code.main.factored(_moment_across(bridge, plate, hogging_shares(bridge, plate)))


def _moment_across(bridge: Bridge, plate: Plate, shares: Catchment) -> Effect:
    middle = bridge.span / 2
    dead = bridge.beam.moment(middle, uniform=shares.superimposed_load)
    along = Effect(dead, max(LiveLoad(bridge, shares, on_cross_member=True).moment(middle)))
    # Each load counts as the sine load that bends a beam as much at midspan.
    per_length = along.scaled((pi / bridge.span) ** 2 * plate.width / 2)
    return per_length.scaled(bridge.cross_beams.spacing) if bridge.kind.is_ribbed else per_length


def _report_class(report: Report, loaded: LoadedGirder) -> None:
    bridge, stations = loaded.bridge, list(loaded.bridge.stations.values())
    for name, effect, alternatives, places in (
        ("moments", loaded.moment, loaded.bending_load.moment, stations),
        ("shears", loaded.shear, loaded.shear_load.shear, stations[:-1]),
    ):
        _report_parts(report, bridge, loaded.key, name, [effect(at) for at in places])
        if loaded.bending_load.has_lane_load:
            lane, trucks = zip(*map(alternatives, places), strict=True)
            report.result(f"{loaded.key}_lane_{name}", lane, bridge.code.units.force)
            report.result(f"{loaded.key}_truck_{name}", trucks, bridge.code.units.force)


def _report_parts(report: Report, bridge: Bridge, prefix: str, name: str, effects: Sequence[Effect]) -> None:
    report.result(f"{prefix}_dead_{name}", [effect.dead for effect in effects], bridge.code.units.force)
    report.result(f"{prefix}_live_{name}", [effect.live for effect in effects], bridge.code.units.force)
