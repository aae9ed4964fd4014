"""The vertical stiffeners, between the supports and over them."""

from xlgen.calc import Chapter, Row, T, minimum, of, sqrt
from xlgen.calc.units import CM, CM2, CM4
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.chapters.sections.parts import THINNED
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.form import Part
from xlgen_layouts.girder.inputs import Stiffeners
from xlgen_layouts.girder.plates import GirderOutline
from xlgen_layouts.girder.properties import outstanding_plate
from xlgen_layouts.girder.stations import Bearing

_STIFFENER = T("補剛材", "stiffener", id="stiffener")


def web_stiffeners(doc: Chapter, code: Code, stiffeners: Stiffeners, outlines: dict[Part, GirderOutline]) -> None:
    rules, spacing, (width, thickness) = code.girder, stiffeners.spacing, stiffeners.plates["stiffener"]
    doc.section(T("中間の垂直補剛材", "Stiffeners between the supports", id="stiffeners_between_the_supports"))
    doc.guide(
        T(
            "補剛材の間隔と、腹板を支えるのに必要な剛度を照査する。",
            "The stiffeners' spacing is checked, and the rigidity that they need to hold the web.",
        )
    )
    with doc.table(
        T("補剛材の間隔と必要剛度", "Spacing and rigidity needed", id="spacing_and_rigidity_needed"), GIRDER
    ) as table:
        for part, outline in outlines.items():
            row = table.row(part.name)
            height, web = row.quote(outline.clear_height), row.quote(outline.web_thickness)
            aspect = row.step("α", T("パネルの縦横比", "Panel's length over height"), spacing / height)
            needed = height * web**3 * rules.stiffener_rigidity_factor / (rules.stiffener_rigidity_divisor * aspect**2)
            row.step("Ireq", T("必要な断面二次モーメント", "Inertia needed"), needed, CM4, decimals=1)
        aspect, needed = table.greatest("α"), table.greatest("Ireq")
    doc.check("stiffener_aspect", T("垂直補剛材の間隔", "Stiffeners: spacing"), aspect <= rules.stiffener_aspect_max)
    given = doc.step(
        "Ist",
        T("腹板の面に関する断面二次モーメント", "Inertia about the web's face"),
        thickness * width**3 / 3,
        CM4,
        decimals=1,
    )
    doc.check("stiffener_rigidity", T("垂直補剛材の剛度", "Stiffeners: rigidity"), needed <= given)


def bearing_stiffeners(
    doc: Chapter, code: Code, stiffeners: Stiffeners, outlines: dict[Part, GirderOutline], bearings: list[Bearing]
) -> None:
    doc.section(T("支点上の補剛材", "Bearing stiffeners", id="bearing_stiffeners"))
    doc.guide(T("支点反力を受ける柱として照査する。", "They are checked as columns under the reaction."))
    doc.note(
        T(
            "両側の補剛材と腹板の一部を、腹板高の半分の長さの柱として照査する。許容応力度は補剛材の鋼種による。",
            "The two plates and a strip of the web form a column half as long as the web is high. The allowable is "
            "that of the plates' steel.",
        )
    )
    with doc.table(T("支点上の補剛材", "Bearing stiffeners", id="bearing_stiffeners"), T("位置", "Place")) as table:
        for bearing in bearings:
            _column(doc, table.row(bearing.name), code, bearing, stiffeners, outlines[bearing.part])


def _column(
    doc: Chapter, row: Row, code: Code, bearing: Bearing, stiffeners: Stiffeners, girder: GirderOutline
) -> None:
    rules, units, name = code.girder, code.units, of(bearing.name, _STIFFENER)
    width, thickness = map(row.quote, stiffeners.plates[bearing.stiffener])
    height, full_web, corrosion = map(row.quote, (girder.web_height, girder.web_thickness, girder.corrosion))
    plate = row.step("ts'", T("腐食後の板厚", "Plate, corroded"), thickness - corrosion)
    doc.require(plate > 0, of(name, THINNED))
    web = row.step("tw'", T("腐食後の腹板厚", "Web, corroded"), full_web - corrosion)
    plates = 2 * width * plate
    area = row.step(
        "A",
        T("有効断面積", "Effective area"),
        minimum(plates + rules.bearing_web_factor * web**2, rules.bearing_area_max * plates),
        CM2,
    )
    inertia = row.step("I", T("断面二次モーメント", "Inertia"), plate * (2 * width + web) ** 3 / 12, CM4)
    radius = row.step("r", T("断面二次半径", "Radius of gyration"), sqrt(inertia / area), CM)
    slenderness = row.step("l/r", T("細長比", "Slenderness"), height / (2 * radius), decimals=1)
    plating = outstanding_plate(row, code, bearing.key, name, row.quote(stiffeners.steel), width / plate)
    limit = code.steel.column(row, plating, slenderness)
    dead, live = (
        row.step("Rd", T("死荷重反力", "Dead reaction"), bearing.reaction.dead),
        row.quote(bearing.reaction.live, "Rl", T("活荷重反力", "Live reaction")),
    )
    stress = row.step("σ", T("圧縮応力度", "Stress"), (dead + live) / area, units.stress)
    check = row.check(bearing.key, name, stress <= limit)
    rate(
        row,
        check,
        linear_factor(row.step("Rsa", T("許容反力", "Allowable reaction"), limit * area, units.force), dead, live),
    )
