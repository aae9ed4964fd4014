"""The chapter of the laterals and the portal.

Wind and earthquake act across the bridge, on the planes of the two pairs of chords. The lower bracing carries its
share to the bearings. The upper carries its share to the portals, which bring it down the end posts. The subjects are
those of Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §4.7.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, Words
from xlgen_layouts.chapters.floor import Floor
from xlgen_layouts.chapters.sections import MemberSection, Parts, draw_sections, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.inputs import BRACING, TrussInputs
from xlgen_layouts.truss.lateral_chords import LateralChords
from xlgen_layouts.truss.lateral_loads import LateralCase, lateral_cases
from xlgen_layouts.truss.laterals import Laterals
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.portal import check_end_post, check_portal_beam
from xlgen_layouts.truss.portal_frame import solve_portal
from xlgen_layouts.truss.wind import ExposedThroughTruss

_LOADS_GUIDE = T(
    "風と地震は橋軸直角方向に働き、上弦の面と下弦の面に分けて載せる。地震は震度法による。",
    "Wind and earthquake act across the bridge, on the planes of the upper and the lower chords. The earthquake is "
    "the seismic coefficient times the weight.",
)
_SECTIONS_GUIDE = T("横構は、どの格間も同じ断面とする。", "The bracing has the same sections in every panel.")


@dataclass(frozen=True)
class Bracing:
    """The section and the length of each member that `BRACING` names, and the loads that it takes."""

    sections: dict[str, MemberSection]
    lengths: dict[str, Cell]
    cases: list[LateralCase]


def bracing(chapter: Chapter, code: Code, bridge: TrussInputs, floor: Floor, truss: MainTruss) -> Bracing:
    chapter.section(T("水平荷重", "Lateral loads", id="lateral_loads"))
    chapter.guide(_LOADS_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.7.1"))
    label = T("上横構の支間", "Span of the upper bracing")
    upper_span = chapter.step("Lb", label, truss.frame.upper_panels * truss.frame.panel)
    exposed = ExposedThroughTruss(chapter, code, bridge, floor, truss, upper_span)
    wind = code.lateral.truss_wind(chapter, exposed)
    cases = lateral_cases(chapter, code, bridge, wind, truss.dead_load, upper_span)
    exposed.sketch(cases)

    chapter.section(T("部材の断面", "Sections", id="sections"))
    chapter.guide(_SECTIONS_GUIDE)
    chapter.note(T("断面諸量の式は主構と同じである。", "The formulas are those of the main truss."))
    parts: dict[Words, Parts] = {name: bridge.bracing[key] for key, name in BRACING.items()}
    draw_sections(chapter, T("横構と橋門構の断面", "Sections of the bracing", id="bracing_sections"), parts)
    properties = member_sections(chapter, parts, explain=False)
    sections = dict(zip(BRACING, properties, strict=True))

    laterals = Laterals(chapter, code, truss, sections)
    lengths = laterals.lengths()
    laterals.check(lengths, laterals.forces(cases, lengths, upper_span))

    portal = solve_portal(chapter, code, truss, sections["portal"], cases)
    check_end_post(chapter, code, truss, portal)
    check_portal_beam(chapter, code, sections["portal"], truss.spacing, portal)
    LateralChords(chapter, code, truss, portal.forces, upper_span).write()
    chapter.summarise(T("横構と橋門構", "Laterals and portal", id="laterals_and_portal"))
    return Bracing(sections, lengths, cases)
