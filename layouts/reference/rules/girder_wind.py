"""Wind across a girder bridge, as a load per length on the whole of it."""

from typing import NamedTuple

from xlgen_layouts.reference.values import Values


class SideView(NamedTuple):
    depth: float
    """From the top of the curb to the underside of the girder."""

    girder_depth: float
    deck_width: float


def constant(values: Values, view: SideView) -> float:
    return values.force("wind_load_loaded_chord") + values.force("wind_load_unloaded_chord")


def by_area(values: Values, view: SideView) -> float:
    with_traffic = values.force("wind_pressure_loaded") * (view.depth + values["vehicle_wind_height"])
    return max(values.force("wind_pressure") * view.depth, with_traffic)


def by_girder_depth(values: Values, view: SideView) -> float:
    load = values.force("girder_wind_base") + values.force("girder_wind_pressure") * view.girder_depth
    return max(load, values.force("girder_wind_min"))


def by_proportions(values: Values, view: SideView) -> float:
    load = values.force("girder_wind_pressure") * view.depth - values.force("girder_wind_relief") * view.deck_width
    least = max(values.force("girder_wind_pressure_min") * view.depth, values.force("girder_wind_min"))
    return max(load, least)
