"""The influence lines of the whole bridge, by the linearised deflection theory.

The trusses are a beam under the dead load's tension. A unit load raises that tension by H, which follows from the
cable's fixed length, and H lifts the beam by a uniform load k·H. Each line is the beam's own line less the effect of
that uplift. See Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §10.3 and §10.5.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Row, T, all_of, exp, of
from xlgen.calc.units import M2, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    PER_SECTION,
    SECTION,
    SECTIONS,
    fraction,
    working_row,
    working_rows,
)
from xlgen_layouts.suspension.beam_column import BeamColumn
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
_THEORY = T(
    "補剛トラスを、死荷重の水平張力 Hd を受ける梁とする（線形化したたわみ理論）。水平張力の増分 H は、"
    "上向きの等分布荷重 k·H として働く。まず、この梁だけに単位の等分布荷重を載せる。",
    "The trusses are a beam under the dead load's tension Hd: the linearised deflection theory. A rise H of "
    "that tension lifts it by k·H per length. First the beam alone carries a unit uniform load.",
)
_SAMPLING = T(
    f"支間を {DIVISIONS} 等分した点 s に単位荷重を載せ、次の式で求める（印刷範囲の右の作業欄）。"
    "u と v は ξ と s の小さい方と大きい方、E(z) = 1 - exp(-z) である。",
    f"A unit load stands at each point s of {DIVISIONS} divisions, and the working area evaluates these "
    "formulas. u and v are the lesser and the greater of ξ and s, and E(z) = 1 - exp(-z).",
)
_FORMULAS = (
    "   H(s) = k·w1(s)/δH",
    "   M(ξ,s) = Mp - k·m1(ξ)·H(s),  Q(ξ,s) = Qp - k·q1(ξ)·H(s)",
    "   w(ξ,s) = (L·u·(1-v) - M(ξ,s) - y(ξ)·H(s))/Hd",
    "   Mp = κ·L·exp(-a(v-u))·E(2a·u)·E(2a(1-v))/(2a·E(2a))",
    "   Qp = κ·exp(-a(v-u))·(2-E(2a·u))·E(2a(1-v))/(2E(2a))  (ξ ≦ s)",
    "   Qp = -κ·exp(-a(v-u))·E(2a·u)·(2-E(2a(1-v)))/(2E(2a))  (ξ > s)",
)


@dataclass(frozen=True)
class Section:
    """A section of the left half, with the effects there of a unit uniform load on the beam alone."""

    index: int
    moment: Cell
    shear: Cell
    deflection: Cell
    sag: Cell

    @property
    def name(self) -> str:
        return fraction(self.index)

    @property
    def point(self) -> int:
        return self.index * PER_SECTION


@dataclass(frozen=True)
class Lines:
    """The end section has a line of shear only, which is that of the reaction."""

    beam: BeamColumn
    sections: list[Section]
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
    """exp(-a·s)"""
    e: Sequence[Cell]
    """E(2a·s)"""


def influence_lines(chapter: Chapter, bridge: Structure) -> Lines:
    chapter.section(T("引張を受ける梁の解", "The beam under tension", id="the_beam_under_tension"))
    chapter.note(_THEORY)
    beam = BeamColumn.under(chapter, bridge, bridge.dead_tension, key="stiffness_parameter")
    outside = T(
        "剛性パラメータ a が {}～{} の範囲にありません",
        "the stiffness parameter a is not from {} to {}",
        id="the_stiffness_parameter_a_is_not_from {} to {}",
    )
    chapter.require(all_of(beam.a >= _LEAST_A, beam.a <= _GREATEST_A), outside.format(str(_LEAST_A), str(_GREATEST_A)))
    title = T(
        "単位の等分布荷重による梁の断面力とたわみ",
        "The beam under a unit uniform load",
        id="the_beam_under_a_unit_uniform_load",
    )
    with chapter.table(title, SECTION) as table:
        sections = [
            _section(table.row(fraction(index), explain=index == SECTIONS // 4), bridge, beam, index)
            for index in range(SECTIONS // 2 + 1)
        ]

    chapter.section(T("影響線", "Influence lines", id="influence_lines"))
    chapter.note(_SAMPLING)
    for formula in _FORMULAS:
        chapter.note(formula)
    return _ordinates(chapter, bridge, beam, sections)


def _section(row: Row, bridge: Structure, beam: BeamColumn, index: int) -> Section:
    at = row.step("ξ", T("位置", "Position"), index / SECTIONS, decimals=4)
    moment = row.step("m1", MOMENT, beam.uniform_moment(at), M2, signed=False)
    shear = row.step("q1", SHEAR, beam.uniform_shear(at), M, signed=False)
    deflection = row.step("w1", DEFLECTION, beam.uniform_deflection(at, moment), per_force(bridge.code, 2))
    sag = row.step("y", T("ケーブルの縦距", "Sag there"), 4 * bridge.geometry.sag * at * (1 - at))
    return Section(index, moment, shear, deflection, sag)


def _exponentials(chapter: Chapter, beam: BeamColumn) -> _Exponentials:
    title = T("荷重の位置 s", "Load positions s", id="load_positions_s")
    positions = working_row(chapter, title, POINT_NAMES, [Const(point) / DIVISIONS for point in POINTS])
    decay = working_row(chapter, "exp(-a·s)", POINT_NAMES, [exp(-beam.a * s) for s in positions])
    e = working_row(chapter, "E(2a·s)", POINT_NAMES, [1 - value**2 for value in decay])
    return _Exponentials(positions, decay, e)


def _thrust_line(chapter: Chapter, bridge: Structure, beam: BeamColumn, tabulated: _Exponentials) -> Sequence[Cell]:
    """By reciprocity, it has the shape of the beam's deflection under a uniform load."""
    decay = tabulated.decay
    label = T("m1 の係数", "Factor of m1", id="factor_of_m1")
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


