"""The example bridge of each truss book."""

from collections.abc import Mapping

from xlgen.calc import Default
from xlgen.names import BookName
from xlgen_layouts.examples import Sizes, example_of, section_sizes, with_sections

_HOLE_KEYS = "flange_holes", "web_holes", "angle_holes"
_HOLES = {
    "lower": (2, 2, 1),
    **dict.fromkeys(("diagonal", "vertical", "outer_stringer", "inner_stringer", "floor_beam"), (2, 0, 1)),
    **dict.fromkeys(("upper_lateral", "lower_lateral"), (1, 0, 1)),
}
"""For the parts that carry tension. A book ignores those that its sections do not have."""

Example = Mapping[str, float | str | list[str]]
"""Numbers by key, and by part one section or a list of them."""


def defaults_of(name: BookName) -> dict[str, Default]:
    return expanded(example_of(__package__, name))


def expanded(example: Example) -> dict[str, Default]:
    return with_sections(example, section_inputs)


def section_inputs(part: str, section: str) -> Sizes:
    return section_sizes(section) | holes_of(part)


def holes_of(part: str) -> Sizes:
    return dict(zip(_HOLE_KEYS, _HOLES.get(part, (0, 0, 0)), strict=True))
