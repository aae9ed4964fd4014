"""Selberg's series, which shares a sideways load between the lateral truss and the cables.

The truss and the cables would each move by itself. The hangers lean by the difference, and so pass load from the truss
to the cables. Their lean is a series of odd sines, whose amplitudes come from collocation on the half span. The
equations, with the truss's shear deformation, are derived here after Komatsu and Nishimura,
吊橋の鉛直および水平たわみにおける補剛トラス、横構トラスのせん断変形の影響.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import PI, SCIENTIFIC, Cell, Chapter, Const, Expr, Matrix, Row, T, Words, inverse, product, sine
from xlgen.calc.units import M2, M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M, per_force
from xlgen_layouts.chapters.influence.sampled import SECTIONS, fraction, working_rows
from xlgen_layouts.codes.publications import KOMATSU
from xlgen_layouts.suspension.structure import Structure

_TERMS = 12
_HALF_WAVES = range(1, 2 * _TERMS, 2)
_TERM_NAMES = [f"j = {j}" for j in _HALF_WAVES]
_TERM = T("項", "Term")
_DIVISIONS = 2 * _TERMS
_POINT_NAMES = [fraction(point, _DIVISIONS) for point in range(1, _TERMS + 1)]
_METHOD = T(
    "トラスとケーブルの横変位を us、uc、ハンガー長を lh とし、ハンガーの傾き (us - uc)/lh を Σaj·sin(jπξ) と置く。"
    "傾いたハンガーは、傾きの wsp 倍の荷重をトラスからケーブルへ移す。"
    f"係数 aj は、半支間を {_TERMS} 等分した点で次の式を連立させて求める。",
    "The truss sways by us and the cables by uc. A hanger of length lh leans by (us - uc)/lh = Σaj·sin(jπξ), and so "
    f"passes wsp times that from the truss to the cables. The equation below, at {_TERMS} equal steps of the half "
    "span, gives the amplitudes aj.",
)
_FORMULAS = (
    "   Σ(lh + sj + cj)·aj·sin(jπξ) = ps·usq - pc·ucq,  lh = hm + f·(1-2ξ)²",
    "   usq = L²·ξ(1-ξ)/2·(L²·(1+ξ-ξ²)/(12EIh) + 1/GAh),  ucq = L²·ξ(1-ξ)/(2Hd)",
    "   lj = L/(jπ),  sj = wsp·(lj⁴/EIh + lj²/GAh),  cj = wsp·lj²/Hd",
)
_GUIDE = T(
    "小松・西村の式 (11) の級数を、式 (14) と (15) の変位に入れ、適合条件の式 (16) を作業欄の逆行列で解く。"
    "usq と ucq は、トラスとケーブルが別々に単位の荷重を受けたときの変位である。",
    "The series (11) of Komatsu and Nishimura enters their displacements (14) and (15), and the working area solves "
    "their (16) by an inverse matrix. usq and ucq are the displacements of the truss and of the cables, each by itself "
    "under a unit load.",
)


@dataclass(frozen=True)
class LateralTruss:
    """The chords and the laterals, as a beam that lies flat."""

    lateral_length: Cell
    bending_stiffness: Cell
    shear_stiffness: Cell


@dataclass(frozen=True)
class SidewaysLoad:
    name: T
    on_truss: Cell
    on_cables: Cell


@dataclass(frozen=True)
class Sway:
    """The solution of the series. Its matrices have a column for each load, and its points end at midspan."""

    wavelengths: list[Cell]
    """Each term's wavelength, over 2π."""
    amplitudes: Matrix
    truss: Sequence[Sequence[Cell]]
    cables_under_last_load: list[Cell]


@dataclass(frozen=True)
class _Term:
    """One sine of the lean, and how far a unit of it moves the truss and the cables."""

    wavelength: Cell
    truss: Cell
    cables: Cell


@dataclass(frozen=True)
class _Point:
    """A point of collocation, and how far a unit load moves the truss and the cables there, each by itself."""

    hanger: Cell
    truss: Cell
    cables: Cell


