"""A reinforced girder or slab strip, cracked, in bending and shear."""

from dataclasses import dataclass
from functools import cached_property
from math import pi

from xlgen.solvers.cracked_section import BarLayer, CrackedSection, Flange
from xlgen.solvers.search import threshold
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.materials import REINFORCED_GRADES
from xlgen_layouts.concrete.reference.outlines import STRIP_WIDTH
from xlgen_layouts.concrete.reference.ultimate import bars_for_ultimate, report_bars_ultimate
from xlgen_layouts.reference.reinforced import ShearBars, check_bending, truss_shear
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.ultimate import check_ultimate, ultimate_load

_STIRRUP_ANGLE = pi / 2
_BENT_BAR_ANGLE = pi / 4


def report_reinforced(report: Report, loaded: LoadedGirder) -> None:
    bridge, units, area = loaded.bridge, loaded.bridge.code.units, _main_area(loaded.bridge)
    straight, whole = _section(loaded, area * (1 - bridge.values["bent_bar_share"])), _section(loaded, area)
    report.result(f"{loaded.key}_neutral_axes", [straight.neutral_axis(), whole.neutral_axis()], units.section)
    for station, section in (("end", straight), ("mid", whole)):
        moment = bridge.code.main.factored(loaded.moment(bridge.stations[station]))
        _check_bending(report, bridge, f"{loaded.key}_{station}", section, moment)
    if bridge.code.provisions.checks_reinforced_ultimate:
        report_bars_ultimate(report, loaded, whole)
    if bridge.code.provisions.limits_dead_bar_stress:
        stress = whole.stresses(_permanent_moment(loaded)).bars[0]
        report.check(f"{loaded.key}_mid_dead_bars", stress, bridge.values.stress("dead_bar_allowable"), units.stress)
    for station, section in (("end", straight), ("bend", whole)):
        shear, web = loaded.shear(bridge.stations[station]), _Web(bridge, station, section)
        capacity = web.capacity(_bar_allowable(bridge))
        key = f"{loaded.key}_{station}_shear"
        design = bridge.code.main.factored(shear)
        report.live_check(key, design.at, capacity, units.force, live_part=design.live / units.force)
        if bridge.code.provisions.checks_reinforced_ultimate:
            capacity = web.capacity(bridge.values.stress("bar_yield"))
            check_ultimate(report, bridge.code, f"{loaded.key}_{station}_ultimate_shear", shear, capacity)
        if bridge.kind is Kind.RCTGD:
            required = web.required_stirrup(shear) / (1 - bridge.values["bar_loss"])
            report.result(f"{loaded.key}_{station}_required_stirrups", required, units.area)
    _report_required_bars(report, loaded, whole)


def _permanent_moment(loaded: LoadedGirder) -> float:
    """The design moment at midspan with no live load."""
    return loaded.bridge.code.combination("permanent").effect(dead=loaded.moment(loaded.bridge.span / 2).dead)


def _report_required_bars(report: Report, loaded: LoadedGirder, section: CrackedSection) -> None:
    """As placed, so that what corrosion leaves of them is enough."""
    bridge, values = loaded.bridge, loaded.bridge.values
    end, mid = (loaded.moment(bridge.stations[station]) for station in ("end", "mid"))
    unit = bridge.code.units.area * (1 - values["bar_loss"])
    straight = section.required_area(bridge.code.main.factored(end).total, _bar_allowable(bridge))
    report.result(f"{loaded.key}_end_required_bars", straight, unit)
    needs = [section.required_area(bridge.code.main.factored(mid).total, _bar_allowable(bridge))]
    if bridge.code.provisions.limits_dead_bar_stress:
        needs.append(section.required_area(_permanent_moment(loaded), values.stress("dead_bar_allowable")))
    if bridge.code.provisions.checks_reinforced_ultimate:
        if (ultimate := bars_for_ultimate(bridge, section, mid)) is None:
            report.text(f"{loaded.key}_mid_required_bars", "∞")
            report.text(f"{loaded.key}_required_bars", "∞")
            return
        needs.append(ultimate)
    report.result(f"{loaded.key}_mid_required_bars", max(needs), unit)
    report.result(f"{loaded.key}_required_bars", max(*needs, straight / (1 - values["bent_bar_share"])), unit)


