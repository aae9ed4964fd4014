"""The same lines by difference equations and matrices (Shimada and others, §10.4 and §10.5), as a check."""

from collections.abc import Sequence

from xlgen.calc import (
    SCIENTIFIC,
    Cell,
    Chapter,
    Expr,
    Matrix,
    Operand,
    T,
    cosh,
    inverse,
    maximum,
    of,
    product,
    settled,
    sinh,
    transposed,
)
from xlgen.calc.units import M2, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, SECTIONS, fraction, working_rows
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, Lines
from xlgen_layouts.suspension.structure import Structure

_PANELS = 8
_INNER = range(1, _PANELS)
_NAMES = [fraction(at, _PANELS) for at in _INNER]
_GREATEST_DIFFERENCE = 1e-6


def difference_route(doc: Chapter, bridge: Structure, lines: Lines) -> None:
    beam, span, k, both = lines.beam, bridge.span, bridge.cable.curvature, (_NAMES, _NAMES)
    doc.section(T("差分式による検算", "Check by difference equations"))
    doc.note(
        T(
            f"支間を {_PANELS} 等分すると、格点で -M(j-1) + C1·M(j) - M(j+1) = C2·P(j) + C3·q が厳密に成り立つ。"
            "左辺の係数の逆行列を TM、C1 を 2 としたときの逆行列を TW とする。Ht は H を行にしたものである。"
            "ここで求めるのは格点の値だけで、"
            f"{_PANELS} 等分の折れ線の面積は設計には使えない。",
            f"At the nodes of {_PANELS} panels, -M(j-1) + C1·M(j) - M(j+1) = C2·P(j) + C3·q holds exactly. TM is the "
            "inverse of the left side's matrix, and TW is that with 2 for C1. Ht is H as a row. This gives ordinates "
            "only: so coarse a polygon misjudges the areas.",
        )
    )
    panel = doc.step("Δx", T("格点間隔", "Panel"), span / _PANELS)
    z = doc.step("z", T("1区間の剛性パラメータ", "Parameter of one panel"), beam.a / _PANELS, decimals=5)
    factor = T("係数", "Coefficient")
    c1 = doc.step("C1", factor, 2 * cosh(z), decimals=SCIENTIFIC)
    c2 = doc.step("C2", factor, beam.kappa * panel * sinh(z) / z, decimals=SCIENTIFIC)
    c3 = doc.step("C3", factor, beam.kappa * (panel / z) ** 2 * (c1 - 2), M2, decimals=SCIENTIFIC)
    tm, tw = _inverted(doc, "TM", c1), _inverted(doc, "TW", 2)
    ones = doc.matrix(
        "1", T("単位の等分布荷重", "Unit uniform load"), (_NAMES, ["1"]), [[1]] * len(_NAMES), printed=False
    )
    sums = [
        product(doc, f"{m.symbol}·1", m.symbol + T(" の行の和", ": sums of rows"), m, ones, printed=False).span.cells
        for m in (tm, tw)
    ]
    doc.note("   m1 = C3·TM·1,  w1 = (Δx²·TW·1 - m1)/Hd,  H = k·w1/δH")
    m1 = _vector(
        doc, "m1", T("等分布荷重のモーメント", "Moments of the uniform load"), [c3 * value for value in sums[0]], M2
    )
    sagged = [(panel**2 * value - moment) / beam.tension for value, moment in zip(sums[1], m1.span.cells, strict=True)]
    w1 = _vector(
        doc, "w1", T("等分布荷重のたわみ", "Deflections of the uniform load"), sagged, per_force(bridge.code, 2)
    )
    pulls = _vector(doc, "H", T("水平張力", "Thrusts"), [k * value / beam.flexibility for value in w1.span.cells], ONE)
    thrust = transposed(doc, "Ht", T("水平張力の行", "Thrusts as a row"), pulls)
    lift_m, lift_w = (
        product(doc, f"{v.symbol}·Ht", v.symbol + T(" と H の二項積", " by H"), v, thrust, v.span.unit, printed=False)
        for v in (m1, w1)
    )
    doc.note("   M = C2·TM - k·m1·Ht,  W = (Δx·TW - C2·TM)/Hd - k·w1·Ht")
    size = range(len(_NAMES))
    moments = doc.matrix(
        "M",
        T("差分式による曲げモーメント", "Moments by this route"),
        both,
        [[c2 * tm[i, j] - k * lift_m[i, j] for j in size] for i in size],
        M,
        key="route_moment",
    )
    rows = [[(panel * tw[i, j] - c2 * tm[i, j]) / beam.tension - k * lift_w[i, j] for j in size] for i in size]
    deflections = doc.matrix(
        "W",
        T("差分式によるたわみ", "Deflections by this route"),
        both,
        rows,
        per_force(bridge.code, 1),
        key="route_deflection",
    )
    _compare(doc, "εM", MOMENT, moments, lines.moments)
    _compare(doc, "εW", DEFLECTION, deflections, lines.deflections)


def _inverted(doc: Chapter, symbol: str, diagonal: Operand) -> Matrix:
    rows = [[diagonal if i == j else -1 if abs(i - j) == 1 else 0 for j in _INNER] for i in _INNER]
    band = doc.matrix(
        f"inv({symbol})", symbol + T(" のもとの行列", ": the band matrix"), (_NAMES, _NAMES), rows, printed=False
    )
    return inverse(
        doc,
        symbol,
        (
            T("逆行列（曲げ）", "Inverse, for moments")
            if symbol == "TM"
            else T("逆行列（単純梁）", "Inverse, for a simple beam")
        ),
        band,
        decimals=5,
    )


def _vector(doc: Chapter, symbol: str, title: T, values: Sequence[Expr], unit: Unit) -> Matrix:
    return doc.matrix(symbol, title, (_NAMES, [symbol]), [[value] for value in values], unit, printed=False)


def _compare(doc: Chapter, symbol: str, name: T, route: Matrix, closed: dict[int, Sequence[Cell]]) -> None:
    half, per_section, per_node = range(1, _PANELS // 2 + 1), SECTIONS // _PANELS, DIVISIONS // _PANELS
    scale = closed[SECTIONS // 4][DIVISIONS // 4]
    rows = [[abs((route[i - 1, j - 1] - closed[i * per_section][j * per_node]) / scale) for j in _INNER] for i in half]
    sizes = working_rows(
        doc, of(name, T("解析解との差", "from the closed form")), (_NAMES[: len(half)], _NAMES), rows, ONE
    )
    greatest = doc.work(
        of(name, T("差の最大値", "greatest difference")),
        settled(maximum(*(cell for row in sizes for cell in row)), 8),
        decimals=8,
    )
    shown = doc.quote(
        greatest, symbol, of(name, T("解析解との相対差（上限 10^-6）", "relative difference, at most 10^-6"))
    )
    doc.require(
        shown <= _GREATEST_DIFFERENCE,
        of(name, T("差分式と解析解が一致しません", "the difference equations and the closed form disagree")),
    )
