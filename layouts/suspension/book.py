"""The suspension book, chapter by chapter.

The structure is not linear in its loads: the tension from dead load is what stiffens it. So it is analysed once, with
the dead load as it is, and load factors multiply the effects that come out. A factor inside the analysis would stiffen
the bridge and lessen the forces in its trusses. The checks are the only place where factors enter.
"""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Default, Document, T
from xlgen.errors import LayoutError
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, floor_chapters, floor_conditions
from xlgen_layouts.chapters.frequency import compare_measured
from xlgen_layouts.chapters.plane_load import PlaneLoad, plane_load
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import Code, open_code
from xlgen_layouts.examples import example_of, with_sections
from xlgen_layouts.suspension.about import about
from xlgen_layouts.suspension.cable_checks import check_cable, check_hanger
from xlgen_layouts.suspension.combinations import Increases, show_increases
from xlgen_layouts.suspension.difference_equations import check_by_differences
from xlgen_layouts.suspension.drawings import general_drawings, section_sketches
from xlgen_layouts.suspension.forces import plane_effects
from xlgen_layouts.suspension.governing_lines import Demands, governing_lines
from xlgen_layouts.suspension.inputs import SuspensionInputs, suspension_inputs
from xlgen_layouts.suspension.lateral_frequency import lateral_vibration
from xlgen_layouts.suspension.lines import Lines, influence_lines
from xlgen_layouts.suspension.nonlinear import nonlinear_theory
from xlgen_layouts.suspension.reactions import reactions
from xlgen_layouts.suspension.selberg import show_sums
from xlgen_layouts.suspension.shear_effect import shear_effect
from xlgen_layouts.suspension.structure import Structure, structure
from xlgen_layouts.suspension.temperature import warming
from xlgen_layouts.suspension.truss_checks import check_stiffening_truss
from xlgen_layouts.suspension.vibration import vertical_vibration
from xlgen_layouts.suspension.weight import steel_weight
from xlgen_layouts.suspension.wind import WindEffects, wind_effects

_MAIN_INPUTS = (
    "span", "sag", "truss_height", "panel_count", "shortest_hanger", "backstay_length", "backstay_drop",
    "roadway_width", "cable_area",
)  # fmt: skip
_WIRES = T(
    "ケーブルとハンガーの材質は、上記の引張強さとヤング係数で表す。",
    "The steel of the cables and hangers is known here only by the strengths and the modulus above.",
)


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
    increases = show_increases(conditions_chapter, code)
    floor = floor_chapters(doc, code, inputs, conditions)
    general_drawings(conditions_chapter, inputs, conditions, floor.drawing, name.count)
    _calculate(doc, code, inputs, conditions, floor, increases)
    doc.main_inputs = [cell for cell in doc.inputs if cell.key in _MAIN_INPUTS]
    return doc


def _design_conditions(chapter: Chapter, code: Code, inputs: SuspensionInputs, stringers: int) -> FloorConditions:
    geometry = inputs.geometry
    chapter.show(*geometry.inputs, *inputs.cables.inputs)
    chapter.note(_WIRES)
    show_deck(chapter, inputs.deck)
    conditions = floor_conditions(chapter, code, inputs, geometry.span, geometry.panels)
    if stringers == 2:
        outside = T(
            "2本の縦桁が車道の下にありません",
            "the two stringers are not under the roadway",
            id="the_two_stringers_are_not_under_the_roadway",
        )
        chapter.require(inputs.floor.spacing <= inputs.deck.roadway, outside)
    return conditions


def _calculate(
    doc: Document,
    code: Code,
    inputs: SuspensionInputs,
    conditions: FloorConditions,
    floor: FloorLoads,
    increases: Increases,
) -> None:
    """Writes every chapter after the floor system's."""
    structure_chapter = doc.chapter(T("ケーブルと補剛トラスの諸量", "Cables and trusses", id="cables_and_trusses"))
    bridge = structure(structure_chapter, code, inputs, conditions, floor)
    section_sketches(structure_chapter, inputs)

    lines_chapter = doc.chapter(T("影響線", "Influence lines", id="influence_lines"))
    lines = influence_lines(lines_chapter, bridge)

    forces_chapter = doc.chapter(
        T("活荷重と温度による断面力", "Live load and temperature", id="live_load_and_temperature")
    )
    load = plane_load(forces_chapter, code, bridge.span, inputs.deck, conditions, "truss", has_impact=False)
    effects = plane_effects(
        forces_chapter, bridge, lines, load, warming(forces_chapter, bridge, lines.beam.flexibility)
    )

    wind_chapter = doc.chapter(T("風荷重による断面力", "Wind", id="wind"))
    wind = wind_effects(wind_chapter, bridge)

    checks_chapter = doc.chapter(T("部材の照査と反力", "Checks and reactions", id="checks"))
    greatest_thrust = check_cable(checks_chapter, bridge, effects)
    check_hanger(checks_chapter, bridge, effects, floor.beam.live_reaction)
    checks_chapter.summarise(T("主ケーブルとハンガー", "Cable and hanger", id="cable_and_hanger"))
    truss = check_stiffening_truss(checks_chapter, bridge, effects, wind, increases)
    tower_load = reactions(checks_chapter, bridge, greatest_thrust, effects, wind)

    demands = Demands(
        chords={index: chord.check.demand for index, chord in truss.chords.items()},
        diagonals={index: diagonal.check.demand for index, diagonal in truss.diagonals.items()},
        deflections={index: envelope.magnitude for index, envelope in effects.deflections.items()},
    )
    governing_chord = governing_lines(lines_chapter, code, lines, demands)
    show_sums(wind_chapter, wind.sway, governing_chord)

    doc.highlights += [bridge.weight, bridge.dead_tension, bridge.bending_stiffness, lines.beam.a]
    doc.highlights += [greatest_thrust, tower_load]
    mass = _weight_and_frequencies(doc, bridge, floor, lines, wind)
    _other_theories(doc, bridge, lines, load, mass)


def _weight_and_frequencies(
    doc: Document, bridge: Structure, floor: FloorLoads, lines: Lines, wind: WindEffects
) -> Cell:
    """Returns the mass per length."""
    chapter = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequencies", id="steel_weight_and_frequencies"))
    steel = steel_weight(chapter, bridge, floor, wind.lateral_length)
    vertical = vertical_vibration(chapter, bridge, lines.beam.flexibility)
    measured_ratio = compare_measured(chapter, bridge.inputs.measured_frequency, vertical.frequency)
    lateral = lateral_vibration(chapter, bridge, wind.sway, vertical.gravity)

    doc.highlights += [steel.weight, steel.over_assumed, vertical.frequency, lateral.frequency, measured_ratio]
    doc.advice += [weight_advice(steel.over_assumed), lateral.warning]
    return vertical.mass


def _other_theories(doc: Document, bridge: Structure, lines: Lines, load: PlaneLoad, mass: Cell) -> None:
    """No check uses these, so the page gives their results alone."""
    chapter = doc.chapter(T("解析法の比較（参考）", "Other methods, for comparison", id="other_methods"))
    check_by_differences(chapter, bridge, lines)
    shear_effect(chapter, bridge, mass)
    nonlinear_theory(chapter, bridge, lines, load.moment)
