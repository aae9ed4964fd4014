"""The rib and the girders under axial force and bending together."""

from collections.abc import Mapping
from typing import NamedTuple

from xlgen_layouts.arch.reference.bridge import RIB_END, Bridge
from xlgen_layouts.arch.reference.design_effects import amplification, worse_combination
from xlgen_layouts.arch.reference.forces import PLACES, PlaneForces, sampled
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.round_off import NEGLIGIBLE
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.steel import SteelSection


class _Pair(NamedTuple):
    axial: float
    moment: float


class _Loading(NamedTuple):
    dead: _Pair
    live: Mapping[str, _Pair]
    warming: _Pair


def check_rib(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    # Between two verticals a curved rib bows away from its chord, and the joints hold it like fixed ends.
    bow = bridge.is_curved * bridge.curve.curvature * bridge.way.floor.panel_length**2 / 12
    sections = [(f"rib_{station}", station, bridge.rib_at(place)) for station, place in enumerate(PLACES)]
    for key, station, rib in [*sections, ("rib_change", list(PLACES).index(RIB_END), bridge.rib)]:
        bending = rib.section.beam_column_allowable() * rib.section.properties.modulus_x
        usage = _Pair(1 / rib.compression_capacity + bow / bending, bridge.rib_share / bending)
        loading = _loading(bridge, forces, station, "axial", bends=bridge.form.rib_bends)
        _check(report, bridge, key, usage, _amplified(bridge, loading, forces))


def check_girders(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    if bridge.girder is not None:
        _check_girder(report, bridge, forces, bridge.girder)
    if bridge.side_girder is not None and forces.side is not None:
        usage = _Pair(0.0, 1 / _report_section(report, bridge, "side_girder", bridge.side_girder))
        pier = _loading(bridge, forces, 0, "thrust")
        pier = pier._replace(live={case: pier.live[case] for case in ("max", "min")})
        dead, greatest, least, warming = (_Pair(0.0, moment) for moment in forces.side)
        _check(report, bridge, "side_girder_pier", usage, pier)
        _check(report, bridge, "side_girder_mid", usage, _Loading(dead, {"max": greatest, "min": least}, warming))


def _check_girder(report: Report, bridge: Bridge, forces: PlaneForces, girder: SteelSection) -> None:
    units, share, is_tied = bridge.code.units, 1 - bridge.rib_share, bridge.form.is_tied
    bending = _report_section(report, bridge, "girder", girder)
    usage = _Pair(is_tied / (girder.grade.tension * girder.area), share / bending)
    for station in range(0 if is_tied else 1, len(PLACES)):
        _check(
            report,
            bridge,
            f"girder_{station}",
            usage,
            _amplified(bridge, _loading(bridge, forces, station, "thrust"), forces),
        )
    live = bridge.live_load.greatest(sampled(bridge, forces.lines.shear[0]), Action.SHEAR)
    shear = bridge.code.main.factored(Effect(abs(forces.dead.shear[0]), live).scaled(share))
    per_shear = 1 / girder.corroded.web_area
    report.proportional_check(
        "girder_shear", shear, units.force, per_effect=per_shear, limit=girder.grade.shear, unit=units.stress
    )


def _report_section(report: Report, bridge: Bridge, key: str, section: SteelSection) -> float:
    """Returns the allowable moment."""
    panel = bridge.way.floor.panel_length
    report.result(f"{key}_inertia", section.properties.inertia_x, bridge.code.units.inertia)
    report.check(f"{key}_web", section.corroded.web_ratio, section.grade.web_ratio_limit)
    report.check(f"{key}_flange", panel / section.width, section.grade.flange_slenderness_limit)
    return section.beam_allowable(panel) * section.properties.modulus_x


def _loading(bridge: Bridge, forces: PlaneForces, station: int, axial: str, bends: bool = True) -> _Loading:
    """`axial` names the force that the member carries. Without a moment there is only the full load to place."""
    has_moment = bends and (station > 0 or not bridge.form.is_hinged)
    cases = list(forces.live) if has_moment else ["full"]
    dead, warming, *live = (
        _Pair(float(getattr(each, axial)[station]), float(each.moment[station]))
        for each in (forces.dead, forces.warming, *(forces.live[case] for case in cases))
    )
    return _Loading(dead, dict(zip(cases, live, strict=True)), warming)


def _amplified(bridge: Bridge, loading: _Loading, forces: PlaneForces) -> _Loading:
    if not bridge.code.values["count_amplification"]:
        return loading
    factor = amplification(bridge, forces.dead.thrust[0])
    return loading._replace(
        live={case: _Pair(axial, factor * moment) for case, (axial, moment) in loading.live.items()}
    )


def _check(report: Report, bridge: Bridge, key: str, usage: _Pair, loading: _Loading) -> None:
    """`usage` is the share of the capacity that a unit of each force takes."""
    by_warming = usage.axial * abs(loading.warming.axial) + usage.moment * abs(loading.warming.moment)

    def used(case: str, forces: _Pair) -> float:
        moment = {"max": forces.moment, "min": -forces.moment, "full": abs(forces.moment)}[case]
        return usage.axial * forces.axial + usage.moment * moment

    def demand(effect: Effect, multiple: float) -> float:
        return worse_combination(bridge.code, Effect(effect.dead, multiple * effect.live), by_warming)

    cases = [Effect(used(case, loading.dead), used(case, live)) for case, live in loading.live.items()]
    growing = [case for case in cases if case.live >= NEGLIGIBLE]
    report.check(key, max(demand(case, 1.0) for case in cases), 1.0)
    report.live_load_factor(
        key, lambda multiple: any(demand(case, multiple) > 1 for case in growing), max(case.live for case in cases)
    )
