"""The chapter of plane frames, against a hand calculation and against the stiffness method."""

import pytest

from books import blank_document
from xlgen.calc import Const
from xlgen.calc.units import KN, KN_M, M
from xlgen.errors import LayoutError
from xlgen.solvers import plane_frame as stiffness
from xlgen_layouts.chapters.plane_frame import FarEnd, FixedEndMoments, FrameMember, PlaneFrame, Sway


def load(value):
    return Const(value, KN / M)


def length(value):
    return Const(value, M)


def moment(value):
    return Const(value, KN_M)


def end_moments(frame, cases=1):
    """Returns, for each case, the near and the far moment of every member in turn."""
    doc, chapter = blank_document()
    solution = frame.solve(chapter, [f"case {case}" for case in range(cases)], KN_M)
    cells = []
    with chapter.table("End moments", "Case") as table:
        for case in range(cases):
            row = table.row(f"case {case}")
            moments = solution.quoted(row, case)
            cells.append(
                [
                    row.step(f"M{number}{end.__name__}", "Moment", end(member), KN_M, signed=True)
                    for number, member in enumerate(frame.members)
                    for end in (moments.near, moments.far)
                ]
            )
    values = doc.evaluate({}, "en")
    return [[values[cell] for cell in of_case] for of_case in cells]


def by_stiffness(nodes, members, fixed, loads, fixed_end_moments=()):
    """The same, turned clockwise. A member's load stands on the nodes, and its fixed-end moments are added back."""
    forces = stiffness.PlaneFrame(nodes, [stiffness.FrameMember(*member) for member in members], fixed).solve(loads)
    moments = [-value for member in forces for value in (member.start_moment, member.end_moment)]
    for index, value in enumerate(fixed_end_moments):
        moments[index] += value
    return moments


def half_box(width, height, slab_ratio, top_load, base_load, earth_at_top, earth_at_base):
    """The left half. The top load acts down, the base's up, and the earth to the right."""
    top = FixedEndMoments.under_uniform(load(top_load), length(width))
    wall = FixedEndMoments.under_trapezoid(load(-earth_at_top), load(-earth_at_base), length(height))
    base = FixedEndMoments.under_uniform(load(-base_load), length(width))
    members = [
        FrameMember("A", FarEnd.SYMMETRIC, slab_ratio, [top]),
        FrameMember("A", "B", 1, [wall]),
        FrameMember("B", FarEnd.SYMMETRIC, slab_ratio, [base]),
    ]
    return PlaneFrame(["A", "B"], members)


def test_a_box_loaded_from_above_and_below_has_the_textbook_corner_moment():
    """It is wl²/12 over 1 + k, where k is the slab's stiffness over the wall's."""
    (moments,) = end_moments(half_box(4, 3, 1.5, top_load=30, base_load=30, earth_at_top=0, earth_at_base=0))
    corner = 30 * 4**2 / 12 / (1 + 1.5)
    assert moments == pytest.approx([-corner, corner, corner, -corner, corner, -corner])


def test_a_culvert_under_dead_load_has_the_moments_of_a_published_sample():
    """FORUM8's sample of a PC box: 3.0 by 2.5 m inside, slabs 0.25, walls 0.20, haunches 0.30, under 2.8 m of soil."""
    width, height = 3.2, 2.75
    overburden = 2.8 * 18 + 0.2 * 22.5
    top_load = overburden + 0.25 * 24.5
    base_load = 226.64 / width
    earth = [0.5 * (overburden + 18 * depth) for depth in (0.125, 0.125 + height)]
    slab_ratio = (0.25**3 / width) / (0.2**3 / height)
    ((top_corner, *_, base_corner, _),) = end_moments(half_box(width, height, slab_ratio, top_load, base_load, *earth))
    found = [top_corner, top_load * width**2 / 8 + top_corner, -base_corner, base_load * width**2 / 8 - base_corner]
    assert found == pytest.approx([-34.0, 44.2, -40.4, 50.3], abs=0.1)


