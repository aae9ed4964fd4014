"""The multiple of the live load that each main member can carry.

A member's force is linear in the live load, so the multiple is the capacity that the factored dead load leaves, over
the factored live-load force. Where the two are of opposite sense, the live load has its increase for stress reversal.
A web member that is too slender for compression is rated by the multiple at which it would first be compressed.
The formulas are derived here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import BLANK, Cell, Chapter, Check, Expr, Row, T, all_of, any_of, maximum, minimum, settled, where
from xlgen_layouts.chapters.rating import noticeable, rate, under_live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import ForcesByLoad
from xlgen_layouts.truss.frame import MEMBER, Member, Sense

_ONSET = T(
    "圧縮材としての細長比や幅厚比を満たさない部材は、設計軸力が圧縮に転じる倍率 k0 を活荷重倍率の限度とする。",
    "A member too slender, or with plates too thin, for compression lasts until its design force turns compressive, "
    "at the live-load factor k0.",
)


@dataclass(frozen=True)
class ProportionCheck:
    check: Check
    ratio: Cell
    """This is l/r, or the share of their limit that the plates use in compression."""


Reversing = tuple[ForcesByLoad, ProportionCheck, ProportionCheck]
"""A web member's factored forces, and its checks of slenderness and of plates."""


def rate_stress(row: Row, code: Code, check: Check, sense: Sense, capacity: Expr, forces: ForcesByLoad) -> Cell:
    """Every member has the same formula, so that the page works it out once for each sense."""
    is_tension = sense == "tension"
    live = forces.live_tension if is_tension else forces.live_compression
    spare = capacity - forces.dead if is_tension else capacity + forces.dead
    opposes_dead = noticeable(forces.dead) <= 0 if is_tension else noticeable(forces.dead) >= 0
    multiple = where(opposes_dead, spare / (code.steel.reversal_factor * live), maximum(spare / live, 0))
    rate(row, check, under_live_load(live, multiple))
    assert check.live_load_factor is not None
    return check.live_load_factor


def rate_proportions(
    chapter: Chapter, code: Code, members: Mapping[Member, Reversing], of_chords: Sequence[Cell]
) -> None:
    """The page shows these factors only while one of them is below all those of the chords."""
    steel = code.steel
    label = T("弦材の最小の活荷重倍率", "Least factor of the chords", id="least_factor_of_the_chords")
    least = chapter.work(label, minimum(*of_chords))
    governs = [
        all_of(
            any_of(slenderness.ratio > steel.slenderness_main_compression, plates.ratio > 1),
            forces.dead < least * steel.reversal_factor * forces.live_compression,
        )
        for forces, slenderness, plates in members.values()
    ]
    title = T("圧縮に転じる活荷重倍率", "Live-load factors at reversal", id="factors_at_reversal")
    with chapter.shown_if(any_of(*governs)):
        chapter.note(_ONSET)
        with chapter.table(title, MEMBER) as table:
            for member, reversing in members.items():
                _rate_proportions(table.row(member.name), code, *reversing)


def _rate_proportions(
    row: Row, code: Code, forces: ForcesByLoad, slenderness: ProportionCheck, plates: ProportionCheck
) -> None:
    steel = code.steel
    live = forces.live_compression
    at_reversal = under_live_load(live, maximum(forces.dead, 0) / (steel.reversal_factor * live))
    onset = row.step("k0", T("圧縮に転じる倍率", "Onset of compression"), at_reversal, decimals=3, signed=False)

    as_tie = where(slenderness.ratio <= steel.slenderness_main_tension, onset, 0)
    by_slenderness = where(slenderness.ratio <= steel.slenderness_main_compression, BLANK, as_tie)
    rate(row, slenderness.check, under_live_load(live, by_slenderness), "kLr", T("細長比による倍率", "By slenderness"))
    by_plates = where(settled(plates.ratio) <= 1, BLANK, onset)
    rate(row, plates.check, by_plates, "kLR", T("幅厚比による倍率", "By the plates"))
