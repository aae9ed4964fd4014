"""The checks of the stiffening trusses' chords and diagonals, of the laterals, and of the deflection.

The cables carry all the dead load, factored or not, so a member has only live load, temperature and wind. Each of these
can act either way: a member takes their magnitudes, against the lesser of its allowable tension and compression. The
factors of each combination multiply the effects of the linearised theory, and the sum is divided by the combination's
increase of allowables (常時換算). The deflection has no factor.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, maximum, minimum, of, where
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.axial_members import Capacity, Strut, capacities
from xlgen_layouts.chapters.influence.sampled import SECTION, fraction
from xlgen_layouts.chapters.plane_load import check_deflection
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.suspension.forces import LiveEffects
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.temperature import TemperatureEffects
from xlgen_layouts.suspension.wind import WindEffects, WindForces

_LIVE = T("活荷重", "Live")
_TEMPERATURE = T("温度", "Temperature")
_EQUIVALENT = T("常時換算の軸力", "Equivalent normal-load force")
_ALLOWABLE = T("許容軸力", "Allowable")
_COMBINATIONS = T(
    "活荷重、温度と風の各組合せの軸力を許容応力度の割増しで割り、その最大を照査する。",
    "Each combination of live load, temperature and wind is divided by its increase, and the greatest is checked.",
)
_LATERALS = T(
    "端パネルのせん断力を2本の斜材で受ける。座屈長は交点までの長さとする。",
    "The two laterals of the end panel share its shear. They buckle between a chord and their crossing.",
)


@dataclass(frozen=True)
class _LiveCase:
    """A combination that has live load, with the design force from its other loads."""

    live_factor: Expr
    other_force: Expr
    increase: Expr

    @classmethod
    def of(cls, combination: Combination, temperature: Cell, wind: Cell | int = 0) -> "_LiveCase":
        other_force = combination.effect(temperature=temperature, wind=wind)
        return cls(combination.factor("live"), other_force, combination.increase())

    def equivalent_force(self, live: Cell) -> Expr:
        return (self.live_factor * live + self.other_force) / self.increase

    def room_for_live_force(self, capacity: Cell) -> Expr:
        return (self.increase * capacity - self.other_force) / self.live_factor


def check_stiffening_truss(
    chapter: Chapter, bridge: Structure, live: LiveEffects, warming: TemperatureEffects, wind: WindEffects
) -> None:
    sections = bridge.sections
    members = {
        "chord": Strut(MEMBERS["chord"], sections["chord"], bridge.conditions.panel, "main_compression"),
        "diagonal": Strut(MEMBERS["diagonal"], sections["diagonal"], bridge.diagonal_length, "main_compression"),
        "lateral": Strut(MEMBERS["lateral"], sections["lateral"], wind.lateral_length / 2, "secondary_compression"),
    }
    allowable = capacities(chapter, bridge.code, members, reversing=True)
    _check_chords(chapter, bridge, allowable["chord"], live, warming, wind)
    _check_diagonals(chapter, bridge, allowable["diagonal"], live, warming)
    _check_laterals(chapter, bridge, allowable["lateral"], wind)

    envelopes = live.deflections.values()
    deflections = [envelope.greatest for envelope in envelopes] + [envelope.least for envelope in envelopes]
    label = T(
        "各着目点のたわみの絶対値の最大",
        "Greatest magnitude of all the sections",
        id="greatest_magnitude_of_all_the_sections",
    )
    check_deflection(chapter, label, deflections, bridge.span / bridge.code.long_span.suspension_deflection_divisor)


def _lesser_capacity(chapter: Chapter, member: str, allowable: Capacity) -> Cell:
    """Opens the section of one kind of member."""
    if allowable.compression is None or allowable.tension is None:
        raise LayoutError(f"the force in a {member} reverses: ask `capacities` for both of its allowable forces")
    chapter.section(MEMBERS[member])
    chapter.show(allowable.compression, allowable.tension)
    label = T("許容軸力（引張と圧縮の小さい方）", "Allowable force, either way")
    return chapter.step("Na", label, minimum(allowable.compression, allowable.tension))


def _check_chords(
    chapter: Chapter,
    bridge: Structure,
    allowable: Capacity,
    live: LiveEffects,
    warming: TemperatureEffects,
    wind: WindEffects,
) -> None:
    combinations = bridge.code.combinations
    height = bridge.geometry.truss_height
    unit = bridge.code.units.force
    capacity = _lesser_capacity(chapter, "chord", allowable)
    chapter.note(_COMBINATIONS)
    with chapter.table(T("弦材の照査", "Chords", id="chords"), SECTION) as table:
        for index, moments in live.moments.items():
            row = table.row(fraction(index))
            live_force = row.step("Nl", _LIVE, moments.magnitude / height, unit, signed=False)
            temperature = row.step("Nt", _TEMPERATURE, warming.moments[index] / height, unit, signed=False)
            wind_with_live_load = _chord_wind_force(row, bridge, wind.with_live_load, index)
            wind_alone = _chord_wind_force(row, bridge, wind.alone, index)
            live_cases = [
                _LiveCase.of(combinations["temperature"], temperature),
                _LiveCase.of(combinations["wind_live"], temperature, wind_with_live_load),
                _LiveCase.of(combinations["wind_live_temperature"], temperature, wind_with_live_load),
            ]
            unloaded_forces = [
                combination.equivalent(combination.effect(temperature=temperature, wind=wind_alone))
                for combination in (combinations["wind"], combinations["wind_temperature"])
            ]
            unloaded = row.step("N0", T("活荷重なしの換算値", "With no live load"), maximum(*unloaded_forces))

            greatest = maximum(*_equivalent_forces(combinations.main, live_cases, live_force), unloaded)
            check = _check_member(row, f"chord_{index}", _name("chord", index), greatest, capacity)
            multiple = _live_load_factor(combinations.main, live_cases, live_force, capacity)
            rate(row, check, under_live_load(live_force, where(unloaded <= capacity, multiple, 0)))


def _chord_wind_force(row: Row, bridge: Structure, wind: WindForces, index: int) -> Cell:
    lever_arm = bridge.geometry.lateral_planes * bridge.conditions.spacing
    label = of(T("風", "Wind"), wind.case.name)
    return row.step(f"Nw{wind.case.number}", label, abs(wind.moments[index]) / lever_arm, bridge.code.units.force)


def _check_diagonals(
    chapter: Chapter, bridge: Structure, allowable: Capacity, live: LiveEffects, warming: TemperatureEffects
) -> None:
    combinations = bridge.code.combinations
    length = bridge.diagonal_length
    height = bridge.geometry.truss_height
    unit = bridge.code.units.force
    capacity = _lesser_capacity(chapter, "diagonal", allowable)
    with chapter.table(T("斜材の照査", "Diagonals", id="diagonals"), SECTION) as table:
        for index, shears in live.shears.items():
            row = table.row(fraction(index))
            live_force = row.step("Nl", _LIVE, shears.magnitude * length / height, unit, signed=False)
            temperature = row.step("Nt", _TEMPERATURE, warming.shears[index] * length / height, unit, signed=False)
            live_cases = [_LiveCase.of(combinations["temperature"], temperature)]

            greatest = maximum(*_equivalent_forces(combinations.main, live_cases, live_force))
            check = _check_member(row, f"diagonal_{index + 1}", _name("diagonal", index), greatest, capacity)
            multiple = _live_load_factor(combinations.main, live_cases, live_force, capacity)
            rate(row, check, under_live_load(live_force, multiple))


def _name(member: str, index: int) -> T:
    return of(MEMBERS[member], f"ξ = {fraction(index)}")


def _equivalent_forces(main: Combination, others: Sequence[_LiveCase], live: Cell) -> list[Expr]:
    return [main.equivalent(main.effect(live=live)), *(case.equivalent_force(live) for case in others)]


def _check_member(row: Row, key: str, name: T, greatest: Expr, capacity: Cell) -> Check:
    force = row.step("N", _EQUIVALENT, greatest)
    return row.check(key, name, force <= row.quote(capacity, label=_ALLOWABLE))


def _live_load_factor(main: Combination, others: Sequence[_LiveCase], live: Cell, capacity: Cell) -> Expr:
    """The combination that leaves the least room for live load sets it."""
    in_main = main.limit(capacity) / main.factor("live")
    return maximum(minimum(in_main, *(case.room_for_live_force(capacity) for case in others)) / live, 0)


def _check_laterals(chapter: Chapter, bridge: Structure, allowable: Capacity, wind: WindEffects) -> None:
    combinations = bridge.code.combinations
    capacity = _lesser_capacity(chapter, "lateral", allowable)
    chapter.note(_LATERALS)
    winds = wind.with_live_load, wind.alone
    label = T("端部のせん断力", "End shear")
    shears = [chapter.quote(own.end_shear, f"Qw{own.case.number}", of(label, own.case.name)) for own in winds]
    shares = [
        chapter.quote(own.case.plane_share, f"rh{own.case.number}", of(own.case.plane_share.label, own.case.name))
        for own in winds
    ]
    in_one_plane = [
        combination.equivalent(combination.effect(wind=share * shear))
        for combination, share, shear in zip(
            (combinations["wind_live"], combinations["wind"]), shares, shears, strict=True
        )
    ]
    in_one_lateral = maximum(*in_one_plane) * wind.lateral_length / (2 * bridge.conditions.spacing)
    force = chapter.step("N", _EQUIVALENT, in_one_lateral, bridge.code.units.force)
    chapter.check("lateral", MEMBERS["lateral"], force <= capacity)
