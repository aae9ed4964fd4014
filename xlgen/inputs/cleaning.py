"""One value as a person typed it, turned into what its cell should hold."""

import datetime
import re
import unicodedata

from xlgen.calc.domains import Choice, FreeText, InputValue
from xlgen.calc.inputs import Input
from xlgen.calc.units import Unit
from xlgen.inputs.typed_units import unit_named

_NUMBER = re.compile(r"[+-]?(([1-9]\d{0,2}(,\d{3})+(?!\d)|\d+)(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_SIGNS = str.maketrans("−‐–", "---", "\u200b\ufeff")
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Unfit(ValueError):
    """The cell may not hold the value."""

    @property
    def reason(self) -> str:
        """What to add to a message that says what is allowed."""
        return f": {self}" if self.args else ""


def plain(text: str) -> str:
    """Half-width, with no spaces around it."""
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


def folded(name: str) -> str:
    """For matching a header to a key or a label."""
    return re.sub(r"[\s_-]", "", plain(name)).casefold()


def cleaned(cell: Input, value: object, as_typed: bool = False, unit: Unit | None = None) -> InputValue:
    """`as_typed` forgives nothing that the book's own guards would refuse. `unit` is that of the value's column."""
    if isinstance(cell.field.domain, FreeText):
        value = _text(value)
    elif isinstance(value, str):
        value, unit = (value.upper(), unit) if as_typed else _parsed(plain(value).upper(), cell.holds_text, unit)
        if isinstance(cell.field.domain, Choice) and isinstance(value, str) and not as_typed:
            value = cell.field.domain.synonyms.get(value, value)
    if unit is not None and isinstance(value, int | float) and not isinstance(value, bool):
        if unit.dimension != cell.unit.dimension:
            raise Unfit("its unit is of another kind")
        value = float(f"{value * unit.factor_to(cell.unit):.15g}")
    if isinstance(value, bool) or not isinstance(value, int | float | str | None) or not cell.allows(value):
        raise Unfit
    return value


def _text(value: object) -> object:
    if isinstance(value, datetime.date) or type(value) in (int, float):
        return str(value).removesuffix(".0")
    if isinstance(value, str) and _UNWRITABLE.search(value):
        raise Unfit
    return None if isinstance(value, str) and not value.strip() else value


def _parsed(text: str, is_word: bool, unit: Unit | None) -> tuple[InputValue, Unit | None]:
    """A unit after the number outranks that of its column."""
    number = None if is_word else _NUMBER.match(text)
    if number is None:
        return text or None, unit
    if rest := text[number.end() :].strip():
        if re.match(r",\d", rest):
            raise Unfit("a comma may only part thousands, so write a decimal point")
        if (unit := unit_named(rest)) is None:
            raise Unfit
    return float(number[0].replace(",", "")), unit
