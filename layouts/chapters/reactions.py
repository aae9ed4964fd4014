"""What a bridge's book offers to the book of its abutment or pier. The reactions have no load factors."""

from typing import Literal, NamedTuple

from xlgen.calc import Const, Document, Expr, Offer

_LIVE = "The live reaction adds each main member's greatest, with impact, which is on the safe side."
_SIMPLE = " An abutment is taken as the fixed end, and a pier as carrying two such spans."
_CONTINUOUS = " The support is taken as the fixed one, and a pier as the most loaded."
Reaction = tuple[Expr, Expr]
"""The dead and the live reaction of the whole bridge at one support."""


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
