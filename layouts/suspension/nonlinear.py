"""The non-linear deflection theory, unrolled, beside the linear one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Row, T, of, total_where
from xlgen.calc.units import M2, MM, ONE, M
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import DIVISIONS, SECTIONS, working_row
from xlgen_layouts.chapters.plane_load import Loads
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, THRUST, Lines
from xlgen_layouts.suspension.structure import Structure

_PASSES = 5
_QUARTER = 0.25
_CASES = (
    T("最大の張力", "Greatest tension"),
    T("最大の曲げモーメント", "Greatest moment"),
    T("最大のたわみ", "Greatest deflection"),
)
_SLACK = T("温度上昇でケーブルがたるみます", "warming leaves the cable slack, under so stiff a truss")
_THEORIES = {"linear": T("線形", "Linear"), "nonlinear": T("非線形", "Non-linear")}


@dataclass(frozen=True)
class _Case:
    name: T
    start: Cell
    end: Cell
    point: float
    stretch: Cell


@dataclass(frozen=True)
class _Pass:
    beam: BeamColumn
    thrust: Cell


class NonlinearChapter:
    def __init__(self, doc: Chapter, bridge: Structure, lines: Lines, plane: Loads) -> None:
        self.doc, self.bridge, self.lines, self.units = doc, bridge, lines, bridge.code.units
        doc.section(T("荷重", "Loads"))
        doc.note(
            T(
                f"梁の引張力を T = Hd + Hp とし、Hp を {_PASSES} 回繰り返して求める。1回目が線形理論である。"
                "値は全橋分で、主構1面の荷重を両側に載せる。照査には線形理論の値を使う。"
                "この理論もケーブルの水平移動を無視するので、"
                "たわみやすい橋の曲げモーメントとたわみは実際より大きく出る。",
                f"The beam's tension is now T = Hd + Hp, and Hp takes {_PASSES} passes. The first is the linear "
                "theory. Values are for the whole bridge, with one plane's load on both. The checks use the linear "
                "values. This theory too ignores the cable's horizontal movement, and overstates a flexible bridge's "
                "moment and deflection.",
            )
        )
        self.point = doc.step("P2", T("全橋の集中荷重", "Point load, whole bridge"), 2 * plane.point)
        self.uniform = doc.step("p2'", T("全橋の等分布荷重", "Uniform load, whole bridge"), 2 * plane.uniform)

    def write(self) -> None:
        doc, cases = self.doc, self._cases()
        ends = []
        for number, case in enumerate(cases, start=1):
            doc.section(case.name)
            doc.show(case.start, case.end, case.stretch)
            passes: list[_Pass] = []
            with doc.table(of(case.name, T("繰返し計算", "passes")), T("回", "Pass")) as table:
                for at in range(_PASSES):
                    row = table.row(T("{}回目", "pass {}").format(str(at + 1)), number == 1 and at == 1)
                    passes.append(
                        self._pass(row, case, passes[-1].thrust if passes else None, f"nonlinear_passes_{number}")
                    )
            ends.append((passes[0], passes[-1]))
        doc.section(T("線形理論との比較（1/4 点）", "Against the linear theory, at the quarter point"))
        results = []
        for at, (key, name) in enumerate(_THEORIES.items()):
            with doc.table(of(name, T("断面力とたわみ", "results")), T("荷重の場合", "Case")) as table:
                results.append(
                    [
                        self._results(table.row(case.name, not at and case is cases[1]), case, both[at], key)
                        for case, both in zip(cases, ends, strict=True)
                    ]
                )
        with doc.table(T("非線形と線形の比", "Non-linear over linear"), T("荷重の場合", "Case")) as table:
            for case, linear, nonlinear in zip(cases, *results, strict=True):
                row = table.row(case.name, explain=False)
                for first, last in zip(linear, nonlinear, strict=True):
                    row.quote(doc.work(of(case.name, first.label), last / first, ONE), "r" + first.symbol, first.label)

    def _cases(self) -> list[_Case]:
        doc, lines, rules = self.doc, self.lines, self.bridge.code.long_span
        doc.note(
            T(
                "最大の張力は、全長に載荷して中央に集中荷重を置き、温度を下げる。他の2つは、1/4 点の影響線が正の範囲 "
                "b1～b2 に載荷して 1/4 点に集中荷重を置き、温度を上げる。b1 と b2 は支間に対する比で、"
                "影響値が正の点の両側に半区間ずつ広げた範囲である。",
                "For the greatest tension the whole span is loaded, with the point load at midspan, and cooled. The "
                "other two load the part b1 to b2 where the quarter point's line is positive, with the point load "
                "there, and are warmed. b1 and b2 are fractions of the span, half a division beyond the outermost "
                "positive points.",
            )
        )
        ones = working_row(doc, T("点の数", "Ones"), [str(j) for j in range(DIVISIONS + 1)], [1] * (DIVISIONS + 1))
        reaches: list[Sequence[Expr]] = [(Const(0), Const(1))]
        for name, rows in (MOMENT, lines.moments), (DEFLECTION, lines.deflections):
            line = rows[SECTIONS // 4]
            count = doc.work(of(name, T("正の点の数", "positive points")), total_where(line, True, ones), decimals=0)
            centre = doc.work(of(name, T("その中央", "their middle")), total_where(line, True, lines.positions) / count)
            bounds = [centre - count / (2 * DIVISIONS), centre + count / (2 * DIVISIONS)]
            reaches.append(working_row(doc, of(name, T("正の範囲", "positive part")), ["b1", "b2"], bounds))
        stretch = rules.thermal_expansion * rules.temperature_range * self.bridge.cable.thermal_length
        with doc.table(T("荷重の場合", "Cases"), T("荷重の場合", "Case")) as table:
            rows_of_cases = [table.row(name) for name in _CASES]
            return [
                _Case(
                    name,
                    row.step("b1", T("載荷の始め", "Loaded from"), start, decimals=4, signed=False),
                    row.step("b2", T("載荷の終わり", "Loaded to"), end, decimals=4, signed=False),
                    _QUARTER if at else 0.5,
                    row.step(
                        "ΔLt",
                        T("温度によるケーブルの伸び", "Thermal stretch"),
                        stretch if at else -stretch,
                        M,
                        decimals=5,
                    ),
                )
                for at, (name, row, (start, end)) in enumerate(zip(_CASES, rows_of_cases, reaches, strict=True))
            ]

    def _pass(self, row: Row, case: _Case, before: Cell | None, key: str) -> _Pass:
        bridge, code = self.bridge, self.bridge.code
        added = row.step(
            "Hp0", T("前回の増分", "Previous increase"), 0 if before is None else before, self.units.force, signed=True
        )
        tension = row.step("T", T("梁の引張力", "Tension"), bridge.tension + added, signed=False)
        if before is not None:
            self.doc.require(tension > 0, _SLACK)
        beam = BeamColumn.under(row, bridge, tension)
        label = T("載荷範囲のたわみの面積", "Area under the load")
        area = row.step(
            "J", label, beam.deflection_area(case.end) - beam.deflection_area(case.start), per_force(code, 3)
        )
        under = beam.uniform_deflection(case.point, beam.uniform_moment(case.point))
        under = row.step("w1", T("集中荷重の点のたわみ", "At the point load"), under, per_force(code, 2))
        thrust = (bridge.cable.curvature * (self.uniform * area + self.point * under) - case.stretch) / beam.flexibility
        return _Pass(
            beam,
            row.step("Hp", T("水平張力の増分", "Increase in tension"), thrust, self.units.force, key=key, signed=True),
        )

    def _results(self, row: Row, case: _Case, found: _Pass, key: str) -> list[Cell]:
        bridge, span, at = self.bridge, self.bridge.span, _QUARTER
        tension, kappa, a, start, end = map(
            row.quote, (found.beam.tension, found.beam.kappa, found.beam.a, case.start, case.end)
        )
        beam = replace(found.beam, tension=tension, kappa=kappa, a=a)
        thrust = row.step("Hp", THRUST, found.thrust, key=f"{key}_thrust")
        whole = row.step(
            "m1", T("全長の単位荷重のモーメント", "Moment, unit load on the whole span"), beam.uniform_moment(at), M2
        )
        unloaded = beam.partial_moment(at, start) + beam.partial_moment(1 - at, 1 - end)
        unloaded = row.step("mb", T("その載荷しない範囲の分", "Of that, from the unloaded length"), unloaded, M2)
        point = row.step("Mp", T("単位の集中荷重", "Unit point load"), beam.point_moment(at, case.point), M)
        moment = self.uniform * (whole - unloaded) + self.point * point - bridge.cable.curvature * thrust * whole
        moment = row.step("M", MOMENT, moment, self.units.moment, key=f"{key}_moment", signed=True)
        simple = self.uniform * span**2 * (at * (1 - at) - start**2 * (1 - at) - (1 - end) ** 2 * at) / 2
        simple = row.step(
            "M0",
            T("単純梁の値", "In a simple beam"),
            simple + self.point * span * (at * (1 - case.point)),
            self.units.moment,
        )
        sagged = (simple - moment - 4 * at * (1 - at) * bridge.bridge.geometry.sag * thrust) / tension
        return [thrust, moment, row.step("w", DEFLECTION, sagged, MM, key=f"{key}_deflection", signed=True)]
