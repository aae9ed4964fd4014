"""Whether an engine has every function that a workbook uses. An unknown one gives #NAME?, which IFERROR would hide."""

import re

from xlgen.calc.operations import ALLOWED_FUNCTIONS
from xlgen.errors import EngineError
from xlgen.verify.engines import engine_named
from xlgen.xlsx.content import Formula
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.spelling import bare_name, functions_in


def unusual_functions(book: SavedBook) -> dict[str, str]:
    """Those that xlgen's own books never use, each with the first place that does."""
    formulas = [(str(address), c.text) for address, c in book.all_contents() if isinstance(c, Formula)]
    formulas += [(f"the name {name}", text) for name, text in book.name_formulas.items()]
    found: dict[str, str] = {}
    for place, text in formulas:
        if not ALLOWED_FUNCTIONS.issuperset(re.findall(r"([\w.]+)\(", text)):  # spares most formulas the tokenizer
            for name in functions_in(text):
                found.setdefault(name, place)
    return {name: place for name, place in found.items() if name not in ALLOWED_FUNCTIONS}


def require_support(book: SavedBook, engine: str) -> None:
    used = unusual_functions(book)
    if used and (missing := engine_named(engine).unsupported(list(used))):
        listed = ", ".join(f"{bare_name(name)} ({used[name]})" for name in missing[:5])
        raise EngineError(f"{book.path}: the engine {engine} does not support {listed}.")
