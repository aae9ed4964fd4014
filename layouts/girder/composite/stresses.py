"""Stresses before and after composite action, and from creep, shrinkage and a difference of temperature."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T
from xlgen.calc.units import CM
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.sections import CompositeSection, Transformed
from xlgen_layouts.girder.plates import Section
from xlgen_layouts.girder.stations import Staged
from xlgen_layouts.glossary import term

_FIBRES = (
    T("床版上縁", "Top of slab", id="top_of_slab"),
    T("鋼桁上縁", "Top of steel", id="top_of_steel"),
    T("鋼桁下縁", "Bottom of steel", id="bottom_of_steel"),
)


@dataclass(frozen=True)
class Restraints:
    """The forces that would hold the slab against its free strains, and their moments about the neutral axis."""

    relaxation: Cell
    creep: Cell
    creep_moment: Cell
    shrinkage: Cell
    temperature: Cell


@dataclass(frozen=True)
class Fibre:
    """Compression is positive."""

    before: Cell
    after: Cell
    live: Cell
    creep: Cell
    shrinkage: Cell
    temperature: Cell
    """A magnitude."""


@dataclass(frozen=True)
class CompositeStresses:
    doc: Chapter
    code: Code
    deck: Deck
    steel: Section
    section: CompositeSection
    explain: bool

    def write(self, moment: Staged) -> tuple[Restraints, list[Fibre]]:
        """The fibres are the top of the slab, and the top and the bottom of the steel."""
        assert self.steel.centroid is not None
        forces, slab = self._restraints(moment), self.section.slab
        levels: list[Expr] = [-self.deck.slab / 2, slab.to_top, slab.to_top + self.steel.centroid.depth]
        with self.doc.table(
            T(
                "応力度の内訳（圧縮を正）",
                "Stresses by cause, compression positive",
                id="stresses_by_cause_compression_positive",
            ),
            T("位置", "Fibre"),
        ) as table:
            rows = [table.row(name, self.explain) for name in _FIBRES]
            return forces, [
                self._fibre(row, level, moment, forces, row is rows[0]) for row, level in zip(rows, levels, strict=True)
            ]

    def _restraints(self, moment: Staged) -> Restraints:
        doc, rules, units, section = self.doc, self.code.composite, self.code.units, self.section
        slab, short, modulus = section.slab, section.short_term, self.code.materials.steel_modulus
        if self.explain:
            doc.note(
                T(
                    "床版の自由なひずみを拘束する力を求め、その逆向きの力を合成断面に加える。"
                    "クリープは橋面荷重による応力について考える。",
                    "The slab is first held against its free strain, and the holding force is then put back on the "
                    "composite section. Creep acts on the stresses from the superimposed load.",
                )
            )
        relaxation = doc.step(
            "kφ", T("クリープの係数", "Factor for creep"), 2 * rules.creep_factor / (2 + rules.creep_factor)
        )
        held = relaxation * moment.superimposed * slab.area * short.axis / (short.ratio * short.inertia)
        creep = doc.step("P1", T("クリープの拘束力", "Force that holds the creep"), held, units.force)
        own = relaxation * moment.superimposed * slab.inertia / (short.ratio * short.inertia)
        creep_moment = doc.step(
            "Mφ", T("クリープによるモーメント", "Moment from creep"), own + creep * section.creep.axis, units.moment
        )
        shrunk = modulus * rules.shrinkage_strain * slab.area / section.shrinkage.ratio
        shrinkage = doc.step("P2", T("乾燥収縮の拘束力", "Force that holds the shrinkage"), shrunk, units.force)
        cooled = modulus * rules.thermal_expansion * rules.temperature_difference * slab.area / short.ratio
        temperature = doc.step(
            "PT", T("温度差の拘束力", "Force that holds the temperature strain"), cooled, units.force
        )
        return Restraints(relaxation, creep, creep_moment, shrinkage, temperature)

    def _fibre(self, row: Row, level: Expr, moment: Staged, forces: Restraints, in_slab: bool) -> Fibre:
        section, unit, short, creep = self.section, self.code.units.stress, self.section.short_term, self.section.creep
        z = row.step("z", T("床版の図心から", "Below the slab's centroid"), level, CM, signed=True)

        def stress(symbol: str, label: T, value: Expr | float) -> Cell:
            return row.step(symbol, label, value, unit, signed=True, decimals=2 if unit.si else 3)

        def in_material(as_steel: Expr, of_section: Transformed) -> Expr:
            return as_steel / of_section.ratio if in_slab else as_steel

        def restrained(force: Cell, of_section: Transformed) -> Expr:
            released = in_material(
                force * (1 / of_section.area + of_section.axis * (of_section.axis - z) / of_section.inertia), of_section
            )
            return released - force / section.slab.area if in_slab else released

        before = stress(
            "σ1",
            T("合成前", "Steel alone"),
            0 if in_slab else moment.first * (section.slab.to_steel - z) / self.steel.inertia,
        )
        after = stress(
            "σ2",
            term("superimposed_load"),
            in_material(moment.superimposed * (short.axis - z) / short.inertia, short),
        )
        live = stress("σl", T("活荷重", "Live"), in_material(moment.traffic * (short.axis - z) / short.inertia, short))
        crept = in_material(forces.creep / creep.area + forces.creep_moment * (creep.axis - z) / creep.inertia, creep)
        return Fibre(
            before,
            after,
            live,
            stress("σcr", T("クリープ", "Creep"), crept.to(unit) - forces.relaxation * after if in_slab else crept),
            stress("σsh", T("乾燥収縮", "Shrinkage"), restrained(forces.shrinkage, section.shrinkage)),
            stress("σT", T("温度差 ±", "Temp. ±"), abs(restrained(forces.temperature, short))),
        )
