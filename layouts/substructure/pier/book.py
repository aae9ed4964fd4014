"""A pier's book, chapter by chapter."""

from xlgen.calc import Chapter, Document, T
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import all_cases
from xlgen_layouts.substructure.footing import Footing
from xlgen_layouts.substructure.forces import ABOUT_THE_TOE, add_up
from xlgen_layouts.substructure.inputs import LOADS_AND_GROUND, Ground
from xlgen_layouts.substructure.materials import MEMBERS
from xlgen_layouts.substructure.pier.column import PierColumn
from xlgen_layouts.substructure.pier.directions import Direction, across_bridge, along_bridge
from xlgen_layouts.substructure.pier.drawing import general_drawing
from xlgen_layouts.substructure.pier.footing import check_footing
from xlgen_layouts.substructure.pier.inputs import Form, Pier, pier_inputs
from xlgen_layouts.substructure.pier.shape import write_shape
from xlgen_layouts.substructure.pier.weights import Weights, write_weights
from xlgen_layouts.substructure.stability import STABILITY, Bearing, Stability
from xlgen_layouts.substructure.weights import WEIGHTS, uplift


def write_pier(doc: Document, code: Code, chapter: Chapter) -> None:
    """Finishes the chapter of design conditions, which it is given, and writes all the others."""
    pier = pier_inputs(doc.inputs, code, Form(doc.name.type.code))
    shape = write_shape(chapter, pier.dimensions, pier.ground.water_level)
    general_drawing(chapter, shape, pier.ground.water_level)
    _show_site(chapter, code, pier)
    limits = pier.concrete.write_limits(chapter, code)

    weights = write_weights(doc.chapter(WEIGHTS), code, pier, shape)
    doc.highlights.append(weights.concrete)

    for direction in along_bridge(pier, shape), across_bridge(pier, shape):
        base = direction.base
        bearing = _stability(doc.chapter(base.titled(STABILITY)), code, direction, weights, pier.ground)
        doc.advice.append(bearing.advice)

        chapter = doc.chapter(base.titled(MEMBERS))
        PierColumn(chapter, code, shape, direction).write(weights, pier.concrete, limits)
        footing = Footing(chapter, code, base, shape.given.footing_thickness, bearing.pressures, pier.concrete, limits)
        check_footing(footing, pier, direction, weights.on_slab)


def _show_site(chapter: Chapter, code: Code, pier: Pier) -> None:
    chapter.section(LOADS_AND_GROUND)
    pier.reactions.show(chapter)
    chapter.show(pier.horizontal_across, pier.deck_height, pier.reaction_offset, pier.live_offset)
    pier.ground.show(chapter)
    chapter.show(code.lateral.seismic_coefficient, code.substructure.vertical_coefficient)


def _stability(chapter: Chapter, code: Code, direction: Direction, weights: Weights, ground: Ground) -> Bearing:
    chapter.section(ABOUT_THE_TOE)
    chapter.note(T("水平力が向かう側を前趾とする。", "The toe is the side towards which the forces act."))
    centre = direction.centre
    resultants = {}
    for case in all_cases(code):
        forces = [weights.of_stem(case, centre), *direction.seat.forces(case)]
        forces += weights.of_footing_and_soil(case, centre)
        if case.is_wet:
            forces.append(uplift(case, weights.buoyancy, centre))
        resultants[case] = add_up(chapter, code, case.name, forces, explain=case.is_worked_example)
    return Stability(chapter, code, direction.base, ground).write(resultants)
