"""The arch as a straight beam that its thrust lifts. Values are for one plane."""

from dataclasses import dataclass

from xlgen.calc import SCIENTIFIC, Cell, Chapter, Const, Expr, Operand, T, all_of, as_text, joined, of, sqrt, where
from xlgen.calc.units import M2, ONE
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.arch.inputs import Bridge
from xlgen_layouts.arch.sections import Sections
from xlgen_layouts.chapters.influence.algebra import PER_M, per_force
from xlgen_layouts.chapters.influence.sampled import SECTION, SECTIONS, fraction
from xlgen_layouts.chapters.sections.parts import INERTIA
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_BENDING = T("曲げ剛性", "bending stiffness")


@dataclass(frozen=True)
class Restraint:
    """The share of the fixed-end moments that the ends hold."""

    symmetric: Operand
    antisymmetric: Operand
    side_stiffness: Cell | None = None


@dataclass(frozen=True)
class Station:
    index: int
    at: Cell
    secant: Cell
    per_thrust: Cell
    per_shear: Cell | None
    """The rib's axial force from a unit thrust, and from a unit shear of the beam."""
    moment: Cell
    """Of the beam alone under a unit uniform load."""

    @property
    def name(self) -> str:
        return fraction(self.index)


@dataclass(frozen=True)
class Model:
    code: Code
    bridge: Bridge
    ratio: Cell
    curvature: Cell
    rib_stiffness: Cell
    stiffness: Cell
    rib_share: Cell
    restraint: Restraint | None
    area: Cell
    """Of the beam's deflection under a unit uniform load."""
    flexibility: Cell
    stretch: Cell
    curved_stretch: Cell
    """The axial part of the flexibility, with the rib's true length and slope."""

    @property
    def span(self) -> Cell:
        return self.bridge.geometry.span

    def uniform_moment(self, at: Operand) -> Expr:
        simple = at * (1 - at) / 2
        return self.span**2 * (simple if self.restraint is None else simple - self.restraint.symmetric / Const(12))

    def uniform_deflection(self, at: Operand) -> Expr:
        free = 1 + at - at**2
        shape = free if self.restraint is None else free - self.restraint.symmetric
        return self.span**4 * at * (1 - at) * shape / (24 * self.stiffness)


def beam_model(doc: Chapter, code: Code, bridge: Bridge, sections: Sections) -> Model:
    form, span, units, modulus = bridge.form, bridge.geometry.span, code.units, code.materials.steel_modulus
    doc.section(T("梁のモデル", "The beam model", id="the_beam_model"))
    doc.guide(
        T(
            "アーチを水平に投影した直線梁とし、水平反力がそれを持ち上げると考える。",
            "The arch is projected onto a straight beam, which its thrust lifts.",
        )
    )
    doc.cite(EXCELSOFT.at("§14.3.4"))
    doc.note(
        T(
            "放物線のリブの水平反力 H は、上向きの等分布荷重 k·H として働く。そこでアーチを、"
            "曲げを受け持つ部材の剛性を持つ直線の梁とし、H を不静定力とする。リブの剛性は、クラウンの値に secφ "
            "を掛けて変わるものとする。値は主構1面のものである。",
            "The thrust H of a parabolic rib lifts the deck by k·H per length. So the arch is a straight beam with the "
            "stiffness of the members that bend, and H is its redundant. The rib's stiffness is taken to grow from "
            "the crown's as secφ. Values are for one plane.",
        )
    )
    ratio = doc.step("n", T("ライズ比", "Rise ratio"), bridge.geometry.rise / span, decimals=4)
    doc.require(
        all_of(ratio >= 0.05, ratio <= 0.3),
        T(
            "ライズが支間の 0.05～0.3 倍の範囲にありません",
            "the rise is not from 0.05 to 0.3 of the span",
            id="the_rise_is_not_from_0_05_to_0_3_of_the_span",
        ),
    )
    curvature = doc.step("k", T("曲率", "Curvature"), 8 * bridge.geometry.rise / span**2, PER_M, decimals=SCIENTIFIC)
    rib = sections.members["rib"]
    own = doc.step(
        "EIr", of(NAMES["rib"], _BENDING), modulus * rib.inertia_x, units.stiffness, key="rib_bending_stiffness"
    )
    doc.show(rib.area)
    axial = doc.step(
        "EAr",
        of(NAMES["rib"], T("伸び剛性", "axial stiffness")),
        modulus * rib.area,
        units.force,
        key="rib_axial_stiffness",
        decimals=0,
    )
    whole: Expr = own
    if form.has_girder:
        girder = doc.step(
            "EIg", of(NAMES["girder"], _BENDING), modulus * sections.beams["girder"].section.inertia, units.stiffness
        )
        whole = own + girder if form.rib_bends else girder
    stiffness = doc.step("EI", T("梁の曲げ剛性", "Stiffness of the beam"), whole, key="beam_stiffness")
    share = own / stiffness if form.rib_bends and form.has_girder else Const(int(form.rib_bends))
    share = doc.step(
        "kr",
        T("リブが受け持つ曲げモーメントの割合", "The rib's share of the moment"),
        share,
        key="rib_share",
        decimals=4,
    )
    restraint = _restraint(doc, code, bridge, sections, stiffness)
    sagged = span**5 / (120 * stiffness)
    area = doc.step(
        "S",
        T("単位等分布荷重のたわみの面積", "Area of the deflection under a unit uniform load"),
        sagged if restraint is None else sagged - restraint.symmetric * span**5 / (144 * stiffness),
        per_force(code, 3),
    )
    unit = per_force(code, 1)
    stretch: Expr = span / axial
    if form.thrust_into != "abutments":
        tie = sections.members["tie"].area if form.thrust_into == "tie" else sections.beams["girder"].area
        stretch += span / (modulus * doc.quote(tie, "At", of(NAMES[form.thrust_into], T("断面積", "area"))))
    stretch = doc.step("δN", T("軸方向の伸縮による変位", "Flexibility from axial strain"), stretch, unit)
    flexibility = doc.step(
        "δH",
        T("単位の水平反力による変位", "Flexibility under a unit thrust"),
        curvature**2 * area + stretch,
        unit,
        key="thrust_flexibility",
    )
    label = T("リブの傾きを含む δN（そりと振動数に使う）", "δN with the rib's slope, for camber and frequencies")
    curved = doc.step("δN'", label, stretch + 16 * ratio**2 * span / (3 * axial), unit)
    return Model(code, bridge, ratio, curvature, own, stiffness, share, restraint, area, flexibility, stretch, curved)


