"""The chapter of a continuous girder's forces."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, maximum, minimum, of
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.influence.continuous_beam import Kind
from xlgen_layouts.chapters.strip_loading import StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.continuous.envelopes import Envelopes
from xlgen_layouts.girder.continuous.governing import Governing
from xlgen_layouts.girder.continuous.lines import GirderLines
from xlgen_layouts.girder.continuous.unit_effects import UnitEffect, UnitEffects
from xlgen_layouts.girder.dead_loads import DeadLoads
from xlgen_layouts.girder.distribution import Shares
from xlgen_layouts.girder.form import GIRDERS, Girder
from xlgen_layouts.girder.stations import Bearing, Station


@dataclass(frozen=True)
class ContinuousForces:
    doc: Chapter
    code: Code
    beam: GirderLines
    strip: StripLoad
    dead: DeadLoads
    shares: Shares

    def write(
        self, inertias: dict[Girder, Cell], settlement: Cell
    ) -> tuple[list[Station], list[Bearing], tuple[Cell, Cell]]:
        """Also returns the greatest net areas of reaction and of shear."""
        doc = self.doc
        self.strip.live.lane.explain_curved_lines(doc)
        effects = UnitEffects(doc, self.code, self.beam, self.strip).write()
        sagging = doc.work(
            T("正の面積の最大", "Greatest positive area", id="greatest_positive_area"),
            maximum(*self.beam.lines["moment"].positive),
        )
        reaction = doc.work(
            T("反力の面積の最大", "Greatest area of reaction", id="greatest_area_of_reaction"),
            maximum(*(e.net_area for e in effects["reaction"])),
        )
        areas = [effect.net_area for effect in effects["shear"]]
        shear = doc.work(
            T("せん断力の面積の最大", "Greatest area of shear", id="greatest_area_of_shear"),
            maximum(maximum(*areas), -minimum(*areas)),
        )
        sagging = doc.quote(
            sagging, "Fe", T("正の曲げモーメントの面積の最大（打設時）", "Greatest sagging area, for casting")
        )
        stations: list[Station] = []
        bearings: list[Bearing] = []
        for girder, inertia in inertias.items():
            governing = self._envelopes(girder, inertia, settlement, effects)
            found = governing.write(self.dead.casting[girder] * sagging)
            stations, bearings = stations + found[0], bearings + found[1]
            governing.uplift(effects["reaction"], self.dead.first[girder])
        return stations, bearings, (reaction, shear)

    def _envelopes(
        self, girder: Girder, inertia: Cell, settlement: Cell, effects: dict[Kind, list[UnitEffect]]
    ) -> Governing:
        doc, code = self.doc, self.code
        doc.section(of(GIRDERS[girder], T("断面力の包絡線", "envelopes", id="envelopes")))
        doc.guide(
            T(
                "各10等分点で、死荷重、支点沈下と活荷重を合わせた最大と最小を求める。",
                "Dead load, settlement and live load give the greatest and least effects at each tenth point.",
            )
        )
        doc.note(
            T(
                "支点を1つずつ沈下させ、符号ごとに最も不利なものをとる。3連モーメントの式の右辺は、EI·Δ "
                "に支点での折れ角を掛けたものになる。",
                "Each support sinks in turn, and each sign takes the worst. The right-hand side of the three-moment "
                "equations is then EI·Δ times the kink at each support.",
            )
        )
        sinking = doc.step(
            "EIΔ",
            T("曲げ剛性と沈下量の積", "Stiffness times settlement"),
            code.materials.steel_modulus * inertia * settlement,
            bending_unit(code.units),
        )
        envelopes = Envelopes(doc, code, self.strip, self.beam.figures, girder, sinking)
        found = {
            kind: envelopes.write(
                kind,
                listed,
                self.dead.first[girder],
                (self.shares.for_moment if kind == "moment" else self.shares.for_shear)[girder],
            )
            for kind, listed in effects.items()
        }
        return Governing(doc, code, girder, found)
