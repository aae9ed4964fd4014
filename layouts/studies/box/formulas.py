"""The design formulas for the warping stress, and for the spacing, stiffness and distorting moment of diaphragms.

They take the diaphragms as rigid and the point load at midspan. They are equations 21, 22, 29, 31 and 32 of Sakai and
Nagai, "A Proposal for Intermediate Diaphragm Design in Curved Steel Box Girder Bridges" (1980). Equation 29 is printed
with Φ·(L/b) for Φ/b, and is corrected here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Row, T, cosine, sine, sqrt, tangent, where
from xlgen.calc.units import KN_M, N_PER_MM2, ONE, M
from xlgen_layouts.codes.publications import SAKAI_1980
from xlgen_layouts.studies.box.girder import DIAPHRAGM, Girder
from xlgen_layouts.studies.box.inputs import Given
from xlgen_layouts.studies.box.section import Section

_LOAD_RATIO = Const(15, M)
"""The paper takes the point load as this length of the uniform load."""
_SPACING = T(
    "P/p = 15 m のとき、そり応力度が曲げ応力度の ε 倍になる間隔で、c1·LD² + c2·LD = c3 の根である。"
    "論文の式29 の Φ(L/b) は Φ/b の誤りなので、直してある。この間隔は入力した P/p によらない。"
    "入力した荷重のそり応力度は次の章の解で照査し、上の σf が上限を超えるときはシート0に注意を示す。",
    "At this spacing the warping stress is ε times the bending stress, when P/p is 15 m. It is the root of "
    "c1·LD² + c2·LD = c3. The paper's eq. 29 has Φ(L/b) where it should have Φ/b, and is corrected here. The "
    "spacing does not follow the P/p that was typed: the next chapter checks those loads, and sheet 0 warns if "
    "σf is above its limit.",
)
_NOT_RIGID = T(
    "γ = 30 でも剛ではなく、パネル中央の集中荷重によるそりモーメントは、"
    "剛なダイアフラムの場合より約 17% 大きい。次の章の解はこれを含む。",
    "A ratio of 30 is not rigid: a point load in mid-panel then warps the box about 17% more than with rigid "
    "diaphragms. The next chapter's solution counts that.",
)
_LOAD_AT_MIDSPAN = T(
    "曲げモーメント Mx は、集中荷重を支間中央に置いて求める。Pv は全部を1枚が受ける。",
    "The bending moment Mx has the point load at midspan. One diaphragm takes all of Pv.",
)


@dataclass(frozen=True)
class CurveFactors:
    """The curved girder's moment at midspan over a straight one's, under each load."""

    uniform: Cell
    point: Cell


@dataclass(frozen=True)
class Stresses:
    bending: Cell
    warping: Cell
    curve_factors: CurveFactors


def stresses(chapter: Chapter, given: Given, girder: Girder, section: Section) -> Stresses:
    chapter.section(
        T(
            "そり応力度",
            "Warping stress",
            id="warping_stress_by_the_paper_s_eq_21_and_22",
        )
    )
    chapter.guide(
        T(
            "ダイアフラムを剛とし、集中荷重を支間中央に置いた設計式である。",
            "This design formula takes the diaphragms as rigid, and the point load at midspan.",
        )
    )
    chapter.cite(SAKAI_1980.at(T("式21, 22", "eqs. 21, 22")))
    factors = _curve_factors(chapter, girder.central_angle)
    label = T("等分布荷重の曲げモーメント", "Moment of the uniform load")
    uniform_moment = chapter.step("Mu", label, factors.uniform * girder.uniform_load * girder.span**2 / 8, KN_M)
    label = T("集中荷重の曲げモーメント", "Moment of the point load")
    point_moment = chapter.step("Mc", label, factors.point * girder.point_load * girder.span / 4, KN_M)

    stress = (uniform_moment + point_moment) / section.modulus
    bending = chapter.step("σb", T("曲げ応力度", "Bending stress"), stress, N_PER_MM2, key="bending_stress", decimals=2)

    uniform_distortion = girder.uniform_couple + girder.curvature * uniform_moment
    stress = uniform_distortion * girder.spacing**2 / (2 * given.box_width * section.modulus)
    label = T("等分布荷重によるそり応力度", "Warping stress from the uniform load")
    from_uniform = chapter.step("σu", label, stress, N_PER_MM2, key="warping_stress_uniform", decimals=2)

    point_distortion = girder.point_couple + girder.curvature * point_moment * girder.spacing / 2
    stress = point_distortion * girder.spacing / (given.box_width * section.modulus)
    label = T("集中荷重によるそり応力度", "Warping stress from the point load")
    from_point = chapter.step("σc", label, stress, N_PER_MM2, key="warping_stress_point", decimals=2)

    label = T("設計式のそり応力度", "Warping stress, by the formulas")
    warping = chapter.step("σf", label, from_uniform + from_point, key="warping_stress_formula", decimals=2)
    return Stresses(bending, warping, factors)


def check_spacing(chapter: Chapter, given: Given, girder: Girder, factors: CurveFactors) -> Cell:
    """Returns the greatest spacing, at which the warping stress reaches its limit."""
    chapter.section(T("ダイアフラムの限界間隔", "Greatest spacing", id="greatest_spacing_by_eq_29"))
    chapter.guide(
        T("設計式による、ダイアフラムの間隔の上限である。", "This is the design formula's limit on the spacing.")
    )
    chapter.cite(SAKAI_1980.at(T("式29", "eq. 29")))
    chapter.note(_SPACING)
    span = girder.span
    ru = factors.uniform
    rc = factors.point
    label = T("係数", "Coefficient")
    from_curve = girder.central_angle / given.box_width * (span / 2 + _LOAD_RATIO * rc / ru)
    c1 = chapter.step("c1", label, 2 / ru + from_curve, ONE, decimals=4)
    c2 = chapter.step("c2", label, 4 * _LOAD_RATIO / ru, M)
    c3 = chapter.step("c3", label, given.stress_limit * span * (span + 2 * _LOAD_RATIO * rc / ru), (M**2).named("m²"))
    root = 2 * c3 / (c2 + sqrt(c2**2 + 4 * c1 * c3))
    greatest = chapter.step("LDa", T("限界間隔", "Greatest spacing"), root, M, key="max_spacing")
    chapter.check("spacing", girder.spacing.label, girder.spacing <= greatest)
    return greatest


def check_stiffness(chapter: Chapter, given: Given, girder: Girder, section: Section, stiffness: Cell) -> Cell:
    """Returns the diaphragm's stiffness over the warping stiffness of one panel."""
    chapter.section(T("必要な剛度", "Required stiffness", id="required_stiffness_by_eq_31"))
    chapter.guide(
        T("設計式による、ダイアフラムの剛度の下限である。", "This is the least stiffness that the design formula asks.")
    )
    chapter.cite(SAKAI_1980.at(T("式31", "eq. 31")))
    label = T("1パネルのそりの剛度", "Warping stiffness of one panel")
    panel = chapter.step(
        "K0", label, given.steel_modulus * section.warping_inertia / girder.spacing**3, KN_M, decimals=0
    )
    ratio = chapter.step("γ", T("剛比", "Stiffness ratio"), stiffness / panel, key="stiffness_ratio", decimals=1)
    label = T("必要な剛度", "Required stiffness")
    required = chapter.step("Ka", label, given.stiffness_limit * panel, key="required_stiffness", decimals=0)
    chapter.check("rigidity", T("ダイアフラムの剛度", "Stiffness of a diaphragm"), required <= stiffness)
    chapter.note(_NOT_RIGID)
    return ratio


