"""The comment that marks a value of a TOML file as inferred: `slab_depth = 400  # inferred: 400`.

It repeats the value, so that editing the value makes it given. Being a comment, it leaves the file flat for any reader.
"""

import re
import tomllib
from collections.abc import Iterator, Sequence

from xlgen.calc.origin import INFERRED

_GIVEN = "given"
"""In the mark of a list, it stands for each item that is not inferred."""
_KEY = re.compile(r"""\s*["']?(\w+)["']?\s*[=＝]""")
_MARK = re.compile(r"\s*[^#\s].*?#\s*inferred:(.*)")


def mark(literals: Sequence[str | None], as_list: bool) -> str:
    """To follow a value. None is an item that was given."""
    if not any(literals):
        return ""
    items = ", ".join(literal or _GIVEN for literal in literals)
    return f"  # inferred: [{items}]" if as_list else f"  # inferred: {items}"


def records_in(text: str) -> Iterator[tuple[str, object]]:
    """Each record's key and value. A list may run over several lines, with its mark after any of them."""
    key = ""
    for line in text.split("\n"):
        if start := _KEY.match(line):
            key = start[1].lower()
        found = _MARK.match(line)
        value = _parsed(found[1]) if found and key else None
        if isinstance(value, list):
            yield from ((f"{key}_{number}{INFERRED}", item) for number, item in enumerate(value, start=1) if item != "")
        elif value is not None:
            yield key + INFERRED, value


def _parsed(text: str) -> object:
    """None for a comment in someone's own words."""
    try:
        return tomllib.loads("value = " + re.sub(rf"\b{_GIVEN}\b", '""', text.strip()))["value"]
    except (ValueError, RecursionError):
        return None
