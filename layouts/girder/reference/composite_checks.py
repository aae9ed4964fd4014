"""The stresses of a composite girder at one station, stage by stage."""

from typing import NamedTuple

from xlgen_layouts.girder.reference.composite import CompositeSection
from xlgen_layouts.girder.reference.stations import Station, report_station
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.values import Values


class _Fibre(NamedTuple):
    """Its stress from each cause."""

    dead: float
    long_term: float
    """From creep and shrinkage."""

    temperature: float
    live: float

    def with_dead(self, *others: float) -> Effect:
        return _adverse(self.dead + sum(others), self.live)

    def at_yield(self, values: Values) -> Effect:
        permanent = values["yield_dead_factor"] * self.dead + self.long_term + self.temperature
        return _adverse(permanent, values["yield_live_factor"] * self.live)


def report_composite_station(report: Report, section: CompositeSection, station: Station, superimposed: float) -> None:
    """`superimposed` is the part of the dead moment that comes after the slab has hardened."""
    units, fibres = section.code.units, _fibres(section, station, superimposed)
    top, bottom = fibres["top"], fibres["bottom"]
    checks = _steel_checks(section, top, bottom) | _slab_checks(section.code.values, fibres["slab"])
    for name, (stress, limit) in checks.items():
        live_part = station.moment.live / units.force if stress.live > 0 else 0.0
        report.live_check(f"{station.key}_{name}", stress.at, limit, units.stress, live_part=live_part)
    report_station(report, section.code, station, top.with_dead(top.long_term), bottom.with_dead(bottom.long_term))


def _adverse(permanent: float, live: float) -> Effect:
    return Effect(max(permanent, 0.0), max(live, 0.0))


def _fibres(section: CompositeSection, station: Station, superimposed: float) -> dict[str, _Fibre]:
    steel = section.steel
    gradient = (station.moment.dead - superimposed) / steel.inertia
    on_steel = {"top": gradient * steel.top_distance, "bottom": gradient * steel.bottom_distance, "slab": 0.0}
    sustained, live = section.bending(superimposed), section.bending(station.moment.live)
    creep, shrinkage, temperature = section.creep(superimposed), section.shrinkage(), section.temperature()
    return {
        name: _Fibre(
            dead=first_stage + sustained.stresses[name],
            long_term=creep.stresses[name] + shrinkage.stresses[name],
            temperature=abs(temperature.stresses[name]),
            live=live.stresses[name],
        )
        for name, first_stage in on_steel.items()
    }


def _steel_checks(section: CompositeSection, top: _Fibre, bottom: _Fibre) -> dict[str, tuple[Effect, float]]:
    values, grade = section.code.values, section.steel.grade
    compression = section.steel.compression_allowable(section.steel.top)
    warm_compression = values["temperature_increase_compression"] * compression
    warm_tension = values["temperature_increase_tension"] * grade.tension
    return {
        "top_flange": (top.with_dead(), compression),
        "top_long_term": (top.with_dead(top.long_term), values["long_term_increase"] * compression),
        "top_temperature": (top.with_dead(top.long_term, top.temperature), warm_compression),
        "top_yield": (top.at_yield(values), grade.yield_stress),
        "bottom_flange": (bottom.with_dead(bottom.long_term), grade.tension),
        "bottom_temperature": (bottom.with_dead(bottom.long_term, bottom.temperature), warm_tension),
        "bottom_yield": (bottom.at_yield(values), grade.yield_stress),
    }


def _slab_checks(values: Values, slab: _Fibre) -> dict[str, tuple[Effect, float]]:
    strength = values.stress("concrete_strength")
    allowable = min(strength / values["composite_concrete_divisor"], values.stress("composite_concrete_max"))
    return {
        "slab": (slab.with_dead(), allowable),
        "slab_temperature": (slab.with_dead(slab.temperature), values["temperature_increase_concrete"] * allowable),
        "slab_yield": (slab.at_yield(values), values["yield_concrete_factor"] * strength),
    }
