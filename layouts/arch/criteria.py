"""A doubt about one force, and the limits on a bridge's measures that raise it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from xlgen.calc import Cell, Const, Expr, T, all_of
from xlgen.finer import Miss

_ALWAYS = T("この形式では常に該当する", "always, in this form")


class Criterion(NamedTuple):
    measures: list[Cell]
    is_met: Expr
    words: T


def under(measure: Cell, limit: float) -> Criterion:
    words = f"{measure.symbol} < {limit:g}"
    return Criterion([measure], measure < Const(limit, measure.unit), T(words, words))


def over(measure: Cell, limit: float) -> Criterion:
    words = f"{measure.symbol} > {limit:g}"
    return Criterion([measure], measure > Const(limit, measure.unit), T(words, words))


def both(first: Criterion, second: Criterion) -> Criterion:
    words = T("（{} かつ {}）", "({} and {})").format(first.words, second.words)
    return Criterion(first.measures + second.measures, all_of(first.is_met, second.is_met), words)


@dataclass(frozen=True)
class Doubt:
    force: T
    miss: Miss
    criteria: list[Criterion] = field(default_factory=list)
    """Any one raises the doubt. With none, it belongs to the form itself."""

    @property
    def words(self) -> T:
        if not self.criteria:
            return _ALWAYS
        each = [criterion.words for criterion in self.criteria]
        return T(" または ".join(words.ja for words in each), " or ".join(words.en for words in each))
