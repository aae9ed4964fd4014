"""The girder book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Default, Document, Expr, Input, Matrix, T, total
from xlgen.calc.units import HZ
from xlgen.names import BookName
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.frequency import beam_frequency, compare_measured, gravity
from xlgen_layouts.chapters.reactions import Reaction, offer_continuous, offer_simple_span
from xlgen_layouts.chapters.sections import BeamSection
from xlgen_layouts.chapters.slab import slab_chapter
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.strip_loading import StripLoad
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.girder import properties
from xlgen_layouts.girder.about import about
from xlgen_layouts.girder.bracing import BracingChapter
from xlgen_layouts.girder.composite.sections import CompositeSection, composite_sections
from xlgen_layouts.girder.composite.stresses import Restraints
from xlgen_layouts.girder.composite.studs import StudsChapter
from xlgen_layouts.girder.conditions import design_conditions
from xlgen_layouts.girder.continuous.deflection import frequency_factor, span_deflections
from xlgen_layouts.girder.continuous.forces import ContinuousForces
from xlgen_layouts.girder.continuous.lines import GirderLines, girder_lines
from xlgen_layouts.girder.cross_beam import CrossBeamChapter
from xlgen_layouts.girder.dead_loads import dead_loads
from xlgen_layouts.girder.defaults import defaults_of
from xlgen_layouts.girder.deflection import SimpleDeflection
from xlgen_layouts.girder.distribution import girder_shares, grid
from xlgen_layouts.girder.drawings import elevation
from xlgen_layouts.girder.form import Form, Girder, Part
from xlgen_layouts.girder.girder_checks import GirderChecks
from xlgen_layouts.girder.inputs import CROSS_BEAM, Bridge, bridge_inputs
from xlgen_layouts.girder.simple_forces import SimpleForces
from xlgen_layouts.girder.stations import Bearing, Station
from xlgen_layouts.girder.stiffeners import bearing_stiffeners, web_stiffeners
from xlgen_layouts.girder.weight import bending_stiffness, steel_weight


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    return _GirderBook(name, defaults or defaults_of(name)).write()


def _main_inputs(bridge: Bridge) -> list[Input]:
    """A list of spans comes after the widths, for which it would otherwise leave no room."""
    geometry, deck = bridge.geometry, bridge.deck
    across = [deck.roadway, deck.footway, geometry.spacing]
    if geometry.section_change is None:
        cells = [*across, geometry.spans[0]]
    else:
        cells = [geometry.spans[0], *across, geometry.section_change, deck.slab, deck.pavement]
    return [cell for cell in cells if isinstance(cell, Input)]


class _GirderBook:
    def __init__(self, name: BookName, defaults: Mapping[str, Default]) -> None:
        assert name.edition is not None
        self.form = Form.of(name)
        self.doc = doc = Document(name, about(name, self.form), defaults)
        self.code = code = open_code(name.edition, doc.inputs)
        add_title(doc, code)
        self.bridge = bridge = bridge_inputs(doc.inputs, code, self.form)
        doc.main_inputs = _main_inputs(bridge)
        first = doc.chapter(T("設計条件", "Design conditions", id="design_conditions"))
        self.given = given = design_conditions(first, code, name, bridge)
        self._drawings(first)
        slab_chapter(
            doc.chapter(T("床版の計算", "Deck slab", id="deck_slab")),
            code,
            bridge.deck,
            given.widths,
            given.supports,
            given.live,
            bridge.reinforcement,
        )
        page = doc.chapter(T("主桁の断面", "Sections", id="sections"))
        self.sections = properties.steel_sections(page, code, bridge, given)
        self.composite: dict[Part, CompositeSection] = (
            composite_sections(page, code, bridge, given, self.sections) if self.form.composite else {}
        )
        self.steel_inertias, self.inertias = self._inertias(page)
        self.cross_beam = self._cross_beam_section(page)
        self.lines = self._continuous_lines()
        page = doc.chapter(T("荷重の分配", "Distribution", id="distribution"))
        self.distribution = self._grid(page)
        self.shares = girder_shares(page, code, bridge, given, self.distribution)
        self.dead = dead_loads(page, code, bridge, given)
        self.forces_page = doc.chapter(T("主桁の断面力", "Forces", id="forces"))
        self.forces_page.section(T("幅 1 m あたりの活荷重", "Live load on a strip", id="live_load_on_a_strip"))
        self.forces_page.guide(
            T(
                "幅 1 m の車道について断面力を求めておき、後で各主桁の換算載荷幅を掛ける。",
                "The effects of 1 m of roadway are found once, and later multiplied by each girder's loaded width.",
            )
        )
        self.strip = StripLoad(self.forces_page, code, given.live)

    def write(self) -> Document:
        doc, code, bridge, given = self.doc, self.code, self.bridge, self.given
        stations, bearings, areas = self._forces(self.forces_page)
        checks = GirderChecks(
            doc.chapter(T("主桁の応力度", "Stresses", id="stresses")), code, bridge, self.sections, self.composite
        )
        checks.write(stations)
        if bridge.studs:
            page, by_key = (
                doc.chapter(T("ずれ止め", "Shear connectors", id="shear_connectors")),
                {station.key: station for station in stations},
            )
            StudsChapter(page, code, bridge, bridge.studs, self.composite, checks.restraints, by_key).write()
        page = doc.chapter(T("補剛材", "Stiffeners", id="stiffeners"))
        web_stiffeners(page, code, bridge.stiffeners, given.outlines)
        bearing_stiffeners(page, code, bridge.stiffeners, given.outlines, bearings)
        point_loads = self._deflection(
            doc.chapter(T("たわみとそり", "Deflection and camber", id="deflection_and_camber")), checks.restraints
        )
        page = doc.chapter(T("横桁、対傾構と横構", "Cross beam and bracing", id="cross_beam_and_bracing"))
        if self.distribution and self.cross_beam and given.cross_beam:
            chapter = CrossBeamChapter(
                page, code, self.strip, point_loads, given.lengths.longest, bridge.geometry.spacing, self.distribution
            )
            chapter.write(self.shares.by_lever, self.cross_beam, given.cross_beam.width)
        braces = BracingChapter(page, code, bridge, given).write(self.dead.whole, *areas)
        page = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequency", id="steel_weight_and_frequency"))
        steel, ratio = steel_weight(page, code, bridge, given, braces)
        doc.highlights += [self.dead.whole, steel, ratio, *self._frequency(page)]
        doc.advice.append(weight_advice(ratio))
        self._offer_reactions(bearings)
        return doc

    def _offer_reactions(self, bearings: list[Bearing]) -> None:
        """The substructure applies load factors of its own, so these are taken out again."""
        main = self.code.combinations.main

        def whole(stiffener: str) -> Reaction:
            edge, *inner = (bearing.reaction for bearing in bearings if bearing.stiffener == stiffener)
            counted = [(2, edge), *((self.form.count - 2, own) for own in inner)]
            dead = total(*(n * own.dead for n, own in counted))
            live = total(*(n * own.live for n, own in counted))
            return dead / main.factor("dead"), live / main.factor("live")

        weight, end = self.dead.whole * self.given.lengths.whole, whole("bearing_stiffener")
        if self.lines:
            offer_continuous(self.doc, end, whole("pier_stiffener"), weight)
        else:
            offer_simple_span(self.doc, weight / 2, end[1])

    def _drawings(self, page: Chapter) -> None:
        given, edge = self.given, self.given.outlines[Part("edge", "girder")]
        page.section(T("一般図", "General drawings", id="general_drawings"))
        page.guide(T("図と寸法は入力に連動する。", "The drawings and their dimensions follow the inputs."))
        elevation(page, self.bridge, given.lengths.whole, edge.depth)
        across = given.cross_beam.depth if given.cross_beam else edge.depth
        drawing = DeckDrawing(self.bridge.deck, given.widths, given.supports, self.form.count, edge, across)
        drawing.figure(
            page, T("断面図", "Cross-section", id="cross_section"), (given.supports.count - 1) * given.supports.spacing
        )

    def _inertias(self, page: Chapter) -> tuple[dict[Girder, Cell], dict[Girder, Cell]]:
        """Of the steel alone, and of what carries the live load."""
        steel, change = (
            {part: section.inertia for part, section in self.sections.items()},
            self.bridge.geometry.section_change,
        )
        if change is None:
            in_span = {girder: steel[Part(girder, "girder")] for girder in self.form.girders}
            return in_span, in_span
        share = properties.end_share(page, self.given.lengths.whole, change)
        if not self.composite:
            alone = properties.equivalent_inertias(
                page, T("鋼桁", "Steel girders", id="steel_girders"), steel, share, report=True
            )
            return alone, alone
        together = {part: section.short_term.inertia for part, section in self.composite.items()}
        acting = properties.equivalent_inertias(
            page, T("合成断面", "Composite girders", id="composite_girders"), together, share, report=True
        )
        return properties.equivalent_inertias(
            page,
            T("鋼桁（そりに使う）", "Steel alone, for the camber", id="steel_alone_for_the_camber"),
            steel,
            share,
            report=False,
        ), acting

    def _cross_beam_section(self, page: Chapter) -> BeamSection | None:
        if self.bridge.cross_beam is None:
            return None
        page.section(T("分配横桁の断面", "Section of the cross beam", id="section_of_the_cross_beam"))
        page.guide(
            T(
                "断面二次モーメントは格子剛度に、断面係数は横桁の照査に使う。",
                "Its inertia sets the grid's stiffness, and its modulus serves for its own check.",
            )
        )
        return self.bridge.cross_beam.beam(page, CROSS_BEAM, "cross_beam")

    def _continuous_lines(self) -> GirderLines | None:
        if self.form.spans == 1:
            return None
        page = self.doc.chapter(T("連続桁の影響線", "Influence lines", id="influence_lines"))
        in_span, over_support = (self.sections[part].inertia for part in self.form.parts[:2])
        return girder_lines(page, self.code, self.bridge.geometry.spans, in_span, over_support)

    def _grid(self, page: Chapter) -> Matrix | None:
        if self.cross_beam is None:
            return None
        cubed = self.lines.span_cubed if self.lines else self.given.lengths.whole**3
        return grid(page, self.bridge, self.inertias, self.cross_beam.inertia, cubed)

    def _forces(self, page: Chapter) -> tuple[list[Station], list[Bearing], tuple[Expr, Expr]]:
        geometry, loads, span = self.bridge.geometry, (self.strip, self.dead, self.shares), self.given.lengths.whole
        if self.lines and geometry.settlement is not None:
            return ContinuousForces(page, self.code, self.lines, *loads).write(self.inertias, geometry.settlement)
        assert geometry.section_change is not None
        return *SimpleForces(page, self.code, span, geometry.section_change, *loads).write(), (span / 2, span / 2)

    def _deflection(self, page: Chapter, restraints: dict[Part, Restraints]) -> list[Cell]:
        code, shares = self.code, self.shares.for_moment
        point_loads = self.strip.point_loads(page, self.given.lengths.longest)
        for girder, inertia in self.inertias.items():
            first, part = self.dead.first[girder], Part(girder, "girder")
            if self.lines:
                span_deflections(
                    page, code, self.lines, girder, inertia, first, shares[girder], self.strip, point_loads
                )
                continue
            simple = SimpleDeflection(page, code, self.given.lengths.whole, girder, inertia, shares[girder])
            simple.under_live_load(self.strip, point_loads)
            simple.camber(
                first, self.steel_inertias[girder], (self.composite[part], restraints[part]) if self.composite else None
            )
        return point_loads

    def _frequency(self, page: Chapter) -> list[Cell]:
        page.section(T("固有振動数", "Natural frequency", id="natural_frequency"))
        page.guide(
            T(
                "実測値と比べれば、剛性と重量の仮定を確かめられる。",
                "A measured frequency tests the assumed stiffness and weight.",
            )
        )
        if not self.composite:
            page.note(
                T(
                    "床版の剛性は見込まない。実際の床版は小さな振動では桁と一体に働くので、"
                    "実測値は計算値より高くなりやすい。",
                    "The slab adds no stiffness here. In small vibrations a real slab acts with its girders, so a "
                    "measured frequency tends to be higher.",
                )
            )
        stiffness = bending_stiffness(page, self.code, self.given.supports.count, self.inertias)
        simple = beam_frequency(self.bridge.geometry.spans[0], stiffness, self.dead.whole, gravity(page))
        value = frequency_factor(page, self.lines) * simple if self.lines else simple
        frequency = page.step("f1", T("一次固有振動数", "First natural frequency"), value, HZ, key="frequency")
        return [stiffness, frequency, compare_measured(page, self.bridge.measured_frequency, frequency)]
