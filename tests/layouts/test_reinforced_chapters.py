"""The shared checks of concrete members, on a blank document, in kN and N/mm².

The footing is that of the sample output of FORUM8's pile foundation program (Kui_8, H24): σck 24, SD345 and n = 15.
Its figures are held to the digits that it prints. The other cases are hand calculations.
"""

from math import pi, sqrt

import pytest

from books import blank_document, number
from xlgen.calc import T
from xlgen.calc.units import CM, CM2, M2, M
from xlgen_layouts.chapters.rating import combined
from xlgen_layouts.chapters.reinforced.beam import Bending, TensionBars, cracked_rectangle, cracked_tee
from xlgen_layouts.chapters.reinforced.column import Column, ColumnForces
from xlgen_layouts.chapters.reinforced.column_sections import BarsAllRound
from xlgen_layouts.chapters.reinforced.limits import MemberCase, StressLimits
from xlgen_layouts.chapters.reinforced.shear import BentBars, Stirrups, Web, shear_capacity
from xlgen_layouts.chapters.reinforced.strip import Strip, StripBars, StripForces
from xlgen_layouts.chapters.reinforced.ultimate import RectangularTop, Steel, SteelLine, UltimateSections, block_stress
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE
from xlgen_layouts.codes import open_code

NAME = T("部材", "Member")


class Sheet:
    def __init__(self, edition="H14"):
        self.doc, self.chapter = blank_document()
        self.code = open_code(edition, self.doc.inputs)
        self.units = self.code.units

    def given(self, value, unit=None):
        key = f"given_{len(self.doc.inputs.keyed)}"
        return number(self.doc, key, value) if unit is None else number(self.doc, key, value, unit=unit)

    def limits(self):
        allowables = {"concrete": 8, "bars": 160, "shear": 0.23, "tension": 0.3}
        return StressLimits(self.code, {kind: self.given(own, self.units.stress) for kind, own in allowables.items()})

    def case(self, situation="main"):
        return MemberCase("case", NAME, self.code.combinations[situation])

    def value(self, cell):
        return self.doc.evaluate({})[cell]

    def check(self, key):
        (found,) = (check for check in self.chapter.checks if check.key == key)
        return self.value(found.demand), self.value(found.limit)


@pytest.mark.parametrize(
    ("width", "depth", "area", "moment", "printed"),
    [(1200, 230, 476.298, 12963.75, (46.72, 2.16, 126.93)), (878, 239, 182.412, 4463.27, (35.61, 1.26, 107.72))],
)
def test_the_footing_as_a_cracked_rectangle(width, depth, area, moment, printed):
    sheet = Sheet()
    bars = TensionBars(sheet.given(area, CM2), sheet.given(depth, CM), sheet.code.concrete.modular_ratio)
    section = cracked_rectangle(sheet.chapter, bars, sheet.given(width, CM))
    dead = sheet.given(moment - 1000, sheet.units.moment)
    action = combined(sheet.chapter, sheet.code.combinations.main, "M", NAME, dead, sheet.given(1000, dead.unit))
    bending = Bending(sheet.chapter, "footing", NAME, section, action)
    concrete = bending.check_concrete(sheet.given(8, sheet.units.stress))
    steel = bending.check_bars(sheet.given(160, sheet.units.stress))
    assert [sheet.value(cell) for cell in (section.axis, concrete.demand, steel.demand)] == pytest.approx(
        printed, abs=0.01
    )
    spare = moment * (160 / printed[2] - 1)
    assert sheet.value(steel.live_load_factor) == pytest.approx(1 + spare / 1000, rel=2e-4)


def test_the_footing_as_a_strip():
    """Its shear is 9132.81 kN on a width of 14.4 m. An earthquake raises the allowables by half."""
    sheet = Sheet()
    moment = sheet.given(12963.75 / 12, sheet.units.slab_moment)
    forces = StripForces(sheet.case("earthquake"), moment, sheet.given(9132.81 / 14.4, sheet.units.line_load))
    bars = StripBars(sheet.given(476.298 / 12, BARS_PER_METRE), sheet.given(0.2, M))
    Strip(sheet.chapter, sheet.limits(), "footing", NAME, sheet.given(2.5, M)).check_reinforced(bars, [forces])
    assert sheet.check("case_concrete") == pytest.approx((2.16, 12), abs=0.005)
    assert sheet.check("case_bars") == pytest.approx((126.93, 240), abs=0.005)
    assert sheet.check("case_shear") == pytest.approx((0.276, 0.345), abs=0.0005)


@pytest.mark.parametrize(
    ("width", "depth", "area", "printed"), [(1200, 230, 476.298, 37228.61), (878, 239, 182.412, 14927.40)]
)
def test_the_footing_s_ultimate_moment(width, depth, area, printed):
    """The rectangular block gives 0.04% and 0.02% more than is printed."""
    sheet = Sheet()
    block = block_stress(sheet.chapter, sheet.code, sheet.given(24, sheet.units.stress))
    elastic = SteelLine(NAME, sheet.code.materials.steel_modulus)
    sections = UltimateSections(sheet.chapter, sheet.code, block, [elastic], sheet.given(345, block.unit), NAME)
    steel = Steel(sheet.given(area, CM2), sheet.given(depth, CM))
    with sheet.chapter.table(NAME, NAME) as table:
        moment = sections.resistance(table.row(NAME), NAME, "footing", steel, RectangularTop(sheet.given(width, CM)))
    assert sheet.value(moment) == pytest.approx(printed, rel=5e-4)


