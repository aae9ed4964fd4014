"""The outer and the inner stringer, each simply supported on the floor beams."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, choose, maximum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_checks import BeamChecks
from xlgen_layouts.chapters.deck import Deck, DeckWidths
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, Trucks
from xlgen_layouts.chapters.steel_section import Plates, beam_section
from xlgen_layouts.codes import Code

_SHARE = T("輪荷重の分配係数", "Wheel lines carried")
_CARRIED = T("床版から受ける死荷重", "Dead load from the deck")


@dataclass(frozen=True)
class _WheelLine:
    """What one whole line of wheels does to a stringer."""

    moment: Cell
    shear: Cell
    impact: Cell
    front_from_support: Cell


@dataclass(frozen=True)
class StringerChapter:
    doc: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    floor: Floor
    trucks: Trucks
    span: Cell

    def write(self) -> tuple[StringerLoads, StringerLoads]:
        line = self._wheel_line()
        self.doc.section(BEAMS["outer_stringer"])
        outer = self._design("outer_stringer", self.floor.outer, line, *self._outer_loads())
        self.doc.section(BEAMS["inner_stringer"])
        return outer, self._design("inner_stringer", self.floor.inner, line, *self._inner_loads())

    def _wheel_line(self) -> _WheelLine:
        doc, span, unit = self.doc, self.span, self.code.units.moment
        rear, front, base = self.trucks.rear, self.trucks.front, self.trucks.wheelbase
        doc.section(T("車輪1列による断面力", "Forces from one line of wheels"))
        doc.note(
            T(
                "縦桁は横桁間の単純桁とする。曲げモーメントは、後輪だけを支間中央に置く場合と、"
                "後輪と合力とが支間中央を挟む場合の大きい方をとる。",
                "A stringer is simply supported between floor beams. Its moment is the greater of two cases: the rear "
                "wheel alone at midspan, and midspan halfway between the rear wheel and the resultant.",
            )
        )
        alone = doc.step("M1", T("後輪だけの場合", "Rear wheel alone"), rear * span / 4, unit)
        offset = doc.step("e", T("後輪から合力まで", "Rear wheel to the resultant"), front * base / (rear + front), M)
        both = doc.step(
            "M2",
            T("前後輪が載る場合", "Both wheels"),
            (rear + front) * maximum(span - offset, 0) ** 2 / (4 * span),
            unit,
        )
        moment = doc.step("M0", T("最大曲げモーメント", "Greatest moment"), maximum(alone, both))
        label = T("最大せん断力（後輪を支点に置く）", "Greatest shear, with the rear wheel at the support")
        shear = doc.step("S0", label, rear + front * maximum(span - base, 0) / span)
        label = T(
            "たわみの計算での前輪と支点の距離（後輪は支間中央）",
            "For deflection, with the rear wheel at midspan: front wheel to support",
        )
        distance = doc.step("af", label, maximum(span / 2 - base, 0))
        return _WheelLine(
            moment, shear, doc.step("i", T("衝撃係数", "Impact factor"), self.code.traffic.impact(span)), distance
        )

    def _outer_loads(self) -> tuple[Cell, Cell]:
        doc, deck, trucks, materials = self.doc, self.deck, self.trucks, self.code.materials
        spacing, concrete = self.floor.stringers.spacing, materials.concrete_unit_weight
        doc.subsection(T("荷重の分配", "Distribution"))
        doc.note(
            T(
                "(1,0) 分配による。距離は2本目の縦桁から外側へ測り、車両は地覆に寄せる。",
                "By the lever rule. Distances run outwards from the second stringer, and the trucks stand against the "
                "curb.",
            )
        )
        edge = doc.step("xe", T("床版の縁まで", "To the edge of the deck"), spacing + self.widths.overhang)
        first = doc.step(
            "x0",
            T("最も外の車輪まで", "To the outermost wheel"),
            edge - deck.curb_width - trucks.clearance,
            signed=True,
        )

        def distances(index: int, number: Cell) -> Sequence[Expr]:
            outer = first - (number - 1) * trucks.width
            return outer, outer - trucks.gauge

        lever = self._wheel_table(distances, lambda x: maximum(x, 0) / spacing)
        share = doc.step("η", _SHARE, lever, key="outer_stringer_share")
        road, curb_arm = edge - deck.curb_width, edge - deck.curb_width / 2
        loads = [
            (T("床版", "Slab"), concrete * deck.slab.to(M) * edge, edge / 2),
            (T("舗装", "Pavement"), materials.pavement_unit_weight * deck.pavement.to(M) * road, road / 2),
            (T("地覆と高欄", "Curb, railing"), concrete * deck.curb_width * deck.curb_height + deck.railing, curb_arm),
        ]
        unit = self.code.units.line_load
        with doc.table(
            T("外縦桁が床版から受ける死荷重", "Dead load from the deck on the outer stringer"), T("荷重", "Load")
        ) as table:
            for name, weight, arm in loads:
                row = table.row(name)
                weight, arm = (
                    row.step("w0", T("重量", "Weight"), weight, unit),
                    row.step("x", T("距離", "Distance"), arm),
                )
                row.step("w1", _CARRIED, weight * arm / spacing, unit)
            return share, table.total("w1")

    def _inner_loads(self) -> tuple[Cell, Cell]:
        doc, deck, materials = self.doc, self.deck, self.code.materials
        spacing, gauge, width = self.floor.stringers.spacing, self.trucks.gauge, self.trucks.width
        doc.subsection(T("荷重の分配", "Distribution"))
        doc.note(
            T(
                "(1,0) 分配では、1台目の車輪を縦桁の真上に置き、他の車両を左右交互に並べる。縦桁から車輪までの距離は、"
                "順に 0 と g、wt - g と wt、wt と wt + g、2wt - g と 2wt になる。地覆による制限は考えない。",
                "For the lever rule, a wheel of the first truck stands on the stringer and the other trucks on "
                "alternate sides. Their wheels are at 0 and g, wt - g and wt, wt and wt + g, 2wt - g and 2wt. The "
                "curbs set no limit.",
            )
        )
        pairs = [(Const(0, M), gauge), (width - gauge, width), (width, width + gauge), (2 * width - gauge, 2 * width)]
        lever = self._wheel_table(lambda index, _: pairs[index], lambda x: maximum(1 - x / spacing, 0))
        chosen = choose(self.floor.inner_distribution, {(1,): lever, (2,): spacing / self.code.traffic.relief_spacing})
        share = doc.step("η", _SHARE, chosen, key="inner_stringer_share")
        weight = materials.concrete_unit_weight * deck.slab + materials.pavement_unit_weight * deck.pavement
        return share, doc.step("w1", _CARRIED, weight * spacing, self.code.units.line_load)

    def _wheel_table(self, distances: Callable[[int, Cell], Sequence[Expr]], ordinate: Callable[[Cell], Expr]) -> Cell:
        with self.doc.table(T("車輪の位置と影響値", "Wheel positions and ordinates"), T("車両", "Truck")) as table:
            for index in range(1, MOST_TRUCKS + 1):
                row = table.row(T(f"{index}台目", f"Truck {index}"), explain=index == 1)
                number = row.step("j", T("番号", "Number"), index, decimals=0)
                labels = T("車輪1の距離", "Distance of wheel 1"), T("車輪2の距離", "Distance of wheel 2")
                one, two = (
                    row.step(f"x{n + 1}", labels[n], x, M, decimals=3, signed=True)
                    for n, x in enumerate(distances(index - 1, number))
                )
                row.step(
                    "ηj",
                    T("影響値の和", "Sum of ordinates"),
                    where(number <= self.trucks.count, ordinate(one) + ordinate(two), 0),
                )
            return table.total("ηj")

    def _design(self, key: str, plates: Plates, line: _WheelLine, share: Cell, carried: Cell) -> StringerLoads:
        doc, span, units = self.doc, self.span, self.code.units
        doc.subsection(T("断面力", "Forces"))
        loads = self._dead_load(key, plates, carried)
        live = share * line.moment * self.floor.continuity * (1 + line.impact)
        moment = doc.step(
            "M",
            T("設計曲げモーメント", "Design moment"),
            loads.dead * span**2 / 8 + live,
            units.moment,
            key=f"{key}_moment",
        )
        live = share * line.shear * (1 + line.impact)
        shear = doc.step(
            "S", T("設計せん断力", "Design shear"), loads.dead * span / 2 + live, units.force, key=f"{key}_shear"
        )
        doc.subsection(T("断面の照査", "Checks"))
        section = beam_section(doc, BEAMS[key], key, plates)
        checks = BeamChecks(doc, self.code, key, BEAMS[key], section)
        checks.bending(moment)
        checks.web(shear)
        distance = line.front_from_support
        wheels = self.trucks.rear * span**3 + self.trucks.front * distance * (3 * span**2 - 4 * distance**2)
        checks.deflection(share * wheels / (48 * self.code.materials.steel_modulus * section.inertia), span)
        return loads

    def _dead_load(self, key: str, plates: Plates, carried: Cell) -> StringerLoads:
        doc, materials, unit, height = self.doc, self.code.materials, self.code.units.line_load, self.deck.haunch
        own = self.floor.detail_factor * materials.steel_unit_weight * plates.full_area()
        steel = doc.step("ws", T("縦桁の自重", "Own weight"), own, unit)
        concrete = materials.concrete_unit_weight * height * (plates.flange_width + 3 * height)
        haunch = doc.step("wh", T("ハンチの重量（勾配 1:3）", "Haunch, sloping 1 in 3"), concrete, unit)
        return StringerLoads(
            steel, haunch, doc.step("wd", T("死荷重", "Dead load"), carried + haunch + steel, key=f"{key}_dead_load")
        )
