"""INFSWAY: girders joined by sway bracings and a slab, in the model of Tahara and Kutsukake (1955)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.grillage import Grillage
from xlgen.solvers.load_shapes import LoadShape, PointLoads, SineLoad, mutual_work
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import INTERNATIONAL, MM
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.tables.reference.sway_frame import report_bracing_inertia
from xlgen_layouts.tables.reference.units import MM_PER_MN

_HARMONICS = (1, 3, 5, 7)
_CONVERGENCE_LIMIT = 0.001


class _Link(NamedTuple):
    """A transverse beam, and the shape of the load that it puts on each girder."""

    shape: LoadShape
    rigidity: float


@dataclass(frozen=True)
class _Girders:
    span: float
    spacing: float
    rigidities: Sequence[float]
    load: LoadShape

    def amounts(self, links: Sequence[_Link]) -> Array:
        """Shape × girder × loaded girder: how much each girder carries of the load, then of each link's shape."""
        own = np.eye(len(self.rigidities))[None]
        if not links:
            return own
        shapes = [link.shape for link in links]
        work = mutual_work(self.span, shapes, [self.load, *shapes])
        grillage = Grillage(self.spacing, self.rigidities, work[:, 1:], [link.rigidity for link in links])
        return np.vstack([own, grillage.solve(work[:, 0]).contacts])

    def moments(self, links: Sequence[_Link], amounts: Array, at: float) -> Array:
        """Shape × girder × loaded girder: each shape's part."""
        moments = np.array([shape.moments(self.span, np.array([at])) for shape in self._shapes(links)])
        return np.asarray(moments[:, None] * amounts)

    def deflections(self, links: Sequence[_Link], amounts: Array, at: float) -> Array:
        work = mutual_work(self.span, [PointLoads([at])], self._shapes(links))[0]
        return np.asarray(np.tensordot(work, amounts, 1) / np.array(self.rigidities)[:, None])

    def _shapes(self, links: Sequence[_Link]) -> list[LoadShape]:
        return [self.load, *(link.shape for link in links)]


def report_sway_bracing(report: Report, count: int, inputs: Inputs) -> None:
    span, modulus = inputs["span"], inputs["steel_modulus"] * INTERNATIONAL.stress
    loaded = inputs["load_position"] * span
    inner = modulus * inputs["girder_inertia"] * INTERNATIONAL.inertia
    edge = inputs["edge_ratio"] * inner
    rigidities = [edge, *[inner] * (count - 2), edge]
    girders = _Girders(span, inputs["girder_spacing"], rigidities, PointLoads([loaded, span - loaded]))
    bracings = _bracings(span, int(inputs["bracing_count"]), modulus * report_bracing_inertia(report, inputs))
    slab = _slab(span, modulus * (inputs["slab_thickness"] * MM) ** 3 / (12 * inputs["modular_ratio"]))

    for model, links in (("both", bracings + slab), ("bracing", bracings), ("slab", slab)):
        _report_model(report, model, girders, links, loaded)
    report.result("distribution", report.solution.results["moment_both"], inputs["load_position"])
    report.result("distribution_load", report.solution.results["moment_both_load"], inputs["load_position"])
    last_harmonic = np.abs(girders.moments(slab, girders.amounts(slab), loaded)[-1]).max() if slab else 0.0
    report.check("convergence", last_harmonic / span, _CONVERGENCE_LIMIT)


def _bracings(span: float, count: int, rigidity: float) -> list[_Link]:
    return [_Link(PointLoads([span * (k + 1) / (count + 1)]), rigidity) for k in range(count) if rigidity > 0]


def _slab(span: float, rigidity_per_length: float) -> list[_Link]:
    """A sine load does work on span/2 times the deflection's amplitude, so its strip is that much less rigid."""
    rigidity = rigidity_per_length / (span / 2)
    return [_Link(SineLoad(harmonic), rigidity) for harmonic in _HARMONICS if rigidity > 0]


def _report_model(report: Report, model: str, girders: _Girders, links: Sequence[_Link], loaded: float) -> None:
    amounts = girders.amounts(links)
    for suffix, at in (("", girders.span / 2), ("_load", loaded)):
        report.result(f"moment_{model}{suffix}", girders.moments(links, amounts, at).sum(axis=0), girders.span)
        report.result(f"deflection_{model}{suffix}", girders.deflections(links, amounts, at), MM_PER_MN)
