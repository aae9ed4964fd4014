"""The tension bars that bring a cracked section exactly to their allowable stress (必要鉄筋量).

The area is M / (σsa · z). The lever arm z depends on that area, so each section finds its neutral axis first, in the
working area, from the balance of moments with the bars at σsa. That balance is a cubic, which is derived here. It is
solved in closed form, or by Newton's method where there are compression bars.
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
REQUIRED = T("必要鉄筋量", "Required steel", id="required_steel")
PROVIDED = T("使用鉄筋量", "Provided steel")
AXIS = T("中立軸の深さ", "Neutral axis", id="neutral_axis")
ARM = T("応力中心距離", "Lever arm")
MOMENT = T("曲げモーメント", "Moment", id="moment")
MEANING = T(
    "必要鉄筋量は、鉄筋の応力度が許容応力度に等しくなる断面積（参考値）である。xn' と z は、その鉄筋量での"
    "中立軸の深さと応力中心距離である。コンクリートの応力度と最小鉄筋量は考慮しない。",
    "The required steel brings the bars exactly to their allowable stress. With that steel, xn' is the neutral axis "
    "and z the lever arm. It is no check, and ignores the concrete's stress and any least amount of steel.",
)
_LINEAR = T("3次方程式の係数", "Linear term of the cubic", id="linear_term_of_the_cubic")
_CONSTANT = T("3次方程式の定数", "Constant of the cubic", id="constant_of_the_cubic")
_PASSES = 5
"""They bring the lever arm within 1e-13, for any cover and up to as much steel as concrete."""


class Section(Protocol):
    def axis(self, chapter: Chapter, name: Words, modulus: Expr) -> Expr:
        """The neutral axis at which the section modulus for the bars, in concrete, is `modulus` = n·M/σsa."""

    def arm(self, axis: Cell) -> Expr:
        """The moment over the force in the tension bars."""


@dataclass(frozen=True)
class Rectangle:
    """With no width, its moment and its bars are per metre."""

    depth: Cell
    width: Cell | None = None

    def axis(self, chapter: Chapter, name: Words, modulus: Expr) -> Expr:
        per_width = modulus if self.width is None else modulus / self.width
        linear = chapter.work(of(name, _LINEAR), 1 + 2 * per_width / self.depth**2, ONE, decimals=6)
        return _axis_from_cubic(self.depth, linear, 1)

    def arm(self, axis: Cell) -> Expr:
        return self.depth - axis / 3


@dataclass(frozen=True)
class Tee:
    depth: Cell
    flange: Cell
    web: Cell
    thickness: Cell
    """This is the flange's, in the unit of the other three."""

    def zone(self, chapter: Chapter, name: Words, in_flange: Expr) -> tuple[Cell, Cell]:
        """What is compressed: a width down to the axis, and a flange's area beside it."""
        width = chapter.work(
            of(name, T("圧縮域の幅", "Compressed width", id="compressed_width")),
            where(in_flange, self.flange, self.web),
            CM,
        )
        label = T("ウェブの外のフランジ", "Flange beside the web", id="flange_beside_the_web")
        return width, chapter.work(of(name, label), (self.flange - width) * self.thickness, CM2)

    def axis(self, chapter: Chapter, name: Words, modulus: Expr) -> Expr:
        d = self.depth
        t = minimum(self.thickness, self.depth)
        modulus = chapter.work(of(name, "n·M/σsa"), modulus, CM3)
        in_flange = modulus * (d - t) <= self.flange * t**2 * (3 * d - t) / 6
        width, beside = self.zone(chapter, name, in_flange)
        linear = 1 + 2 * (modulus + beside * (d - t / 2)) / (width * d**2)
        constant = 1 + beside * (3 * d * (d - t) + t**2) / (width * d**3)
        return _axis_from_cubic(
            d,
            chapter.work(of(name, _LINEAR), linear, ONE, decimals=6),
            chapter.work(of(name, _CONSTANT), constant, ONE, decimals=6),
        )

    def arm(self, axis: Cell) -> Expr:
        slab = self.thickness
        as_rectangle = self.depth - axis / 3
        missing = (self.flange - self.web) * (axis - slab) ** 2
        gain = 2 * slab * missing / (3 * (self.flange * axis**2 - missing))
        return where(axis <= slab, as_rectangle, as_rectangle + gain)


@dataclass(frozen=True)
class DoublyReinforced:
    """A slab, per metre, whose compression bars are a fixed share of its tension bars."""

    depth: Cell
    cover: Cell
    share: Cell

    def axis(self, chapter: Chapter, name: Words, modulus: Expr) -> Expr:
        """Newton's method on x²·z = 2·load·(centroid − x), starting from the axis that z = d would give."""
        d = self.depth
        cover = self.cover
        share = self.share
        centroid = chapter.work(
            of(name, T("全鉄筋の図心", "Centroid of all bars", id="centroid_of_all_bars")),
            (d + share * cover) / (1 + share),
            CM,
        )
        load = chapter.work(of(name, "(1+kb)·n·M/σsa"), (1 + share) * modulus, CM2)
        start = (sqrt(load**2 + 2 * load * centroid * d) - load) / d
        x = chapter.work(of(name, "x (0)"), start, CM, decimals=6)
        for number in range(1, _PASSES + 1):
            z = chapter.work(of(name, f"z ({number})"), self.arm(x), CM, decimals=6)
            z_slope = (z - d + (x + share * (2 * x - 4 * cover)) / 3) / (d - x) - Const(1) / 3
            residual = x**2 * z - 2 * load * (centroid - x)
            closer = x - residual / (2 * x * z + x**2 * z_slope + 2 * load)
            x = chapter.work(of(name, f"x ({number})"), where(load > 0, closer, 0), CM, decimals=6)
        return x

    def arm(self, axis: Cell) -> Expr:
        d = self.depth
        cover = self.cover
        return d - axis / 3 + self.share * (axis - cover) * (axis / 3 - cover) / (d - axis)


def lever_arm(chapter: Chapter, row: Row, name: Words, section: Section, modulus: Expr) -> Cell:
    """Gives the row the required steel's neutral axis, as a bare result, and its lever arm. `modulus` is n·M/σsa."""
    axis = section.axis(chapter, name, maximum(modulus, 0))
    with chapter.working():
        axis = row.step("xn'", AXIS, axis, CM, decimals=3, signed=False)
    return row.step("z", ARM, section.arm(axis), CM, signed=False)


def _axis_from_cubic(depth: Cell, linear: Cell, constant: Cell | float) -> Expr:
    """The share η of the depth that lies below the axis solves η³ − 3·linear·η + 2·constant = 0."""
    angle = arccosine(constant / (linear * sqrt(linear)))
    return depth * maximum(1 - 2 * sqrt(linear) * cosine((angle + PI) / 3), 0)
