"""Reading a family's example bridges, which give its books their defaults."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from importlib.resources import files
from typing import Any

from xlgen.names import BookName

SHARED = "all"
"""The table of what all the books of a file have in common."""
_SECTION = re.compile(
    r"(?P<shape>[A-Z]+) (?P<flange_width>\d+)x(?P<flange_thickness>\d+) (?P<web_height>\d+)x(?P<web_thickness>\d+)"
    r"(?: L(?P<angle_leg>\d+)x(?P<angle_thickness>\d+))? (?P<steel>\w+)"
)
"""Such as "PI 500x12 400x12 L100x10 SS41": flange, web, any angles, steel."""


def file_name(name: BookName) -> str:
    return f"{name.type.code}_{name.edition}.toml".lower()


def example_of(package: str | None, name: BookName) -> dict[str, Any]:
    assert package is not None
    text = files(package).joinpath("examples", file_name(name)).read_text(encoding="utf-8")
    examples: dict[str, dict[str, Any]] = tomllib.loads(text)
    return examples.get(SHARED, {}) | examples[str(name)]


def section_sizes(section: str, other_forms: Iterable[re.Pattern[str]] = ()) -> dict[str, float | str]:
    match = next(match for form in (_SECTION, *other_forms) if (match := form.fullmatch(section)))
    return {key: _value(text) for key, text in match.groupdict().items() if text}


def with_sections(example: Mapping[str, Any]) -> dict[str, Any]:
    """Each welded section, such as "BOX 300x12 250x10 SS41", becomes its inputs. A beam's shape is I."""
    inputs: dict[str, Any] = {}
    for part, entry in example.items():
        is_section = isinstance(entry, str) and " " in entry
        inputs |= {f"{part}_{key}": size for key, size in section_sizes(entry).items()} if is_section else {part: entry}
    return inputs


def _value(text: str) -> float | str:
    return int(text) if text.isdigit() else float(text) if text[0].isdigit() else text
