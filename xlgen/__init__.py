"""Excel design-calculation workbooks for road bridges. These names are the public API; docs/api.md describes them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from xlgen.errors import EngineError, FileError, InputError, XlgenError
from xlgen.release import VERSION as __version__

if TYPE_CHECKING:
    from xlgen.building import Built, build_book, build_books, calculate, demo_book, input_template, read_inputs
    from xlgen.catalogue import book_types
    from xlgen.verify.cross_check import Verification, verify_book

__all__ = [
    "Built", "EngineError", "FileError", "InputError", "Verification", "XlgenError", "__version__", "book_types",
    "build_book", "build_books", "calculate", "demo_book", "input_template", "read_inputs", "verify_book",
]  # fmt: skip

_HOMES = {"book_types": "catalogue", "Verification": "verify.cross_check", "verify_book": "verify.cross_check"}


def __getattr__(name: str) -> Any:
    """Loads a module on first use, so that `xlgen --help` does not wait for numpy."""
    if name not in __all__:
        raise AttributeError(f"module 'xlgen' has no attribute {name!r}")
    return getattr(import_module(f"xlgen.{_HOMES.get(name, 'building')}"), name)