def test_a_box_of_two_unlike_cells_with_sway_and_settlement_agrees_with_the_stiffness_method():
    """It rests on its outer walls. The first case loads the left top slab, and the second pushes the top sideways."""
    nodes = [(0, 3), (4, 3), (9, 3), (0, 0), (4, 0), (9, 0)]
    ends = [(0, 1), (1, 2), (3, 4), (4, 5), (3, 0), (4, 1), (5, 2)]
    rigidities = [5, 7, 8, 6, 3, 2, 4]
    lengths = [4, 5, 4, 5, 3, 3, 3]
    unloaded = FixedEndMoments(0, 0)
    held = {0: [FixedEndMoments.under_uniform(load(12), length(4)), unloaded]}
    members = [
        FrameMember("ABCDEF"[near], "ABCDEF"[far], rigidities[index] / lengths[index], held.get(index, ()))
        for index, (near, far) in enumerate(ends)
    ]
    drift = Sway("Y", dict.fromkeys(members[4:], 1), [0, moment(-10 * 3)])
    # The inner wall settles by 4 m, which turns the left slabs by 1 and the right ones by -0.8.
    slabs = dict(zip(members[:4], (1, -0.8, 1, -0.8), strict=True))
    settlement = Sway("Z", slabs, [moment(-(12 * 4 / 2) * 4), 0])
    on_slab, sideways = end_moments(PlaneFrame(list("ABCDEF"), members, [drift, settlement]), cases=2)

    # The solver's supports are fixed, so bars with no bending stiffness make a pin and a roller of them.
    bars = [(*pair, rigidity) for pair, rigidity in zip(ends, rigidities, strict=True)]
    model = [*nodes, (0, -1), (-1, 0), (9, -1)], [*bars, (6, 3, 0), (7, 3, 0), (8, 5, 0)], [6, 7, 8]
    expected = by_stiffness(*model, {0: (0, -24, -16), 1: (0, -24, 16)}, fixed_end_moments=(-16, 16))
    assert on_slab == pytest.approx(expected[:14])
    assert sideways == pytest.approx(by_stiffness(*model, {0: (10, 0, 0)})[:14])


def test_a_portal_with_a_hinged_and_loaded_post_agrees_with_the_stiffness_method():
    """A pressure of 5 acts to the right on the left post, whose top takes half of it as a simple beam."""
    hinged = FrameMember("A", FarEnd.HINGED, 2 / 4, [FixedEndMoments.under_uniform(load(-5), length(4))])
    beam = FrameMember("A", "B", 9 / 6)
    fixed = FrameMember("B", FarEnd.FIXED, 3 / 4)
    sway = Sway("Y", {hinged: 1, fixed: 1}, [moment(-(5 * 4 / 2) * 4)])
    (moments,) = end_moments(PlaneFrame(["A", "B"], [hinged, beam, fixed], [sway]))

    nodes = [(0, 4), (6, 4), (0, 0), (6, 0), (0, -1), (-1, 0)]
    members = [(0, 2, 2), (0, 1, 9), (1, 3, 3), (4, 2, 0), (5, 2, 0)]
    held = 5 * 4**2 / 12
    expected = by_stiffness(nodes, members, [3, 4, 5], {0: (10, 0, held), 2: (10, 0, -held)}, (held, -held))
    assert moments == pytest.approx(expected[:6], abs=1e-9)


POST = FrameMember("A", FarEnd.FIXED, 1)
HALF_BEAM = FrameMember("A", FarEnd.SYMMETRIC, 1)


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (PlaneFrame(["A"], [FrameMember("A", "B", 1)]), "ends at B"),
        (PlaneFrame(["A"], [FrameMember("A", FarEnd.FIXED, 1, [FixedEndMoments(0, 0)])]), "for all 2 cases"),
        (PlaneFrame(["A"], [POST], [Sway("Y", {POST: 1}, [0])]), "each of 2 cases"),
        (PlaneFrame(["A"], [HALF_BEAM], [Sway("Y", {POST: 1}, [0, 0])]), "add it to the members"),
        (PlaneFrame(["A"], [HALF_BEAM], [Sway("Y", {HALF_BEAM: 1}, [0, 0])]), "model the whole frame"),
    ],
)
def test_a_mistake_in_the_model_names_its_cure(frame, message):
    with pytest.raises(LayoutError, match=message):
        end_moments(frame, cases=2)
