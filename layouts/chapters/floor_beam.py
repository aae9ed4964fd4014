"""An intermediate floor beam, simply supported between the main girders."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, choose, maximum, minimum, where, whole_part
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_checks import BeamChecks
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, Trucks
from xlgen_layouts.chapters.steel_section import beam_section
from xlgen_layouts.codes import Code

_KEY = "floor_beam"


@dataclass(frozen=True)
class _Forces:
    moment: Cell
    shear: Cell


@dataclass(frozen=True)
class FloorBeamChapter:
    doc: Chapter
    code: Code
    deck: Deck
    floor: Floor
    trucks: Trucks
    stringers: tuple[StringerLoads, StringerLoads]
    span: Cell
    panel: Cell

    def write(self) -> Cell:
        """Returns the beam's own weight per metre."""
        doc, code = self.doc, self.code
        own, to_outer, dead = self._dead_forces()
        wheel, bending_term, live = self._live_forces()
        doc.section(T("設計断面力", "Design forces"))
        impact = doc.step("i", T("衝撃係数", "Impact factor"), code.traffic.impact(self.span))
        moment = doc.step(
            "M",
            T("設計曲げモーメント", "Design moment"),
            dead.moment + live.moment * (1 + impact),
            key=f"{_KEY}_moment",
        )
        shear = doc.step(
            "S", T("設計せん断力", "Design shear"), dead.shear + live.shear * (1 + impact), key=f"{_KEY}_shear"
        )
        doc.section(T("断面の照査", "Checks"))
        section = beam_section(doc, BEAMS[_KEY], _KEY, self.floor.floor_beam)
        label = T("圧縮フランジの固定点間距離", "Unbraced length of the compression flange")
        unbraced = doc.step("l", label, maximum(self.floor.stringers.spacing, to_outer))
        checks = BeamChecks(doc, code, _KEY, BEAMS[_KEY], section)
        checks.bending(moment, unbraced)
        checks.web(shear)
        checks.deflection(2 * wheel * bending_term / (48 * code.materials.steel_modulus * section.inertia), self.span)
        return own

    def _dead_forces(self) -> tuple[Cell, Cell, _Forces]:
        doc, floor, span, units = self.doc, self.floor, self.span, self.code.units
        count, spacing = floor.stringers.count, floor.stringers.spacing
        doc.section(T("死荷重による断面力", "Forces from dead load"))
        doc.note(
            T(
                "中間横桁を、主構間隔を支間とする単純桁として計算する。死荷重は縦桁の位置に集中して載る。",
                "An intermediate floor beam, simply supported between the main girders. Dead load reaches it through "
                "the stringers.",
            )
        )
        outer_load = doc.quote(self.stringers[0].dead, "wo", T("外縦桁の死荷重", "Dead load of the outer stringer"))
        inner_load = doc.quote(self.stringers[1].dead, "wi", T("内縦桁の死荷重", "Dead load of the inner stringer"))
        outer = doc.step("Po", T("外縦桁の反力", "Load from an outer stringer"), outer_load * self.panel, units.force)
        inner = doc.step("Pi", T("内縦桁の反力", "Load from an inner stringer"), inner_load * self.panel, units.force)
        weight = floor.detail_factor * self.code.materials.steel_unit_weight * floor.floor_beam.full_area()
        own = doc.step("ws", T("横桁の自重", "Own weight"), weight, units.line_load)
        to_outer = doc.step(
            "xo", T("主構から外縦桁まで", "Main girder to the outer stringer"), (span - (count - 1) * spacing) / 2
        )
        label = T(
            "各内縦桁から近い方の支点までの距離の和",
            "Sum, over the inner stringers, of the distance to the nearer support",
        )
        to_inner = doc.step("xi", label, (count - 2) * span / 2 - whole_part((count - 2) ** 2 / 4) * spacing)
        moment = outer * to_outer + inner * to_inner / 2 + own * span**2 / 8
        shear = outer + (count - 2) * inner / 2 + own * span / 2
        return (
            own,
            to_outer,
            _Forces(
                doc.step("Md", T("支間中央の曲げモーメント", "Moment at midspan"), moment, units.moment),
                doc.step("Sd", T("支点のせん断力", "Shear at the support"), shear, units.force),
            ),
        )

    def _live_forces(self) -> tuple[Cell, Cell, _Forces]:
        doc, trucks, span, count = self.doc, self.trucks, self.span, self.trucks.count
        doc.section(T("活荷重による断面力", "Forces from live load"))
        doc.note(
            T(
                "後輪を横桁の真上に置き、輪荷重は横桁に直接載るものとする。曲げモーメントは、"
                "中央に最も近い車輪と合力とが支間中央を挟む位置で最大になる。ただし車両は地覆を越えて動けない。",
                "The rear wheels stand on the beam and load it directly. The moment is greatest with midspan halfway "
                "between the resultant and the wheel nearest to it, as far as the curbs let the trucks move.",
            )
        )
        reaction = trucks.rear + trucks.front * maximum(self.panel - trucks.wheelbase, 0) / self.panel
        wheel = doc.step("R", T("車輪1列の反力", "Load from one line of wheels"), reaction, key=f"{_KEY}_wheel_load")
        half = doc.step(
            "Y",
            T("合力から最も外の車輪まで", "Resultant to the outermost wheel"),
            ((count - 1) * trucks.width + trucks.gauge) / 2,
        )
        distances, bending_term = self._wheels_of_one_side(half)
        odd, even = (tuple(range(first, MOST_TRUCKS + 1, 2)) for first in (1, 2))
        nearest = choose(count, {odd: trucks.gauge / 2, even: (trucks.width - trucks.gauge) / 2})
        near = doc.step("y1", T("合力から最も近い車輪まで", "Resultant to the nearest wheel"), nearest)
        room = doc.step(
            "um",
            T("車両が中央から動ける距離", "How far the trucks can move off centre"),
            self.deck.roadway / 2 - trucks.clearance - half,
        )
        shift = doc.step(
            "u",
            T("曲げモーメントが最大になる合力の偏心", "Offset of the resultant for the greatest moment"),
            minimum(near / 2, room),
        )
        moment = 2 * count * wheel * (span / 2 - shift) * (span / 2 - near + shift) / span - wheel * (
            distances - count * near
        )
        return (
            wheel,
            bending_term,
            _Forces(
                doc.step("Ml", T("最大曲げモーメント", "Greatest moment"), moment, self.code.units.moment),
                doc.step(
                    "Sl",
                    T("最大せん断力（車両を地覆に寄せる）", "Greatest shear, with the trucks against the curb"),
                    2 * count * wheel * (span / 2 + room) / span,
                ),
            ),
        )

    def _wheels_of_one_side(self, half: Cell) -> tuple[Cell, Cell]:
        """The sum of their distances from the resultant, and their term in the deflection under centred trucks."""
        trucks, span = self.trucks, self.span
        positions = [half, half - trucks.gauge, half - trucks.width, half - trucks.width - trucks.gauge]
        self.doc.note(
            T(
                "片側の m 個の車輪は、合力から Y、Y - g、Y - wt、Y - wt - g の位置にある。",
                "The m wheels of one side are at Y, Y - g, Y - wt and Y - wt - g from the resultant.",
            )
        )
        with self.doc.table(
            T("合力の片側の車輪（外から順に）", "Wheels on one side of the resultant, from outside"), T("車輪", "Wheel")
        ) as table:
            for index, position in enumerate(positions, start=1):
                row = table.row(T(f"{index}輪目", f"Wheel {index}"), explain=index == 1)
                present = row.step("j", T("番号", "Number"), index, decimals=0) <= trucks.count
                distance = row.step(
                    "y", T("合力からの距離", "Distance from the resultant"), where(present, position, 0)
                )
                term = (span / 2 - distance) * (3 * span**2 - 4 * (span / 2 - distance) ** 2)
                row.step(
                    "q",
                    T("中央に並べたときのたわみの項", "Deflection term, trucks centred"),
                    where(present, term, 0),
                    (M**3).named("m³"),
                )
            return table.total("y"), table.total("q")
