"""The checks of the main members: slenderness, tension, buckling, and the width of plates over their thickness.

These are the code's rules. Tension is taken on the net section and compression on the gross section. The joints are
pins, so a member has no bending stress and buckles over its length between nodes.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, of, where
from xlgen_layouts.chapters.axial_members import PLATES, plate_share
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import MemberForces
from xlgen_layouts.truss.frame import MEMBER, Member

_BUCKLING_LENGTH = T(
    "座屈長は、面内、面外とも骨組み長とする。",
    "The buckling length, in and out of plane, is the length between nodes.",
)
_BRACING_VERTICALS = T(
    "上端に斜材のない垂直材は上弦材の座屈を止めるので、二次圧縮材の上限を用いる。",
    "A vertical with no diagonal at its top holds the upper chord against buckling, so it takes the limit of bracing "
    "in compression.",
)


@dataclass(frozen=True)
class LoadedMember:
    """A member of the main truss, with all that its checks need."""

    member: Member
    length: Cell
    section: MemberSection
    forces: MemberForces


@dataclass(frozen=True)
class StressCheck:
    check: Check
    allowable: Cell


@dataclass(frozen=True)
class ProportionCheck:
    check: Check
    ratio: Cell
    """This is l/r, or the share of their limit that the plates use in compression."""


@dataclass(frozen=True)
class MemberChecks:
    """Each kind of check lists the members that have it."""

    slenderness: dict[Member, ProportionCheck]
    tension: dict[Member, StressCheck]
    compression: dict[Member, StressCheck]
    plates: dict[Member, ProportionCheck]


def check_members(chapter: Chapter, code: Code, members: dict[Member, LoadedMember]) -> MemberChecks:
    ties = [member for member in members if member.takes_tension]
    struts = [member for member in members if member.takes_compression]
    chapter.section(T("部材の照査", "Member checks", id="member_checks"))

    chapter.subsection(T("細長比", "Slenderness", id="slenderness"))
    chapter.note(_BUCKLING_LENGTH)
    if any(member.braces_chord for member in members):
        chapter.note(_BRACING_VERTICALS)
    with chapter.table(T("細長比の照査", "Slenderness", id="slenderness"), MEMBER) as table:
        slenderness = {member: _slenderness(table.row(member.name), code, members[member]) for member in members}

    chapter.subsection(T("引張", "Tension", id="tension"))
    with chapter.table(
        T("引張応力度の照査", "Tension on the net section", id="tension_on_the_net_section"), MEMBER
    ) as table:
        tension = {member: _tension(table.row(member.name), code, members[member]) for member in ties}

    chapter.subsection(T("圧縮（座屈）", "Compression and buckling", id="compression_and_buckling"))
    with chapter.table(
        T("圧縮応力度の照査", "Compression on the gross section", id="compression_on_the_gross_section"), MEMBER
    ) as table:
        compression = {
            member: _compression(table.row(member.name), code, members[member], slenderness[member].ratio)
            for member in struts
        }

    chapter.subsection(T("板の幅厚比", "Width over thickness of plates", id="width_over_thickness_of_plates"))
    with chapter.table(T("圧縮を受ける板の照査", "Plates in compression", id="plates_in_compression"), MEMBER) as table:
        plates = {member: _plates(table.row(member.name), code, members[member]) for member in struts}
    return MemberChecks(slenderness, tension, compression, plates)


def _slenderness(row: Row, code: Code, loaded: LoadedMember) -> ProportionCheck:
    member = loaded.member
    compression = row.quote(loaded.forces.design_compression)
    length = row.step("l", T("部材長", "Length"), loaded.length, key="member_length")
    ratio = row.step("l/r", T("細長比", "Slenderness"), length / row.quote(loaded.section.radius), decimals=1)
    greatest = _slenderness_limit(code, member, compression)
    limit = row.step("(l/r)a", T("細長比の上限", "Greatest slenderness"), greatest, decimals=0)
    check = row.check(f"{member.key}_slenderness", of(member.label, T("細長比", "slenderness")), ratio <= limit)
    return ProportionCheck(check, ratio)


def _slenderness_limit(code: Code, member: Member, compression: Cell) -> Expr:
    steel = code.steel
    if member.reverses:
        return where(noticeable(compression) > 0, steel.slenderness_main_compression, steel.slenderness_main_tension)
    if member.braces_chord:
        return steel.slenderness_secondary_compression
    return steel.slenderness_main_compression if member.takes_compression else steel.slenderness_main_tension


def _tension(row: Row, code: Code, loaded: LoadedMember) -> StressCheck:
    member = loaded.member
    steel = row.quote(loaded.section.steel)
    force = row.quote(loaded.forces.design_tension)
    net_area = row.quote(loaded.section.net_area)
    stress = row.step("σt", T("引張応力度", "Tensile stress"), force / net_area, code.units.stress)
    allowable = code.steel.tension_limit(row, steel)
    check = row.check(f"{member.key}_tension", of(member.label, T("引張", "tension")), stress <= allowable)
    return StressCheck(check, allowable)


def _compression(row: Row, code: Code, loaded: LoadedMember, slenderness: Cell) -> StressCheck:
    member = loaded.member
    row.quote(loaded.section.steel)
    force = row.quote(loaded.forces.design_compression)
    area = row.quote(loaded.section.area)
    ratio = row.quote(slenderness)
    stress = row.step("σc", T("圧縮応力度", "Compressive stress"), force / area, code.units.stress)
    allowable = code.steel.column(row, loaded.section.plating, ratio)
    check = row.check(f"{member.key}_compression", of(member.label, T("圧縮", "compression")), stress <= allowable)
    return StressCheck(check, allowable)


def _plates(row: Row, code: Code, loaded: LoadedMember) -> ProportionCheck:
    """The limits on plates bind a web member only if its design force can be compressive."""
    member = loaded.member
    share = plate_share(row, code, loaded.section, "u0", keyed=True)
    is_compressed = noticeable(loaded.forces.design_compression) > 0
    demand = row.step("u", T("照査値", "Demand"), where(is_compressed, share, 0) if member.reverses else share)
    check = row.check(f"{member.key}_plates", of(member.label, PLATES), demand <= 1)
    return ProportionCheck(check, share)
