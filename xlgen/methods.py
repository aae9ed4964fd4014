"""The claim that a solver finds some results by another method than the book. The claims belong to the layouts."""

from dataclasses import dataclass
from fnmatch import fnmatchcase


@dataclass(frozen=True)
class OtherMethod:
    """A result that no such claim names counts as checked by the same formula twice."""

    book: str
    """The method of the book's formulas."""
    solver: str
    """The method of the solver."""
    keys: tuple[str, ...]
    """The results that the two methods yield, with * for any text. What is calculated from them is not named."""
    types: tuple[str, ...] = ()
    """Empty for every type of the family."""

    def concerns(self, type_code: str) -> bool:
        return not self.types or type_code in self.types

    def names(self, key: str) -> bool:
        return any(fnmatchcase(key, pattern) for pattern in self.keys)
