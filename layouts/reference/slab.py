"""The deck slab, as a strip of unit width across the stringers."""

from math import pi

from xlgen.solvers.cracked_section import BarLayer, CrackedSection
from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.code import Code, Inputs
from xlgen_layouts.reference.floor import Floor
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM


def report_slab(report: Report, inputs: Inputs, code: Code, floor: Floor) -> None:
    deck = floor.deck
    span_moment, support_moment = code.slab.interior_moments(floor.stringer_spacing, deck.roadway_pressure)
    for place, moment, thickness in (
        ("cantilever", _cantilever_moment(code, floor), deck.slab_thickness + deck.haunch_height),
        ("span", span_moment, deck.slab_thickness),
        ("support", support_moment, deck.slab_thickness),
    ):
        stresses = _section(inputs, code, place, thickness).stresses(moment)
        report.result(f"slab_{place}_moment", moment, code.units.force)
        report.check(f"slab_{place}_concrete", stresses.concrete, code.slab.concrete_allowable, code.units.stress)
        report.check(f"slab_{place}_bars", stresses.bars[0], code.slab.bar_allowable, code.units.stress)
    report.check("slab_min_thickness", code.slab.least_thickness, deck.slab_thickness, MM)
    needed = code.slab.distribution_bars(_bar_area(inputs, "span"))
    report.check("slab_distribution_bars", needed, _bar_area(inputs, "distribution"), code.units.area)


def _cantilever_moment(code: Code, floor: Floor) -> float:
    deck = floor.deck
    root = floor.outer_stringer.position + floor.outer_section.as_built.flange_width / 4
    arm = InfluenceLine([root, root + deck.width], [0.0, deck.width])
    curb_wheel = deck.wheel_range[1]
    arms = [arm.at(wheel) for wheel in (curb_wheel, curb_wheel - deck.truck.gauge) if wheel > root]
    live = sum(code.slab.cantilever_wheel_moment(length, deck.pavement_thickness) for length in arms)
    return deck.weight_on(arm) + live * (1 + code.traffic.impact(deck.width / 2 - root))


def _section(inputs: Inputs, code: Code, place: str, thickness: float) -> CrackedSection:
    cover, area = inputs["slab_cover"] * MM, _bar_area(inputs, place)
    layers = [BarLayer(thickness - cover, area), BarLayer(cover, inputs["compression_bar_ratio"] * area)]
    return CrackedSection(1.0, layers, code.materials.modular_ratio)


def _bar_area(inputs: Inputs, place: str) -> float:
    """Per width."""
    radius: float = inputs[f"{place}_bar_diameter"] * MM / 2
    spacing: float = inputs[f"{place}_bar_spacing"] * MM
    return pi * radius**2 / spacing
