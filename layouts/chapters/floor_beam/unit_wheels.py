"""The greatest effects on a floor beam of vehicles whose wheels each weigh 1.

The moment is greatest with midspan halfway between the resultant and the wheel nearest to it, as far as the roadway
lets the vehicles move. The shear is greatest with them against its edge, and the deflection is taken with them in the
middle. This is textbook mechanics. The working area places the wheels, and a figure shows them.
"""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, choose, minimum, of, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_effects import BeamEffects, deflection_term
from xlgen_layouts.chapters.live_load import MOST_TRUCKS, LiveLoad

_M3 = (M**3).named("m³")
_ODD_COUNTS = tuple(range(1, MOST_TRUCKS + 1, 2))
_EVEN_COUNTS = tuple(range(2, MOST_TRUCKS + 1, 2))
_OUTERMOST = T("合力から最外輪まで", "Resultant to the outermost wheel")
_NEAREST = T("合力から最寄りの車輪まで", "Resultant to the nearest wheel")


@dataclass(frozen=True)
class Loaded:
    """The wheels on one influence line. Those of vehicles beyond the count fall on the last, with an ordinate of 0."""

    places: list[Cell]
    ordinates: list[Cell]

    @property
    def sum(self) -> Expr:
        return total(*self.ordinates)


@dataclass(frozen=True)
class WheelRow:
    """Vehicles abreast, and where they stand. Places count from the left support."""

    count: Expr
    outermost: Cell
    """The distance from the resultant to the outermost wheel."""
    section: Cell
    """The moment is greatest here."""
    resultant: Expr
    """Its place for the greatest moment."""
    moment: Loaded
    shear: Loaded


@dataclass(frozen=True)
class UnitWheels:
    chapter: Chapter
    live: LiveLoad
    roadway: Cell
    span: Cell

    def trucks_abreast(self) -> WheelRow:
        live = self.live
        half_row = ((live.count - 1) * live.width + live.gauge) / 2
        by_count = choose(live.count, {_ODD_COUNTS: live.gauge / 2, _EVEN_COUNTS: (live.width - live.gauge) / 2})
        with self.chapter.working():
            outermost = self.chapter.step("eo", _OUTERMOST, half_row, decimals=3)
            nearest = self.chapter.step("en", _NEAREST, by_count, decimals=3)
            return self._row(live.count, MOST_TRUCKS, outermost, nearest)

    def roller(self) -> WheelRow:
        with self.chapter.working():
            wheel = self.chapter.step("eo", _OUTERMOST, self.live.gauge / 2, decimals=3)
            return self._row(Const(1), 1, outermost=wheel, nearest=wheel)

    def effects(self, row: WheelRow) -> BeamEffects:
        """Prints the sums, which belong under the figure of the wheels."""
        step = self.chapter.step
        moment = step("ΣηM", T("曲げモーメントの縦距の和", "Sum of the moment's ordinates"), row.moment.sum, M)
        shear = step("ΣηS", T("せん断力の縦距の和", "Sum of the shear's ordinates"), row.shear.sum)
        with self.chapter.working():
            centred = self._centred(row)
        one_side = total(*(deflection_term(place, self.span) for place in centred))
        label = T("たわみの式の分子（単位輪荷重）", "Numerator of the deflection, for unit wheels")
        return BeamEffects(moment, shear, step("Σcδ", label, 2 * one_side, _M3))

    def _centred(self, row: WheelRow) -> list[Cell]:
        """Writes the places of one side's wheels with the vehicles centred. A side has one for each vehicle."""
        places: list[Cell] = []
        for index in range(len(row.moment.places) // 2):
            place = self.span / 2 - row.outermost
            if index:
                gap = self.live.gauge if index % 2 else self.live.width - self.live.gauge
                place = where(row.count > index, places[-1] + gap, 0)
            number = index + 1
            label = T(f"支点から{number}輪目まで（中央載荷）", f"Support to wheel {number}, centred")
            places.append(self.chapter.step(f"xq{number}", label, place, M, signed=False, absent_at_zero=index > 0))
        return places

    def _row(self, count: Expr, most: int, outermost: Cell, nearest: Cell) -> WheelRow:
        chapter = self.chapter
        span = self.span
        label = T("せん断力の1輪目の位置", "Place of wheel 1, for shear")
        at_edge = chapter.step("xS", label, (span - self.roadway) / 2 + self.live.clearance)
        against_far_edge = span - at_edge - outermost - nearest
        label = T("曲げモーメントの着目点", "Place of the greatest moment")
        section = chapter.step("xM", label, minimum((span - nearest) / 2, against_far_edge))
        resultant = section + nearest

        def loaded(effect: T, first: Expr, ordinate_at: Callable[[Cell], Expr]) -> Loaded:
            line = Loaded([], [])
            for index in range(2 * most):
                truck, is_right = divmod(index, 2)
                from_first = minimum(truck * self.live.width + is_right * self.live.gauge, 2 * outermost)
                name = of(effect, T(f"車輪{index + 1}", f"wheel {index + 1}", id=f"wheel {index + 1}"))
                place = chapter.work(of(name, "x"), first + from_first, M, decimals=3)
                ordinate = where(count > truck, ordinate_at(place), 0) if truck else ordinate_at(place)
                line.places.append(place)
                line.ordinates.append(
                    chapter.work(of(name, "η"), ordinate, decimals=3, signed=False, absent_at_zero=truck > 0)
                )
            return line

        def moment_at(x: Cell) -> Expr:
            return minimum(x * (span - section), section * (span - x)) / span

        moment = loaded(T("曲げ", "Bending", id="bending"), resultant - outermost, moment_at)
        shear = loaded(T("せん断", "Reaction", id="reaction"), at_edge, lambda x: 1 - x / span)
        return WheelRow(count, outermost, section, resultant, moment, shear)
