"""The greatest effects of each sign on a continuous girder, at its tenth points and supports."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.girder.reference.loads import GirderLoads, LoadSet
from xlgen_layouts.reference.continuous_lines import TENTHS, Lines
from xlgen_layouts.reference.report import Effect
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.rules.traffic_lanes import AdversePart
from xlgen_layouts.reference.units import MM

_TRIANGULAR_TENTHS = range(3, 8)  # where a sagging line is close to a triangle over its own span


class Envelope(NamedTuple):
    """By row. Each effect is positive in its own sense."""

    positive: list[Effect]
    negative: list[Effect]


@dataclass(frozen=True)
class _Loading:
    bridge: Bridge
    girder: Girder
    loads: LoadSet
    action: Action
    impact_spans: Sequence[float]
    """By row."""

    def effects(
        self, lines: Lines, other_side: Array | float = 0.0, triangle_spans: Sequence[float | None] = ()
    ) -> list[Effect]:
        """`other_side` is what the ordinates gain on the far side of a jump."""
        code = self.bridge.code
        rigidity = code.materials.steel_modulus * self.girder.main.inertia
        settlement = code.values["settlement"] * MM * rigidity * lines.settlements.max(axis=1, initial=0.0)
        dead = self.loads.dead * lines.net_areas + settlement
        peaks = np.maximum(lines.ordinates, lines.ordinates + other_side).max(axis=1, initial=0.0)
        parts = map(AdversePart, peaks, lines.positive_areas, triangle_spans or [None] * len(peaks))
        return list(map(Effect, dead.tolist(), map(self._live, parts, self.impact_spans)))

    def _live(self, adverse: AdversePart, impact_span: float) -> float:
        roadway, impact = self.loads.live.roadway, self.bridge.code.traffic.impact(impact_span)
        return (1 + impact) * roadway.lane.tabulated_effect(
            adverse, self.action
        ) + self.loads.live.footway * adverse.area


def moment_envelope(bridge: Bridge, girder: Girder, loads: GirderLoads) -> Envelope:
    lines, spans = bridge.lines.moment, []
    for point, own in enumerate(bridge.lines.moment_spans):
        spans.append(_mean_span(bridge, point // TENTHS) if own is None else bridge.spans[own])
    triangles = [span if point % TENTHS in _TRIANGULAR_TENTHS else None for point, span in enumerate(spans)]
    loading = _Loading(bridge, girder, loads.bending, Action.MOMENT, spans)
    return Envelope(loading.effects(lines, triangle_spans=triangles), loading.effects(-lines))


def shear_envelope(bridge: Bridge, girder: Girder, loads: GirderLoads) -> Envelope:
    lines, jumps = bridge.lines.shear, bridge.lines.shear_jumps
    spans = [bridge.spans[span] for span, _ in bridge.lines.shear_sections]
    loading = _Loading(bridge, girder, loads.shear, Action.SHEAR, spans)
    return Envelope(loading.effects(lines, -jumps), loading.effects(-lines, jumps))


def reaction_envelope(bridge: Bridge, girder: Girder, loads: GirderLoads) -> Envelope:
    lines, spans = bridge.lines.reaction, [_mean_span(bridge, support) for support in range(len(bridge.spans) + 1)]
    loading = _Loading(bridge, girder, loads.shear, Action.SHEAR, spans)
    return Envelope(loading.effects(lines), loading.effects(-lines))


def _mean_span(bridge: Bridge, support: int) -> float:
    """Of the one or two that meet there."""
    return fmean(bridge.spans[max(support - 1, 0) : support + 1])
