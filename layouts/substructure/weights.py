"""Weights, buoyancy and their centroids, as sums over simple prisms. They have no factors until a case takes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of, where
from xlgen.calc.units import M2, M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force, HorizontalForce

WEIGHTS = T("重量と浮力", "Weights and buoyancy", id="weights_and_buoyancy")
CONCRETE = T("コンクリート", "Concrete", id="concrete")
CONCRETE_WEIGHT = T("コンクリートの重量", "Weight of the concrete")
BUOYANCY = T("浮力", "Buoyancy", id="buoyancy")
FOOTING = T("フーチング", "Footing", id="footing")
FOOTING_AND_SOIL = T("フーチングと土の重量", "Weight of footing and soil")
STEM = T("躯体", "Stem", id="stem")
_MOMENT = T("モーメント", "Moment")


@dataclass(frozen=True)
class Part:
    """A prism. One that is taken away has a negative area. A coordinate that no moment needs is left out."""

    name: Words
    area: Expr
    length: Expr
    x: Expr | None = None
    y: Expr | None = None


@dataclass(frozen=True)
class Mass:
    """A weight that an earthquake shakes."""

    name: T
    weight: Cell
    x: Expr
    y: Cell

    def force(self, case: Case) -> Force:
        inertia = HorizontalForce(case.inertia(self.weight), self.y) if case.is_seismic else None
        return Force(self.name, case.weight(self.weight), self.x, inertia)


def uplift(case: Case, buoyancy: Cell, x: Expr) -> Force:
    return Force(BUOYANCY, -case.combination.effect(water=buoyancy), x)


@dataclass(frozen=True)
class Weight:
    """The total of a table of parts. It writes a coordinate of its centroid when that is asked for."""

    chapter: Chapter
    name: T
    mark: str
    size: Cell
    totals: Mapping[str, Cell]

    def centroid_arm(self) -> Cell:
        return self._centroid("x", T("重心の距離", "centroid's arm"))

    def centroid_height(self) -> Cell:
        return self._centroid("y", T("重心の高さ", "centroid's height"))

    def as_mass(self) -> Mass:
        return Mass(self.name, self.size, self.centroid_arm(), self.centroid_height())

    def _centroid(self, axis: str, label: T) -> Cell:
        distance = where(self.size > 0, self.totals[f"G{axis}"] / self.size, 0)
        return self.chapter.step(f"{axis}{self.mark}", of(self.name, label), distance, M, signed=False)


def weigh(
    chapter: Chapter, code: Code, name: T, mark: str, unit_weight: Cell, parts: Sequence[Part], key: str | None = None
) -> Weight:
    """Writes the table of parts and its total. The mark tells its symbols from those of the other weights."""
    with chapter.table(name, T("部分", "Part")) as table:
        for part in parts:
            _list_part(table.row(part.name), code, unit_weight, part)
        totals = {symbol: table.total(symbol) for symbol in ("G", "Gx", "Gy") if symbol in table}
    size = chapter.step(f"W{mark}", name, totals["G"], key=key, signed=False)
    return Weight(chapter, name, mark, size, totals)


def _list_part(row: Row, code: Code, unit_weight: Cell, part: Part) -> None:
    area = row.step("A", T("面積", "Area"), part.area, M2)
    length = row.step("l", T("長さ、高さ", "Length or height"), part.length, M)
    weight = row.step("G", T("重量", "Weight"), unit_weight * area * length, code.units.force)
    if part.x is not None:
        arm = row.step("x", T("距離", "Arm"), part.x, M)
        row.step("Gx", _MOMENT, weight * arm, code.units.moment)
    if part.y is not None:
        height = row.step("y", T("高さ", "Height"), part.y, M)
        row.step("Gy", _MOMENT, weight * height, code.units.moment)
