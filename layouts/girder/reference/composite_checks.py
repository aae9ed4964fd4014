"""The stresses of a composite girder at one station, stage by stage."""

from typing import NamedTuple

from xlgen_layouts.girder.reference.composite import CompositeSection
from xlgen_layouts.girder.reference.stations import Station, report_station
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.values import Values


class _Fibre(NamedTuple):
    """Its stress from each cause."""

    dead: float
    long_term: float
    """From creep and shrinkage."""

    temperature: float
    live: float

    def under(self, combination: Combination, with_creep: bool = True) -> Effect:
        permanent = combination.effect(
            dead=self.dead, creep=self.long_term if with_creep else 0.0, temperature_difference=self.temperature
        )
        return _adverse(permanent, combination.effect(live=self.live))

    def at_yield(self, values: Values) -> Effect:
        permanent = values["yield_dead_factor"] * self.dead + self.long_term + self.temperature
        return _adverse(permanent, values["yield_live_factor"] * self.live)


def report_composite_station(
    report: Report, section: CompositeSection, station: Station, moment: Effect, superimposed: float
) -> None:
    """`moment` has no load factors. `superimposed` is the part of it that comes after the slab has hardened."""
    units, fibres = section.code.units, _fibres(section, moment, superimposed)
    top, bottom = fibres["top"], fibres["bottom"]
    checks = _steel_checks(section, top, bottom) | _slab_checks(section.code, fibres["slab"])
    for name, (stress, limit) in checks.items():
        live_part = station.moment.live / units.force if stress.live > 0 else 0.0
        report.live_check(f"{station.key}_{name}", stress.at, limit, units.stress, live_part=live_part)
    report_station(report, section.code, station, top.under(section.code.main), bottom.under(section.code.main))


def _adverse(permanent: float, live: float) -> Effect:
    return Effect(max(permanent, 0.0), max(live, 0.0))


def _fibres(section: CompositeSection, moment: Effect, superimposed: float) -> dict[str, _Fibre]:
    steel = section.steel
    gradient = (moment.dead - superimposed) / steel.inertia
    on_steel = {"top": gradient * steel.top_distance, "bottom": gradient * steel.bottom_distance, "slab": 0.0}
    sustained, live = section.bending(superimposed), section.bending(moment.live)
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
    main = section.code.main
    uneven = section.code.combination("temperature_difference")
    return {
        "top_flange": (top.under(main, with_creep=False), compression),
        "top_long_term": (top.under(main), main.increase("composite_compression") * compression),
        "top_temperature": (top.under(uneven), uneven.increase("composite_compression") * compression),
        "top_yield": (top.at_yield(values), grade.yield_stress),
        "bottom_flange": (bottom.under(main), grade.tension),
        "bottom_temperature": (bottom.under(uneven), uneven.increase("composite_tension") * grade.tension),
        "bottom_yield": (bottom.at_yield(values), grade.yield_stress),
    }


def _slab_checks(code: Code, slab: _Fibre) -> dict[str, tuple[Effect, float]]:
    """Creep and shrinkage relieve the slab, and are not counted on."""
    values = code.values
    uneven = code.combination("temperature_difference")
    strength = values.stress("concrete_strength")
    allowable = min(strength / values["composite_concrete_divisor"], values.stress("composite_concrete_max"))
    return {
        "slab": (slab.under(code.main, with_creep=False), allowable),
        "slab_temperature": (slab.under(uneven, with_creep=False), uneven.increase("concrete") * allowable),
        "slab_yield": (slab.at_yield(values), values["yield_concrete_factor"] * strength),
    }
