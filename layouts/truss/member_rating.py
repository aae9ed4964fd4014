"""The multiple of the live load that each main member can carry.

A member's force is linear in the live load, so the multiple is the capacity that the factored dead load leaves, over
the factored live-load force. Where the two are of opposite sense, the live load has its increase for stress reversal.
A web member that is too slender for compression is rated by the multiple at which it would first be compressed.
The formulas are derived here.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import (
    BLANK,
    Cell,
    Chapter,
    Check,
    Expr,
    Row,
    T,
    all_of,
    any_of,
    as_text,
    joined,
    maximum,
    of,
    settled,
    where,
)
from xlgen_layouts.chapters.rating import noticeable, rate, under_live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import ForcesByLoad
from xlgen_layouts.truss.frame import MEMBER, Member, Sense

_ONSET = T(
    "次の部材は、圧縮材としての細長比または幅厚比を満たさない。設計軸力が圧縮に転じる倍率 k0 を、"
    "その照査の活荷重倍率とする（応力度の倍率はこれを含まない）。",
    "These members are too slender, or have plates too thin, for compression. The live-load factor of that check is "
    "k0, at which the design force turns compressive. The factors of the stresses leave this out.",
)
_GUIDE = T(
    "圧縮材の上限を超える腹材だけを示す。k0 は、割り増した活荷重の圧縮力が死荷重の引張力に等しくなる倍率である。",
    "Only web members beyond a strut's limits are shown. At k0 the increased live compression equals the dead tension.",
)


@dataclass(frozen=True)
class ProportionCheck:
    check: Check
    ratio: Cell
    """This is l/r, or the share of their limit that the plates use in compression."""


Reversing = tuple[ForcesByLoad, ProportionCheck, ProportionCheck]
"""A web member's factored forces, and its checks of slenderness and of plates."""


def rate_stress(row: Row, code: Code, check: Check, sense: Sense, capacity: Expr, forces: ForcesByLoad) -> None:
    """Every member has the same formula, so that the page works it out once for each sense."""
    is_tension = sense == "tension"
    live = forces.live_tension if is_tension else forces.live_compression
    spare = capacity - forces.dead if is_tension else capacity + forces.dead
    opposes_dead = noticeable(forces.dead) <= 0 if is_tension else noticeable(forces.dead) >= 0
    multiple = where(opposes_dead, spare / (code.steel.reversal_factor * live), maximum(spare / live, 0))
    rate(row, check, under_live_load(live, multiple))


def rate_proportions(chapter: Chapter, code: Code, members: Mapping[Member, Reversing]) -> None:
    """The page shows only the members that live load can compress, and that would then fail."""
    at_risk = {
        member: all_of(
            any_of(slenderness.ratio > code.steel.slenderness_main_compression, settled(plates.ratio) > 1),
            noticeable(forces.live_compression) > 0,
        )
        for member, (forces, slenderness, plates) in members.items()
    }
    title = T("圧縮に転じる活荷重倍率", "Live-load factors at reversal", id="factors_at_reversal")
    chapter.section(title)
    chapter.guide(_GUIDE)
    with chapter.shown_if(any_of(*at_risk.values())):
        chapter.note(_ONSET)
        with chapter.table(title, MEMBER) as table:
            for member, reversing in members.items():
                _rate_proportions(chapter, table.row(member.name, shown_if=at_risk[member]), code, *reversing)


def _rate_proportions(
    chapter: Chapter, row: Row, code: Code, forces: ForcesByLoad, slenderness: ProportionCheck, plates: ProportionCheck
) -> None:
    steel = code.steel
    too_slender = joined("l/r=", as_text(slenderness.ratio), " > ", as_text(steel.slenderness_main_compression))
    too_thin = T("b/t > 上限", "b/t > limit")
    reason = where(slenderness.ratio > steel.slenderness_main_compression, too_slender, too_thin)
    label = T("圧縮材の上限を超える項目", "Beyond a strut's limit", id="beyond_the_limit")
    row.step("", label, chapter.work(of(slenderness.check.key, label), reason))
    dead = row.quote(forces.dead)
    live = row.quote(forces.live_compression)
    at_reversal = under_live_load(live, maximum(dead, 0) / (steel.reversal_factor * live))
    onset = row.step("k0", T("圧縮に転じる倍率", "Onset of compression"), at_reversal, decimals=3, signed=False)

    as_tie = where(slenderness.ratio <= steel.slenderness_main_tension, onset, 0)
    by_slenderness = where(slenderness.ratio <= steel.slenderness_main_compression, BLANK, as_tie)
    by_plates = where(settled(plates.ratio) <= 1, BLANK, onset)
    with chapter.working():
        label = T("細長比による倍率", "By slenderness")
        rate(row, slenderness.check, under_live_load(live, by_slenderness), "kLr", label)
        rate(row, plates.check, by_plates, "kLR", T("幅厚比による倍率", "By the plates"))
