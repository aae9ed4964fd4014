"""The suspension book, chapter by chapter.

The structure is not linear in its loads: the tension from dead load is what stiffens it. So it is analysed once, with
the dead load as it is, and load factors multiply the effects that come out. A factor inside the analysis would stiffen
the bridge and lessen the forces in its trusses. The checks are the only place where factors enter.
"""

from collections.abc import Mapping

from xlgen.calc import Chapter, Default, Document, T
from xlgen.errors import LayoutError
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import FloorConditions, floor_chapters, floor_conditions
from xlgen_layouts.chapters.frequency import compare_measured, gravity, mass_per_length
from xlgen_layouts.chapters.plane_load import plane_load
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import Code, open_code
from xlgen_layouts.examples import example_of, with_sections
from xlgen_layouts.suspension.about import about
from xlgen_layouts.suspension.cable_checks import check_cable, check_hanger, support_forces
from xlgen_layouts.suspension.difference_equations import check_by_differences
from xlgen_layouts.suspension.drawings import elevation
from xlgen_layouts.suspension.forces import live_effects
from xlgen_layouts.suspension.inputs import SuspensionInputs, suspension_inputs
from xlgen_layouts.suspension.line_tables import show_lines
from xlgen_layouts.suspension.lines import influence_lines
from xlgen_layouts.suspension.nonlinear import nonlinear_theory
from xlgen_layouts.suspension.shear_effect import shear_effect
from xlgen_layouts.suspension.structure import structure
from xlgen_layouts.suspension.temperature import temperature_effects
from xlgen_layouts.suspension.truss_checks import check_stiffening_truss
from xlgen_layouts.suspension.vibration import vertical_frequencies
from xlgen_layouts.suspension.weight import steel_weight
from xlgen_layouts.suspension.wind import wind_effects


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    if name.count is None or name.edition is None:
        raise LayoutError("a suspension bridge needs its stringers and an edition in its name, as in SUSP2S31")
    doc = Document(name, about(name), defaults or with_sections(example_of(__package__, name)))
    code = open_code(name.edition, doc.inputs)
    add_title(doc, code)

    conditions_chapter = doc.chapter(T("設計条件", "Design conditions", id="design_conditions"))
    show_type(conditions_chapter, code, name)
    stringers = conditions_chapter.step("ns", T("縦桁の本数", "Stringers"), name.count, decimals=0)
    inputs = suspension_inputs(doc.inputs, code, name.count, stringers)
    conditions = _design_conditions(conditions_chapter, code, inputs, name.count)
    _calculate(doc, code, inputs, conditions)
    return doc


def _design_conditions(chapter: Chapter, code: Code, inputs: SuspensionInputs, stringers: int) -> FloorConditions:
    geometry = inputs.geometry
    chapter.show(*geometry.inputs, *inputs.cables.inputs)
    show_deck(chapter, inputs.deck)
    conditions = floor_conditions(chapter, code, inputs, geometry.span, geometry.panels)
    if stringers == 2:
        outside = T(
            "2本の縦桁が車道の下にありません",
            "the two stringers are not under the roadway",
            id="the_two_stringers_are_not_under_the_roadway",
        )
        chapter.require(inputs.floor.spacing <= inputs.deck.roadway, outside)
    chapter.section(T("一般図", "General drawing", id="general_drawing"))
    elevation(chapter, geometry)
    return conditions


def _calculate(doc: Document, code: Code, inputs: SuspensionInputs, conditions: FloorConditions) -> None:
    """Writes every chapter after the design conditions."""
    floor = floor_chapters(doc, code, inputs, conditions)

    structure_chapter = doc.chapter(T("ケーブルと補剛トラス", "Cables and trusses", id="cables_and_trusses"))
    bridge = structure(structure_chapter, code, inputs, conditions, floor)
    g = gravity(structure_chapter)
    mass = mass_per_length(structure_chapter, code, bridge.weight, g)

    lines_chapter = doc.chapter(T("影響線", "Influence lines", id="influence_lines"))
    lines = influence_lines(lines_chapter, bridge)
    show_lines(lines_chapter, code, lines)
    check_by_differences(lines_chapter, bridge, lines)
    shear_effect(lines_chapter, bridge, mass)

    forces_chapter = doc.chapter(
        T("活荷重と温度による断面力", "Live load and temperature", id="live_load_and_temperature")
    )
    load = plane_load(forces_chapter, code, bridge.span, inputs.deck, conditions, "truss", has_impact=False)
    live = live_effects(forces_chapter, bridge, lines, load)
    warming = temperature_effects(forces_chapter, bridge, lines)

    nonlinear_theory(
        doc.chapter(T("たわみ理論（非線形）", "Non-linear deflection theory", id="non_linear_deflection_theory")),
        bridge,
        lines,
        load.moment,
    )
    wind = wind_effects(doc.chapter(T("風による横方向の変形", "Wind", id="wind")), bridge, g)

    checks_chapter = doc.chapter(T("部材の照査", "Checks", id="checks"))
    greatest_thrust = check_cable(checks_chapter, bridge, live, warming)
    tower_load = support_forces(checks_chapter, bridge, greatest_thrust, live, warming)
    check_hanger(checks_chapter, bridge, live, floor.beam.live_reaction)
    check_stiffening_truss(checks_chapter, bridge, live, warming, wind)

    weight_chapter = doc.chapter(
        T("鋼重と固有振動数", "Steel weight and frequencies", id="steel_weight_and_frequencies")
    )
    steel = steel_weight(weight_chapter, bridge, floor, wind.lateral_length)
    frequency = vertical_frequencies(weight_chapter, bridge, lines.beam.flexibility, mass)
    measured_ratio = compare_measured(weight_chapter, inputs.measured_frequency, frequency)

    doc.highlights += [bridge.weight, bridge.dead_tension, bridge.bending_stiffness, lines.beam.a]
    doc.highlights += [greatest_thrust, tower_load, steel.weight, steel.over_assumed]
    doc.highlights += [frequency, wind.vibration.frequency, measured_ratio]
    doc.advice += [weight_advice(steel.over_assumed), wind.vibration.warning]
