"""The effects of all the loads together, under each load and along the beam. They are summed load by load."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of, total
from xlgen.calc.units import KN, KN_M, KN_PER_M, MM, ONE
from xlgen_layouts.chapters.influence.sampled import working_rows
from xlgen_layouts.chapters.table_book import self_check
from xlgen_layouts.studies.foundation.solution import (
    LOAD,
    LOAD_NAMES,
    PRODUCT_NAMES,
    Beam,
    Products,
    Section,
    SolvedLoad,
)

DIVISIONS = 40
DEFLECTION = T("たわみ", "Deflection", id="deflection")
MOMENT = T("曲げモーメント", "Moment", id="moment")
SHEAR = T("せん断力", "Shear", id="shear")
_REACTION = T("地盤反力", "Ground reaction", id="ground_reaction")
_POINT = T("点", "Point", id="point")
_POSITION = T("位置", "Position")
_SUMS = T("荷重の和", "sums", id="sums")
_SUM_FOR_DEFLECTION = T("w の項の和", "Sum for w")
_SUM_FOR_MOMENT = T("M の項の和", "Sum for M")
_SUPERPOSITION = T(
    "Fw、FM と V は、上の式の [ ] に P を掛けて全荷重について足したものである。P が 0 の行は、"
    "その位置の値を示すだけである。",
    "Fw, FM and V add P times the brackets above, over all loads. A row whose P is 0 only gives the values "
    "at its position.",
)
_SHEAR_AT_A_LOAD = T(
    "点の上に荷重があるときのせん断力は、そのすぐ左の値である。",
    "Where a load stands on a point, the shear is that just to its left.",
)
_CONTINUITY = T(
    "各荷重の点で、左右の式の w と M は等しく、V は P だけ異なる。",
    "Under each load the two forms give one w and M, and shears that differ by P.",
)


@dataclass(frozen=True)
class AtLoad:
    section: Section
    deflection: Cell
    moment: Cell
    shear_left: Cell
    shear_right: Cell


@dataclass(frozen=True)
class AtDivision:
    deflection: Cell
    ground_reaction: Cell
    moment: Cell
    shear: Cell


def under_the_loads(chapter: Chapter, beam: Beam, loads: Sequence[SolvedLoad]) -> list[AtLoad]:
    title = T("荷重点の値", "Under the loads", id="under_the_loads")
    chapter.section(title)
    chapter.guide(T("各荷重の効果を、荷重点で重ね合わせる。", "The loads' effects are added up under each load."))
    chapter.note(_SUPERPOSITION)
    sections = _sections(chapter, beam, LOAD, LOAD_NAMES, [load.position for load in loads])
    rows = [[*_sums(section, loads), total(*map(section.shear_just_right, loads))] for section in sections]
    sums = working_rows(chapter, of(title, _SUMS), (LOAD_NAMES, ["Fw", "FM", "V", "V'"]), rows, KN)
    with chapter.table(title, LOAD) as table:
        return [
            _at_load(table.row(name), beam, section, its_sums)
            for name, section, its_sums in zip(LOAD_NAMES, sections, sums, strict=True)
        ]


def along_the_beam(chapter: Chapter, beam: Beam, loads: Sequence[SolvedLoad]) -> list[AtDivision]:
    title = T("梁に沿う値", "Along the beam", id="along_the_beam")
    chapter.section(title)
    chapter.guide(T("各荷重の効果を、等分点で重ね合わせる。", "The loads' effects are added up at the divisions."))
    chapter.note(_SHEAR_AT_A_LOAD)
    points = range(DIVISIONS + 1)
    names = [str(point) for point in points]
    distances = [beam.length * point / DIVISIONS for point in points]
    positions = chapter.column("x", T("位置", "Positions", id="positions"), names, distances, key="positions")
    sections = _sections(chapter, beam, _POINT, names, positions)
    rows = [_sums(section, loads) for section in sections]
    sums = working_rows(chapter, of(title, _SUMS), (names, ["Fw", "FM", "V"]), rows, KN)
    with chapter.table(title, _POINT) as table:
        effects = [
            _at_division(table.row(name, explain=False), beam, section, its_sums)
            for name, section, its_sums in zip(names, sections, sums, strict=True)
        ]
    # The table runs over two pages, and a result must be one range.
    chapter.column("w", DEFLECTION, names, [at.deflection for at in effects], key="deflection")
    chapter.column("p", _REACTION, names, [at.ground_reaction for at in effects], key="ground_reaction")
    chapter.column("M", MOMENT, names, [at.moment for at in effects], key="moment")
    chapter.column("V", SHEAR, names, [at.shear for at in effects], key="shear")
    return effects


def check_continuity(chapter: Chapter, loads: Sequence[SolvedLoad], at_loads: Sequence[AtLoad]) -> None:
    title = T("連続条件による検算", "Check of continuity", id="check_of_continuity")
    chapter.section(title)
    chapter.guide(T("解が荷重点で連続していることを確かめる。", "The solution must be continuous under each load."))
    chapter.note(_CONTINUITY)
    differences = []
    for load, at in zip(loads, at_loads, strict=True):
        left = at.section.left_of(load)
        right = at.section.right_of(load)
        differences.append(
            [left.deflection - right.deflection, left.moment - right.moment, left.shear - right.shear - 1]
        )
    self_check(chapter, "continuity", title, LOAD_NAMES, differences, ["w", "M", "V"])


def _sections(
    chapter: Chapter, beam: Beam, subject: T, names: Sequence[Words], positions: Sequence[Cell]
) -> list[Section]:
    """Writes the products of each position once, since every load uses them."""
    rows = []
    for position in positions:
        from_left_end = Products.at(beam.characteristic * position)
        from_right_end = Products.at(beam.characteristic * (beam.length - position))
        rows.append([*from_left_end, *from_right_end])
    columns = [*PRODUCT_NAMES, *(f"{name}'" for name in PRODUCT_NAMES)]
    cells = working_rows(chapter, of(subject, T("関数の値", "functions", id="functions")), (names, columns), rows, ONE)
    half = len(PRODUCT_NAMES)
    return [
        Section(position, Products(*row[:half]), Products(*row[half:]))
        for position, row in zip(positions, cells, strict=True)
    ]


def _sums(section: Section, loads: Sequence[SolvedLoad]) -> list[Expr]:
    """Returns Fw, FM and V."""
    by_load = [section.under(load) for load in loads]
    return [total(*of_all_loads) for of_all_loads in zip(*by_load, strict=True)]


def _at_load(row: Row, beam: Beam, section: Section, sums: Sequence[Cell]) -> AtLoad:
    for_deflection, for_moment, left, right = sums
    row.quote(section.position, "x", _POSITION)
    reaction = beam.characteristic * row.quote(for_deflection, "Fw", _SUM_FOR_DEFLECTION)
    deflection = row.step("w", DEFLECTION, reaction / beam.foundation_modulus, MM, key="load_deflection", decimals=4)
    moment = row.step("M", MOMENT, _moment(row, beam, for_moment), KN_M, key="load_moment")
    shear_left = row.step("V", SHEAR + T("（左）", ", left"), left, key="load_shear_left")
    shear_right = row.step("V'", SHEAR + T("（右）", ", right"), right, key="load_shear_right")
    return AtLoad(section, deflection, moment, shear_left, shear_right)


def _at_division(row: Row, beam: Beam, section: Section, sums: Sequence[Cell]) -> AtDivision:
    for_deflection, for_moment, shear = sums
    row.quote(section.position, "x", _POSITION)
    reaction = beam.characteristic * row.quote(for_deflection, "Fw", _SUM_FOR_DEFLECTION)
    return AtDivision(
        deflection=row.step("w", DEFLECTION, reaction / beam.foundation_modulus, MM, decimals=4),
        ground_reaction=row.step("p", _REACTION, reaction, KN_PER_M),
        moment=row.step("M", MOMENT, _moment(row, beam, for_moment), KN_M),
        shear=row.step("V", SHEAR, shear),
    )


def _moment(row: Row, beam: Beam, its_sum: Cell) -> Expr:
    return row.quote(its_sum, "FM", _SUM_FOR_MOMENT) / (2 * beam.characteristic)
