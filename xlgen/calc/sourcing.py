"""What the page says beside a rule of where its code values come from."""

from collections.abc import Iterable, Sequence

from xlgen.calc.branches import is_conditional
from xlgen.calc.citation import Citation, Publication
from xlgen.calc.confirmation import CHANGED
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Expr, Op, Picked, cells_in
from xlgen.calc.functions import BLANK, all_of, joined, total, where
from xlgen.calc.helpers import Helpers
from xlgen.calc.inputs import Input
from xlgen.calc.printing import Line
from xlgen.text import T, Words, width

STAND_IN, ASSUMED = T("代用値", "stand-in"), T("仮定値", "assumed")
CONFIRMED = T("原本照合済み", "confirmed")
_UNCHECKED, _SECONDARY = T("未照合", "unchecked"), T("二次資料", "secondary source")
_SOURCE = T("出典の表示", "Source beside a rule")


class Sources:
    def __init__(self, doc: Document, helpers: Helpers, values: Values | None) -> None:
        self._doc, self._helpers, self._values = doc, helpers, values
        self._notes: dict[tuple[Input, ...], Expr] = {}

    def of_formula(self, formula: Expr, outer: Sequence[Input] = ()) -> Line:
        """Of the values that the applying branch shows as numbers. One with a symbol is cited where it is quoted."""
        if not (isinstance(formula, Op) and is_conditional(formula)):
            return self.of_values([*outer, *_printed_as_numbers(formula)])
        test, then, otherwise = formula.args
        tested = [*outer, *_printed_as_numbers(test)]
        if self._values is not None:
            return self.of_formula(then if self._values[test] else otherwise, tested)
        first, second = self.of_formula(then, tested), self.of_formula(otherwise, tested)
        if first.text is second.text or not (first.width or second.width):
            return first
        return Line(where(test, first.text, second.text), max(first.width, second.width))

    def of_values(self, cells: Iterable[Cell]) -> Line:
        groups: dict[Words, list[Input]] = {}
        for cell in dict.fromkeys(cells):
            if isinstance(cell, Input) and cell.field.citation:
                groups.setdefault(self.short(cell.field.citation), []).append(cell)
        if not groups:
            return Line(Const(BLANK), 0)
        notes = [self._note(short, tuple(group)) for short, group in groups.items()]
        if self._values is not None:
            text = self._values[Const(T("、", "; "))].join(dict.fromkeys(self._values[note] for note in notes))
            return Line(Const(text), width(text))
        parts = [part for note in notes for part in (T("、", "; "), note)][1:]
        return Line(notes[0] if len(notes) == 1 else joined(*parts), sum(width(short) + 2 for short in groups) - 2)

    def short(self, citation: Citation) -> Words:
        if citation.standing in ("stand-in", "assumption"):
            mark = STAND_IN if citation.standing == "stand-in" else ASSUMED
            return (
                T("{}（{}）", "{} ({})").format(mark, citation.seen_in.publication.short) if citation.seen_in else mark
            )
        if citation.standing != "secondary":
            # A note on a recalled value may say that it is not the code's own.
            code = None if citation.source else self._doc.code
            return T("{}・{}", "{}, {}").format(code.short, _UNCHECKED) if code else _UNCHECKED
        seen_in = citation.seen_in.short if citation.seen_in else _SECONDARY
        return T("{}（{}）", "{} ({})").format(citation.clause, seen_in) if citation.clause else seen_in

    def publications(self, cells: Iterable[Input]) -> list[Publication]:
        passages = (cell.field.citation.seen_in for cell in cells if cell.field.citation)
        return [*filter(None, [self._doc.code]), *(passage.publication for passage in passages if passage)]

    def _note(self, short: Words, cells: tuple[Input, ...]) -> Expr:
        """It follows sheet 0, since a value that has been typed over no longer comes from that source."""
        if cells not in self._notes:
            unconfirmed = total(*(self._doc.summary.open_flags[cell] for cell in cells))
            unchanged = all_of(*(cell.equals(self._doc.inputs.confirmations[cell].basis) for cell in cells))
            note = where(unconfirmed > 0, where(unchanged, short, CHANGED), CONFIRMED)
            is_live = self._values is None
            self._notes[cells] = self._helpers.add(f"sources/{cells[0].id}:note", _SOURCE, note) if is_live else note
        return self._notes[cells]


def _printed_as_numbers(formula: Expr) -> list[Input]:
    cells = (own for cell in cells_in(formula) for own in (cell.among if isinstance(cell, Picked) else [cell]))
    return [cell for cell in cells if isinstance(cell, Input) and not cell.symbol]
