"""The box's resistance to distortion, and the stiffness and stress of a diaphragm."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, choose, maximum, sqrt
from xlgen.calc.units import KN_M, M2, N_PER_MM2, M
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension
from xlgen_layouts.studies.box.inputs import Given

_M3, _M4, _M6 = (M**3).named("m³", 5), (M**4).named("m⁴", 5), (M**6).named("m⁶", 6)
_PER_M3 = (M**-3).named("1/m³", 1)


@dataclass(frozen=True)
class Section:
    modulus: Cell
    warping_inertia: Cell
    ordinate: Cell
    """The greatest warping ordinate, at a flange's tip."""


def box_section(doc: Chapter, given: Given) -> Section:
    b, h = given["box_width"], given["box_height"]
    doc.section(T("断面の諸量", "Section"))
    doc.note(T("板の中心線で測った薄肉断面とする。", "The section is thin-walled, and measured on its centre lines."))
    widths = [
        doc.step(f"b{mark}", given[key].label, maximum(given[key], b))
        for mark, key in (("u", "top_width"), ("l", "bottom_width"))
    ]
    _drawing(doc, given, widths)
    top = doc.step(
        "Fu", T("上フランジの断面積", "Area of the top flange"), widths[0] * given["top_thickness"], M2, decimals=5
    )
    bottom = doc.step(
        "Fl",
        T("下フランジの断面積", "Area of the bottom flange"),
        widths[1] * given["bottom_thickness"],
        M2,
        decimals=5,
    )
    web = doc.step("Fh", T("腹板1枚の断面積", "Area of one web"), h * given["web_thickness"], M2, decimals=5)
    centre = doc.step(
        "y",
        T("下フランジから図心まで", "Bottom flange to the centroid"),
        h * (top + web) / (top + bottom + 2 * web),
        M,
        decimals=4,
    )
    inertia = top * (h - centre) ** 2 + bottom * centre**2 + 2 * web * (h**2 / 12 + (h / 2 - centre) ** 2)
    inertia = doc.step("Ix", T("断面二次モーメント", "Second moment of area"), inertia, _M4)
    modulus = doc.step(
        "W",
        T("小さい方の断面係数", "Lesser section modulus"),
        inertia / maximum(centre, h - centre),
        _M3,
        key="section_modulus",
    )
    doc.subsection(T("断面変形に対するそり", "Warping under distortion"))
    upper = doc.step(
        "Iuy", T("上フランジの鉛直軸まわり", "Top flange, about the vertical axis"), top * widths[0] ** 2 / 12, _M4
    )
    lower = doc.step(
        "Ily",
        T("下フランジの鉛直軸まわり", "Bottom flange, about the vertical axis"),
        bottom * widths[1] ** 2 / 12,
        _M4,
    )
    e = doc.step("e", T("下側の係数", "Term of the bottom"), lower / b + b * web / 4, _M3)
    f = doc.step("f", T("上側の係数", "Term of the top"), upper / b + b * web / 4, _M3)
    first = doc.step(
        "α1",
        T("上の隅のそり関数", "Warping at a top corner"),
        e / (e + f) * b * h / 2,
        M2,
        key="warping_top",
        decimals=5,
    )
    second = doc.step(
        "α2",
        T("下の隅のそり関数", "Warping at a bottom corner"),
        f / (e + f) * b * h / 2,
        M2,
        key="warping_bottom",
        decimals=5,
    )
    warping = 4 * (first**2 * upper + second**2 * lower) / b**2 + 2 * web * (first**2 - first * second + second**2) / 3
    warping = doc.step(
        "Idw", T("断面変形のそり定数", "Warping constant of distortion"), warping, _M6, key="warping_inertia"
    )
    ordinate = doc.step(
        "αmax",
        T("フランジの縁のそり関数の最大", "Greatest warping, at a flange's tip"),
        maximum(first * widths[0], second * widths[1]) / b,
        M2,
        decimals=5,
    )
    return Section(modulus, warping, ordinate)


