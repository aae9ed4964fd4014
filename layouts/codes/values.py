"""Code values: a rule says what a value means, and an edition gives its number and how well that is known."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise
from typing import ClassVar, TypeVar, cast

from xlgen.calc import Cell, Citation, Const, Expr, Field, Input, InputSheet, Number, T, Words, where
from xlgen.calc.units import ONE, Unit
from xlgen.errors import LayoutError
from xlgen_layouts.codes.units import Quantity, Units

SURE, UNSURE = Citation("sure"), Citation("unsure")
Cited = tuple[float, Citation]
SomeRules = TypeVar("SomeRules", bound="Rules")
_RANGE = 5
"""A value may be changed up to this many times, which catches a slip of unit or decimal point."""


def tabled(suffixes: Sequence[str], citation: Citation, **rows: Iterable[float]) -> dict[str, Cited]:
    """Values that come as a row, with one for each grade or class."""
    return {
        f"{key}_{suffix}": (value, citation)
        for key, values in rows.items()
        for suffix, value in zip(suffixes, values, strict=True)
    }


def cited(citation: Citation, **values: float) -> dict[str, Cited]:
    return {key: (value, citation) for key, value in values.items()}


@dataclass
class ValueSource:
    """One edition's values in the order of sheet 0, and the cells of those that one book uses."""

    inputs: InputSheet
    units: Units
    values: dict[str, Cited]
    forms: Sequence[type["Rules"]] = ()
    cells: dict[str, Input] = field(default_factory=dict)
    _opened: dict[object, "Rules"] = field(default_factory=dict)

    def rules(self, subject: Callable[["ValueSource"], SomeRules]) -> SomeRules:
        """The rules of a subject, which is given by its class, in this edition's form."""
        if subject not in self._opened:
            forms = [form for form in self.forms if subject in form.__mro__]
            self._opened[subject] = forms[-1](self) if forms else subject(self)
        return cast(SomeRules, self._opened[subject])


class Rules:
    """The rules of one subject. An edition whose rule has another form overrides it."""

    subject: ClassVar[T]
    options: ClassVar[tuple[Field, ...]] = ()
    stringer_options: ClassVar[tuple[Field, ...]] = ()
    """Inputs that only this form of the rules has."""

    def __init__(self, source: ValueSource) -> None:
        self.source, self.units = source, source.units

    def option(self, field: Field) -> Input:
        return self.source.cells[field.key]

    def knows(self, key: str) -> bool:
        """Whether the edition has the value, and so the rule that uses it."""
        return key in self.source.values


class _Meaning:
    def __init__(
        self,
        label: T,
        symbol: str = "",
        unit: Quantity | Unit = ONE,
        may_be_zero: bool = False,
        most: float | None = None,
    ) -> None:
        """Without a symbol, formulas show the number itself. `most` replaces the usual upper limit."""
        self._label = label
        self._symbol = symbol
        self._unit = unit
        self._may_be_zero = may_be_zero
        self._most = most

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def _cell(self, rules: Rules, key: str, label: Words) -> Input:
        source = rules.source
        if key not in source.cells:
            if key not in source.values:
                raise LayoutError(f"the edition cites no value {key}: add it to the edition's values")
            value, citation = source.values[key]
            released = value, *citation.formerly  # a range that was released may only widen
            low, high = (float(f"{limit:.6g}") for limit in (min(released) / _RANGE, max(released) * _RANGE))
            domain = Number(0 if self._may_be_zero else low, self._most or high)
            unit = self._unit if isinstance(self._unit, Unit) else getattr(source.units, self._unit)
            field = Field(key, label, self._symbol, domain, unit, value, citation=citation)
            source.cells[key] = source.inputs.add_code_value(rules.subject, field, list(source.values).index(key))
        return source.cells[key]


class Value(_Meaning):
    """Its key is its name in the class."""

    def __get__(self, rules: Rules, owner: type) -> Input:
        return self.under_key(rules, self._key)

    def under_key(self, rules: Rules, key: str) -> Input:
        """For a value whose key is put together, and so is no name in a class."""
        return self._cell(rules, key, self._label)


class GradedValue(_Meaning):
    """One value for each steel grade. Its keys end in the grade."""

    def __get__(self, rules: Rules, owner: type) -> Callable[[str], Input]:
        return partial(self._for_grade, rules)

    def _for_grade(self, rules: Rules, grade: str) -> Input:
        return self._cell(rules, f"{self._key}_{grade.lower()}", f"{grade} " + self._label)


class ClassValue(_Meaning):
    """One value for each bridge class. Its keys end in class1, class2 or class3."""

    def __get__(self, rules: Rules, owner: type) -> Callable[[int], Input]:
        return partial(self._for_class, rules)

    def _for_class(self, rules: Rules, number: int) -> Input:
        name = T("一二三"[number - 1] + "等橋 ", f"Class {number}: ")
        return self._cell(rules, f"{self._key}_class{number}", name + self._label)


class StrengthValue(_Meaning):
    """A stress for each grade of concrete, as a function of the strength. Its keys end in the grade in N/mm²."""

    def __init__(self, label: T, grades: Sequence[int]) -> None:
        super().__init__(label, "", "stress")
        self._grades = grades

    def __get__(self, rules: Rules, owner: type) -> Callable[[Cell], Expr]:
        return partial(self._interpolated, rules)

    def _interpolated(self, rules: Rules, strength: Cell) -> Expr:
        """The first segment runs on below the lowest grade. Above the highest the value stays."""
        unit = rules.units.stress
        rows = {}
        for grade in self._grades:
            at = round(grade * 10 / rules.units.tf)
            rows[at] = self._cell(rules, f"{self._key}_{grade}", self._label + f" (σck = {at})")
        value: Expr = rows[max(rows)]
        for low, high in reversed(list(pairwise(rows))):
            between = rows[low] + (rows[high] - rows[low]) * (strength - Const(low, unit)) / Const(high - low, unit)
            value = where(strength <= Const(high, unit), between, value)
        return value
