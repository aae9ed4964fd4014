"""The example bridge of each girder book."""

import re
from collections.abc import Mapping

from xlgen.calc import Default
from xlgen.names import BookName
from xlgen_layouts.examples import Sizes, example_of, section_sizes, with_sections

Example = Mapping[str, float | str | list[float]]
"""Numbers by key, and by part a section in one of the forms below."""

_FORMS = (
    re.compile(
        r"(?P<top_width>\d+)x(?P<top_thickness>\d+) (?P<web_height>\d+)x(?P<web_thickness>\d+) "
        r"(?P<bottom_width>\d+)x(?P<bottom_thickness>\d+) (?P<steel>\w+)"
    ),
    re.compile(r"(?P<width>\d+)x(?P<thickness>\d+)"),
    re.compile(r"L(?P<leg>\d+)x(?P<thickness>\d+) A(?P<area>[\d.]+) r(?P<radius>[\d.]+) (?P<connection>\w+)"),
)


def defaults_of(name: BookName) -> dict[str, Default]:
    return expanded(example_of(__package__, name))


def expanded(example: Example) -> dict[str, Default]:
    defaults = with_sections(example, lambda _, section: section_inputs(section))
    return defaults | {"bearing_stiffener_steel": defaults["edge_girder_steel"]}


def section_inputs(section: str) -> Sizes:
    sizes = section_sizes(section, _FORMS)
    # Under a cover plate, both legs of an angle are riveted.
    return sizes | {"flange_holes": 2, "angle_holes": 2 if sizes.get("flange_thickness") else 1}
