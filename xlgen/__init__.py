"""Excel design-calculation workbooks for road bridges. These names are the public API; docs/api.md describes them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from xlgen.errors import EngineError, FileError, InputError, XlgenError
from xlgen.release import VERSION as __version__

if TYPE_CHECKING:
    from xlgen.batch.run import Batch, run_batch
    from xlgen.building import Built, build_book, build_books, calculate, demo_book, input_template, read_inputs
    from xlgen.catalogue import book_types
    from xlgen.compare.comparison import Comparison, compare_books
    from xlgen.design.writing import design_book
    from xlgen.inputs.code_values import code_values_template
    from xlgen.pdf import pdf_book
    from xlgen.verify.changes import Difference
    from xlgen.verify.cross_check import Verification, verify_book
    from xlgen.verify.mutation import MutationRun, mutation_run
    from xlgen.verify.regression import diff, snapshot

__all__ = [
    "Batch", "Built", "Comparison", "Difference", "EngineError", "FileError", "InputError", "MutationRun",
    "Verification", "XlgenError", "__version__", "book_types", "build_book", "build_books", "calculate",
    "code_values_template", "compare_books", "demo_book", "design_book", "diff", "input_template", "mutation_run",
    "pdf_book", "read_inputs", "run_batch", "snapshot", "verify_book",
]  # fmt: skip

_HOMES = {
    "batch.run": ("Batch", "run_batch"),
    "catalogue": ("book_types",),
    "compare.comparison": ("Comparison", "compare_books"),
    "design.writing": ("design_book",),
    "inputs.code_values": ("code_values_template",),
    "pdf": ("pdf_book",),
    "verify.changes": ("Difference",),
    "verify.cross_check": ("Verification", "verify_book"),
    "verify.mutation": ("MutationRun", "mutation_run"),
    "verify.regression": ("diff", "snapshot"),
}


def __getattr__(name: str) -> Any:
    """Loads a module on first use, so that `xlgen --help` does not wait for numpy."""
    if name not in __all__:
        raise AttributeError(f"module 'xlgen' has no attribute {name!r}")
    home = next((module for module, names in _HOMES.items() if name in names), "building")
    return getattr(import_module(f"xlgen.{home}"), name)
