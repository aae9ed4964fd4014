"""Slenderness, tension, buckling and plate checks of the main members."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, choose, maximum, of, where
from xlgen_layouts.chapters.steel_section import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import Forces, noticeable
from xlgen_layouts.truss.frame import MEMBER, Frame, Member

ALLOWABLE = T("許容応力度", "Allowable")


@dataclass(frozen=True)
class Allowables:
    tension: dict[Member, Cell]
    compression: dict[Member, Cell]


@dataclass(frozen=True)
class MemberChecks:
    doc: Chapter
    code: Code
    frame: Frame
    sections: dict[Member, MemberSection]
    forces: dict[Member, Forces]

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
            for member in pushed:
                self._plates(table.row(member.name), member)
        return Allowables(tension, compression)

    def _slenderness(self, row: Row, member: Member) -> Cell:
        rules = self.code.steel
        compression = row.quote(self.forces[member].compression)
        length = row.step("l", T("部材長", "Length"), self.frame.lengths[member], key="member_length")
        ratio = row.step(
            "l/r", T("細長比", "Slenderness"), length / row.quote(self.sections[member].radius), decimals=1
        )
        limit = where(noticeable(compression) > 0, rules.slenderness_main_compression, rules.slenderness_main_tension)
        row.check(
            f"{member.key}_slenderness",
            of(member.label, T("細長比", "slenderness")),
            ratio <= row.step("λa", T("細長比の上限", "Greatest slenderness"), limit, decimals=0),
        )
        return ratio

    def _tension(self, row: Row, member: Member) -> Cell:
        section = self.sections[member]
        steel, force, area = map(row.quote, (section.plates.steel, self.forces[member].tension, section.net_area))
        stress = row.step("σt", T("引張応力度", "Tensile stress"), force / area, self.code.units.stress)
        limit = row.step("σta", T("許容引張応力度", "Allowable tension"), self.code.steel.tension(steel))
        row.check(f"{member.key}_tension", of(member.label, T("引張", "tension")), stress <= limit)
        return limit

    def _compression(self, row: Row, member: Member, slenderness: Cell) -> Cell:
        section = self.sections[member]
        steel, force, area, ratio = map(
            row.quote, (section.plates.steel, self.forces[member].compression, section.area, slenderness)
        )
        stress = row.step("σc", T("圧縮応力度", "Compressive stress"), force / area, self.code.units.stress)
        limit = row.step("σca", T("許容軸圧縮応力度", "Allowable compression"), self.code.steel.column(steel, ratio))
        row.check(f"{member.key}_compression", of(member.label, T("圧縮", "compression")), stress <= limit)
        return limit

    def _plates(self, row: Row, member: Member) -> None:
        rules, section = self.code.steel, self.sections[member]
        width, tf, tw = section.plates.flange_width, section.flange_thickness, section.web_thickness
        factor = row.step("κ", T("鋼種による補正", "Factor of the grade"), rules.plate_factor(section.plates.steel))
        ratios = {("H",): (width - tw) / (2 * tf), ("BOX",): (width - 2 * tw) / tf}
        flange = row.step(
            "Rf",
            T("フランジの幅厚比", "Flange ratio"),
            choose(section.shape, ratios),
            decimals=1,
            key="plate_flange_ratio",
        )
        limits = {("H",): rules.outstand_ratio_max * factor, ("BOX",): rules.plate_ratio_max * factor}
        flange_limit = row.step(
            "Rfa",
            T("フランジの上限", "Flange limit"),
            choose(section.shape, limits),
            decimals=1,
            key="plate_flange_limit",
        )
        web = row.step(
            "Rw", T("腹板の幅厚比", "Web ratio"), section.plates.web_height / tw, decimals=1, key="plate_web_ratio"
        )
        web_limit = row.step(
            "Rwa", T("腹板の上限", "Web limit"), rules.plate_ratio_max * factor, decimals=1, key="plate_web_limit"
        )
        used = where(
            noticeable(self.forces[member].compression) > 0, maximum(flange / flange_limit, web / web_limit), 0
        )
        row.check(
            f"{member.key}_plates",
            of(member.label, T("幅厚比", "plates")),
            row.step("u", T("上限に対する割合", "Share of the limit"), used) <= 1,
        )
