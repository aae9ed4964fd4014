"""The five types of truss, and the nodes and members of each."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlgen_layouts.reference.steel import SectionReader
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.truss import DIAGONAL, LOWER, UPPER, VERTICAL, Member, Truss

_Ends = Sequence[tuple[int, int]]


class TrussType(NamedTuple):
    diagonal_rises: Callable[[int], bool] | None = None
    """Towards midspan, in a panel counted from 1 at the support. None for a Warren truss without verticals."""

    has_rise: bool = True
    is_riveted: bool = False


_TYPES = {
    "TRWA": TrussType(),
    "TRWS": TrussType(has_rise=False),
    "TRWV": TrussType(lambda panel: panel % 2 == 1, is_riveted=True),
    "TRHS": TrussType(lambda panel: True),
    "TRPS": TrussType(lambda panel: panel == 1),
}


def truss_type(kind: str) -> TrussType:
    if kind not in _TYPES:
        raise ValueError(f"no reference for truss type {kind}; there is one for {', '.join(_TYPES)}")
    return _TYPES[kind]


def read_truss(pattern: TrussType, count: int, inputs: Inputs, sections: SectionReader) -> Truss:
    span, height, rise = inputs["span"], inputs["truss_height"], inputs["rise"] if pattern.has_rise else 0.0
    panels = count if pattern.diagonal_rises is None else 2 * count
    lower = np.linspace(0.0, span, panels + 1).tolist()
    if pattern.diagonal_rises is None:
        upper, web = [(left + right) / 2 for left, right in pairwise(lower)], _zigzag(panels)
    else:
        upper, web = lower[1:-1], _web_with_verticals(panels, pattern.diagonal_rises)
    nodes = [(x, 0.0) for x in lower] + [(x, height + rise * _parabola(x, upper[0], upper[-1])) for x in upper]
    groups = {UPPER: list(pairwise(range(panels + 1, len(nodes)))), LOWER: list(pairwise(range(panels + 1))), **web}
    members = [member for group, ends in groups.items() for member in _members(sections, group, ends)]
    return Truss(span, panels, height, rise, nodes, members)


def _parabola(x: float, first: float, last: float) -> float:
    """0 at the two ends and 1 halfway."""
    return 4 * (x - first) * (last - x) / (last - first) ** 2


def _zigzag(panels: int) -> Mapping[str, _Ends]:
    """Upper node `panels + p` stands over the middle of panel p."""
    return {DIAGONAL: [(foot, panels + panel) for panel in range(1, panels + 1) for foot in (panel - 1, panel)]}


def _web_with_verticals(panels: int, diagonal_rises: Callable[[int], bool]) -> Mapping[str, _Ends]:
    """Upper node `panels + i` stands over lower node i."""
    left = [(p - 1, p) if diagonal_rises(p) else (p, p - 1) for p in range(1, panels // 2 + 1)]
    right = [(panels - foot, panels - top) for foot, top in reversed(left)]
    return {
        DIAGONAL: [(foot, panels + top) for foot, top in left + right],
        VERTICAL: [(point, panels + point) for point in range(1, panels)],
    }


def _members(sections: SectionReader, group: str, ends: _Ends) -> list[Member]:
    """The inputs give the left half's sections, and the right half mirrors them."""
    left_half = [sections.member(group, index) for index in range((len(ends) + 1) // 2)]
    return [
        Member(group, index + 1, start, end, left_half[min(index, len(ends) - 1 - index)], index < len(left_half))
        for index, (start, end) in enumerate(ends)
    ]
