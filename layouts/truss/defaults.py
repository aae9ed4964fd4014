"""The example bridge of each truss book. tools/size_trusses.py chooses the sections and writes the files."""

from collections.abc import Mapping

from xlgen.calc import Default
from xlgen.names import BookName
from xlgen_layouts.examples import example_of, section_sizes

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
    defaults: dict[str, Default] = {}
    for part, entry in example.items():
        if isinstance(entry, list):
            rows = [section_inputs(part, section) for section in entry]
            defaults |= {f"{part}_{key}": [row[key] for row in rows] for key in rows[0]}
        elif isinstance(entry, str):
            defaults |= {f"{part}_{key}": value for key, value in section_inputs(part, entry).items()}
        else:
            defaults[part] = entry
    return defaults


def section_inputs(part: str, section: str) -> dict[str, float | str]:
    return section_sizes(section) | dict(zip(_HOLE_KEYS, _HOLES.get(part, (0, 0, 0)), strict=True))
