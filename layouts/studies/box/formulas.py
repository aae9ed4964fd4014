"""Sakai and Nagai's design formulas."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, T, cosine, is_blank, sine, sqrt, tangent, where
from xlgen.calc.units import KN, KN_M, N_PER_MM2, ONE, M
from xlgen_layouts.studies.box.inputs import Given
from xlgen_layouts.studies.box.section import Section

_LOAD_RATIO = Const(15, M)
"""The point load over the uniform load, as the paper takes it."""
DIAPHRAGM = T("番号", "No.")


@dataclass(frozen=True)
class Girder:
    count: int
    span: Cell
    spacing: Cell
    curvature: Cell
    angle: Cell
    uniform: Cell
    point: Cell
    uniform_couple: Cell
    point_couple: Cell


def girder(doc: Chapter, given: Given, count: int) -> Girder:
    span, radius, half = given["span"], given["radius"], given["box_width"] / 2
    doc.section(T("桁と荷重", "Girder and loads"))
    doc.show(span, radius)
    panels = doc.step("n", T("中間ダイアフラムの数", "Intermediate diaphragms"), count, decimals=0) + 1
    spacing = doc.step("LD", T("ダイアフラムの間隔", "Spacing of the diaphragms"), span / panels)
    curvature = doc.step(
        "κ",
        T("曲率（直線桁は 0）", "Curvature, 0 if straight"),
        where(is_blank(radius), 0, 1 / radius),
        (M**-1).named("1/m", 6),
    )
    angle = doc.step("Φ", T("中心角 (rad)", "Central angle, rad"), curvature * span, ONE, decimals=4)
    doc.require(angle <= 2.5, T("中心角が 2.5 rad を超えます", "the central angle is above 2.5 rad"))
    uniform, point = given["uniform_load"], given["point_load"]
    spread = doc.step("pv", T("等分布のずり荷重", "Uniform distorting load"), uniform * half, KN.named("kN·m/m"))
    return Girder(
        count,
        span,
        spacing,
        curvature,
        angle,
        uniform,
        point,
        spread,
        doc.step("Pv", T("集中のずり荷重", "Distorting point load"), point * half, KN_M),
    )


def stresses_and_spacing(doc: Chapter, given: Given, own: Girder, section: Section) -> tuple[Cell, Cell, Cell]:
    """The bending stress, the warping stress, and the greatest spacing."""
    span, gap, angle, b = own.span, own.spacing, own.angle, given["box_width"]
    doc.section(T("そり応力度（論文の式21、22）", "Warping stress, by the paper's eq. 21 and 22"))
    label = T("曲線による曲げの割増し（{}）", "Increase of bending by the curve: {}")
    # 1/cos(Φ/2) - 1 is written with a sine, which keeps its digits in a gentle curve.
    ru = where(angle > 0, 16 * sine(angle / 4) ** 2 / (angle**2 * cosine(angle / 2)), 1)
    ru = doc.step("ru", label.format(T("等分布荷重", "uniform")), ru, decimals=4)
    rc = doc.step(
        "rc", label.format(T("集中荷重", "point")), where(angle > 0, 2 * tangent(angle / 2) / angle, 1), decimals=4
    )
    uniform = doc.step(
        "Mu", T("等分布荷重の曲げモーメント", "Moment of the uniform load"), ru * own.uniform * span**2 / 8, KN_M
    )
    point = doc.step("Mc", T("集中荷重の曲げモーメント", "Moment of the point load"), rc * own.point * span / 4, KN_M)
    bending = doc.step(
        "σb",
        T("曲げ応力度", "Bending stress"),
        (uniform + point) / section.modulus,
        N_PER_MM2,
        key="bending_stress",
        decimals=2,
    )
    warping = (own.uniform_couple + own.curvature * uniform) * gap**2 / (2 * b * section.modulus)
    by_uniform = doc.step(
        "σu",
        T("等分布荷重によるそり応力度", "Warping stress from the uniform load"),
        warping,
        N_PER_MM2,
        key="warping_stress_uniform",
        decimals=2,
    )
    warping = (own.point_couple + own.curvature * point * gap / 2) * gap / (b * section.modulus)
    by_point = doc.step(
        "σc",
        T("集中荷重によるそり応力度", "Warping stress from the point load"),
        warping,
        N_PER_MM2,
        key="warping_stress_point",
        decimals=2,
    )
    label = T("設計式のそり応力度", "Warping stress, by the formulas")
    by_formula = doc.step("σf", label, by_uniform + by_point, key="warping_stress_formula", decimals=2)
    doc.section(T("ダイアフラムの限界間隔（式29）", "Greatest spacing, by eq. 29"))
    doc.note(
        T(
            "P/p = 15 m のとき、そり応力度が曲げ応力度の ε 倍になる間隔で、c1·LD² + c2·LD = c3 の根である。"
            "論文の式29 の Φ(L/b) は Φ/b の誤りなので、直してある。この間隔は入力した P/p によらない。"
            "入力した荷重のそり応力度は次の章の解で照査し、上の σf が上限を超えるときはシート0に注意を示す。",
            "At this spacing the warping stress is ε times the bending stress, when P/p is 15 m. It is the root of "
            "c1·LD² + c2·LD = c3. The paper's eq. 29 has Φ(L/b) where it should have Φ/b, and is corrected here. The "
            "spacing does not follow the P/p that was typed: the next chapter checks those loads, and sheet 0 warns if "
            "σf is above its limit.",
        )
    )
    factor = T("係数", "Coefficient")
    square = doc.step("c1", factor, 2 / ru + angle / b * (span / 2 + _LOAD_RATIO * rc / ru), ONE, decimals=4)
    linear = doc.step("c2", factor, 4 * _LOAD_RATIO / ru, M)
    constant = doc.step(
        "c3", factor, given["stress_limit"] * span * (span + 2 * _LOAD_RATIO * rc / ru), (M**2).named("m²")
    )
    most = doc.step(
        "LDa",
        T("限界間隔", "Greatest spacing"),
        2 * constant / (linear + sqrt(linear**2 + 4 * square * constant)),
        M,
        key="max_spacing",
    )
    doc.check("spacing", gap.label, gap <= most)
    return bending, by_formula, most


def required_stiffness(doc: Chapter, given: Given, own: Girder, section: Section, stiffness: Cell) -> Cell:
    doc.section(T("必要な剛度（式31）", "Required stiffness, by eq. 31"))
    beam = doc.step(
        "K0",
        T("1パネルのそりの剛度", "Warping stiffness of one panel"),
        given["steel_modulus"] * section.warping_inertia / own.spacing**3,
        KN_M,
        decimals=0,
    )
    ratio = doc.step("γ", T("剛比", "Stiffness ratio"), stiffness / beam, key="stiffness_ratio", decimals=1)
    needed = doc.step(
        "Ka",
        T("必要な剛度", "Required stiffness"),
        given["stiffness_limit"] * beam,
        key="required_stiffness",
        decimals=0,
    )
    doc.check("rigidity", T("ダイアフラムの剛度", "Stiffness of a diaphragm"), needed <= stiffness)
    doc.note(
        T(
            "γ = 30 でも剛ではなく、パネル中央の集中荷重によるそりモーメントは、"
            "剛なダイアフラムの場合より約 17% 大きい。次の章の解はこれを含む。",
            "A ratio of 30 is not rigid: a point load in mid-panel then warps the box about 17% more than with rigid "
            "diaphragms. The next chapter's solution counts that.",
        )
    )
    return ratio


def design_torque(doc: Chapter, own: Girder) -> Cell:
    doc.section(T("ダイアフラムのずりモーメント（式32）", "Distorting moment on a diaphragm, by eq. 32"))
    doc.note(
        T(
            "曲げモーメント Mx は、集中荷重を支間中央に置いて求める。Pv は全部を1枚が受ける。",
            "The bending moment Mx has the point load at midspan. One diaphragm takes all of Pv.",
        )
    )
    with doc.table(T("ずりモーメント", "Distorting moments"), DIAPHRAGM) as table:
        for number in range(1, own.count + 1):
            row = table.row(str(number), number == (own.count + 1) // 2)
            panels = row.step("nx", T("パネル数", "Panels"), min(number, own.count + 1 - number), decimals=0)
            near = row.step("x", T("近い支点から", "From the nearer end"), panels * own.spacing)
            turned = row.step("θ", T("その角度", "Its angle"), own.curvature * near, ONE, decimals=4)
            uniform = (
                2
                * own.uniform
                * sine(turned / 2)
                * sine((own.angle - turned) / 2)
                / (own.curvature * cosine(own.angle / 2))
            )
            uniform = own.uniform_couple + row.step(
                "Mx/R",
                T("等分布荷重の曲率の項", "Uniform load, by the curve"),
                where(own.angle > 0, uniform, 0),
                own.uniform_couple.unit,
            )
            uniform = row.step("Tu", T("等分布荷重", "Uniform load"), uniform * own.spacing, KN_M, key="torque_uniform")
            point = own.point * sine(turned) * own.spacing / (2 * cosine(own.angle / 2))
            row.step(
                "T",
                T("和", "Sum"),
                uniform
                + row.step(
                    "Tc", T("集中荷重の曲率の項", "Point load, by the curve"), point, KN_M, key="torque_curvature"
                ),
            )
        most = table.greatest("T")
    most = doc.quote(most, "Tm", T("その最大値", "The greatest of them"))
    return doc.step(
        "Td",
        T("設計式のずりモーメント", "Distorting moment by the formula"),
        most + own.point_couple,
        key="design_torque",
    )
