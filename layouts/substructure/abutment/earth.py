"""The earth's thrust on an abutment, from the shared chapters on earth pressure.

For stability it acts on the vertical plane through the tip of the heel, or on a gravity wall's own back. For the
stem it acts on the concrete above the footing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.earth_pressure.coefficients import (
    ActivePressure,
    Coefficients,
    backfill_angles,
    lean_of_face,
)
from xlgen_layouts.chapters.earth_pressure.thrust import THRUST, Backfill, Thrust
from xlgen_layouts.chapters.reinforced.limits import CASE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.inputs import Site
from xlgen_layouts.substructure.abutment.shape import WALL, Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force, HorizontalForce
from xlgen_layouts.substructure.inputs import Ground

_FOR_STABILITY = T("安定計算の土圧", "Thrust, for stability", id="thrust_for_stability")
_WATER_AND_EARTH = T(
    "常時は地表載荷重を加え、水位より下の土は水中の重量とする。地震時は、水中の土も全質量で揺れるので、"
    "水位によらず湿潤の重量とする。前後の水圧はつり合う。",
    "Normal cases add the surcharge, and take the submerged weight below the water. Seismic ones take the full weight "
    "at any water level, since submerged soil shakes with all its mass. The water presses alike on both sides.",
)


@dataclass(frozen=True)
class Earth:
    shape: Shape
    ground: Ground
    behind_base: Coefficients
    on_wall: Coefficients

    def thrusts_for_stability(self, chapter: Chapter, cases: Sequence[Case]) -> dict[Case, Force]:
        chapter.section(_FOR_STABILITY)
        chapter.note(_WATER_AND_EARTH)
        sizes = []
        forces = {}
        with chapter.table(_FOR_STABILITY, CASE) as table:
            for case in cases:
                row = table.row(case.name)
                thrust = self._backfill(case, self.behind_base, self.shape.height).thrust(row, self.shape.given.width)
                sizes.append(thrust.size)
                forces[case] = self._placed(row, thrust, self.shape.base_length)
        chapter.column(
            "P",
            T("土圧の合力", "Whole thrust", id="whole_thrust"),
            [case.name for case in cases],
            sizes,
            key="earth_thrust",
        )
        return forces

    def thrusts_on_stem(self, chapter: Chapter, dry_cases: Sequence[Case]) -> dict[Case, Force]:
        given = self.shape.given
        forces = {}
        with chapter.table(of(WALL, T("土圧", "earth thrust", id="earth_thrust")), CASE) as table:
            for case in dry_cases:
                row = table.row(case.name)
                thrust = self.behind_stem(case).thrust(row, given.width, foot_level=given.footing_thickness)
                forces[case] = self._placed(row, thrust, self.shape.parapet_back)
        return forces

    def behind_stem(self, dry_case: Case) -> Backfill:
        return self._backfill(dry_case, self.on_wall, self.shape.height_above_footing)

    def _backfill(self, case: Case, coefficients: Coefficients, depth: Cell) -> Backfill:
        """An earthquake comes with no surcharge, and shakes all the mass of submerged soil."""
        return Backfill(
            case.code,
            case.combination,
            coefficients.under(case.combination),
            self.ground.unit_weight,
            depth,
            surcharge=None if case.is_seismic else case.code.substructure.surcharge,
            submerged_depth=self.ground.water_level if case.is_wet and not case.is_seismic else None,
        )

    def _placed(self, row: Row, thrust: Thrust, vertical_plane: Cell) -> Force:
        """Writes the arm of the thrust, which acts on that plane unless the back is battered."""
        shape = self.shape
        on_batter = shape.base_length - shape.rear_length * thrust.level / shape.height
        x: Expr = vertical_plane if shape.has_heel else on_batter
        arm = row.step("xP", T("作用位置", "Arm"), x, M)
        return Force(THRUST, thrust.vertical, arm, HorizontalForce(thrust.horizontal, thrust.level))


def write_coefficients(chapter: Chapter, code: Code, shape: Shape, site: Site) -> Earth:
    angles = backfill_angles(chapter, code, site.friction_degrees)
    if shape.has_heel:
        title = T(
            "後趾の先端の鉛直面（土と土）",
            "The plane through the heel's tip: soil on soil",
            id="the_plane_through_the_heel_s_tip_soil_on_soil",
        )
        behind_base = ActivePressure(chapter, code, angles, "soil").write(title, "pressure")
        title = T(
            "竪壁の背面（土とコンクリート）", "The wall's back: soil on concrete", id="the_wall_s_back_soil_on_concrete"
        )
        on_wall = ActivePressure(chapter, code, angles, "wall").write(title, "stem_pressure")
        return Earth(shape, site.ground, behind_base, on_wall)
    lean = lean_of_face(chapter, shape.rear_length, shape.height)
    title = T("背面（土とコンクリート）", "The back: soil on concrete", id="the_back_soil_on_concrete")
    on_back = ActivePressure(chapter, code, angles, "wall", lean).write(title, "pressure")
    return Earth(shape, site.ground, behind_base=on_back, on_wall=on_back)