def _ordinates(chapter: Chapter, bridge: Structure, beam: BeamColumn, sections: list[Section]) -> Lines:
    tabulated = _exponentials(chapter, beam)
    thrust = _thrust_line(chapter, bridge, beam, tabulated)
    s = tabulated.positions
    decay = tabulated.decay
    e = tabulated.e
    end = DIVISIONS
    curvature = bridge.cable.curvature
    moment_factor = chapter.work(
        T("Mp の係数", "Factor of Mp", id="factor_of_mp"), beam.kappa * bridge.span / (2 * beam.a * e[end]), M
    )
    shear_factor = chapter.work(T("Qp の係数", "Factor of Qp", id="factor_of_qp"), beam.kappa / (2 * e[end]))

    def moment(section: Section, load: int) -> Expr:
        u, v = sorted((section.point, load))
        return moment_factor * decay[v - u] * e[u] * e[end - v] - curvature * section.moment * thrust[load]

    def shear(section: Section, load: int) -> Expr:
        u, v = sorted((section.point, load))
        of_uplift = curvature * section.shear * thrust[load]
        if section.point <= load:
            return shear_factor * decay[v - u] * (2 - e[u]) * e[end - v] - of_uplift
        return -(shear_factor * decay[v - u] * e[u] * (2 - e[end - v])) - of_uplift

    def deflection(section: Section, load: int) -> Expr:
        u, v = sorted((section.point, load))
        simple_moment = bridge.span * s[u] * (1 - s[v])
        return (simple_moment - moments[section.index][load] - section.sag * thrust[load]) / beam.tension

    inner = sections[1:]
    moments = _write_lines(chapter, MOMENT, inner, moment, M, "il_moment")
    shears = _write_lines(chapter, SHEAR, sections, shear, ONE, "il_shear")
    deflections = _write_lines(chapter, DEFLECTION, inner, deflection, per_force(bridge.code, 1), "il_deflection")
    return Lines(beam, sections, s, thrust, moments, shears, deflections)


def _write_lines(
    chapter: Chapter, effect: T, sections: list[Section], ordinate: Callable[[Section, int], Expr], unit: Unit, key: str
) -> LinesBySection:
    # A load on a bearing strains nothing. It counts only in that bearing's reaction.
    ordinates = [
        [ordinate(section, load) if 0 < load < DIVISIONS or load == section.point else 0 for load in POINTS]
        for section in sections
    ]
    names = [section.name for section in sections]
    rows = working_rows(
        chapter,
        of(effect, T("影響線", "influence lines", id="influence_lines")),
        (names, POINT_NAMES),
        ordinates,
        unit,
        key,
    )
    return {section.index: row for section, row in zip(sections, rows, strict=True)}
