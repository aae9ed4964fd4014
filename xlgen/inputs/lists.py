"""A list as it is given, which may stop short where the rest of its cells are optional."""

import re
from collections.abc import Sequence

from xlgen.calc.inputs import Input
from xlgen.inputs.cleaning import Unfit, plain

_AFTER_THOUSANDS = re.compile(r"0\d\d(\D.*)?")


def least_length(cells: Sequence[Input]) -> int:
    return max((number for number, cell in enumerate(cells, start=1) if not cell.field.optional), default=0)


def length_in_words(cells: Sequence[Input]) -> str:
    least, most = least_length(cells), len(cells)
    return str(most) if least == most else f"{least} to {most}" if least else f"up to {most}"


def items_of(cells: Sequence[Input], value: object, separators: str = ",、") -> list[object]:
    """An item for each cell. Those beyond the end of a short list are blank, whatever their defaults."""
    may_stop_short = least_length(cells) < len(cells)
    items: list[object]
    if isinstance(value, str):
        texts = re.split(f"[{separators}]", plain(value).strip("[]"))
        # In a list of any length, nothing else would show that 1,000 was meant as one number.
        if may_stop_short and not cells[0].holds_text and any(map(_AFTER_THOUSANDS.fullmatch, texts[1:])):
            raise Unfit("commas part the items, so write thousands without one")
        items = list(texts)
    elif isinstance(value, list | tuple):
        items = list(value)
    elif may_stop_short:
        items = [value]
    else:
        raise Unfit
    if not least_length(cells) <= len(items) <= len(cells):
        raise Unfit
    return items + [None] * (len(cells) - len(items))
