"""Sheet 0 of a box girder's diaphragms."""

from dataclasses import dataclass

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T
from xlgen.calc.units import CM2, CM3, CM4, KN, KN_PER_M, MM, N_PER_MM2, M

_OVERHANGS = T(
    "張出しを含む。腹板の間隔より小さければ、その間隔とする",
    "With any overhangs. It is taken as at least the width between the webs",
)
_RIBS = T("縦リブは板厚に換算する", "Smear any ribs into it")
_FRAME = T("FRAME のとき。箱の板の有効幅を含む", "For FRAME, with the effective width of the box's plate")
_ASSUMED = T("既定値は仮定", "The default is an assumption")


@dataclass(frozen=True)
class Given:
    """The inputs, each under its key."""

    span: Cell
    radius: Cell
    box_width: Cell
    box_height: Cell
    top_width: Cell
    bottom_width: Cell
    top_thickness: Cell
    bottom_thickness: Cell
    web_thickness: Cell
    uniform_load: Cell
    point_load: Cell
    load_position: Cell
    diaphragm_type: Cell
    diaphragm_thickness: Cell
    brace_area: Cell
    frame_top_inertia: Cell
    frame_bottom_inertia: Cell
    frame_web_inertia: Cell
    frame_modulus: Cell
    steel_modulus: Cell
    shear_modulus: Cell
    allowable_stress: Cell
    allowable_shear: Cell
    stress_limit: Cell
    stiffness_limit: Cell


def _plate(key: str, label: T, symbol: str, default: float, hint: T | str = "") -> Field:
    return Field(key, label, symbol, Number(4, 150), MM, default, hint)


def _inertia(part: str, label: T, symbol: str, default: float) -> Field:
    name = T("ラーメンの断面二次モーメント（{}）", "Frame's inertia, {}").format(label)
    return Field(f"frame_{part}_inertia", name, symbol, Number(10, 1e8), CM4, default, _FRAME)


_GROUPS = {
    T("箱桁", "Box girder"): [
        Field("span", T("支間長（桁の中心線に沿う）", "Span, along the centre line"), "L", Number(10, 250), M, 65),
        Field(
            "radius",
            T("曲率半径", "Radius"),
            "R",
            Number(10, 1e4, typical=(30, 600)),
            M,
            hint=T("直線桁は空欄", "Blank for a straight girder"),
            optional=True,
        ),
        Field("box_width", T("腹板の間隔", "Width between the webs"), "b", Number(0.5, 12), M, 2),
        Field("box_height", T("箱の高さ", "Height of the box"), "h", Number(0.5, 8), M, 2.5),
        Field("top_width", T("上フランジの幅", "Top flange's width"), "Bu", Number(0.5, 25), M, 3, _OVERHANGS),
        Field("bottom_width", T("下フランジの幅", "Bottom flange's width"), "Bl", Number(0.5, 25), M, 2, _OVERHANGS),
        _plate("top_thickness", T("上フランジの厚さ", "Top flange's thickness"), "tu", 16, _RIBS),
        _plate("bottom_thickness", T("下フランジの厚さ", "Bottom flange's thickness"), "tl", 12, _RIBS),
        _plate("web_thickness", T("腹板の厚さ", "Web's thickness"), "tw", 10),
    ],
    T("荷重（内側の腹板の上）", "Loads, on the inner web"): [
        Field("uniform_load", T("等分布荷重", "Uniform load"), "p", Number(0.01, 1000), KN_PER_M, 10),
        Field("point_load", T("集中荷重", "Point load"), "P", Number(0, 1e4), KN, 150),
        Field(
            "load_position",
            T("梁の解での集中荷重の位置", "Its place in the beam's solution"),
            "xP0",
            Number(0, 250, typical=(1, 40)),
            M,
            hint=T(
                "空欄なら、直線桁は端の、曲線桁は中央のパネルの中点",
                "Blank for the middle of the end panel, or of the central one if curved",
            ),
            optional=True,
        ),
    ],
    T("ダイアフラム", "Diaphragms"): [
        Field(
            "diaphragm_type",
            T("形式", "Type", id="type"),
            "",
            Choice(("PLATE", "X", "V", "FRAME")),
            default="PLATE",
            hint=T(
                "PLATE: 充腹板（開口なし）、X と V: 対傾構、FRAME: ラーメン",
                "A plate with no opening, X or V bracing, or a frame",
            ),
        ),
        _plate("diaphragm_thickness", T("充腹板の厚さ", "Plate's thickness"), "td", 9),
        Field("brace_area", T("斜材1本の断面積", "Area of one brace"), "Ab", Number(2, 1000), CM2, 30),
        _inertia("top", T("上", "top"), "Iu", 60000),
        _inertia("bottom", T("下", "bottom"), "Il", 50000),
        _inertia("web", T("側面", "sides"), "Iw", 45000),
        Field(
            "frame_modulus",
            T("ラーメンの最小の断面係数", "Frame's least section modulus"),
            "Zf",
            Number(5, 1e6),
            CM3,
            1500,
        ),
    ],
    T("材料と制限値", "Steel and limits"): [
        Field("steel_modulus", T("ヤング係数", "Young's modulus"), "E", Number(1e5, 3e5), N_PER_MM2, 2e5),
        Field("shear_modulus", T("せん断弾性係数", "Shear modulus"), "G", Number(4e4, 1.2e5), N_PER_MM2, 7.7e4),
        Field(
            "allowable_stress",
            T("斜材とラーメンの許容応力度", "Allowable stress of a brace or frame"),
            "σa",
            Number(5, 400),
            N_PER_MM2,
            80,
            T("座屈を考えた値を入力する。既定値は仮定", "Allow for buckling. The default is an assumption"),
        ),
        Field(
            "allowable_shear",
            T("充腹板の許容せん断応力度", "Allowable shear of a plate"),
            "τa",
            Number(5, 250),
            N_PER_MM2,
            80,
            _ASSUMED,
        ),
        Field(
            "stress_limit",
            T("そり応力度 ÷ 曲げ応力度の上限", "Limit of warping over bending stress"),
            "ε",
            Number(0.005, 1),
            default=0.05,
            hint=T("論文は 0.05 または 0.1", "The paper has 0.05 or 0.1"),
        ),
        Field(
            "stiffness_limit",
            T("必要な剛比", "Required stiffness ratio"),
            "γa",
            Number(1, 3000),
            default=30,
            hint=T("論文は 30。10～20 まで緩めてよいとする", "The paper has 30, and allows 10 to 20"),
        ),
    ],
}


def box_inputs(inputs: InputSheet) -> Given:
    cells: dict[str, Cell] = {}
    for title, fields in _GROUPS.items():
        inputs.group(title)
        cells |= {field.key: inputs.add(field) for field in fields}
    return Given(**cells)
