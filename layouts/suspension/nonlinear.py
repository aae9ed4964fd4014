"""The non-linear deflection theory, beside the linear one.

The live load's own thrust Hp adds to the tension that stiffens the beam, so Hp is found by repetition, which is
unrolled into rows. The first pass is the linear theory. The theory is Melan's, in closed forms that are derived here.
No check uses this section, and its loads have no factors: it shows how far the linear results are from the fuller
theory.
"""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Row, T, of, total_where
from xlgen.calc.units import M2, MM, M
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, SECTIONS, working_row
from xlgen_layouts.chapters.plane_load import Loads
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, POINT_NAMES, POINTS, THRUST, Lines
from xlgen_layouts.suspension.structure import Structure

_PASSES = 5
_QUARTER = 0.25
_MIDSPAN = 0.5
_CASE = T("荷重ケース", "Case")
_RESULTS = T("断面力とたわみ", "results", id="results")
_LINEAR = T("線形", "Linear", id="linear")
_NONLINEAR = T("非線形", "Non-linear", id="non_linear")
_GREATEST_TENSION = T("最大の張力", "Greatest tension", id="greatest_tension")
_GREATEST_MOMENT = T("最大のモーメント", "Greatest moment", id="greatest_moment")
_GREATEST_DEFLECTION = T("最大のたわみ", "Greatest deflection", id="greatest_deflection")
_SLACK = T(
    "温度上昇でケーブルがたるみます",
    "warming leaves the cable slack, under so stiff a truss",
    id="warming_leaves_the_cable_slack_under_so_stiff_a_truss",
)
_METHOD = T(
    f"梁の引張力に水平張力の増分 Hp を加え、{_PASSES} 回の繰返しで解いて線形理論と比べる。値は全橋分で、"
    "曲げモーメントとたわみは 1/4 点の値である。この理論もケーブルの水平移動を無視するので、"
    "たわみやすい橋では実際より大きい値を与える。",
    f"The rise Hp of the tension is added to the beam's own, and found in {_PASSES} passes. Values are for the whole "
    "bridge, and moments and deflections are at the quarter point. This theory too ignores the cable's horizontal "
    "movement, and overstates them in a flexible bridge.",
)
_CASES = T(
    "最大の張力は、全長に載荷して集中荷重を中央に置き、温度を下げる。他の2つは、1/4 点の影響線が正の範囲に載荷して"
    "集中荷重を 1/4 点に置き、温度を上げる。"
    "載荷範囲を厳密に積分するので、線形の値も、縦距の和による断面力とわずかに異なる。",
    "For the greatest tension the whole span is loaded, with the point load at midspan, and cooled. The other two load "
    "the positive part of the quarter point's line, with the point load there, and are warmed. The load is "
    "integrated exactly, so even the linear values differ slightly from those of the summed ordinates.",
)
_GUIDE = T(
    "島田ほかの式 (10.1) を、左辺の張力の増分を省かずに解く。1回目が線形理論である。載荷範囲は、1/4 点の影響線が"
    "正の点から両側に半区間ずつ広げる。繰返しは作業欄にある。",
    "This solves equation (10.1) of Shimada et al. with the rise of tension on its left side. The first pass is the "
    "linear theory. The load reaches half a division beyond the positive points of the quarter point's line. The "
    "passes are in the working area.",
)
_COMPARED = (
    ("Hp", T("張力の増分", "Rise of tension")),
    ("M", T("曲げモーメント", "Moment")),
    ("δ", T("たわみ", "Deflection")),
)


@dataclass(frozen=True)
class _Extent:
    start: Expr
    end: Expr


@dataclass(frozen=True)
class _Case:
    """The uniform load reaches from `start` to `end`. Positions are fractions of the span."""

    name: T
    loads: Loads
    start: Cell
    end: Cell
    point_at: float
    thermal_stretch: Cell


@dataclass(frozen=True)
class _Pass:
    beam: BeamColumn
    thrust: Cell


