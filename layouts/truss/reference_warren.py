"""The nodes and members of a Warren truss with a curved upper chord and no verticals."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from xlgen_layouts.reference.code import Code, Inputs
from xlgen_layouts.reference.steel import read_member
from xlgen_layouts.truss.reference_bridge import DIAGONAL, LOWER, UPPER, Member, Truss


def read_warren_truss(inputs: Inputs, code: Code, panels: int) -> Truss:
    span = inputs["span"]
    lower_points = np.linspace(0.0, span, panels + 1).tolist()
    upper_points = [(left + right) / 2 for left, right in pairwise(lower_points)]
    nodes = [(x, 0.0) for x in lower_points] + [(x, _height(inputs, x, upper_points)) for x in upper_points]
    zigzag = sorted(range(len(nodes)), key=lambda node: nodes[node][0])
    members = [
        *_chain(inputs, code, UPPER, range(panels + 1, len(nodes))),
        *_chain(inputs, code, LOWER, range(panels + 1)),
        *_chain(inputs, code, DIAGONAL, zigzag),
    ]
    return Truss(span, panels, nodes, members)


def _height(inputs: Inputs, x: float, upper_points: list[float]) -> float:
    """On the parabola through the two end upper nodes that stands `rise` higher at midspan."""
    first, last = upper_points[0], upper_points[-1]
    return float(inputs["truss_height"] + inputs["rise"] * 4 * (x - first) * (last - x) / (last - first) ** 2)


def _chain(inputs: Inputs, code: Code, group: str, nodes: Iterable[int]) -> list[Member]:
    """Members from node to node. The inputs give the left half's sections, and the right half mirrors them."""
    ends = list(pairwise(nodes))
    left_half = [read_member(inputs, code, group, index) for index in range((len(ends) + 1) // 2)]
    return [
        Member(group, index + 1, start, end, left_half[min(index, len(ends) - 1 - index)], index < len(left_half))
        for index, (start, end) in enumerate(ends)
    ]
