"""An abutment's book, chapter by chapter."""

from xlgen.calc import Cell, Chapter, Document, T
from xlgen_layouts.chapters.earth_pressure.coefficients import angle_of_friction
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.drawing import general_drawing
from xlgen_layouts.substructure.abutment.earth import PlacedThrust, write_coefficients
from xlgen_layouts.substructure.abutment.earth_figure import draw_earth_pressure
from xlgen_layouts.substructure.abutment.inputs import Site, abutment_inputs
from xlgen_layouts.substructure.abutment.load_figure import draw_loads
from xlgen_layouts.substructure.abutment.members import Members
from xlgen_layouts.substructure.abutment.shape import Shape, write_shape
from xlgen_layouts.substructure.abutment.weights import Weights, write_weights
from xlgen_layouts.substructure.base import Base
from xlgen_layouts.substructure.cases import Case, all_cases, dry_cases
from xlgen_layouts.substructure.footing import Footing
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.inputs import open_site
from xlgen_layouts.substructure.materials import MEMBERS
from xlgen_layouts.substructure.stability import STABILITY, Stability
from xlgen_layouts.substructure.superstructure import FROM_THE_BRIDGE, SEAT_GUIDE, SHARED_WEIGHT, SeatLoads, seat_along
from xlgen_layouts.substructure.weights import uplift


def write_abutment(doc: Document, code: Code, chapter: Chapter) -> None:
    """Finishes the chapter of conditions and loads, which it is given, and writes all the others."""
    abutment = abutment_inputs(doc.inputs, code, doc.name.type.code)
    site = abutment.site
    shape = write_shape(chapter, abutment)
    general_drawing(chapter, shape, site.ground.water_level)
    friction = _show_site(chapter, code, site)
    limits = abutment.concrete.write_limits(chapter, code)

    weights = write_weights(chapter, code, abutment, shape)
    doc.highlights += [shape.base_length, weights.concrete]
    seat, bearing_arm = _write_seat(chapter, code, shape, site)
    earth = write_coefficients(chapter, code, shape, site.ground, friction)
    thrusts = earth.thrusts_for_stability(chapter, all_cases(code))

    base = Base(shape.base_length, shape.given.width)
    stability = Stability(doc.chapter(STABILITY), code, base, site.ground)
    loading = stability.write_loads({case: _forces_on_base(case, weights, seat, thrusts[case]) for case in thrusts})
    # The figure stands by the thrusts, in the first chapter, but stability chooses its cases.
    draw_earth_pressure(chapter, shape, site.ground.water_level, loading.governing, thrusts)
    on_stem = earth.thrusts_on_stem(chapter, dry_cases(code))
    draw_loads(chapter, shape, weights, bearing_arm, on_stem[Case(code, "seismic")].thrust)
    bearing = stability.check(loading)

    chapter = doc.chapter(MEMBERS)
    footing = Footing(chapter, code, base, shape.given.footing_thickness, bearing.pressures, abutment.concrete, limits)
    above_footing = {
        case: [*(mass.force(case) for mass in weights.stem), *seat.forces(case), thrust.force]
        for case, thrust in on_stem.items()
    }
    reversal = Members(footing, earth, thrusts, weights.submerged_toe).write(above_footing)
    doc.advice += [bearing.advice, reversal]


def _show_site(chapter: Chapter, code: Code, site: Site) -> Cell:
    """Returns the backfill's angle of friction."""
    open_site(chapter)
    site.reactions.show(chapter)
    site.ground.show(chapter)
    friction = angle_of_friction(chapter, site.friction_degrees)
    chapter.show(code.substructure.surcharge)
    chapter.show(code.lateral.seismic_coefficient, code.substructure.vertical_coefficient)
    return friction


def _write_seat(chapter: Chapter, code: Code, shape: Shape, site: Site) -> tuple[SeatLoads, Cell]:
    """Also returns the arm of the bearings."""
    chapter.section(FROM_THE_BRIDGE)
    chapter.guide(SEAT_GUIDE)
    chapter.note(
        T("水平力は橋座の高さ h1 に作用する。", "The horizontal force acts at the seat's level h1.") + SHARED_WEIGHT
    )
    arm = chapter.step("xR", T("支承の位置", "Arm of the bearings"), shape.seat_front + shape.given.bearing_offset)
    return seat_along(site.reactions, arm, shape.seat_level).write(chapter, code, FROM_THE_BRIDGE), arm


def _forces_on_base(case: Case, weights: Weights, seat: SeatLoads, thrust: PlacedThrust) -> list[Force]:
    forces = [*(mass.force(case) for mass in weights.masses), *seat.forces(case), thrust.force]
    if case.has_live_load and weights.surcharge is not None:
        forces.append(weights.surcharge.force(case))
    if case.is_wet:
        forces.append(uplift(case, weights.buoyancy, weights.buoyancy_arm))
    return forces
