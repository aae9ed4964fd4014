"""INFSWAY: girders joined by sway bracings and a slab, in the model of Tahara and Kutsukake (1955).

Each bracing, and each order of the slab's series, is a cross beam of one grillage, and all are solved together.
"""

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


class _CrossBeam(NamedTuple):
    """A transverse beam, and the shape of the load that it puts on each girder."""

    shape: LoadShape
    rigidity: float


@dataclass(frozen=True)
class _Girders:
    span: float
    spacing: float
    rigidities: Sequence[float]
    load: LoadShape

    def intensities(self, cross_beams: Sequence[_CrossBeam]) -> Array:
        """Returns how much each girder carries of the load, and then of each cross beam's shape.

        The axes are the shape, the girder and the loaded girder.
        """
        of_load = np.eye(len(self.rigidities))[None]
        if not cross_beams:
            return of_load
        shapes = [beam.shape for beam in cross_beams]
        work = mutual_work(self.span, shapes, [self.load, *shapes])
        grillage = Grillage(self.spacing, self.rigidities, work[:, 1:], [beam.rigidity for beam in cross_beams])
        return np.vstack([of_load, grillage.solve(work[:, 0]).contacts])

    def moments(self, cross_beams: Sequence[_CrossBeam], intensities: Array, at: float) -> Array:
        """Returns each shape's part of the moments, on the axes of the intensities."""
        moments = np.array([shape.moments(self.span, np.array([at])) for shape in self._shapes(cross_beams)])
        return np.asarray(moments[:, None] * intensities)

    def deflections(self, cross_beams: Sequence[_CrossBeam], intensities: Array, at: float) -> Array:
        work = mutual_work(self.span, [PointLoads([at])], self._shapes(cross_beams))[0]
        return np.asarray(np.tensordot(work, intensities, 1) / np.array(self.rigidities)[:, None])

    def _shapes(self, cross_beams: Sequence[_CrossBeam]) -> list[LoadShape]:
        return [self.load, *(beam.shape for beam in cross_beams)]


def report_sway_bracing(report: Report, count: int, inputs: Inputs) -> None:
    span = inputs["span"]
    modulus = inputs["steel_modulus"] * INTERNATIONAL.stress
    load_point = inputs["load_position"] * span
    inner = modulus * inputs["girder_inertia"] * INTERNATIONAL.inertia
    edge = inputs["edge_ratio"] * inner
    rigidities = [edge, *[inner] * (count - 2), edge]
    girders = _Girders(span, inputs["girder_spacing"], rigidities, PointLoads([load_point, span - load_point]))
    bracing_inertia = report_bracing_inertia(report, inputs)
    bracings = _bracings(span, int(inputs["bracing_count"]), modulus * bracing_inertia)
    slab = _slab(span, modulus * (inputs["slab_thickness"] * MM) ** 3 / (12 * inputs["modular_ratio"]))

    for model, cross_beams in (("both", bracings + slab), ("bracing", bracings), ("slab", slab)):
        _report_model(report, model, girders, cross_beams, load_point)
    report.result("distribution", report.solution.results["moment_both"], inputs["load_position"])
    report.result("distribution_load", report.solution.results["moment_both_load"], inputs["load_position"])
    last_harmonic = np.abs(girders.moments(slab, girders.intensities(slab), load_point)[-1]).max() if slab else 0.0
    report.check("convergence", last_harmonic / span, _CONVERGENCE_LIMIT)


def _bracings(span: float, count: int, rigidity: float) -> list[_CrossBeam]:
    return [_CrossBeam(PointLoads([span * (k + 1) / (count + 1)]), rigidity) for k in range(count) if rigidity > 0]


def _slab(span: float, rigidity_per_length: float) -> list[_CrossBeam]:
    """A sine load does work on span/2 times the deflection's amplitude, so its strip is that much less rigid."""
    rigidity = rigidity_per_length / (span / 2)
    return [_CrossBeam(SineLoad(harmonic), rigidity) for harmonic in _HARMONICS if rigidity > 0]


def _report_model(
    report: Report, model: str, girders: _Girders, cross_beams: Sequence[_CrossBeam], load_point: float
) -> None:
    intensities = girders.intensities(cross_beams)
    for suffix, at in (("", girders.span / 2), ("_load", load_point)):
        report.result(
            f"moment_{model}{suffix}", girders.moments(cross_beams, intensities, at).sum(axis=0), girders.span
        )
        report.result(f"deflection_{model}{suffix}", girders.deflections(cross_beams, intensities, at), MM_PER_MN)