def nonlinear_theory(chapter: Chapter, bridge: Structure, lines: Lines, on_one_plane: Loads) -> None:
    chapter.section(T("たわみ理論の非線形の影響", "The non-linear deflection theory", id="loads"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.2.2"))
    chapter.note(_METHOD)
    chapter.note(_CASES)
    with chapter.working():
        loads = Loads(
            chapter.step("P2", T("全橋の集中荷重", "Point load, whole bridge"), 2 * on_one_plane.point),
            chapter.step("p2'", T("全橋の等分布荷重", "Uniform load, whole bridge"), 2 * on_one_plane.uniform),
        )
        cases = _cases(chapter, bridge, lines, loads)
        passes = [_iterate(chapter, bridge, case, number) for number, case in enumerate(cases, start=1)]
        linear = _theory(chapter, bridge, "linear", _LINEAR, cases, [of_case[0] for of_case in passes])
        nonlinear = _theory(chapter, bridge, "nonlinear", _NONLINEAR, cases, [of_case[-1] for of_case in passes])

    title = T("線形理論と非線形理論の比較", "The linear and the non-linear theory", id="comparison")
    with chapter.table(title, _CASE) as table:
        for case, first, last in zip(cases, linear, nonlinear, strict=True):
            _compare(table.row(case.name, explain=False), first, last)


def _theory(
    chapter: Chapter, bridge: Structure, key: str, name: T, cases: list[_Case], states: list[_Pass]
) -> list[list[Cell]]:
    with chapter.table(of(name, _RESULTS), _CASE) as table:
        return [
            _results(table.row(case.name), bridge, case, state, key) for case, state in zip(cases, states, strict=True)
        ]


def _compare(row: Row, linear: list[Cell], nonlinear: list[Cell]) -> None:
    for (symbol, label), first, last in zip(_COMPARED, linear, nonlinear, strict=True):
        row.step(symbol, label + T("（線形）", ", linear"), first, decimals=1)
        row.step(f"{symbol}'", label + T("（非線形）", ", non-linear"), last, decimals=1)


def _cases(chapter: Chapter, bridge: Structure, lines: Lines, loads: Loads) -> list[_Case]:
    ones = working_row(chapter, T("点の数", "Ones", id="ones"), POINT_NAMES, [1 for _ in POINTS])

    def positive_part(effect: T, line: list[Cell]) -> _Extent:
        label = of(effect, T("正の点の数", "positive points", id="positive_points"))
        count = chapter.work(label, total_where(line, True, ones), decimals=0)
        label = of(effect, T("正の点の中央", "their middle", id="their_middle"))
        middle = chapter.work(label, total_where(line, True, lines.positions) / count)
        half_length = count / (2 * DIVISIONS)
        title = of(effect, T("正の範囲", "positive part", id="positive_part"))
        start, end = working_row(chapter, title, ["b1", "b2"], [middle - half_length, middle + half_length])
        return _Extent(start, end)

    def case(row: Row, name: T, loaded: _Extent, point_at: float, stretch: Expr) -> _Case:
        return _Case(
            name,
            loads,
            row.step("b1", T("載荷始点", "Loaded from"), loaded.start, decimals=4, signed=False),
            row.step("b2", T("載荷終点", "Loaded to"), loaded.end, decimals=4, signed=False),
            point_at,
            row.step("ΔLt", T("温度によるケーブルの伸び", "Thermal stretch"), stretch, M, decimals=5),
        )

    whole_span = _Extent(Const(0), Const(1))
    for_moment = positive_part(MOMENT, list(lines.moments[SECTIONS // 4]))
    for_deflection = positive_part(DEFLECTION, list(lines.deflections[SECTIONS // 4]))
    warming = bridge.thermal_stretch
    with chapter.table(T("荷重ケース", "Cases", id="cases"), _CASE) as table:
        return [
            case(table.row(_GREATEST_TENSION), _GREATEST_TENSION, whole_span, _MIDSPAN, -warming),
            case(table.row(_GREATEST_MOMENT), _GREATEST_MOMENT, for_moment, _QUARTER, warming),
            case(table.row(_GREATEST_DEFLECTION), _GREATEST_DEFLECTION, for_deflection, _QUARTER, warming),
        ]


def _iterate(chapter: Chapter, bridge: Structure, case: _Case, case_number: int) -> list[_Pass]:
    passes: list[_Pass] = []
    with chapter.table(of(case.name, T("繰返し計算", "passes", id="passes")), T("回", "Pass")) as table:
        for number in range(1, _PASSES + 1):
            row = table.row(T("{}回目", "pass {}", id="pass {}").format(str(number)))
            tension = _tension(row, bridge, passes[-1].thrust if passes else 0)
            if passes:
                chapter.require(tension > 0, _SLACK)
            passes.append(_pass(row, bridge, case, tension, f"nonlinear_passes_{case_number}"))
    return passes


def _tension(row: Row, bridge: Structure, previous_thrust: Operand) -> Cell:
    added = row.step("Hp0", T("前回の増分", "Previous increase"), previous_thrust, bridge.code.units.force, signed=True)
    return row.step("T", T("梁の引張力", "Tension"), bridge.dead_tension + added, signed=False)


def _pass(row: Row, bridge: Structure, case: _Case, tension: Cell, key: str) -> _Pass:
    code = bridge.code
    beam = BeamColumn.under(row, bridge, tension)
    label = T("載荷範囲のたわみの面積", "Area under the load")
    area = row.step("J", label, beam.deflection_area(case.end) - beam.deflection_area(case.start), per_force(code, 3))
    label = T("集中荷重の点のたわみ", "At the point load")
    deflection = beam.uniform_deflection(case.point_at, beam.uniform_moment(case.point_at))
    at_point_load = row.step("w1", label, deflection, per_force(code, 2))
    length_taken_up = bridge.cable.curvature * (case.loads.uniform * area + case.loads.point * at_point_load)
    thrust = (length_taken_up - case.thermal_stretch) / beam.flexibility
    label = T("水平張力の増分", "Increase in tension")
    return _Pass(beam, row.step("Hp", label, thrust, code.units.force, key=key, signed=True))


def _results(row: Row, bridge: Structure, case: _Case, state: _Pass, theory: str) -> list[Cell]:
    """Returns the thrust, and the moment and the deflection at the quarter point."""
    span = bridge.span
    unit = bridge.code.units.moment
    uniform_load = case.loads.uniform
    point_load = case.loads.point
    at = _QUARTER
    beam = replace(
        state.beam, tension=row.quote(state.beam.tension), kappa=row.quote(state.beam.kappa), a=row.quote(state.beam.a)
    )
    start = row.quote(case.start)
    end = row.quote(case.end)
    thrust = row.step("Hp", THRUST, state.thrust, key=f"{theory}_thrust")

    label = T("全長の単位荷重のモーメント", "Moment, unit load on the whole span")
    of_whole_span = row.step("m1", label, beam.uniform_moment(at), M2)
    label = T("載荷しない範囲のモーメント", "Of that, from the unloaded length")
    of_unloaded = row.step("mb", label, beam.partial_moment(at, start) + beam.partial_moment(1 - at, 1 - end), M2)
    of_point = row.step("Mp", T("単位の集中荷重", "Unit point load"), beam.point_moment(at, case.point_at), M)
    of_loads = uniform_load * (of_whole_span - of_unloaded) + point_load * of_point
    of_uplift = bridge.cable.curvature * thrust * of_whole_span
    moment = row.step("M", MOMENT, of_loads - of_uplift, unit, key=f"{theory}_moment", signed=True)

    simple_uniform = uniform_load * span**2 * (at * (1 - at) - start**2 * (1 - at) - (1 - end) ** 2 * at) / 2
    simple_point = point_load * span * (at * (1 - case.point_at))
    simple_moment = row.step("M0", T("単純梁の値", "In a simple beam"), simple_uniform + simple_point, unit)
    left_to_tension = simple_moment - moment - 4 * at * (1 - at) * bridge.geometry.sag * thrust
    deflection = row.step("w", DEFLECTION, left_to_tension / beam.tension, MM, key=f"{theory}_deflection", signed=True)
    return [thrust, moment, deflection]
