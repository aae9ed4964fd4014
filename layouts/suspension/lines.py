"""The influence lines of the whole bridge, by the linearised deflection theory.

The trusses are a beam under the dead load's tension. A unit load raises that tension by H, which follows from the
cable's fixed length, and H lifts the beam by a uniform load k·H. Each line is the beam's own line less the effect of
that uplift. See Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §10.3 and §10.5.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, all_of, exp, of
from xlgen.calc.units import M2, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    fraction,
    working_row,
    working_rows,
)
from xlgen_layouts.codes.publications import EXCELSOFT, KOMATSU
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.sections import LEFT_HALF, UniformLoad, point_of, section_tables
from xlgen_layouts.suspension.structure import Structure

MOMENT = T("曲げモーメント", "Moment", id="moment")
SHEAR = T("せん断力", "Shear", id="shear")
DEFLECTION = T("たわみ", "Deflection", id="deflection")
THRUST = T("水平張力", "Cable tension", id="cable_tension")
POINTS = range(DIVISIONS + 1)
"""The points on which the unit load stands, both ends included."""
POINT_NAMES = [str(point) for point in POINTS]
LinesBySection = dict[int, Sequence[Cell]]

_LEAST_A = 0.05
_GREATEST_A = 1000
_COARSE_A = 20
COARSE_SAMPLING = T(
    f"影響線は {DIVISIONS} 等分の点で求める。μ が {_COARSE_A} を超えると正の曲げモーメントの面積が 2% 以上、"
    "50 で約 10% 大きく出る。",
    f"Lines are sampled at {DIVISIONS} divisions. That overstates the area of a positive moment by 2% at "
    f"μ = {_COARSE_A}, and by about 10% at 50.",
)
_THEORY = T(
    "補剛トラスを、死荷重の水平張力 Hd を受ける梁とする（線形化したたわみ理論）。水平張力の増分は、"
    "その ky 倍の上向きの等分布荷重として働く。値は全橋分である。",
    "The trusses are a beam under the dead load's tension Hd: the linearised deflection theory. A rise of that "
    "tension lifts it by ky times as much per length. Values are for the whole bridge.",
)
_THEORY_GUIDE = T(
    "島田ほかの式 (10.1) の左辺で張力の増分を省き、小松・西村の式 (5) のせん断変形を加える。"
    "μ は式 (10.7) の α に支間長を掛けた値に、Fq は式 (10.14.3) の積分に当たる。",
    "This is equation (10.1) of Shimada et al. without the rise of tension on its left side, and with the shear "
    "deformation of Komatsu and Nishimura's (5). μ answers to α of (10.7) times the span, and Fq to the integral in "
    "(10.14.3).",
)
_SAMPLING = T(
    "ξ と ζ は、支点からの距離と支間長の比 x/L である。"
    f"支間を {DIVISIONS} 等分した点 ζ に単位荷重を載せ、着目点 ξ の縦距を次の式で求める。"
    "ξ1 と ξ2 は ξ と ζ の小さい方と大きい方、Φ(X) = 1 - exp(-X) である。表は ζ = ξ の場合を示す。",
    "ξ and ζ are distances from the support over the span, x/L. "
    f"A unit load stands at each point ζ of {DIVISIONS} divisions, and these formulas give the ordinates for a "
    "section ξ. ξ1 and ξ2 are the lesser and the greater of ξ and ζ, and Φ(X) = 1 - exp(-X). The tables are for ζ = ξ.",
)
_SAMPLING_GUIDE = T(
    "梁だけの解から、ケーブルが引き上げる分を引く。Mq、δq、Sq、Sp、ηH は、島田ほかの式 (10.13.1)、(10.12.1)、"
    "(11.5)、(11.3)、(10.20) にせん断変形を加えたものである。すべての縦距は作業欄にある。",
    "Each line is the beam's own, less the cable's uplift. Mq, δq, Sq, Sp and ηH are equations (10.13.1), (10.12.1), "
    "(11.5), (11.3) and (10.20) of Shimada et al., with shear deformation. The working area has every ordinate.",
)
_FORMULAS = (
    "   ηH = ky·δq(ζ)/δH,  ηM = Mp - ky·Mq·ηH,  ηS = Sp - ky·Sq·ηH",
    "   ηδ = (L·ξ1·(1-ξ2) - ηM - 4f·ξ·(1-ξ)·ηH)/Hd",
    "   Mp = κ·L·exp(-μ(ξ2-ξ1))·Φ(2μξ1)·Φ(2μ(1-ξ2))/(2μ·Φ(2μ))",
    "   Sp = κ·exp(-μ(ζ-ξ))·(2-Φ(2μξ))·Φ(2μ(1-ζ))/(2Φ(2μ))  (ξ ≦ ζ)",
    "   Sp = -κ·exp(-μ(ξ-ζ))·Φ(2μζ)·(2-Φ(2μ(1-ξ)))/(2Φ(2μ))  (ξ > ζ)",
    "   Sp = κ  (ξ = ζ = 0)",
    "   Sq = κ·L·(exp(-μξ) - exp(-μ(1-ξ)))/(μ·(2-Φ(μ)))",
)


@dataclass(frozen=True)
class Lines:
    """The end section has a line of shear only, which is that of the reaction."""

    beam: BeamColumn
    uniform: UniformLoad
    positions: Sequence[Cell]
    thrust: Sequence[Cell]
    moments: LinesBySection
    shears: LinesBySection
    deflections: LinesBySection


@dataclass(frozen=True)
class _Exponentials:
    """These are tabulated once at every point, so that no ordinate needs an exponential of its own."""

    positions: Sequence[Cell]
    decay: Sequence[Cell]
    """exp(-μζ)"""
    e: Sequence[Cell]
    """Φ(2μζ)"""


def influence_lines(chapter: Chapter, bridge: Structure) -> Lines:
    chapter.section(T("たわみ理論の基本諸量", "The beam under tension", id="the_beam_under_tension"))
    chapter.guide(_THEORY_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.3"), KOMATSU.at("§2"))
    chapter.note(_THEORY)
    beam = BeamColumn.under(chapter, bridge, bridge.dead_tension, key="stiffness_parameter")
    outside = T(
        "剛性パラメータ μ が {}～{} の範囲にありません",
        "the stiffness parameter μ is not from {} to {}",
        id="the_stiffness_parameter_a_is_not_from {} to {}",
    )
    chapter.require(all_of(beam.a >= _LEAST_A, beam.a <= _GREATEST_A), outside.format(str(_LEAST_A), str(_GREATEST_A)))

    chapter.section(T("影響線の縦距", "Ordinates of the influence lines", id="influence_lines"))
    chapter.guide(_SAMPLING_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.5, §11.2"))
    with chapter.shown_if(beam.a > _COARSE_A):
        chapter.note(COARSE_SAMPLING)
    chapter.note(_SAMPLING)
    for formula in _FORMULAS:
        chapter.note(formula)
    return _ordinates(chapter, bridge, beam)


def _exponentials(chapter: Chapter, beam: BeamColumn) -> _Exponentials:
    title = T("荷重の位置 ζ", "Load positions ζ", id="load_positions_s")
    positions = working_row(chapter, title, POINT_NAMES, [Const(point) / DIVISIONS for point in POINTS])
    decay = working_row(chapter, "exp(-μζ)", POINT_NAMES, [exp(-beam.a * s) for s in positions])
    e = working_row(chapter, "Φ(2μζ)", POINT_NAMES, [1 - value**2 for value in decay])
    return _Exponentials(positions, decay, e)


def _thrust_line(chapter: Chapter, bridge: Structure, beam: BeamColumn, tabulated: _Exponentials) -> Sequence[Cell]:
    """By reciprocity, it has the shape of the beam's deflection under a uniform load."""
    decay = tabulated.decay
    label = T("Mq の係数", "Factor of Mq", id="factor_of_m1")
    moment_factor = chapter.work(label, beam.kappa * (bridge.span / beam.a) ** 2 / (1 + decay[DIVISIONS]), M2)
    ordinates = []
    for point, s in enumerate(tabulated.positions):
        simple_moment = bridge.span**2 * s * (1 - s) / 2
        moment = moment_factor * (1 - decay[point]) * (1 - decay[DIVISIONS - point])
        thrust = bridge.cable.curvature * (simple_moment - moment) / (beam.tension * beam.flexibility)
        ordinates.append(thrust.to(ONE))
    return working_row(
        chapter,
        of(THRUST, T("影響線", "influence line", id="influence_line")),
        POINT_NAMES,
        ordinates,
        ONE,
        "il_thrust",
    )