def design_torque(chapter: Chapter, girder: Girder) -> Cell:
    """Returns the greatest distorting moment on a diaphragm."""
    chapter.section(
        T(
            "ダイアフラムのずりモーメント",
            "Distorting moment on a diaphragm",
            id="distorting_moment_on_a_diaphragm_by_eq_32",
        )
    )
    chapter.guide(
        T(
            "設計式で、各ダイアフラムが受けるモーメントを求める。",
            "The design formula gives the moment on each diaphragm.",
        )
    )
    chapter.cite(SAKAI_1980.at(T("式32", "eq. 32")))
    chapter.note(_LOAD_AT_MIDSPAN)
    middle = (girder.diaphragms + 1) // 2
    with chapter.table(T("ずりモーメント", "Distorting moments", id="distorting_moments"), DIAPHRAGM) as table:
        for number in range(1, girder.diaphragms + 1):
            _torque_on_diaphragm(table.row(str(number), explain=number == middle), girder, number)
        in_table = table.greatest("T")
    greatest = chapter.quote(in_table, "Tm", T("ずりモーメントの最大値", "Greatest distorting moment"))
    label = T("設計式のずりモーメント", "Distorting moment by the formula")
    return chapter.step("Td", label, greatest + girder.point_couple, key="design_torque")


def _curve_factors(chapter: Chapter, angle: Cell) -> CurveFactors:
    label = T("曲線による曲げの割増し（{}）", "Increase of bending by the curve: {}")
    # 1/cos(Φ/2) - 1 is written with a sine, which keeps its digits in a gentle curve.
    factor = where(angle > 0, 16 * sine(angle / 4) ** 2 / (angle**2 * cosine(angle / 2)), 1)
    uniform = chapter.step("ru", label.format(T("等分布荷重", "uniform")), factor, decimals=4)
    factor = where(angle > 0, 2 * tangent(angle / 2) / angle, 1)
    point = chapter.step("rc", label.format(T("集中荷重", "point")), factor, decimals=4)
    return CurveFactors(uniform, point)


def _torque_on_diaphragm(row: Row, girder: Girder, number: int) -> None:
    """A diaphragm takes one panel's length of the uniform couple, and of the curve's Mx/R under both loads."""
    angle = girder.central_angle
    panels = row.step("nx", T("パネル数", "Panels"), min(number, girder.diaphragms + 1 - number), decimals=0)
    distance = row.step("x", T("近い支点から", "From the nearer end"), panels * girder.spacing)
    theta = row.step("θ", T("支点からの中心角", "Angle from that end"), girder.curvature * distance, ONE, decimals=4)

    if_curved = (
        2 * girder.uniform_load * sine(theta / 2) * sine((angle - theta) / 2) / (girder.curvature * cosine(angle / 2))
    )
    label = T("等分布荷重の曲率の項", "Uniform load, by the curve")
    from_curve = row.step("Mx/R", label, where(angle > 0, if_curved, 0), girder.uniform_couple.unit)
    torque = (girder.uniform_couple + from_curve) * girder.spacing
    uniform = row.step("Tu", T("等分布荷重", "Uniform load"), torque, KN_M, key="torque_uniform")

    torque = girder.point_load * sine(theta) * girder.spacing / (2 * cosine(angle / 2))
    point = row.step("Tc", T("集中荷重の曲率の項", "Point load, by the curve"), torque, KN_M, key="torque_curvature")
    row.step("T", T("和", "Sum"), uniform + point)
