"""One bridge while it is being designed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from xlgen.calc.domains import InputValue, Number
from xlgen.calc.inputs import Input
from xlgen.errors import LayoutError
from xlgen.names import BookName
from xlgen.text import Words


@dataclass(slots=True)
class Draft:
    """An input is as it was given, or else as it has been inferred, or else the book's default."""

    name: BookName
    cells: Mapping[str, Input]
    given: Mapping[str, InputValue]
    inferred: dict[str, InputValue] = field(default_factory=dict)
    kept: Mapping[str, float] = field(default_factory=dict)
    """Dimensions that are no inputs, which an outline hands to its menus."""
    notes: tuple[Words, ...] = ()

    def __contains__(self, key: str) -> bool:
        return key in self.cells

    def __getitem__(self, key: str) -> float:
        value = self.value(key)
        if not isinstance(value, int | float):
            raise LayoutError(f"the design of {self.name} takes {key}, {value!r}, for a number: use draft.value")
        return value

    def value(self, key: str) -> InputValue:
        return self.given[key] if key in self.given else self.inferred.get(key, self.cells[key].default)

    def gives(self, *keys: str) -> bool:
        """Whether any of them was given."""
        return any(key in self.given for key in keys)

    def infer(self, values: Mapping[str, InputValue] | None = None, /, **named: InputValue) -> None:
        """What was given is held, a key that this book lacks is passed over, and a number is kept in its range."""
        for key, value in {**(values or {}), **named}.items():
            if key in self.cells and key not in self.given:
                self.inferred[key] = _within_range(self.cells[key], value)

    def infer_alike(self, keys: Iterable[str], otherwise: InputValue) -> None:
        """For inputs that are one in practice, such as the depths of all girders: one that is given sets the rest."""
        keys = list(keys)
        value = next((self.given[key] for key in keys if key in self.given), otherwise)
        self.infer(dict.fromkeys(keys, value))

    def keep(self, **named: float) -> None:
        self.kept = {**self.kept, **named}

    def note(self, text: Words) -> None:
        """An assumption that the user must be told."""
        self.notes += (text,)

    def variant(self, **named: InputValue) -> "Draft":
        other = replace(self, inferred=dict(self.inferred))
        other.infer(named)
        return other


def _within_range(cell: Input, value: InputValue) -> InputValue:
    domain = cell.field.domain
    if not isinstance(domain, Number) or not isinstance(value, int | float):
        return value
    return float(min(max(round(value, 9), domain.low), domain.high))  # rounding sheds the noise of 0.1 + 0.2
