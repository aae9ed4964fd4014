"""Moments and shears of a simple span, at midspan, at the change of section and at the support."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Point, Row, T, Words, of
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.rating import combined
from xlgen_layouts.chapters.reactions import LoadCase, reaction_table
from xlgen_layouts.chapters.strip_loading import POINT, Adverse, StripEffect, StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.dead_loads import DeadLoads
from xlgen_layouts.girder.distribution import DesignShare, Shares
from xlgen_layouts.girder.form import GIRDERS, Girder, Part
from xlgen_layouts.girder.stations import Bearing, Staged, Station, staged
from xlgen_layouts.glossary import term

_MIDDLE, _CHANGE, _SUPPORT = (
    T("支間中央", "Midspan", id="midspan"),
    T("断面変化位置", "Section change", id="section_change"),
    T("支点", "Support", id="support"),
)
_MOMENT, _SHEAR = T("曲げモーメント", "Moment", id="moment"), T("せん断力", "Shear", id="shear")


@dataclass(frozen=True)
class SimpleForces:
    doc: Chapter
    code: Code
    span: Cell
    change: Cell
    strip: StripLoad
    dead: DeadLoads
    shares: Shares

    def write(self) -> tuple[list[Station], list[Bearing]]:
        doc, span, x = self.doc, self.span, self.change
        impact = doc.step("i", IMPACT, self.code.traffic.impact(span))
        rest = doc.step("xr", T("断面変化位置から遠い方の支点まで", "Change of section to the far support"), span - x)
        self._figures()
        lines = [
            Adverse(_MIDDLE, span / 4, span**2 / 8, impact, (span / 2, span / 2)),
            Adverse(_CHANGE, x * rest / span, x * rest / 2, impact, (x, rest)),
        ]
        moments = self.strip.effects(doc, _MOMENT, lines, of_moment=True)
        lines = [
            Adverse(_CHANGE, rest / span, rest**2 / (2 * span), impact, (rest,)),
            Adverse(_SUPPORT, 1, span / 2, impact, (span,)),
        ]
        shears = self.strip.effects(doc, _SHEAR, lines, of_moment=False)
        stations: list[Station] = []
        for girder in self.shares.for_moment:
            stations += self._girder(girder, moments, shears)
        at_supports = [station for station in stations if station.moment is None]
        self._reactions(at_supports)
        return stations, [
            Bearing(f"{s.key}_stiffener", s.name, s.part, "bearing_stiffener", s.shear) for s in at_supports
        ]

    def _reactions(self, at_supports: list[Station]) -> None:
        doc = self.doc
        doc.section(T("支点反力（主桁1本）", "Reactions of one girder", id="reactions"))
        doc.guide(
            T(
                "支点のせん断力を荷重ごとに示す。各主桁の最大値なので、同時には生じない。",
                "These are the shears at the support, by load. Each is a girder's greatest, so they do not coincide.",
            )
        )
        shears = {f"R{station.part.girder[0]}": staged(station.shear) for station in at_supports}
        columns = {symbol: GIRDERS[station.part.girder] for symbol, station in zip(shears, at_supports, strict=True)}
        cases = [
            LoadCase(term("first_stage_steel"), {symbol: shear.first for symbol, shear in shears.items()}),
            LoadCase(term("superimposed_load"), {symbol: shear.superimposed for symbol, shear in shears.items()}),
            LoadCase(term("live_with_impact"), {symbol: shear.traffic for symbol, shear in shears.items()}),
            LoadCase(
                T("設計反力", "For design", id="design"), {symbol: shear.whole for symbol, shear in shears.items()}
            ),
        ]
        reaction_table(doc, columns, cases, self.code.units.force)

    def _figures(self) -> None:
        doc, span = self.doc, self.span
        at = doc.work(T("断面変化位置の比", "Change over the span", id="change_over_the_span"), self.change / span)
        axis = Axis(T("荷重の位置（支間に対する比）", "Load position, over the span"), (0, 1), 0.1)
        moments: dict[Words, list[Point]] = {
            _MIDDLE: [(0, 0), (0.5, span / 4), (1, 0)],
            _CHANGE: [(0, 0), (at, self.change * (1 - at)), (1, 0)],
        }
        line_figures(doc, _MOMENT, moments, axis, "η (m)")
        shears: dict[Words, list[Point]] = {
            _SUPPORT: [(0, 0), (0, 1), (1, 0)],
            _CHANGE: [(0, 0), (at, -at), (at, 1 - at), (1, 0)],
        }
        line_figures(doc, _SHEAR, shears, axis)

    def _girder(self, girder: Girder, moments: list[StripEffect], shears: list[StripEffect]) -> list[Station]:
        doc, name, half = self.doc, GIRDERS[girder], self.span / 2
        doc.section(of(name, T("設計断面力", "design forces", id="design_forces")))
        doc.guide(
            T(
                "死荷重に影響線面積を、幅 1 m あたりの活荷重の効果に分担を掛けて合計する。",
                "The dead loads times the influence area are added to the strip's live effect times the "
                "girder's share.",
            )
        )
        middle, end, first, explain = (
            Part(girder, "girder"),
            Part(girder, "end"),
            self.dead.first[girder],
            girder == "edge",
        )
        with doc.table(of(name, _MOMENT), POINT, key_per_row=True) as table:
            at_middle, at_change = (
                self._action(
                    table.row(place, explain),
                    "M",
                    effect.area,
                    first,
                    self.shares.for_moment[girder],
                    effect,
                    f"{part.key}_moment",
                )
                for place, part, effect in zip((_MIDDLE, _CHANGE), (middle, end), moments, strict=True)
            )
        with doc.table(of(name, _SHEAR), POINT, key_per_row=True) as table:
            change_shear, support_shear = (
                self._action(
                    table.row(place, explain),
                    "S",
                    area,
                    first,
                    self.shares.for_shear[girder],
                    effect,
                    f"{girder}_{key}_shear",
                )
                for place, key, area, effect in zip(
                    (_CHANGE, _SUPPORT), ("end", "bearing"), (half - self.change, half), shears, strict=True
                )
            )
        with doc.working():
            label = T("支間部の断面の最大のせん断力", "Greatest shear on the span's section")
            doc.step("Sm", label, change_shear.whole, key=f"{girder}_girder_shear")
            doc.step("R", term("reaction"), support_shear.whole, key=f"{girder}_reaction")
        casting = self.dead.casting[girder]
        return [
            Station(
                middle.key,
                of(name, T("支間中央", "midspan", id="midspan")),
                middle,
                at_middle,
                change_shear,
                casting * moments[0].area,
                T(
                    "せん断力は、この断面の範囲で最大になる断面変化位置の値とする。",
                    "The shear is the greatest on this section: that at the change.",
                ),
            ),
            Station(
                end.key,
                of(name, T("断面変化位置", "section change", id="section_change")),
                end,
                at_change,
                change_shear,
                casting * moments[1].area,
            ),
            Station(f"{girder}_bearing", of(name, T("支点", "support", id="support")), end, None, support_shear),
        ]

    def _action(
        self, row: Row, symbol: str, area: Expr, first: Cell, share: DesignShare, effect: StripEffect, key: str
    ) -> Staged:
        unit = self.code.units.moment if symbol == "M" else self.code.units.force
        net = row.step("Fd", term("influence_area"), area, M2 if symbol == "M" else M)
        before = row.step(f"{symbol}1", term("first_stage_steel"), first * net, unit)
        after = row.step(f"{symbol}2", term("superimposed_load"), share.superimposed * net, unit)
        dead = row.step(f"{symbol}d", term("dead_load"), before + after)
        live = row.step(
            f"{symbol}l",
            term("live_with_impact"),
            self.strip.on_girder(share, effect),
            unit,
            signed=False,
        )
        design = combined(row, self.code.combinations.main, symbol, T("合計", "Total"), dead, live, key)
        return Staged(design.dead, design.live, design.whole, before, after, live)
