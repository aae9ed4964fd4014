"""The vertical frequencies and modes, from a series of sines.

An antisymmetric mode leaves the cables' tension alone, and is a single sine with an even number of half waves. In a
symmetric mode the tension couples the odd sines, and the frequency is a root of their secular equation, which is found
by bisection. Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §11.5, give the single sine for every
mode, which holds only for the antisymmetric ones. The secular equation is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Expr,
    Operand,
    Row,
    T,
    minimum,
    of,
    power,
    product,
    sine,
    sqrt,
    total,
    where,
)
from xlgen.calc.units import HZ, ONE, M, S, Unit
from xlgen.text import slug
from xlgen_layouts.chapters.frequency import gravity, mass_per_length
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import fraction
from xlgen_layouts.chapters.modes import (
    ANTISYMMETRIC,
    MODE,
    MODE_DIVISIONS,
    MODE_POINTS,
    MODES,
    SYMMETRIC,
    mode_shapes,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.structure import Structure

_ODD = range(1, 20, 2)
_ODD_NAMES = [str(j) for j in _ODD]
_EVEN = 2, 4, 6
_HALVINGS = 22
"""They leave an error under 3e-7 of a frequency, which is less than the ten terms leave."""
_STIFFNESS = T("剛性", "Stiffness")
_METHOD = T(
    "たわみを j 個の半波の正弦級数で表す。逆対称の振動ではケーブルの張力が変わらず、モードの剛性 Ka は j = 2、4、6 の "
    "Kj である。対称の振動では奇数項が張力で連成し、剛性 Ks は次の方程式の根になる。",
    "The deflection is a series of sines with j half waves. An antisymmetric mode leaves the tension alone, and its "
    "stiffness Ka is Kj for j = 2, 4 or 6. In a symmetric one the tension couples the odd terms, and its stiffness Ks "
    "is a root of the equation below.",
)
_FORMULAS = (
    "   Kj = (jπ/L)²·(Hd + 1/((L/jπ)²/EI + 1/GA))",
    f"   δH + Ks·Σ8ky²·L/((jπ)²·Kj·(Kj - Ks)) = 0  (j = 1, 3, …, {_ODD[-1]})",
)
_GUIDE = T(
    "島田ほかの式 (11.9) は逆対称の振動にだけ成り立つ。対称の振動の根は隣り合う奇数の Kj の間に1つずつあり、"
    f"作業欄の {_HALVINGS} 回の二分法で求める。",
    "Equation (11.9) of Shimada et al. holds only for the antisymmetric modes. One symmetric root lies between each "
    f"two odd Kj, and the working area finds it by {_HALVINGS} halvings.",
)


@dataclass(frozen=True)
class VerticalVibration:
    gravity: Cell
    mass: Cell
    frequency: Cell
    """The lowest."""


@dataclass(frozen=True)
class _Series:
    """The terms are listed by their number of half waves. Only the odd ones have a coupling."""

    flexibility: Cell
    stiffnesses: dict[int, Cell]
    couplings: dict[int, Cell]

    def secular(self, z: Cell) -> Expr:
        return self.flexibility + z * total(*(self.couplings[j] / (self.stiffnesses[j] - z) for j in _ODD))


def stiffness_unit(code: Code) -> Unit:
    return (code.units.force / M**2).named(f"{code.units.force}/m²", SCIENTIFIC)


def sine_stiffness(bridge: Structure, half_waves: Operand, *, with_shear: bool = True) -> Expr:
    """Returns the load per deflection of a sine, if the cables' tension does not change."""
    wave_number_squared = (half_waves * PI / bridge.span) ** 2
    in_bending = bridge.bending_stiffness * wave_number_squared
    of_trusses = in_bending / (1 + in_bending / bridge.shear_stiffness) if with_shear else in_bending
    return wave_number_squared * (bridge.dead_tension + of_trusses)


def frequency_of(stiffness: Cell, mass: Cell) -> Expr:
    return sqrt(stiffness / mass) / (2 * PI)


