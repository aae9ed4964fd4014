"""Leonhardt's distribution by one cross beam: a beam on the girders as springs (Shimada and others, §6.4)."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Matrix, Operand, T, Words, inverse, product
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.simple_beam import beam_matrices

GRID_STIFFNESS = T("格子剛度", "Grid stiffness")
EDGE_RATIO = T("外桁と内桁の剛比", "Edge girder's inertia over an inner one's")


def girder_names(count: int) -> list[Words]:
    return [f"G{number}" for number in range(1, count + 1)]


def girder_axis(count: int) -> Axis:
    return Axis(T("荷重の位置（主桁の番号）", "Load at girder number"), (1, count), 1)


def grid_distribution(doc: Chapter, count: int, stiffness: Cell, edge_ratio: Cell, bends: Cell | None = None) -> Matrix:
    """`bends` is 0 for a rigid cross beam. The book that offers it prints every matrix."""
    n, names, printed = count - 1, girder_names(count), bends is not None
    flexibility = beam_matrices(doc, n).deflection
    doc.note(
        T(
            "横桁を、主桁をばねとする連続梁として解く。主桁が受ける力 X と荷重 P の関係は A·X = B·P になる。"
            "最初と最後の行はモーメントの釣合い、その他の行は内桁の位置でのたわみの適合である。",
            "The cross beam is continuous on the girders as springs. The forces X on the girders follow from the loads "
            "P by A·X = B·P. The first and last rows are equilibrium of moments, and the others match the deflections "
            "at the inner girders.",
        )
    )
    doc.note(
        T(
            f"G1 を 0 として、主桁を i, k = 0～n (n = {n}) と数える。B の内側の成分は、"
            f"n 等分した単純梁のたわみの係数で、"
            "i ≦ k のとき i(n - k)(2nk - k² - i²) である。"
            "A は、B の内側の行 i の対角に n·z、最初の列に -(n - i)·z/j、最後の列に -i·z/j を加えたものである。",
            f"Count the girders i, k = 0 to n (n = {n}), with G1 as 0. Inside, B holds the deflection coefficients of "
            f"a simple "
            "beam of n divisions: i(n - k)(2nk - k² - i²) for i ≦ k. A is B with, in each inner row i, n·z added on "
            "the diagonal, -(n - i)·z/j in the first column and -i·z/j in the last.",
        )
    )

    def load_entry(i: int, k: int) -> Operand:
        if i in (0, n):
            return k if i else n - k
        return 0 if k in (0, n) else (1 if bends is None else bends) * flexibility[i - 1, k - 1]

    def force_entry(i: int, k: int) -> Operand:
        if i not in (0, n) and k in (0, n):
            return -((i if k else n - i) * stiffness / edge_ratio)
        return loads[i, k] + n * stiffness if i == k and i not in (0, n) else loads[i, k]

    both, points = (names, names), range(count)
    rows = [[load_entry(i, k) for k in points] for i in points]
    loads = doc.matrix("B", T("荷重の係数", "Coefficients of the loads"), both, rows, decimals=0)
    rows = [[force_entry(i, k) for k in points] for i in points]
    forces = doc.matrix("A", T("分配力の係数", "Coefficients of the forces"), both, rows, decimals=1)
    solved = inverse(doc, "inv(A)", T("その逆行列", "Their inverse"), forces, printed=printed, decimals=5)
    doc.note(
        T(
            "分配係数は Q = MMULT(MINVERSE(A), B) である。行がその主桁の影響線で、各列の和は 1 になる。",
            "The distribution is Q = MMULT(MINVERSE(A), B). A row is that girder's influence line, and each column "
            "adds up to 1.",
        )
    )
    return product(doc, "Q", T("分配係数", "Distribution"), solved, loads, decimals=4, key="distribution")


def distribution_figures(doc: Chapter, subject: Words, rows: Sequence[Sequence[Operand]]) -> None:
    """Of the left half: the others are their mirror images."""
    count = len(rows[0])
    lines = {
        name: list(enumerate(row, start=1)) for name, row in zip(girder_names((count + 1) // 2), rows, strict=False)
    }
    line_figures(doc, subject, lines, girder_axis(count))
