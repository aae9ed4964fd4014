"""The dead load, the cable's geometry, and the stiffnesses of the whole bridge."""

from dataclasses import dataclass

from xlgen.calc import SCIENTIFIC, Cell, Chapter, T, logarithm, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, carried_load
from xlgen_layouts.chapters.influence.algebra import PER_M, per_force
from xlgen_layouts.chapters.sections import MemberSection, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.suspension.inputs import MEMBERS, Bridge


@dataclass(frozen=True)
class Cable:
    curvature: Cell
    secant: Cell
    """At the tower, in the main span."""
    slope: Cell
    backstay_secant: Cell
    backstay_slope: Cell
    length: Cell
    thermal_length: Cell
    flexibility: Cell
    weight: Cell


@dataclass(frozen=True)
class Structure:
    """Of the whole bridge: both cables and both trusses."""

    code: Code
    bridge: Bridge
    given: FloorConditions
    sections: dict[str, MemberSection]
    cable: Cable
    suspended: Cell
    weight: Cell
    tension: Cell
    diagonal: Cell
    bending: Cell
    shear: Cell

    @property
    def span(self) -> Cell:
        return self.bridge.geometry.span


def structure(doc: Chapter, code: Code, bridge: Bridge, given: FloorConditions, floor: FloorLoads) -> Structure:
    shape, units, modulus = bridge.geometry, code.units, code.materials.steel_modulus
    cable = _cable(doc, code, bridge)
    doc.section(T("死荷重とケーブルの水平張力", "Dead load and the cables' tension"))
    doc.note(
        T(
            "死荷重はすべてケーブルが受け持ち、補剛トラスには応力を生じないものとする。値は全橋分である。",
            "The cables carry all the dead load, and the trusses none. Values are for the whole bridge.",
        )
    )
    suspended = doc.step("ws", T("吊構造の死荷重", "Suspended load"), carried_load(doc, code, bridge, given, floor))
    weight = doc.step("w", T("死荷重", "Dead load"), suspended + cable.weight, key="dead_load")
    tension = doc.step(
        "Hd",
        T("死荷重による水平張力（全橋）", "Horizontal tension, both cables"),
        weight / cable.curvature,
        units.force,
        key="dead_tension",
    )
    doc.section(T("補剛トラスの剛性", "Stiffness of the trusses"))
    found = member_sections(doc, {MEMBERS[key]: parts for key, parts in bridge.members.items()}, "member")
    sections = dict(zip(MEMBERS, found, strict=True))
    doc.note(
        T(
            "2面のワーレントラスを、せん断変形する梁とみなす（小松・西村）。斜材1本の水平長はパネル長の半分である。",
            "The two Warren trusses act as a beam that also deforms in shear (Komatsu and Nishimura). A diagonal spans "
            "half a panel.",
        )
    )
    chord = doc.quote(sections["chord"].area, "Af", T("弦材の断面積", "Area of a chord"))
    web = doc.quote(sections["diagonal"].area, "Ad", T("斜材の断面積", "Area of a diagonal"))
    diagonal = doc.step("ld", T("斜材の長さ", "Length of a diagonal"), sqrt(shape.height**2 + given.panel**2 / 4), M)
    bending = doc.step(
        "EI",
        T("曲げ剛性", "Bending stiffness"),
        modulus * chord * shape.height**2,
        units.stiffness,
        key="girder_stiffness",
    )
    shear = modulus * web * shape.height**2 * given.panel / diagonal**3
    shear = doc.step("GA", T("せん断剛性", "Shear stiffness"), shear, units.force, key="shear_stiffness", decimals=0)
    return Structure(code, bridge, given, sections, cable, suspended, weight, tension, diagonal, bending, shear)


def _cable(doc: Chapter, code: Code, bridge: Bridge) -> Cable:
    shape, cables = bridge.geometry, bridge.cables
    span = shape.span
    doc.section(T("ケーブルの形状", "Geometry of the cable"))
    doc.note(
        T(
            "中央径間は放物線、バックステーは直線とする。塔は基部がヒンジで、ケーブルの水平張力は全長で等しい。",
            "The cable is a parabola with straight backstays. The towers rock, so its horizontal tension is the same "
            "all along.",
        )
    )
    ratio = doc.step("n", T("サグ比", "Sag ratio"), shape.sag / span, decimals=4)
    doc.require(ratio <= 0.25, T("サグが支間の 1/4 を超えます", "the sag is over a quarter of the span"))
    curvature = doc.step("k", T("曲率", "Curvature"), 8 * shape.sag / span**2, PER_M, decimals=SCIENTIFIC)
    slope = doc.step("tanφ", T("塔頂の勾配", "Slope at the tower"), 4 * ratio, decimals=4)
    secant = doc.step("secφ", T("塔頂の傾斜の係数", "Secant at the tower"), sqrt(1 + slope**2), decimals=4)
    back_slope = doc.step(
        "tanβ", T("バックステーの勾配", "Slope of a backstay"), shape.backstay_drop / shape.backstay, decimals=4
    )
    back = doc.step("secβ", T("バックステーの傾斜の係数", "Secant of a backstay"), sqrt(1 + back_slope**2), decimals=4)
    spread = doc.step("ψ", T("積分の項", "Term of the integrals"), logarithm(slope + secant) / slope, ONE, decimals=5)
    arc = doc.step("Lm", T("中央径間のケーブル長", "Cable in the main span"), span * (secant + spread) / 2)
    length = doc.step(
        "Lc", T("ケーブル1本の全長", "Length of one cable"), arc + 2 * shape.backstay * back, key="cable_length"
    )
    elastic = span * ((5 + 2 * slope**2) * secant + 3 * spread) / 8 + 2 * shape.backstay * back**3
    elastic = doc.step("Le", T("弾性伸びの換算長（sec³ の積分）", "Elastic length: the integral of sec³"), elastic)
    thermal = span * (1 + slope**2 / 3) + 2 * shape.backstay * back**2
    thermal = doc.step("Lt", T("温度伸びの換算長（sec² の積分）", "Thermal length: the integral of sec²"), thermal)
    label = T("単位の水平張力による2本のケーブルの伸び", "Stretch of both cables under a unit tension")
    flexibility = doc.step(
        "fc", label, elastic / (2 * cables.modulus * cables.area), per_force(code, 1), key="cable_flexibility"
    )
    weight = 2 * code.materials.steel_unit_weight * cables.area * arc / span
    weight = doc.step("wc", T("2本のケーブルの重量", "Weight of both cables"), weight, code.units.line_load)
    return Cable(curvature, secant, slope, back, back_slope, length, thermal, flexibility, weight)