def check_distribution_bars(report: Report, bridge: Bridge, moment: Effect) -> None:
    """Of a slab bridge. They lie on the main bars."""
    sizes = bridge.sizes
    height = sizes["main_bar_height"] + (sizes["main_bar_diameter"] + sizes["distribution_bar_diameter"]) / 2
    area = _bar_area(bridge, "distribution_bar") * STRIP_WIDTH / sizes["distribution_bar_spacing"]
    section = CrackedSection(STRIP_WIDTH, [BarLayer(sizes.depth - height, area)], bridge.code.materials.modular_ratio)
    _check_bending(report, bridge, "transverse", section, moment)
    required = section.required_area(moment.total, _bar_allowable(bridge)) / (1 - bridge.values["bar_loss"])
    report.result("transverse_required_bars", required, bridge.code.units.area)


def _check_bending(report: Report, bridge: Bridge, key: str, section: CrackedSection, moment: Effect) -> None:
    concrete = bridge.code.slab.concrete_allowable
    check_bending(report, bridge.code.units, key, section, moment, concrete=concrete, bars=_bar_allowable(bridge))


@dataclass(frozen=True)
class _Web:
    """A section in shear."""

    bridge: Bridge
    station: str
    section: CrackedSection

    @cached_property
    def _lever_arm(self) -> float:
        bars = self.section.layers[0]
        if self.bridge.code.provisions.adds_concrete_shear:
            return bars.depth / self.bridge.values["shear_lever_divisor"]
        return 1 / (self.section.stresses(1.0).bars[0] * bars.area)

    def capacity(self, bar_stress: float, stirrup: float | None = None) -> float:
        """`stirrup` is the area of all the legs of one, in place of the bridge's own."""
        bridge, section, lever_arm = self.bridge, self.section, self._lever_arm
        by_steel = truss_shear(self._bars(stirrup), lever_arm, bar_stress)
        if bridge.code.provisions.adds_concrete_shear:
            mean = bridge.concrete.girder.graded("mean_shear_allowable", REINFORCED_GRADES)
            return mean * section.width * section.layers[0].depth + by_steel
        allowable = bridge.values.stress(
            "slab_shear_allowable" if bridge.kind is Kind.RCBAN else "beam_shear_allowable"
        )
        return max(allowable * section.width * lever_arm, by_steel)

    def required_stirrup(self, shear: Effect) -> float:
        demands = [(self.bridge.code.main.factored(shear).total, _bar_allowable(self.bridge))]
        if self.bridge.code.provisions.checks_reinforced_ultimate:
            demands.append((ultimate_load(self.bridge.code, shear), self.bridge.values.stress("bar_yield")))
        area = threshold(lambda area: all(force <= self.capacity(stress, area) for force, stress in demands))
        assert area is not None
        return area

    def _bars(self, stirrup: float | None) -> list[ShearBars]:
        bridge, values, sets = self.bridge, self.bridge.values, []
        if bridge.kind is Kind.RCTGD:
            area = values["stirrup_legs"] * _bar_area(bridge, "stirrup") if stirrup is None else stirrup
            spacing = bridge.sizes["end_stirrup_spacing" if self.station == "end" else "stirrup_spacing"]
            sets.append(ShearBars(area / spacing, _STIRRUP_ANGLE))
        if self.station == "end":
            sets.append(
                ShearBars(values["bent_bar_share"] * _main_area(bridge) / values["bend_length"], _BENT_BAR_ANGLE)
            )
        return sets


def _section(loaded: LoadedGirder, area: float) -> CrackedSection:
    bridge, sizes = loaded.bridge, loaded.bridge.sizes
    layers, ratio = [BarLayer(sizes.depth - sizes["main_bar_height"], area)], bridge.code.materials.modular_ratio
    if bridge.kind is Kind.RCBAN:
        return CrackedSection(STRIP_WIDTH, layers, ratio)
    web, reach = sizes["web_thickness"], bridge.span / bridge.values["flange_reach_divisor"]
    sides = (bridge.spacing / 2, loaded.girder.width - bridge.spacing / 2)
    outstands = sum(min(reach, side - web / 2) for side in sides)
    return CrackedSection(web, layers, ratio, Flange(outstands, sizes.flange_thickness))


def _main_area(bridge: Bridge) -> float:
    if bridge.kind is Kind.RCBAN:
        return _bar_area(bridge, "main_bar") * STRIP_WIDTH / bridge.sizes["main_bar_spacing"]
    return _bar_area(bridge, "main_bar") * bridge.values["main_bar_count"]


def _bar_area(bridge: Bridge, name: str) -> float:
    """Of one, less what has rusted."""
    return pi * (bridge.sizes[f"{name}_diameter"] / 2) ** 2 * (1 - bridge.values["bar_loss"])


def _bar_allowable(bridge: Bridge) -> float:
    return bridge.values.stress("bar_allowable" if bridge.kind is Kind.RCBAN else "girder_bar_allowable")
