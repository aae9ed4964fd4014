"""BOXDIAPH: the diaphragms of a curved box, by Sakai and Nagai's design rules and as a beam on elastic supports."""

from math import pi

import numpy as np

from xlgen.solvers.box_distortion import BoxLoads, CurvedBox
from xlgen.solvers.box_section import BoxSection
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.studies.reference.box_parts import STRESS, box_diaphragm, box_section
from xlgen_layouts.studies.reference.box_rules import report_design_torque, report_stresses
from xlgen_layouts.studies.reference.margins import report_within

_BOOK_TERMS = 50
_ROUND_OFF = 5e-10  # of the whole torque: the flexibility matrix of 20 supports costs five digits
_TRUNCATED = "the book sums 50 sine terms for the curvature's load, and inverts a flexibility matrix"


def report_box(report: Report, count: int, inputs: Inputs) -> None:
    section = box_section(inputs)
    diaphragm, resistance = box_diaphragm(inputs)
    curvature = 0.0 if inputs.get("radius") is None else 1 / inputs["radius"]
    rigidity = inputs["steel_modulus"] * STRESS * section.warping_inertia
    box = CurvedBox(inputs["span"], curvature, count, rigidity, diaphragm.stiffness)

    report.result("warping_top", section.warping(section.width / 2, section.height))
    report.result("warping_bottom", -section.warping(section.width / 2, 0))
    report.result("warping_inertia", section.warping_inertia)
    report.result("section_modulus", section.section_modulus)

    required = inputs["stiffness_limit"] * rigidity / box.spacing**3
    report.result("diaphragm_stiffness", diaphragm.stiffness)
    report.result("stiffness_ratio", box.stiffness_ratio)
    report.result("required_stiffness", required)
    report.check("rigidity", required, diaphragm.stiffness)

    bending_stress = report_stresses(report, box, section, inputs)
    design_torque = report_design_torque(report, box, section, inputs)
    beam_torque, margin = _report_beam(report, box, section, inputs, inputs["stress_limit"] * bending_stress)

    torque = max(design_torque, beam_torque)
    stress = torque * diaphragm.action / resistance / STRESS
    report.result("diaphragm_stress", stress)
    allowable = "allowable_shear" if inputs["diaphragm_type"] == "PLATE" else "allowable_stress"
    report.check("diaphragm", stress, inputs[allowable])
    if beam_torque + margin > design_torque:
        report.tolerate(margin / torque, _TRUNCATED, "diaphragm_stress", "diaphragm")


def _report_beam(
    report: Report, box: CurvedBox, section: BoxSection, inputs: Inputs, stress_limit: float
) -> tuple[float, float]:
    """Returns the greatest torque, and how far the book's may lie from it."""
    position = _load_position(box, inputs)
    loads = BoxLoads(inputs["uniform_load"], inputs["point_load"], position, section.width / 2)
    half_panels = np.linspace(0, box.span, 2 * box.diaphragms + 3)
    _, moments, torques = box.response(loads, np.append(half_panels, position))
    moment_margin, torque_margin = _truncation(box, loads)
    report_within(report, "beam_torques", torques, torque_margin, _TRUNCATED)
    report_within(report, "beam_moments", moments[:-1], moment_margin, _TRUNCATED)
    # Towards an end the error dies out with the moment, within a wavelength of the omitted terms.
    from_end = min(position, box.span - position)
    share = min(1, 4 * pi * _BOOK_TERMS * from_end / box.span + 1e-4)
    report_within(report, "beam_moment_under_load", moments[-1], share * moment_margin, _TRUNCATED)

    per_moment = section.greatest_warping / section.warping_inertia
    stress = np.abs(moments).max() * per_moment
    margin = moment_margin * per_moment
    report_within(report, "beam_warping_stress", stress, margin, _TRUNCATED, STRESS)
    report.check("warping", stress, stress_limit, STRESS)
    if margin:
        report.tolerate(margin / max(stress, 1e-3 * stress_limit), _TRUNCATED, "warping")
    return float(np.abs(torques).max()), torque_margin


def _load_position(box: CurvedBox, inputs: Inputs) -> float:
    """Unless it is given, it is the middle of the end panel, or of the central one in a curve."""
    if inputs.get("load_position") is not None:
        return float(inputs["load_position"])
    panels = 0.5 if inputs.get("radius") is None else box.diaphragms // 2 + 0.5
    return panels * box.spacing


def _truncation(box: CurvedBox, loads: BoxLoads) -> tuple[float, float]:
    """Bounds the book's error in a warping moment and in a torque, as if every term that it omits had one sign."""
    orders = np.arange(_BOOK_TERMS + 1, 20 * _BOOK_TERMS)
    waves = orders * pi / box.span
    bending = np.abs(2 * loads.uniform * (orders % 2) / waves + loads.point * np.sin(waves * loads.position))
    omitted = 2 * box.curvature / box.span * bending / (waves**2 - box.curvature**2)
    # Supports that settle by ±δ in turn take 48·EI·δ/L_D³, with a moment of 12·EI·δ/L_D².
    settlement = (omitted / waves**4).sum()
    moment = (omitted / waves**2).sum() + 12 * settlement / box.spacing**2
    torque = 48 * settlement / box.spacing**3
    whole_load = loads.uniform * box.span + loads.point
    round_off = _ROUND_OFF * whole_load * (loads.eccentricity + box.curvature * box.span**2)
    return float(moment + round_off * box.spacing), float(torque + round_off)
