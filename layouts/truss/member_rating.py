"""The multiple of the live load that each main member can carry."""

from dataclasses import dataclass

from xlgen.calc import BLANK, Cell, Chapter, Check, Expr, Row, T, maximum, of, settled, where
from xlgen_layouts.chapters.rating import FACTOR, noticeable, rate, under_live_load
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import Forces
from xlgen_layouts.truss.frame import MEMBER, Member

_TENSION, _COMPRESSION, _CAPACITY = T("引張", "Tension"), T("圧縮", "Compression"), T("許容軸力", "allowable force")


@dataclass(frozen=True)
class MemberRating:
    doc: Chapter
    code: Code
    sections: dict[Member, MemberSection]
    forces: dict[Member, Forces]
    checks: dict[tuple[Member, str], Check]

    def write(self, plate_shares: dict[Member, Cell]) -> None:
        doc = self.doc
        doc.subsection(FACTOR)
        doc.note(
            T(
                "軸力は活荷重に比例して増えるので、許容軸力に達する倍率を直接求める。"
                "圧縮材としての細長比や幅厚比を満たさない部材は、設計軸力が圧縮に転じる倍率 k0 を限度とする。",
                "Forces grow in proportion to the live load, so the multiple that reaches the allowable force is "
                "found directly. A member too slender, or with plates too thin, for compression lasts until its "
                "design force turns compressive, at k0.",
            )
        )
        with doc.table(T("部材の活荷重倍率", "Live-load factors of the members"), MEMBER) as table:
            # A member near midspan is likeliest to reverse, and so to give every formula a number.
            shown = [member for member in self.forces if member.reverses and member.kind == "diagonal"][-1]
            rows = {member: table.row(member.name, member is shown or not member.reverses) for member in self.forces}
            for member in (member for member in rows if member.may_pull):
                self._tension(rows[member], member)
            for member in plate_shares:
                self._compression(rows[member], member)
            for member in (member for member in rows if member.reverses):
                self._onset_of_compression(rows[member], member, plate_shares[member])

    def _tension(self, row: Row, member: Member) -> None:
        check, forces = self.checks[member, "tension"], self.forces[member]
        capacity = row.step(
            "Nta", of(_TENSION, _CAPACITY), check.limit * self.sections[member].net_area, self.code.units.force
        )
        factor = self._factor(member, capacity - forces.dead, forces.pull, noticeable(forces.dead) > 0)
        rate(row, check, factor, "kt", of(_TENSION, T("倍率", "factor")))

    def _compression(self, row: Row, member: Member) -> None:
        check, forces = self.checks[member, "compression"], self.forces[member]
        capacity = row.step(
            "Nca", of(_COMPRESSION, _CAPACITY), check.limit * self.sections[member].area, self.code.units.force
        )
        factor = self._factor(member, capacity + forces.dead, forces.push, noticeable(forces.dead) < 0)
        rate(row, check, factor, "kc", of(_COMPRESSION, T("倍率", "factor")))

    def _factor(self, member: Member, spare: Expr, live: Cell, with_dead_load: Expr) -> Expr:
        factor = maximum(spare / live, 0)
        if member.reverses:
            factor = where(with_dead_load, factor, spare / (self.code.steel.reversal_factor * live))
        return under_live_load(live, factor)

    def _onset_of_compression(self, row: Row, member: Member, plate_share: Cell) -> None:
        rules, forces, slender = self.code.steel, self.forces[member], self.checks[member, "slenderness"]
        turning = under_live_load(forces.push, maximum(forces.dead, 0) / (rules.reversal_factor * forces.push))
        onset = row.step("k0", T("圧縮に転じる倍率", "Onset of compression"), turning, decimals=3, signed=False)
        too_slender = where(slender.demand <= rules.slenderness_main_tension, onset, 0)
        factor = where(slender.demand <= rules.slenderness_main_compression, BLANK, too_slender)
        rate(row, slender, under_live_load(forces.push, factor), "kλ", T("細長比による倍率", "By slenderness"))
        rate(
            row,
            self.checks[member, "plates"],
            where(settled(plate_share) <= 1, BLANK, onset),
            "kR",
            T("幅厚比による倍率", "By the plates"),
        )
