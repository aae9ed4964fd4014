"""The checks of a girder at each of its stations."""

from dataclasses import dataclass, field
from itertools import groupby

from xlgen.calc import Cell, Chapter, Expr, T, minimum, of
from xlgen_layouts.chapters.rating import Action
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.cases import composite_cases
from xlgen_layouts.girder.composite.sections import CompositeSection
from xlgen_layouts.girder.composite.stresses import CompositeStresses, Restraints
from xlgen_layouts.girder.form import GIRDERS, Part
from xlgen_layouts.girder.inputs import Bridge
from xlgen_layouts.girder.plates import Flange, Section
from xlgen_layouts.girder.proposal import Proposal
from xlgen_layouts.girder.stations import Station, staged
from xlgen_layouts.girder.stress_checks import Interaction, StressCase, interaction_table, stress_table
from xlgen_layouts.glossary import part_term, term

_TOP, _BOTTOM = T("上縁", "top", id="top"), T("下縁", "bottom", id="bottom")


@dataclass(frozen=True)
class GirderChecks:
    doc: Chapter
    code: Code
    bridge: Bridge
    sections: dict[Part, Section]
    composite: dict[Part, CompositeSection]
    restraints: dict[Part, Restraints] = field(default_factory=dict)
    """Filled in as the stations are written."""

    def write(self, stations: list[Station]) -> None:
        self.doc.note(
            T(
                "応力度は縁の値とし、せん断応力度は腹板の平均値とする。同じ式の代入は、最初の断面だけ示す。",
                "Bending stresses are those at the extreme fibres, and shear is the mean over the web. A table's "
                "formulas are worked out at the first station only.",
            )
        )
        for girder, own in groupby(stations, key=lambda station: station.part.girder):
            for station in own:
                self.doc.section(station.name)
                self.doc.guide(
                    T(
                        "曲げ、せん断、その組合せと腹板パネルを照査する。活荷重倍率の2次式は作業欄にある。",
                        "Bending, shear, both together and the web panel are checked. The working area has "
                        "the factors' quadratics.",
                    )
                )
                self._station(station, explain=station is stations[0])
            self.doc.summarise(GIRDERS[girder])

    def _station(self, station: Station, explain: bool) -> None:
        doc, section, shear, rules = self.doc, self.sections[station.part], station.shear, self.code.steel
        steel = section.outline.steel
        doc.subsection(T("応力度", "Stresses", id="stresses"))
        if station.note:
            doc.note(station.note)
        doc.show(steel)
        in_shear = rules.shear_limit(doc, steel)
        unit = self.code.units.stress
        stresses, tension = {}, None
        if station.moment:
            tension = rules.tension_limit(doc, steel)
            cases = self._bending(station, station.moment, tension, explain)
            stresses = stress_table(doc, station, "σ", cases, unit, explain)
        on_web = StressCase(
            T("せん断", "shear", id="shear"), shear.dead / section.web_area, shear.live / section.web_area, in_shear
        )
        shear_stress = stress_table(doc, station, "τ", {"shear": on_web}, unit, explain)["shear"]
        doc.subsection(
            T(
                "合成応力度と腹板パネル",
                "Bending with shear, and the web panel",
                id="bending_with_shear_and_the_web_panel",
            )
        )
        interactions = {}
        if station.moment:
            name, greatest = (
                T("合成応力度", "combined", id="combined"),
                self._greatest(station, station.moment, stresses),
            )
            if section.net_share is not None and tension is not None:
                tension = doc.step(
                    "σtn", T("孔を引いた許容値", "Allowable, less the holes"), section.net_share * tension
                )
            interactions["combined"] = Interaction(name, greatest, tension, in_shear, self.code.girder.combined_limit)
        compressed = "top_long_term" if self.composite else "bottom_flange" if station.casting is None else "top_flange"
        interactions["panel"] = self._panel(section, stresses.get(compressed), explain)
        interaction_table(doc, station, interactions, shear_stress, explain)
        if station.casting is not None:
            doc.subsection(
                T(
                    "床版の打設時の横倒れ座屈",
                    "Lateral buckling while the slab is cast",
                    id="lateral_buckling_while_the_slab_is_cast",
                )
            )
            self._casting(station, station.casting)

    def _bending(self, station: Station, moment: Action, tension: Cell, explain: bool) -> dict[str, StressCase]:
        doc, section, hogs = self.doc, self.sections[station.part], station.casting is None
        if hogs:
            compression = self._unbraced(station, section.bottom)
        else:
            if explain:
                doc.note(T("上フランジは床版で固定されている。", "The slab holds the top flange."))
            compression = self.code.steel.bending(doc, section.top.plating, None)
        doc.guide(T("右の作業欄に、必要なフランジ断面積の提案がある", "Proposed flange areas are in the working area"))
        proposal = Proposal(doc, section.outline.web_height, section.web_area, compression, tension)
        if self.composite:
            return self._composite(station, proposal, explain)
        proposal.for_steel(moment.whole)
        net: Expr = tension if section.net_share is None else section.net_share * tension
        limits = (net, compression) if hogs else (compression, net)
        return {
            f"{key}_flange": StressCase(name, moment.dead / flange.modulus, moment.live / flange.modulus, limit)
            for key, name, flange, limit in zip(
                ("top", "bottom"), (_TOP, _BOTTOM), (section.top, section.bottom), limits, strict=True
            )
        }

    def _composite(self, station: Station, proposal: Proposal, explain: bool) -> dict[str, StressCase]:
        steel, section, moment = self.sections[station.part], self.composite[station.part], staged(station.moment)
        slab = section.slab.area / section.short_term.ratio
        main = self.code.combinations.main
        on_steel = main.effect(dead=moment.first)
        on_composite = main.effect(dead=moment.superimposed, live=moment.traffic)
        proposal.for_composite(on_steel, on_composite, slab, section.slab.to_top, self.code.units.force)
        stresses = CompositeStresses(self.doc, self.code, self.bridge.deck, steel, section, explain)
        self.restraints[station.part], fibres = stresses.write(moment)
        strength = self.bridge.reinforcement.strength
        return composite_cases(
            self.doc, self.code, fibres, steel.outline.steel, strength, proposal.compression, proposal.tension
        )

    def _greatest(self, station: Station, moment: Action, stresses: dict[str, Action]) -> Action:
        doc, section, label = self.doc, self.sections[station.part], T("縁応力度の大きい方", "Greater flange stress")
        if self.composite or section.top is section.bottom:
            return self._renamed(stresses["bottom_flange"], "σf", T("下縁の応力度", "Stress at the bottom"))
        least, unit = minimum(section.top.modulus, section.bottom.modulus), self.code.units.stress
        dead = doc.step("σfd", of(label, part_term("permanent_effects")), moment.dead / least, unit)
        live = doc.step("σfl", of(label, part_term("live_load")), moment.live / least, unit)
        return Action(dead, live, live)

    def _renamed(self, stress: Action, symbol: str, label: T) -> Action:
        dead = self.doc.step(f"{symbol}d", of(label, part_term("permanent_effects")), stress.dead)
        return Action(dead, self.doc.quote(stress.live, f"{symbol}l", of(label, part_term("live_load"))), stress.whole)

    def _panel(self, section: Section, compression: Action | None, explain: bool) -> Interaction:
        doc, rules, stiffeners = self.doc, self.code.girder, self.bridge.stiffeners
        if explain:
            doc.note(
                T(
                    "垂直補剛材の間の腹板は (σ/σr)² + (τ/τr)² ≦ 1 を満たすものとする。"
                    "活荷重倍率 kL は、活荷重の比を kL 倍したときに二乗和が上限に達する値である。",
                    "The web between vertical stiffeners must keep (σ/σr)² + (τ/τr)² ≦ 1. With the live "
                    "ratios times kL, the sum of squares reaches its limit.",
                )
            )
        aspect = doc.step(
            "α",
            T("パネルの縦横比", "Panel's length over its height"),
            stiffeners.spacing / section.outline.clear_height,
        )
        thinness = doc.step("cw", T("幅厚比による係数", "Factor for the web ratio"), (100 / section.web_ratio) ** 2)
        constant = doc.step(
            "τ0", T("せん断の定数", "Constant for shear"), rules.panel_shear_constant(stiffeners.horizontal, aspect)
        )
        in_shear, in_bending = doc.step("τr", T("せん断の基準値", "Reference shear"), thinness * constant), None
        if compression:
            constant = doc.step(
                "σ0p", T("曲げの定数", "Constant for bending"), rules.panel_bending_constant(stiffeners.horizontal)
            )
            in_bending = doc.step("σr", T("曲げの基準値", "Reference compression"), thinness * constant)
            compression = self._renamed(compression, "σc", T("圧縮縁の応力度", "Stress at the compressed edge"))
        return Interaction(T("腹板パネル", "web panel", id="web_panel"), compression, in_bending, in_shear, 1)

    def _casting(self, station: Station, moment: Expr) -> None:
        doc, top, units = self.doc, self.sections[station.part].top, self.code.units
        erection = self.code.combinations["erection"]
        allowable = self._unbraced(station, top)
        limit = doc.step("σea", T("架設時の許容応力度", "Allowable during erection"), erection.limit(allowable))
        moment = doc.step(
            "Me", T("打設時の曲げモーメント", "Moment while casting"), erection.effect(dead=moment), units.moment
        )
        stress = doc.step("σe", T("上縁の応力度", "Stress at the top"), moment / top.modulus, units.stress)
        doc.check(f"{station.key}_casting", of(station.name, T("打設時", "casting")), stress <= limit)

    def _unbraced(self, station: Station, flange: Flange) -> Cell:
        """The allowable compression of a flange that only the bracings hold."""
        doc, rules = self.doc, self.code.steel
        label = T("固定点間距離とフランジ幅の比", "Unbraced length over flange width")
        ratio = doc.step("l/b", label, self.bridge.geometry.bracing_spacing / flange.width, decimals=2)
        limit = doc.step("Rb", term("flange_ratio_limit"), rules.flange_limit(flange.plating.steel))
        doc.check(f"{station.key}_flange", of(station.name, T("フランジの l/b", "flange l/b")), ratio <= limit)
        return rules.bending(doc, flange.plating, ratio)
