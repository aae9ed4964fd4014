"""What the shear deformation of the trusses changes.

Five results are found with the trusses' shear stiffness and with an infinite one. Komatsu and Nishimura study this
effect in 吊橋の鉛直および水平たわみにおける補剛トラス、横構トラスのせん断変形の影響.
"""

from dataclasses import dataclass

from xlgen.calc import SCIENTIFIC, Cell, Chapter, Const, Row, T
from xlgen.calc.units import HZ, M2, ONE, M
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.codes.publications import KOMATSU
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, THRUST
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.vibration import frequency_of, sine_stiffness, stiffness_unit

_WITH_SHEAR = T("せん断変形あり", "With shear", id="with_shear")
_WITHOUT_SHEAR = T("せん断変形なし", "Without shear", id="without_shear")
_METHOD = T(
    "着目点に単位荷重を載せた縦距と振動数が、GA を無限大とした場合から変わる割合を示す。",
    "This is how far the ordinates under the load, and a frequency, differ from those for an infinite GA.",
)
_GUIDE = T(
    "小松・西村の式 (5) で GA を無限大にすると、せん断変形を無視した理論になる。両方の値は作業欄にある。",
    "An infinite GA in equation (5) of Komatsu and Nishimura leaves the theory without shear deformation. The working "
    "area has both sets of values.",
)
_QUANTITIES = (
    T("水平張力（中央）", "Tension, midspan", id="tension"),
    T("曲げモーメント（1/4）", "Moment, 1/4", id="moment"),
    T("たわみ（1/4）", "Deflection, 1/4", id="quarter_deflection"),
    T("たわみ（中央）", "Deflection, midspan", id="midspan_deflection"),
    T("逆対称1次の振動数", "Antisymmetric frequency", id="frequency"),
)


@dataclass(frozen=True)
class _UnderUnitLoad:
    thrust: Cell
    moment: Cell
    deflection: Cell


def shear_effect(chapter: Chapter, bridge: Structure, mass: Cell) -> None:
    chapter.section(T("せん断変形の影響", "Effect of the shear deformation", id="effect_of_the_shear_deformation"))
    chapter.guide(_GUIDE)
    chapter.cite(KOMATSU.at("§4"))
    chapter.note(_METHOD)
    title = T("せん断変形の有無による値", "With and without shear deformation", id="with_and_without_shear_deformation")
    with chapter.working(), chapter.table(title, T("場合", "Case")) as table:
        with_shear = _results(table.row(_WITH_SHEAR), bridge, mass, with_shear=True)
        without_shear = _results(table.row(_WITHOUT_SHEAR), bridge, mass, with_shear=False)
    _report(chapter, "with_shear", _WITH_SHEAR, with_shear)
    _report(chapter, "without_shear", _WITHOUT_SHEAR, without_shear)

    with chapter.table(
        T("せん断変形による変化", "Change by shear deformation", id="change_by_shear_deformation"),
        T("項目", "Quantity"),
    ) as table:
        for name, flexible, rigid in zip(_QUANTITIES, with_shear, without_shear, strict=True):
            ratio = chapter.work(
                flexible.symbol + T(" の比", ": ratio", id=" ratio"), flexible / rigid, ONE, decimals=5
            )
            row = table.row(name, explain=False)
            row.step("Δ", T("変化率 (%)", "Change, %"), 100 * (ratio - 1), key="shear_effect", decimals=2, signed=True)


def _results(row: Row, bridge: Structure, mass: Cell, *, with_shear: bool) -> list[Cell]:
    beam = BeamColumn.under(row, bridge, bridge.dead_tension, with_shear=with_shear)
    quarter = _under_unit_load(row, bridge, beam, "4", 0.25)
    midspan = _under_unit_load(row, bridge, beam, "2", 0.5)
    label = T("逆対称1次の剛性", "First antisymmetric stiffness")
    stiffness = row.step("K2", label, sine_stiffness(bridge, 2, with_shear=with_shear), stiffness_unit(bridge.code))
    label = T("逆対称1次の振動数", "First antisymmetric frequency", id="first_antisymmetric_frequency")
    frequency = row.step("fa", label, frequency_of(stiffness, mass), HZ, decimals=4)
    return [midspan.thrust, quarter.moment, quarter.deflection, midspan.deflection, frequency]


def _under_unit_load(row: Row, bridge: Structure, beam: BeamColumn, suffix: str, at: float) -> _UnderUnitLoad:
    curvature = bridge.cable.curvature
    label = T("等分布荷重のモーメント", "Uniform load's moment")
    uniform_moment = row.step(f"m1{suffix}", label, beam.uniform_moment(at), M2)
    by_reciprocity = curvature * beam.uniform_deflection(at, uniform_moment) / beam.flexibility
    thrust = row.step(f"H{suffix}", THRUST, by_reciprocity, ONE, decimals=5, signed=False)
    of_uplift = curvature * uniform_moment * thrust
    moment = row.step(f"M{suffix}", MOMENT, beam.point_moment(at, at) - of_uplift, M, decimals=4)
    left_to_tension = at * (1 - at) * (bridge.span - 4 * bridge.geometry.sag * thrust) - moment
    deflection = row.step(f"w{suffix}", DEFLECTION, left_to_tension / bridge.dead_tension, per_force(bridge.code, 1))
    return _UnderUnitLoad(thrust, moment, deflection)


def _report(chapter: Chapter, key: str, title: T, results: list[Cell]) -> None:
    """A list has one unit, so these unlike results are reported as plain numbers."""
    numbers = [result / Const(1, result.unit) for result in results]
    chapter.column("", title, [result.symbol for result in results], numbers, ONE, key=key, decimals=SCIENTIFIC)
