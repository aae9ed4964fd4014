"""What wind and earthquake add to the chords."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import KINDS, MEMBER, Kind, Member
from xlgen_layouts.truss.lateral_loads import UNLOADED, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.member_checks import ALLOWABLE

_METHOD = T(
    "弦材は横構の弦材を兼ねる。水平荷重による軸力は、部材の支間中央寄りの端の曲げモーメントから求め、"
    "鉛直荷重による軸力に加える。橋門構の水平力は支点から xp 内側に作用するので、下弦材には Np も加える。",
    "The chords are also the chords of the bracing. Their lateral force comes from the moment at the end nearer "
    "midspan, and is added to the force from vertical load. The lower chords also take Np, because the portal's load "
    "acts xp inside the support.",
)
_REVERSAL = T(
    "風上側の下弦材は、水平荷重による圧縮が死荷重の引張を超えると柱になる。σ3 = MAX(N4, 0) / A を、"
    "主構の圧縮材と同じ式による "
    "σca と比べる。この場合の細長比と幅厚比の上限は設けない。",
    "A windward lower chord is a column once the lateral load's compression passes its dead-load tension. σ3 = MAX(N4, "
    "0) / A "
    "is checked against σca, by the formulas for the main truss's struts. No limits of slenderness or plate ratio are "
    "set for this.",
)


@dataclass(frozen=True)
class ChordsChapter:
    doc: Chapter
    code: Code
    truss: MainTruss
    cases: list[LateralCase]

    def write(self, upper_span: Cell, thrusts: Sequence[Cell]) -> None:
        """`thrusts` are the portal's, by case."""
        self.doc.section(T("水平荷重を加えた弦材", "Chords under lateral load"))
        self.doc.note(_METHOD)
        self._chords("upper", upper_span, [])
        self._reversal(self._chords("lower", self.truss.frame.span, thrusts))

    def _chords(self, kind: Kind, span: Cell, thrusts: Sequence[Cell]) -> dict[Member, Cell]:
        """Returns what compression is left in each lower chord."""
        doc, frame, pushes = self.doc, self.truss.frame, {}
        doc.subsection(KINDS[kind])
        loads = self._by_case("w", T("水平荷重", "lateral load"), [getattr(case, kind) for case in self.cases])
        increases = self._by_case("α", self.cases[0].increase.label, [case.increase for case in self.cases])
        thrusts = self._by_case("Np", T("橋門構による軸力", "force from the portal"), thrusts)
        with doc.table(of(KINDS[kind], T("水平荷重を加えた照査", "check with lateral load")), MEMBER) as table:
            for member in frame.of_kind(kind):
                row, label = table.row(member.name), T("横構の支点からの距離", "From the bracing's support")
                x = row.quote(frame.positions[member.number], "x", label)
                label = T("単位水平荷重による軸力", "Force per unit load")
                per_load = row.step("Fw", label, x * (span - x) / (2 * self.truss.spacing), M)
                lateral = [w * per_load + thrusts[n] if thrusts else w * per_load for n, w in enumerate(loads)]
                dead, live = self.truss.vertical_forces(row, member)
                forces = [
                    row.step(
                        f"N{n + 1}",
                        of(case.name, T("常時換算", "equivalent force")),
                        (case.vertical(dead, live) + lateral[n]) / increases[n],
                        key=f"{kind}_force_{case.key}",
                    )
                    for n, case in enumerate(self.cases)
                ]
                self._check(row, member, forces, live, increases[0])
                if kind == "lower":
                    left: list[Expr] = [(lateral[n] - dead) / increases[n] for n in (1, 2)]
                    label = T("風上側の圧縮力（負は引張）", "Windward compression; negative is tension")
                    pushes[member] = row.step("N4", label, maximum(*left), key="lower_force_windward", signed=True)
        return pushes

    def _by_case(self, symbol: str, label: T | str, cells: Sequence[Cell]) -> list[Cell]:
        return [self.doc.quote(c, f"{symbol}{n + 1}", of(self.cases[n].name, label)) for n, c in enumerate(cells)]

    def _check(self, row: Row, member: Member, forces: list[Cell], live: Cell, increase: Cell) -> None:
        section, allowables = self.truss.sections[member], self.truss.allowables
        area, limits = (
            (section.net_area, allowables.tension) if member.may_pull else (section.area, allowables.compression)
        )
        area, limit = row.quote(area), row.quote(limits[member], label=ALLOWABLE)
        unit, label = self.code.units.stress, T("応力度", "Stress")
        stress = row.step("σ1", label + T("（活荷重あり）", ", with live load"), forces[0] / area, unit)
        check = row.check(f"{member.key}_lateral", of(member.label, T("風＋活荷重", "wind + live")), stress <= limit)
        capacity = row.step("Na", T("許容軸力", "Allowable force"), limit * area, live.unit)
        rate(row, check, maximum(1 + increase * (capacity - forces[0]) / live, 0))
        stress = row.step("σ2", label + T("（活荷重なし）", ", no live load"), maximum(*forces[1:]) / area, unit)
        row.check(f"{member.key}_lateral_unloaded", of(member.label, UNLOADED), stress <= limit)

    def _reversal(self, pushes: dict[Member, Cell]) -> None:
        self.doc.note(_REVERSAL)
        with self.doc.table(T("風上側の下弦材の圧縮", "Windward lower chords in compression"), MEMBER) as table:
            for member, push in pushes.items():
                row, section = table.row(member.name, explain=False), self.truss.sections[member]
                push, area, ratio = map(row.quote, (push, section.area, self.truss.allowables.slenderness[member]))
                stress = row.step(
                    "σ3", T("圧縮応力度", "Compressive stress"), maximum(push, 0) / area, self.code.units.stress
                )
                limit = self.code.steel.column(row, section.plating, ratio)
                label = of(member.label, T("水平荷重で圧縮", "windward"))
                row.check(f"{member.key}_lateral_reversed", label, stress <= limit)
