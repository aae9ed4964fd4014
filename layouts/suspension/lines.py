"""Influence lines by the linearised deflection theory, in closed form."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Point, T, Words, all_of, exp, of
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    PER_SECTION,
    POSITION_AXIS,
    SECTION,
    SECTIONS,
    fraction,
    working_row,
    working_rows,
)
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.structure import Structure

MOMENT, SHEAR, DEFLECTION = T("曲げモーメント", "Moment"), T("せん断力", "Shear"), T("たわみ", "Deflection")
THRUST = T("水平張力", "Cable tension")
_LEAST_A, _GREATEST_A = 0.05, 1000
_NODES = range(DIVISIONS + 1)
_NAMES = [str(node) for node in _NODES]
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
    """With the effects of a unit uniform load on the beam alone."""

    index: int
    at: Cell
    moment: Cell
    shear: Cell
    deflection: Cell
    sag: Cell

    @property
    def name(self) -> str:
        return fraction(self.index)

    @property
    def node(self) -> int:
        return self.index * PER_SECTION


@dataclass(frozen=True)
class Lines:
    """Of the whole bridge. Rows are by the index of their section."""

    beam: BeamColumn
    sections: list[Section]
    positions: Sequence[Cell]
    thrust: Sequence[Cell]
    moments: dict[int, Sequence[Cell]]
    shears: dict[int, Sequence[Cell]]
    deflections: dict[int, Sequence[Cell]]


def influence_lines(doc: Chapter, bridge: Structure) -> Lines:
    doc.section(T("引張を受ける梁の解", "The beam under tension"))
    doc.note(
        T(
            "補剛トラスを、死荷重の水平張力 Hd を受ける梁とする（線形化したたわみ理論）。水平張力の増分 H は、"
            "上向きの等分布荷重 k·H として働く。まず、この梁だけに単位の等分布荷重を載せる。",
            "The trusses are a beam under the dead load's tension Hd: the linearised deflection theory. A rise H of "
            "that tension lifts it by k·H per length. First the beam alone carries a unit uniform load.",
        )
    )
    beam = BeamColumn.under(doc, bridge, bridge.tension, key="stiffness_parameter")
    outside = T("剛性パラメータ a が {}～{} の範囲にありません", "the stiffness parameter a is not from {} to {}")
    doc.require(all_of(beam.a >= _LEAST_A, beam.a <= _GREATEST_A), outside.format(str(_LEAST_A), str(_GREATEST_A)))
    sections = _sections(doc, bridge, beam)
    doc.section(T("影響線", "Influence lines"))
    doc.note(
        T(
            f"支間を {DIVISIONS} 等分した点 s に単位荷重を載せ、次の式で求める（印刷範囲の右の作業欄）。"
            "u と v は ξ と s の小さい方と大きい方、E(z) = 1 - exp(-z) である。",
            f"A unit load stands at each point s of {DIVISIONS} divisions, and the working area evaluates these "
            "formulas. u and v are the lesser and the greater of ξ and s, and E(z) = 1 - exp(-z).",
        )
    )
    for formula in _FORMULAS:
        doc.note(formula)
    lines = _ordinates(doc, bridge, beam, sections)
    _table(doc, bridge, lines)
    _figures(doc, bridge, lines)
    return lines


def _sections(doc: Chapter, bridge: Structure, beam: BeamColumn) -> list[Section]:
    found = []
    with doc.table(
        T("単位の等分布荷重による梁の断面力とたわみ", "The beam under a unit uniform load"), SECTION
    ) as table:
        for index in range(SECTIONS // 2 + 1):
            row = table.row(fraction(index), index == SECTIONS // 4)
            at = row.step("ξ", T("位置", "Position"), index / SECTIONS, decimals=4)
            moment = row.step("m1", MOMENT, beam.uniform_moment(at), M2, signed=False)
            shear = row.step("q1", SHEAR, beam.uniform_shear(at), M, signed=False)
            deflection = row.step("w1", DEFLECTION, beam.uniform_deflection(at, moment), per_force(bridge.code, 2))
            sag = row.step("y", T("ケーブルの縦距", "Sag there"), 4 * bridge.bridge.geometry.sag * at * (1 - at))
            found.append(Section(index, at, moment, shear, deflection, sag))
    return found


def _ordinates(doc: Chapter, bridge: Structure, beam: BeamColumn, sections: list[Section]) -> Lines:
    n, span, k, kappa = DIVISIONS, bridge.span, bridge.cable.curvature, beam.kappa
    s = working_row(doc, T("荷重の位置 s", "Load positions s"), _NAMES, [Const(j) / n for j in _NODES])
    decay = working_row(doc, "exp(-a·s)", _NAMES, [exp(-beam.a * at) for at in s])
    rise = working_row(doc, "E(2a·s)", _NAMES, [1 - value**2 for value in decay])
    bent = doc.work(T("m1 の係数", "Factor of m1"), kappa * (span / beam.a) ** 2 / (1 + decay[n]), M2)
    lifted = [span**2 * s[j] * (1 - s[j]) / 2 - bent * (1 - decay[j]) * (1 - decay[n - j]) for j in _NODES]
    pulls = [(k * value / (beam.tension * beam.flexibility)).to(ONE) for value in lifted]
    thrust = working_row(doc, of(THRUST, T("影響線", "influence line")), _NAMES, pulls, ONE, "il_thrust")
    for_moment = doc.work(T("Mp の係数", "Factor of Mp"), kappa * span / (2 * beam.a * rise[n]), M)
    for_shear = doc.work(T("Qp の係数", "Factor of Qp"), kappa / (2 * rise[n]))

    def moment(section: Section, j: int) -> Expr:
        low, high = sorted((section.node, j))
        return for_moment * decay[high - low] * rise[low] * rise[n - high] - k * section.moment * thrust[j]

    def shear(section: Section, j: int) -> Expr:
        i, lift = section.node, k * section.shear * thrust[j]
        if i <= j:
            return for_shear * decay[j - i] * (2 - rise[i]) * rise[n - j] - lift
        return -(for_shear * decay[i - j] * rise[j] * (2 - rise[n - i])) - lift

    def deflection(section: Section, j: int) -> Expr:
        low, high = sorted((section.node, j))
        return (span * s[low] * (1 - s[high]) - moments[section.index][j] - section.sag * thrust[j]) / beam.tension

    def rows(
        title: T, ordinate: Callable[[Section, int], Expr], chosen: list[Section], unit: Unit, key: str
    ) -> dict[int, Sequence[Cell]]:
        # A load on a bearing strains nothing. It counts only in that bearing's reaction.
        values = [[ordinate(own, j) if 0 < j < n or j == own.node else 0 for j in _NODES] for own in chosen]
        found = working_rows(
            doc, of(title, T("影響線", "influence lines")), ([c.name for c in chosen], _NAMES), values, unit, key
        )
        return {section.index: row for section, row in zip(chosen, found, strict=True)}

    moments = rows(MOMENT, moment, sections[1:], M, "il_moment")
    shears = rows(SHEAR, shear, sections, ONE, "il_shear")
    deflections = rows(DEFLECTION, deflection, sections[1:], per_force(bridge.code, 1), "il_deflection")
    return Lines(beam, sections, s, thrust, moments, shears, deflections)


def _table(doc: Chapter, bridge: Structure, lines: Lines) -> None:
    small = (MM / bridge.code.units.force).named(f"mm/{bridge.code.units.force}", 4)
    doc.note(
        T(
            "主な影響線を L/16 ごとに示す。せん断力は、着目点のすぐ右に荷重がある値である。",
            "These are the main lines at every L/16. A shear has its load just right of the section.",
        )
    )
    with doc.table(
        T("主な影響線（全橋）", "Main influence lines, whole bridge"), T("荷重の位置 s", "Load at s")
    ) as table:
        for node in _NODES[::PER_SECTION]:
            row = table.row(fraction(node, DIVISIONS), explain=False)
            row.step("H", THRUST, lines.thrust[node], decimals=4)
            row.step("R", T("反力", "Reaction"), lines.shears[0][node], decimals=4)
            for index in 2, 4, 6, 8:
                row.step(f"M({fraction(index)})", MOMENT, lines.moments[index][node], decimals=3)
            for index in 4, 8:
                row.step(f"Q({fraction(index)})", SHEAR, lines.shears[index][node], decimals=4)
            for index in 4, 8:
                row.step(f"w({fraction(index)})", DEFLECTION, lines.deflections[index][node], small)


def _figures(doc: Chapter, bridge: Structure, lines: Lines) -> None:
    axis = Axis(POSITION_AXIS, (0, 1), 0.125)

    def drawn(rows: dict[int, Sequence[Cell]], indices: Sequence[int]) -> dict[Words, list[Point]]:
        return {f"ξ = {fraction(index)}": list(zip(lines.positions, rows[index], strict=True)) for index in indices}

    line_figures(doc, THRUST, {"H": list(zip(lines.positions, lines.thrust, strict=True))}, axis)
    line_figures(doc, MOMENT, drawn(lines.moments, (2, 4, 6, 8)), axis, "η (m)")
    shears = drawn(lines.shears, (0, 4, 8))
    for points, index in zip(shears.values(), (0, 4, 8), strict=True):
        node = index * PER_SECTION
        points.insert(node, (lines.positions[node], lines.shears[index][node] - lines.beam.kappa))
    line_figures(doc, T("反力とせん断力", "Reaction and shear"), shears, axis)
    line_figures(doc, DEFLECTION, drawn(lines.deflections, (4, 8)), axis, f"η (m/{bridge.code.units.force})")
