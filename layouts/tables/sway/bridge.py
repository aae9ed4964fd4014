"""The inputs, and the cross beam that is as stiff as a sway bracing."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Field, InputSheet, Number, T, as_text, is_blank, joined, sqrt, where
from xlgen.calc.units import CM2, CM4, MM, N_PER_MM2, M
from xlgen_layouts.chapters.influence.grid import EDGE_RATIO

MOST_BRACINGS = 5


@dataclass(frozen=True)
class Bridge:
    span: Cell
    spacing: Cell
    inertia: Cell
    edge_ratio: Cell
    modulus: Cell
    slab: Cell
    modular_ratio: Cell
    position: Cell
    bracings: Cell
    chords: Cell
    diagonal: Cell
    height: Cell
    given_inertia: Cell


def sway_inputs(inputs: InputSheet, is_the_papers: bool) -> Bridge:
    inputs.group(T("主桁、床版と荷重", "Girders, slab and load"))
    fields = [
        Field("span", T("支間長", "Span"), "l", Number(5, 100), M, 21.05),
        Field("girder_spacing", T("主桁間隔", "Girder spacing"), "s", Number(0.5, 8), M, 1.7),
        Field(
            "girder_inertia",
            T("内桁の断面二次モーメント", "Inertia of an inner girder"),
            "I",
            Number(1e4, 1e9),
            CM4,
            1418200,
        ),
        Field("edge_ratio", EDGE_RATIO, "j", Number(0.2, 5), default=1),
        Field(
            "steel_modulus", T("鋼材のヤング係数", "Young's modulus of steel"), "E", Number(1e5, 3e5), N_PER_MM2, 205940
        ),
        Field("slab_thickness", T("床版厚", "Slab thickness"), "t", Number(50, 400), MM, 150),
        Field("modular_ratio", T("ヤング係数比", "Modular ratio"), "n", Number(4, 30), default=8),
        Field(
            "load_position",
            T("支点から荷重まで（支間に対する比）", "Support to each load, over the span"),
            "c",
            Number(0.05, 0.5),
            default=0.375,
        ),
    ]
    cells = [inputs.add(field) for field in fields]
    inputs.group(T("対傾構", "Sway bracings"))
    paper = T(
        "空欄なら、上の寸法から仮想仕事で求めた値を使う。4主桁の既定値は論文の値",
        "If blank, it is found from the sizes above by virtual work. For four girders the default is the paper's",
    )
    fields = [
        Field(
            "bracing_count",
            T("中間の対傾構の数", "Bracings inside the span"),
            "nb",
            Number(1, MOST_BRACINGS, True, (1, MOST_BRACINGS)),
            default=3,
        ),
        Field(
            "bracing_chord_inertia",
            T("上下弦材の断面二次モーメント", "Inertia of the two chords together"),
            "Jv",
            Number(100, 1e8),
            CM4,
            149448,
        ),
        Field("bracing_diagonal_area", T("斜材1本の断面積", "Area of one diagonal"), "F", Number(1, 500), CM2, 12.85),
        Field("bracing_height", T("上下弦材の間隔", "Distance between the chords"), "h", Number(0.2, 6), M, 0.9),
        Field(
            "bracing_inertia",
            T("換算断面二次モーメントの直接入力", "Equivalent inertia, given directly"),
            "I0g",
            Number(100, 1e8),
            CM4,
            88800 if is_the_papers else None,
            paper,
            optional=True,
        ),
    ]
    return Bridge(*cells, *map(inputs.add, fields))


def bracing_inertia(doc: Chapter, bridge: Bridge) -> tuple[Cell, Expr]:
    """Also a line of advice, which is empty unless the inertia was typed."""
    spacing, chords = bridge.spacing, bridge.chords
    doc.section(T("対傾構の換算断面二次モーメント", "Equivalent inertia of a bracing"))
    doc.note(
        T(
            "長さ s の片持梁として、弦材の曲げと X 形の斜材の伸縮によるたわみが等しくなる横桁に置き換える。θ "
            "は斜材と鉛直のなす角である。"
            "論文の式は斜材の伸びに cosθ を掛けているが、正しくは割る。どちらも1格間で合わせた近似で、"
            "主桁が多いと仮想仕事の値は柔らかすぎる。",
            "A cantilever of length s deflects as much as the chords in bending and the crossed diagonals in shear. θ "
            "is a diagonal's angle from the vertical. The paper multiplies the bar's extension by cosθ where it should "
            "divide. Either value is matched over one bay, and that by virtual work is too soft across many girders.",
        )
    )
    length = doc.step("ld", T("斜材の長さ", "Length of a diagonal"), sqrt(spacing**2 + bridge.height**2), M)
    sin = doc.step("sinθ", T("斜材の傾き（正弦）", "Slope of a diagonal: sine"), spacing / length, decimals=4)
    cos = doc.step("cosθ", T("斜材の傾き（余弦）", "Slope of a diagonal: cosine"), bridge.height / length, decimals=4)
    shear = doc.step("Js", T("斜材による項", "Term of the diagonals"), 2 * spacing**2 * bridge.diagonal * sin / 3, CM4)
    doc.step(
        "I0p",
        T("論文の式による値", "By the paper's formula"),
        chords * shear / (chords + shear),
        CM4,
        key="bracing_inertia_paper",
    )
    corrected = doc.step(
        "I0c",
        T("仮想仕事による値", "By virtual work"),
        chords * shear * cos**2 / (chords + shear * cos**2),
        CM4,
        key="bracing_inertia_corrected",
    )
    doc.show(bridge.given_inertia)
    used = where(is_blank(bridge.given_inertia), corrected, bridge.given_inertia)
    used = doc.step(
        "I0",
        T("対傾構の換算断面二次モーメント（採用値）", "Inertia used for a bracing"),
        used,
        key="bracing_inertia_used",
    )
    typed = joined(
        T("直接入力の I0（仮想仕事の値の ", "The typed I0 is used, "),
        as_text(doc.work(T("採用値と仮想仕事の値の比", "Used over virtual work"), used / corrected, decimals=2)),
        T(" 倍）を使っている。他の橋では空欄にすること。", " times that by virtual work. Clear it for another bridge."),
    )
    advice = where(is_blank(bridge.given_inertia), "", typed)
    doc.remark(advice)
    return used, advice
