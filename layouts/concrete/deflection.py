"""Deflections at midspan. They are reported, not checked."""

from xlgen.calc import Cell, Chapter, Row, T, of, whole_part
from xlgen.calc.units import CM, MM, M
from xlgen_layouts.chapters.influence.algebra import M3
from xlgen_layouts.chapters.transverse.shares import SUPERIMPOSED
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.distribution import Shares
from xlgen_layouts.concrete.forces import Forces
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.girder import State, Tendons
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.sections import Sections
from xlgen_layouts.concrete.units import force_times


class DeflectionChapter:
    def __init__(self, doc: Chapter, code: Code, bridge: Bridge, given: Conditions, sections: Sections) -> None:
        self.doc, self.code, self.bridge, self.given, self.sections = doc, code, bridge, given, sections

    def write(self, shares: Shares, forces: Forces, tendons: Tendons | None) -> None:
        doc, code, span, modulus = self.doc, self.code, self.bridge.span, self.given.moduli.girder
        doc.section(
            T(
                "活荷重たわみ（衝撃を除く）",
                "Live-load deflection, without impact",
                id="live_load_deflection_without_impact",
            )
        )
        doc.guide(
            T(
                "曲げモーメント用の分担で、支間中央のたわみを求める。",
                "The shares for moment give the deflection at midspan.",
            )
        )
        doc.note(
            T(
                "全断面を有効とした支間中央の値で、下向きを正とする。許容値との照査はしない。",
                "Deflections are at midspan, on the uncracked section, positive down. No limit is checked.",
            )
        )
        units, stiffness = forces.traffic.unit_deflections(doc, force_times(code, 3, "m³", 1)), {}
        with doc.table(
            T("活荷重たわみ", "Live-load deflection", id="live_load_deflection"),
            self.bridge.form.member,
            key_per_row=True,
        ) as table:
            for key, full in self.sections.full.items():
                row = table.row(CLASS_NAMES[key])
                stiffness[key] = row.step(
                    "EIg", T("曲げ剛性", "Stiffness"), modulus * full.inertia, code.units.stiffness
                )
                forces.traffic.deflection(row, shares.by_class[key][0], units, stiffness[key], f"{key}_live_deflection")
        doc.section(
            T("死荷重とプレストレスによるたわみ", "Dead load and prestress", id="dead_load_and_prestress")
            if tendons
            else T("死荷重たわみ", "Dead-load deflection", id="dead_load_deflection")
        )
        doc.guide(
            T(
                "持続する荷重による支間中央のたわみを求める。",
                "These are the deflections at midspan under the lasting loads.",
            )
        )
        alone, cross_beams = None, self._cross_beams()
        if self.sections.alone:
            label = T("桁単独の曲げ剛性", "Stiffness of the girder alone")
            alone = doc.step("EI0", label, modulus * self.sections.alone.inertia, code.units.stiffness)
        levers = self._levers(tendons) if tendons else []
        with doc.table(
            T("持続荷重によるたわみ", "Deflection under lasting loads", id="deflection_under_lasting_loads"),
            self.bridge.form.member,
            key_per_row=True,
        ) as table:
            for key, weights in forces.weights.items():
                row, load = table.row(CLASS_NAMES[key]), 5 * weights.spread * span**4 / 384
                if weights.cross_beam is not None and cross_beams is not None:
                    load += weights.cross_beam * cross_beams
                first = row.step(
                    "δ1",
                    self.bridge.form.first_stage,
                    load / (stiffness[key] if alone is None else alone),
                    MM,
                    decimals=3,
                )
                later = 5 * shares.by_class[key][0].superimposed * span**4 / (384 * stiffness[key])
                later = row.step("δ2", SUPERIMPOSED, later, MM, decimals=3)
                dead = row.step("δd", T("死荷重", "Dead"), first + later, key=f"{key}_dead_deflection", decimals=3)
                if tendons and alone is not None:
                    self._with_prestress(row, key, tendons, levers, alone, dead)

    def _cross_beams(self) -> Cell | None:
        if self.bridge.cross_beams is None:
            return None
        doc = self.doc
        bays = doc.step(
            "Nq",
            T("横桁で区切られる区間の数", "Bays between cross beams"),
            self.bridge.cross_beams.count + 1,
            decimals=0,
        )
        with doc.working():
            label = T("区間の数が奇数なら 1、偶数なら 0", "1 for an odd count of bays, else 0")
            odd = doc.step("jq", label, bays - 2 * whole_part(bays / 2), decimals=0)
        value = (5 * bays / 8 - 1 / (2 * bays) - odd / (8 * bays**3)) * self.bridge.span**3 / 48
        return doc.step("dq", T("各横桁の単位荷重による EI·δ", "EI·δ from a unit load at each cross beam"), value, M3)

    def _levers(self, tendons: Tendons) -> list[tuple[str, Cell]]:
        """EI·δ from a unit force, for each station whose force counts."""
        doc, span, steel = self.doc, self.bridge.span, self.bridge.steel
        assert isinstance(steel, Prestress)
        label = T("単位のプレストレス力による EI·δ", "EI·δ from a unit force")
        mid = doc.quote(tendons.stations[-1].eccentricity, "em", T("支間中央の偏心量", "Eccentricity at midspan"))
        if not steel.debonding:
            sag = (steel.end_height - steel.height).to(CM)
            return [("mid", doc.step("dP", label, (mid - sag / 6).to(M) * span**2 / 8, M3))]
        end = doc.quote(tendons.stations[0].eccentricity, "ee", T("桁端の鋼材の偏心量", "Eccentricity at the end"))
        length = steel.debonding.length
        return [
            ("end", doc.step("dPe", T("桁端の鋼材の", "At the ends: ") + label, end.to(M) * length**2 / 2, M3)),
            ("mid", doc.step("dP", label, mid.to(M) * (span**2 / 8 - length**2 / 2), M3)),
        ]

    def _with_prestress(
        self, row: Row, key: str, tendons: Tendons, levers: list[tuple[str, Cell]], alone: Cell, dead: Cell
    ) -> None:
        def camber(symbol: str, label: T, states: dict[str, State], word: str) -> Cell:
            terms = [
                row.quote(
                    states[station].force, f"{states[station].force.symbol}{station[0]}", of(PLACES[station], label)
                )
                * lever
                for station, lever in levers
            ]
            value = -sum(terms[1:], terms[0]) / alone
            return row.step("δ" + symbol, label, value, MM, key=f"{key}_{word}_deflection", decimals=3)

        early = camber(
            "Pt", T("導入直後のプレストレス", "Prestress at transfer"), tendons.transfer, "transfer_prestress"
        )
        late = camber("Pe", T("有効プレストレス", "Effective prestress"), tendons.effective[key], "prestress")
        final = dead + late + self.code.prestress.prestress_creep_factor * (dead + (early + late) / 2)
        row.step("δ∞", T("クリープ終了時", "After creep"), final, key=f"{key}_final_deflection", decimals=3)
