"""The tension bars that bring a cracked section exactly to their allowable stress (必要鉄筋量).

The area is M / (σsa · z). The lever arm z depends on that area, so each section finds its neutral axis first, in the
working area, from the balance of moments with the bars at σsa.
"""

from dataclasses import dataclass
from typing import Protocol

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Expr,
    Row,
    T,
    Words,
    arccosine,
    cosine,
    maximum,
    minimum,
    of,
    sqrt,
    where,
)
from xlgen.calc.units import CM, CM2, CM3, ONE, M

BARS_PER_METRE = (CM2 / M).named("cm²/m", 2)
REQUIRED, PROVIDED = T("必要鉄筋量", "Required steel"), T("使用鉄筋量", "Provided steel")
AXIS, ARM, MOMENT = T("中立軸の深さ", "Neutral axis"), T("アーム長", "Lever arm"), T("曲げモーメント", "Moment")
MEANING = T(
    "必要鉄筋量は、有効高さを変えずに、鉄筋の応力度がちょうど許容値になる断面積である。中立軸 x は必要鉄筋量を配置した"
    "断面のもので、作業欄で求める。参考値であり、コンクリートの応力度と最小鉄筋量は考慮しない。",
    "The required steel is the area that brings the bars exactly to their allowable stress, at the same effective "
    "depth. The neutral axis x is that of the section with this area, and is found in the working area. It is no "
    "check, and takes no account of the concrete's stress or of a least amount of steel.",
)
_LINEAR, _CONSTANT = T("3次方程式の係数", "Linear term of the cubic"), T("3次方程式の定数", "Constant of the cubic")
_PASSES = 5
"""They bring the lever arm within 1e-13, for any cover and up to as much steel as concrete."""


class Section(Protocol):
    def axis(self, doc: Chapter, name: Words, modulus: Expr) -> Expr:
        """The neutral axis at which the section modulus for the bars, in concrete, is `modulus` = n·M/σsa."""

    def arm(self, axis: Cell) -> Expr:
        """The moment over the force in the tension bars."""


@dataclass(frozen=True)
class Rectangle:
    """With no width, its moment and its bars are per metre."""

    depth: Cell
    width: Cell | None = None

    def axis(self, doc: Chapter, name: Words, modulus: Expr) -> Expr:
        per_width = modulus if self.width is None else modulus / self.width
        linear = doc.work(of(name, _LINEAR), 1 + 2 * per_width / self.depth**2, ONE, decimals=6)
        return _axis_from_cubic(self.depth, linear, 1)

    def arm(self, axis: Cell) -> Expr:
        return self.depth - axis / 3


@dataclass(frozen=True)
class Tee:
    depth: Cell
    flange: Cell
    web: Cell
    thickness: Cell
    """Of the flange, in the unit of the other three."""

    def zone(self, doc: Chapter, name: Words, in_flange: Expr) -> tuple[Cell, Cell]:
        """What is compressed: a width down to the axis, and a flange's area beside it."""
        width = doc.work(of(name, T("圧縮域の幅", "Compressed width")), where(in_flange, self.flange, self.web), CM)
        label = T("ウェブの外のフランジ", "Flange beside the web")
        return width, doc.work(of(name, label), (self.flange - width) * self.thickness, CM2)

    def axis(self, doc: Chapter, name: Words, modulus: Expr) -> Expr:
        d, t = self.depth, minimum(self.thickness, self.depth)
        modulus = doc.work(of(name, "n·M/σsa"), modulus, CM3)
        width, beside = self.zone(doc, name, modulus * (d - t) <= self.flange * t**2 * (3 * d - t) / 6)
        linear = 1 + 2 * (modulus + beside * (d - t / 2)) / (width * d**2)
        constant = 1 + beside * (3 * d * (d - t) + t**2) / (width * d**3)
        return _axis_from_cubic(
            d,
            doc.work(of(name, _LINEAR), linear, ONE, decimals=6),
            doc.work(of(name, _CONSTANT), constant, ONE, decimals=6),
        )

    def arm(self, axis: Cell) -> Expr:
        as_rectangle, slab = self.depth - axis / 3, self.thickness
        missing = (self.flange - self.web) * (axis - slab) ** 2
        gain = 2 * slab * missing / (3 * (self.flange * axis**2 - missing))
        return where(axis <= slab, as_rectangle, as_rectangle + gain)


@dataclass(frozen=True)
class DoublyReinforced:
    """A slab, per metre, whose compression bars are a fixed share of its tension bars."""

    depth: Cell
    cover: Cell
    share: Cell

    def axis(self, doc: Chapter, name: Words, modulus: Expr) -> Expr:
        """Newton's method on x²·z = 2·load·(centroid − x), starting from the axis that z = d would give."""
        d, cover, share = self.depth, self.cover, self.share
        centroid = (d + share * cover) / (1 + share)
        centroid = doc.work(of(name, T("全鉄筋の図心", "Centroid of all bars")), centroid, CM)
        load = doc.work(of(name, "(1+kb)·n·M/σsa"), (1 + share) * modulus, CM2)
        start = (sqrt(load**2 + 2 * load * centroid * d) - load) / d
        x = doc.work(of(name, "x (0)"), start, CM, decimals=6)
        for number in range(1, _PASSES + 1):
            z = doc.work(of(name, f"z ({number})"), self.arm(x), CM, decimals=6)
            z_slope = (z - d + (x + share * (2 * x - 4 * cover)) / 3) / (d - x) - Const(1) / 3
            miss = x**2 * z - 2 * load * (centroid - x)
            closer = x - miss / (2 * x * z + x**2 * z_slope + 2 * load)
            x = doc.work(of(name, f"x ({number})"), where(load > 0, closer, 0), CM, decimals=6)
        return x

    def arm(self, axis: Cell) -> Expr:
        d, cover = self.depth, self.cover
        return d - axis / 3 + self.share * (axis - cover) * (axis / 3 - cover) / (d - axis)


def lever_arm(doc: Chapter, row: Row, name: Words, section: Section, modulus: Expr) -> Cell:
    """Prints the neutral axis and the lever arm with the required steel. `modulus` is n·M/σsa."""
    axis = section.axis(doc, name, maximum(modulus, 0))
    if not isinstance(axis, Cell):
        axis = doc.work(of(name, AXIS), axis, CM)
    return row.step("z", ARM, section.arm(row.step("x", AXIS, axis, CM, decimals=3, signed=False)), CM, signed=False)


def _axis_from_cubic(depth: Cell, linear: Cell, constant: Cell | float) -> Expr:
    """The share η of the depth that lies below the axis solves η³ − 3·linear·η + 2·constant = 0."""
    angle = arccosine(constant / (linear * sqrt(linear)))
    return depth * maximum(1 - 2 * sqrt(linear) * cosine((angle + PI) / 3), 0)
