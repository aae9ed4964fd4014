"""The truss book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Default, Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.floor_system import FloorLoads, compare_weights, floor_chapters, floor_weight
from xlgen_layouts.chapters.reactions import offer_simple_span
from xlgen_layouts.chapters.sections import MemberSection, member_sections
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.truss import drawings, forces, loads, weight
from xlgen_layouts.truss.about import about
from xlgen_layouts.truss.areas import influence_areas
from xlgen_layouts.truss.conditions import design_conditions
from xlgen_layouts.truss.defaults import defaults_of
from xlgen_layouts.truss.deflection import Flexibility, deflection
from xlgen_layouts.truss.frames import PATTERNS
from xlgen_layouts.truss.inputs import BRACING, bridge_inputs
from xlgen_layouts.truss.lateral_chords import ChordsChapter
from xlgen_layouts.truss.lateral_loads import lateral_cases
from xlgen_layouts.truss.laterals import LateralsChapter
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.member_checks import MemberChecks
from xlgen_layouts.truss.portal import PortalChapter
from xlgen_layouts.truss.vibration import frequencies
from xlgen_layouts.truss.wind import wind_loads


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    return _TrussBook(name, defaults or defaults_of(name)).write()


class _TrussBook:
    def __init__(self, name: BookName, defaults: Mapping[str, Default]) -> None:
        assert name.count is not None and name.edition is not None
        self.pattern, self.count = PATTERNS[name.type.code], name.count
        panels = self.count * self.pattern.panels_per_count
        self.doc = Document(name, about(name, panels), defaults)
        self.code = open_code(name.edition, self.doc.inputs)
        add_title(self.doc, self.code)
        self.bridge = bridge_inputs(self.doc.inputs, self.code, name.type.code, self.pattern.members(self.count))
        self.first_chapter = self.doc.chapter(T("設計条件", "Design conditions"))
        self.given = design_conditions(self.first_chapter, self.code, name, self.bridge, panels)

    def write(self) -> Document:
        doc, code, bridge = self.doc, self.code, self.bridge
        floor = floor_chapters(doc, code, bridge, self.given)
        truss, dead, flexibility = self._main_truss(doc.chapter(T("主構の計算", "Main truss")), floor)
        bracing, diagonals = self._bracing(doc.chapter(T("横構と橋門構の計算", "Laterals and portal")), truss, dead)
        last = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequency"))
        floor_steel = floor_weight(last, code, self.given, floor, bridge.shape.span, truss.frame.panels + 1)
        truss_steel, main_steel = weight.truss_weight(last, code, bridge, truss, bracing, diagonals)
        steel, ratio = compare_weights(last, code, bridge, bridge.shape.span, floor_steel + truss_steel)
        weight.compare_with_tanaka(last, code, bridge, steel, main_steel)
        doc.highlights += [steel, ratio, *frequencies(last, code, bridge, dead, flexibility)]
        doc.advice.append(weight_advice(ratio))
        offer_simple_span(doc, *(2 * doc.graph.results[f"reaction_{part}"].span.cells[0] for part in ("dead", "live")))
        self.first_chapter.section(T("一般図", "General drawings"))
        drawings.elevation(self.first_chapter, T("側面図", "Elevation"), truss.frame.outline, bridge.shape)
        drawings.cross_section(self.first_chapter, floor.drawing, truss.spacing, bridge.shape)
        return doc

    def _main_truss(self, doc: Chapter, floor: FloorLoads) -> tuple[MainTruss, Cell, Flexibility]:
        code, bridge, given = self.code, self.bridge, self.given
        frame = self.pattern(doc, bridge.shape, self.count, given.panel).write()
        measures = influence_areas(doc, frame)
        doc.section(T("荷重", "Loads"))
        dead = loads.dead_load(doc, code, bridge, given, floor)
        acting = loads.truss_loads(doc, code, bridge, given.spacing, dead, given.live, floor.beam.live_reaction)
        member_forces, reaction = forces.member_forces(doc, code, frame, acting, measures)
        doc.section(T("部材の断面", "Sections"))
        properties = member_sections(doc, {member.name: bridge.members[member] for member in frame.members}, "member")
        sections = dict(zip(frame.members, properties, strict=True))
        allowables = MemberChecks(doc, code, frame, sections, member_forces).write()
        flexibility = deflection(doc, code, frame, acting, measures, sections)
        self.doc.highlights += [dead, forces.reactions(doc, code, acting, frame.span, reaction), flexibility.live]
        return MainTruss(frame, given.spacing, sections, member_forces, allowables), dead, flexibility

    def _bracing(self, doc: Chapter, truss: MainTruss, dead: Cell) -> tuple[dict[str, MemberSection], dict[str, Cell]]:
        code, bridge = self.code, self.bridge
        doc.section(T("水平荷重", "Lateral loads"))
        label = T("上横構の支間", "Span of the upper bracing")
        upper_span = doc.step("Lb", label, truss.frame.upper_panels * truss.frame.panel)
        wind = wind_loads(doc, code.lateral, bridge, self.given.floor, truss, upper_span)
        cases = lateral_cases(doc, code, bridge, wind, dead, upper_span)
        doc.section(T("部材の断面", "Sections"))
        properties = member_sections(doc, {name: bridge.bracing[key] for key, name in BRACING.items()})
        bracing = dict(zip(BRACING, properties, strict=True))
        diagonals = LateralsChapter(doc, code, truss, bracing, cases, upper_span).write()
        thrusts = PortalChapter(doc, code, truss, bracing["portal"], cases).write()
        ChordsChapter(doc, code, truss, cases).write(upper_span, thrusts)
        return bracing, diagonals
