"""The earth's thrust on an abutment, from the shared chapters on earth pressure.

For stability it acts on the vertical plane through the tip of the heel, or on a gravity wall's own back. For the
stem it acts on the concrete above the footing.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Row, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.earth_pressure.coefficients import Coefficients, Face, lean_of_face, open_active_pressure
from xlgen_layouts.chapters.earth_pressure.thrust import THRUST, Backfill, Thrust
from xlgen_layouts.chapters.reinforced.limits import CASE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.shape import Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import ARM, Force, HorizontalForce
from xlgen_layouts.substructure.inputs import Ground

_FOR_STABILITY = T("安定計算に用いる土圧", "Thrust, for stability", id="thrust_for_stability")
_ON_STEM = T("竪壁に作用する土圧", "Thrust on the wall", id="thrust_on_the_wall")
_WATER_AND_EARTH = T(
    "常時は地表載荷重を加え、水位より下の土は水中単位重量とする（Δp = KA·γw·hw の三角形分布を差し引く）。"
    "地震時は、浮力の有無によらず湿潤単位重量とする。",
    "Normal cases add the surcharge, and take the submerged weight below the water, which takes off a triangle of "
    "Δp = KA·γw·hw. Seismic ones take the full weight, dry or buoyant.",
)
_ON_VIRTUAL_BACK = T(
    "土圧は、後趾の先端を通る鉛直な仮想背面（x = B）に作用する。",
    "It acts on the virtual back, the vertical plane through the heel's tip, at x = B. ",
)
_STABILITY_GUIDE = T(
    "合力は土圧強度の分布の図心に作用する。地震時は水中の土も全質量で揺れる。前後の水圧はつり合う。",
    "The thrust acts at the centroid of the pressure. Submerged soil shakes with all its mass, and the water presses "
    "alike on both sides.",
)
_SAME_FORMULAS = T(
    "土圧は高さ h2 の壁背面に作用させ、土とコンクリートの土圧係数を用いる（添字 w）。"
    "作用高さは底面から測る。常時は前節と同じ式による。",
    "It acts on the height h2, with the coefficients of soil on concrete, and its symbols end in w. Its height is "
    "above the base. The normal case has the formulas above.",
)
_STEM_GUIDE = T(
    "フーチングより上の壁背面に直接作用する。浮力は土圧を減らすので見込まない。",
    "It acts on the concrete above the footing. Buoyancy would lessen it, and is left out.",
)


@dataclass(frozen=True)
class PlacedThrust:
    thrust: Thrust
    arm: Cell

    @property
    def force(self) -> Force:
        thrust = self.thrust
        return Force(THRUST, thrust.vertical, self.arm, HorizontalForce(thrust.horizontal, thrust.level))


@dataclass(frozen=True)
class Earth:
    """Cases with the same thrust share a row of its tables."""

    shape: Shape
    ground: Ground
    behind_base: Coefficients
    on_wall: Coefficients

    def thrusts_for_stability(self, chapter: Chapter, cases: Sequence[Case]) -> dict[Case, PlacedThrust]:
        chapter.section(_FOR_STABILITY)
        chapter.guide(_STABILITY_GUIDE)
        chapter.note(_ON_VIRTUAL_BACK + _WATER_AND_EARTH if self.shape.has_heel else _WATER_AND_EARTH)
        rows = {}
        with chapter.table(_FOR_STABILITY, CASE) as table:
            for case in _distinct(cases):
                has_water = self.ground.water_level > 0 if case.is_wet else None
                row = table.row(case.name, case.state != "unloaded", shown_if=has_water)
                thrust = self._backfill(case, self.behind_base, self.shape.height).thrust(row, self.shape.given.width)
                rows[case] = self._placed(row, thrust, self.shape.base_length)
        thrusts = {case: rows[case.for_earth] for case in cases}
        title = T("土圧合力", "Whole thrust", id="whole_thrust")
        sizes = [placed.thrust.size for placed in thrusts.values()]
        chapter.column("P", title, [case.name for case in cases], sizes, key="earth_thrust")
        return thrusts

    def thrusts_on_stem(self, chapter: Chapter, dry_cases: Sequence[Case]) -> dict[Case, PlacedThrust]:
        given = self.shape.given
        chapter.section(_ON_STEM)
        chapter.guide(_STEM_GUIDE)
        chapter.note(_SAME_FORMULAS)
        rows = {}
        with chapter.table(_ON_STEM, CASE) as table:
            for case in _distinct(dry_cases):
                row = table.row(case.name, explain=case.is_seismic)
                thrust = replace(self.behind_stem(case), mark="w").thrust(
                    row, given.width, foot_level=given.footing_thickness
                )
                rows[case] = self._placed(row, thrust, self.shape.parapet_back)
        return {case: rows[case.for_earth] for case in dry_cases}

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

    def _placed(self, row: Row, thrust: Thrust, vertical_plane: Cell) -> PlacedThrust:
        """The thrust acts on that plane, unless the back is battered."""
        shape = self.shape
        if shape.has_heel:
            return PlacedThrust(thrust, vertical_plane)
        on_batter = shape.base_length - shape.rear_length * thrust.level / shape.height
        return PlacedThrust(thrust, row.step(f"x{thrust.size.symbol}", ARM, on_batter, M))


def write_coefficients(chapter: Chapter, code: Code, shape: Shape, ground: Ground, friction: Cell) -> Earth:
    pressure = open_active_pressure(chapter, code, friction)
    on_concrete = T("土とコンクリート", "Soil on concrete", id="wall")
    if shape.has_heel:
        virtual_back = Face(T("土と土", "Soil on soil", id="virtual_back"), "pressure", "soil")
        behind_base, on_wall = pressure.write([virtual_back, Face(on_concrete, "stem_pressure", "wall")])
        return Earth(shape, ground, behind_base, on_wall)
    lean = lean_of_face(chapter, shape.rear_length, shape.height)
    (on_back,) = pressure.write([Face(on_concrete, "pressure", "wall", lean)])
    return Earth(shape, ground, behind_base=on_back, on_wall=on_back)


def _distinct(cases: Sequence[Case]) -> list[Case]:
    return [case for case in cases if case == case.for_earth]
