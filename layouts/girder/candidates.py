"""Picking, from many places, the one where dead and live load together are greatest."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, Words, item_at, maximum, of, position_of, settled
from xlgen_layouts.codes.combinations import Combination


@dataclass(frozen=True)
class Candidate:
    name: Words
    dead: Expr
    live: Expr


@dataclass(frozen=True)
class Found:
    position: Cell
    name: Cell
    dead: Cell
    live: Cell


def dead_and_live(doc: Chapter, title: T, candidates: Sequence[Candidate]) -> tuple[list[Cell], list[Cell]]:
    names = [candidate.name for candidate in candidates]
    dead = doc.column(
        "d", of(title, T("死荷重", "dead", id="dead")), names, [candidate.dead for candidate in candidates]
    )
    return dead, doc.column(
        "l", of(title, T("活荷重", "live", id="live")), names, [candidate.live for candidate in candidates]
    )


def greatest_total(doc: Chapter, combination: Combination, title: T, candidates: Sequence[Candidate]) -> Found:
    """The candidate with the greatest design effect. Its parts are returned without their factors.

    Totals are rounded, so that of two points that are equal on paper the first is taken.
    """
    names = [candidate.name for candidate in candidates]
    dead, live = dead_and_live(doc, title, candidates)
    labels = doc.column("", of(title, T("点", "point", id="point")), names, [Const(name) for name in names])
    effects = [combination.effect(dead=a, live=b) for a, b in zip(dead, live, strict=True)]
    totals = doc.column(
        "Σ", of(title, T("合計", "total", id="total")), names, [settled(effect, 6) for effect in effects]
    )
    position = doc.work(
        of(title, T("最大の行", "row of the greatest", id="row_of_the_greatest")),
        position_of(maximum(*totals), totals),
        decimals=0,
    )
    found = (doc.work(of(title, f"{n}"), item_at(cells, position)) for n, cells in enumerate((labels, dead, live), 1))
    return Found(position, *found)
