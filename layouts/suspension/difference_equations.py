"""The influence lines once more, by difference equations and matrices, as a check on the closed forms.

The moments at three neighbouring nodes of a beam under tension obey one exact equation, so the inverse of a band matrix
gives the lines at the nodes. This is the method of Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §10.4 and §10.5. The book has no verdict if the two methods differ.
"""

from collections.abc import Sequence
from dataclasses import dataclass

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
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, Lines, LinesBySection
from xlgen_layouts.suspension.structure import Structure

_PANELS = 8
_NODES = range(_PANELS - 1)
"""The inner nodes, as the rows of a matrix count them."""
_NAMES = [fraction(node + 1, _PANELS) for node in _NODES]
_GREATEST_DIFFERENCE = 1e-6
_COEFFICIENT = T("係数", "Coefficient")
_METHOD = T(
    f"影響線の縦距は、支間を {_PANELS} 等分した階差式の解と相対差 10⁻⁶ 以内で一致することを確認した。",
    f"The influence lines were found to agree with difference equations on {_PANELS} panels, to 10⁻⁶ of an ordinate.",
)
_GUIDE = T(
    "格点で -M(j-1) + C1·M(j) - M(j+1) = C2·P(j) + C3·q が厳密に成り立つ（島田ほかの式 (10.16.1)、(10.16.2)）。"
    "TM と TW は式 (10.18) と (10.19) の逆行列で、縦距は M = C2·TM - ky·m1·Ht、"
    "W = (Δx·TW - C2·TM)/Hd - ky·w1·Ht である。",
    "At a node, -M(j-1) + C1·M(j) - M(j+1) = C2·P(j) + C3·q holds exactly: (10.16.1) and (10.16.2) of Shimada et al. "
    "TM and TW are the inverses in (10.18) and (10.19). The ordinates are M = C2·TM - ky·m1·Ht and "
    "W = (Δx·TW - C2·TM)/Hd - ky·w1·Ht.",
)


@dataclass(frozen=True)
class _Equations:
    """The names are the working area's symbols."""

    panel: Cell
    c2: Cell
    c3: Cell
    tm: Matrix
    tw: Matrix


@dataclass(frozen=True)
class _Uplift:
    """The effects of a unit uniform load, times the thrust of a unit load at each node."""

    moments: Matrix
    deflections: Matrix


def check_by_differences(chapter: Chapter, bridge: Structure, lines: Lines) -> None:
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.4, §10.5"))
    chapter.note(_METHOD)
    with chapter.working():
        moments, deflections = _ordinates(chapter, bridge, lines)
    _require_agreement(chapter, MOMENT, moments, lines.moments)
    _require_agreement(chapter, DEFLECTION, deflections, lines.deflections)


def _ordinates(chapter: Chapter, bridge: Structure, lines: Lines) -> tuple[Matrix, Matrix]:
    """Returns those of moment and those of deflection."""
    equations = _equations(chapter, lines.beam)
    uplift = _uplift(chapter, bridge, lines.beam, equations)
    curvature = bridge.cable.curvature

    def moment(node: int, load: int) -> Expr:
        return equations.c2 * equations.tm[node, load] - curvature * uplift.moments[node, load]

    def deflection(node: int, load: int) -> Expr:
        left_to_tension = equations.panel * equations.tw[node, load] - equations.c2 * equations.tm[node, load]
        return left_to_tension / lines.beam.tension - curvature * uplift.deflections[node, load]

    title = T("階差式による曲げモーメント", "Moments by this route", id="moments_by_this_route")
    ordinates = [[moment(node, load) for load in _NODES] for node in _NODES]
    moments = chapter.matrix("M", title, (_NAMES, _NAMES), ordinates, M, key="route_moment")
    title = T("階差式によるたわみ", "Deflections by this route", id="deflections_by_this_route")
    ordinates = [[deflection(node, load) for load in _NODES] for node in _NODES]
    unit = per_force(bridge.code, 1)
    deflections = chapter.matrix("W", title, (_NAMES, _NAMES), ordinates, unit, key="route_deflection")
    return moments, deflections


def _equations(chapter: Chapter, beam: BeamColumn) -> _Equations:
    panel = chapter.step("Δx", T("格点間隔", "Panel"), beam.span / _PANELS)
    z = chapter.step("z", T("1区間の剛性パラメータ", "Parameter of one panel"), beam.a / _PANELS, decimals=5)
    c1 = chapter.step("C1", _COEFFICIENT, 2 * cosh(z), decimals=SCIENTIFIC)
    c2 = chapter.step("C2", _COEFFICIENT, beam.kappa * panel * sinh(z) / z, decimals=SCIENTIFIC)
    c3 = chapter.step("C3", _COEFFICIENT, beam.kappa * (panel / z) ** 2 * (c1 - 2), M2, decimals=SCIENTIFIC)
    tm = _band_inverse(chapter, "TM", T("逆行列（曲げ）", "Inverse, for moments", id="inverse_for_moments"), c1)
    tw = _band_inverse(
        chapter, "TW", T("逆行列（単純梁）", "Inverse, for a simple beam", id="inverse_for_a_simple_beam"), 2
    )
    return _Equations(panel, c2, c3, tm, tw)