def solve_sway(chapter: Chapter, bridge: Structure, truss: LateralTruss, loads: list[SidewaysLoad]) -> Sway:
    """The last load is the bridge's own weight, which the page leaves out."""
    chapter.section(T("セルベルグの級数", "Selberg's series", id="selberg_s_series"))
    chapter.guide(_GUIDE)
    chapter.cite(KOMATSU.at("§3"))
    chapter.note(_METHOD)
    for formula in _FORMULAS:
        chapter.note(formula)
    with chapter.working():
        with chapter.table(T("級数の係数", "Terms of the series", id="terms_of_the_series"), _TERM) as table:
            terms = [_term(table.row(name), bridge, truss, j) for name, j in zip(_TERM_NAMES, _HALF_WAVES, strict=True)]
        title = T(
            "単位の荷重による別々の変位", "Each by itself, under a unit load", id="each_by_itself_under_a_unit_load"
        )
        with chapter.table(title, "ξ") as table:
            points = [
                _point(table.row(name), bridge, truss, number) for number, name in enumerate(_POINT_NAMES, start=1)
            ]
    sines = sines_at(chapter, _POINT_NAMES, _DIVISIONS)
    amplitudes = _amplitudes(chapter, terms, points, sines, loads)
    _show_series(chapter, terms, amplitudes, loads[:-1])

    relief = series_sum(chapter, "sj", sines, [term.truss for term in terms], amplitudes, M)
    pull = series_sum(chapter, "cj", sines, [term.cables for term in terms], amplitudes, M, key="selberg_pull")
    formulas = [
        [load.on_truss * point.truss - relief[row, column] for column, load in enumerate(loads)]
        for row, point in enumerate(points)
    ]
    title = T("トラスの変位 us", "Displacements us", id="displacements_us")
    of_truss = working_rows(chapter, title, (_POINT_NAMES, amplitudes.column_names), formulas, M, "selberg_truss")
    last = len(loads) - 1
    formulas = [[loads[last].on_cables * point.cables + pull[row, last]] for row, point in enumerate(points)]
    title = T("ケーブルの変位 uc", "Displacements uc", id="displacements_uc")
    of_cables = working_rows(chapter, title, (_POINT_NAMES, [loads[last].name]), formulas, M, "selberg_cables")
    return Sway([term.wavelength for term in terms], amplitudes, of_truss, [cell for (cell,) in of_cables])


def _show_series(chapter: Chapter, terms: list[_Term], amplitudes: Matrix, winds: list[SidewaysLoad]) -> None:
    with chapter.table(T("級数の係数と解", "The series and its solution", id="solution"), _TERM) as table:
        for index, (name, term) in enumerate(zip(_TERM_NAMES, terms, strict=True)):
            row = table.row(name, explain=False)
            row.quote(term.wavelength)
            row.step("sj", term.truss.label, term.truss, decimals=5)
            row.step("cj", term.cables.label, term.cables, decimals=5)
            for column, wind in enumerate(winds):
                label = T("傾きの係数（{}）", "Amplitude: {}").format(wind.name)
                row.quote(amplitudes[index, column], f"aj{column + 1}", label)


def show_sums(chapter: Chapter, sway: Sway, index: Expr) -> None:
    """Gives the terms of both winds' sums: for the end shear, and for the moment at the section of this index."""
    at = chapter.work(T("決定断面の位置", "Governing section", id="governing_section"), index / SECTIONS, decimals=4)
    at = chapter.quote(at, "ξ", T("弦材の決定断面の位置", "Position of the governing chord"))
    winds = range(len(sway.amplitudes.column_names) - 1)
    title = T("ケーブル分担項 ΣS、ΣM の内訳", "Terms of the sums ΣS and ΣM", id="terms_of_the_sums")
    with chapter.table(title, _TERM) as table:
        for term, (name, j) in enumerate(zip(_TERM_NAMES, _HALF_WAVES, strict=True)):
            row = table.row(name, explain=False)
            wavelength = sway.wavelengths[term]
            wave = row.step("sn", "sin(jπξ)", sine(j * PI * at), decimals=4)
            for wind in winds:
                in_shear = wavelength * sway.amplitudes[term, wind]
                row.step(f"S{wind + 1}j", f"lj·aj{wind + 1}", in_shear, M)
                row.step(f"M{wind + 1}j", f"lj²·aj{wind + 1}·sn", wavelength * in_shear * wave, M2)
        for wind in winds:
            table.total(f"S{wind + 1}j")
            table.total(f"M{wind + 1}j")


