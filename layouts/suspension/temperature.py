"""The effects of a change of temperature on one plane, without load factors.

Warming lengthens the cable, which loses tension and sheds a uniform load onto the truss. See Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §11.3.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.structure import Structure

_SIGNS = T(
    "温度上昇による主構1面の値を示す。温度降下では符号が逆になる。",
    "These are for one plane, on warming. Cooling reverses the signs.",
)
_GUIDE = T(
    "ケーブルが伸びると水平張力が減り、その分の等分布荷重が補剛トラスに載る。島田ほかは式 (10.2) の全長を使うが、"
    "ここでは水平方向の伸びに換算した Lt を使う。",
    "A cable that lengthens loses tension, and sheds a uniform load onto the truss. Shimada et al. use the arc length "
    "of their (10.2). Lt gives the stretch along the span.",
)


@dataclass(frozen=True)
class Warming:
    """The thrust is negative, and the load that the truss takes is not."""

    thrust: Cell
    load: Cell


def warming(chapter: Chapter, bridge: Structure, flexibility: Cell) -> Warming:
    units = bridge.code.units
    chapter.section(T("温度変化", "Temperature", id="temperature"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.3.1"))
    chapter.note(_SIGNS)
    label = T("温度上昇による水平張力", "Tension from warming")
    lost_tension = bridge.thermal_stretch / (2 * flexibility)
    thrust = chapter.step("Ht", label, -lost_tension, units.force, key="temperature_thrust")
    label = T("温度上昇で補剛トラスに載る荷重", "Load that warming sheds onto the truss")
    load = chapter.step("qt", label, -bridge.cable.curvature * thrust, units.line_load, decimals=5, signed=False)
    return Warming(thrust, load)