class Diaphragm:
    def __init__(self, doc: Chapter, given: Given) -> None:
        self.given, b, h, modulus = given, given["box_width"], given["box_height"], given["steel_modulus"]
        self.kind = given["diaphragm_type"]
        doc.section(T("ダイアフラムの剛度", "Stiffness of a diaphragm"))
        doc.note(
            T(
                "剛度 K は、腹板とフランジがそれぞれ角 Θ だけ回るときのずりモーメント T = K·Θ で定める。"
                "Lb は対傾構の、fu、fl、fw はラーメンのときだけ使う。",
                "The stiffness K gives the distorting moment T = K·Θ when webs and flanges each turn by Θ. Lb applies "
                "only to bracing, and fu, fl and fw only to a frame.",
            )
        )
        doc.show(self.kind)
        run = doc.step(
            "bb", T("斜材の水平長", "Run of a brace"), choose(self.kind, {("V",): b / 2, ("PLATE", "X", "FRAME"): b})
        )
        self._brace = doc.step("Lb", T("斜材の長さ", "Length of a brace"), sqrt(run**2 + h**2), M)
        self._bending = u, v, w = [
            doc.step(
                f"f{mark}",
                T("ラーメン部材のたわみ性", "Flexibility of a frame member"),
                side / given[f"frame_{part}_inertia"],
                _PER_M3,
            )
            for mark, side, part in (("u", b, "top"), ("l", b, "bottom"), ("w", h, "web"))
        ]
        braced = modulus * given["brace_area"] * b**2 * h**2 / self._brace**3
        kinds: dict[tuple[str], Expr] = {
            ("PLATE",): 4 * given["shear_modulus"] * given["diaphragm_thickness"] * b * h,
            ("X",): 8 * braced,
            ("V",): 2 * braced,
            ("FRAME",): 48 * modulus * (u + v + 6 * w) / (u * v + 2 * w * (u + v) + 3 * w**2),
        }
        self.stiffness = doc.step(
            "K", T("剛度", "Stiffness"), choose(self.kind, kinds), KN_M, key="diaphragm_stiffness", decimals=0
        )

    def check(self, doc: Chapter, torque: Cell) -> Cell:
        given, (u, v, w) = self.given, self._bending
        plan = given["box_width"] * given["box_height"]
        kinds: dict[tuple[str], Expr] = {
            ("PLATE",): torque / (2 * plan * given["diaphragm_thickness"]),
            ("X",): torque * self._brace / (4 * plan * given["brace_area"]),
            ("V",): torque * self._brace / (2 * plan * given["brace_area"]),
            ("FRAME",): torque * (maximum(u, v) + 3 * w) / (4 * (u + v + 6 * w) * given["frame_modulus"]),
        }
        stress = doc.step(
            "σd",
            T("ダイアフラムの応力度（充腹板はせん断）", "Stress in the diaphragm; shear in a plate"),
            choose(self.kind, kinds),
            N_PER_MM2,
            key="diaphragm_stress",
            decimals=2,
        )
        limit = choose(
            self.kind, {("PLATE",): given["allowable_shear"], ("X", "V", "FRAME"): given["allowable_stress"]}
        )
        doc.check("diaphragm", stress.label, stress <= doc.step("σda", T("許容応力度", "Allowable"), limit))
        return stress


def _drawing(doc: Chapter, given: Given, widths: list[Cell]) -> None:
    scale = doc.work(T("断面図の縮尺", "Scale of the section"), maximum(*widths, given["box_height"] / 0.3))
    side, top, kind = given["box_width"] / 2 / scale, given["box_height"] / scale, given["diaphragm_type"]
    upper, lower = (width / 2 / scale for width in widths)
    plates: list[Point | None] = [
        (-upper, top),
        (upper, top),
        None,
        (-lower, 0),
        (lower, 0),
        None,
        (-side, 0),
        (-side, top),
        None,
        (side, 0),
        (side, top),
    ]
    # A plate's or a frame's braces fall on the webs.
    foot = choose(kind, {("X",): side, ("V",): Const(0), ("PLATE", "FRAME"): -side})
    series = [
        Series(T("箱", "Box"), plates, "bold"),
        Series(T("斜材", "Braces"), [(-side, top), (foot, 0), None, (side, top), (-foot, 0)], "thin"),
        dimension(given["box_width"], -side, side, -0.045),
        height_dimension(given["box_height"], top, 0, maximum(upper, lower) + 0.02),
    ]
    draw(doc, T("断面図", "Section"), series, 12, -0.07)
