"""The deck slab, as a strip of unit width across the stringers or girders.

The book finds the neutral axis by a formula. Here it is searched for, and the dead load stands on an influence line.
"""

from dataclasses import dataclass
from math import pi

from xlgen.solvers.cracked_section import BarLayer, CrackedSection
from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.deck import Deck
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.rules.slab import SlabGeometry
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Inputs


@dataclass(frozen=True)
class SupportedSlab:
    """A slab on equally spaced beams, which are centred under the deck."""

    deck: Deck
    support_count: int
    spacing: float
    outer_flange_width: float

    @property
    def cantilever_root(self) -> float:
        """The position of the fixed edge, in the middle of the outer flange's outstand."""
        return (self.support_count - 1) / 2 * self.spacing + self.outer_flange_width / 4


def slab_moments(code: Code, supported: SupportedSlab) -> dict[str, Effect]:
    """Returns the design moments by place. Each is positive in its own sense."""
    deck = supported.deck
    rules = code.slab
    slab = _geometry(code, supported)
    wheels = rules.interior_wheel_moment(slab)
    moments = {
        "cantilever": _cantilever_moment(code, supported, slab),
        "span": Effect(rules.span_dead_moment(slab, deck.roadway_pressure), wheels),
    }
    if slab.is_continuous:
        moments["support"] = Effect(rules.support_dead_moment(slab, deck.roadway_pressure), wheels)
    return {place: code.main.factored(moment) for place, moment in moments.items()}


def report_slab(report: Report, inputs: Inputs, code: Code, supported: SupportedSlab) -> None:
    deck = supported.deck
    rules = code.slab
    slab = _geometry(code, supported)
    haunched = deck.slab_thickness + deck.haunch_height
    with report.deck():
        for place, moment in slab_moments(code, supported).items():
            thickness = haunched if place == "cantilever" else deck.slab_thickness
            _report_place(report, code, place, moment, _section(inputs, code, place, thickness))
        _report_distribution_bars(report, inputs, code, slab, deck.slab_thickness)
        report.check("slab_min_thickness", rules.least_thickness(slab), deck.slab_thickness, MM)
        least = rules.least_cantilever_thickness(slab)
        if least is not None:
            report.check("slab_cantilever_thickness", least, haunched, MM)


def _geometry(code: Code, supported: SupportedSlab) -> SlabGeometry:
    deck = supported.deck
    truck = code.traffic.truck
    root = supported.cantilever_root
    outer_arm = truck.wheel_range(deck.roadway)[1] - root
    return SlabGeometry(
        span=supported.spacing,
        span_count=supported.support_count - 1,
        pavement_thickness=deck.pavement_thickness,
        cantilever_length=deck.width / 2 - root,
        wheel_arms=[arm for arm in (outer_arm, outer_arm - truck.gauge) if arm > LENGTH_TOLERANCE],
    )


def _cantilever_moment(code: Code, supported: SupportedSlab, slab: SlabGeometry) -> Effect:
    deck = supported.deck
    root = supported.cantilever_root
    arm = InfluenceLine([root, root + deck.width], [0.0, deck.width])
    footway = code.traffic.floor_footway_pressure * deck.footway_area(arm)
    return Effect(deck.weight_on(arm), code.slab.cantilever_wheel_moment(slab) + footway)


def _report_distribution_bars(report: Report, inputs: Inputs, code: Code, slab: SlabGeometry, thickness: float) -> None:
    moment = code.slab.distribution_moment(slab)
    if moment is None:
        needed = code.slab.distribution_bars(_bar_area(inputs, "span"))
        report.result("slab_distribution_required_bars", needed, code.units.area)
        report.check("slab_distribution_area", needed, _bar_area(inputs, "distribution"), code.units.area)
        return
    inside_main_bars = (inputs["span_bar_diameter"] + inputs["distribution_bar_diameter"]) * MM / 2
    section = _section(inputs, code, "distribution", thickness, inside_main_bars)
    _report_place(report, code, "distribution", code.main.factored(Effect(0.0, moment)), section)


def _report_place(report: Report, code: Code, place: str, moment: Effect, section: CrackedSection) -> None:
    units = code.units
    per_moment = section.stresses(1.0)
    report.result(f"slab_{place}_moment", moment.total, units.force)
    required = section.required_area(moment.total, code.slab.bar_allowable)
    report.result(f"slab_{place}_required_bars", required, units.area)

    def check_stress(material: str, stress: float, limit: float) -> None:
        key = f"slab_{place}_{material}"
        report.proportional_check(key, moment, units.force, per_effect=stress, limit=limit, unit=units.stress)

    check_stress("concrete", per_moment.concrete, code.slab.concrete_allowable)
    check_stress("bars", per_moment.bars[0], code.slab.bar_allowable)


def _section(inputs: Inputs, code: Code, place: str, thickness: float, inset: float = 0.0) -> CrackedSection:
    cover = inputs["slab_cover"] * MM + inset
    area = _bar_area(inputs, place)
    layers = [BarLayer(thickness - cover, area), BarLayer(cover, inputs["compression_bar_ratio"] * area)]
    return CrackedSection(1.0, layers, code.materials.modular_ratio)


def _bar_area(inputs: Inputs, place: str) -> float:
    """Returns the area of a place's bars per width."""
    radius: float = inputs[f"{place}_bar_diameter"] * MM / 2
    spacing: float = inputs[f"{place}_bar_spacing"] * MM
    return pi * radius**2 / spacing
