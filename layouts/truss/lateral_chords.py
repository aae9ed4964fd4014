"""The chords under wind and earthquake, together with vertical load.

Each plane of bracing is a simple beam lying flat, whose flanges are the chords (textbook mechanics). A chord's force
is that beam's moment over the spacing of the trusses. Each combination is divided by its increase of allowables, so
that one allowable stress serves all (常時換算). On the windward side the lateral load compresses a lower chord, and
the dead load that relieves it keeps the factor of its combination.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, maximum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.truss.frame import KINDS, MEMBER, Kind, Member
from xlgen_layouts.truss.lateral_loads import WITH_LIVE_LOAD, WITHOUT_LIVE_LOAD, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss, VerticalForces

_STRESS = T("応力度", "Stress")
_METHOD = T(
    "弦材は横構の弦材を兼ねる。水平荷重による軸力は、部材の支間中央寄りの端の曲げモーメントから求め、"
    "鉛直荷重による軸力に加える。橋門構の水平力は支点から xp 内側に作用するので、下弦材には Np も加える。",
    "The chords are also the chords of the bracing. Their lateral force comes from the moment at the end nearer "
    "midspan, and is added to the force from vertical load. The lower chords also take Np, because the portal's load "
    "acts xp inside the support.",
)
_WINDWARD = T(
    "風上側の下弦材は、水平荷重による圧縮が死荷重の引張を超えると柱になる。σ3 = MAX(N4, 0) / A を、"
    "主構の圧縮材と同じ式による σca と比べる。この場合の細長比と幅厚比の上限は設けない。",
    "A windward lower chord is a column once the lateral load's compression passes its dead-load tension. σ3 = MAX(N4, "
    "0) / A is checked against σca, by the formulas for the main truss's struts. No limits of slenderness or plate "
    "ratio are set for this.",
)


@dataclass(frozen=True)
class _PlaneCase:
    """A lateral case as it acts on one plane of bracing."""

    combination: Combination
    load: Cell
    increase: Cell
    portal_thrust: Cell | None
    """Only the lower chords have one."""

    def lateral_force(self, per_unit_load: Cell) -> Expr:
        from_bracing = self.load * per_unit_load
        return from_bracing if self.portal_thrust is None else from_bracing + self.portal_thrust


@dataclass(frozen=True)
class LateralChords:
    chapter: Chapter
    code: Code
    truss: MainTruss
    cases: list[LateralCase]

    def write(self, upper_span: Cell, portal_thrusts: Sequence[Cell]) -> None:
        """`portal_thrusts` holds, for each case, the force that the portal puts in a lower chord."""
        self.chapter.section(T("水平荷重を加えた弦材", "Chords under lateral load", id="chords_under_lateral_load"))
        self.chapter.note(_METHOD)
        self._upper_chords(upper_span)
        windward_forces = self._lower_chords(portal_thrusts)
        self._check_windward(windward_forces)

    def _upper_chords(self, span: Cell) -> None:
        cases = self._plane_cases("upper", [case.upper for case in self.cases])
        with self.chapter.table(_title("upper"), MEMBER) as table:
            for member in self.truss.frame.of_kind("upper"):
                row = table.row(member.name)
                per_unit_load = self._force_per_unit_load(row, member, span)
                vertical = VerticalForces.quoted(row, self.truss.members[member])
                self._check_leeward(row, member, cases, vertical, per_unit_load)

    def _lower_chords(self, portal_thrusts: Sequence[Cell]) -> dict[Member, Cell]:
        """Returns the compression in each chord when it is to windward."""
        cases = self._plane_cases("lower", [case.lower for case in self.cases], portal_thrusts)
        windward_forces = {}
        with self.chapter.table(_title("lower"), MEMBER) as table:
            for member in self.truss.frame.of_kind("lower"):
                row = table.row(member.name)
                per_unit_load = self._force_per_unit_load(row, member, self.truss.frame.span)
                vertical = VerticalForces.quoted(row, self.truss.members[member])
                self._check_leeward(row, member, cases, vertical, per_unit_load)
                windward_forces[member] = _windward_force(row, cases, vertical, per_unit_load)
        return windward_forces

    def _plane_cases(self, kind: Kind, loads: list[Cell], portal_thrusts: Sequence[Cell] = ()) -> list[_PlaneCase]:
        """Opens the subsection of one chord, and quotes each case's values under its number."""
        self.chapter.subsection(KINDS[kind])
        numbered_loads = self._numbered("w", T("水平荷重", "lateral load"), loads)
        increases = self._numbered("α", self.cases[0].increase.label, [case.increase for case in self.cases])
        thrusts = self._numbered("Np", T("橋門構による軸力", "force from the portal"), portal_thrusts)
        return [
            _PlaneCase(case.combination, numbered_loads[index], increases[index], thrusts[index] if thrusts else None)
            for index, case in enumerate(self.cases)
        ]

    def _numbered(self, symbol: str, label: Words, cells: Sequence[Cell]) -> list[Cell]:
        return [
            self.chapter.quote(cell, f"{symbol}{index + 1}", of(self.cases[index].name, label))
            for index, cell in enumerate(cells)
        ]

    def _force_per_unit_load(self, row: Row, member: Member, span: Cell) -> Cell:
        label = T("横構の支点からの距離", "From the bracing's support")
        x = row.quote(self.truss.frame.positions[member.number], "x", label)
        label = T("単位水平荷重による軸力", "Force per unit load")
        return row.step("Fw", label, x * (span - x) / (2 * self.truss.spacing), M)

    def _check_leeward(
        self, row: Row, member: Member, cases: list[_PlaneCase], vertical: VerticalForces, per_unit_load: Cell
    ) -> None:
        """Checks the chord on the side where the lateral load adds to the vertical."""
        with_live_load, *without_live_load = (
            row.step(
                f"N{number}",
                of(case.combination.name, T("常時換算", "equivalent force")),
                (vertical.under(case.combination) + case.lateral_force(per_unit_load)) / case.increase,
                key=f"{member.kind}_force_{case.combination.situation}",
            )
            for number, case in enumerate(cases, start=1)
        )
        section = self.truss.members[member].section
        checks = self.truss.checks.tension if member.takes_tension else self.truss.checks.compression
        area = row.quote(section.net_area if member.takes_tension else section.area)
        allowable = row.quote(checks[member].allowable, label=T("許容応力度", "Allowable"))
        units = self.code.units

        stress = row.step("σ1", _STRESS + T("（活荷重あり）", ", with live load"), with_live_load / area, units.stress)
        check = row.check(f"{member.key}_lateral", of(member.label, WITH_LIVE_LOAD), stress <= allowable)
        capacity = row.step("Na", T("許容軸力", "Allowable force"), allowable * area, units.force)
        loaded_case = cases[0]
        live = loaded_case.combination.effect(live=vertical.live)
        rate(row, check, maximum(1 + loaded_case.increase * (capacity - with_live_load) / live, 0))

        label = _STRESS + T("（活荷重なし）", ", no live load")
        stress = row.step("σ2", label, maximum(*without_live_load) / area, units.stress)
        row.check(f"{member.key}_lateral_unloaded", of(member.label, WITHOUT_LIVE_LOAD), stress <= allowable)

    def _check_windward(self, forces: dict[Member, Cell]) -> None:
        self.chapter.note(_WINDWARD)
        with self.chapter.table(
            T(
                "風上側の下弦材の圧縮",
                "Windward lower chords in compression",
                id="windward_lower_chords_in_compression",
            ),
            MEMBER,
        ) as table:
            for member, force in forces.items():
                row = table.row(member.name, explain=False)
                section = self.truss.members[member].section
                compression = maximum(row.quote(force), 0)
                area = row.quote(section.area)
                slenderness = row.quote(self.truss.checks.slenderness[member].ratio)
                label = T("圧縮応力度", "Compressive stress")
                stress = row.step("σ3", label, compression / area, self.code.units.stress)
                allowable = self.code.steel.column(row, section.plating, slenderness)
                label = of(member.label, T("水平荷重で圧縮", "windward"))
                row.check(f"{member.key}_lateral_reversed", label, stress <= allowable)


def _title(kind: Kind) -> Words:
    return of(KINDS[kind], T("水平荷重を加えた照査", "check with lateral load", id="check_with_lateral_load"))


def _windward_force(row: Row, cases: list[_PlaneCase], vertical: VerticalForces, per_unit_load: Cell) -> Cell:
    """Live load would only add tension, so the cases that have it are left out."""
    compressions = [
        (case.lateral_force(per_unit_load) - vertical.under(case.combination)) / case.increase
        for case in cases
        if not case.combination.has("live")
    ]
    label = T("風上側の圧縮力（負は引張）", "Windward compression; negative is tension")
    return row.step("N4", label, maximum(*compressions), key="lower_force_windward", signed=True)
