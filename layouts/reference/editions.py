"""The editions that the references know, each as a choice of rules."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pkgutil import resolve_name
from typing import NamedTuple

from xlgen.editions import added_editions
from xlgen_layouts.reference.code import Code, Materials, Provisions
from xlgen_layouts.reference.rules import girder_wind, lateral
from xlgen_layouts.reference.rules.combinations import AllowableStresses, AllowableStressesWithWindAlone, Combination
from xlgen_layouts.reference.rules.slab import SlabRules
from xlgen_layouts.reference.rules.slab_early import S14Slab, S31Slab, T15Slab
from xlgen_layouts.reference.rules.slab_late import H2Slab, H14Slab
from xlgen_layouts.reference.rules.steel import SteelRules
from xlgen_layouts.reference.rules.steel_early import ParabolicSteel, StraightLineSteel
from xlgen_layouts.reference.rules.steel_late import LocalBucklingSteel
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.rules.traffic_crowds import S14Traffic, T15Traffic
from xlgen_layouts.reference.rules.traffic_lanes import H2Traffic, H14Traffic, S31Traffic, S39Traffic
from xlgen_layouts.reference.units import GRAVITATIONAL, INTERNATIONAL, Units
from xlgen_layouts.reference.values import Inputs, Values


class WindRules(NamedTuple):
    on_truss: Callable[[Values], lateral.WindCases]
    on_girders: Callable[[Values, girder_wind.SideView], float]


_T15_WIND = WindRules(lateral.constant_wind, girder_wind.constant)
_S14_WIND = WindRules(lateral.wind_by_area, girder_wind.by_area)
_S39_WIND = WindRules(lateral.wind_by_chord_depth, girder_wind.by_girder_depth)
_H2_WIND = WindRules(lateral.wind_by_truss_height, girder_wind.by_proportions)


@dataclass(frozen=True)
class Edition:
    units: Units
    traffic: type[Traffic]
    slab: type[SlabRules]
    steel: type[SteelRules]
    wind: WindRules
    combination: type[Combination]
    provisions: Provisions


T15 = Edition(GRAVITATIONAL, T15Traffic, T15Slab, StraightLineSteel, _T15_WIND, AllowableStresses, Provisions())
S14 = replace(T15, traffic=S14Traffic, slab=S14Slab, steel=ParabolicSteel, wind=_S14_WIND)
S31 = replace(S14, traffic=S31Traffic, slab=S31Slab)
S39 = replace(S31, traffic=S39Traffic, wind=_S39_WIND, combination=AllowableStressesWithWindAlone)
H2 = replace(
    S39,
    traffic=H2Traffic,
    slab=H2Slab,
    steel=LocalBucklingSteel,
    wind=_H2_WIND,
    provisions=Provisions(factors_live_load_apart=True, checks_reinforced_ultimate=True, adds_concrete_shear=True),
)
H14 = replace(
    H2,
    units=INTERNATIONAL,
    traffic=H14Traffic,
    slab=H14Slab,
    provisions=replace(H2.provisions, limits_dead_bar_stress=True, has_modified_earth_pressure=True),
)
_EDITIONS = {"T15": T15, "S14": S14, "S31": S31, "S39": S39, "H2": H2, "H14": H14}


def read_code(edition: str | None, inputs: Inputs) -> Code:
    rules = _edition_named(edition)
    values = Values(inputs, rules.units)
    traffic = rules.traffic(values)
    return Code(
        values=values,
        materials=Materials(values),
        traffic=traffic,
        slab=rules.slab(values, traffic),
        steel=rules.steel(values),
        truss_wind=rules.wind.on_truss,
        girder_wind=rules.wind.on_girders,
        way_of_combining=rules.combination,
        provisions=rules.provisions,
    )


def _edition_named(name: str | None) -> Edition:
    if added := added_editions().get(name or ""):
        edition: Edition = resolve_name(added.reference)
        return edition
    if name not in _EDITIONS:
        raise ValueError(f"no reference for edition {name}; there is one for {', '.join(_EDITIONS)}")
    return _EDITIONS[name]
