"""The example bridge of each truss book. tools/size_trusses.py chooses the sections and writes the files."""

import re
import tomllib
from collections.abc import Mapping
from importlib.resources import files

from xlgen.calc import Default
from xlgen.names import BookName

_SECTION = re.compile(r"(BOX|H|I) (\d+)x(\d+) (\d+)x(\d+) (\w+)")
_SECTION_KEYS = "shape", "flange_width", "flange_thickness", "web_height", "web_thickness", "steel"
_HOLES = {"lower": (2, 2), "diagonal": (2, 0), "upper_lateral": (1, 0), "lower_lateral": (1, 0)}
"""In a flange and in a web, for the parts that carry tension."""

Example = Mapping[str, float | str | list[str]]
"""Numbers by key, and sections such as "BOX 350x12 300x10 SS41" (flange, web) by part."""


def defaults_of(name: BookName) -> dict[str, Default]:
    text = files(__package__).joinpath("examples", f"{name.type.code.lower()}.toml").read_text(encoding="utf-8")
    return expanded(tomllib.loads(text)[str(name)])


def expanded(example: Example) -> dict[str, Default]:
    defaults: dict[str, Default] = {"distribution_bar_diameter": 13, "distribution_bar_spacing": 250}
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
    plates = {
        key: int(text) if text.isdigit() else text for key, text in zip(_SECTION_KEYS, match.groups(), strict=True)
    }
    return plates | dict(zip(("flange_holes", "web_holes"), _HOLES.get(part, (0, 0)), strict=True))
