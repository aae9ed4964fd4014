"""The greatest effects on a floor beam of vehicles whose wheels each weigh 1.

The moment is greatest with midspan halfway between the resultant and the wheel nearest to it, as far as the roadway
lets the vehicles move. The shear is greatest with them against its edge, and the deflection is taken with them in the
middle. This is textbook mechanics. The placing is done in the working area, and a figure shows it.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, choose, minimum, of, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_effects import BeamEffects, deflection_term
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad

_M3 = (M**3).named("m³")
_ODD_COUNTS = tuple(range(1, MOST_TRUCKS + 1, 2))
_EVEN_COUNTS = tuple(range(2, MOST_TRUCKS + 1, 2))
_OUTERMOST = T("合力から最も外の車輪まで", "Resultant to the outermost wheel", id="outermost")
_NEAREST = T("合力から最も近い車輪まで", "Resultant to the nearest wheel", id="nearest")


@dataclass(frozen=True)
class Sums:
    """The sums of the ordinates under the wheels, and what that for deflection needs."""

    moment: Cell
    shear: Cell
    centred: list[Cell]
    """The places of one side's wheels, with the vehicles centred. It is 0 for those that are not there."""


@dataclass(frozen=True)
class WheelRow:
    """Vehicles abreast, and where they stand. Places count from the left support."""

    count: Expr
    sums: Sums
    section: Cell
    """The moment is greatest here."""
    resultant: Expr
    """Its place for the greatest moment."""
    for_moment: list[Cell]
    for_shear: list[Cell]
    """These two are the places of the wheels. Those of vehicles beyond the count fall on the last wheel."""


@dataclass(frozen=True)
class _Offsets:
    """How far off the centre of the span the resultant stands, for each effect."""

    for_shear: Cell
    for_moment: Cell


@dataclass(frozen=True)
class _Group:
    count: Expr
    most: int
    outermost: Cell
    nearest: Cell
    offsets: _Offsets


@dataclass(frozen=True)
class UnitWheels:
    chapter: Chapter
    live: LiveLoad
    roadway: Cell
    span: Cell

    def trucks_abreast(self) -> WheelRow:
        chapter = self.chapter
        live = self.live
        span = self.span
        count = live.count
        outermost = chapter.work(_OUTERMOST, ((count - 1) * live.width + live.gauge) / 2)
        by_count = choose(count, {_ODD_COUNTS: live.gauge / 2, _EVEN_COUNTS: (live.width - live.gauge) / 2})
        nearest = chapter.work(_NEAREST, by_count)
        offsets = self._offsets(outermost, nearest)
        # One side of the resultant has as many wheels as there are trucks.
        half_row = [outermost, outermost - live.gauge, outermost - live.width, outermost - live.width - live.gauge]
        distances = total(*(where(count > index, distance, 0) for index, distance in enumerate(half_row)))
        from_support = [where(count > index, span / 2 - distance, 0) for index, distance in enumerate(half_row)]

        offset = offsets.for_moment
        from_reaction = 2 * count * (span / 2 - offset) * (span / 2 - nearest + offset) / span
        from_wheels_between = distances - count * nearest
        shear = 2 * count * (span / 2 + offsets.for_shear) / span
        sums = self._sums(from_reaction - from_wheels_between, shear, from_support)
        return self._row(_Group(count, MOST_TRUCKS, outermost, nearest, offsets), sums)

    def roller(self) -> WheelRow:
        span = self.span
        wheel = self.chapter.work(_OUTERMOST, self.live.gauge / 2)
        offsets = self._offsets(outermost=wheel, nearest=wheel)
        offset = offsets.for_moment
        moment = 2 * (span / 2 - offset) * (span / 2 - wheel + offset) / span
        shear = 2 * (span / 2 + offsets.for_shear) / span
        return self._row(_Group(Const(1), 1, wheel, wheel, offsets), self._sums(moment, shear, [span / 2 - wheel]))

    def _offsets(self, outermost: Cell, nearest: Cell) -> _Offsets:
        label = T("車両が中央から動ける距離", "How far the vehicles can move off centre", id="room")
        room = self.chapter.work(label, self.roadway / 2 - self.live.clearance - outermost)
        label = T("曲げモーメントが最大になる合力の偏心", "Offset for the greatest moment", id="offset")
        return _Offsets(for_shear=room, for_moment=self.chapter.work(label, minimum(nearest / 2, room)))

    def effects(self, row: WheelRow) -> BeamEffects:
        """Prints the sums, which belong under the figure of the wheels."""
        sums = row.sums
        self.chapter.show(sums.moment, sums.shear)
        one_side = total(*(deflection_term(place, self.span) for place in sums.centred))
        label = T("たわみの縦距の和（48EI 倍）", "Sum of the deflection's ordinates, times 48EI")
        return BeamEffects(sums.moment, sums.shear, self.chapter.step("Σηδ", label, 2 * one_side, _M3))

    def _sums(self, moment: Expr, shear: Expr, from_support: list[Expr]) -> Sums:
        step = self.chapter.step
        with self.chapter.working():
            return Sums(
                step("ΣηM", T("曲げモーメントの縦距の和", "Sum of the moment's ordinates"), moment, M),
                step("ΣηS", T("せん断力の縦距の和", "Sum of the shear's ordinates"), shear),
                [
                    step(f"xq{number}", _centred(number), place, M, signed=False, absent_at_zero=True)
                    for number, place in enumerate(from_support, start=1)
                ],
            )

    def _row(self, group: _Group, sums: Sums) -> WheelRow:
        resultant = self.span / 2 + group.offsets.for_moment
        label = T("曲げモーメントが最大になる位置", "Place of the greatest moment", id="section")
        section = self.chapter.work(label, resultant - group.nearest)
        for_moment = self._places(T("曲げ", "Moment", id="moment"), group, resultant)
        for_shear = self._places(T("せん断", "Shear", id="shear"), group, self.span / 2 - group.offsets.for_shear)
        return WheelRow(group.count, sums, section, resultant, for_moment, for_shear)

    def _places(self, effect: T, group: _Group, resultant: Expr) -> list[Cell]:
        live = self.live
        places = []
        for index in range(2 * group.most):
            truck, is_right = divmod(index, 2)
            from_first = truck * live.width + is_right * live.gauge
            label = of(effect, T(f"車輪{index + 1}の位置", f"place of wheel {index + 1}", id=f"place {index + 1}"))
            place = resultant - group.outermost + minimum(from_first, 2 * group.outermost)
            places.append(self.chapter.work(label, place, M, decimals=3))
        return places


def _centred(number: int) -> T:
    return T(f"支点から{number}輪目まで（車両は中央）", f"Support to wheel {number}, vehicles centred")