def _term(row: Row, bridge: Structure, truss: LateralTruss, half_waves: int) -> _Term:
    weight = bridge.suspended_weight
    wavelength = row.step("lj", T("換算波長", "Reduced wavelength"), bridge.span / (half_waves * PI), M)
    of_truss = weight * (wavelength**4 / truss.bending_stiffness + wavelength**2 / truss.shear_stiffness)
    of_cables = weight * wavelength**2 / bridge.dead_tension
    return _Term(
        wavelength,
        row.step("sj", T("トラスの変位係数", "Factor of the truss"), of_truss, M, decimals=SCIENTIFIC),
        row.step("cj", T("ケーブルの変位係数", "Factor of the cables"), of_cables, M, decimals=SCIENTIFIC),
    )


def _point(row: Row, bridge: Structure, truss: LateralTruss, number: int) -> _Point:
    geometry = bridge.geometry
    unit = per_force(bridge.code, 2)
    at = row.step("ξ", T("位置", "Position"), Const(number) / _DIVISIONS, decimals=4)
    hanger = row.step("lh", T("ハンガー長", "Hanger"), geometry.shortest_hanger + geometry.sag * (1 - 2 * at) ** 2)
    moment = row.step("m0", T("単純梁のモーメント", "Simple moment"), geometry.span**2 * at * (1 - at) / 2, M2)
    by_bending = geometry.span**2 * (1 + at - at**2) / (12 * truss.bending_stiffness)
    return _Point(
        hanger,
        row.step("usq", T("トラス", "Truss"), moment * (by_bending + 1 / truss.shear_stiffness), unit),
        row.step("ucq", T("ケーブル", "Cables"), moment / bridge.dead_tension, unit),
    )


def _amplitudes(
    chapter: Chapter, terms: list[_Term], points: list[_Point], sines: Matrix, loads: list[SidewaysLoad]
) -> Matrix:
    coefficients = [
        [(point.hanger + term.truss + term.cables) * sines[row, column] for column, term in enumerate(terms)]
        for row, point in enumerate(points)
    ]
    title = T("セルベルグの係数行列", "Selberg's equations", id="selberg_s_equations")
    equations = chapter.matrix("A", title, (_POINT_NAMES, _TERM_NAMES), coefficients, M, printed=False)
    differences = [[load.on_truss * point.truss - load.on_cables * point.cables for load in loads] for point in points]
    names = _POINT_NAMES, [load.name for load in loads]
    gaps = chapter.matrix("us0-uc0", T("変位の差", "Gaps", id="gaps"), names, differences, M, printed=False)
    inverted = inverse(
        chapter, "inv(A)", T("係数行列の逆行列", "Their inverse", id="their_inverse"), equations, PER_M, printed=False
    )
    title = T("ハンガーの傾きの係数", "Amplitudes of the lean", id="amplitudes_of_the_lean")
    return product(chapter, "aj", title, inverted, gaps, printed=False, decimals=6, key="selberg_amplitudes")


def sines_at(chapter: Chapter, point_names: Sequence[Words], divisions: int) -> Matrix:
    """Tabulates sin(jπξ) at the first inner points of so many divisions of the span."""
    sines = [[sine(j * point * PI / divisions) for j in _HALF_WAVES] for point in range(1, len(point_names) + 1)]
    title = T("{} 等分点の正弦", "Sines at {} divisions", id="sines_at {} divisions").format(str(divisions))
    return chapter.matrix("sin", title, (point_names, _TERM_NAMES), sines, printed=False, decimals=5)


def series_sum(
    chapter: Chapter,
    symbol: str,
    sines: Matrix,
    factors: Sequence[Expr],
    amplitudes: Matrix,
    unit: Unit,
    *,
    key: str | None = None,
) -> Matrix:
    """Returns Σ factor·aj·sin(jπξ), at each point and for each load. The symbol is that of the factors."""
    formulas = [[factor * cell for cell in row] for factor, row in zip(factors, amplitudes.span.rows, strict=True)]
    names = _TERM_NAMES, amplitudes.column_names
    scaled = chapter.matrix(f"{symbol}·aj", f"{symbol}·aj", names, formulas, unit, printed=False, decimals=SCIENTIFIC)
    return product(chapter, f"Σ{symbol}·aj", f"Σ {symbol}·aj·sin", sines, scaled, unit, printed=False, key=key)