def vertical_vibration(chapter: Chapter, bridge: Structure, flexibility: Cell) -> VerticalVibration:
    chapter.section(T("鉛直の固有振動数（参考）", "Vertical frequencies", id="vertical_frequencies"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.5"))
    chapter.note(_METHOD)
    for formula in _FORMULAS:
        chapter.note(formula)
    g = gravity(chapter)
    mass = mass_per_length(chapter, bridge.code, bridge.weight, g)
    with chapter.working():
        series = _series(chapter, bridge, flexibility)
    roots = [_root(chapter, mode, series, above=_ODD[index]) for index, mode in enumerate(MODES)]

    with chapter.table(T("鉛直の固有振動数", "Vertical frequencies", id="frequencies"), MODE) as table:
        rows = [table.row(mode) for mode in MODES]
        symmetric = _frequencies(rows, SYMMETRIC, "s", roots, mass)
        antisymmetric = _frequencies(rows, ANTISYMMETRIC, "a", [series.stiffnesses[j] for j in _EVEN], mass)
        with chapter.working():
            for row, frequency in zip(rows, antisymmetric, strict=True):
                row.step("Ta", T("逆対称モードの周期", "Antisymmetric period"), 1 / frequency, S)
        table.govern_by("Ta")  # The first mode is the one to work out.
    label = T("一次固有振動数", "First natural frequency")
    lowest = chapter.step("f1", label, minimum(symmetric[0], antisymmetric[0]), key="frequency")
    mode_shapes(chapter, _symmetric_shapes(chapter, series, roots), None)
    return VerticalVibration(g, mass, lowest)


def _series(chapter: Chapter, bridge: Structure, flexibility: Cell) -> _Series:
    stiffnesses = {}
    couplings = {}
    with chapter.table(
        T("正弦波ごとの剛性", "Stiffness of each sine", id="stiffness_of_each_sine"), T("項", "Term")
    ) as table:
        for j in sorted((*_ODD, *_EVEN)):
            row = table.row(str(j))
            half_waves = row.step("j", T("半波の数", "Half waves"), j, decimals=0)
            stiffnesses[j] = row.step("Kj", _STIFFNESS, sine_stiffness(bridge, half_waves), stiffness_unit(bridge.code))
            if j in _ODD:
                coupling = 8 * bridge.cable.curvature**2 * bridge.span / ((half_waves * PI) ** 2 * stiffnesses[j])
                couplings[j] = row.step("gj", T("連成の係数", "Coupling"), coupling, per_force(bridge.code, 1))
    chapter.column(
        "gj",
        T("連成の係数", "Couplings", id="couplings"),
        _ODD_NAMES,
        list(couplings.values()),
        key="symmetric_couplings",
    )
    return _Series(flexibility, stiffnesses, couplings)


def _root(chapter: Chapter, mode: T, series: _Series, above: int) -> Cell:
    """The root lies between two odd terms' stiffnesses. They may be 81 times apart, so their logarithm is halved."""
    low = series.stiffnesses[above]
    high = series.stiffnesses[above + 2]
    ratio = chapter.work(
        of(mode, T("根のある区間の両端の比", "ratio of the bracket's ends", id="ratio_of_the_bracket_s_ends")),
        high / low,
        ONE,
    )
    z = chapter.work(of(mode, T("区間の中央", "its middle", id="its_middle")), low * sqrt(ratio))
    for halving in range(1, _HALVINGS + 1):
        direction = where(series.secular(z) < 0, 1, -1)
        label = of(mode, T("二分法 ", "halving ", id="halving ") + str(halving))
        z = chapter.work(label, z * power(ratio, direction / 2 ** (halving + 1)))
    return z


def _frequencies(rows: list[Row], family: T, mark: str, stiffnesses: list[Cell], mass: Cell) -> list[Cell]:
    frequencies = []
    for row, stiffness in zip(rows, stiffnesses, strict=True):
        quoted = row.quote(stiffness, f"K{mark}", family + T("モードの剛性", " stiffness"))
        label = family + T("モードの振動数", " frequency")
        key = f"frequencies_{slug(family)}"
        frequencies.append(row.step(f"f{mark}", label, frequency_of(quoted, mass), HZ, key=key))
    return frequencies


def _symmetric_shapes(chapter: Chapter, series: _Series, roots: list[Cell]) -> Sequence[Sequence[Cell]]:
    title = T("対称モードの正弦項", "Sine terms of the symmetric modes", id="sine_terms_of_the_symmetric_modes")
    terms = [[z / (j * (series.stiffnesses[j] - z)) for j in _ODD] for z in roots]
    amplitudes = chapter.matrix("Aj", title, (MODES, _ODD_NAMES), terms, ONE, printed=False, key="symmetric_terms")
    title = T("モードの正弦波", "Sines of the modes", id="sines_of_the_modes")
    point_names = [fraction(point, MODE_DIVISIONS) for point in MODE_POINTS]
    waves = [[sine(j * PI * point / MODE_DIVISIONS) for point in MODE_POINTS] for j in _ODD]
    sines = chapter.matrix("sin", title, (_ODD_NAMES, point_names), waves, printed=False)
    title = T("対称モードの和", "Sums of the symmetric modes", id="sums_of_the_symmetric_modes")
    return product(chapter, "Aj·sin", title, amplitudes, sines, printed=False, key="symmetric_sums").span.rows
