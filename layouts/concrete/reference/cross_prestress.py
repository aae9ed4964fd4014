"""The prestress across the bridge: in the cross beams or a solid deck, and in the slab between T girders."""

from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.outlines import STRIP_WIDTH
from xlgen_layouts.concrete.reference.sections import Section, solid
from xlgen_layouts.concrete.reference.stresses import Fibre
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.slab import slab_moments
from xlgen_layouts.reference.units import MM


def check_transverse_prestress(report: Report, bridge: Bridge, moment: Effect, hogging: Effect) -> None:
    values, units = bridge.values, bridge.code.units
    if bridge.kind.is_ribbed:
        section, count, prefix = bridge.cross_beams.section, values["transverse_tendon_count"], ""
    else:
        section, prefix = solid(STRIP_WIDTH, bridge.sizes.depth), "solid_"
        count = STRIP_WIDTH / values["transverse_tendon_spacing"]
    top, bottom = _faces(bridge, "transverse", section, count, moment)
    bottom.check_tension(report, "transverse_bottom", 0.0, units, moment.live)
    limit = bridge.concrete.cast.graded(f"{prefix}service_compression")
    top.check_compression(report, "transverse_top", limit, units, moment.live)
    report.result("transverse_hogging_moment", hogging.total, units.force)
    lifted, _ = _faces(bridge, "transverse", section, count, hogging.scaled(-1.0))
    axial = (top.prestress * section.centroid + bottom.prestress * (section.depth - section.centroid)) / section.depth

    def bending_tension(multiple: float) -> float:
        return max(axial - lifted.prestress - lifted.loads.at(multiple), 0.0)

    report.live_check("transverse_hogging", bending_tension, axial, units.stress, live_part=hogging.live / units.force)


def check_deck_prestress(report: Report, bridge: Bridge) -> None:
    deck, units, count = bridge.deck, bridge.code.units, STRIP_WIDTH / bridge.sizes["deck_tendon_spacing"]
    limit = bridge.concrete.cast.graded("solid_service_compression")
    for place, moment in slab_moments(bridge.code, bridge.slab).items():
        report.result(f"slab_{place}_moment", moment.total, units.force)
        if place == "span":
            pressed, pulled = _faces(bridge, "deck", solid(STRIP_WIDTH, deck.slab_thickness), count, moment)
        else:
            haunched = solid(STRIP_WIDTH, deck.slab_thickness + deck.haunch_height)
            pulled, pressed = _faces(bridge, "deck", haunched, count, moment.scaled(-1.0))
        pulled.check_tension(report, f"slab_{place}_tension", 0.0, units, moment.live)
        pressed.check_compression(report, f"slab_{place}_compression", limit, units, moment.live)


def _faces(bridge: Bridge, name: str, section: Section, count: float, sagging: Effect) -> list[Fibre]:
    """The top and the bottom, with so many of the named tendons. The moment already has its factors."""
    effective = count * bridge.values[f"{name}_tendon_area"] * MM**2 * bridge.values.stress(f"{name}_tendon_stress")
    force = bridge.code.main.effect(prestress=effective)
    height = section.depth - bridge.sizes[f"{name}_tendon_depth"]
    return [
        Fibre(section.prestress(force, height, level), sagging.scaled(section.bending_stress(1.0, level)))
        for level in (section.depth, 0.0)
    ]
