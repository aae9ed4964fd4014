"""One value as a person typed it, turned into what its cell should hold."""

import datetime
import re
import unicodedata
from collections.abc import Iterable

from xlgen.calc.domains import Choice, FreeText, InputValue
from xlgen.calc.inputs import Input
from xlgen.calc.units import Unit
from xlgen.inputs.typed_units import unit_named

_NUMBER = re.compile(r"[+-]?(([1-9]\d{0,2}(,\d{3})+(?!\d)|\d+)(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_SIGNS = str.maketrans("−‐–", "---", "\u200b\ufeff")
_FIGURE = "⁰¹²³⁴-⁹₀-₉①-⑳"
_FIGURE_BY_DIGIT = re.compile(rf"(?<=[\d.．{_FIGURE}])(?=[{_FIGURE}])|(?<=[{_FIGURE}])(?=\d)")
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Unfit(ValueError):
    """The cell may not hold the value."""

    @property
    def reason(self) -> str:
        """What to add to a message that says what is allowed."""
        return f": {self}" if self.args else ""


def plain(text: str) -> str:
    """Half-width, with no spaces around it. A power or a footnote's mark stays apart: 10² is 10^2, and never 102."""
    return unicodedata.normalize("NFKC", _FIGURE_BY_DIGIT.sub("^", text)).translate(_SIGNS).strip()


def folded(name: str) -> str:
    """For matching a header to a key or a label."""
    return re.sub(r"[\s_-]", "", plain(name)).casefold()


def cleaned(cell: Input, value: object, as_typed: bool = False, unit: Unit | None = None) -> InputValue:
    """`as_typed` forgives nothing that the book's own guards would refuse. `unit` is that of the value's column."""
    if isinstance(cell.field.domain, FreeText):
        value = _text(value)
    elif isinstance(value, str) and as_typed:
        value = value.upper()
    elif isinstance(value, str):
        text = plain(value).upper()
        if isinstance(cell.field.domain, Choice) and (option := _option_named(text, cell.field.domain)) is not None:
            value = option
        elif cell.holds_text:
            value = text or None
        else:
            value, unit = number_in(text, unit, [cell.field.symbol])
    if unit is not None and isinstance(value, int | float) and not isinstance(value, bool):
        if unit.dimension != cell.unit.dimension:
            raise Unfit("its unit is of another kind")
        value = float(f"{value * unit.factor_to(cell.unit):.15g}")
    if isinstance(value, bool) or not isinstance(value, int | float | str | None) or not cell.allows(value):
        raise Unfit
    return value


def number_in(text: str, unit: Unit | None, symbols: Iterable[str] = ()) -> tuple[InputValue, Unit | None]:
    """Plain text as a number and its unit, which outranks that of its column. What is no number comes back as it is.

    One of the quantity's symbols may come first, as in L=6.0m.
    """
    symbol, equals, rest = text.partition("=")
    if equals and symbol.strip().upper() in (own.upper() for own in symbols):
        text = rest.strip() or text
    number = _NUMBER.match(text)
    if number is None:
        return text or None, unit
    if rest := text[number.end() :].strip():
        if re.match(r",\d", rest):
            raise Unfit("a comma may only part thousands, so write a decimal point")
        if (unit := unit_named(rest)) is None:
            raise Unfit
    return float(number[0].replace(",", "")), unit


def _text(value: object) -> object:
    if isinstance(value, datetime.date) or type(value) in (int, float):
        return str(value).removesuffix(".0").removesuffix(" 00:00:00")
    if isinstance(value, str) and _UNWRITABLE.search(value):
        raise Unfit
    return None if isinstance(value, str) and not value.strip() else value


def _option_named(text: str, choice: Choice) -> InputValue:
    """By one of its other names, or by several that agree, as in 一等橋(TL-20)."""
    options = {folded(name): option for name, option in choice.synonyms.items()}
    if folded(text) in options:
        return options[folded(text)]
    named = {options.get(folded(word)) for word in re.split(r"[\s()、,・/]+", text) if word}
    return named.pop() if len(named) == 1 else None
