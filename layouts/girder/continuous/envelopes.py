"""The greatest and least moments, shears and reactions of one girder."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Figure, Point, Row, Series, T, Words, of
from xlgen_layouts.chapters.influence.continuous_beam import KINDS, Kind, shear_points
from xlgen_layouts.chapters.influence.continuous_figures import BeamFigures
from xlgen_layouts.chapters.influence.span_integrals import TENTHS
from xlgen_layouts.chapters.strip_loading import POINT, StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.continuous.unit_effects import UnitEffect
from xlgen_layouts.girder.distribution import DesignShare
from xlgen_layouts.girder.form import GIRDERS, Girder
from xlgen_layouts.glossary import term

_SYMBOLS: dict[Kind, str] = {"moment": "M", "shear": "S", "reaction": "R"}
_ROWS = 11


@dataclass(frozen=True)
class Side:
    """What adds to the dead load in one direction, as magnitudes, and the signed total."""

    settlement: Cell
    live: Cell
    total: Cell


@dataclass(frozen=True)
class Envelope:
    name: Words
    dead: Cell
    positive: Side
    negative: Side


@dataclass(frozen=True)
class Envelopes:
    doc: Chapter
    code: Code
    strip: StripLoad
    figures: BeamFigures
    girder: Girder
    sinking: Cell
    """EI times the settlement."""

    def write(self, kind: Kind, effects: list[UnitEffect], first: Cell, share: DesignShare) -> list[Envelope]:
        doc, title = self.doc, of(GIRDERS[self.girder], KINDS[kind])
        doc.subsection(KINDS[kind])
        if self.girder == "edge" and kind == "moment":
            doc.note(
                T(
                    "沈下の項は、支点を1つずつ沈下させた効果（作業欄）のうち、その符号の最大に EIΔ を掛ける。",
                    "A settlement's term is EIΔ times the greatest effect of that sign from one support sinking. "
                    "The working area has each support's.",
                )
            )
        load = doc.step("wd", T("死荷重", "Dead load"), first + share.superimposed)
        with doc.table(title, POINT) as table:
            rows = [table.row(effect.name, self.girder == "edge" and at == 1) for at, effect in enumerate(effects)]
            found = [self._envelope(row, kind, effect, load, share) for row, effect in zip(rows, effects, strict=True)]
        names = [effect.name for effect in effects]
        for end, totals in ("max", [e.positive.total for e in found]), ("min", [e.negative.total for e in found]):
            doc.column(end, of(title, end), names, totals, key=f"{self.girder}_{kind}_{end}")
        if kind != "reaction":
            self._draw(kind, title, found)
        return found

    def _envelope(self, row: Row, kind: Kind, effect: UnitEffect, load: Cell, share: DesignShare) -> Envelope:
        symbol, unit = _SYMBOLS[kind], self.code.units.moment if kind == "moment" else self.code.units.force
        dead = row.step(
            f"{symbol}d",
            T("死荷重", "Dead"),
            load * row.quote(effect.net_area, "Fd", term("influence_area")),
            unit,
            decimals=2,
        )
        sides = []
        for mark, name, side in (
            ("p", T("正", "positive"), effect.positive),
            ("n", T("負", "negative"), effect.negative),
        ):
            sunk = row.step(
                f"{symbol}s{mark}", of(T("沈下", "Settlement"), name), self.sinking * side.settlement, unit, decimals=2
            )
            live = row.step(
                f"{symbol}l{mark}",
                of(T("活荷重", "Live"), name),
                self.strip.on_girder(share, side.live),
                unit,
                decimals=2,
            )
            if mark == "p":
                total = row.step(f"{symbol}max", T("最大", "Greatest"), dead + sunk + live, decimals=2)
            else:
                total = row.step(f"{symbol}min", T("最小", "Least"), dead - sunk - live, decimals=2)
            sides.append(Side(sunk, live, total))
        return Envelope(effect.name, dead, *sides)

    def _draw(self, kind: Kind, title: T, found: list[Envelope]) -> None:
        shares, axis = self.figures.shares, self.figures.axis
        places = (
            shares
            if kind == "moment"
            else [shares[p.span * TENTHS + p.tenth] for p in shear_points(len(shares) // TENTHS)]
        )

        def points(values: list[Cell]) -> list[Point]:
            return list(zip(places, values, strict=True))

        series = [
            Series(T("最大", "Greatest", id="greatest"), points([e.positive.total for e in found]), "bold"),
            Series(T("最小", "Least", id="least"), points([e.negative.total for e in found]), "dash"),
            Series(T("死荷重", "Dead", id="dead"), points([e.dead for e in found]), "thin"),
        ]
        axes = axis.title, f"{_SYMBOLS[kind]} ({found[0].dead.unit})"
        self.doc.figure(
            Figure(
                of(title, T("包絡線（正を下側に描く）", "envelope, positive down", id="envelope_positive_down")),
                [*series, *axis.marks],
                _ROWS,
                axis.range,
                axis_titles=axes,
                x_step=axis.step,
            )
        )
