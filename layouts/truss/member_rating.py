"""The multiple of the live load that each main member can carry.

A member's force is linear in the live load, so the multiple is the capacity that the factored dead load leaves, over
the factored live-load force. Where the two are of opposite sense, the live load has its increase for stress reversal.
A web member that is too slender for compression is rated by the multiple at which it would first be compressed.
The formulas are derived here.
"""

from xlgen.calc import BLANK, Cell, Chapter, Expr, Row, T, maximum, of, settled, where
from xlgen_layouts.chapters.rating import FACTOR, noticeable, rate, under_live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import MEMBER, Member
from xlgen_layouts.truss.member_checks import LoadedMember, MemberChecks, StressCheck

_TENSION = T("引張", "Tension")
_COMPRESSION = T("圧縮", "Compression")
_CAPACITY = T("許容軸力", "allowable force")
_MULTIPLE = T("倍率", "factor")
_METHOD = T(
    "軸力は活荷重に比例して増えるので、許容軸力に達する倍率を直接求める。"
    "圧縮材としての細長比や幅厚比を満たさない部材は、設計軸力が圧縮に転じる倍率 k0 を限度とする。",
    "Forces grow in proportion to the live load, so the multiple that reaches the allowable force is "
    "found directly. A member too slender, or with plates too thin, for compression lasts until its "
    "design force turns compressive, at k0.",
)


def rate_members(chapter: Chapter, code: Code, members: dict[Member, LoadedMember], checks: MemberChecks) -> None:
    chapter.subsection(FACTOR)
    chapter.note(_METHOD)
    reversing = [member for member in members if member.reverses]
    # The diagonal nearest midspan is the likeliest to reverse, and so to give every formula a number.
    example = [member for member in reversing if member.kind == "diagonal"][-1]
    with chapter.table(
        T("部材の活荷重倍率", "Live-load factors of the members", id="live_load_factors_of_the_members"), MEMBER
    ) as table:
        rows = {member: table.row(member.name, explain=member is example or not member.reverses) for member in members}
        for member, tension in checks.tension.items():
            _rate_tension(rows[member], code, members[member], tension)
        for member, compression in checks.compression.items():
            _rate_compression(rows[member], code, members[member], compression)
        for member in reversing:
            _rate_proportions(rows[member], code, members[member], checks)


def _rate_tension(row: Row, code: Code, loaded: LoadedMember, tension: StressCheck) -> None:
    forces = loaded.forces.factored
    capacity = row.step("Nta", of(_TENSION, _CAPACITY), tension.allowable * loaded.section.net_area, code.units.force)
    acts_with_dead = noticeable(forces.dead) > 0
    multiple = _multiple(code, loaded.member, capacity - forces.dead, forces.live_tension, acts_with_dead)
    rate(row, tension.check, multiple, "kt", of(_TENSION, _MULTIPLE))


def _rate_compression(row: Row, code: Code, loaded: LoadedMember, compression: StressCheck) -> None:
    forces = loaded.forces.factored
    label = of(_COMPRESSION, _CAPACITY)
    capacity = row.step("Nca", label, compression.allowable * loaded.section.area, code.units.force)
    acts_with_dead = noticeable(forces.dead) < 0
    multiple = _multiple(code, loaded.member, capacity + forces.dead, forces.live_compression, acts_with_dead)
    rate(row, compression.check, multiple, "kc", of(_COMPRESSION, _MULTIPLE))


def _multiple(code: Code, member: Member, spare_capacity: Expr, live: Cell, acts_with_dead: Expr) -> Expr:
    multiple = maximum(spare_capacity / live, 0)
    if member.reverses:
        multiple = where(acts_with_dead, multiple, spare_capacity / (code.steel.reversal_factor * live))
    return under_live_load(live, multiple)


def _rate_proportions(row: Row, code: Code, loaded: LoadedMember, checks: MemberChecks) -> None:
    steel = code.steel
    live = loaded.forces.factored.live_compression
    dead_tension = maximum(loaded.forces.factored.dead, 0)
    at_reversal = under_live_load(live, dead_tension / (steel.reversal_factor * live))
    onset = row.step("k0", T("圧縮に転じる倍率", "Onset of compression"), at_reversal, decimals=3, signed=False)

    slenderness = checks.slenderness[loaded.member]
    as_tie = where(slenderness.ratio <= steel.slenderness_main_tension, onset, 0)
    by_slenderness = where(slenderness.ratio <= steel.slenderness_main_compression, BLANK, as_tie)
    rate(row, slenderness.check, under_live_load(live, by_slenderness), "kλ", T("細長比による倍率", "By slenderness"))

    plates = checks.plates[loaded.member]
    by_plates = where(settled(plates.ratio) <= 1, BLANK, onset)
    rate(row, plates.check, by_plates, "kR", T("幅厚比による倍率", "By the plates"))
