"""An abutment's book, chapter by chapter."""

from xlgen.calc import Chapter, Document, T
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.drawing import general_drawing
from xlgen_layouts.substructure.abutment.earth import write_coefficients
from xlgen_layouts.substructure.abutment.footing import surcharge_on_heel
from xlgen_layouts.substructure.abutment.inputs import Site, abutment_inputs
from xlgen_layouts.substructure.abutment.members import Members
from xlgen_layouts.substructure.abutment.shape import Shape, write_shape
from xlgen_layouts.substructure.abutment.weights import Weights, write_weights
from xlgen_layouts.substructure.cases import Case, all_cases
from xlgen_layouts.substructure.footing import Footing
from xlgen_layouts.substructure.forces import ABOUT_THE_TOE, Force, add_up
from xlgen_layouts.substructure.inputs import LOADS_AND_GROUND
from xlgen_layouts.substructure.materials import MEMBERS
from xlgen_layouts.substructure.stability import STABILITY, Base, Stability
from xlgen_layouts.substructure.superstructure import SeatLoads, loads_along
from xlgen_layouts.substructure.weights import WEIGHTS, uplift


def write_abutment(doc: Document, code: Code, chapter: Chapter) -> None:
    """Finishes the chapter of design conditions, which it is given, and writes all the others."""
    abutment = abutment_inputs(doc.inputs, code, doc.name.type.code)
    site = abutment.site
    shape = write_shape(chapter, abutment)
    general_drawing(chapter, shape, site.ground.water_level)
    _show_site(chapter, code, site)
    limits = abutment.concrete.write_limits(chapter, code)

    weights = write_weights(doc.chapter(WEIGHTS), code, abutment, shape)
    doc.highlights += [shape.base_length, weights.concrete]

    chapter = doc.chapter(T("土圧", "Earth pressure", id="earth_pressure"))
    earth = write_coefficients(chapter, code, shape, site)
    thrusts = earth.thrusts_for_stability(chapter, all_cases(code))

    chapter = doc.chapter(STABILITY)
    chapter.section(ABOUT_THE_TOE)
    seat = loads_along(site.reactions, shape.seat_front + shape.given.bearing_offset, shape.seat_level)
    resultants = {}
    for case, thrust in thrusts.items():
        forces = _forces_on_base(case, shape, weights, seat, thrust)
        resultants[case] = add_up(chapter, code, case.name, forces, explain=case.is_worked_example)
    base = Base(shape.base_length, shape.given.width)
    bearing = Stability(chapter, code, base, site.ground).write(resultants)

    chapter = doc.chapter(MEMBERS)
    footing = Footing(chapter, code, base, shape.given.footing_thickness, bearing.pressures, abutment.concrete, limits)
    reversal = Members(footing, earth, thrusts).write(weights.stem, seat)
    doc.advice += [bearing.advice, reversal]


def _show_site(chapter: Chapter, code: Code, site: Site) -> None:
    chapter.section(LOADS_AND_GROUND)
    site.reactions.show(chapter)
    site.ground.show(chapter)
    chapter.show(site.friction_degrees, code.lateral.seismic_coefficient, code.substructure.vertical_coefficient)


def _forces_on_base(case: Case, shape: Shape, weights: Weights, seat: SeatLoads, thrust: Force) -> list[Force]:
    forces = [mass.force(case) for mass in weights.masses]
    forces += seat.forces(case)
    forces.append(thrust)
    if case.has_live_load and shape.has_heel:
        surcharge = surcharge_on_heel(case) * shape.rear_length * shape.given.width
        heel_middle = shape.parapet_back + shape.rear_length / 2
        forces.append(Force(case.code.substructure.surcharge.label, surcharge, heel_middle))
    if case.is_wet:
        forces.append(uplift(case, weights.buoyancy, weights.buoyancy_arm))
    return forces
