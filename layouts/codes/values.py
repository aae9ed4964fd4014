"""Code values: a rule says what a value means, and an edition gives its number and how well that is known."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import ClassVar

from xlgen.calc import Citation, Field, Input, InputSheet, Number, T, Words
from xlgen.calc.units import ONE, Unit
from xlgen_layouts.codes.units import Quantity, Units

SURE, UNSURE = Citation("sure"), Citation("unsure")
Cited = tuple[float, Citation]
_RANGE = 5
"""A value may be changed up to this many times, which catches a slip of unit or decimal point."""


@dataclass
class ValueSource:
    """One edition's values in the order of sheet 0, and the cells of those that one book uses."""

    inputs: InputSheet
    units: Units
    values: Mapping[str, Cited]
    cells: dict[str, Input] = field(default_factory=dict)


class Rules:
    """The rules of one subject. An edition whose rule has another form overrides it."""

    subject: ClassVar[T]

    def __init__(self, source: ValueSource) -> None:
        self.source, self.units = source, source.units


class _Meaning:
    def __init__(self, label: T, symbol: str = "", unit: Quantity | Unit = ONE, may_be_zero: bool = False) -> None:
        """Without a symbol, formulas show the number itself."""
        self._label, self._symbol, self._unit, self._may_be_zero = label, symbol, unit, may_be_zero

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def _cell(self, rules: Rules, key: str, label: Words) -> Input:
        source = rules.source
        if key not in source.cells:
            value, citation = source.values[key]
            low, high = (float(f"{limit:.6g}") for limit in (value / _RANGE, value * _RANGE))
            domain = Number(0 if self._may_be_zero else low, high)
            unit = self._unit if isinstance(self._unit, Unit) else getattr(source.units, self._unit)
            field = Field(key, label, self._symbol, domain, unit, value, citation=citation)
            source.cells[key] = source.inputs.add_code_value(rules.subject, field, list(source.values).index(key))
        return source.cells[key]


class Value(_Meaning):
    """Its key is its name in the class."""

    def __get__(self, rules: Rules, owner: type) -> Input:
        return self._cell(rules, self._key, self._label)


class GradedValue(_Meaning):
    """One value for each steel grade. Its keys end in the grade."""

    def __get__(self, rules: Rules, owner: type) -> Callable[[str], Input]:
        return partial(self._for_grade, rules)

    def _for_grade(self, rules: Rules, grade: str) -> Input:
        return self._cell(rules, f"{self._key}_{grade.lower()}", f"{grade} " + self._label)
