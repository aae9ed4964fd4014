"""The case that governs, which the inputs decide. The page shows its loads and its figures, so it is chosen live."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words, maximum, of, position_of, settled, where
from xlgen.calc.expr import as_expr
from xlgen.calc.units import ONE
from xlgen_layouts.substructure.cases import GROUPS, Case, Group


@dataclass(frozen=True)
class Governing:
    """The worst of some cases."""

    chapter: Chapter
    title: T
    cases: Sequence[Case]
    position: Cell

    @property
    def name(self) -> Expr:
        return self._chosen({case: case.name for case in self.cases})

    def holds(self, cases: Sequence[Case]) -> Expr:
        """Tests whether it is one of these."""
        return self._chosen({case: int(case in cases) for case in self.cases}) > 0

    def value(self, label: Words, by_case: Mapping[Case, Operand]) -> Cell:
        """Writes its value in the working area. A case that has none counts as 0."""
        value = self._chosen({case: by_case.get(case, 0) for case in self.cases})
        return self.chapter.work(of(self.title, label), value, signed=True)

    def _chosen(self, by_case: Mapping[Case, Operand | Words]) -> Expr:
        *earlier, last = by_case.values()
        chosen = as_expr(last)
        for number, value in reversed(list(enumerate(earlier, start=1))):
            chosen = where(self.position.equals(number), value, chosen)
        return chosen


def governing_case(chapter: Chapter, title: T, ratios: Mapping[Case, Expr]) -> Governing:
    """Finds the case that has the greatest ratio. Rounding lets the first of equals win in any engine."""
    rounded = [settled(ratio.to(ONE)) for ratio in ratios.values()]
    cells = chapter.column("", title, [case.name for case in ratios], rounded, ONE)
    position = chapter.work(of(title, T("番号", "number", id="number")), position_of(maximum(*cells), cells))
    return Governing(chapter, title, list(ratios), position)


def governing_cases(chapter: Chapter, title: T, ratios: Mapping[Case, Expr]) -> dict[Group, Governing]:
    """Finds the governing case of each group."""
    found = {}
    for group, group_name in GROUPS.items():
        own_title = T("{}の{}", "{}: {}", id="{}-{}").format(group_name, title)
        own_ratios = {case: ratio for case, ratio in ratios.items() if case.group == group}
        found[group] = governing_case(chapter, own_title, own_ratios)
    return found
