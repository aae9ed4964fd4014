"""A pier's book, chapter by chapter."""

from xlgen.calc import Chapter, Document
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case, all_cases
from xlgen_layouts.substructure.footing import Footing
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.inputs import open_site
from xlgen_layouts.substructure.materials import MEMBERS
from xlgen_layouts.substructure.pier.column import PierColumn
from xlgen_layouts.substructure.pier.directions import Direction, write_directions
from xlgen_layouts.substructure.pier.drawing import general_drawing
from xlgen_layouts.substructure.pier.footing import check_footing
from xlgen_layouts.substructure.pier.inputs import Form, Pier, pier_inputs
from xlgen_layouts.substructure.pier.shape import write_shape
from xlgen_layouts.substructure.pier.weights import Weights, write_weights
from xlgen_layouts.substructure.stability import STABILITY, Stability
from xlgen_layouts.substructure.weights import uplift


def write_pier(doc: Document, code: Code, chapter: Chapter) -> None:
    """Finishes the chapter of conditions and loads, which it is given, and writes all the others."""
    pier = pier_inputs(doc.inputs, code, Form(doc.name.type.code))
    shape = write_shape(chapter, pier.dimensions, pier.ground.water_level)
    general_drawing(chapter, pier, shape)
    _show_site(chapter, code, pier)
    limits = pier.concrete.write_limits(chapter, code)

    weights = write_weights(chapter, code, pier, shape)
    doc.highlights.append(weights.concrete)

    for direction in write_directions(chapter, code, pier, shape):
        base = direction.base
        stability = Stability(doc.chapter(base.titled(STABILITY)), code, base, pier.ground)
        forces = {case: _forces_on_base(case, direction, weights) for case in all_cases(code)}
        bearing = stability.check(stability.write_loads(forces))
        doc.advice.append(bearing.advice)

        chapter = doc.chapter(base.titled(MEMBERS))
        PierColumn(chapter, code, shape, direction).write(weights, pier.concrete, limits)
        footing = Footing(chapter, code, base, shape.given.footing_thickness, bearing.pressures, pier.concrete, limits)
        check_footing(footing, pier, direction, weights.on_slab)


def _show_site(chapter: Chapter, code: Code, pier: Pier) -> None:
    open_site(chapter)
    pier.reactions.show(chapter)
    chapter.show(pier.horizontal_across, pier.deck_height, pier.reaction_offset, pier.live_offset)
    pier.ground.show(chapter)
    chapter.show(code.lateral.seismic_coefficient, code.substructure.vertical_coefficient)


def _forces_on_base(case: Case, direction: Direction, weights: Weights) -> list[Force]:
    forces = [*(mass.force(case, direction.centre) for mass in weights.masses), *direction.seat.forces(case)]
    if case.is_wet:
        forces.append(uplift(case, weights.buoyancy, direction.centre))
    return forces
