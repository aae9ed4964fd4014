"""The arch book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Default, Document, T
from xlgen.names import BookName
from xlgen_layouts.arch.about import about
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.axial_checks import panel_point_load
from xlgen_layouts.arch.cautions import cautions
from xlgen_layouts.arch.checks import ChecksChapter
from xlgen_layouts.arch.drawings import elevation
from xlgen_layouts.arch.envelopes import EnvelopesChapter
from xlgen_layouts.arch.form import FORMS
from xlgen_layouts.arch.inputs import bridge_inputs
from xlgen_layouts.arch.lasting import dead_state, warm_state
from xlgen_layouts.arch.line_pages import show_lines
from xlgen_layouts.arch.lines import LinesChapter
from xlgen_layouts.arch.model import beam_model, end_stiffness_advice, end_stiffness_ratio, stations
from xlgen_layouts.arch.reactions import reactions
from xlgen_layouts.arch.sections import sections
from xlgen_layouts.arch.vibration import VibrationChapter
from xlgen_layouts.arch.weight import steel_weight
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import carried_load, floor_chapters, floor_conditions
from xlgen_layouts.chapters.frequency import compare_measured, gravity, mass_per_length
from xlgen_layouts.chapters.plane_load import plane_load
from xlgen_layouts.chapters.reactions import offer_simple_span
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.examples import example_of, with_sections


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    assert name.edition is not None
    form = FORMS[name.type.code]
    doc = Document(name, about(name, form), defaults or with_sections(example_of(__package__, name)))
    code = open_code(name.edition, doc.inputs)
    add_title(doc, code)
    bridge = bridge_inputs(doc.inputs, code, form)
    shape, page = bridge.geometry, doc.chapter(T("設計条件", "Design conditions", id="design_conditions"))
    show_type(page, code, name)
    page.show(*(cell for cell in vars(shape).values() if cell is not None))
    elevation(page, bridge)
    show_deck(page, bridge.deck)
    given = floor_conditions(page, code, bridge, shape.span, shape.panels)
    floor = floor_chapters(doc, code, bridge, given)
    shapes = sections(doc.chapter(T("主構の断面", "Sections of the arch", id="sections_of_the_arch")), bridge)
    page = doc.chapter(T("影響線", "Influence lines", id="influence_lines"))
    model = beam_model(page, code, bridge, shapes)
    points = stations(page, model)
    end_stiffness = end_stiffness_ratio(page, shapes, points[1].secant)
    if form.is_restrained:
        doc.advice.append(end_stiffness_advice(page, end_stiffness))
    lines = LinesChapter(page, model, points).write()
    show_lines(page, model, points, lines)
    page = doc.chapter(T("主構の断面力", "Forces", id="forces"))
    page.section(T("死荷重", "Dead load", id="dead_load"))
    page.guide(
        T(
            "床組と仮定鋼重から全橋の死荷重を求め、2面の主構に等分する。",
            "The floor and the assumed steel give the bridge's dead load, which the two planes share equally.",
        )
    )
    weight = page.step(
        "w",
        T("全橋の死荷重", "Dead load, whole bridge"),
        carried_load(page, code, bridge, given, floor),
        key="dead_load",
    )
    dead, warm = dead_state(page, model, points, weight), warm_state(page, model, points)
    load = plane_load(page, code, shape.span, bridge.deck, given, "arch", has_impact=True)
    live = EnvelopesChapter(page, model, lines, load).write(points)
    direct = [floor.beam.live_reaction]
    if not form.has_girder:
        direct.append(panel_point_load(page, code, load, given.panel, given.spacing))
    supports = reactions(page, model, lines, load, dead, warm, live)
    page = doc.chapter(T("部材の照査", "Checks", id="checks"))
    arch = Analysis(model, shapes, points, given.panel, dead, warm, live)
    checked = ChecksChapter(page, arch).write(direct)
    warnings = cautions(page, arch, load, checked, end_stiffness)
    page = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequencies", id="steel_weight_and_frequencies"))
    steel, ratio = steel_weight(page, model, shapes, given, floor)
    frequency = VibrationChapter(page, model).write(mass_per_length(page, code, weight, gravity(page)))
    doc.highlights += [weight, *supports, dead.camber, checked.amplification, steel, ratio, frequency]
    doc.highlights.append(compare_measured(page, bridge.measured_frequency, frequency))
    doc.advice += [weight_advice(ratio), *warnings.values()]
    doc.warnings.append(warnings["low"])
    if form.thrust_into != "abutments":
        offer_simple_span(doc, weight * shape.span / 2, 2 * load.shear.point + load.shear.uniform * shape.span)
    return doc
