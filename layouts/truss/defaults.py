"""The example bridge of each truss book."""

from typing import NamedTuple

from xlgen.calc import Default
from xlgen.names import BookName
from xlgen_layouts.examples import Sizes, example_of, section_sizes, with_sections


class _Holes(NamedTuple):
    """The holes in one cross-section. A book ignores those of a part that its sections do not have."""

    flange_holes: int = 0
    web_holes: int = 0
    angle_holes: int = 0


_IN_FLANGES = _Holes(flange_holes=2, angle_holes=1)
_IN_LATERALS = _Holes(flange_holes=1, angle_holes=1)
_HOLES = {
    "lower": _Holes(flange_holes=2, web_holes=2, angle_holes=1),
    "diagonal": _IN_FLANGES,
    "vertical": _IN_FLANGES,
    "outer_stringer": _IN_FLANGES,
    "inner_stringer": _IN_FLANGES,
    "floor_beam": _IN_FLANGES,
    "upper_lateral": _IN_LATERALS,
    "lower_lateral": _IN_LATERALS,
}
"""Holes matter only in the parts that carry tension."""


def defaults_of(name: BookName) -> dict[str, Default]:
    return with_sections(example_of(__package__, name), _section_inputs)


def holes_of(part: str) -> Sizes:
    return dict(_HOLES.get(part, _Holes())._asdict())


def _section_inputs(part: str, section: str) -> Sizes:
    return section_sizes(section) | holes_of(part)
