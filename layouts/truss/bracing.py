"""The chapter of the laterals and the portal.

Wind and earthquake act across the bridge, on the planes of the two pairs of chords. The lower bracing carries its
share to the bearings. The upper carries its share to the portals, which bring it down the end posts. The subjects are
those of Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §4.7.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.floor import Floor
from xlgen_layouts.chapters.sections import MemberSection, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING, TrussInputs
from xlgen_layouts.truss.lateral_chords import LateralChords
from xlgen_layouts.truss.lateral_loads import lateral_cases
from xlgen_layouts.truss.laterals import Laterals
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.portal import check_end_post, check_portal_beam
from xlgen_layouts.truss.portal_frame import solve_portal
from xlgen_layouts.truss.wind import ExposedThroughTruss


@dataclass(frozen=True)
class Bracing:
    """The section and the length of each member that `BRACING` names."""

    sections: dict[str, MemberSection]
    lengths: dict[str, Cell]


def bracing(chapter: Chapter, code: Code, bridge: TrussInputs, floor: Floor, truss: MainTruss) -> Bracing:
    chapter.section(T("水平荷重", "Lateral loads", id="lateral_loads"))
    label = T("上横構の支間", "Span of the upper bracing")
    upper_span = chapter.step("Lb", label, truss.frame.upper_panels * truss.frame.panel)
    wind = code.lateral.truss_wind(chapter, ExposedThroughTruss(chapter, bridge, floor, truss, upper_span))
    cases = lateral_cases(chapter, code, bridge, wind, truss.dead_load, upper_span)

    chapter.section(T("部材の断面", "Sections", id="sections"))
    properties = member_sections(chapter, {name: bridge.bracing[key] for key, name in BRACING.items()})
    sections = dict(zip(BRACING, properties, strict=True))

    laterals = Laterals(chapter, code, truss, sections, cases)
    lengths = {
        "lower_lateral": laterals.write_lower(),
        "upper_lateral": laterals.write_upper(upper_span),
        "strut": truss.spacing,
        "portal": truss.spacing,
    }

    portal = solve_portal(chapter, code, truss, sections["portal"], cases)
    check_end_post(chapter, code, truss, portal)
    check_portal_beam(chapter, code, sections["portal"], truss.spacing, portal)
    LateralChords(chapter, code, truss, cases).write(upper_span, [forces.chord_thrust for forces in portal.forces])
    return Bracing(sections, lengths)
