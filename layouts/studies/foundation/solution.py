"""Hetényi's closed form for one point load, and its coefficients."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Expr,
    T,
    cosh,
    cosine,
    settled,
    sine,
    sinh,
    where,
)
from xlgen.calc.units import ONE

LOAD = T("荷重", "Load")
NAMES = [f"P{number}" for number in range(1, 7)]
_METHOD = T(
    "荷重 P が左端から a、右端から b にあるとき、その左側の位置 x では次のとおり。右側では x を L - x とし、"
    "係数 c3、c4 を使って、せん断力の符号を変える。z = λx とする。",
    "A load P stands a from the left end and b from the right. To its left the effects at x are as below. To its "
    "right, take L - x with c3 and c4, and negate the shear. Here z = λx.",
)
_FORMULAS = (
    "   w = (Pλ/k)·[2·cosh z·cos z·c1 + (cosh z·sin z + sinh z·cos z)·c2]",
    "   M = P/(2λ)·[2·sinh z·sin z·c1 + (cosh z·sin z - sinh z·cos z)·c2]",
    "   V = P·[(cosh z·sin z + sinh z·cos z)·c1 + sinh z·sin z·c2]",
)
Brackets = tuple[Expr, Expr, Expr]
"""Pure numbers: w·k/(Pλ), 2λ·M/P and V/P."""


@dataclass(frozen=True)
class Load:
    size: Cell
    at: Cell
    left: tuple[Cell, Cell]
    right: tuple[Cell, Cell]


@dataclass(frozen=True)
class Place:
    """The four products of λx, from each end."""

    at: Cell
    from_left: Sequence[Cell]
    from_right: Sequence[Cell]

    def side(self, load: Load, is_left: bool) -> Brackets:
        (cc, ss, cs, sc), (c1, c2) = (self.from_left, load.left) if is_left else (self.from_right, load.right)
        shear = (cs + sc) * c1 + ss * c2
        return 2 * cc * c1 + (cs + sc) * c2, 2 * ss * c1 + (cs - sc) * c2, shear if is_left else -shear

    def effect(self, load: Load, kind: int, is_passed: bool = False) -> Expr:
        """A load on this very place counts as right of it, unless it is passed."""
        gap = settled(load.at - self.at)
        return load.size * where(
            gap > 0 if is_passed else gap >= 0, self.side(load, True)[kind], self.side(load, False)[kind]
        )


def coefficients(doc: Chapter, rate: Cell, whole: Cell, given: Sequence[Sequence[Cell]]) -> list[Load]:
    doc.section(T("荷重ごとの係数", "Coefficients of each load"))
    doc.note(_METHOD)
    for formula in _FORMULAS:
        doc.note(formula)
    grown, waved = (
        doc.step("SL", "sinh λL", sinh(whole), decimals=5),
        doc.step("sL", "sin λL", sine(whole), decimals=5, signed=True),
    )
    below = doc.step("Δ", T("分母", "Denominator"), grown**2 - waved**2, decimals=5)
    loads = []
    with doc.table(T("荷重ごとの係数", "Coefficients of each load"), LOAD) as table:
        for name, (size, at) in zip(NAMES, given, strict=True):
            row = table.row(name)
            size, at = row.quote(size), row.quote(at)
            near = row.step("λa", "λa", rate * at, ONE, decimals=4)
            far, pairs = row.step("λb", "λb", whole - near, decimals=4), []
            for first, (a, b) in (1, (near, far)), (3, (far, near)):
                even = grown * cosine(a) * cosh(b) - waved * cosh(a) * cosine(b)
                odd = grown * (sine(a) * cosh(b) - cosine(a) * sinh(b)) + waved * (
                    sinh(a) * cosine(b) - cosh(a) * sine(b)
                )
                one, two = (
                    row.step(f"c{first + n}", T("係数", "Coefficient"), top / below, decimals=5, signed=True)
                    for n, top in enumerate((even, odd))
                )
                pairs.append((one, two))
            loads.append(Load(size, at, *pairs))
    return loads
