"""The forces that the bracings and the slab put on the inner girders. Lengths are over the span."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Const,
    Expr,
    Matrix,
    Operand,
    T,
    Words,
    inverse,
    maximum,
    minimum,
    of,
    product,
    sine,
    transposed,
    where,
)
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN, weighted
from xlgen_layouts.chapters.influence.grid import girder_names
from xlgen_layouts.chapters.influence.simple_beam import beam_matrices
from xlgen_layouts.tables.sway.bridge import MOST_BRACINGS, Bridge

MODELS = {
    "both": T("対傾構と床版", "Bracings and slab"),
    "bracing": T("対傾構のみ", "Bracings alone"),
    "slab": T("床版のみ", "Slab alone"),
}
_ORDERS = 1, 3, 5, 7
_FORMULAS = (
    "   S = f(xi, xh)·G - Σ(2/k⁴)·si·sh·G·A·G",
    "   R = -(f(xi, c) + f(xi, 1 - c))·g + Σ(2/k⁴)·si·σ·G·A·g",
    "   X = inv(S)·R",
)
Rows = Sequence[Sequence[Cell]]
_Terms = Sequence[tuple[Operand, Rows]]


@dataclass(frozen=True)
class Harmonic:
    name: str
    wave: Cell
    of_loads: Cell
    at_sections: list[Cell]
    at_bracings: Sequence[Cell]
    on_loads: Matrix
    """A·g."""
    on_forces: Matrix
    """A·G."""


def simple_moment(x: Operand, load: Operand) -> Expr:
    return minimum(x, load) * (1 - maximum(x, load))


def simple_deflection(x: Operand, load: Operand) -> Expr:
    return simple_moment(x, load) * (1 - minimum(x, load) ** 2 - (1 - maximum(x, load)) ** 2) / 6


def weighted_rows(terms: _Terms) -> list[list[Expr]]:
    shape = terms[0][1]
    return [
        [weighted((factor, rows[i][k]) for factor, rows in terms) for k in range(len(shape[0]))]
        for i in range(len(shape))
    ]


class Equations:
    def __init__(self, doc: Chapter, count: int, bridge: Bridge, bracing: Cell) -> None:
        self.count, self.bridge, self.girders = count, bridge, girder_names(count)
        self.inner = self.girders[1:-1]
        self._bracing_names: list[Words] = [
            T("対傾構{}", "Bracing {}").format(str(number)) for number in range(1, MOST_BRACINGS + 1)
        ]
        self._ratios(doc, bracing)
        self._girder_matrices(doc)
        self._positions(doc)
        self.harmonics = self._slab(doc)
        self.forces = self._bracing_forces(doc)

    def _ratios(self, doc: Chapter, bracing: Cell) -> None:
        bridge = self.bridge
        doc.section(T("剛比", "Stiffness ratios"))
        doc.note(
            T(
                "たわみを P·l³/EI で割って無次元にする。両外桁で支えた横方向の梁のたわみは、単純梁の係数 T5 "
                "に比例する。",
                "Deflections are taken over P·l³/EI. A beam across the bridge, carried by the edge girders, deflects "
                "in proportion to the coefficients T5 of a simple beam.",
            )
        )
        bays = doc.step("ng", T("主桁間の数", "Bays"), self.count - 1, decimals=0)
        across = doc.step(
            "β",
            T("T5 に掛ける係数", "Factor on T5"),
            (bridge.spacing / bridge.span) ** 3 / (6 * bays),
            decimals=SCIENTIFIC,
        )
        self._soft_bracing = doc.step(
            "φ",
            T("対傾構のたわみやすさ", "Flexibility of a bracing"),
            across * bridge.inertia / bracing,
            ONE,
            decimals=SCIENTIFIC,
        )
        slab = doc.step(
            "Ic",
            T("全長の床版の換算断面二次モーメント", "Inertia of the whole slab, as steel"),
            bridge.span * bridge.slab**3 / (12 * bridge.modular_ratio),
            bridge.inertia.unit,
        )
        self._soft_slab = doc.step(
            "ψ",
            T("床版のたわみやすさ", "Flexibility of the slab"),
            across * bridge.inertia / slab,
            ONE,
            decimals=SCIENTIFIC,
        )
        self.scale = doc.step(
            "w0", T("たわみの単位", "Unit of deflection"), bridge.span**3 / (bridge.modulus * bridge.inertia), MM_PER_MN
        )
        self._across = beam_matrices(doc, self.count - 1).deflection
        doc.matrix("T5", self._across.title, (self.inner, self.inner), self._across.span.rows, decimals=0)

    def _girder_matrices(self, doc: Chapter) -> None:
        n, inner = self.count - 1, range(1, self.count - 1)
        doc.section(T("主桁の行列", "Matrices of the girders"))
        doc.note(
            T(
                "B の列は、内桁1本に単位の力を加え、外桁2本で釣り合わせた力の組である。C は剛比の逆数の対角行列で、g = "
                "B'·C、G = g·B とする（' は転置）。",
                "A column of B is a unit force on one inner girder, balanced by the two edge girders. With C the "
                "diagonal of reciprocal inertia ratios, g = B'·C and G = g·B, where ' transposes.",
            )
        )
        doc.show(self.bridge.edge_ratio)
        rows: list[list[Operand]] = [[int(i == k) for k in inner] for i in range(n + 1)]
        rows[0], rows[n] = [-(Const(n - k) / n) for k in inner], [-(Const(k) / n) for k in inner]
        self.balanced = doc.matrix(
            "B", T("釣り合う力の組", "Balanced forces"), (self.girders, self.inner), rows, decimals=4
        )
        flipped = transposed(doc, "B'", T("その転置", "Their transpose"), self.balanced)
        divided = [[self.over_inertia(k, cell) for k, cell in enumerate(row)] for row in flipped.span.rows]
        self._of_loads = doc.matrix(
            "g",
            T("荷重による相対たわみ", "Relative deflections from loads"),
            (self.inner, self.girders),
            divided,
            decimals=4,
        )
        self._of_forces = product(
            doc,
            "G",
            T("力の組による相対たわみ", "Relative deflections from the forces"),
            self._of_loads,
            self.balanced,
            decimals=4,
        )

    def over_inertia(self, girder: int, value: Expr) -> Expr:
        return value / self.bridge.edge_ratio if girder in (0, self.count - 1) else value

    def _positions(self, doc: Chapter) -> None:
        doc.section(T("対傾構の位置", "Positions of the bracings"))
        doc.note(
            T(
                "使わない対傾構は支点に置くので、力を受けない。",
                "Bracings beyond the count stand on a support, where they take no force.",
            )
        )
        self.places = []
        with doc.table(T("対傾構の位置（支間に対する比）", "Positions over the span"), T("対傾構", "Bracing")) as table:
            for index, name in enumerate(self._bracing_names, start=1):
                row = table.row(name)
                number, count = row.step("i", T("番号", "Number"), index, decimals=0), self.bridge.bracings
                self.places.append(
                    row.step("x", T("位置", "Position"), where(number <= count, number / (count + 1), 0), decimals=4)
                )

    def _slab(self, doc: Chapter) -> list[Harmonic]:
        doc.section(T("床版の級数", "Series of the slab"))
        doc.note(
            T(
                "次数ごとに k = 次数×π とし、A = inv(G + k⁴·ψ·T5) を求める。",
                "For each order, k is the order times π, and A = inv(G + k⁴·ψ·T5).",
            )
        )
        names, found = [f"m={order}" for order in _ORDERS], []
        with doc.table(T("級数の項", "Terms of the series"), T("次数", "Order")) as table:
            for name, order in zip(names, _ORDERS, strict=True):
                row = table.row(name, explain=order == 3)
                wave = row.step("k", T("波数", "Wave number"), order * PI, decimals=4)
                under = row.step(
                    "sc", T("荷重の位置の値", "At a load"), sine(wave * self.bridge.position), decimals=4, signed=True
                )
                middle = row.step("sm", T("支間中央の値", "At midspan"), sine(wave / 2), decimals=4, signed=True)
                found.append(
                    (
                        wave,
                        row.step("σ", T("2つの荷重の項", "Of the two loads"), 2 * under, decimals=4),
                        [middle, under],
                    )
                )
        rows = [[sine(wave * x) for x in self.places] for wave, _, _ in found]
        sines = doc.matrix(
            "sx",
            T("対傾構の位置の正弦", "Sines at the bracings,"),
            (names, self._bracing_names),
            rows,
            decimals=4,
        )
        harmonics = []
        for name, (wave, loads, sections), at_bracings in zip(names, found, sines.span.rows, strict=True):
            softness = doc.work(f"{name} k⁴ψ", wave**4 * self._soft_slab, decimals=SCIENTIFIC)
            terms: _Terms = [(1, self._of_forces.span.rows), (softness, self._across.span.rows)]
            whole = doc.matrix(
                "G+k⁴ψT5",
                of(name, T("係数", "coefficients")),
                (self.inner, self.inner),
                weighted_rows(terms),
                printed=False,
            )
            solved = inverse(doc, "A", of(name, T("逆行列", "inverse")), whole, printed=name == names[0], decimals=5)
            on_loads = product(
                doc, "A·g", of(name, T("荷重の項", "on the loads")), solved, self._of_loads, printed=False, decimals=5
            )
            on_forces = product(
                doc, "A·G", of(name, T("力の項", "on the forces")), solved, self._of_forces, printed=False, decimals=5
            )
            harmonics.append(Harmonic(name, wave, loads, sections, at_bracings, on_loads, on_forces))
        return harmonics

    def _bracing_forces(self, doc: Chapter) -> dict[str, list[Rows]]:
        doc.section(T("対傾構の交点力", "Forces at the bracings"))
        doc.note(
            T(
                "f(x, a) を単純桁のたわみの影響値、si を対傾構 i の位置の sx とする。"
                "対傾構 i と h のブロック S と右辺 R は次のとおりで、i = h では S に φ·T5 を加える。"
                "対傾構のみの場合は Σ の項を除く。S と R は右の作業欄にある。",
                "Let f(x, a) be a simple girder's deflection at x under a load at a, and si be sx at bracing i. The "
                "block S of bracings i and h, and the right side R, are as below. If i = h, S also has φ·T5. Bracings "
                "alone leave out the sums. S and R are in the working area.",
            )
        )
        for formula in _FORMULAS:
            doc.note(formula)
        places, load, labels, size = self.places, self.bridge.position, self._bracing_names, len(self.inner)
        rows = [
            [
                *(simple_deflection(x, other) for other in places),
                simple_deflection(x, load) + simple_deflection(x, 1 - load),
            ]
            for x in places
        ]
        bent = doc.matrix(
            "f",
            T("単純桁のたわみ", "Deflections of a simple girder"),
            (labels, [*labels, T("荷重", "Loads")]),
            rows,
            decimals=6,
        )
        relief = [self._relief(doc, harmonic) for harmonic in self.harmonics]
        names = [label + f" {girder}" for label in labels for girder in self.inner]
        forces: dict[str, list[Rows]] = {}
        for model in "both", "bracing":
            left: list[list[Expr]] = []
            right: list[list[Expr]] = []
            slab = relief if model == "both" else []
            for i in range(MOST_BRACINGS):
                blocks = [
                    weighted_rows(
                        [
                            (bent[i, j], self._of_forces.span.rows),
                            (self._soft_bracing if i == j else 0, self._across.span.rows),
                            *((factors[i, j], of_forces) for factors, of_forces, _ in slab),
                        ]
                    )
                    for j in range(MOST_BRACINGS)
                ]
                left += [[entry for block in blocks for entry in block[row]] for row in range(size)]
                loads = weighted_rows(
                    [
                        (bent[i, -1], self._of_loads.span.rows),
                        *((factors[i, -1], of_loads) for factors, _, of_loads in slab),
                    ]
                )
                right += [[-entry for entry in row] for row in loads]
            title = MODELS[model]
            system = doc.matrix(
                "S", of(title, T("係数", "coefficients")), (names, names), left, printed=False, decimals=6
            )
            sides = doc.matrix(
                "R", of(title, T("右辺", "right-hand sides")), (names, self.girders), right, printed=False, decimals=6
            )
            solved = inverse(doc, "inv(S)", of(title, T("逆行列", "inverse")), system, printed=False)
            found = product(
                doc,
                "X",
                of(title, T("内桁の交点力 (P)", "forces per P on the inner girders,")),
                solved,
                sides,
                decimals=4,
            )
            forces[model] = [found.span.rows[i * size : (i + 1) * size] for i in range(MOST_BRACINGS)]
        return forces

    def _relief(self, doc: Chapter, harmonic: Harmonic) -> tuple[Matrix, Rows, Rows]:
        """The factors -(2/k⁴)·si·sj, with σ as a last column, and the two matrices that they multiply."""
        name, labels = harmonic.name, self._bracing_names
        rows = [
            [-(2 * s * other / harmonic.wave**4) for other in (*harmonic.at_bracings, harmonic.of_loads)]
            for s in harmonic.at_bracings
        ]
        factors = doc.matrix(
            "-2ss/k⁴", of(name, T("係数", "factors")), (labels, [*labels, "σ"]), rows, printed=False, decimals=6
        )
        of_forces, of_loads = (
            product(
                doc, f"G·{matrix.symbol}", of(name, matrix.symbol), self._of_forces, matrix, printed=False, decimals=5
            ).span.rows
            for matrix in (harmonic.on_forces, harmonic.on_loads)
        )
        return factors, of_forces, of_loads
