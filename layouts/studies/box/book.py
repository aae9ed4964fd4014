"""BOXDIAPH: the design formulas for a box girder's diaphragms, beside the beam on elastic supports.

Sakai and Nagai's formulas check the spacing and the stiffness. The warping stress is checked by the beam, which counts
the diaphragms' flexibility. A diaphragm is checked for the greater distorting moment of the two.
"""

from xlgen.calc import About, Cell, Chapter, Document, T, maximum, where
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import titled_book
from xlgen_layouts.studies.box.beam import solve_beam
from xlgen_layouts.studies.box.diaphragm import check_diaphragm, diaphragm_stiffness
from xlgen_layouts.studies.box.formulas import check_spacing, check_stiffness, design_torque, stresses
from xlgen_layouts.studies.box.girder import loaded_girder
from xlgen_layouts.studies.box.inputs import box_inputs
from xlgen_layouts.studies.box.section import box_section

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
_FORMULAS_ABOVE_LIMIT = T(
    "設計式のそり応力度 σf は上限を超える。照査は梁の解による。",
    "By the formulas, the warping stress σf is above its limit. The check takes the beam's.",
)


def lay_out(name: BookName) -> Document:
    doc = titled_book(name, About(name.type.title, _PURPOSE, _ASSUMPTIONS, _LIMITS, _NOT_CHECKED))
    given = box_inputs(doc.inputs)

    properties = doc.chapter(T("箱桁とダイアフラム", "Girder and diaphragms", id="girder_and_diaphragms"))
    girder = loaded_girder(properties, given, name.counts["diaphragms"])
    section = box_section(properties, given)
    diaphragm = diaphragm_stiffness(properties, given)

    formulas = doc.chapter(T("設計式", "Design formulas", id="design_formulas"))
    by_formulas = stresses(formulas, given, girder, section)
    greatest_spacing = check_spacing(formulas, given, girder, by_formulas.curve_factors)
    stiffness_ratio = check_stiffness(formulas, given, girder, section, diaphragm.stiffness)
    formula_torque = design_torque(formulas, girder)

    beam = doc.chapter(T("弾性支承上の梁の解", "Beam on elastic supports", id="beam_on_elastic_supports"))
    by_beam = solve_beam(beam, given, girder, section, diaphragm.stiffness)
    warping_limit = _check_warping(beam, by_beam.warping_stress, by_formulas.bending, given.stress_limit)
    beam.section(T("ダイアフラムの応力度", "Stress in a diaphragm", id="stress_in_a_diaphragm"))
    beam.guide(T("ずりモーメントによる応力度を照査する。", "The stress from the distorting moment is checked."))
    torque = _governing_torque(beam, formula_torque, by_beam.greatest_torque)
    diaphragm_stress = check_diaphragm(beam, given, diaphragm, torque)

    doc.advice.append(where(by_formulas.warping > warping_limit, _FORMULAS_ABOVE_LIMIT, ""))
    doc.highlights += [
        greatest_spacing,
        by_formulas.bending,
        by_formulas.warping,
        by_beam.warping_stress,
        stiffness_ratio,
        formula_torque,
        diaphragm_stress,
    ]
    return doc


def _check_warping(chapter: Chapter, warping_stress: Cell, bending_stress: Cell, allowed_ratio: Cell) -> Cell:
    """Returns the limit."""
    label = T("そり応力度の上限", "Limit of the warping stress")
    limit = chapter.step("σdwa", label, allowed_ratio * bending_stress, decimals=2)
    chapter.check("warping", warping_stress.label, warping_stress <= limit)
    return limit


def _governing_torque(chapter: Chapter, by_formula: Cell, by_beam: Cell) -> Cell:
    label = T("設計式と梁の解の大きい方", "The greater of formula and beam")
    return chapter.step("Tmax", label, maximum(by_formula, chapter.quote(by_beam, "Tb")))