def end_stiffness_ratio(doc: Chapter, sections: Sections, secant: Cell) -> Cell:
    """The model assumes that the rib's stiffness goes with secφ."""
    end, crown = (
        doc.quote(sections.members[key].inertia_x, symbol, of(NAMES[key], INERTIA))
        for key, symbol in (("rib_end", "Ie"), ("rib", "Ic"))
    )
    doc.show(secant)
    return doc.step(
        "re",
        T("端部の剛性とモデルの仮定の比", "Stiffness of the end, over the model's"),
        end / (crown * secant),
        ONE,
        decimals=2,
    )


def end_stiffness_advice(doc: Chapter, ratio: Cell) -> Expr:
    """With restrained ends, the moments are only as good as the stiffness that the model assumes."""
    stiffer = T(
        "倍で、端モーメントを過小に評価する。骨組み解析で確かめること。",
        " times the model's: its moment is understated. Use a frame analysis.",
    )
    softer = T(
        "倍で、中央部のモーメントを過小に評価する。骨組み解析で確かめること。",
        " times the model's: inner moments are understated. Use a frame analysis.",
    )
    verdict = where(
        ratio > 1.2,
        stiffer,
        where(ratio < 0.75, softer, T("倍である。", " times the model's.")),
    )
    advice = joined(T("リブ端部の剛性は仮定の ", "The stiffness of the rib's end is "), as_text(ratio), verdict)
    doc.remark(advice)
    return advice


def _restraint(doc: Chapter, code: Code, bridge: Bridge, sections: Sections, stiffness: Cell) -> Restraint | None:
    side_span = bridge.geometry.side_span
    if side_span is None:
        return Restraint(1, 1) if bridge.form.is_restrained else None
    side = code.materials.steel_modulus * sections.beams["side_girder"].section.inertia
    side = doc.step("EIs", of(NAMES["side_girder"], _BENDING), side, code.units.stiffness)
    soft = doc.step(
        "ψ",
        T("側径間のたわみやすさの比", "Flexibility of a side span, relative"),
        side_span * stiffness / (bridge.geometry.span * side),
        ONE,
        decimals=4,
    )
    return Restraint(
        doc.step("ρ", T("端部の固定度（対称）", "Fixity of the ends, symmetric"), 1 / (1 + 2 * soft / 3), decimals=4),
        doc.step("ρa", T("端部の固定度（逆対称）", "Fixity, antisymmetric"), 1 / (1 + 2 * soft), decimals=4),
        side,
    )


def stations(doc: Chapter, model: Model) -> list[Station]:
    bends, found = model.bridge.form.rib_bends, []
    doc.note(
        T(
            "リブの軸力は N = H·secφ + kr·(Q0 - H·tanφ)·sinφ = cH·H + cQ·Q0 である。Q0 "
            "は水平反力を除いた梁のせん断力である。",
            "The rib's axial force is N = H·secφ + kr·(Q0 - H·tanφ)·sinφ = cH·H + cQ·Q0, where Q0 is the beam's shear "
            "without the thrust.",
        )
    )
    with doc.table(
        T("着目点の係数", "Coefficients at the sections", id="coefficients_at_the_sections"), SECTION
    ) as table:
        for index in range(SECTIONS // 2 + 1):
            row = table.row(fraction(index), index == SECTIONS // 4)
            at = row.step("ξ", T("位置", "Position"), index / SECTIONS, decimals=4)
            slope = row.step("tanφ", T("勾配", "Slope"), 4 * model.ratio * (1 - 2 * at), decimals=4)
            per_thrust = secant = row.step("secφ", T("傾斜の係数", "Secant"), sqrt(1 + slope**2), decimals=4)
            per_shear = None
            if bends:
                per_shear = row.step(
                    "cQ", T("せん断力の係数", "Shear coefficient"), model.rib_share * slope / secant, decimals=4
                )
                per_thrust = row.step("cH", T("水平反力の係数", "Per thrust"), secant - per_shear * slope, decimals=4)
            moment = row.step(
                "m1",
                T("単位等分布荷重のモーメント", "Moment of a unit uniform load"),
                model.uniform_moment(at),
                M2,
                signed=True,
            )
            found.append(Station(index, at, secant, per_thrust, per_shear, moment))
    return found