def test_a_tee_whose_axis_lies_in_the_web():
    """At x = 20 cm the concrete's first moment is 100 × 10 × 15 + 30 × 10 × 5 = 16500, and the bars' 15 × 22 × 50."""
    sheet = Sheet()
    bars = TensionBars(sheet.given(22, CM2), sheet.given(70, CM), sheet.code.concrete.modular_ratio)
    sizes = {"flange": sheet.given(100, CM), "thickness": sheet.given(10, CM), "web": sheet.given(30, CM)}
    section = cracked_tee(sheet.chapter, bars, **sizes)
    assert sheet.value(section.axis) == pytest.approx(20)
    assert sheet.value(section.inertia) == pytest.approx(100 * 10**3 / 12 + 1000 * 15**2 + 30 * 10**3 / 3 + 330 * 50**2)


def test_a_plain_strip():
    """N/t is 0.1 N/mm², and 6M/t² is 0.3."""
    sheet = Sheet()
    per_metre = sheet.units.line_load
    moment = sheet.given(50, sheet.units.slab_moment)
    forces = StripForces(sheet.case(), moment, sheet.given(80, per_metre), sheet.given(100, per_metre))
    Strip(sheet.chapter, sheet.limits(), "wall", NAME, sheet.given(1, M)).check_plain([forces])
    assert [sheet.check(f"case_{kind}")[0] for kind in ("concrete", "tension", "shear")] == pytest.approx(
        [0.4, 0.2, 0.12]
    )


def column_stresses(describe, compression, moment):
    """The bars are 20 cm²/m, so that n·As is 0.03 m²/m, and lie 0.1 m inside the faces."""
    sheet = Sheet()
    ratio = sheet.code.concrete.modular_ratio
    section = describe(sheet, BarsAllRound(sheet.chapter, sheet.given(20, BARS_PER_METRE), sheet.given(0.1, M), ratio))
    force = sheet.units.force
    forces = ColumnForces(
        sheet.case(), sheet.given(compression, force), sheet.given(0, force), sheet.given(moment, sheet.units.moment)
    )
    Column(sheet.chapter, sheet.limits(), NAME, section).check([forces])
    return sheet.check("case_concrete")[0], sheet.check("case_bars")[0]


def test_a_cracked_rectangular_column():
    """The forces are those of 4 N/mm² at the face of a 1 m × 2 m section, and an axis 0.4 m deep."""
    gradient = 4000 / 0.4
    concrete = 4000 * 0.4 * 2 / 2
    bar_area = 0.03 * 2 * (1.8 + 0.8)
    bar_inertia = 0.03 * (2 * 1.8 * 0.4**2 + 2 * 0.8**3 / 12)
    compression = concrete - gradient * 0.1 * bar_area
    moment = concrete * (0.5 - 0.4 / 3) + gradient * bar_inertia

    def rectangle(sheet, bars):
        return bars.rectangle(sheet.given(2, M2), sheet.given(1, M), sheet.given(2, M))

    assert column_stresses(rectangle, compression, moment) == pytest.approx((4, 15 * 4 * 0.5 / 0.4))


def test_a_round_column_that_is_half_compressed():
    """With r = 1 m and 3 N/mm² at the face, a half circle gives 2σr²/3 and πσr³/8. The bars add only a moment."""

    def circle(sheet, bars):
        return bars.circle(sheet.given(pi, M2), sheet.given(2, M))

    assert column_stresses(circle, 2000, 3000 * pi * (1 / 8 + 0.03 * 0.9**3)) == pytest.approx((3, 15 * 3 * 0.9))


@pytest.mark.parametrize(("edition", "per_unit"), [("H14", 10), ("S39", 1000)])
def test_stirrups_and_bent_bars(edition, per_unit):
    """H14 adds the concrete's share, and S39 does not. A stress on 1 cm² is a force of 1/`per_unit`."""
    sheet = Sheet(edition)
    web = Web(
        width=sheet.given(40, CM),
        depth=sheet.given(100, CM),
        arm=sheet.given(90, CM),
        concrete_allowable=sheet.given(0.4, sheet.units.stress),
        bar_allowable=sheet.given(180, sheet.units.stress),
        stirrups=Stirrups(sheet.given(4, CM2), sheet.given(20, CM)),
        bent_bars=BentBars(sheet.given(60, CM2), sheet.given(0.5), sheet.given(300, CM)),
    )
    by_bars = 180 * 90 * (4 / 20 + sqrt(2) * 30 / 300)
    by_concrete = 0.4 * 40 * 100 if edition == "H14" else 0
    capacity = shear_capacity(sheet.chapter, sheet.code, web)
    assert sheet.value(capacity.allowable) == pytest.approx((by_concrete + by_bars) / per_unit)
