"""What a bridge's book offers to the book of its abutment or pier."""

from xlgen.calc import Const, Document, Expr, Offer

_LIVE = "The live reaction adds each main member's greatest, with impact, which is on the safe side."
_SIMPLE = " An abutment is taken as the fixed end, and a pier as carrying two such spans."
_CONTINUOUS = " The support is taken as the fixed one, and a pier as the most loaded."
Reaction = tuple[Expr, Expr]
"""Dead and live, of the whole bridge."""


def offer_simple_span(doc: Document, dead: Expr, live: Expr) -> None:
    doc.offer = _offer((dead, live), (2 * dead, 2 * live), (Const(2), Const(1)), _SIMPLE)


def offer_continuous(doc: Document, end: Reaction, pier: Reaction, weight: Expr) -> None:
    doc.offer = _offer(end, pier, (weight / end[0], weight / pier[0]), _CONTINUOUS)


def taken_by(support: str) -> dict[str, str]:
    """`support` is end or pier."""
    return {key: f"{support}_{key}" for key in ("dead_reaction", "live_reaction", "inertia_share")}


def _offer(end: Reaction, pier: Reaction, shares: tuple[Expr, Expr], basis: str) -> Offer:
    values = {
        name: value
        for support, own in {"end": (*end, shares[0]), "pier": (*pier, shares[1])}.items()
        for name, value in zip(taken_by(support).values(), own, strict=True)
    }
    return Offer(values, _LIVE + basis)
