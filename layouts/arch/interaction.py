"""Axial force with bending: the worst of a station's cases, with and without temperature."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Row, T, Words, maximum, minimum, of
from xlgen.calc.units import ONE
from xlgen.text import say
from xlgen_layouts.arch.envelopes import CASES, MARKS
from xlgen_layouts.arch.temperature_cases import Parts, TemperatureCases
from xlgen_layouts.chapters.influence.sampled import SECTION
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.glossary import term

Pair = tuple[Cell | None, Cell]
"""An axial force, if the member takes one, and the whole beam's moment."""
_NO_LIVE_LOAD = 1e-9
"""Stands in for a live part that is not positive, so that its case sets no factor."""


@dataclass(frozen=True)
class Resistance:
    axial: Cell | None
    moment: Cell | None
    share: Expr | int = 1
    """Of the beam's moment."""
    offset: Cell | None = None
    """The axial force bends a curved rib by this arm."""
    amplification: Cell | None = None

    def used(self, axial: Cell | None, moment: Expr, is_live: bool = False) -> Expr:
        terms = [] if axial is None or self.axial is None else [axial / self.axial]
        if self.moment is not None:
            bending = self.share * moment
            if is_live and self.amplification is not None:
                bending = self.amplification * bending
            terms.append(
                (bending if self.offset is None or axial is None else bending + self.offset * axial) / self.moment
            )
        return sum(terms[1:], terms[0])


@dataclass(frozen=True)
class Point:
    key: str
    name: Words
    resistance: Resistance
    dead: Pair
    warm: Pair
    live: dict[str, Pair]


def explain_interaction(chapter: Chapter) -> None:
    chapter.note(
        T(
            "u = N/Na + M/Ma を、死荷重の分 ud と活荷重の分 ul に分けて求める。添字 1、2、"
            "3 は最大曲げモーメント（Mmax）時、最小曲げモーメント（Mmin）時、最大水平反力（Hmax）時で、2 は負の曲げを、"
            "3 は絶対値をとる。温度の分 ut を加えるときは、許容応力度の割増しで割る。"
            "活荷重倍率 kL は、どれかの場合の u が 1 に達するまで ul に掛けられる倍率で、"
            "温度が効かなければ (1 - ud)/ul の最小である。",
            "u = N/Na + M/Ma is found in two parts: ud from dead load, and ul from live load. Cases 1, 2 and 3 are "
            "those of the greatest moment, the least moment and the greatest thrust; 2 counts hogging, and 3 "
            "magnitudes. With the temperature's part ut, the sum is divided by the increase of allowables. kL is the "
            "multiple of ul at which some case brings u to 1: the least (1 - ud)/ul, unless temperature governs.",
        )
    )


def check_interaction(chapter: Chapter, code: Code, member: T, points: Sequence[Point]) -> None:
    combinations = TemperatureCases(code)
    with chapter.table(
        of(member, T("軸力と曲げの照査", "axial force and bending", id="axial_force_and_bending")), SECTION
    ) as table:
        shown = max(points, key=lambda point: len(point.live))
        for point in points:
            _check_point(chapter, table.row(point.name, point is shown), combinations, member, point)
        table.put_first(*(part + MARKS[case] for case in shown.live for part in ("ud", "ul")))


def _check_point(chapter: Chapter, row: Row, combinations: TemperatureCases, member: T, point: Point) -> None:
    cases = [_case(row, point, case, live) for case, live in point.live.items()]
    axial, moment = point.warm
    temperature = row.step("ut", T("温度", "Temperature"), point.resistance.used(axial, abs(moment)), ONE, decimals=4)
    in_main = _worst(row, "u0", T("温度なしの最大", "Worst, no temperature"), combinations.main, cases)
    if combinations.agree_on(cases[0]):
        beside_temperature = in_main
    else:
        label = T("温度と組み合わせる最大", "Worst, to go with temperature")
        beside_temperature = _worst(row, "u0t", label, combinations.with_temperature, cases)
    demand = row.step("u", term("stress_ratio"), combinations.demand(in_main, beside_temperature, temperature))
    place = "ξ = " + point.name if say(point.name, "en")[0].isdigit() else point.name
    check = row.check(point.key, of(member, place), demand <= 1)
    with chapter.working():
        least = _live_load_factor(row, combinations, cases, temperature)
        factor = row.step("k", term("live_load_factor"), least, decimals=3, signed=False)
    rate(row, check, factor)


def _worst(row: Row, symbol: str, label: T, combination: Combination, cases: list[Parts]) -> Cell:
    sums = [case.design(combination) for case in cases]
    return row.step(symbol, label, maximum(*sums) if len(sums) > 1 else sums[0], decimals=4, signed=False)


def _live_load_factor(row: Row, combinations: TemperatureCases, cases: list[Parts], temperature: Cell) -> Expr:
    """Returns the least multiple of the live load that brings any case of either combination to its limit."""

    def multiples(combination: Combination, room: Expr) -> list[Expr]:
        return [
            (room - combination.factored("dead", case.dead))
            / maximum(combination.factored("live", case.live), _NO_LIVE_LOAD)
            for case in cases
        ]

    label = T("温度分を控除した制限値", "Limit less temperature")
    main_limit = combinations.main.increase()
    left = combinations.room_beside(temperature, Const(1))
    if combinations.agree_on(cases[0]):
        room = row.step("ua", label, minimum(left, main_limit), decimals=4, signed=True)
        factors = multiples(combinations.main, room)
    else:
        room = row.step("ua", label, left, decimals=4, signed=True)
        factors = multiples(combinations.main, main_limit) + multiples(combinations.with_temperature, room)
    return maximum(minimum(*factors) if len(factors) > 1 else factors[0], 0)


def _case(row: Row, point: Point, case: str, live: Pair) -> Parts:
    def part(symbol: str, label: T, forces: Pair) -> Cell:
        axial, moment = forces
        counted = moment if case == "max" else -moment if case == "min" else abs(moment)
        return row.step(
            symbol + MARKS[case],
            of(CASES[case], label),
            point.resistance.used(axial, counted, forces is live),
            ONE,
            decimals=4,
            signed=True,
        )

    return Parts(part("ud", T("死荷重", "dead"), point.dead), part("ul", T("活荷重", "live"), live))
