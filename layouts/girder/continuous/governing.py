"""The points of the envelopes that govern each section, and the uplift at the end bearings."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, item_at, maximum, of
from xlgen_layouts.chapters.influence.continuous_beam import Kind, Place, shear_points, tenth_points
from xlgen_layouts.chapters.influence.span_integrals import TENTHS
from xlgen_layouts.chapters.rating import Action, combined, linear_factor, rate
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.candidates import Candidate, Found, dead_and_live, greatest_total
from xlgen_layouts.girder.continuous.envelopes import Envelope
from xlgen_layouts.girder.continuous.lines import in_support_zone
from xlgen_layouts.girder.continuous.unit_effects import UnitEffect
from xlgen_layouts.girder.form import GIRDERS, Girder, Part
from xlgen_layouts.girder.stations import Bearing, Station


def _positive(envelope: Envelope) -> Candidate:
    return Candidate(envelope.name, envelope.dead + envelope.positive.settlement, envelope.positive.live)


def _negative(envelope: Envelope) -> Candidate:
    return Candidate(envelope.name, envelope.negative.settlement - envelope.dead, envelope.negative.live)


@dataclass(frozen=True)
class Governing:
    doc: Chapter
    code: Code
    girder: Girder
    envelopes: dict[Kind, list[Envelope]]

    def write(self, casting: Expr) -> tuple[list[Station], list[Bearing]]:
        doc, girder, name = self.doc, self.girder, GIRDERS[self.girder]
        moments, shears, reactions = (self.envelopes[kind] for kind in ("moment", "shear", "reaction"))
        spans, in_span, over_support = len(reactions) - 1, Part(girder, "girder"), Part(girder, "support")
        doc.subsection(T("照査に使う断面力", "Forces for the checks", id="forces_for_the_checks"))
        doc.note(
            T(
                "各断面の範囲で合計が最大の点の値を、絶対値で示す。沈下は死荷重に含め、死荷重は 0 以上とする。"
                "負の曲げモーメントには、同じ範囲の最大のせん断力を組み合わせる。",
                "These are magnitudes, from the point of each section's length where the total is greatest. Settlement "
                "counts as dead load, which is at least 0. A hogging moment is paired with the greatest shear of the "
                "same length.",
            )
        )
        names = (
            of(name, T("支間部 正曲げ", "span, sagging", id="span_sagging")),
            of(name, T("支間部 負曲げ", "span, hogging", id="span_hogging")),
            of(name, T("中間支点", "inner support", id="inner_support")),
        )
        sagging = self._greatest(of(names[0], "M"), [_positive(envelope) for envelope in moments])
        picked = [(sagging, self._shear_at(names[0], sagging.position, spans))]
        for label, over in zip(names[1:], (False, True), strict=True):
            hogging = [
                _negative(e)
                for e, point in zip(moments, tenth_points(spans), strict=True)
                if _belongs(point, spans, over)
            ]
            within = [e for e, point in zip(shears, shear_points(spans), strict=True) if _belongs(point, spans, over)]
            picked.append(
                (
                    self._greatest(of(label, "M"), hogging),
                    self._greatest(of(label, "S"), [*map(_positive, within), *map(_negative, within)]),
                )
            )
        keys = in_span.key, f"{girder}_change", over_support.key
        found = [self._table(symbol, names, keys, [pair[at] for pair in picked]) for at, symbol in enumerate("MS")]
        stations = [
            Station(*named)
            for named in zip(keys, names, (in_span, in_span, over_support), *found, (casting, None, None), strict=True)
        ]
        places = of(name, T("端支点", "end support", id="end_support")), names[2]
        groups = [reactions[0], reactions[-1]], reactions[1:-1]
        ends, piers = self._table(
            "R",
            places,
            None,
            [
                self._greatest(of(place, "R"), [*map(_positive, group)])
                for place, group in zip(places, groups, strict=True)
            ],
        )
        return stations, [
            Bearing(f"{girder}_bearing_stiffener", places[0], in_span, "bearing_stiffener", ends),
            Bearing(f"{girder}_pier_stiffener", places[1], over_support, "pier_stiffener", piers),
        ]

    def uplift(self, effects: Sequence[UnitEffect], load: Cell) -> None:
        doc, unit, reactions = self.doc, self.code.units.force, self.envelopes["reaction"]
        main = self.code.combinations.main
        doc.subsection(T("端支点の浮き上がり", "Uplift at the end bearings", id="uplift_at_the_end_bearings"))
        doc.note(
            T(
                "抵抗力には床版と鋼桁の死荷重だけを見込む。活荷重の負の反力には、仮定した割増しを掛ける。",
                "Only the slab and the steel are counted on to hold the girder down. The live "
                "reaction is raised by an assumed factor.",
            )
        )
        with doc.table(of(GIRDERS[self.girder], T("負の反力", "uplift", id="uplift")), T("支点", "Support")) as table:
            for key, side, at in (
                ("left", T("左端", "left", id="left"), 0),
                ("right", T("右端", "right", id="right"), -1),
            ):
                row, effect, lifting = table.row(side, self.girder == "edge"), effects[at], reactions[at].negative
                permanent = (
                    load * row.quote(effect.negative.live.area, "Fn", T("負の面積", "Negative area"))
                    + lifting.settlement
                )
                dead = row.step("Rud", T("死荷重と沈下", "Dead and settlement"), main.effect(dead=permanent), unit)
                raised = self.code.girder.uplift_factor * lifting.live
                live = row.step("Rul", T("活荷重", "Live"), main.effect(live=raised), unit)
                holding = row.step(
                    "Rua",
                    T("抵抗力", "Held down by"),
                    main.effect(dead=load * row.quote(effect.positive.live.area, "Fp", T("正の面積", "Positive area"))),
                    unit,
                )
                label = of(GIRDERS[self.girder], T("浮き上がり ", "uplift, ") + side)
                check = row.check(
                    f"{self.girder}_uplift_{key}",
                    label,
                    row.step("Ru", T("上揚力", "Lifted by"), dead + live) <= holding,
                )
                rate(row, check, linear_factor(holding, dead, live))

    def _greatest(self, title: T, candidates: Sequence[Candidate]) -> Found:
        return greatest_total(self.doc, self.code.combinations.main, title, candidates)

    def _shear_at(self, title: T, position: Cell, spans: int) -> Found:
        by_place = dict(zip(shear_points(spans), self.envelopes["shear"], strict=True))
        there, candidates = [by_place[point] for point in tenth_points(spans)], []
        for sign, side in (
            (T("正", "positive", id="positive"), _positive),
            (T("負", "negative", id="negative"), _negative),
        ):
            dead, live = dead_and_live(self.doc, of(title, "S " + sign), [*map(side, there)])
            candidates.append(
                Candidate(
                    T("M と同じ点 ", "Same point as M, ") + sign, item_at(dead, position), item_at(live, position)
                )
            )
        return self._greatest(of(title, "S"), candidates)

    def _table(
        self, symbol: str, names: Sequence[T], keys: Sequence[str] | None, found: Sequence[Found]
    ) -> list[Action]:
        kind = {"M": "moment", "S": "shear", "R": "reaction"}[symbol]
        title, actions = of(GIRDERS[self.girder], T("照査に使う ", "design ", id="design ") + symbol), []
        with self.doc.table(title, T("位置", "Station"), key_per_row=True) as table:
            for at, (name, point) in enumerate(zip(names, found, strict=True)):
                row = table.row(name, explain=False)
                row.quote(point.name, "", T("決定する点", "Governing point", id="governing_point"))
                dead = row.step(f"{symbol}d", T("死荷重と沈下", "Dead and settlement"), maximum(point.dead, 0))
                live = row.step(f"{symbol}l", T("活荷重（衝撃を含む）", "Live, with impact"), point.live, signed=False)
                key = f"{keys[at]}_{kind}" if keys else None
                actions.append(combined(row, self.code.combinations.main, symbol, T("合計", "Total"), dead, live, key))
        return actions


def _belongs(point: Place, spans: int, over_support: bool) -> bool:
    """A point on a boundary belongs to both sections."""
    if over_support:
        return in_support_zone(spans, point.span, point.tenth)
    return any(not in_support_zone(spans, point.span, min(max(point.tenth + side, 0), TENTHS)) for side in (-0.5, 0.5))
