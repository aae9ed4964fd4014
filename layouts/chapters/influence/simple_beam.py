"""A simple beam's moments and deflections at equal divisions, by difference matrices (Shimada and others, §6.4)."""

from dataclasses import dataclass

from xlgen.calc import Chapter, Matrix, T, inverse, product


@dataclass(frozen=True)
class BeamMatrices:
    """Over the inner points. Their entries are whole numbers."""

    moment: Matrix
    deflection: Matrix


def beam_matrices(doc: Chapter, divisions: int, own_book: bool = False) -> BeamMatrices:
    """Another book keeps them in its working area."""
    points = range(1, divisions)
    names = [str(point) for point in points]

    def explain(text: T) -> None:
        if own_book:
            doc.note(text)

    def banded(symbol: str, title: T, diagonal: int, beside: int) -> Matrix:
        rows = [[{0: diagonal, 1: beside}.get(abs(i - k), 0) for k in points] for i in points]
        return doc.matrix(symbol, title, (names, names), rows, printed=own_book, decimals=0)

    def key(name: str) -> str | None:
        return f"{name}_coefficients" if own_book else None

    explain(
        T(
            "格点の釣合いは -M(i-1) + 2M(i) - M(i+1) = λ·P(i) である。その係数を T1 とする。",
            "Equilibrium at a point reads -M(i-1) + 2M(i) - M(i+1) = λ·P(i). Its coefficients are T1.",
        )
    )
    second = banded("T1", T("二階差分", "Second differences"), 2, -1)
    solved = inverse(doc, "inv(T1)", T("二階差分の逆行列", "Their inverse"), second, printed=False)
    explain(
        T(
            "T2 = n × MINVERSE(T1) とすると、曲げモーメントは M = (λ/n)·T2·P になる。",
            "With T2 = n × MINVERSE(T1), the moments are M = (λ/n)·T2·P.",
        )
    )
    rows = [[divisions * cell for cell in row] for row in solved.span.rows]
    title = T("曲げモーメントの係数", "Moment coefficients")
    moment = doc.matrix("T2", title, (names, names), rows, printed=own_book, decimals=0, key=key("moment"))
    explain(
        T(
            "-w(i-1) + 2w(i) - w(i+1) = λ²/(6EI)·(M(i-1) + 4M(i) + M(i+1)) が成り立つ。右辺の係数を T3 とし、"
            "T4 = MMULT(T3, T2) とする。",
            "-w(i-1) + 2w(i) - w(i+1) = λ²/(6EI)·(M(i-1) + 4M(i) + M(i+1)). The coefficients on the right are T3, "
            "and T4 = MMULT(T3, T2).",
        )
    )
    loads = banded("T3", T("弾性荷重の係数", "Elastic loads"), 4, 1)
    title = T("相対たわみの係数", "Relative deflections")
    curvature = product(doc, "T4", title, loads, moment, printed=own_book, decimals=0, key=key("curvature"))
    explain(
        T(
            "T5 = MMULT(MINVERSE(T1), T4) とすると、たわみは w = λ³/(6EI·n)·T5·P になる。",
            "With T5 = MMULT(MINVERSE(T1), T4), the deflections are w = λ³/(6EI·n)·T5·P.",
        )
    )
    title = T("たわみの係数", "Deflection coefficients")
    deflection = product(doc, "T5", title, solved, curvature, printed=own_book, decimals=0, key=key("deflection"))
    return BeamMatrices(moment, deflection)
