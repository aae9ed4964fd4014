"""Sheet 0 of the distribution by sway bracings and slab. The defaults follow the paper's Yoneshiro bridge."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import CM2, CM4, MM, N_PER_MM2, M
from xlgen_layouts.chapters.influence.grid import EDGE_RATIO

MOST_BRACINGS = 5

_SPAN = Field("span", T("支間長", "Span"), "l", Number(5, 100), M, 21.05)
_SPACING = Field("girder_spacing", T("主桁間隔", "Girder spacing"), "s", Number(0.5, 8), M, 1.7)
_GIRDER_INERTIA = Field(
    "girder_inertia", T("内桁の断面二次モーメント", "Inertia of an inner girder"), "I", Number(1e4, 1e9), CM4, 1418200
)
_EDGE_RATIO = Field("edge_ratio", EDGE_RATIO, "j", Number(0.2, 5), default=1)
_STEEL_MODULUS = Field(
    "steel_modulus", T("鋼材のヤング係数", "Young's modulus of steel"), "E", Number(1e5, 3e5), N_PER_MM2, 205940
)
_SLAB_THICKNESS = Field("slab_thickness", T("床版厚", "Slab thickness"), "t", Number(50, 400), MM, 150)
_MODULAR_RATIO = Field("modular_ratio", T("ヤング係数比", "Modular ratio"), "n", Number(4, 30), default=8)
_LOAD_POSITION = Field(
    "load_position",
    T("支点から荷重まで（支間に対する比）", "Support to each load, over the span"),
    "c",
    Number(0.05, 0.5),
    default=0.375,
)
_BRACING_COUNT = Field(
    "bracing_count",
    T("中間の対傾構の数", "Bracings inside the span"),
    "nb",
    Number(1, MOST_BRACINGS, True, (1, MOST_BRACINGS)),
    default=3,
)
_CHORD_INERTIA = Field(
    "bracing_chord_inertia",
    T("上下弦材の断面二次モーメント", "Inertia of the two chords together"),
    "Jv",
    Number(100, 1e8),
    CM4,
    149448,
)
_DIAGONAL_AREA = Field(
    "bracing_diagonal_area", T("斜材1本の断面積", "Area of one diagonal"), "F", Number(1, 500), CM2, 12.85
)
_BRACING_HEIGHT = Field(
    "bracing_height", T("上下弦材の間隔", "Distance between the chords"), "h", Number(0.2, 6), M, 0.9
)


@dataclass(frozen=True)
class Bracing:
    """The sway bracings inside the span, which are all alike."""

    count: Cell
    chord_inertia: Cell
    diagonal_area: Cell
    height: Cell
    given_inertia: Cell
    """This optional input takes the place of the equivalent inertia that the sizes give."""


@dataclass(frozen=True)
class Bridge:
    span: Cell
    spacing: Cell
    girder_inertia: Cell
    edge_ratio: Cell
    steel_modulus: Cell
    slab_thickness: Cell
    modular_ratio: Cell
    load_position: Cell
    bracing: Bracing


def sway_inputs(inputs: InputSheet, is_the_papers: bool) -> Bridge:
    inputs.group(T("主桁、床版と荷重", "Girders, slab and load"))
    return Bridge(
        span=inputs.add(_SPAN),
        spacing=inputs.add(_SPACING),
        girder_inertia=inputs.add(_GIRDER_INERTIA),
        edge_ratio=inputs.add(_EDGE_RATIO),
        steel_modulus=inputs.add(_STEEL_MODULUS),
        slab_thickness=inputs.add(_SLAB_THICKNESS),
        modular_ratio=inputs.add(_MODULAR_RATIO),
        load_position=inputs.add(_LOAD_POSITION),
        bracing=_bracing_inputs(inputs, is_the_papers),
    )


def _bracing_inputs(inputs: InputSheet, is_the_papers: bool) -> Bracing:
    inputs.group(T("対傾構", "Sway bracings"))
    label = T("換算断面二次モーメントの直接入力", "Equivalent inertia, given directly")
    hint = T(
        "空欄なら、上の寸法から仮想仕事で求めた値を使う。4主桁の既定値は論文の値",
        "If blank, it is found from the sizes above by virtual work. For four girders the default is the paper's",
    )
    default = 88800 if is_the_papers else None
    given_inertia = Field("bracing_inertia", label, "I0g", Number(100, 1e8), CM4, default, hint, optional=True)
    return Bracing(
        count=inputs.add(_BRACING_COUNT),
        chord_inertia=inputs.add(_CHORD_INERTIA),
        diagonal_area=inputs.add(_DIAGONAL_AREA),
        height=inputs.add(_BRACING_HEIGHT),
        given_inertia=inputs.add(given_inertia),
    )
