"""The live load on a concrete girder: the worse of the L load and the T load."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, Steps, T, Words, as_text, joined, maximum, of, where
from xlgen.calc.units import MM, ONE, M, Unit
from xlgen_layouts.chapters.live_load import IMPACT, LiveLoad
from xlgen_layouts.chapters.strip_loading import POINT, Adverse, Share, StripEffect, StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.glossary import term

MOMENT, SHEAR = term("bending_moment"), term("shear_force")
_LIVE, _LANE, _TRUCK = term("live_with_impact"), T("L荷重", "L load"), T("T荷重", "T load")


@dataclass(frozen=True)
class Position:
    name: Words
    near: Cell
    far: Cell
    """From the two supports."""


@dataclass(frozen=True)
class UnitEffect:
    strip: StripEffect
    wheels: Cell | None
    """Of one line of the T load's wheels."""


class Traffic:
    def __init__(self, doc: Chapter, code: Code, live: LiveLoad, span: Cell, prestressed: bool) -> None:
        self._code, self._live, self._span, rules = code, live, span, code.traffic
        self._strip = StripLoad(doc, code, live)
        self._factor: Cell | None = None
        if live.crowd:
            self._impact = doc.step("i", IMPACT, rules.impact(span))
            return
        doc.note(T("L荷重と T荷重の不利な方を使う。", "The worse of the L load and the T load governs."))
        self._impact = doc.step("iL", of(_LANE, IMPACT), code.concrete_bridge.lane_impact(span, prestressed))
        self._wheel_impact = doc.step("iT", of(_TRUCK, IMPACT), rules.impact(span))
        if (factor := rules.floor_factor(span)) is not None:
            limit = as_text(code.concrete_bridge.axle_span_max)
            doc.remark(
                joined(
                    T("橋軸方向の計算に T荷重を使うのは、支間が ", "Along the span, the T load counts only under "),
                    limit,
                    T(" m 未満のときだけである。", " m."),
                )
            )
            doc.note(
                T(
                    "T荷重には、安全側に床組の係数を掛ける。",
                    "To be safe, it then takes the factor of the floor system.",
                )
            )
            self._factor = doc.step("kT", T("T荷重の係数", "Factor on the T load"), factor)

    def unit_effects(self, doc: Chapter, places: list[Position], of_moment: bool) -> list[UnitEffect]:
        span, subject = self._span, MOMENT if of_moment else SHEAR
        lines = [
            Adverse(p.name, p.near * p.far / span, p.near * p.far / 2, self._impact, (p.near, p.far))
            if of_moment
            else Adverse(p.name, p.far / span, p.far**2 / (2 * span), self._impact, (p.far,))
            for p in places
        ]
        strips = self._strip.effects(doc, subject, lines, of_moment)
        if self._live.crowd:
            return [UnitEffect(strip, None) for strip in strips]
        with doc.table(
            of(
                subject,
                T("T荷重の車輪1列の効果", "one line of the T load's wheels", id="one_line_of_the_t_load_s_wheels"),
            ),
            POINT,
        ) as table:
            wheels = [
                self._wheel_line(table.row(p.name), p, line, of_moment) for p, line in zip(places, lines, strict=True)
            ]
        return [UnitEffect(*both) for both in zip(strips, wheels, strict=True)]

    def _wheel_line(self, row: Row, place: Position, line: Adverse, of_moment: bool) -> Cell:
        """The rear wheel stands on the peak, and any front wheel on the longer side."""
        truck, units = self._live.truck, self._code.units
        peak = row.step("ηr", T("後輪の影響値", "Ordinate, main axle"), line.peak, M if of_moment else ONE)
        effect = truck.rear * peak
        if truck.front:
            ordinate = peak * maximum(place.far - truck.front.wheelbase, 0) / place.far
            effect += truck.front.wheel * row.step("ηf", T("前輪の影響値", "Ordinate, front axle"), ordinate, peak.unit)
        return row.step("eT", _LIVE, effect * (1 + self._wheel_impact), units.moment if of_moment else units.force)

    def on_girder(
        self,
        steps: Steps,
        symbol: str,
        share: Share,
        effect: UnitEffect,
        unit: Unit,
        key: str | None,
        parts: bool = False,
    ) -> Cell:
        """`key` has {} in place of the word live. With `parts`, the L load and the T load are reported too.

        Without a key the member is a cross member, which takes the T load as it is, at any span.
        """

        def step(mark: str, label: T, value: Expr, word: str) -> Cell:
            reported = key.format(word) if key and (parts or word == "live") else None
            return steps.step(symbol + mark, label, value, unit, key=reported, signed=False)

        if effect.wheels is None:
            return step("l", _LIVE, self._strip.on_girder(share, effect.strip), "live")
        spread = Share(share.roadway, share.footway, [])
        lane = step("L", _LANE, self._strip.on_girder(spread, effect.strip), "lane")
        footway = share.footway * self._live.main_footway * effect.strip.area
        wheels = share.wheel_lines[0] * effect.wheels
        if key and self._factor is not None:
            truck = step("T", _TRUCK, self._if_short(self._factor * wheels + footway), "truck")
        else:
            truck = step("T", _TRUCK, wheels + footway, "truck")
        return step("l", _LIVE, maximum(lane, truck), "live")

    def _if_short(self, effect: Expr) -> Expr:
        if self._code.traffic.short_girders_take_t_load:
            return where(self._span < self._code.concrete_bridge.axle_span_max, effect, 0)
        return effect

    def unit_deflections(self, doc: Chapter, unit: Unit) -> list[Cell]:
        """At midspan, times EI and without impact: of 1 m of roadway and of footway, and of each line of wheels."""
        live, span = self._live, self._span
        per_width = (unit / M).named(f"{unit}/m", unit.decimals)
        spread, point = 5 * span**4 / 384, span**3 / 48
        roadway = live.uniform * spread
        if self._code.traffic.has_lane_load:
            roadway += live.lane.midspan_deflection(doc, span)
        found = [
            doc.step("dr", T("幅 1 m の車道の荷重による EI·δ", "EI·δ from 1 m of roadway"), roadway, per_width),
            doc.step(
                "df",
                T("幅 1 m の歩道の荷重による EI·δ", "EI·δ from 1 m of footway"),
                live.main_footway * spread,
                per_width,
            ),
        ]
        label = T("車輪1列による EI·δ", "EI·δ from a line of wheels")
        if live.crowd:
            loads = zip("tr", live.vehicles, self._strip.point_loads(doc, span), strict=True)
            return found + [
                doc.step(f"d{mark}v", of(vehicle.name, label), load * point, unit) for mark, vehicle, load in loads
            ]
        wheels = live.truck.rear * point
        if front := live.truck.front:
            at = doc.step(
                "xf", T("支点から前輪までの距離", "Support to the front wheel"), maximum(span / 2 - front.wheelbase, 0)
            )
            wheels += front.wheel * at * (3 * span**2 - 4 * at**2) / 48
        return [*found, doc.step("dT", of(_TRUCK, label), (1 if self._factor is None else self._factor) * wheels, unit)]

    def deflection(self, steps: Steps, share: Share, units: list[Cell], stiffness: Expr, key: str) -> Cell:
        roadway, footway, *vehicles = units
        crowds = share.roadway * roadway + share.footway * footway
        wheels = [lines * effect for lines, effect in zip(share.wheel_lines, vehicles, strict=True)]
        if self._live.crowd:
            value = (crowds + maximum(*wheels, 0)) / stiffness
        else:
            truck = self._if_short((wheels[0] + share.footway * footway) / stiffness)
            value = maximum(
                steps.step("δL", _LANE, crowds / stiffness, MM, decimals=3),
                steps.step("δT", _TRUCK, truck, MM, decimals=3),
            )
        return steps.step("δl", T("活荷重たわみ", "Live-load deflection"), value, MM, key=key, decimals=3)
