"""INFSGRID: simple girders with one cross beam at midspan, solved as a grillage."""

from math import inf

from xlgen.solvers.grillage import share_by_cross_beam
from xlgen.solvers.moving_loads import PointLoad
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs


def report_grid(report: Report, girders: int, inputs: Inputs) -> None:
    # With a span of two spacings, the grid stiffness is the cross beam's rigidity over an inner girder's.
    spacing = 1.0
    flexibility = SimpleBeam(2 * spacing).deflection(spacing, 1.0, [PointLoad(spacing, 1.0)])
    edge = inputs["edge_ratio"]
    rigidities = [edge, *[1.0] * (girders - 2), edge]
    cross_beam = inf if inputs["cross_beam"] == "RIGID" else inputs["grid_stiffness"]
    report.result("distribution", share_by_cross_beam(spacing, rigidities, flexibility, cross_beam).shares)