def _ordinates(chapter: Chapter, bridge: Structure, beam: BeamColumn) -> Lines:
    tabulated = _exponentials(chapter, beam)
    thrust = _thrust_line(chapter, bridge, beam, tabulated)
    uniform = section_tables(chapter, bridge, beam, thrust)
    sags = _sags(chapter, bridge, tabulated.positions)
    s = tabulated.positions
    decay = tabulated.decay
    e = tabulated.e
    end = DIVISIONS
    curvature = bridge.cable.curvature
    moment_factor = chapter.work(
        T("Mp の係数", "Factor of Mp", id="factor_of_mp"), beam.kappa * bridge.span / (2 * beam.a * e[end]), M
    )
    shear_factor = chapter.work(T("Sp の係数", "Factor of Sp", id="factor_of_qp"), beam.kappa / (2 * e[end]))

    def moment(index: int, load: int) -> Expr:
        u, v = sorted((point_of(index), load))
        return moment_factor * decay[v - u] * e[u] * e[end - v] - curvature * uniform.moments[index] * thrust[load]

    def shear(index: int, load: int) -> Expr:
        u, v = sorted((point_of(index), load))
        of_uplift = curvature * uniform.shears[index] * thrust[load]
        if point_of(index) <= load:
            return shear_factor * decay[v - u] * (2 - e[u]) * e[end - v] - of_uplift
        return -(shear_factor * decay[v - u] * e[u] * (2 - e[end - v])) - of_uplift

    def deflection(index: int, load: int) -> Expr:
        u, v = sorted((point_of(index), load))
        simple_moment = bridge.span * s[u] * (1 - s[v])
        return (simple_moment - moments[index][load] - sags[index] * thrust[load]) / beam.tension

    moments = _write_lines(chapter, MOMENT, LEFT_HALF[1:], moment, M, "il_moment")
    shears = _write_lines(chapter, SHEAR, LEFT_HALF, shear, ONE, "il_shear")
    deflections = _write_lines(
        chapter, DEFLECTION, LEFT_HALF[1:], deflection, per_force(bridge.code, 1), "il_deflection"
    )
    return Lines(beam, uniform, s, thrust, moments, shears, deflections)


def _sags(chapter: Chapter, bridge: Structure, positions: Sequence[Cell]) -> Sequence[Cell]:
    places = [positions[point_of(index)] for index in LEFT_HALF]
    sags = [4 * bridge.geometry.sag * at * (1 - at) for at in places]
    title = T("着目点のケーブルの垂れ", "Sag at the sections", id="sag_at_the_sections")
    return working_row(chapter, title, [fraction(index) for index in LEFT_HALF], sags)


def _write_lines(
    chapter: Chapter, effect: T, indices: range, ordinate: Callable[[int, int], Expr], unit: Unit, key: str
) -> LinesBySection:
    # A load on a bearing strains nothing. It counts only in that bearing's reaction.
    ordinates = [
        [ordinate(index, load) if 0 < load < DIVISIONS or load == point_of(index) else 0 for load in POINTS]
        for index in indices
    ]
    names = [fraction(index) for index in indices]
    rows = working_rows(
        chapter,
        of(effect, T("影響線", "influence lines", id="influence_lines")),
        (names, POINT_NAMES),
        ordinates,
        unit,
        key,
    )
    return dict(zip(indices, rows, strict=True))
