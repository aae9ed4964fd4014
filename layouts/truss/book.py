"""The truss book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Chapter, Default, Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import FloorConditions, floor_chapters, floor_conditions
from xlgen_layouts.chapters.reactions import offer_simple_span
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import Code, open_code
from xlgen_layouts.truss import drawings
from xlgen_layouts.truss.about import about
from xlgen_layouts.truss.bracing import bracing
from xlgen_layouts.truss.conditions import truss_conditions
from xlgen_layouts.truss.defaults import defaults_of
from xlgen_layouts.truss.form import TrussForm
from xlgen_layouts.truss.inputs import TrussInputs, truss_inputs
from xlgen_layouts.truss.main_truss import main_truss
from xlgen_layouts.truss.support_reactions import reactions_by_load
from xlgen_layouts.truss.vibration import vibration
from xlgen_layouts.truss.weight import steel_weight

_DRAWINGS_GUIDE = T(
    "寸法の単位は m。図は入力に従って変わる。格点名の U は上弦、L は下弦を表し、部材は両端の格点名で呼ぶ。",
    "Lengths are in m, and the drawings follow the inputs. U marks an upper node and L a lower one, and a member is "
    "named by its two nodes.",
)


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    form = TrussForm.of(name)
    doc = Document(name, about(name, form.panels), defaults or defaults_of(name))
    code = open_code(form.edition, doc.inputs)
    add_title(doc, code)
    bridge = truss_inputs(doc.inputs, code, form)

    conditions_chapter = doc.chapter(T("設計条件", "Design conditions", id="design_conditions"))
    conditions = _design_conditions(conditions_chapter, code, name, bridge, form.panels)
    truss_conditions(conditions_chapter, code, bridge, conditions.floor)
    floor = floor_chapters(doc, code, bridge, conditions)

    truss_chapter = doc.chapter(T("主構の計算", "Main truss", id="main_truss"))
    frame = form.type.pattern(truss_chapter, bridge.shape, form.count, conditions.panel).write()
    truss = main_truss(truss_chapter, code, bridge, frame, conditions, floor)

    bracing_chapter = doc.chapter(T("横構と橋門構の計算", "Laterals and portal", id="laterals_and_portal"))
    braces = bracing(bracing_chapter, code, bridge, conditions.floor, truss)

    title = T("支点反力、鋼重と固有振動数", "Reactions, weight, frequency", id="steel_weight_and_frequency")
    weight_chapter = doc.chapter(title)
    reactions_by_load(weight_chapter, code, bridge.shape, truss, braces.cases)
    steel = steel_weight(weight_chapter, code, bridge, conditions, floor, truss, braces)
    equivalent_beam = vibration(weight_chapter, code, bridge, truss)

    # The drawings close the first chapter, but take their nodes and sizes from the later ones.
    conditions_chapter.section(T("一般図", "General drawings", id="general_drawings"))
    conditions_chapter.guide(_DRAWINGS_GUIDE)
    drawings.elevation(conditions_chapter, frame, bridge.shape)
    drawings.framing_plans(conditions_chapter, frame, truss.spacing, conditions.floor.stringers)
    drawings.cross_section(conditions_chapter, floor.drawing, truss.spacing, bridge.shape)

    doc.highlights += [
        truss.dead_load,
        truss.reactions.total,
        truss.deflections.live,
        steel.weight,
        steel.over_assumed,
        equivalent_beam.stiffness,
        equivalent_beam.frequency,
        equivalent_beam.measured_ratio,
    ]
    doc.advice.append(weight_advice(steel.over_assumed))
    offer_simple_span(doc, 2 * truss.reactions.dead, 2 * truss.reactions.live)
    return doc


def _design_conditions(
    chapter: Chapter, code: Code, name: BookName, bridge: TrussInputs, panels: int
) -> FloorConditions:
    show_type(chapter, code, name)
    chapter.show(*bridge.shape.inputs)
    show_deck(chapter, bridge.deck)
    panel_count = chapter.step("np", T("格間数", "Panels"), panels, decimals=0)
    return floor_conditions(chapter, code, bridge, bridge.shape.span, panel_count)
