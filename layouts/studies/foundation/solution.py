"""The closed form for one point load on a free beam on an elastic foundation.

On each side of the load, the deflection is the general solution that has no moment and no shear at that side's end. Two
constants a side then make the beam continuous under the load. This is the classical solution of textbook mechanics.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, Row, T, cosh, cosine, settled, sine, sinh, where
from xlgen.calc.units import ONE

LOAD = T("荷重", "Load", id="load")
LOAD_NAMES = [f"P{number}" for number in range(1, 7)]
PRODUCT_NAMES = "ch·cos", "sh·sin", "ch·sin", "sh·cos"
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


@dataclass(frozen=True)
class Beam:
    length: Cell
    foundation_modulus: Cell
    characteristic: Cell
    """This is λ, the characteristic value."""
    relative_length: Cell
    """This is λL."""


class PointLoad(NamedTuple):
    magnitude: Cell
    position: Cell


class Constants(NamedTuple):
    """The constants of one side of a load: c1 and c2 on its left, or c3 and c4 on its right."""

    even: Cell
    """It multiplies the part of the deflection that is an even function of the distance from the end."""
    odd: Cell


@dataclass(frozen=True)
class SolvedLoad:
    magnitude: Cell
    position: Cell
    left: Constants
    right: Constants


class Effects(NamedTuple):
    """The brackets of the three formulas. Per unit load they are the pure numbers w·k/λ, 2λ·M and V."""

    deflection: Expr
    moment: Expr
    shear: Expr


class Products(NamedTuple):
    """The products of a hyperbolic and a circular function of λx, with x measured from one end."""

    cosh_cos: Expr
    sinh_sin: Expr
    cosh_sin: Expr
    sinh_cos: Expr

    @classmethod
    def at(cls, z: Expr) -> "Products":
        return cls(cosh(z) * cosine(z), sinh(z) * sine(z), cosh(z) * sine(z), sinh(z) * cosine(z))

    def effects(self, constants: Constants) -> Effects:
        return Effects(
            deflection=2 * self.cosh_cos * constants.even + (self.cosh_sin + self.sinh_cos) * constants.odd,
            moment=2 * self.sinh_sin * constants.even + (self.cosh_sin - self.sinh_cos) * constants.odd,
            shear=(self.cosh_sin + self.sinh_cos) * constants.even + self.sinh_sin * constants.odd,
        )


@dataclass(frozen=True)
class Section:
    """A position at which the effects are found."""

    position: Cell
    from_left_end: Products
    from_right_end: Products

    def left_of(self, load: SolvedLoad) -> Effects:
        """Returns the effects per unit load, if the section is left of the load."""
        return self.from_left_end.effects(load.left)

    def right_of(self, load: SolvedLoad) -> Effects:
        """Returns the effects per unit load, if the section is right of the load."""
        mirrored = self.from_right_end.effects(load.right)
        return mirrored._replace(shear=-mirrored.shear)

    def under(self, load: SolvedLoad) -> Effects:
        """Returns the load's effects. If it stands on the section, the shear is that just to its left."""
        is_left = settled(load.position - self.position) >= 0
        sides = zip(self.left_of(load), self.right_of(load), strict=True)
        return Effects(*(load.magnitude * where(is_left, left, right) for left, right in sides))

    def shear_just_right(self, load: SolvedLoad) -> Expr:
        is_left = settled(load.position - self.position) > 0
        return load.magnitude * where(is_left, self.left_of(load).shear, self.right_of(load).shear)


def solve_loads(chapter: Chapter, beam: Beam, loads: Sequence[PointLoad]) -> list[SolvedLoad]:
    """Writes the four constants of each load."""
    title = T("荷重ごとの係数", "Coefficients of each load", id="coefficients_of_each_load")
    chapter.section(title)
    chapter.guide(
        T(
            "両端自由の梁の一般解の定数を、荷重ごとに求める。",
            "Each load has its own constants in the solution for a free beam.",
        )
    )
    chapter.note(_METHOD)
    for formula in _FORMULAS:
        chapter.note(formula)
    sinh_length = chapter.step("SL", "sinh λL", sinh(beam.relative_length), decimals=5)
    sin_length = chapter.step("sL", "sin λL", sine(beam.relative_length), decimals=5, signed=True)
    denominator = chapter.step("Δ", T("分母", "Denominator"), sinh_length**2 - sin_length**2, decimals=5)

    def constants(row: Row, symbols: tuple[str, str], near: Cell, far: Cell) -> Constants:
        """`near` is λ times the load's distance from this side's end, and `far` that from the other."""
        even = sinh_length * cosine(near) * cosh(far) - sin_length * cosh(near) * cosine(far)
        odd = sinh_length * (sine(near) * cosh(far) - cosine(near) * sinh(far))
        odd += sin_length * (sinh(near) * cosine(far) - cosh(near) * sine(far))
        label = T("係数", "Coefficient")
        return Constants(
            even=row.step(symbols[0], label, even / denominator, decimals=5, signed=True),
            odd=row.step(symbols[1], label, odd / denominator, decimals=5, signed=True),
        )

    solved = []
    with chapter.table(title, LOAD) as table:
        for name, load in zip(LOAD_NAMES, loads, strict=True):
            row = table.row(name)
            magnitude = row.quote(load.magnitude)
            position = row.quote(load.position)
            to_left_end = row.step("λa", "λa", beam.characteristic * position, ONE, decimals=4)
            to_right_end = row.step("λb", "λb", beam.relative_length - to_left_end, decimals=4)
            left = constants(row, ("c1", "c2"), near=to_left_end, far=to_right_end)
            right = constants(row, ("c3", "c4"), near=to_right_end, far=to_left_end)
            solved.append(SolvedLoad(magnitude, position, left, right))
    return solved
