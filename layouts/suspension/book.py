"""The suspension book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Const, Default, Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_deck, show_type
from xlgen_layouts.chapters.floor_system import (
    FloorLoads,
    compare_weights,
    floor_chapters,
    floor_conditions,
    floor_weight,
    weigh,
)
from xlgen_layouts.chapters.frequency import compare_measured, gravity, mass_per_length
from xlgen_layouts.chapters.plane_load import plane_load
from xlgen_layouts.chapters.steel_weight import weight_advice
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.examples import example_of, with_sections
from xlgen_layouts.suspension.about import about
from xlgen_layouts.suspension.checks import ChecksChapter
from xlgen_layouts.suspension.drawings import elevation
from xlgen_layouts.suspension.forces import ForcesChapter
from xlgen_layouts.suspension.inputs import MEMBERS, bridge_inputs
from xlgen_layouts.suspension.lines import influence_lines
from xlgen_layouts.suspension.nonlinear import NonlinearChapter
from xlgen_layouts.suspension.route import difference_route
from xlgen_layouts.suspension.shear_effect import shear_effect
from xlgen_layouts.suspension.structure import Structure, structure
from xlgen_layouts.suspension.vibration import frequencies
from xlgen_layouts.suspension.wind import WindChapter


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    assert name.count is not None and name.edition is not None
    doc = Document(name, about(name), defaults or with_sections(example_of(__package__, name)))
    code = open_code(name.edition, doc.inputs)
    add_title(doc, code)
    first = doc.chapter(T("設計条件", "Design conditions"))
    show_type(first, code, name)
    stringers = first.step("ns", T("縦桁の本数", "Stringers"), name.count, decimals=0)
    inputs = bridge_inputs(doc.inputs, code, (name.count, stringers))
    shape = inputs.geometry
    first.show(*vars(shape).values(), *vars(inputs.cables).values())
    show_deck(first, inputs.deck)
    given = floor_conditions(first, code, inputs, shape.span, shape.panels)
    if name.count == 2:
        first.require(
            inputs.floor.spacing <= inputs.deck.roadway,
            T("2本の縦桁が車道の下にありません", "the two stringers are not under the roadway"),
        )
    first.section(T("一般図", "General drawing"))
    elevation(first, shape)
    floor = floor_chapters(doc, code, inputs, given)
    page = doc.chapter(T("ケーブルと補剛トラス", "Cables and trusses"))
    bridge = structure(page, code, inputs, given, floor)
    g = gravity(page)
    mass = mass_per_length(page, code, bridge.weight, g)
    page = doc.chapter(T("影響線", "Influence lines"))
    lines = influence_lines(page, bridge)
    difference_route(page, bridge, lines)
    shear_effect(page, bridge, mass)
    page = doc.chapter(T("活荷重と温度による断面力", "Live load and temperature"))
    load = plane_load(page, code, shape.span, inputs.deck, given, "truss", has_impact=False)
    forces = ForcesChapter(page, bridge, lines, load).write()
    NonlinearChapter(
        doc.chapter(T("たわみ理論（非線形）", "Non-linear deflection theory")), bridge, lines, load.moment
    ).write()
    wind = WindChapter(doc.chapter(T("風による横方向の変形", "Wind")), bridge).write(g)
    doc.highlights += [bridge.weight, bridge.tension, bridge.bending, lines.beam.a]
    doc.highlights += ChecksChapter(doc.chapter(T("部材の照査", "Checks")), bridge, forces, wind).write(
        floor.beam.live_reaction
    )
    page = doc.chapter(T("鋼重と固有振動数", "Steel weight and frequencies"))
    steel, ratio = _steel_weight(page, bridge, floor, wind.diagonal)
    frequency = frequencies(page, bridge, lines.beam.flexibility, mass)
    doc.highlights += [
        steel,
        ratio,
        frequency,
        wind.frequency,
        compare_measured(page, inputs.measured_frequency, frequency),
    ]
    doc.advice.append(weight_advice(ratio))
    return doc


def _steel_weight(doc: Chapter, bridge: Structure, floor: FloorLoads, lateral: Cell) -> tuple[Cell, Cell]:
    code, inputs, shape = bridge.code, bridge.bridge, bridge.bridge.geometry
    panels, areas = shape.panels, {key: section.outline.area for key, section in bridge.sections.items()}
    in_floor = floor_weight(doc, code, bridge.given, floor, shape.span, panels + 1)
    doc.section(T("補剛トラス、横構とハンガーの鋼重", "Steel in the trusses, laterals and hangers"))
    mean_hanger = shape.shortest_hanger + shape.sag * (panels - 2) / (3 * panels)
    parts = [
        (MEMBERS["chord"], Const(4), shape.span, areas["chord"]),
        (MEMBERS["diagonal"], 4 * panels, bridge.diagonal, areas["diagonal"]),
        (MEMBERS["lateral"], 2 * shape.lateral_planes * panels, lateral, areas["lateral"]),
        (T("ハンガー（平均長）", "Hangers, mean"), 2 * (panels - 1), mean_hanger, inputs.cables.hanger_area),
    ]
    bare = weigh(doc, code, T("部材の鋼重", "Steel in the members"), parts)
    in_truss = doc.step(
        "Gt", T("割増しを含む鋼重", "With details"), inputs.assumed.detail_factor * bare, key="truss_steel_weight"
    )
    cables = 2 * code.materials.steel_unit_weight * inputs.cables.area * bridge.cable.length
    doc.step(
        "Gc",
        T("主ケーブル2本の重量（鋼重に含めない）", "Both main cables, not counted as steel"),
        cables,
        code.units.force,
        key="cable_weight",
    )
    return compare_weights(doc, code, inputs, shape.span, in_floor + in_truss)
