"""The box's section modulus, and its resistance to distortion.

The section is thin-walled. Distortion warps each plate in a straight line, and the corner ordinates α1 and α2 leave no
moment about the vertical axis. Sakai and Nagai (1980) give those ordinates. The warping constant, which is the integral
of their square over the section, is derived here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Point, Series, T, choose, maximum
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension
from xlgen_layouts.studies.box.inputs import Given

_M3 = (M**3).named("m³", 5)
_M4 = (M**4).named("m⁴", 5)
_M6 = (M**6).named("m⁶", 6)
_GREATEST_DRAWN_HEIGHT = 0.3  # of the drawing's width


@dataclass(frozen=True)
class Section:
    modulus: Cell
    warping_inertia: Cell
    greatest_warping: Cell
    """This ordinate is at the tip of a flange."""


@dataclass(frozen=True)
class _Plates:
    top_width: Cell
    bottom_width: Cell
    top_area: Cell
    bottom_area: Cell
    web_area: Cell
    """This is the area of one web."""


def box_section(chapter: Chapter, given: Given) -> Section:
    chapter.section(T("断面の諸量", "Section", id="section"))
    chapter.guide(
        T(
            "薄肉断面として、断面係数と断面変形に対する抵抗を求める。",
            "The thin-walled section gives a modulus, and a resistance to distortion.",
        )
    )
    chapter.note(
        T("板の中心線で測った薄肉断面とする。", "The section is thin-walled, and measured on its centre lines.")
    )
    plates = _plates(chapter, given)
    modulus = _section_modulus(chapter, plates, given.box_height)
    warping_inertia, greatest_warping = _warping(chapter, plates, given.box_width, given.box_height)
    return Section(modulus, warping_inertia, greatest_warping)


def _plates(chapter: Chapter, given: Given) -> _Plates:
    top_width = chapter.step("bu", given.top_width.label, maximum(given.top_width, given.box_width))
    bottom_width = chapter.step("bl", given.bottom_width.label, maximum(given.bottom_width, given.box_width))
    _drawing(chapter, given, top_width, bottom_width)
    label = T("上フランジの断面積", "Area of the top flange")
    top_area = chapter.step("Fu", label, top_width * given.top_thickness, M2, decimals=5)
    label = T("下フランジの断面積", "Area of the bottom flange")
    bottom_area = chapter.step("Fl", label, bottom_width * given.bottom_thickness, M2, decimals=5)
    label = T("腹板1枚の断面積", "Area of one web")
    web_area = chapter.step("Fh", label, given.box_height * given.web_thickness, M2, decimals=5)
    return _Plates(top_width, bottom_width, top_area, bottom_area, web_area)


def _section_modulus(chapter: Chapter, plates: _Plates, height: Cell) -> Cell:
    area = plates.top_area + plates.bottom_area + 2 * plates.web_area
    label = T("下フランジから図心まで", "Bottom flange to the centroid")
    centroid = chapter.step("y", label, height * (plates.top_area + plates.web_area) / area, M, decimals=4)
    flanges = plates.top_area * (height - centroid) ** 2 + plates.bottom_area * centroid**2
    webs = 2 * plates.web_area * (height**2 / 12 + (height / 2 - centroid) ** 2)
    inertia = chapter.step("Ix", T("断面二次モーメント", "Second moment of area"), flanges + webs, _M4)
    label = T("小さい方の断面係数", "Lesser section modulus")
    return chapter.step("W", label, inertia / maximum(centroid, height - centroid), _M3, key="section_modulus")


def _warping(chapter: Chapter, plates: _Plates, width: Cell, height: Cell) -> tuple[Cell, Cell]:
    """Returns the warping constant and the greatest warping ordinate."""
    chapter.subsection(T("断面変形に対するそり", "Warping under distortion", id="warping_under_distortion"))
    label = T("上フランジの鉛直軸まわり", "Top flange, about the vertical axis")
    top_inertia = chapter.step("Iuy", label, plates.top_area * plates.top_width**2 / 12, _M4)
    label = T("下フランジの鉛直軸まわり", "Bottom flange, about the vertical axis")
    bottom_inertia = chapter.step("Ily", label, plates.bottom_area * plates.bottom_width**2 / 12, _M4)
    web_term = width * plates.web_area / 4
    e = chapter.step("e", T("下側の係数", "Term of the bottom"), bottom_inertia / width + web_term, _M3)
    f = chapter.step("f", T("上側の係数", "Term of the top"), top_inertia / width + web_term, _M3)

    label = T("上の隅のそり関数", "Warping at a top corner")
    at_top = chapter.step("α1", label, e / (e + f) * width * height / 2, M2, key="warping_top", decimals=5)
    label = T("下の隅のそり関数", "Warping at a bottom corner")
    at_bottom = chapter.step("α2", label, f / (e + f) * width * height / 2, M2, key="warping_bottom", decimals=5)

    flanges = 4 * (at_top**2 * top_inertia + at_bottom**2 * bottom_inertia) / width**2
    webs = 2 * plates.web_area * (at_top**2 - at_top * at_bottom + at_bottom**2) / 3
    label = T("断面変形のそり定数", "Warping constant of distortion")
    constant = chapter.step("Idw", label, flanges + webs, _M6, key="warping_inertia")
    at_tip = maximum(at_top * plates.top_width, at_bottom * plates.bottom_width) / width
    label = T("フランジの縁のそり関数の最大", "Greatest warping, at a flange's tip")
    return constant, chapter.step("αmax", label, at_tip, M2, decimals=5)


def _drawing(chapter: Chapter, given: Given, top_width: Cell, bottom_width: Cell) -> None:
    drawn_width = maximum(top_width, bottom_width, given.box_height / _GREATEST_DRAWN_HEIGHT)
    scale = chapter.work(T("断面図の縮尺", "Scale of the section", id="scale_of_the_section"), drawn_width)
    web = given.box_width / 2 / scale
    top = given.box_height / scale
    top_tip = top_width / 2 / scale
    bottom_tip = bottom_width / 2 / scale
    flanges: list[Point | None] = [(-top_tip, top), (top_tip, top), None, (-bottom_tip, 0), (bottom_tip, 0)]
    webs: list[Point | None] = [(-web, 0), (-web, top), None, (web, 0), (web, top)]
    # A plate or a frame has no braces, so their lines are hidden in the webs.
    foot = choose(given.diaphragm_type, {("X",): web, ("V",): Const(0), ("PLATE", "FRAME"): -web})
    series = [
        Series(T("箱", "Box", id="box"), [*flanges, None, *webs], "bold"),
        Series(T("斜材", "Braces", id="braces"), [(-web, top), (foot, 0), None, (web, top), (-foot, 0)], "thin"),
        dimension(given.box_width, -web, web, -0.045),
        height_dimension(given.box_height, top, 0, maximum(top_tip, bottom_tip) + 0.02),
    ]
    draw(chapter, T("断面図", "Section", id="section"), series, 12, -0.07)
