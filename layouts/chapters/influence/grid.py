"""Leonhardt's load distribution by one cross beam at midspan.

The cross beam is a continuous beam, and the girders are its springs. Two equations of equilibrium, and one of
compatibility at each inner girder, give the force on each girder. The matrices are those of Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft (ExcelSoft), §6.3 and §6.4.
"""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Matrix, Operand, Point, T, Words, inverse, product
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.simple_beam import beam_matrices

GRID_STIFFNESS = T("格子剛度", "Grid stiffness")
EDGE_RATIO = T("外桁と内桁の剛比", "Edge girder's inertia over an inner one's")
_METHOD = T(
    "横桁を、主桁をばねとする連続梁として解く。主桁が受ける力 X と荷重 P の関係は A·X = B·P になる。"
    "最初と最後の行はモーメントの釣合い、その他の行は内桁の位置でのたわみの適合である。",
    "The cross beam is continuous on the girders as springs. The forces X on the girders follow from the loads "
    "P by A·X = B·P. The first and last rows are equilibrium of moments, and the others match the deflections "
    "at the inner girders.",
)
_RESULT = T(
    "分配係数は Q = A⁻¹·B である。行がその主桁の影響線で、各列の和は 1 になる。",
    "The distribution is Q = A⁻¹·B. A row is that girder's influence line, and each column adds up to 1.",
)


def girder_names(count: int) -> list[Words]:
    return [f"G{number}" for number in range(1, count + 1)]


def girder_axis(count: int) -> Axis:
    return Axis(T("荷重の位置（主桁の番号）", "Load at girder number"), (1, count), 1)


def grid_distribution(
    chapter: Chapter,
    count: int,
    stiffness: Cell,
    edge_ratio: Cell,
    bending_factor: Operand = 1,
    *,
    print_inverse: bool = False,
) -> Matrix:
    """Returns the distribution factors, a row for each girder. `bending_factor` is 0 for a rigid cross beam."""
    cross_beam = beam_matrices(chapter, count - 1).deflection
    chapter.note(_METHOD)
    chapter.note(_entries_explained(count - 1))
    loads = _load_coefficients(chapter, count, cross_beam, bending_factor)
    forces = _force_coefficients(chapter, count, loads, stiffness, edge_ratio)
    inverted = inverse(
        chapter,
        "inv(A)",
        T("A の逆行列", "Inverse of A", id="their_inverse"),
        forces,
        printed=print_inverse,
        decimals=5,
    )
    chapter.note(_RESULT)
    return product(
        chapter, "Q", T("分配係数", "Distribution", id="distribution"), inverted, loads, decimals=4, key="distribution"
    )


def distribution_figures(chapter: Chapter, subject: Words, rows: Sequence[Sequence[Operand]]) -> None:
    """Draws the lines of the girders in the left half. The others are their mirror images."""
    count = len(rows[0])
    left_half = girder_names((count + 1) // 2)
    lines: dict[Words, list[Point]] = {
        name: list(enumerate(row, start=1)) for name, row in zip(left_half, rows, strict=False)
    }
    line_figures(chapter, subject, lines, girder_axis(count))


def _entries_explained(n: int) -> T:
    return T(
        f"G1 を 0 として、主桁を i, k = 0～n (n = {n}) と数える。B の内側の成分は、"
        f"n 等分した単純梁のたわみの係数で、"
        "i ≦ k のとき i(n - k)(2nk - k² - i²) である。"
        "A は、B の内側の行 i の対角に n·z、最初の列に -(n - i)·z/j、最後の列に -i·z/j を加えたものである。",
        f"Count the girders i, k = 0 to n (n = {n}), with G1 as 0. Inside, B holds the deflection coefficients of "
        f"a simple "
        "beam of n divisions: i(n - k)(2nk - k² - i²) for i ≦ k. A is B with, in each inner row i, n·z added on "
        "the diagonal, -(n - i)·z/j in the first column and -i·z/j in the last.",
    )


def _load_coefficients(chapter: Chapter, count: int, cross_beam: Matrix, bending_factor: Operand) -> Matrix:
    """Writes B. Its first and last rows are lever arms, and the others the deflections of the cross beam."""
    n = count - 1

    def entry(i: int, k: int) -> Operand:
        if i == 0:
            return n - k
        if i == n:
            return k
        if k in (0, n):
            return 0
        return bending_factor * cross_beam[i - 1, k - 1]

    names = girder_names(count)
    rows = [[entry(i, k) for k in range(count)] for i in range(count)]
    return chapter.matrix(
        "B",
        T("荷重の係数", "Coefficients of the loads", id="coefficients_of_the_loads"),
        (names, names),
        rows,
        decimals=0,
    )


def _force_coefficients(chapter: Chapter, count: int, loads: Matrix, stiffness: Cell, edge_ratio: Cell) -> Matrix:
    """Writes A, which is B with the deflections of the girders added in the inner rows."""
    n = count - 1

    def entry(i: int, k: int) -> Operand:
        if i in (0, n):
            return loads[i, k]
        if k == 0:
            return -((n - i) * stiffness / edge_ratio)
        if k == n:
            return -(i * stiffness / edge_ratio)
        return loads[i, k] + n * stiffness if i == k else loads[i, k]

    names = girder_names(count)
    rows = [[entry(i, k) for k in range(count)] for i in range(count)]
    return chapter.matrix(
        "A",
        T("分配力の係数", "Coefficients of the forces", id="coefficients_of_the_forces"),
        (names, names),
        rows,
        decimals=1,
    )
