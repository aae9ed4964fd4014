"""Whether a firm has confirmed a code value against its printed copy. Typing over it undoes that."""

from xlgen.calc.citation import Citation
from xlgen.calc.expr import Cell, Expr, Op
from xlgen.calc.functions import all_of, is_blank, joined, where
from xlgen.calc.units import ONE
from xlgen.text import T

CHANGED = T("変更値(未照合)", "changed (unchecked)")
SOURCE, BASIS = ":source", ":basis"
"""After a code value's key, they name the two cells that record its confirmation."""


class Confirmation:
    def __init__(self, value: Cell, citation: Citation, default: float) -> None:
        self.value, self.citation = value, citation
        self.source = Cell(value.id + SOURCE, "", value.label + T(" の出典", ": source"), None, ONE)
        self.basis = Cell(value.id + BASIS, "", value.label + T(" の基準値", ": value as tagged"), None, value.unit)
        self.basis.decimals = None
        self.defaults: dict[Cell, float | None] = {self.source: None, self.basis: default}

    @property
    def tag(self) -> Expr:
        known = where(is_blank(self.source), self.citation.tag, joined(" ", self.source))
        return where(self.value.equals(self.basis), known, CHANGED)

    @property
    def is_open(self) -> Expr:
        """1 until it is confirmed."""
        return where(all_of(self.value.equals(self.basis), Op("LEN", (self.source,)) > 0), 0, 1)
