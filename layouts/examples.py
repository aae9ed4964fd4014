"""Reading a family's example bridges, which give its books their defaults.

An example is a table of a TOML file. A number is the input of that key, and so is one word, such as a grade of steel.
Any other text is a section in shorthand, which stands for all the inputs of that part.
"""

import re
import tomllib
from collections.abc import Callable, Iterable, Mapping
from importlib.resources import files
from typing import Any

from xlgen.errors import LayoutError
from xlgen.names import BookName

Sizes = dict[str, float | str]
SHARED = "all"
"""This table holds what all the books of a file have in common."""

_SECTION = re.compile(
    r"(?P<shape>[A-Z]+) (?P<flange_width>\d+)x(?P<flange_thickness>\d+) (?P<web_height>\d+)x(?P<web_thickness>\d+)"
    r"(?: L(?P<angle_leg>\d+)x(?P<angle_thickness>\d+))? (?P<steel>\w+)"
)
"""The usual shorthand gives the shape, the flange, the web, any angles and the steel. A beam's shape is I."""
_SAMPLE = "PI 500x12 400x12 L100x10 SS41"


def file_name(name: BookName) -> str:
    return f"{name.type.code}_{name.edition}.toml".lower()


def example_of(package: str | None, name: BookName) -> dict[str, Any]:
    """Reads the book's example from the folder `examples` of a family's package, which is its `__package__`."""
    if package is None:
        raise LayoutError("examples are read from a package: import the layout as part of one")
    name = name.built_like
    text = files(package).joinpath("examples", file_name(name)).read_text(encoding="utf-8")
    examples: dict[str, dict[str, Any]] = tomllib.loads(text)
    return examples.get(SHARED, {}) | examples[str(name)]


def section_sizes(section: str, other_forms: Iterable[re.Pattern[str]] = ()) -> Sizes:
    """Reads a section in the usual shorthand, or in one of a family's own, whose groups are named for the inputs."""
    for form in (_SECTION, *other_forms):
        if match := form.fullmatch(section):
            return {key: _size(text) for key, text in match.groupdict().items() if text}
    raise LayoutError(f'"{section}" is in no known shorthand for a section: write it like "{_SAMPLE}"')


def _usual_section(part: str, section: str) -> Sizes:
    return section_sizes(section)


def with_sections(example: Mapping[str, Any], read: Callable[[str, str], Sizes] = _usual_section) -> dict[str, Any]:
    """Turns each section, or list of sections, into its inputs. `read` takes the part's key and its shorthand."""
    inputs: dict[str, Any] = {}
    for part, entry in example.items():
        if _is_shorthand(entry):
            inputs |= {f"{part}_{key}": size for key, size in read(part, entry).items()}
        elif isinstance(entry, list) and _is_shorthand(entry[0]):
            sections = [read(part, section) for section in entry]
            inputs |= {f"{part}_{key}": [sizes[key] for sizes in sections] for key in sections[0]}
        else:
            inputs[part] = entry
    return inputs


def _is_shorthand(entry: object) -> bool:
    return isinstance(entry, str) and not entry.isidentifier()


def _size(text: str) -> float | str:
    """A shape, a steel or a connection stays a word."""
    if text.isidentifier():
        return text
    return int(text) if text.isdigit() else float(text)
