"""Live load on a floor beam: wheels that load it directly, and crowds."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T, choose, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.live_load import IMPACT, MOST_TRUCKS, VEHICLE, Crowd, LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.stringers.wheels import WheelEffects, floor_factor
from xlgen_layouts.chapters.vehicles import FrontAxle, Vehicle
from xlgen_layouts.codes import Code

_M3 = (M**3).named("m³")
_MOMENT, _SHEAR, _BENDING = (
    T("曲げモーメント", "Moment"),
    T("せん断力", "Shear"),
    T("たわみの項（48EI 倍）", "Deflection times 48EI"),
)
_REACTION, _KEY = T("車輪1列の反力", "Load from one line of wheels"), "floor_beam_wheel_load"


@dataclass(frozen=True)
class BeamTraffic:
    doc: Chapter
    code: Code
    deck: Deck
    live: LiveLoad
    span: Cell
    panel: Cell

    def write(self) -> WheelEffects:
        doc, truck = self.doc, self.live.truck
        doc.section(T("活荷重", "Live load"))
        doc.note(
            T(
                "後輪を横桁の真上に置き、輪荷重は横桁に直接載るものとする。曲げモーメントは、"
                "中央に最も近い車輪と合力とが支間中央を挟む位置で最大になる。ただし車両は車道の外へ動けない。",
                "The rear wheels stand on the beam and load it directly. The moment is greatest with midspan halfway "
                "between the resultant and the wheel nearest to it, as far as the roadway lets the trucks move.",
            )
        )
        impact = doc.step("i", IMPACT, self.code.traffic.impact(self.span))
        wheel = doc.step("R", _REACTION, self._reaction(truck.rear, truck.front), key=_KEY, decimals=3)
        factor = floor_factor(doc, self.code, self.span)
        per_wheel = self._trucks_abreast()
        footway = self._footways()
        if self.live.crowd:
            roadway = self._among_a_crowd(self.live.crowd, impact, wheel, per_wheel)
        else:
            load = wheel if factor is None else factor * wheel
            roadway = WheelEffects(
                load * per_wheel.moment * (1 + impact), load * per_wheel.shear * (1 + impact), load * per_wheel.bending
            )
        return WheelEffects(
            roadway.moment + footway.moment, roadway.shear + footway.shear, roadway.bending + footway.bending
        )

    def _reaction(self, rear: Cell, front: FrontAxle | None) -> Expr:
        return rear + front.wheel * maximum(self.panel - front.wheelbase, 0) / self.panel if front else rear

    def _trucks_abreast(self) -> WheelEffects:
        doc, live, span, count = self.doc, self.live, self.span, self.live.count
        doc.subsection(T("並列する自動車（単位輪荷重）", "Trucks abreast, with unit wheels"))
        half = doc.step(
            "Y",
            T("合力から最も外の車輪まで", "Resultant to the outermost wheel"),
            ((count - 1) * live.width + live.gauge) / 2,
        )
        distances, bending_term = self._wheels_of_one_side(half)
        odd, even = (tuple(range(first, MOST_TRUCKS + 1, 2)) for first in (1, 2))
        nearest = choose(count, {odd: live.gauge / 2, even: (live.width - live.gauge) / 2})
        near = doc.step("y1", T("合力から最も近い車輪まで", "Resultant to the nearest wheel"), nearest)
        room, shift = self._shift(half, near)
        moment = 2 * count * (span / 2 - shift) * (span / 2 - near + shift) / span - (distances - count * near)
        return self._per_wheel(moment, 2 * count * (span / 2 + room) / span, 2 * bending_term)

    def _one_vehicle(self) -> WheelEffects:
        span = self.span
        half = self.doc.step("Y", T("合力から車輪まで", "Resultant to a wheel"), self.live.gauge / 2)
        room, shift = self._shift(half, half)
        moment = 2 * (span / 2 - shift) * (span / 2 - half + shift) / span
        return self._per_wheel(moment, 2 * (span / 2 + room) / span, 2 * self._bending_term(span / 2 - half))

    def _shift(self, half: Cell, near: Cell) -> tuple[Cell, Cell]:
        label = T("車両が中央から動ける距離", "How far the vehicles can move off centre")
        room = self.doc.step("um", label, self.deck.roadway / 2 - self.live.clearance - half)
        label = T("曲げモーメントが最大になる合力の偏心", "Offset of the resultant for the greatest moment")
        return room, self.doc.step("u", label, minimum(near / 2, room))

    def _per_wheel(self, moment: Expr, shear: Expr, bending: Expr) -> WheelEffects:
        return WheelEffects(
            self.doc.step("m1", T("単位輪荷重による最大曲げモーメント", "Greatest moment from unit wheels"), moment, M),
            self.doc.step(
                "s1", T("同じく最大せん断力（車道の端に寄せる）", "Their greatest shear, at the roadway's edge"), shear
            ),
            self.doc.step("q1", T("同じくたわみの項（48EI 倍）", "Their deflection times 48EI"), bending, _M3),
        )

    def _bending_term(self, from_support: Expr) -> Expr:
        return from_support * (3 * self.span**2 - 4 * from_support**2)

    def _wheels_of_one_side(self, half: Cell) -> tuple[Cell, Cell]:
        """The sum of their distances from the resultant, and their term in the deflection under centred trucks."""
        live = self.live
        positions = [half, half - live.gauge, half - live.width, half - live.width - live.gauge]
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
                present = row.step("j", T("番号", "Number"), index, decimals=0) <= live.count
                distance = row.step(
                    "y", T("合力からの距離", "Distance from the resultant"), where(present, position, 0)
                )
                label = T("中央に並べたときのたわみの項", "Deflection term, trucks centred")
                row.step("z", label, where(present, self._bending_term(self.span / 2 - distance), 0), _M3)
            return table.total("y"), table.total("z")

    def _footways(self) -> WheelEffects:
        doc, deck, units = self.doc, self.deck, self.code.units
        doc.subsection(T("歩道の群集荷重", "Crowd on the footways"))
        load = doc.step(
            "Pw",
            T("片側の歩道から受ける荷重", "Load from one footway"),
            self.live.floor_footway * deck.footway * self.panel,
            units.force,
        )
        arm = doc.step(
            "xw",
            T("主構から歩道の中心まで", "Support to the footway's centre"),
            (self.span - deck.roadway - deck.footway) / 2,
        )
        return WheelEffects(load * arm, load, 2 * load * self._bending_term(arm))

    def _among_a_crowd(self, crowd: Crowd, impact: Cell, wheel: Cell, trucks: WheelEffects) -> WheelEffects:
        doc, span, road, units, roller = self.doc, self.span, self.deck.roadway, self.code.units, self.live.vehicles[1]
        doc.subsection(T("転圧機（単位輪荷重）", "The roller, with unit wheels"))
        vehicles = [
            (self.live.truck, wheel, trucks),
            (roller, doc.step("R", _REACTION, self._reaction(roller.rear, roller.front)), self._one_vehicle()),
        ]
        doc.subsection(T("車道の群集荷重と車両の増分", "The crowd, and each vehicle's excess over it"))
        spread = doc.step(
            "wq", T("横桁が受ける群集荷重", "Crowd on the beam"), crowd.floor * self.panel, units.line_load
        )
        with doc.table(T("群集荷重に対する車両の増分", "Excess of each vehicle over the crowd"), VEHICLE) as table:
            for vehicle, reaction, per_wheel in vehicles:
                self._excess(table.row(vehicle.name), crowd, impact, vehicle, reaction, per_wheel)
            moment, shear, bending = map(table.greatest, ("ΔM", "ΔS", "ΔQ"))
        return WheelEffects(
            moment + crowd.with_impact(spread * road * (2 * span - road) / 8, impact),
            shear + crowd.with_impact(spread * road / 2, impact),
            bending + spread * road * (8 * span**3 - 4 * road**2 * span + road**3) / 8,
        )

    def _excess(
        self, row: Steps, crowd: Crowd, impact: Cell, vehicle: Vehicle, reaction: Cell, per_wheel: WheelEffects
    ) -> None:
        units, side, wheel = self.code.units, [Ramp(1 / self.panel, self.panel)], row.quote(reaction)
        behind, ahead = (
            ramps.area(side, row.quote(reach)) for reach in (vehicle.occupied.behind, vehicle.occupied.ahead)
        )
        area = row.step("Fv", T("占有長の下の影響線面積", "Influence area occupied"), behind + ahead, M)
        cleared = row.step(
            "Rq",
            T("1列が除く群集荷重", "Crowd that a line displaces"),
            crowd.floor * self.live.width / 2 * area,
            units.force,
        )
        moving = (wheel if vehicle.is_roller else wheel * (1 + impact)) - crowd.with_impact(cleared, impact)
        net = row.step("ΔR", T("1列の増分", "Excess of a line"), maximum(moving, 0))
        moment, shear, bending = (
            row.step(symbol, T("単位輪荷重の効果", "Per unit wheel"), value)
            for symbol, value in zip(("m1", "s1", "q1"), vars(per_wheel).values(), strict=True)
        )
        row.step("ΔM", _MOMENT, net * moment, units.moment)
        row.step("ΔS", _SHEAR, net * shear, units.force)
        row.step("ΔQ", _BENDING, maximum(wheel - cleared, 0) * bending, bending_unit(units))
