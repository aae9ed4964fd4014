"""What xlgen raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class XlgenError(Exception):
    """The request could not be carried out. The message is meant for the user."""


class InputError(XlgenError):
    """A name, a key or a value is wrong."""


class FileError(XlgenError):
    """A file cannot be read or written, or is not what it should be."""


class EngineError(XlgenError):
    """A spreadsheet engine is missing or could not calculate."""


class LayoutError(Exception):
    """A mistake in a layout's code, found when the layout is built."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing."""
    near = get_close_matches(word, list(known), n=1)
    return f" Did you mean {near[0]}?" if near else ""
