"""The example bridge of each truss book. tools/size_trusses.py chooses the sections and writes the files."""

import re
import tomllib
from collections.abc import Mapping
from importlib.resources import files

from xlgen.calc import Default
from xlgen.names import BookName

_SECTION = re.compile(
    r"(?P<shape>\w+) (?P<flange_width>\d+)x(?P<flange_thickness>\d+) (?P<web_height>\d+)x(?P<web_thickness>\d+)"
    r"(?: L(?P<angle_leg>\d+)x(?P<angle_thickness>\d+))? (?P<steel>\w+)"
)
_HOLE_KEYS = "flange_holes", "web_holes", "angle_holes"
_HOLES = {
    "lower": (2, 2, 1),
    **dict.fromkeys(("diagonal", "vertical", "outer_stringer", "inner_stringer", "floor_beam"), (2, 0, 1)),
    **dict.fromkeys(("upper_lateral", "lower_lateral"), (1, 0, 1)),
}
"""For the parts that carry tension. A book ignores those that its sections do not have."""

Example = Mapping[str, float | str | list[str]]
"""Numbers by key, and by part sections such as "PI 500x12 400x12 L100x10 SS41": flange, web, any angles, steel."""


def file_name(name: BookName) -> str:
    return f"{name.type.code}_{name.edition}.toml".lower()


def defaults_of(name: BookName) -> dict[str, Default]:
    text = files(__package__).joinpath("examples", file_name(name)).read_text(encoding="utf-8")
    return expanded(tomllib.loads(text)[str(name)])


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


def section_inputs(part: str, section: str) -> dict[str, int | str]:
    match = _SECTION.fullmatch(section)
    assert match is not None, section
    sizes = {key: int(text) if text.isdigit() else text for key, text in match.groupdict().items() if text}
    return sizes | dict(zip(_HOLE_KEYS, _HOLES.get(part, (0, 0, 0)), strict=True))
