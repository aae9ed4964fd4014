"""The ultimate moment of a prestressed girder."""

from xlgen.calc import Cell, Chapter, Expr, T, all_of, of
from xlgen.calc.units import CM, ONE
from xlgen_layouts.chapters.reinforced.ultimate import (
    RESISTANCE,
    ULTIMATE,
    FlangedTop,
    RectangularTop,
    Steel,
    SteelLine,
    Top,
    UltimateSections,
    block_stress,
    check_ultimate,
)
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.prestress.girder import Girder, Tendons
from xlgen_layouts.concrete.prestress.stresses import check_label
from xlgen_layouts.glossary import part_term, term


class UltimateChapter:
    def __init__(self, doc: Chapter, girder: Girder, tendons: Tendons) -> None:
        self.doc, self.girder, self.tendons, self.rules = doc, girder, tendons, girder.code.prestress
        self.thickness = girder.bridge.shape.sizes.get("top_thickness")

    def write(self) -> None:
        doc = self.doc
        doc.section(term("flexural_safety"))
        doc.guide(
            T(
                "終局荷重作用時の曲げモーメントを、破壊抵抗曲げモーメントと比べる。",
                "The moment under the ultimate load is set against that at which the section fails.",
            )
        )
        doc.note(
            T(
                "圧縮縁のひずみを εcu とし、コンクリートの圧縮を高さ β·xu の長方形とする。"
                "PC鋼材は付着しているものとし、"
                "その応力度は、弾性、硬化、一定の3本の直線の最小値とする。3本それぞれで力が釣り合う中立軸 x1～x3 "
                "を求めると、その最小が解である。普通鉄筋とハンチは無視する。",
                "The top strain is εcu, and the concrete's compression is a block β·xu deep. The tendons are bonded, "
                "and their stress is the least of three lines: elastic, hardening and flat. Each line balances the "
                "block at one neutral axis, x1 to x3, and the least of these is the true one. Bars and haunches are "
                "left out.",
            )
        )
        sections = self._materials()
        for index, (key, full) in enumerate(self.girder.sections.full.items()):
            name, stations = CLASS_NAMES[key], [self.tendons.stations[1], self.tendons.stations[-1]]
            doc.subsection(name)
            doc.show(full.width)
            top = self._top(full.width)
            capacities = []
            with doc.table(of(name, RESISTANCE), POINT) as table:
                for station in stations:
                    row, effective = table.row(station.name, not index), self.tendons.effective[key][station.key].stress
                    strain = effective / self.rules.tendon_modulus
                    strain = row.step("εpe", T("有効ひずみ", "Initial strain"), strain, ONE, decimals=6)
                    steel = Steel(station.area, station.depth, strain)
                    capacities.append(sections.resistance(row, of(name, station.name), key, steel, top))
            with doc.table(of(name, T("終局荷重の照査", "ultimate load", id="ultimate_load")), POINT) as table:
                for station, capacity in zip(stations, capacities, strict=True):
                    row, label = table.row(station.name, not index), check_label(name, station.name, ULTIMATE)
                    moment = station.moment(self.girder, key)
                    force, own_key = (row.quote(moment.dead), row.quote(moment.live)), f"{key}_{station.key}_ultimate"
                    shown = check_label(name, station.name, part_term("flexural_safety"))
                    check_ultimate(row, self.girder.code, own_key, label, force, row.quote(capacity), shown_as=shown)

    def _materials(self) -> UltimateSections:
        doc, rules, steel = self.doc, self.rules, self.girder.steel
        block = block_stress(doc, self.girder.code, steel.concrete.girder)
        self.cast = doc.step(
            "rs",
            T("場所打ち部の強度の比", "Strength of the cast parts, as a ratio"),
            steel.concrete.cast / steel.concrete.girder,
        )
        knee = doc.step("σk", T("PC鋼材の弾性限", "End of the elastic line"), rules.tendon_knee_factor * steel.strength)
        plateau = doc.step("σu", T("PC鋼材の終局応力度", "Plateau"), rules.tendon_plateau_factor * steel.strength)
        concave = all_of(knee < plateau, plateau < rules.tendon_modulus * rules.tendon_plateau_strain)
        doc.require(
            concave,
            T(
                "PC鋼材の応力ひずみ曲線が上に凸になりません",
                "the tendons' curve does not bend over",
                id="the_tendons_curve_does_not_bend_over",
            ),
        )
        slope = (plateau - knee) / (rules.tendon_plateau_strain - knee / rules.tendon_modulus)
        slope = doc.step("Eh", T("硬化域の勾配", "Slope of the hardening line"), slope, knee.unit, decimals=0)
        offset = doc.step(
            "σp0h",
            T("硬化域の直線の切片", "Its stress at zero strain"),
            plateau - slope * rules.tendon_plateau_strain,
        )
        lines = (
            SteelLine(T("弾性の場合", "If elastic"), rules.tendon_modulus),
            SteelLine(T("硬化の場合", "If hardening"), slope, offset),
        )
        return UltimateSections(doc, self.girder.code, block, lines, plateau, T("一定の場合", "If flat"))

    def _top(self, whole: Cell) -> Top:
        """Writes the widths of the flange and of the web, in the girder's concrete."""
        doc, shape = self.doc, self.girder.bridge.shape

        def with_cast(width: Cell) -> Expr:
            return width.to(CM) + self.cast * (whole - width)

        flange = doc.step(
            "be", T("圧縮フランジの換算幅", "Equivalent width of the flange"), with_cast(shape["top_width"]), CM
        )
        if self.thickness is None:
            return RectangularTop(flange)
        if shape.kind == "JISTX":
            web = flange - shape["void_width"]
        else:
            web = with_cast(shape["web_thickness"]) if shape.kind == "JISZ" else shape["web_thickness"]
        if shape.kind == "JISZ":
            doc.require(
                self.cast <= 1,
                T(
                    "中詰めが桁より高強度です",
                    "the fill is stronger than the girders",
                    id="the_fill_is_stronger_than_the_girders",
                ),
            )
        below = doc.step("bu", T("フランジより下の換算幅", "Equivalent width below the flange"), web, CM)
        return FlangedTop(flange, below, self.thickness)
