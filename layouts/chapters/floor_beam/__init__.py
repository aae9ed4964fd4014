"""An intermediate floor beam, simply supported between the main girders."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, whole_part
from xlgen_layouts.chapters.beam_checks import BeamChecks, design_action
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.floor_beam.traffic import BeamTraffic
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.codes import Code

_KEY = "floor_beam"


@dataclass(frozen=True)
class FloorBeamLoads:
    steel: Cell
    """Per metre."""
    live_reaction: Cell
    """With impact, and without a load factor."""


@dataclass(frozen=True)
class _DeadLoad:
    own: Cell
    to_outer: Cell
    moment: Expr
    shear: Expr


@dataclass(frozen=True)
class FloorBeamChapter:
    doc: Chapter
    code: Code
    deck: Deck
    floor: Floor
    live: LiveLoad
    stringers: list[StringerLoads]
    span: Cell
    panel: Cell

    def write(self) -> FloorBeamLoads:
        doc, code = self.doc, self.code
        dead = self._dead_load()
        live = BeamTraffic(doc, code, self.deck, self.live, self.span, self.panel).write()
        doc.section(T("設計断面力", "Design forces"))
        moment, _ = design_action(doc, code, "M", _KEY, dead.moment, live.moment)
        shear, live_reaction = design_action(doc, code, "S", _KEY, dead.shear, live.shear)
        doc.section(T("断面の照査", "Checks"))
        checks = BeamChecks(doc, code, _KEY, BEAMS[_KEY], self.floor.parts[_KEY].beam(doc, BEAMS[_KEY], _KEY))
        label = T("圧縮フランジの固定点間距離", "Unbraced length of the compression flange")
        unbraced = doc.step("l", label, maximum(self.floor.spacing, dead.to_outer))
        checks.bending(moment, unbraced / self.floor.outlines[_KEY].width)
        checks.web(shear)
        checks.deflection(live.bending, self.span)
        return FloorBeamLoads(dead.own, live_reaction)

    def _dead_load(self) -> _DeadLoad:
        doc, floor, span, units = self.doc, self.floor, self.span, self.code.units
        count, spacing = floor.count, floor.spacing
        doc.section(T("死荷重", "Dead load"))
        doc.note(
            T(
                "中間横桁を、主構間隔を支間とする単純桁として計算する。死荷重は縦桁の位置に集中して載る。",
                "An intermediate floor beam, simply supported at its ends. Dead load reaches it through the stringers.",
            )
        )
        outer_load = doc.quote(self.stringers[0].dead, "wo", T("外縦桁の死荷重", "Dead load of the outer stringer"))
        inner_loads = [
            doc.quote(own.dead, "wi", T("内縦桁の死荷重", "Dead load of the inner stringer"))
            for own in self.stringers[1:]
        ]
        outer = doc.step("Po", T("外縦桁の反力", "Load from an outer stringer"), outer_load * self.panel, units.force)
        inners = [
            doc.step("Pi", T("内縦桁の反力", "Load from an inner stringer"), load * self.panel, units.force)
            for load in inner_loads
        ]
        weight = floor.detail_factor * self.code.materials.steel_unit_weight * floor.outlines[_KEY].area
        own = doc.step("ws", T("横桁の自重", "Own weight"), weight, units.line_load)
        to_outer = doc.step(
            "xo", T("主構から外縦桁まで", "Support to the outer stringer"), (span - (count - 1) * spacing) / 2
        )
        if not inners:
            return _DeadLoad(own, to_outer, outer * to_outer + own * span**2 / 8, outer + own * span / 2)
        (inner,) = inners
        label = T(
            "各内縦桁から近い方の支点までの距離の和",
            "Sum, over the inner stringers, of the distance to the nearer support",
        )
        to_inner = doc.step("xi", label, (count - 2) * span / 2 - whole_part((count - 2) ** 2 / 4) * spacing)
        moment = outer * to_outer + inner * to_inner / 2 + own * span**2 / 8
        return _DeadLoad(own, to_outer, moment, outer + (count - 2) * inner / 2 + own * span / 2)
