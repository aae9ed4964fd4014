"""Weights and buoyancy, as sums over simple prisms. They have no factors until a case takes them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, total
from xlgen.calc.units import M2, M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import ARM, HEIGHT, Force, HorizontalForce

WEIGHTS = T("自重と土の重量", "Weights of concrete and soil", id="weights")
BUOYANCY = T("浮力", "Buoyancy", id="buoyancy")
FOOTING = T("フーチング", "Footing", id="footing")
FOOTING_AND_SOIL = T("フーチングと土の重量（単位面積当り）", "Weight of footing and soil, per area")
PART = T("部分", "Part")
WEIGHTS_GUIDE = T(
    "単純な柱体に分け、単位重量 × 面積 × 長さで求める。控除する部分は面積を負とする。",
    "Each simple prism weighs its unit weight times its area and length. One that is taken away has a negative area.",
)
_BUOYANCY_GUIDE = T("水位が 0 なら浮力はない。", "With the water level at 0 there is none.")
_DISPLACED = T(
    "浮力は、水位以下の躯体および土が排除する水の重量とする。",
    "It is the weight of the water that the concrete, and the soil on the footing, displace.",
)


@dataclass(frozen=True)
class Part:
    """A prism. One that is taken away has a negative area. A coordinate that no moment needs is left out."""

    name: T
    area: Expr
    length: Expr
    x: Expr | None = None
    y: Expr | None = None
    shown_if: Expr | None = None


@dataclass(frozen=True)
class Mass:
    """A part that has been weighed. An earthquake shakes it if it has a height."""

    name: T
    weight: Cell
    x: Cell | None
    y: Cell | None

    def force(self, case: Case, centre: Cell | None = None) -> Force:
        """A part with no arm of its own acts through the centre."""
        arm = centre if self.x is None else self.x
        assert arm is not None
        inertia = HorizontalForce(case.inertia(self.weight), self.y) if case.is_seismic and self.y is not None else None
        return Force(self.name, case.weight(self.weight), arm, inertia)


@dataclass(frozen=True)
class Scales:
    """Weighs parts into the rows of a table."""

    code: Code
    length_column: tuple[str, T] | None = None
    """Its symbol and label. Parts that all have one length do without it."""

    def weigh(self, row: Row, unit_weight: Cell, part: Part) -> Mass:
        weight = row.step("G", T("重量", "Weight"), self._times_volume(row, unit_weight, part), self.code.units.force)
        x = None if part.x is None else row.step("x", ARM, part.x, M)
        y = None if part.y is None else row.step("y", HEIGHT, part.y, M)
        return Mass(part.name, weight, x, y)

    def displace(self, row: Row, part: Part) -> None:
        units = self.code.units
        water = self._times_volume(row, self.code.substructure.water_unit_weight, part)
        buoyancy = row.step("U", BUOYANCY, water, units.force)
        if part.x is not None:
            row.step("MU", T("モーメント", "Moment"), buoyancy * row.step("x", ARM, part.x, M), units.moment)

    def _times_volume(self, row: Row, unit_weight: Cell, part: Part) -> Expr:
        area = row.step("A", T("面積", "Area"), part.area, M2)
        length = part.length if self.length_column is None else row.step(*self.length_column, part.length, M)
        return unit_weight * area * length


def concrete_weight(chapter: Chapter, masses: Sequence[Mass]) -> Cell:
    label = T("コンクリートの重量の合計", "Weight of all the concrete")
    with chapter.working():
        weight = chapter.step("Gc", label, total(*(mass.weight for mass in masses)), key="concrete_weight")
    chapter.show(weight)
    return weight


def report_soil_weight(chapter: Chapter, masses: Sequence[Mass]) -> None:
    label = T("土の重量", "Weight of the soil", id="soil_weight")
    chapter.work(label, total(*(mass.weight for mass in masses)), key="soil_weight", signed=False)


@contextmanager
def section_on_buoyancy(chapter: Chapter, water_level: Cell) -> Iterator[None]:
    """With no water, the section is of no interest."""
    chapter.section(BUOYANCY)
    chapter.guide(_BUOYANCY_GUIDE)
    with chapter.shown_if(water_level > 0):
        chapter.note(_DISPLACED)
        yield


def report_buoyancy(chapter: Chapter, whole: Cell) -> Cell:
    return chapter.work(BUOYANCY, whole, key="buoyancy", signed=False)


def uplift(case: Case, buoyancy: Cell, x: Cell) -> Force:
    return Force(BUOYANCY, -case.combination.effect(water=buoyancy), x)
