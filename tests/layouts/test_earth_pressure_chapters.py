"""The shared chapters on earth pressure and on views, on a blank document, against hand calculations."""

from math import atan, cos, radians, sin, tan

import pytest

from books import blank_document, number
from xlgen.calc import Const, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import symmetric_outline
from xlgen_layouts.chapters.earth_pressure.coefficients import (
    Coefficient,
    Face,
    angle_of_friction,
    lean_of_face,
    open_active_pressure,
)
from xlgen_layouts.chapters.earth_pressure.thrust import Backfill
from xlgen_layouts.chapters.views import View, scale_of_views
from xlgen_layouts.codes import open_code


def coefficients(edition, contact, inputs, run=None):
    """Returns the normal and the seismic one, for φ = 30° on a face 10 m high."""
    doc, chapter = blank_document()
    code = open_code(edition, doc.inputs)
    pressure = open_active_pressure(chapter, code, angle_of_friction(chapter, number(doc, "degrees", 30)))
    lean = None if run is None else lean_of_face(chapter, Const(run, M), Const(10, M))
    (found,) = pressure.write([Face(T("面", "Face"), "pressure", contact, lean)])
    values = doc.evaluate(inputs)
    return values[found.normal.size], values[found.seismic.size]


def worst_wedge(wall_friction, lean, kh, kv):
    """Tries every slip plane in steps of 0.01°, with the triangle of forces on each."""
    friction = radians(30)

    def coefficient(slip):
        weight = 1 / tan(slip) + tan(lean)
        excess = slip - friction
        return weight * (sin(excess) + kh / (1 - kv) * cos(excess)) / cos(excess - lean - wall_friction)

    return max(coefficient(radians(step / 100)) for step in range(2000, 8900))


def test_a_smooth_vertical_wall_has_rankine_s_third():
    still = {"wall_friction_share": 0, "seismic_coefficient": 0}
    assert coefficients("S31", "wall", still) == pytest.approx((1 / 3, 1 / 3))


@pytest.mark.parametrize(("contact", "run", "frictions"), [("soil", None, (30, 15)), ("wall", 2, (15, 0))])
def test_the_closed_forms_give_the_worst_wedge(contact, run, frictions):
    inputs = {"wall_friction_share": 0.5, "seismic_coefficient": 0.2, "vertical_coefficient": 0.1}
    lean = atan((run or 0) / 10)
    expected = worst_wedge(radians(frictions[0]), lean, 0, 0), worst_wedge(radians(frictions[1]), lean, 0.2, 0.1)
    assert coefficients("S31", contact, inputs, run) == pytest.approx(expected, rel=1e-6)


def test_the_modified_method_is_a_floor():
    """Mononobe and Okabe give 0.452 here."""
    assert coefficients("H14", "soil", {"seismic_coefficient": 0.2})[1] == pytest.approx(0.26 + 0.97 * 0.2)


def test_a_thrust_at_rest_with_surcharge_and_water():
    """On 3 m the soil gives 81 kN/m at 1 m, the surcharge 30 at 1.5 m, and the water −11.25 at 0.5 m."""
    doc, chapter = blank_document()
    code = open_code("H14", doc.inputs)
    backfill = Backfill(
        code,
        code.combinations.main,
        Coefficient(number(doc, "at_rest", 0.5), number(doc, "slope", 0)),
        unit_weight=number(doc, "soil", 18, unit=code.units.unit_weight),
        depth=number(doc, "depth", 3, unit=M),
        surcharge=code.substructure.surcharge,
        submerged_depth=number(doc, "water", 1.5, unit=M),
    )
    thrust = backfill.thrust(chapter, Const(2, M), foot_level=number(doc, "foot", 0.4, unit=M))
    pressure = chapter.step("p", "Pressure", backfill.horizontal_pressure(chapter), code.units.pressure)
    values = doc.evaluate({})
    assert (values[thrust.horizontal], values[thrust.vertical]) == pytest.approx((0.5 * 99.75 * 2, 0))
    assert values[thrust.level] == pytest.approx(0.4 + (81 + 45 - 5.625) / 99.75)
    assert values[pressure] == pytest.approx(0.5 * (54 + 10 - 15))


def test_a_view_scales_a_wide_outline_to_seven_tenths_of_the_frame():
    doc, chapter = blank_document()
    width = number(doc, "width", 14, unit=M)
    height = number(doc, "height", 2, unit=M)
    view = View(scale_of_views(chapter, width, height, room=(0.7, 0.5)), Const(0.1))
    line = view.line(T("箱", "Box"), symmetric_outline([(width / 2, Const(0, M)), (width / 2, height)]), "bold")
    cells = [chapter.work("Coordinate", coordinate) for point in line.points for coordinate in point]
    values = doc.evaluate({})
    assert [values[cell] for cell in cells] == pytest.approx([0.45, 0, 0.45, 0.1, -0.25, 0.1, -0.25, 0, 0.45, 0])
