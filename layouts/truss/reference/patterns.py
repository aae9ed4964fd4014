"""The five types of truss, and the nodes and members of each.

The lower panel points are nodes 0 to `panels`, and the upper nodes follow them from the left.
"""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlgen_layouts.reference.steel import SectionReader
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.truss import DIAGONAL, LOWER, UPPER, VERTICAL, Member, Truss

_Ends = list[tuple[int, int]]


class _Web(NamedTuple):
    panels: int
    upper_places: list[float]
    """The distance of each upper node from the left support, in panels."""

    diagonals: _Ends
    verticals: _Ends


def _zigzag(count: int) -> _Web:
    """Upper node `panels + p` stands over the middle of panel p."""
    panels = range(1, count + 1)
    diagonals = [(foot, count + panel) for panel in panels for foot in (panel - 1, panel)]
    return _Web(count, [panel - 0.5 for panel in panels], diagonals, verticals=[])


def _with_verticals(rises: Callable[[int], bool], count: int) -> _Web:
    """`rises` tells whether a panel's diagonal rises towards midspan. Upper node `panels + i` is over lower node i."""
    panels = 2 * count
    left = [(panel - 1, panel) if rises(panel) else (panel, panel - 1) for panel in range(1, count + 1)]
    right = [(panels - foot, panels - top) for foot, top in reversed(left)]
    return _Web(
        panels,
        upper_places=list(range(1, panels)),
        diagonals=[(foot, panels + top) for foot, top in left + right],
        verticals=[(point, panels + point) for point in range(1, panels)],
    )


class TrussType(NamedTuple):
    web: Callable[[int], _Web]
    """It takes the count of the book's name."""

    has_rise: bool = True
    is_riveted: bool = False


_TYPES = {
    "TRWA": TrussType(_zigzag),
    "TRWS": TrussType(_zigzag, has_rise=False),
    "TRWV": TrussType(partial(_with_verticals, lambda panel: panel % 2 == 1), is_riveted=True),
    "TRHS": TrussType(partial(_with_verticals, lambda panel: True)),
    "TRPS": TrussType(partial(_with_verticals, lambda panel: panel == 1)),
}


def truss_type(kind: str) -> TrussType:
    if kind not in _TYPES:
        raise ValueError(f"no reference for truss type {kind}; there is one for {', '.join(_TYPES)}")
    return _TYPES[kind]


def read_truss(pattern: TrussType, count: int, inputs: Inputs, sections: SectionReader) -> Truss:
    span = inputs["span"]
    height = inputs["truss_height"]
    rise = inputs["rise"] if pattern.has_rise else 0.0
    web = pattern.web(count)

    lower_nodes = [(x, 0.0) for x in np.linspace(0.0, span, web.panels + 1).tolist()]
    upper_nodes = [
        (place * span / web.panels, height + rise * _parabola(place, web.upper_places[0], web.upper_places[-1]))
        for place in web.upper_places
    ]
    nodes = lower_nodes + upper_nodes
    members = [
        *_members(sections, UPPER, list(pairwise(range(len(lower_nodes), len(nodes))))),
        *_members(sections, LOWER, list(pairwise(range(len(lower_nodes))))),
        *_members(sections, DIAGONAL, web.diagonals),
        *_members(sections, VERTICAL, web.verticals),
    ]
    return Truss(span, web.panels, height, rise, nodes, members)


def _parabola(x: float, first: float, last: float) -> float:
    """It is 0 at the two ends and 1 halfway."""
    return 4 * (x - first) * (last - x) / (last - first) ** 2


def _members(sections: SectionReader, group: str, ends: _Ends) -> list[Member]:
    """The inputs give the left half's sections, and the right half mirrors them."""
    left_half = [sections.member(group, index) for index in range((len(ends) + 1) // 2)]
    members = []
    for index, (start, end) in enumerate(ends):
        mirror = len(ends) - 1 - index
        members.append(Member(group, index + 1, start, end, left_half[min(index, mirror)], is_reported=index <= mirror))
    return members
