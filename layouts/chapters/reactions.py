"""A bridge's reactions: their table by load case, and what its book offers to that of its abutment or pier.

The reactions have no load factors.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from xlgen.calc import Chapter, Const, Document, Expr, Offer, T, Words
from xlgen.calc.units import Unit

DEAD = T("死荷重", "Dead load", id="dead_load")
LIVE = T("活荷重（衝撃を含む）", "Live load with impact", id="live_load")
FOOTWAY = T("歩道の群集荷重", "Footway crowd", id="footway")
DEAD_AND_LIVE = T("死荷重＋活荷重", "Dead + live", id="dead_and_live")
_LIVE = "The live reaction adds each main member's greatest, with impact, which is on the safe side."
_SIMPLE = " An abutment is taken as the fixed end, and a pier as carrying two such spans."
_CONTINUOUS = " The support is taken as the fixed one, and a pier as the most loaded."
Reaction = tuple[Expr, Expr]
"""The dead and the live reaction of the whole bridge at one support."""


class LoadCase(NamedTuple):
    """A row of the table of reactions."""

    name: Words
    reactions: Mapping[str, Expr]
    """By the symbols of the columns in which this load has one."""
    shown_if: Expr | None = None
    explain: bool = False
    """Its formulas are worked out above the table."""


def reaction_table(
    chapter: Chapter, columns: Mapping[str, Words], cases: Sequence[LoadCase], unit: Unit, govern_by: str = ""
) -> None:
    """Writes the reactions by load case. `columns` gives the label of each support or direction, by its symbol."""
    title = T("反力一覧", "Reactions by load case", id="reactions_by_load_case")
    with chapter.table(title, T("荷重", "Load")) as table:
        for case in cases:
            row = table.row(case.name, case.explain, shown_if=case.shown_if)
            for symbol, reaction in case.reactions.items():
                row.step(symbol, columns[symbol], reaction, unit)
        table.put_first(*columns)
        if govern_by:
            table.govern_by(govern_by)


class _Support(NamedTuple):
    dead: Expr
    live: Expr
    inertia_share: Expr
    """The weight whose inertia the support takes in an earthquake, over its dead reaction."""


def offer_simple_span(doc: Document, dead: Expr, live: Expr) -> None:
    end = _Support(dead, live, inertia_share=Const(2))
    pier = _Support(2 * dead, 2 * live, inertia_share=Const(1))
    doc.offer = Offer(_values("end", end) | _values("pier", pier), _LIVE + _SIMPLE)


def offer_continuous(doc: Document, end: Reaction, pier: Reaction, weight: Expr) -> None:
    """The fixed support takes the inertia of the whole `weight` of the bridge."""

    def fixed(reaction: Reaction) -> _Support:
        dead, live = reaction
        return _Support(dead, live, inertia_share=weight / dead)

    doc.offer = Offer(_values("end", fixed(end)) | _values("pier", fixed(pier)), _LIVE + _CONTINUOUS)


def taken_by(support: str) -> dict[str, str]:
    """Maps the inputs of a substructure to the offered values that fill them. `support` is end or pier."""
    return {key: f"{support}_{key}" for key in ("dead_reaction", "live_reaction", "inertia_share")}


def _values(name: Literal["end", "pier"], support: _Support) -> dict[str, Expr]:
    keys = taken_by(name)
    return {
        keys["dead_reaction"]: support.dead,
        keys["live_reaction"]: support.live,
        keys["inertia_share"]: support.inertia_share,
    }
