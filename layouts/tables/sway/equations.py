"""The forces that the bracings put on the inner girders.

At each bracing, the girders deflect as the bracing does. The slab's reactions are eliminated from these conditions
order by order, which leaves S·X = R with a block for each pair of bracings. This form is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Matrix, T, Words, inverse, of, product
from xlgen_layouts.chapters.influence.unit_span import simple_deflection
from xlgen_layouts.tables.sway.grillage import (
    BRACING_NAMES,
    Flexibilities,
    Girders,
    bracing_positions,
    flexibilities,
    girder_matrices,
)
from xlgen_layouts.tables.sway.inputs import MOST_BRACINGS, Bridge
from xlgen_layouts.tables.sway.matrix_sums import Rows, Term, weighted_rows
from xlgen_layouts.tables.sway.slab import Harmonic, slab_series

Model = Literal["both", "bracing", "slab"]
"""It says what distributes the load."""
MODELS: dict[Model, T] = {
    "both": T("対傾構と床版", "Bracings and slab", id="bracings_and_slab"),
    "bracing": T("対傾構のみ", "Bracings alone", id="bracings_alone"),
    "slab": T("床版のみ", "Slab alone", id="slab_alone"),
}
_METHOD = T(
    "f(x, a) を単純桁のたわみの影響値、si を対傾構 i の位置の sx とする。"
    "対傾構 i と h のブロック S と右辺 R は次のとおりで、i = h では S に φ·T5 を加える。"
    "対傾構のみの場合は Σ の項を除く。S と R は右の作業欄にある。",
    "Let f(x, a) be a simple girder's deflection at x under a load at a, and si be sx at bracing i. The "
    "block S of bracings i and h, and the right side R, are as below. If i = h, S also has φ·T5. Bracings "
    "alone leave out the sums. S and R are in the working area.",
)
_FORMULAS = (
    "   S = f(xi, xh)·G - Σ(2/k⁴)·si·sh·G·A·G",
    "   R = -(f(xi, c) + f(xi, 1 - c))·g + Σ(2/k⁴)·si·σ·G·A·g",
    "   X = inv(S)·R",
)
_BRACINGS = range(MOST_BRACINGS)
_LOADS = MOST_BRACINGS
"""The column of the loads comes after those of the bracings."""


@dataclass(frozen=True)
class Equations:
    """The solved structure."""

    girders: Girders
    unit_deflection: Cell
    load_position: Cell
    bracing_positions: list[Cell]
    harmonics: list[Harmonic]
    bracing_forces: dict[Model, list[Rows]]
    """Each bracing of the model has a row for each inner girder, and a column for each loaded girder."""


@dataclass(frozen=True)
class _Part:
    """One part of the girders' deflection at the bracings: their own, or the relief by one order of the slab."""

    along_span: Matrix
    """It has a row for each bracing, and a column for each bracing and for the loads."""
    under_redundants: Matrix
    under_loads: Matrix

    def from_bracing(self, at: int, bracing: int) -> Term:
        return self.along_span[at, bracing], self.under_redundants.span.rows

    def from_loads(self, at: int) -> Term:
        return self.along_span[at, _LOADS], self.under_loads.span.rows


def solve_equations(chapter: Chapter, count: int, bridge: Bridge, bracing_inertia: Cell) -> Equations:
    flexibility = flexibilities(chapter, count, bridge, bracing_inertia)
    girders = girder_matrices(chapter, count, bridge.edge_ratio)
    positions = bracing_positions(chapter, bridge.bracing.count)
    harmonics = slab_series(chapter, girders, flexibility, bridge.load_position, positions)

    chapter.section(T("対傾構の交点力", "Forces at the bracings", id="forces_at_the_bracings"))
    chapter.guide(
        T(
            "対傾構の位置で、主桁と対傾構のたわみが等しい条件を解く。",
            "At each bracing, the girders must deflect as the bracing does.",
        )
    )
    chapter.note(_METHOD)
    for formula in _FORMULAS:
        chapter.note(formula)
    bare = _bare_girders(chapter, girders, positions, bridge.load_position)
    relief = [_slab_relief(chapter, girders, harmonic) for harmonic in harmonics]
    forces: dict[Model, list[Rows]] = {
        "both": _solve(chapter, MODELS["both"], girders, flexibility, bare, relief),
        "bracing": _solve(chapter, MODELS["bracing"], girders, flexibility, bare, []),
        "slab": [],
    }
    return Equations(girders, flexibility.unit_deflection, bridge.load_position, positions, harmonics, forces)


