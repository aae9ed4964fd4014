"""The true vertical frequencies, from the secular equation of a sine series."""

from collections.abc import Sequence

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Expr,
    Operand,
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
from xlgen.calc.units import HZ, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import fraction
from xlgen_layouts.chapters.modes import (
    ANTISYMMETRIC,
    FREQUENCY,
    MODE,
    MODE_DIVISIONS,
    MODE_POINTS,
    MODES,
    SYMMETRIC,
    mode_shapes,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.suspension.structure import Structure

_ODD, _EVEN = range(1, 20, 2), (2, 4, 6)
_HALVINGS = 22
"""Leaves under 3e-7 of a frequency, which is less than the ten terms do."""
_STIFFNESS = T("剛性", "Stiffness")


def stiffness_unit(code: Code) -> Unit:
    return (code.units.force / M**2).named(f"{code.units.force}/m²", SCIENTIFIC)


def sine_stiffness(bridge: Structure, waves: Operand, shears: bool = True) -> Expr:
    """The load per deflection of so many half waves, if the cable's tension stays."""
    square = (waves * PI / bridge.span) ** 2
    truss = bridge.bending * square
    return square * (bridge.tension + (truss / (1 + truss / bridge.shear) if shears else truss))


def frequency_of(stiffness: Cell, mass: Cell) -> Expr:
    return sqrt(stiffness / mass) / (2 * PI)


def frequencies(doc: Chapter, bridge: Structure, flexibility: Cell, mass: Cell) -> Cell:
    """Returns the lowest."""
    unit = stiffness_unit(bridge.code)
    doc.section(T("鉛直の固有振動数", "Vertical frequencies"))
    doc.note(
        T(
            "たわみを j 個の半波の正弦級数で表す。逆対称の振動ではケーブルの張力が変わらず、"
            "1つの偶数項がそのままモードになる。対称の振動では奇数項が張力で連成し、z = m·(2π·fn)² は δH + z·Σgj/(Kj - "
            "z) = 0 の根になる。"
            f"根は隣り合う奇数の Kj の間に1つずつあり、作業欄の {_HALVINGS} 回の二分法で求める。",
            "The deflection is a series of sines with j half waves. An antisymmetric mode leaves the tension alone, "
            "and is one even term. In a symmetric one the tension couples the odd terms, and z = m·(2π·fn)² is a root "
            "of δH + z·Σgj/(Kj - z) = 0. One root lies between each two odd Kj, and the working area finds it by "
            f"{_HALVINGS} halvings.",
        )
    )
    doc.show(flexibility)
    springs, weights = {}, {}
    with doc.table(T("正弦波ごとの剛性", "Stiffness of each sine"), T("項", "Term")) as table:
        for j in sorted((*_ODD, *_EVEN)):
            row = table.row(str(j))
            waves = row.step("j", T("半波の数", "Half waves"), j, decimals=0)
            springs[j] = row.step("Kj", _STIFFNESS, sine_stiffness(bridge, waves), unit)
            if j % 2:
                coupling = 8 * bridge.cable.curvature**2 * bridge.span / ((waves * PI) ** 2 * springs[j])
                weights[j] = row.step("gj", T("連成の係数", "Coupling"), coupling, per_force(bridge.code, 1))
    doc.column(
        "gj", T("連成の係数", "Couplings"), [str(j) for j in weights], list(weights.values()), key="symmetric_couplings"
    )
    roots = [_root(doc, name, flexibility, springs, weights, low) for name, low in zip(MODES, _ODD, strict=False)]
    lowest = []
    for name, values, key in (
        (SYMMETRIC, roots, "symmetric"),
        (ANTISYMMETRIC, [springs[j] for j in _EVEN], "antisymmetric"),
    ):
        with doc.table(of(name, FREQUENCY), MODE) as table:
            rows = [table.row(mode) for mode in MODES]
            found = [
                row.step(
                    "fn", FREQUENCY, frequency_of(row.quote(value, "z", _STIFFNESS), mass), HZ, key=f"frequencies_{key}"
                )
                for row, value in zip(rows, values, strict=True)
            ]
        lowest.append(doc.quote(found[0], f"f{key[0]}1", of(name, T("1次", "first"))))
    least = doc.step("f1", T("一次固有振動数", "First natural frequency"), minimum(*lowest), key="frequency")
    mode_shapes(doc, _shapes(doc, springs, roots), None)
    return least


def _root(
    doc: Chapter, name: T, flexibility: Cell, springs: dict[int, Cell], weights: dict[int, Cell], low: int
) -> Cell:
    """Halves the logarithm, since the bracket's ends may be 81 times apart."""
    ratio = doc.work(
        of(name, T("根のある区間の両端の比", "ratio of the bracket's ends")), springs[low + 2] / springs[low], ONE
    )
    z = doc.work(of(name, T("区間の中央", "its middle")), springs[low] * sqrt(ratio))
    for step in range(1, _HALVINGS + 1):
        secular = flexibility + z * total(*(weights[j] / (springs[j] - z) for j in _ODD))
        moved = z * power(ratio, where(secular < 0, 1, -1) / 2 ** (step + 1))
        z = doc.work(of(name, T("二分法 ", "halving ") + str(step)), moved)
    return z


def _shapes(doc: Chapter, springs: dict[int, Cell], roots: list[Cell]) -> Sequence[Sequence[Cell]]:
    terms, points = [str(j) for j in _ODD], [fraction(at, MODE_DIVISIONS) for at in MODE_POINTS]
    rows = [[z / (j * (springs[j] - z)) for j in _ODD] for z in roots]
    amplitudes = doc.matrix(
        "Aj",
        T("対称モードの正弦項", "Sine terms of the symmetric modes"),
        (MODES, terms),
        rows,
        ONE,
        printed=False,
        key="symmetric_terms",
    )
    waves = [[sine(j * PI * at / MODE_DIVISIONS) for at in MODE_POINTS] for j in _ODD]
    sines = doc.matrix("sin", T("モードの正弦波", "Sines of the modes"), (terms, points), waves, printed=False)
    return product(
        doc,
        "Aj·sin",
        T("対称モードの和", "Sums of the symmetric modes"),
        amplitudes,
        sines,
        printed=False,
        key="symmetric_sums",
    ).span.rows
