"""One module per code edition: loads, allowable stresses and rules, as cited data."""

from importlib import import_module

from xlgen.calc import InputSheet
from xlgen_layouts.codes.code import Code

__all__ = ["Code", "open_code"]


def open_code(edition: str, inputs: InputSheet) -> Code:
    """Each value becomes a blue cell of `inputs` when a chapter first uses it."""
    code: Code = import_module(f"{__name__}.{edition.lower()}").code(inputs)
    return code
