"""The chords under wind and earthquake, together with vertical load.

Each plane of bracing is a simple beam lying flat, whose flanges are the chords (textbook mechanics). A chord's force
is that beam's moment over the spacing of the trusses. Each combination is divided by its increase of allowables, so
that one allowable stress serves all (常時換算). On the windward side the lateral load compresses a lower chord, and
the dead load that relieves it keeps the factor of its combination.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import MEMBER, Member
from xlgen_layouts.truss.lateral_loads import UNLOADED, WITH_LIVE_LOAD, WITHOUT_LIVE_LOAD
from xlgen_layouts.truss.laterals import reword
from xlgen_layouts.truss.main_truss import MainTruss, VerticalForces
from xlgen_layouts.truss.member_checks import ALLOWABLE, EFFECTIVE_AREA, effective_area
from xlgen_layouts.truss.portal_frame import PortalForces

_METHOD = T(
    "横構面を単純梁と仮定し、部材の支間中央寄りの端の曲げモーメントによる軸力を加えて、常時に換算する。"
    "上弦材では L と wL を Lb と wU に替え、Np を除く。",
    "The bracing is assumed to be a simple beam. The lateral force comes from its moment at the chord's end nearer "
    "midspan, and the sum is divided by α. An upper chord takes Lb and wU in place of L and wL, and no Np.",
)
_GUIDE = T(
    "弦材は横構の弦材を兼ねる。橋門構の水平力は支点から xp 内側に作用するので、下弦材には Np も加わる。",
    "The chords are also the chords of the bracing. The lower ones take Np too, because the portal's load acts xp "
    "inside the support.",
)
_WINDWARD = T(
    "風上側の下弦材は、風時の Nr2 と地震時の Nr3 の大きい方 Nr が正（圧縮）になれば、圧縮材として照査する。"
    "σca の式は主構と同じで、細長比と幅厚比の上限は設けない。",
    "A windward lower chord is a column if Nr, the greater of Nr2 (wind) and Nr3 (earthquake), is positive. "
    "σca is found as for the main truss, with no limit on slenderness or plates.",
)
_WINDWARD_FORCE = T("風上側の圧縮力（{}）", "{}, windward")


@dataclass(frozen=True)
class _ChordForces:
    """The forces of one chord, each divided by its increase of allowables."""

    live: Cell
    leeward: list[Cell]
    """There is one for each case, on the side where the lateral load adds to the vertical."""
    windward: Cell | None
    """The greatest compression in a lower chord, which is negative while it stays in tension."""


@dataclass(frozen=True)
class LateralChords:
    chapter: Chapter
    code: Code
    truss: MainTruss
    cases: Sequence[PortalForces]
    """The case with live load comes first."""
    upper_span: Cell

    def write(self) -> None:
        chapter = self.chapter
        chapter.section(T("水平荷重を考慮した弦材の照査", "Chords under lateral load", id="chords_under_lateral_load"))
        chapter.guide(_GUIDE)
        chapter.note(_METHOD)
        chords = [member for member in self.truss.frame.members if member.is_chord]
        with chapter.table(T("弦材の軸力（常時換算）", "Chord forces, over α", id="forces"), MEMBER) as table:
            forces = {member: self._forces(table.row(member.name, member.kind == "lower"), member) for member in chords}
        with chapter.table(T("弦材の応力度", "Stresses in the chords", id="stresses"), MEMBER) as table:
            for member in chords:
                self._check_leeward(table.row(member.name), member, forces[member])
        chapter.note(_WINDWARD)
        with chapter.table(T("風上側の下弦材の圧縮", "Windward lower chords", id="windward"), MEMBER) as table:
            for member in chords:
                if (force := forces[member].windward) is not None:
                    self._check_windward(table.row(member.name, explain=False), member, force)

    def _forces(self, row: Row, member: Member) -> _ChordForces:
        frame = self.truss.frame
        is_lower = member.kind == "lower"
        span = frame.span if is_lower else self.upper_span
        x = row.quote(frame.positions[member.number], "xb", T("横構の支点からの距離", "From the bracing's support"))
        label = T("単位水平荷重による軸力", "Force per unit load")
        per_unit_load = row.step("Fw", label, x * (span - x) / (2 * self.truss.spacing), M)
        vertical = VerticalForces.quoted(self.chapter, row, self.truss.members[member])

        def lateral(forces: PortalForces) -> Expr:
            case = forces.case
            return case.lower * per_unit_load + forces.chord_thrust if is_lower else case.upper * per_unit_load

        leeward = []
        compressions = []
        for number, forces in enumerate(self.cases, start=1):
            case = forces.case
            from_vertical = vertical.under(case.combination)
            key = f"{member.kind}_force_{case.combination.situation}"
            force = (from_vertical + lateral(forces)) / case.increase
            leeward.append(row.step(f"N{number}", of(case.name, T("軸力", "force")), force, key=key))
            if is_lower and not case.has_live_load:  # live load would only add tension
                compression = (lateral(forces) - from_vertical) / case.increase
                compressions.append(
                    row.step(f"Nr{number}", _WINDWARD_FORCE.format(case.name), compression, signed=True)
                )
        if not is_lower:
            return _ChordForces(vertical.live, leeward, None)
        label = T("風上側の圧縮力（負は引張）", "Windward compression; negative is tension")
        with self.chapter.working():
            windward = row.step("Nr", label, maximum(*compressions), key="lower_force_windward", signed=True)
        return _ChordForces(vertical.live, leeward, windward)

    def _check_leeward(self, row: Row, member: Member, forces: _ChordForces) -> None:
        (sense,) = member.senses
        units = self.code.units
        with_live_load, *without_live_load = forces.leeward
        area = row.quote(effective_area(self.truss.members[member].section, sense), "Ae", EFFECTIVE_AREA)
        allowable = row.quote(self.truss.limits[member].allowables[sense], "σa", ALLOWABLE)

        stress = row.step(
            "σw1", T("応力度（風＋活荷重）", "Stress, with live load"), with_live_load / area, units.stress
        )
        check = row.check(f"{member.key}_lateral", of(member.label, WITH_LIVE_LOAD), stress <= allowable)
        case = self.cases[0].case
        spare = (allowable * area).to(units.force) - with_live_load
        rate(row, check, maximum(1 + case.increase * spare / case.combination.effect(live=forces.live), 0))

        label = T("応力度（風、地震）", "Stress, no live load")
        stress = row.step("σw2", label, maximum(*without_live_load) / area, units.stress)
        check = row.check(f"{member.key}_lateral_unloaded", of(member.label, WITHOUT_LIVE_LOAD), stress <= allowable)
        reword(check, of(member.label, UNLOADED))

    def _check_windward(self, row: Row, member: Member, force: Cell) -> None:
        section = self.truss.members[member].section
        compression = maximum(row.quote(force), 0)
        area = row.quote(section.area)
        slenderness = row.quote(self.truss.limits[member].slenderness.ratio)
        stress = row.step("σw3", T("圧縮応力度", "Compressive stress"), compression / area, self.code.units.stress)
        allowable = self.code.steel.column(row, section.plating, slenderness)
        label = of(member.label, T("水平荷重で圧縮", "windward"))
        check = row.check(f"{member.key}_lateral_reversed", label, stress <= allowable)
        reword(check, of(member.label, T("水平荷重時の圧縮", "windward")))
