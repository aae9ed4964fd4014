"""The truss book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Default, Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.floor import StringerLoads
from xlgen_layouts.chapters.floor_beam import FloorBeamChapter
from xlgen_layouts.chapters.slab import SlabChapter
from xlgen_layouts.chapters.steel_section import MemberSection, member_sections
from xlgen_layouts.chapters.stringers import StringerChapter
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.truss import drawings, forces, loads, warren, weight
from xlgen_layouts.truss.about import about
from xlgen_layouts.truss.conditions import design_conditions
from xlgen_layouts.truss.defaults import defaults_of
from xlgen_layouts.truss.deflection import Flexibility, deflection
from xlgen_layouts.truss.inputs import BRACING, bridge_inputs
from xlgen_layouts.truss.lateral_loads import lateral_cases
from xlgen_layouts.truss.laterals import LateralsChapter, MainTruss
from xlgen_layouts.truss.member_checks import MemberChecks
from xlgen_layouts.truss.portal import PortalChapter


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    return _TrussBook(name, defaults or defaults_of(name)).write()


class _TrussBook:
    def __init__(self, name: BookName, defaults: Mapping[str, Default]) -> None:
        assert name.count is not None and name.edition is not None
        self.doc, self.panels = Document(name, about(name), defaults), name.count
        self.code = open_code(name.edition, self.doc.inputs)
        add_title(self.doc, self.code)
        self.bridge = bridge_inputs(self.doc.inputs, self.code, warren.members(self.panels))
        self.first_chapter = self.doc.chapter(T("設計条件", "Design conditions"))
        self.given = design_conditions(self.first_chapter, self.code, name, self.bridge, self.panels)
        self.floor_drawing = DeckDrawing(self.bridge.deck, self.given.widths, self.bridge.floor)

    def write(self) -> Document:
        doc, code, bridge = self.doc, self.code, self.bridge
        stringers, beam_weight = self._floor()
        truss, dead, flexibility = self._main_truss(doc.chapter(T("主構の計算", "Main truss")), stringers)
        bracing, diagonals = self._bracing(doc.chapter(T("横構と橋門構の計算", "Laterals and portal")), truss, dead)
        last = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequency"))
        floor_steel = weight.floor_weight(last, code, bridge, truss, stringers, beam_weight)
        truss_steel = weight.truss_weight(last, code, bridge, truss, bracing, diagonals)
        steel, ratio = weight.compare_weights(last, code, bridge, floor_steel, truss_steel)
        doc.highlights += [steel, ratio, *weight.frequencies(last, code, bridge, dead, flexibility)]
        doc.advice.append(weight.weight_advice(ratio))
        self.first_chapter.section(T("一般図", "General drawings"))
        drawings.elevation(self.first_chapter, T("側面図", "Elevation"), truss.frame.outline, bridge.shape)
        drawings.cross_section(self.first_chapter, self.floor_drawing, truss.spacing, bridge.shape)
        return doc

    def _floor(self) -> tuple[tuple[StringerLoads, StringerLoads], Cell]:
        doc, code, given, deck, floor = self.doc, self.code, self.given, self.bridge.deck, self.bridge.floor
        trucks = given.live.trucks
        slab = doc.chapter(T("床版の計算", "Deck slab"))
        self.floor_drawing.figure(slab, given.spacing)
        SlabChapter(slab, code, deck, given.widths, floor.stringers, trucks, self.bridge.reinforcement).write()
        chapter = doc.chapter(T("縦桁の計算", "Stringers"))
        stringers = StringerChapter(chapter, code, deck, given.widths, floor, trucks, given.panel).write()
        chapter = doc.chapter(T("横桁の計算", "Floor beam"))
        return stringers, FloorBeamChapter(
            chapter, code, deck, floor, trucks, stringers, given.spacing, given.panel
        ).write()

    def _main_truss(
        self, doc: Chapter, stringers: tuple[StringerLoads, StringerLoads]
    ) -> tuple[MainTruss, Cell, Flexibility]:
        code, bridge, given = self.code, self.bridge, self.given
        frame = warren.Warren(doc, bridge.shape, self.panels, given.panel).write()
        measures = forces.influence_areas(doc, frame)
        doc.section(T("荷重", "Loads"))
        dead = loads.dead_load(doc, code, bridge, given.widths, stringers)
        acting = loads.truss_loads(doc, code, bridge, given.spacing, dead, given.live)
        member_forces = forces.member_forces(doc, code, acting, measures)
        doc.section(T("部材の断面", "Sections"))
        properties = member_sections(
            doc, {member.name: bridge.members[member] for member in frame.members}, bridge.hole, "member"
        )
        sections = dict(zip(frame.members, properties, strict=True))
        allowables = MemberChecks(doc, code, frame, sections, member_forces).write()
        flexibility = deflection(doc, code, frame, acting, measures, sections)
        self.doc.highlights += [dead, forces.reactions(doc, code, acting, frame.span), flexibility.live]
        return MainTruss(frame, given.spacing, sections, member_forces, allowables), dead, flexibility

    def _bracing(self, doc: Chapter, truss: MainTruss, dead: Cell) -> tuple[dict[str, MemberSection], dict[str, Cell]]:
        code, bridge = self.code, self.bridge
        cases = lateral_cases(doc, code, bridge, truss.frame, truss.sections, dead)
        doc.section(T("部材の断面", "Sections"))
        properties = member_sections(doc, {name: bridge.bracing[key] for key, name in BRACING.items()}, bridge.hole)
        bracing = dict(zip(BRACING, properties, strict=True))
        diagonals = LateralsChapter(doc, code, truss, bracing, cases).write()
        PortalChapter(doc, code, truss, bracing["portal"], cases).write()
        return bracing, diagonals
