"""The inertia of the beam that stands for an X-braced sway frame, from a truss analysis of one bay."""

from math import atan2, inf, sin

from xlgen.solvers.moving_loads import PointLoad
from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import INTERNATIONAL
from xlgen_layouts.reference.values import Inputs


def report_bracing_inertia(report: Report, inputs: Inputs) -> float:
    """Returns the inertia to use. The modulus cancels, so deflections here are for a unit modulus and a unit load."""
    unit = INTERNATIONAL.inertia
    width = inputs["girder_spacing"]
    height = inputs["bracing_height"]
    chord_inertia = inputs["bracing_chord_inertia"] * unit
    diagonal_area = inputs["bracing_diagonal_area"] * INTERNATIONAL.area
    corrected = _equivalent_inertia(width, chord_inertia, _shear_deflection(width, height, diagonal_area))
    printed_shear_deflection = width / (2 * diagonal_area * sin(atan2(width, height)))
    as_printed = _equivalent_inertia(width, chord_inertia, printed_shear_deflection)
    used: float = corrected if inputs["bracing_inertia"] is None else inputs["bracing_inertia"] * unit
    report.result("bracing_inertia_corrected", corrected, unit)
    report.result("bracing_inertia_paper", as_printed, unit)
    report.result("bracing_inertia_used", used, unit)
    return used


def _equivalent_inertia(length: float, chord_inertia: float, shear_deflection: float) -> float:
    # A cantilever is half of a simple beam under twice the load.
    bending = SimpleBeam(2 * length).deflection(length, 1.0, [PointLoad(length, 2.0)])
    return bending / (bending / chord_inertia + shear_deflection)


def _shear_deflection(width: float, height: float, diagonal_area: float) -> float:
    """The bay is held on its left side. Only its diagonals stretch."""
    nodes = [(0.0, 0.0), (0.0, height), (width, 0.0), (width, height)]
    chords_and_post = [Bar(0, 2, inf), Bar(1, 3, inf), Bar(2, 3, inf)]
    diagonals = [Bar(0, 3, diagonal_area), Bar(1, 2, diagonal_area)]
    bay = PlaneTruss(nodes, chords_and_post + diagonals, pins=[0, 1], rollers=[])
    tip = 3
    return float(bay.solve([{tip: (0.0, 1.0)}]).displacements[tip, 1, 0])
