"""Welded members under axial force: their inputs, proportions and allowable forces.

A member resists compression with its gross area and tension with its net area. The limits of stress, of slenderness
and of the plates' proportions are code rules.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Expr, InputSheet, Row, T, of
from xlgen.calc.units import CM
from xlgen_layouts.chapters.plate_ratios import GOVERNING_PLATE, PLATES, check_plates, plates_in_compression
from xlgen_layouts.chapters.rating import Action, linear_factor, rate
from xlgen_layouts.chapters.sections import MemberSection, Parts, Welded
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.steel import Duty

__all__ = ["MEMBER", "SLENDERNESS", "Capacity", "Duty", "Strut", "capacities", "check_force", "member_inputs"]

MEMBER = T("部材", "Member")
SLENDERNESS = T("細長比", "slenderness")
BUCKLING_LENGTH = T("有効座屈長", "Buckling length")
_NO_OUTSTAND = T(
    "箱形には自由突出板がないので、両縁支持板だけを照査する。", " A box has no outstand, so that limit is not used."
)
_GUIDE = T(
    "細長比と幅厚比を示方書の上限と比べる。許容軸力は、圧縮では総断面積、引張では純断面積に許容応力度を掛けて求める。",
    "Slenderness and plates are held to the code's limits. The allowable force is the allowable stress on the gross "
    "area in compression, and on the net area in tension.",
)


@dataclass(frozen=True)
class Strut:
    name: T
    section: MemberSection
    length: Expr
    """The buckling length."""
    duty: Duty

    @property
    def is_compressed(self) -> bool:
        return self.duty in ("main_compression", "secondary_compression")


@dataclass(frozen=True)
class Capacity:
    """A member has an allowable force only in each sense in which it is loaded."""

    compression: Cell | None
    tension: Cell | None


def member_inputs(inputs: InputSheet, code: Code, names: Mapping[str, T], hole: Cell) -> dict[str, Parts]:
    fields = [replace(field, context=Welded.__name__) for field in Welded.member_fields(code.steel.choice)]
    rows = inputs.table(MEMBER, names, fields)
    return {key: Welded.from_row(row, hole) for key, row in zip(names, rows, strict=True)}


def capacities(chapter: Chapter, code: Code, members: Mapping[str, Strut], reversing: bool) -> dict[str, Capacity]:
    """With `reversing`, the members in compression may be in tension too."""
    chapter.section(
        T("部材の細長比、幅厚比と許容軸力", "Proportions and allowable forces", id="proportions_and_allowable_forces")
    )
    chapter.guide(_GUIDE)
    chapter.note(GOVERNING_PLATE + _NO_OUTSTAND)
    with chapter.table(
        T("細長比と幅厚比の照査", "Slenderness and plates", id="slenderness_and_plates"), MEMBER
    ) as table:
        slenderness = {
            key: _check_proportions(chapter, table.row(member.name), code, key, member)
            for key, member in members.items()
        }
    with chapter.table(T("許容軸力", "Allowable forces", id="allowable_forces"), MEMBER) as table:
        return {
            key: _capacity(table.row(member.name), code, member, slenderness[key], reversing)
            for key, member in members.items()
        }


def _check_proportions(chapter: Chapter, row: Row, code: Code, key: str, member: Strut) -> Cell:
    """Returns the member's slenderness."""
    section = member.section
    length = row.step("lk", BUCKLING_LENGTH, member.length, CM, decimals=1)
    slenderness = row.step("l/r", T("細長比", "Slenderness"), length / row.quote(section.radius), decimals=1)
    limit = row.quote(code.steel.slenderness_limit(member.duty), "(l/r)a", T("細長比の上限", "Limit of slenderness"))
    row.check(f"{key}_slenderness", of(member.name, SLENDERNESS), slenderness <= limit)
    if member.is_compressed:
        row.quote(section.steel)
        plates = plates_in_compression(chapter, row, code, section)
        check_plates(chapter, row, f"{key}_plates", of(member.name, PLATES), plates)
    return slenderness


def _capacity(row: Row, code: Code, member: Strut, slenderness: Cell, reversing: bool) -> Capacity:
    section = member.section
    steel = row.quote(section.steel)

    def in_compression() -> Cell:
        limit = code.steel.column(row, section.plating, row.quote(slenderness))
        return row.step("Nca", T("許容圧縮力", "Compression"), limit * row.quote(section.area), code.units.force)

    def in_tension() -> Cell:
        limit = code.steel.tension_limit(row, steel)
        return row.step("Nta", T("許容引張力", "Tension"), limit * row.quote(section.net_area), code.units.force)

    return Capacity(
        compression=in_compression() if member.is_compressed else None,
        tension=in_tension() if reversing or not member.is_compressed else None,
    )


def check_force(chapter: Chapter, key: str, name: T, force: Action, capacity: Cell) -> None:
    check = chapter.check(key, name, force.whole <= capacity)
    rate(chapter, check, linear_factor(capacity, force.dead, force.live))
