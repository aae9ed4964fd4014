"""Wind and earthquake across a truss bridge, as a load per length on the plane of one pair of chords."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import sqrt
from typing import NamedTuple

from xlgen_layouts.reference.values import Values


@dataclass(frozen=True)
class Exposure:
    """The part of the bridge that one lateral system holds."""

    carries_floor: bool
    truss_area: float
    """The area per length of one truss, seen from the side."""

    chord_depth: float
    truss_height: float
    floor_depth: float
    weight: float = 0.0
    """The weight per length that an earthquake shakes."""


@dataclass(frozen=True)
class LateralCase:
    situation: str
    """It names the combination of loads."""

    action: str
    """It is "wind" or "earthquake", as that combination knows it."""

    load: Callable[[Exposure], float]
    """It gives the load without its factor."""


class WindCases(NamedTuple):
    with_live_load: LateralCase
    alone: LateralCase


def earthquake(values: Values) -> LateralCase:
    return LateralCase("earthquake", "earthquake", lambda part: values["seismic_coefficient"] * part.weight)


def constant_wind(values: Values) -> WindCases:
    def load(with_traffic: bool, part: Exposure) -> float:
        return values.force(f"wind_load_{_chord(part)}")

    return _cases(load)


def wind_by_area(values: Values) -> WindCases:
    def load(with_traffic: bool, part: Exposure) -> float:
        area = part.truss_area * (1 + values["leeward_factor"])
        if part.carries_floor:
            area += part.floor_depth + (values["vehicle_wind_height"] if with_traffic else 0.0)
        return _value_in_case(values, "wind_pressure", with_traffic) * area

    return _cases(load)


def wind_by_chord_depth(values: Values) -> WindCases:
    def load(with_traffic: bool, part: Exposure) -> float:
        total = _value_in_case(values, "wind_chord_pressure", with_traffic) * part.chord_depth
        if part.carries_floor:
            total += _value_in_case(values, "wind_base", with_traffic)
        return max(total, _least_wind(values, part))

    return _cases(load)


def wind_by_truss_height(values: Values) -> WindCases:
    def load(with_traffic: bool, part: Exposure) -> float:
        exposed_height = sqrt(part.truss_height * part.chord_depth)
        total = _value_in_case(values, "wind_truss_pressure", with_traffic) * exposed_height
        if part.carries_floor:
            total += _value_in_case(values, "wind_deck_pressure", with_traffic) * part.floor_depth
            total += values.force("wind_base_loaded") if with_traffic else 0.0
        return max(total, _least_wind(values, part))

    return _cases(load)


def _cases(load: Callable[[bool, Exposure], float]) -> WindCases:
    return WindCases(
        with_live_load=LateralCase("wind_live", "wind", partial(load, True)),
        alone=LateralCase("wind", "wind", partial(load, False)),
    )


def _value_in_case(values: Values, name: str, with_traffic: bool) -> float:
    return values.force(f"{name}_loaded" if with_traffic else name)


def _least_wind(values: Values, part: Exposure) -> float:
    return values.force(f"wind_min_{_chord(part)}")


def _chord(part: Exposure) -> str:
    return "loaded_chord" if part.carries_floor else "unloaded_chord"
