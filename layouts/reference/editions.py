"""The editions that the references know, each as a choice of rules."""

from collections.abc import Callable
from typing import NamedTuple

from xlgen_layouts.reference.code import Code, Materials
from xlgen_layouts.reference.rules import girder_wind, lateral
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


class _WindRules(NamedTuple):
    on_truss: Callable[[Values], lateral.WindCases]
    on_girders: Callable[[Values, girder_wind.SideView], girder_wind.Wind]


_T15_WIND = _WindRules(lateral.constant_wind, girder_wind.constant)
_S14_WIND = _WindRules(lateral.wind_by_area, girder_wind.by_area)
_S39_WIND = _WindRules(lateral.wind_by_chord_depth, girder_wind.by_girder_depth)
_H2_WIND = _WindRules(lateral.wind_by_truss_height, girder_wind.by_proportions)


class _Edition(NamedTuple):
    units: Units
    traffic: type[Traffic]
    slab: type[SlabRules]
    steel: type[SteelRules]
    wind: _WindRules


_EDITIONS = {
    "T15": _Edition(GRAVITATIONAL, T15Traffic, T15Slab, StraightLineSteel, _T15_WIND),
    "S14": _Edition(GRAVITATIONAL, S14Traffic, S14Slab, ParabolicSteel, _S14_WIND),
    "S31": _Edition(GRAVITATIONAL, S31Traffic, S31Slab, ParabolicSteel, _S14_WIND),
    "S39": _Edition(GRAVITATIONAL, S39Traffic, S31Slab, ParabolicSteel, _S39_WIND),
    "H2": _Edition(GRAVITATIONAL, H2Traffic, H2Slab, LocalBucklingSteel, _H2_WIND),
    "H14": _Edition(INTERNATIONAL, H14Traffic, H14Slab, LocalBucklingSteel, _H2_WIND),
}


def read_code(edition: str | None, inputs: Inputs) -> Code:
    if edition not in _EDITIONS:
        raise ValueError(f"no reference for edition {edition}; there is one for {', '.join(_EDITIONS)}")
    rules = _EDITIONS[edition]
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
    )