def _bare_girders(chapter: Chapter, girders: Girders, positions: list[Cell], load: Cell) -> _Part:
    rows = []
    for at in positions:
        from_bracings = [simple_deflection(at, bracing) for bracing in positions]
        from_loads = simple_deflection(at, load) + simple_deflection(at, 1 - load)
        rows.append([*from_bracings, from_loads])
    columns = [*BRACING_NAMES, T("荷重", "Loads")]
    title = T("単純桁のたわみ", "Deflections of a simple girder", id="deflections_of_a_simple_girder")
    along_span = chapter.matrix("f", title, (BRACING_NAMES, columns), rows, decimals=6)
    return _Part(along_span, girders.under_redundants, girders.under_loads)


def _slab_relief(chapter: Chapter, girders: Girders, harmonic: Harmonic) -> _Part:
    """Writes the factors -(2/k⁴)·si·sh, with σ for sh in the loads' column, and the matrices G·A·G and G·A·g."""
    wave = harmonic.wave
    sines = [*harmonic.at_bracings, wave.at_both_loads]
    rows = [[-(2 * at * other / wave.number**4) for other in sines] for at in harmonic.at_bracings]
    names = BRACING_NAMES, [*BRACING_NAMES, "σ"]
    along_span = chapter.matrix(
        "-2ss/k⁴", of(wave.name, T("係数", "factors", id="factors")), names, rows, printed=False, decimals=6
    )

    def deflections(reactions: Matrix) -> Matrix:
        symbol = f"G·{reactions.symbol}"
        title = of(wave.name, reactions.symbol)
        return product(chapter, symbol, title, girders.under_redundants, reactions, printed=False, decimals=5)

    return _Part(along_span, deflections(harmonic.from_bracings), deflections(harmonic.from_loads))


def _solve(
    chapter: Chapter, title: T, girders: Girders, flexibility: Flexibilities, bare: _Part, relief: Sequence[_Part]
) -> list[Rows]:
    """Solves S·X = R, and returns the rows of X bracing by bracing."""
    unknowns: list[Words] = [bracing + f" {girder}" for bracing in BRACING_NAMES for girder in girders.inner]
    label = of(title, T("係数", "coefficients", id="coefficients"))
    rows = _coefficients(flexibility, bare, relief)
    coefficients = chapter.matrix("S", label, (unknowns, unknowns), rows, printed=False, decimals=6)
    label = of(title, T("右辺", "right-hand sides", id="right_hand_sides"))
    rows = _right_sides([bare, *relief])
    right_sides = chapter.matrix("R", label, (unknowns, girders.names), rows, printed=False, decimals=6)
    inverted = inverse(chapter, "inv(S)", of(title, T("逆行列", "inverse", id="inverse")), coefficients, printed=False)
    label = of(
        title, T("内桁の交点力 (P)", "forces per P on the inner girders,", id="forces_per_p_on_the_inner_girders ")
    )
    forces = product(chapter, "X", label, inverted, right_sides, decimals=4).span.rows
    size = len(girders.inner)
    return [forces[bracing * size : (bracing + 1) * size] for bracing in _BRACINGS]


def _coefficients(flexibility: Flexibilities, bare: _Part, relief: Sequence[_Part]) -> list[list[Expr]]:
    def block(at: int, bracing: int) -> list[list[Expr]]:
        terms = [bare.from_bracing(at, bracing)]
        if at == bracing:
            terms.append((flexibility.bracing, flexibility.cross_beam.span.rows))
        terms += [order.from_bracing(at, bracing) for order in relief]
        return weighted_rows(terms)

    rows = []
    for at in _BRACINGS:
        blocks = [block(at, bracing) for bracing in _BRACINGS]
        for side_by_side in zip(*blocks, strict=True):
            rows.append([entry for block_row in side_by_side for entry in block_row])
    return rows


def _right_sides(parts: Sequence[_Part]) -> list[list[Expr]]:
    rows = []
    for at in _BRACINGS:
        deflections = weighted_rows([part.from_loads(at) for part in parts])
        rows += [[-deflection for deflection in row] for row in deflections]
    return rows
