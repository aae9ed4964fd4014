"""Slenderness, tension, buckling and plate checks of the main members."""

from dataclasses import dataclass, field

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, of, where
from xlgen.calc.expr import Op
from xlgen_layouts.chapters.axial_members import PLATES, plate_share
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import Forces
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.member_rating import MemberRating

ALLOWABLE = T("許容応力度", "Allowable")


@dataclass(frozen=True)
class Allowables:
    tension: dict[Member, Cell]
    compression: dict[Member, Cell]
    slenderness: dict[Member, Cell]


@dataclass(frozen=True)
class MemberChecks:
    doc: Chapter
    code: Code
    frame: Frame
    sections: dict[Member, MemberSection]
    forces: dict[Member, Forces]
    checks: dict[tuple[Member, str], Check] = field(default_factory=dict)

    def write(self) -> Allowables:
        doc, members = self.doc, self.frame.members
        doc.section(T("部材の照査", "Member checks"))
        doc.subsection(T("細長比", "Slenderness"))
        doc.note(
            T(
                "座屈長は、面内、面外とも骨組み長とする。",
                "The buckling length, in and out of plane, is the length between nodes.",
            )
        )
        if any(member.holds_chord for member in members):
            doc.note(
                T(
                    "上端に斜材のない垂直材は上弦材の座屈を止めるので、二次圧縮材の上限を用いる。",
                    "A vertical with no diagonal at its top holds the upper chord against buckling, so it takes the "
                    "limit of bracing in compression.",
                )
            )
        with doc.table(T("細長比の照査", "Slenderness"), MEMBER) as table:
            slenderness = {member: self._slenderness(table.row(member.name), member) for member in members}
        doc.subsection(T("引張", "Tension"))
        with doc.table(T("引張応力度の照査", "Tension on the net section"), MEMBER) as table:
            tension = {member: self._tension(table.row(member.name), member) for member in members if member.may_pull}
        pushed = [member for member in members if member.may_push]
        doc.subsection(T("圧縮（座屈）", "Compression and buckling"))
        with doc.table(T("圧縮応力度の照査", "Compression on the gross section"), MEMBER) as table:
            compression = {
                member: self._compression(table.row(member.name), member, slenderness[member]) for member in pushed
            }
        doc.subsection(T("板の幅厚比", "Width over thickness of plates"))
        with doc.table(T("圧縮を受ける板の照査", "Plates in compression"), MEMBER) as table:
            plates = {member: self._plates(table.row(member.name), member) for member in pushed}
        MemberRating(doc, self.code, self.sections, self.forces, self.checks).write(plates)
        return Allowables(tension, compression, slenderness)

    def _slenderness(self, row: Row, member: Member) -> Cell:
        rules = self.code.steel
        compression = row.quote(self.forces[member].compression)
        length = row.step("l", T("部材長", "Length"), self.frame.lengths[member], key="member_length")
        ratio = row.step(
            "l/r", T("細長比", "Slenderness"), length / row.quote(self.sections[member].radius), decimals=1
        )
        limit: Expr = rules.slenderness_main_compression if member.may_push else rules.slenderness_main_tension
        if member.reverses:
            limit = where(noticeable(compression) > 0, limit, rules.slenderness_main_tension)
        elif member.holds_chord:
            limit = rules.slenderness_secondary_compression
        self._check(
            row,
            member,
            "slenderness",
            T("細長比", "slenderness"),
            ratio <= row.step("(l/r)a", T("細長比の上限", "Greatest slenderness"), limit, decimals=0),
        )
        return ratio

    def _tension(self, row: Row, member: Member) -> Cell:
        section = self.sections[member]
        steel, force, area = map(row.quote, (section.steel, self.forces[member].tension, section.net_area))
        stress = row.step("σt", T("引張応力度", "Tensile stress"), force / area, self.code.units.stress)
        limit = row.step("σta", T("許容引張応力度", "Allowable tension"), self.code.steel.tension(steel))
        self._check(row, member, "tension", T("引張", "tension"), stress <= limit)
        return limit

    def _compression(self, row: Row, member: Member, slenderness: Cell) -> Cell:
        section = self.sections[member]
        _, force, area, ratio = map(
            row.quote, (section.steel, self.forces[member].compression, section.area, slenderness)
        )
        stress = row.step("σc", T("圧縮応力度", "Compressive stress"), force / area, self.code.units.stress)
        limit = self.code.steel.column(row, section.plating, ratio)
        self._check(row, member, "compression", T("圧縮", "compression"), stress <= limit)
        return limit

    def _plates(self, row: Row, member: Member) -> Cell:
        """Returns the share of the limit that the plates would use in compression."""
        share = plate_share(row, self.code, self.sections[member], "u0", keyed=True)
        used = row.step(
            "u",
            T("照査値", "Demand"),
            where(noticeable(self.forces[member].compression) > 0, share, 0) if member.reverses else share,
        )
        self._check(row, member, "plates", PLATES, used <= 1)
        return share

    def _check(self, row: Row, member: Member, key: str, label: T, condition: Op) -> None:
        self.checks[member, key] = row.check(f"{member.key}_{key}", of(member.label, label), condition)
