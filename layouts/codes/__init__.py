"""One module per code edition: loads, allowable stresses and rules, as cited data."""

from pkgutil import resolve_name

from xlgen.calc import InputSheet
from xlgen.editions import added_editions
from xlgen_layouts.codes.code import Code, Edition

__all__ = ["Code", "Edition", "edition_named", "open_code"]


def edition_named(name: str) -> Edition:
    added = added_editions().get(name)
    edition: Edition = resolve_name(added.rules if added else f"{__name__}.{name.lower()}:EDITION")
    return edition


def open_code(edition: str, inputs: InputSheet) -> Code:
    """Each value becomes a blue cell of `inputs` when a chapter first uses it."""
    return Code(edition_named(edition), inputs)
