"""The girder's curve and panels, and the part of its loads that distorts the box.

A load on one web is half the width from the centre, and the design formulas take it with that lever arm.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, is_blank, where
from xlgen.calc.units import KN, KN_M, ONE, M
from xlgen_layouts.studies.box.inputs import Given

DIAPHRAGM = T("番号", "No.")
"""This heads a table that has a row for each diaphragm."""


@dataclass(frozen=True)
class Girder:
    diaphragms: int
    """Those over the supports are not counted."""
    span: Cell
    spacing: Cell
    curvature: Cell
    central_angle: Cell
    uniform_load: Cell
    point_load: Cell
    uniform_couple: Cell
    """This is the uniform load times its lever arm."""
    point_couple: Cell


def loaded_girder(chapter: Chapter, given: Given, diaphragms: int) -> Girder:
    chapter.section(T("桁と荷重", "Girder and loads", id="girder_and_loads"))
    chapter.guide(
        T("荷重のうち、箱断面を変形させる分を求める。", "This is the part of the loads that distorts the box.")
    )
    chapter.show(given.span, given.radius)
    count = chapter.step("n", T("中間ダイアフラムの数", "Intermediate diaphragms"), diaphragms, decimals=0)
    spacing = chapter.step("LD", T("ダイアフラムの間隔", "Spacing of the diaphragms"), given.span / (count + 1))

    label = T("曲率（直線桁は 0）", "Curvature, 0 if straight")
    per_metre = (M**-1).named("1/m", 6)
    curvature = chapter.step("κ", label, where(is_blank(given.radius), 0, 1 / given.radius), per_metre)
    angle = chapter.step("Φ", T("中心角 (rad)", "Central angle, rad"), curvature * given.span, ONE, decimals=4)
    chapter.require(
        angle <= 2.5,
        T("中心角が 2.5 rad を超えます", "the central angle is above 2.5 rad", id="the_central_angle_is_above_2_5_rad"),
    )

    lever_arm = given.box_width / 2
    label = T("等分布のずり荷重", "Uniform distorting load")
    uniform_couple = chapter.step("pv", label, given.uniform_load * lever_arm, KN.named("kN·m/m"))
    point_couple = chapter.step("Pv", T("集中のずり荷重", "Distorting point load"), given.point_load * lever_arm, KN_M)
    return Girder(
        diaphragms=diaphragms,
        span=given.span,
        spacing=spacing,
        curvature=curvature,
        central_angle=angle,
        uniform_load=given.uniform_load,
        point_load=given.point_load,
        uniform_couple=uniform_couple,
        point_couple=point_couple,
    )