def _band_inverse(chapter: Chapter, symbol: str, title: T, diagonal: Operand) -> Matrix:
    by_distance = {0: diagonal, 1: -1}
    entries = [[by_distance.get(abs(row - column), 0) for column in _NODES] for row in _NODES]
    band_title = symbol + T(" のもとの行列", ": the band matrix", id=" the_band_matrix")
    band = chapter.matrix(f"inv({symbol})", band_title, (_NAMES, _NAMES), entries, printed=False)
    return inverse(chapter, symbol, title, band, decimals=5)


def _uplift(chapter: Chapter, bridge: Structure, beam: BeamColumn, equations: _Equations) -> _Uplift:
    ones = _vector(
        chapter, "1", T("単位の等分布荷重", "Unit uniform load", id="unit_uniform_load"), [1 for _ in _NODES], ONE
    )
    tm_sums = _row_sums(chapter, equations.tm, ones)
    tw_sums = _row_sums(chapter, equations.tw, ones)
    moments = [equations.c3 * tm_sums[node] for node in _NODES]
    m1 = _vector(
        chapter,
        "m1",
        T("等分布荷重のモーメント", "Moments of the uniform load", id="moments_of_the_uniform_load"),
        moments,
        M2,
    )
    deflections = [(equations.panel**2 * tw_sums[node] - m1[node, 0]) / beam.tension for node in _NODES]
    title = T("等分布荷重のたわみ", "Deflections of the uniform load", id="deflections_of_the_uniform_load")
    w1 = _vector(chapter, "w1", title, deflections, per_force(bridge.code, 2))
    thrusts = [bridge.cable.curvature * w1[node, 0] / beam.flexibility for node in _NODES]
    thrust_column = _vector(chapter, "H", T("水平張力", "Thrusts", id="thrusts"), thrusts, ONE)
    thrust_row = transposed(chapter, "Ht", T("水平張力の行", "Thrusts as a row", id="thrusts_as_a_row"), thrust_column)
    return _Uplift(_by_thrusts(chapter, m1, thrust_row), _by_thrusts(chapter, w1, thrust_row))


def _vector(chapter: Chapter, symbol: str, title: T, values: Sequence[Operand], unit: Unit) -> Matrix:
    return chapter.matrix(symbol, title, (_NAMES, [symbol]), [[value] for value in values], unit, printed=False)


def _row_sums(chapter: Chapter, matrix: Matrix, ones: Matrix) -> list[Cell]:
    title = matrix.symbol + T(" の行の和", ": sums of rows", id=" sums_of_rows")
    return product(chapter, f"{matrix.symbol}·1", title, matrix, ones, printed=False).span.cells


def _by_thrusts(chapter: Chapter, column: Matrix, thrust_row: Matrix) -> Matrix:
    title = column.symbol + T(" と H の二項積", " by H", id=" by_h")
    return product(chapter, f"{column.symbol}·Ht", title, column, thrust_row, column.span.unit, printed=False)


def _require_agreement(chapter: Chapter, effect: T, by_differences: Matrix, closed_form: LinesBySection) -> None:
    """The closed forms cover the left half. Differences are relative to the quarter point's own ordinate."""
    left_half = _NODES[: _PANELS // 2]
    scale = closed_form[SECTIONS // 4][DIVISIONS // 4]

    def difference(node: int, load: int) -> Expr:
        exact = closed_form[(node + 1) * SECTIONS // _PANELS][(load + 1) * DIVISIONS // _PANELS]
        return abs((by_differences[node, load] - exact) / scale)

    title = of(effect, T("解析解との差", "from the closed form", id="from_the_closed_form"))
    formulas = [[difference(node, load) for load in _NODES] for node in left_half]
    differences = working_rows(chapter, title, (_NAMES[: len(left_half)], _NAMES), formulas, ONE)
    label = of(effect, T("差の最大値", "greatest difference", id="greatest_difference"))
    greatest = chapter.work(label, settled(maximum(*(cell for row in differences for cell in row)), 8), decimals=8)
    disagree = of(
        effect,
        T(
            "階差式と解析解が一致しません",
            "the difference equations and the closed form disagree",
            id="the_difference_equations_and_the_closed_form_disagree",
        ),
    )
    chapter.require(greatest <= _GREATEST_DIFFERENCE, disagree)
