"""The main forces of an arch as its book has them, from the results that it reports."""

from collections.abc import Callable, Iterable

import numpy as np

from xlgen.finer import Results
from xlgen_layouts.arch.reference.bridge import Bridge


def greatest_demand(member: str, sections: Iterable[str | int]) -> Callable[[Results], float]:
    keys = [f"{member}_{section}_demand" for section in sections]
    return lambda book: max(book[key] for key in keys)


def greatest_rib_force(book: Results) -> float:
    """Without temperature."""
    return float(np.add(book["dead_axials"], book["live_axial_full"]).max())


def greatest_moment(bridge: Bridge, in_rib: bool) -> Callable[[Results], float]:
    """In the rib or in the girder, without temperature. A curved rib's includes the N·e that its checks add."""
    arm = bridge.curve.curvature * bridge.way.floor.panel_length**2 / 12 if in_rib and bridge.is_curved else 0.0

    def in_case(book: Results, case: str) -> float:
        share = book["rib_share"] if in_rib else 1 - book["rib_share"]
        amplification = book["amplification"] if bridge.code.values["count_amplification"] else 1.0
        live = np.array(book[f"live_moment_{case}"])
        stations = slice(-len(live), None)  # a hinge has no case of moment
        moments = book["dead_moments"][stations] + amplification * live
        axials = np.add(book["dead_axials"][stations], book[f"live_axial_{case}"])
        return float((share * abs(moments) + arm * axials).max())

    return lambda book: max(in_case(book, case) for case in ("max", "min", "full"))
