"""The checks of the stiffening trusses' chords and diagonals, of the laterals, and of the deflection.

The cables carry all the dead load, factored or not, so a member has only live load, temperature and wind. Each of these
can act either way: a member takes their magnitudes, against the lesser of its allowable tension and compression. The
factors of each combination multiply the effects of the linearised theory, and the sum is divided by the combination's
increase of allowables (常時換算). The deflection has no factor.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Row, Steps, T, maximum, minimum, of, where
from xlgen.calc.units import CM2
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.axial_members import MEMBER, Capacity, Strut, capacities
from xlgen_layouts.chapters.influence.sampled import fraction
from xlgen_layouts.chapters.plane_load import check_deflection
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.combinations import LIVE_LOAD_ALONE, WITH_LIVE_LOAD, WITHOUT_LIVE_LOAD, Increases
from xlgen_layouts.suspension.envelopes import Envelope
from xlgen_layouts.suspension.forces import Effects
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.sections import SECTION, station
from xlgen_layouts.suspension.stress_summary import Stressed, stress_summary
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.wind import WindEffects, WindForces

_LIVE = T("活荷重による軸力", "From live load")
_TEMPERATURE = T("温度変化による軸力", "From temperature")
_EQUIVALENT = T("常時換算の軸力", "Equivalent force")
_STRESS = T("応力度", "Stress")
_AT_THE_END = {"diagonal": T("端斜材", "End diagonal"), "lateral": T("端部横構", "End lateral")}
_EITHER_WAY = T(
    "軸力は正負に交番するので、Nca と Nta の小さい方を許容軸力 Na とする。照査断面積 Ae は、圧縮で決まれば A、"
    "引張で決まれば An とする。",
    "A force can act either way, so the allowable force Na is the lesser of Nca and Nta. The area Ae is then A or An.",
)
_EITHER_WAY_GUIDE = T(
    "圧縮で決まれば総断面積、引張で決まれば純断面積で応力度を求める。",
    "The stress is on the gross area if compression governs, and on the net area if tension does.",
)
_COMBINATIONS = T(
    "各組合せの軸力を許容応力度の割増しで割って常時に換算し、その最大を照査する。",
    "Each combination is divided by its increase of allowables, and the greatest is checked.",
)
_CHORD_FORCES = T(
    "支間の 16 等分点で照査する。ML は Mmax と -Mmin の大きい方である。",
    "The chord is checked at each sixteenth of the span. ML is the greater of Mmax and -Mmin.",
)
_DIAGONAL_FORCES = T(
    "軸力は鉛直方向の力の釣合いから求める。SL は Smax と -Smin の大きい方である。",
    "The force follows from vertical equilibrium. SL is the greater of Smax and -Smin.",
)
_CHORD_GUIDE = T(
    "鉛直の曲げモーメントをトラス高で、風の曲げモーメントを主構間隔と横構の面数で割る。"
    "死荷重は軸力を生じない（島田ほか §10.2.1）。",
    "The vertical moment is divided by the truss's height, and the wind's by the trusses' spacing and the planes of "
    "laterals. Dead load gives no force (Shimada et al., §10.2.1).",
)
_DIAGONAL_GUIDE = T(
    "トラスの鉛直方向の釣合いから、せん断力を斜材の傾きで軸力に直す。風によるねじりの分は見込まない。",
    "By statics, a diagonal takes the shear as a force along its slope. The wind's torque is left out.",
)
_LATERALS = T(
    "端の格間のせん断力を2本の斜材で受ける。座屈長は交点までの長さとする。",
    "The two laterals of the end panel share its shear. They buckle between a chord and their crossing.",
)
_LATERAL_GUIDE = T(
    "横構の断面は全長で一定なので、せん断力が最大の端部だけを照査する。",
    "The laterals are alike all along, so only the end is checked, where the shear is greatest.",
)


@dataclass(frozen=True)
class _Allowable:
    """What a member may carry in the weaker of its two senses."""

    force: Cell
    area: Cell
    stress: Cell


@dataclass(frozen=True)
class _ChordForces:
    live: Cell
    temperature: Cell
    wind_with_live_load: Cell
    wind_alone: Cell


@dataclass(frozen=True)
class TrussForces:
    """The checked members, by the index of their section."""

    chords: dict[int, Stressed]
    diagonals: dict[int, Stressed]


@dataclass(frozen=True)
class _LiveCase:
    """A combination that has live load, with the design force from its other loads."""

    live_factor: Expr
    other_force: Expr
    increase: Expr

    @classmethod
    def of(cls, combination: Combination, increases: Increases, temperature: Cell, wind: Cell | int = 0) -> "_LiveCase":
        other_force = combination.effect(temperature=temperature, wind=wind)
        return cls(combination.factor("live"), other_force, increases[combination.situation])

    def equivalent_force(self, live: Cell) -> Expr:
        return (self.live_factor * live + self.other_force) / self.increase

    def room_for_live_force(self, capacity: Cell) -> Expr:
        return (self.increase * capacity - self.other_force) / self.live_factor


def check_stiffening_truss(
    chapter: Chapter, bridge: Structure, effects: Effects, wind: WindEffects, increases: Increases
) -> TrussForces:
    sections = bridge.sections
    members = {
        "chord": Strut(MEMBERS["chord"], sections["chord"], bridge.conditions.panel, "main_compression"),
        "diagonal": Strut(MEMBERS["diagonal"], sections["diagonal"], bridge.diagonal_length, "main_compression"),
        "lateral": Strut(MEMBERS["lateral"], sections["lateral"], wind.lateral_length / 2, "secondary_compression"),
    }
    allowable = _allowables(chapter, bridge, capacities(chapter, bridge.code, members, reversing=True))
    chords = _check_chords(chapter, bridge, allowable["chord"], effects, wind, increases)
    diagonals = _check_diagonals(chapter, bridge, allowable["diagonal"], effects, increases)
    lateral = _check_laterals(chapter, bridge, allowable["lateral"], wind, increases)
    _check_deflection(chapter, bridge, effects)
    stress_summary(chapter, bridge, {"chord": chords, "diagonal": diagonals, "lateral": {0: lateral}})
    return TrussForces(chords, diagonals)


def _check_deflection(chapter: Chapter, bridge: Structure, effects: Effects) -> None:
    envelopes = effects.deflections.values()
    deflections = [envelope.greatest for envelope in envelopes] + [envelope.least for envelope in envelopes]
    label = T(
        "活荷重による最大たわみ", "Greatest deflection under live load", id="greatest_magnitude_of_all_the_sections"
    )
    check_deflection(chapter, label, deflections, bridge.span / bridge.code.long_span.suspension_deflection_divisor)


def _allowables(chapter: Chapter, bridge: Structure, by_sense: Mapping[str, Capacity]) -> dict[str, _Allowable]:
    chapter.guide(_EITHER_WAY_GUIDE)
    chapter.note(_EITHER_WAY)
    with (
        chapter.working(),
        chapter.table(T("照査に用いる許容値", "Allowables for the checks", id="allowables"), MEMBER) as table,
    ):
        return {key: _allowable(table.row(MEMBERS[key]), bridge, key, capacity) for key, capacity in by_sense.items()}


def _allowable(row: Row, bridge: Structure, member: str, capacity: Capacity) -> _Allowable:
    if capacity.compression is None or capacity.tension is None:
        raise LayoutError(f"the force in a {member} reverses: ask `capacities` for both of its allowable forces")
    section = bridge.sections[member]
    force = row.step("Na", T("許容軸力", "Allowable force"), minimum(capacity.compression, capacity.tension))
    gross_or_net = where(capacity.compression <= capacity.tension, section.area, section.net_area)
    area = row.step("Ae", T("照査断面積", "Area for the stress"), gross_or_net, CM2)
    stress = row.step("σa", T("許容応力度", "Allowable stress"), force / area, bridge.code.units.stress)
    return _Allowable(force, area, stress)


def _check_chords(
    chapter: Chapter,
    bridge: Structure,
    allowable: _Allowable,
    effects: Effects,
    wind: WindEffects,
    increases: Increases,
) -> dict[int, Stressed]:
    chapter.section(MEMBERS["chord"])
    chapter.guide(_CHORD_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.2.1"))
    chapter.note(_CHORD_FORCES)
    live = _magnitudes(chapter, T("活荷重のモーメント", "Moment: live", id="live_moment"), effects.moments)
    with chapter.table(T("弦材の軸力", "Forces in a chord", id="chord_forces"), SECTION) as table:
        forces = {
            index: _chord_forces(table.row(station(index)), bridge, live[index], moments.warming, wind, index)
            for index, moments in effects.moments.items()
        }
    chapter.note(_COMBINATIONS)
    with chapter.table(T("弦材の照査", "Chords", id="chords"), SECTION) as table:
        return {
            index: _check_chord(table.row(station(index)), bridge, index, of_loads, allowable, increases)
            for index, of_loads in forces.items()
        }


def _magnitudes(chapter: Chapter, title: T, envelopes: Mapping[int, Envelope]) -> dict[int, Cell]:
    names = [fraction(index) for index in envelopes]
    magnitudes = [envelope.magnitude for envelope in envelopes.values()]
    return dict(zip(envelopes, chapter.column("", title, names, magnitudes, signed=False), strict=True))


def _chord_forces(
    row: Row, bridge: Structure, live: Cell, warming: Cell, wind: WindEffects, index: int
) -> _ChordForces:
    height = bridge.geometry.truss_height
    unit = bridge.code.units.force
    live = row.quote(live, "ML")
    warming = row.quote(warming)
    return _ChordForces(
        live=row.step("NL", _LIVE, live / height, unit, signed=False),
        temperature=row.step("Nt", _TEMPERATURE, warming / height, unit, signed=False),
        wind_with_live_load=_chord_wind_force(row, bridge, wind.with_live_load, index),
        wind_alone=_chord_wind_force(row, bridge, wind.alone, index),
    )


def _check_chord(
    row: Row, bridge: Structure, index: int, forces: _ChordForces, allowable: _Allowable, increases: Increases
) -> Stressed:
    combinations = bridge.code.combinations
    main = combinations.main
    live = forces.live
    cases = [
        _LiveCase.of(combinations[situation], increases, forces.temperature, forces.wind_with_live_load)
        for situation in WITH_LIVE_LOAD
    ]
    loaded = [
        row.step(f"N{number}", label, case.equivalent_force(live))
        for number, (label, case) in enumerate(zip(WITH_LIVE_LOAD.values(), cases, strict=True), start=1)
    ]
    unloaded_forces = [
        combinations[situation].effect(temperature=forces.temperature, wind=forces.wind_alone) / increases[situation]
        for situation in WITHOUT_LIVE_LOAD
    ]
    unloaded = row.step("N4", T("風、風＋温度", "Wind, with no live load"), maximum(*unloaded_forces))

    by_combination = {LIVE_LOAD_ALONE: main.equivalent(main.effect(live=live))}
    by_combination |= zip(WITH_LIVE_LOAD.values(), loaded, strict=True)
    greatest = maximum(*by_combination.values(), unloaded)
    by_combination |= zip(WITHOUT_LIVE_LOAD.values(), unloaded_forces, strict=True)
    chord = _check_member(row, bridge, "chord", index, greatest, allowable, _worst_of(by_combination))
    multiple = _live_load_factor(main, cases, live, allowable.force)
    rate(row, chord.check, under_live_load(live, where(unloaded <= allowable.force, multiple, 0)))
    return chord


def _chord_wind_force(row: Row, bridge: Structure, wind: WindForces, index: int) -> Cell:
    moment = row.quote(wind.moments[index], label=wind.case.named(T("風の曲げモーメント", "Wind moment")))
    lever_arm = bridge.geometry.lateral_planes * bridge.conditions.spacing
    label = wind.case.named(T("風による軸力", "From wind"))
    return row.step(f"Nw{wind.case.number}", label, abs(moment) / lever_arm, bridge.code.units.force)


def _check_diagonals(
    chapter: Chapter, bridge: Structure, allowable: _Allowable, effects: Effects, increases: Increases
) -> dict[int, Stressed]:
    chapter.section(MEMBERS["diagonal"])
    chapter.guide(_DIAGONAL_GUIDE)
    chapter.note(_DIAGONAL_FORCES)
    live = _magnitudes(chapter, T("活荷重のせん断力", "Shear: live", id="live_shear"), effects.shears)
    with chapter.table(T("斜材の照査", "Diagonals", id="diagonals"), SECTION) as table:
        return {
            index: _check_diagonal(
                table.row(station(index)), bridge, index, live[index], shears.warming, allowable, increases
            )
            for index, shears in effects.shears.items()
        }


def _check_diagonal(
    row: Row,
    bridge: Structure,
    index: int,
    live_shear: Cell,
    warming: Cell,
    allowable: _Allowable,
    increases: Increases,
) -> Stressed:
    main = bridge.code.combinations.main
    length = bridge.diagonal_length
    height = bridge.geometry.truss_height
    unit = bridge.code.units.force
    live_shear = row.quote(live_shear, "SL")
    warming = row.quote(warming)
    live = row.step("NL", _LIVE, live_shear * length / height, unit, signed=False)
    temperature = row.step("Nt", _TEMPERATURE, warming * length / height, unit, signed=False)
    case = _LiveCase.of(bridge.code.combinations["temperature"], increases, temperature)

    by_combination = {
        LIVE_LOAD_ALONE: main.equivalent(main.effect(live=live)),
        WITH_LIVE_LOAD["temperature"]: case.equivalent_force(live),
    }
    greatest = maximum(*by_combination.values())
    diagonal = _check_member(row, bridge, "diagonal", index, greatest, allowable, _worst_of(by_combination))
    rate(row, diagonal.check, under_live_load(live, _live_load_factor(main, [case], live, allowable.force)))
    return diagonal


def _worst_of(forces: Mapping[T, Expr]) -> Expr:
    """Returns the name of the first combination that has the greatest force."""
    *earlier, last = forces
    greatest = maximum(*forces.values())
    worst: Expr = Const(last)
    for name in reversed(earlier):
        worst = where(forces[name] >= greatest, name, worst)
    return worst


def _key_and_label(member: str, index: int) -> tuple[str, T]:
    """The results count the diagonals from 1, and have one lateral."""
    if member == "lateral":
        return member, MEMBERS[member]
    number = index + 1 if member == "diagonal" else index
    return f"{member}_{number}", of(MEMBERS[member], f"ξ = {fraction(index)}")


def _check_member(
    steps: Steps, bridge: Structure, member: str, index: int, greatest: Expr, allowable: _Allowable, combination: Expr
) -> Stressed:
    """The result compares forces, and the page the stresses that they give."""
    force = steps.step("N", _EQUIVALENT, greatest, bridge.code.units.force)
    stress = steps.step("σ", _STRESS, force / allowable.area, bridge.code.units.stress)
    limit = steps.quote(allowable.stress)
    check = steps.check(*_key_and_label(member, index), force <= allowable.force)
    check.show_as(stress, at_most=limit, label=of(MEMBERS[member], station(index)) if index else _AT_THE_END[member])
    return Stressed(check, allowable.area, stress, limit, combination)


def _live_load_factor(main: Combination, others: Sequence[_LiveCase], live: Cell, capacity: Cell) -> Expr:
    """The combination that leaves the least room for live load sets it."""
    in_main = main.limit(capacity) / main.factor("live")
    return maximum(minimum(in_main, *(case.room_for_live_force(capacity) for case in others)) / live, 0)


def _check_laterals(
    chapter: Chapter, bridge: Structure, allowable: _Allowable, wind: WindEffects, increases: Increases
) -> Stressed:
    combinations = bridge.code.combinations
    chapter.section(MEMBERS["lateral"])
    chapter.guide(_LATERAL_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.1"))
    chapter.note(_LATERALS)
    winds = wind.with_live_load, wind.alone
    label = T("端部のせん断力", "End shear")
    shears = [chapter.quote(own.end_shear, f"Sw{own.case.number}", own.case.named(label)) for own in winds]
    shares = [
        chapter.quote(own.case.plane_share, f"rh{own.case.number}", own.case.named(own.case.plane_share.label))
        for own in winds
    ]
    in_one_plane = [
        combination.effect(wind=share * shear) / increases[combination.situation]
        for combination, share, shear in zip(
            (combinations["wind_live"], combinations["wind"]), shares, shears, strict=True
        )
    ]
    in_one_lateral = maximum(*in_one_plane) * wind.lateral_length / (2 * bridge.conditions.spacing)
    worst = _worst_of(dict(zip((WITH_LIVE_LOAD["wind_live"], WITHOUT_LIVE_LOAD["wind"]), in_one_plane, strict=True)))
    return _check_member(chapter, bridge, "lateral", 0, in_one_lateral, allowable, worst)
