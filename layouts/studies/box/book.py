"""BOXDIAPH: the design formulas for a box girder's diaphragms, beside the beam on elastic supports."""

from xlgen.calc import About, Document, T, maximum, where
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import titled_book
from xlgen_layouts.studies.box.beam import Beam
from xlgen_layouts.studies.box.formulas import design_torque, girder, required_stiffness, stresses_and_spacing
from xlgen_layouts.studies.box.inputs import box_inputs
from xlgen_layouts.studies.box.section import Diaphragm, box_section

_PURPOSE = T(
    "直線または曲線の鋼箱桁について、坂井・長井 (1980) の設計式でそり応力度、ダイアフラムの限界間隔、"
    "必要な剛度と応力度を求め、弾性支承上の梁の解と比べる。",
    "Finds the warping stress of a straight or curved steel box girder, and the greatest spacing, required stiffness "
    "and stress of its diaphragms, by Sakai and Nagai's formulas of 1980 and by the beam on elastic supports.",
)
_ASSUMPTIONS = [
    T(
        "単純支持の1室の矩形の箱で、断面は一定、ダイアフラムは等間隔とする。箱自身のラーメン剛性は見込まない。",
        "The box is one rectangular cell, uniform and simply supported, with evenly spaced diaphragms. Its own frame "
        "action is ignored.",
    ),
    T(
        "荷重は内側の腹板の上にあり、偏心と曲率の影響が足し合わされる。曲線桁では死荷重も断面変形を起こすので、"
        "ダイアフラムの応力度を調べるときは p に含めること。このとき pv は過大になり、そり応力度の上限も上がるので、"
        "そり応力度は活荷重だけで照査する。",
        "The loads stand on the inner web, where eccentricity and curvature add up. A curved girder's dead load "
        "distorts it too: include that in p when you judge a diaphragm's stress. That overstates pv and raises the "
        "limit of the warping stress, so judge warping with live load alone.",
    ),
]
_LIMITS = [
    T(
        "梁の解は集中荷重の1つの位置のものである。緩い曲線では、端のパネルの位置も入力して確かめること。",
        "The beam is solved for one place of the point load. In a gentle curve, try the end panel too.",
    ),
    T(
        "中心角は 2.5 rad まで。既定の桁は支間 65 m で、ダイアフラムが少ないと間隔の照査は NG になる。",
        "The central angle is at most 2.5 rad. The default girder spans 65 m, so with few diaphragms its spacing is "
        "NG.",
    ),
]
_NOT_CHECKED = T(
    "桁の曲げとねじりの応力度、斜材と板の座屈、開口、支点上のダイアフラム、疲労",
    "the girder's bending and torsion, buckling of braces and plates, openings, the diaphragms at the supports, "
    "fatigue",
)


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    doc = titled_book(name, About(name.type.title, _PURPOSE, _ASSUMPTIONS, _LIMITS, _NOT_CHECKED))
    given, page = box_inputs(doc.inputs), doc.chapter(T("箱桁とダイアフラム", "Girder and diaphragms"))
    own, section, diaphragm = girder(page, given, name.count), box_section(page, given), Diaphragm(page, given)
    page = doc.chapter(T("設計式", "Design formulas"))
    bending, warping_by_formula, most = stresses_and_spacing(page, given, own, section)
    ratio, by_formula = required_stiffness(page, given, own, section, diaphragm.stiffness), design_torque(page, own)
    page = doc.chapter(T("弾性支承上の梁の解", "Beam on elastic supports"))
    by_beam, warping = Beam(page, given, own, section, diaphragm.stiffness).write()
    limit = page.step(
        "σdwa", T("そり応力度の上限", "Limit of the warping stress"), given["stress_limit"] * bending, decimals=2
    )
    page.check("warping", warping.label, warping <= limit)
    beyond = T(
        "設計式のそり応力度 σf は上限を超える。照査は梁の解による。",
        "By the formulas, the warping stress σf is above its limit. The check takes the beam's.",
    )
    doc.advice.append(where(warping_by_formula > limit, beyond, ""))
    page.section(T("ダイアフラムの応力度", "Stress in a diaphragm"))
    torque = page.step(
        "Tmax",
        T("設計式と梁の解の大きい方", "The greater of formula and beam"),
        maximum(by_formula, page.quote(by_beam, "Tb")),
    )
    doc.highlights += [most, bending, warping_by_formula, warping, ratio, by_formula, diaphragm.check(page, torque)]
    return doc
