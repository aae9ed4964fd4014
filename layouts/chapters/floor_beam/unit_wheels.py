"""The greatest effects on a floor beam of vehicles whose wheels each weigh 1.

The moment is greatest with midspan halfway between the resultant and the wheel nearest to it, as far as the roadway
lets the vehicles move. The shear is greatest with them against its edge, and the deflection is taken with them in the
middle. This is textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, choose, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_effects import BeamEffects, deflection_term
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad

_M3 = (M**3).named("m³")
_ODD_COUNTS = tuple(range(1, MOST_TRUCKS + 1, 2))
_EVEN_COUNTS = tuple(range(2, MOST_TRUCKS + 1, 2))


@dataclass(frozen=True)
class _HalfRow:
    """Sums over the wheels on one side of the resultant."""

    distances: Cell
    deflection_term: Cell


@dataclass(frozen=True)
class _Offsets:
    """How far off the centre of the span the resultant stands, for each effect."""

    for_shear: Cell
    for_moment: Cell


@dataclass(frozen=True)
class UnitWheels:
    chapter: Chapter
    live: LiveLoad
    roadway: Cell
    span: Cell

    def trucks_abreast(self) -> BeamEffects:
        chapter = self.chapter
        live = self.live
        span = self.span
        count = live.count
        chapter.subsection(
            T("並列する自動車（単位輪荷重）", "Trucks abreast, with unit wheels", id="trucks_abreast_with_unit_wheels")
        )
        label = T("合力から最も外の車輪まで", "Resultant to the outermost wheel")
        outermost = chapter.step("Y", label, ((count - 1) * live.width + live.gauge) / 2)
        half_row = self._half_row(outermost)
        by_count = choose(count, {_ODD_COUNTS: live.gauge / 2, _EVEN_COUNTS: (live.width - live.gauge) / 2})
        nearest = chapter.step("y1", T("合力から最も近い車輪まで", "Resultant to the nearest wheel"), by_count)
        offsets = self._offsets(outermost, nearest)

        offset = offsets.for_moment
        from_reaction = 2 * count * (span / 2 - offset) * (span / 2 - nearest + offset) / span
        from_wheels_between = half_row.distances - count * nearest
        shear = 2 * count * (span / 2 + offsets.for_shear) / span
        return self._write(from_reaction - from_wheels_between, shear, 2 * half_row.deflection_term)

    def roller(self) -> BeamEffects:
        span = self.span
        wheel = self.chapter.step("Y", T("合力から車輪まで", "Resultant to a wheel"), self.live.gauge / 2)
        offsets = self._offsets(outermost=wheel, nearest=wheel)
        offset = offsets.for_moment
        moment = 2 * (span / 2 - offset) * (span / 2 - wheel + offset) / span
        shear = 2 * (span / 2 + offsets.for_shear) / span
        return self._write(moment, shear, 2 * deflection_term(span / 2 - wheel, span))

    def _offsets(self, outermost: Cell, nearest: Cell) -> _Offsets:
        label = T("車両が中央から動ける距離", "How far the vehicles can move off centre")
        room = self.chapter.step("um", label, self.roadway / 2 - self.live.clearance - outermost)
        label = T("曲げモーメントが最大になる合力の偏心", "Offset of the resultant for the greatest moment")
        return _Offsets(for_shear=room, for_moment=self.chapter.step("u", label, minimum(nearest / 2, room)))

    def _half_row(self, outermost: Cell) -> _HalfRow:
        live = self.live
        positions = [outermost, outermost - live.gauge, outermost - live.width, outermost - live.width - live.gauge]
        self.chapter.note(
            T(
                "片側の m 個の車輪は、合力から Y、Y - g、Y - wt、Y - wt - g の位置にある。",
                "The m wheels of one side are at Y, Y - g, Y - wt and Y - wt - g from the resultant.",
            )
        )
        title = T(
            "合力の片側の車輪（外から順に）",
            "Wheels on one side of the resultant, from outside",
            id="wheels_on_one_side_of_the_resultant_from_outside",
        )
        with self.chapter.table(title, T("車輪", "Wheel")) as table:
            for number, position in enumerate(positions, start=1):
                row = table.row(T(f"{number}輪目", f"Wheel {number}", id=f"wheel {number}"), explain=number == 1)
                is_there = row.step("j", T("番号", "Number"), number, decimals=0) <= live.count
                label = T("合力からの距離", "Distance from the resultant")
                distance = row.step("y", label, where(is_there, position, 0))
                label = T("中央に並べたときのたわみの項", "Deflection term, trucks centred")
                row.step("z", label, where(is_there, deflection_term(self.span / 2 - distance, self.span), 0), _M3)
            return _HalfRow(table.total("y"), table.total("z"))

    def _write(self, moment: Expr, shear: Expr, deflection: Expr) -> BeamEffects:
        step = self.chapter.step
        return BeamEffects(
            step("m1", T("単位輪荷重による最大曲げモーメント", "Greatest moment from unit wheels"), moment, M),
            step(
                "s1", T("同じく最大せん断力（車道の端に寄せる）", "Their greatest shear, at the roadway's edge"), shear
            ),
            step("q1", T("同じくたわみの項（48EI 倍）", "Their deflection times 48EI"), deflection, _M3),
        )
