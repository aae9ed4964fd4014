"""The counterforts of an abutment, and the wall between them.

The bars along a counterfort's slope tie the wall back, and their force follows from moments about the wall's middle.
The wall spans between the counterforts as a continuous slab, whose moment is p·s² over an assumed divisor.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, maximum, of, sqrt
from xlgen.calc.units import CM2, M2, M
from xlgen_layouts.chapters.reinforced.limits import CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces, report_required_steel
from xlgen_layouts.chapters.required_steel import REQUIRED
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.drawing import sketch_counterfort
from xlgen_layouts.substructure.abutment.earth import Earth
from xlgen_layouts.substructure.abutment.inputs import Counterforts
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Shape
from xlgen_layouts.substructure.abutment.stem import StemBase
from xlgen_layouts.substructure.cases import Case, leading_cases
from xlgen_layouts.substructure.footing import SlabForces
from xlgen_layouts.substructure.materials import Concrete

_TIES = T(
    "斜辺に沿う鉄筋が、竪壁の中心まわりのモーメントを受け持つ。控え壁の自重は見込まない。",
    "The bars along its slope take the moment about the wall's middle, with no relief from the counterforts' weight.",
)
_TIES_GUIDE = T(
    "控え壁1枚が、間隔 sc の幅のモーメントを受け持つ。鉄筋の引張力は、そのモーメントを距離 zc で除して求める。",
    "Each takes the moment of a width sc. The force in its bars is that moment over their lever arm zc.",
)
_WALL_GUIDE = T(
    "竪壁は控え壁を支点として水平方向に曲がる。地震時は壁の慣性力を加える。",
    "The wall spans horizontally between the counterforts. An earthquake adds the wall's own inertia.",
)
_TOO_SMALL = T(
    "控え壁が鉄筋のかぶりより小さくなっています",
    "the counterforts are smaller than their bars' cover",
    id="the_counterforts_are_smaller_than_their_bars_cover",
)
_CONTINUOUS_WALL = T(
    "基部の土圧を受ける連続版とする。鉄筋は両面に同量あるものとする。",
    "It is a continuous slab under the pressure at its base, with these bars on both faces.",
)


@dataclass(frozen=True)
class ContinuousSlab:
    """The forces that a unit pressure gives in a slab between the counterforts."""

    moment_per_pressure: Cell
    shear_per_pressure: Cell

    def under(self, pressure: Cell) -> SlabForces:
        return SlabForces(self.moment_per_pressure * pressure, self.shear_per_pressure * pressure)


@dataclass(frozen=True)
class CounterfortWall:
    chapter: Chapter
    code: Code
    shape: Shape
    counterforts: Counterforts
    concrete: Concrete
    limits: StressLimits

    def write(self, stem: StemBase, earth: Earth) -> ContinuousSlab:
        """Returns the slab between the counterforts, since the heel spans as the wall does."""
        self.chapter.section(COUNTERFORT)
        self.chapter.guide(_TIES_GUIDE)
        self.chapter.note(_TIES)
        between_centres = (self.shape.given.width - self.counterforts.thickness) / (self.counterforts.count - 1)
        spacing = self.chapter.step("sc", T("控え壁の間隔", "Spacing of the counterforts"), between_centres)
        self._check_ties(stem, spacing)
        self.chapter.summarise(COUNTERFORT)

        self.chapter.section(T("控え壁の間の竪壁", "Wall between the counterforts", id="wall_between_the_counterforts"))
        self.chapter.guide(_WALL_GUIDE)
        self.chapter.note(_CONTINUOUS_WALL)
        slab = self._continuous_slab(spacing)
        self._check_wall(slab, earth)
        self.chapter.summarise(WALL)
        return slab

    def _lever_arm(self) -> Cell:
        heel = self.shape.rear_length
        height = self.shape.given.stem_height
        to_slope = (heel + self.shape.wall_thickness / 2) * height / sqrt(height**2 + heel**2)
        arm = self.chapter.step(
            "zc",
            T("竪壁の中心から鉄筋までの距離", "Lever arm of the bars", id="lever_arm_of_the_bars"),
            to_slope - self.counterforts.cover,
            M,
        )
        self.chapter.require(arm > 0, _TOO_SMALL)
        return arm

    def _check_ties(self, stem: StemBase, spacing: Cell) -> None:
        bars = self.counterforts.bars
        arm = self._lever_arm()
        sketch_counterfort(self.chapter, self.shape, self.counterforts, arm)
        required = []
        title = of(COUNTERFORT, T("鉄筋の応力度", "stress of the bars", id="stress_of_the_bars"))
        with self.chapter.table(title, CASE, key_per_row=True) as table:
            for load_case, forces in stem.forces.items():
                case = load_case.of_member(f"counterfort_{load_case.state}")
                row = table.row(case.name)
                moment = maximum(row.quote(forces.moment), 0) * spacing
                check = self.limits.check(row, "bars", COUNTERFORT, case, moment / (bars * arm), key=case.key)
                area = moment / (check.limit * arm)
                required.append(row.step("As,req", REQUIRED, area, CM2, key=f"{case.key}_required_bars"))
        report_required_steel(self.chapter, "counterfort", required, bars)

    def _continuous_slab(self, spacing: Cell) -> ContinuousSlab:
        moment = spacing**2 / self.code.substructure.continuous_slab_divisor
        clear_span = spacing - self.counterforts.thickness
        return ContinuousSlab(
            self.chapter.step("cM", T("曲げモーメントの係数", "Moment per pressure"), moment, M2),
            self.chapter.step("cS", T("せん断力の係数", "Shear per pressure"), clear_span / 2),
        )

    def _check_wall(self, slab: ContinuousSlab, earth: Earth) -> None:
        cases = []
        with self.chapter.table(
            of(WALL, T("基部の水平圧力", "pressure at its base", id="pressure_at_its_base")), CASE
        ) as table:
            for case in leading_cases(self.code):
                row = table.row(case.name)
                forces = slab.under(self._wall_pressure(row, case, earth))
                moment = row.step("M", MOMENT, forces.moment, self.code.units.slab_moment, signed=False)
                shear = row.step("S", SHEAR, forces.shear, self.code.units.line_load, signed=False)
                cases.append(StripForces(case.of_member(f"wall_{case.group}"), moment, shear))
            table.put_first("KA", "KEA")
        strip = Strip(self.chapter, self.limits, "wall", WALL, self.shape.wall_thickness)
        self.concrete.check(strip, "stem", cases, both_faces=True)

    def _wall_pressure(self, row: Row, case: Case, earth: Earth) -> Cell:
        pressure = earth.behind_stem(case).horizontal_pressure(row)
        if case.is_seismic:
            pressure += case.inertia(self.concrete.unit_weight * self.shape.wall_thickness)
        return row.step("p", T("水平圧力", "Pressure"), pressure, self.code.units.pressure, signed=False)
