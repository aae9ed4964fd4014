"""The sway bracing over a support and the laterals, under wind and earthquake."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, choose, maximum, of, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.sections.parts import THINNED
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import Part
from xlgen_layouts.girder.inputs import BRACES, Bridge
from xlgen_layouts.girder.properties import outstanding_plate

_MEMBER = T("部材", "Member")


@dataclass(frozen=True)
class BracingChapter:
    doc: Chapter
    code: Code
    bridge: Bridge
    given: Conditions

    def write(self, dead: Cell, reaction_area: Expr, shear_area: Expr) -> dict[str, Cell]:
        """The areas are the greatest of the beam's lines. Returns the members' lengths."""
        doc, geometry, unit = self.doc, self.bridge.geometry, self.code.units.force
        load, spacing = self._lateral_load(dead), geometry.spacing
        doc.section(T("対傾構と横構", "Sway bracing and laterals", id="sway_bracing_and_laterals"))
        doc.guide(
            T(
                "水平荷重による軸力を求め、圧縮材として照査する。",
                "The lateral load gives each member's force, for which it is checked as a strut.",
            )
        )
        doc.note(
            T(
                "水平反力は、支点上の V 形の対傾構が等分して受け持つ。中間の対傾構は同じ断面とする。"
                "横構は主桁2本の間のワーレン形で、対傾構の間に斜材を2本置く。",
                "The V frames over a support share its reaction equally, and those in the span have the same members. "
                "The laterals are one Warren truss between two girders, with two diagonals between bracings.",
            )
        )
        reaction = doc.step("FR", T("反力の影響線の面積", "Area of the reaction's line"), reaction_area, M)
        bay = doc.step(
            "H", T("対傾構1組の水平力", "Force on one frame"), load * reaction / (self.given.supports.count - 1), unit
        )
        area = doc.step("FS", T("せん断力の影響線の面積", "Area of the shear's line"), shear_area, M)
        shear = doc.step(
            "V", T("横構のせん断力", "Shear on the laterals"), self.bridge.lateral_share * load * area, unit
        )
        height = doc.step(
            "hb", T("対傾構の高さ", "Height of a frame"), self.given.outlines[Part("edge", "girder")].web_height, M
        )
        shapes: list[tuple[Expr, Cell]] = [
            (spacing, bay),
            (sqrt((spacing / 2) ** 2 + height**2), bay),
            (sqrt(spacing**2 + (geometry.bracing_spacing / 2) ** 2), shear),
        ]
        lengths = {}
        with doc.table(
            T("対傾構と横構の照査", "Checks of the bracing", id="checks_of_the_bracing"), _MEMBER, key_per_row=True
        ) as table:
            for (key, name), (length, across) in zip(BRACES.items(), shapes, strict=True):
                row = table.row(name)
                lengths[key] = row.step("l", T("部材長", "Length"), length, M)
                force = row.step("Nb", T("軸力", "Force"), across * lengths[key] / spacing, unit, key=f"{key}_force")
                self._member(row, key, self.bridge.braces[key], lengths[key], force)
        doc.summarise(T("対傾構と横構", "Bracing", id="bracing"))
        return lengths

    def _lateral_load(self, dead: Cell) -> Cell:
        doc, rules, deck, unit = self.doc, self.code.lateral, self.bridge.deck, self.code.units.line_load
        doc.section(T("水平荷重", "Lateral loads", id="lateral_loads"))
        doc.guide(
            T(
                "風荷重と地震荷重のうち、常時に換算して大きい方を使う。",
                "Wind and earthquake are each divided by their increase, and the greater governs.",
            )
        )
        girder = doc.step(
            "hg", T("外桁の高さ", "Depth of the edge girder"), self.given.outlines[Part("edge", "girder")].depth, M
        )
        depth = doc.step(
            "Dw", T("橋の総高", "Whole depth of the bridge"), girder + deck.curb_height + (deck.slab + deck.haunch)
        )
        wind = doc.step(
            "ww", T("風荷重", "Wind"), rules.girder_wind(depth, girder, self.given.widths.whole), unit, key="wind_load"
        )
        quake = doc.step("wq", T("地震荷重", "Earthquake"), rules.seismic_coefficient * dead, unit, key="seismic_load")
        doc.note(
            T(
                "それぞれの許容応力度の割増しで割って比べ、割増しのない許容応力度で照査する。",
                "Each is divided by its increase of allowables, and the greater is checked against the plain "
                "allowables.",
            )
        )
        in_wind = self.code.combinations["wind"]
        in_quake = self.code.combinations["earthquake"]
        reduced = maximum(
            in_wind.equivalent(in_wind.effect(wind=wind)), in_quake.equivalent(in_quake.effect(earthquake=quake))
        )
        return doc.step("wH", T("設計水平荷重", "Lateral load for design"), reduced, key="lateral_load")

    def _member(self, row: Row, key: str, inputs: Sequence[Cell], length: Cell, force: Cell) -> None:
        rules, name = self.code.steel, BRACES[key]
        full, radius, leg, thickness, connection, steel, corrosion = map(row.quote, inputs)
        left = row.step("tb'", T("腐食後の板厚", "After corrosion"), thickness - corrosion)
        self.doc.require(left > 0, of(name, THINNED))
        slenderness = row.step("l/r", T("細長比", "Slenderness"), length / radius, decimals=1)
        limit = row.quote(rules.slenderness_secondary_compression, "λa", T("上限", "Limit"))
        row.check(f"{key}_slenderness", of(name, T("細長比", "slenderness")), slenderness <= limit)
        column = rules.column(row, outstanding_plate(row, self.code, key, name, steel, leg / left), slenderness)
        factor = choose(connection, {("SINGLE",): self.code.girder.single_angle_factor(slenderness), ("CENTRAL",): 1})
        limit = row.step(
            "σa",
            T("許容応力度", "Allowable"),
            row.step("ke", T("偏心による低減", "Factor for eccentricity"), factor) * column,
        )
        stress = row.step("σ", T("圧縮応力度", "Stress"), force / (full * left / thickness), self.code.units.stress)
        row.check(f"{key}_compression", of(name, T("圧縮", "compression")), stress <= limit)
