"""The dead load, the cables' tension under it, and the stiffness of the trusses.

The cables take the shape of the dead load and carry all of it. The two Warren trusses act as one beam, with a stiffness
in shear from their diagonals. That stiffness is from Komatsu and Nishimura,
吊橋の鉛直および水平たわみにおける補剛トラス、横構トラスのせん断変形の影響, §2.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, carried_load
from xlgen_layouts.chapters.sections import MemberSection, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT, KOMATSU
from xlgen_layouts.suspension.cable import Cable, main_cable
from xlgen_layouts.suspension.inputs import MEMBERS, Geometry, SuspensionInputs

_DEAD_LOAD = T(
    "死荷重はすべてケーブルが受け持ち、補剛トラスには応力を生じないものとする。値は全橋分である。",
    "The cables carry all the dead load, and the trusses none. Values are for the whole bridge.",
)
_DEAD_LOAD_GUIDE = T(
    "完成時に補剛トラスの応力が 0 になるように架設したものとする。Hd は島田ほかの式 (10.1) の水平反力で、"
    "大きいほど橋はたわみにくい。",
    "The bridge is taken as erected so that its trusses end up unstressed. Hd is the tension in equation (10.1) of "
    "Shimada et al.: the greater it is, the stiffer the bridge.",
)
_STIFFNESS_GUIDE = T(
    "曲げ剛性は弦材から、せん断剛性は斜材から求める。どちらも主構2面の和で、小松・西村の式 (1) の EI と GA に当たる。",
    "The chords give the bending stiffness, and the diagonals that in shear. Each is of both trusses, and they are "
    "EI and GA in equation (1) of Komatsu and Nishimura.",
)
_SHEAR_BEAM = T(
    "2面のワーレントラスを、せん断変形する梁とみなす。斜材1本の水平長は格間長の半分である。"
    "断面積 A は、EI では弦材、GA では斜材の値である。",
    "The two Warren trusses act as a beam that also deforms in shear. A diagonal spans half a panel. "
    "The area A is a chord's in EI, and a diagonal's in GA.",
)


@dataclass(frozen=True)
class Structure:
    """Weights, tensions and stiffnesses are those of the whole bridge: both cables and both trusses."""

    code: Code
    inputs: SuspensionInputs
    conditions: FloorConditions
    sections: dict[str, MemberSection]
    cable: Cable
    suspended_weight: Cell
    weight: Cell
    dead_tension: Cell
    diagonal_length: Cell
    bending_stiffness: Cell
    shear_stiffness: Cell

    @property
    def geometry(self) -> Geometry:
        return self.inputs.geometry

    @property
    def span(self) -> Cell:
        return self.geometry.span

    @property
    def thermal_stretch(self) -> Expr:
        """How much longer warming makes the cable, measured along the span."""
        rules = self.code.long_span
        return rules.thermal_expansion * rules.temperature_range * self.cable.thermal_length


def structure(
    chapter: Chapter, code: Code, inputs: SuspensionInputs, conditions: FloorConditions, floor: FloorLoads
) -> Structure:
    units = code.units
    cable = main_cable(chapter, code, inputs.geometry, inputs.cables)

    chapter.section(
        T("死荷重とケーブルの水平張力", "Dead load and the cables' tension", id="dead_load_and_the_cables_tension")
    )
    chapter.guide(_DEAD_LOAD_GUIDE)
    chapter.cite(EXCELSOFT.at("§10.2.1"))
    chapter.note(_DEAD_LOAD)
    carried = carried_load(chapter, code, inputs, conditions, floor)
    suspended = chapter.step("wsp", T("吊構造の死荷重", "Suspended load"), carried)
    weight = chapter.step(
        "wsc",
        T("ケーブルを含む死荷重", "Dead load, with the cables"),
        suspended + cable.weight,
        key="dead_load",
        decimals=4,
    )
    label = T("死荷重による水平張力（全橋）", "Horizontal tension, both cables")
    tension = chapter.step("Hd", label, weight / cable.curvature, units.force, key="dead_tension")

    chapter.section(T("補剛トラスの剛性", "Stiffness of the trusses", id="stiffness_of_the_trusses"))
    chapter.guide(_STIFFNESS_GUIDE)
    chapter.cite(KOMATSU.at("§2"))
    properties = member_sections(chapter, {MEMBERS[key]: parts for key, parts in inputs.members.items()}, "member")
    sections = dict(zip(MEMBERS, properties, strict=True))
    chapter.note(_SHEAR_BEAM)
    modulus = code.materials.steel_modulus
    height = inputs.geometry.truss_height
    panel = conditions.panel
    chord_area = sections["chord"].area
    diagonal_area = sections["diagonal"].area
    diagonal = chapter.step("ld", T("斜材の長さ", "Length of a diagonal"), sqrt(height**2 + panel**2 / 4), M)
    label = T("補剛トラスの曲げ剛性", "Bending stiffness of the trusses")
    bending = chapter.step("EI", label, modulus * chord_area * height**2, units.stiffness, key="girder_stiffness")
    label = T("補剛トラスのせん断剛性", "Shear stiffness of the trusses")
    of_diagonals = modulus * diagonal_area * height**2 * panel / diagonal**3
    shear = chapter.step("GA", label, of_diagonals, units.force, key="shear_stiffness", decimals=0)
    return Structure(code, inputs, conditions, sections, cable, suspended, weight, tension, diagonal, bending, shear)
