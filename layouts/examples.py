"""Reading a family's example bridges, which give its books their defaults."""

import re
import tomllib
from collections.abc import Callable, Iterable, Mapping
from importlib.resources import files
from typing import Any

from xlgen.names import BookName

Sizes = dict[str, float | str]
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
    name = name.built_like
    text = files(package).joinpath("examples", file_name(name)).read_text(encoding="utf-8")
    examples: dict[str, dict[str, Any]] = tomllib.loads(text)
    return examples.get(SHARED, {}) | examples[str(name)]


def section_sizes(section: str, other_forms: Iterable[re.Pattern[str]] = ()) -> Sizes:
    match = next(match for form in (_SECTION, *other_forms) if (match := form.fullmatch(section)))
    return {key: _value(text) for key, text in match.groupdict().items() if text}


def with_sections(
    example: Mapping[str, Any], read: Callable[[str, str], Sizes] = lambda _, section: section_sizes(section)
) -> dict[str, Any]:
    """Each section, or list of them, becomes its inputs. `read` takes the part and its section. A beam's shape is I."""
    inputs: dict[str, Any] = {}
    for part, entry in example.items():
        if _is_section(entry):
            inputs |= {f"{part}_{key}": size for key, size in read(part, entry).items()}
        elif isinstance(entry, list) and _is_section(entry[0]):
            rows = [read(part, section) for section in entry]
            inputs |= {f"{part}_{key}": [row[key] for row in rows] for key in rows[0]}
        else:
            inputs[part] = entry
    return inputs


def _is_section(entry: object) -> bool:
    return isinstance(entry, str) and re.search(r"\dx\d", entry) is not None


def _value(text: str) -> float | str:
    return int(text) if text.isdigit() else float(text) if text[0].isdigit() else text
