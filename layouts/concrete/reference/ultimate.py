"""A girder's bending strength against the factored loads."""

from collections.abc import Sequence

from xlgen.solvers.cracked_section import NO_FLANGE, BarLayer, CrackedSection, Flange
from xlgen.solvers.ultimate_section import TendonCurve, UltimateSection
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.sections import Girder
from xlgen_layouts.concrete.reference.tendons import Prestress
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.ultimate import check_ultimate, reinforced_at_ultimate, stress_block, ultimate_load


def report_ultimate(report: Report, loaded: LoadedGirder, prestresses: Sequence[Prestress]) -> None:
    sections = [_section(loaded, each) for each in prestresses]
    axes = [section.neutral_axis for section in sections]
    report.result(f"{loaded.key}_ultimate_axes", axes, loaded.bridge.code.units.section)
    for (tendons, _), section in zip(prestresses, sections, strict=True):
        moment, key = loaded.moment(tendons.at), f"{loaded.key}_{tendons.station}_ultimate"
        check_ultimate(report, loaded.bridge.code, key, moment, section.moment)


def report_bars_ultimate(report: Report, loaded: LoadedGirder, cracked: CrackedSection) -> None:
    """Of a reinforced section at midspan."""
    bridge, units = loaded.bridge, loaded.bridge.code.units
    section, moment = _with_bars(bridge, cracked), loaded.moment(bridge.span / 2)
    report.result(f"{loaded.key}_ultimate_axes", [section.neutral_axis], units.section)
    check_ultimate(report, bridge.code, f"{loaded.key}_mid_ultimate", moment, section.moment)


def bars_for_ultimate(bridge: Bridge, cracked: CrackedSection, moment: Effect) -> float | None:
    """None if no area is enough."""
    return _with_bars(bridge, cracked).required_area(ultimate_load(bridge.code, moment))


def _with_bars(bridge: Bridge, cracked: CrackedSection) -> UltimateSection:
    strength = bridge.concrete.girder.strength
    return reinforced_at_ultimate(bridge.code, cracked, strength, bridge.values.stress("bar_yield"))


def _section(loaded: LoadedGirder, prestress: Prestress) -> UltimateSection:
    bridge, values, strength = loaded.bridge, loaded.bridge.values, loaded.bridge.values.stress("tendon_strength")
    return UltimateSection(
        *_compression_zone(loaded.girder),
        block=stress_block(bridge.code, bridge.concrete.girder.strength),
        tendons=BarLayer(bridge.sizes.depth - prestress.tendons.height, prestress.tendons.area),
        curve=TendonCurve(
            values.stress("tendon_modulus"),
            knee_stress=values["tendon_knee_factor"] * strength,
            plateau_stress=values["tendon_plateau_factor"] * strength,
            plateau_strain=values["tendon_plateau_strain"],
        ),
        prestress=prestress.stress,
    )


def _compression_zone(girder: Girder) -> tuple[float, Flange]:
    """The web's width and the flange, in the girder's concrete. Tapers and chamfers are ignored."""
    sizes, ratio = girder.sizes, girder.concrete.cast.strength / girder.concrete.girder.strength

    def filled_out(precast: float) -> float:
        return precast + ratio * (girder.width - precast)

    top = filled_out(sizes["top_width"])
    if sizes.kind is Kind.JISBX:
        return top, NO_FLANGE
    if sizes.kind is Kind.JISTX:
        web = top - sizes["void_width"]
    else:
        web = filled_out(sizes["web_thickness"]) if sizes.kind is Kind.JISZ else sizes["web_thickness"]
    return web, Flange(top - web, sizes.flange_thickness)
