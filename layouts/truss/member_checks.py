"""The checks of the main members: slenderness, tension, buckling, and the width of plates over their thickness.

These are the code's rules. Tension is taken on the net section and compression on the gross section. The joints are
pins, so a member has no bending stress and buckles over its length between nodes.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, any_of, of, where
from xlgen_layouts.chapters.axial_members import SLENDERNESS
from xlgen_layouts.chapters.plate_ratios import (
    GOVERNING_PLATE,
    PLATES,
    SHARE,
    check_plates,
    greatest_share,
    plates_in_compression,
)
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.chapters.sections import MemberSection, Parts
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.forces import MemberForces
from xlgen_layouts.truss.frame import MEMBER, SENSES, Member, Sense
from xlgen_layouts.truss.member_rating import ProportionCheck, rate_proportions, rate_stress

EFFECTIVE_AREA = T("有効断面積", "Effective area")
STRESS = T("軸方向応力度", "Axial stress")
ALLOWABLE = T("許容応力度", "Allowable stress")
_BUCKLING_LENGTH = T(
    "座屈長は、面内、面外とも骨組長と仮定する。腹材の細長比には、設計圧縮力が生じるとき圧縮材の上限を、"
    "生じないとき引張材の上限を用いる。",
    "The buckling length, in and out of plane, is assumed to be that between nodes. A web member takes a strut's limit "
    "of slenderness if it has a design compression, and otherwise a tie's. ",
)
_BRACING_VERTICALS = T(
    "上端に斜材のない垂直材は上弦材の座屈を止めるので、二次圧縮材の上限を用いる。",
    "A vertical with no diagonal at its top holds the upper chord against buckling, so it takes the limit of bracing "
    "in compression.",
)
_PLATES_GUIDE = T(
    "局部座屈を防ぐため、幅厚比を示方書の上限と比べる。設計圧縮力が生じない腹材は、照査比を 0 とする。",
    "Against local buckling, plates are held to the code's limits. A web member with no design compression counts 0.",
)
_TIES = T(
    "設計圧縮力が生じない腹材は引張材のため対象外（-）とし、照査比を 0 とする。",
    " A web member with no design compression is a tie: the limits do not apply (-), and its ratio is 0.",
)
_SLENDERNESS_GUIDE = T(
    "細長比を示方書の上限と比べ、許容応力度を求める。",
    "Slenderness is held to the code's limits, and gives the allowable compression.",
)
_STRESSES = T(
    "有効断面積は、引張では純断面積、圧縮では総断面積とする。"
    "N = 0 の行は、活荷重が増えたときに生じる向きの軸力について、活荷重倍率だけを示す（生じ得なければ空欄）。",
    "The effective area is the net area in tension, and the gross area in compression. A row with N = 0 only gives the "
    "live-load factor of a sense that more live load would bring. It is blank if none would.",
)
_STRESSES_GUIDE = T(
    "主構の照査のまとめ。軸力は活荷重に比例して増えるので、許容応力度に達する活荷重倍率 kL を直接求める。",
    "This sums up the truss. Forces grow in proportion to the live load, so the multiple kL that reaches the "
    "allowable stress is found directly.",
)


@dataclass(frozen=True)
class LoadedMember:
    """A member of the main truss, with all that its checks need."""

    member: Member
    length: Cell
    parts: Parts
    section: MemberSection
    forces: MemberForces


@dataclass(frozen=True)
class MemberLimits:
    slenderness: ProportionCheck
    allowables: dict[Sense, Cell]


def check_members(chapter: Chapter, code: Code, members: dict[Member, LoadedMember]) -> dict[Member, MemberLimits]:
    chapter.section(T("細長比と許容応力度", "Slenderness and allowable stresses", id="slenderness"))
    chapter.guide(_SLENDERNESS_GUIDE)
    has_bracing_verticals = any(member.braces_chord for member in members)
    chapter.note(_BUCKLING_LENGTH + _BRACING_VERTICALS if has_bracing_verticals else _BUCKLING_LENGTH)
    with chapter.table(
        T("細長比と許容引張応力度", "Slenderness and allowable tension", id="slenderness"), MEMBER
    ) as table:
        limits = {member: _limits(chapter, table.row(member.name), code, members[member]) for member in members}
    # This has a table of its own, so that the strut that is most stressed is the one worked out.
    struts = [member for member in members if member.takes_compression]
    with chapter.table(T("許容軸圧縮応力度", "Allowable compression", id="allowable_compression"), MEMBER) as table:
        for member in struts:
            row = table.row(member.name, shown_if=_can_be_compressed(members[member]))
            ratio = row.quote(limits[member].slenderness.ratio)
            limits[member].allowables["compression"] = code.steel.column(row, members[member].section.plating, ratio)

    chapter.section(T("応力度の照査", "Stresses", id="stresses"))
    chapter.guide(_STRESSES_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.6.2"))
    chapter.note(_STRESSES)
    with chapter.table(T("主構の応力度一覧", "Summary of the main truss", id="summary"), MEMBER) as table:
        for sense, names in SENSES.items():
            for member in (member for member in members if sense in member.senses):
                name = of(member.name, names.short)
                row = table.row(name)
                members[member].parts.in_brief(chapter, row, name)
                _stress(row, code, members[member], sense, limits[member].allowables[sense])

    chapter.section(T("板の幅厚比", "Width over thickness of plates", id="width_over_thickness_of_plates"))
    chapter.guide(_PLATES_GUIDE)
    chapter.note(GOVERNING_PLATE + _TIES)
    with chapter.table(T("圧縮材の幅厚比", "Plates in compression", id="plates_in_compression"), MEMBER) as table:
        plates = {member: _plates(chapter, table.row(member.name), code, members[member]) for member in struts}
    reversing = {
        member: (loaded.forces.factored, limits[member].slenderness, plates[member])
        for member, loaded in members.items()
        if member.reverses
    }
    rate_proportions(chapter, code, reversing)
    return limits


def _limits(chapter: Chapter, row: Row, code: Code, loaded: LoadedMember) -> MemberLimits:
    member = loaded.member
    section = loaded.section
    row.quote(section.steel)
    length = row.step("l", T("部材長", "Length"), loaded.length, key="member_length")
    ratio = row.step("l/r", T("細長比", "Slenderness"), length / row.quote(section.radius), decimals=1)
    greatest = _slenderness_limit(code, member, loaded.forces.design_compression)
    with chapter.working():
        limit = row.step("(l/r)a", T("細長比の上限", "Greatest slenderness"), greatest, decimals=0)
    check = row.check(f"{member.key}_slenderness", of(member.label, SLENDERNESS), ratio <= limit)
    allowables: dict[Sense, Cell] = {}
    if member.takes_tension:
        allowables["tension"] = code.steel.tension_limit(row, section.steel)
    return MemberLimits(ProportionCheck(check, ratio), allowables)


def _can_be_compressed(loaded: LoadedMember) -> Expr | None:
    forces = loaded.forces
    if not loaded.member.reverses:
        return None
    return any_of(noticeable(forces.unfactored.live_compression) > 0, noticeable(forces.design_compression) > 0)


def _slenderness_limit(code: Code, member: Member, compression: Cell) -> Expr:
    steel = code.steel
    if member.reverses:
        return where(noticeable(compression) > 0, steel.slenderness_main_compression, steel.slenderness_main_tension)
    if member.braces_chord:
        return steel.slenderness_secondary_compression
    return steel.slenderness_main_compression if member.takes_compression else steel.slenderness_main_tension


def _plates(chapter: Chapter, row: Row, code: Code, loaded: LoadedMember) -> ProportionCheck:
    """The limits on plates bind a web member only if its design force can be compressive."""
    member = loaded.member
    plates = plates_in_compression(chapter, row, code, loaded.section, keyed=True)
    is_compressed = noticeable(loaded.forces.design_compression) > 0 if member.reverses else None
    check = check_plates(chapter, row, f"{member.key}_plates", of(member.label, PLATES), plates, is_compressed)
    if not member.reverses:
        return ProportionCheck(check, check.demand)
    with chapter.working():
        return ProportionCheck(check, row.step("uR0", SHARE, greatest_share(plates)))


def check_stress(
    row: Row, code: Code, name: tuple[str, T], sense: Sense, force: Cell, section: MemberSection, allowable: Cell
) -> Check:
    """Writes the columns of an axial stress. `name` is the member's key and its label."""
    key, label = name
    area = row.quote(effective_area(section, sense), "Ae", EFFECTIVE_AREA)
    stress = row.step("σ", STRESS, force / area, code.units.stress)
    limit = row.quote(allowable, "σa", ALLOWABLE)
    check = row.check(f"{key}_{sense}", of(label, SENSES[sense].name), stress <= limit)
    check.kind = sense
    return check


def effective_area(section: MemberSection, sense: Sense) -> Cell:
    return section.net_area if sense == "tension" else section.area


def _stress(row: Row, code: Code, loaded: LoadedMember, sense: Sense, allowable: Cell) -> None:
    member = loaded.member
    force = row.quote(loaded.forces.design(sense), "N", T("設計軸力", "Design force"))
    check = check_stress(row, code, (member.key, member.label), sense, force, loaded.section, allowable)
    capacity = (allowable * effective_area(loaded.section, sense)).to(code.units.force)
    check.kind = f"{'end post' if member.is_end_post else member.kind} {sense}"
    rate_stress(row, code, check, sense, capacity, loaded.forces.factored)
