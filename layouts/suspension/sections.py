"""The sections at which forces are found, and the hand calculation of their influence lines.

Each table gives the beam's answer to a unit uniform load, on which every ordinate rests. It then works out the
ordinate under the section itself, so that a checker can follow the peak of the governing line.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T
from xlgen.calc.units import M2, ONE, M
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import PER_SECTION, SECTIONS, fraction
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.structure import Structure

LEFT_HALF = range(SECTIONS // 2 + 1)
"""The indices of the sections. The first is the support, which has neither moment nor deflection."""
SECTION = T("着目点", "Section")
_THRUST = T("水平張力の縦距", "Ordinate of the tension")


@dataclass(frozen=True)
class UniformLoad:
    """The effects of a unit uniform load on the beam alone, by the index of their section."""

    moments: dict[int, Cell]
    shears: dict[int, Cell]
    deflections: dict[int, Cell]


def station(index: int) -> T:
    """Names a section by its distance from the support, such as 5L/16."""
    if index == 0:
        return T("支点", "Support", id="0")
    numerator, denominator = fraction(index).split("/")
    name = f"{'' if numerator == '1' else numerator}L/{denominator}"
    return T(name, name, id=fraction(index))


def point_of(index: int) -> int:
    """Returns the load point at which a section lies."""
    return index * PER_SECTION


def section_tables(chapter: Chapter, bridge: Structure, beam: BeamColumn, thrust: Sequence[Cell]) -> UniformLoad:
    moments = {}
    deflections = {}
    title = T("着目点に載荷した曲げモーメントの縦距", "Ordinates of moment under the section", id="moment_ordinates")
    with chapter.table(title, SECTION) as table:
        for index in LEFT_HALF[1:]:
            moments[index], deflections[index] = _moment_row(table.row(station(index)), bridge, beam, index)
    title = T(
        "着目点の右に載荷したせん断力の縦距", "Ordinates of shear just right of the section", id="shear_ordinates"
    )
    with chapter.table(title, SECTION) as table:
        shears = {}
        for index in LEFT_HALF:
            # The shear peaks at the support. The formulas of the other sections stand above the tables.
            row = table.row(station(index), explain=index == 0)
            shears[index] = _shear_row(row, bridge, beam, index, thrust[point_of(index)])
    return UniformLoad(moments, shears, deflections)


def position(row: Row, index: int) -> Cell:
    return row.step("ξ", T("位置 x/L", "Position x/L"), index / SECTIONS, decimals=4)


def _moment_row(row: Row, bridge: Structure, beam: BeamColumn, index: int) -> tuple[Cell, Cell]:
    """Returns the moment and the deflection under the uniform load."""
    curvature = bridge.cable.curvature
    at = position(row, index)
    label = T("単位等分布荷重のモーメント", "Moment, unit uniform load")
    moment = row.step("Mq", label, beam.uniform_moment(at), M2, signed=False, decimals=2)
    label = T("単位等分布荷重のたわみ", "Deflection, unit uniform load")
    deflection = row.step("δq", label, beam.uniform_deflection(at, moment), per_force(bridge.code, 2))
    thrust = row.step("ηH", _THRUST, curvature * deflection / beam.flexibility, ONE, decimals=4, signed=False)
    label = T("単位集中荷重のモーメント", "Moment, unit point load")
    of_point = row.step("Mp", label, beam.moment_under_load(at), M, signed=False)
    row.step("ηM", T("曲げモーメントの縦距", "Ordinate of moment"), of_point - curvature * moment * thrust, M)
    return moment, deflection


def _shear_row(row: Row, bridge: Structure, beam: BeamColumn, index: int, thrust: Cell) -> Cell:
    """Returns the shear under the uniform load."""
    at = position(row, index)
    label = T("単位等分布荷重のせん断力", "Shear, unit uniform load")
    shear = row.step("Sq", label, beam.uniform_shear(at) if index else beam.uniform_end_shear(), M, signed=False)
    thrust = row.step("ηH", _THRUST, thrust, decimals=4, signed=False)
    label = T("単位集中荷重のせん断力", "Shear, unit point load")
    of_point = row.step("Sp", label, beam.shear_under_load(at) if index else beam.kappa, ONE, decimals=4, signed=False)
    of_uplift = bridge.cable.curvature * shear * thrust
    row.step("ηS", T("せん断力の縦距", "Ordinate of shear"), of_point - of_uplift, ONE, decimals=4)
    return shear
