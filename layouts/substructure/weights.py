"""Tables of weights, arms and moments."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words, of, where
from xlgen.calc.units import M2, M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case, Force

BUOYANCY = T("浮力", "Buoyancy")
FOOTING, STEM = T("フーチング", "Footing"), T("躯体", "Stem")


@dataclass(frozen=True)
class Part:
    """A prism. One that is taken away has a negative area."""

    name: Words
    area: Expr
    length: Expr
    x: Operand | None = None
    y: Operand | None = None


@dataclass(frozen=True)
class Weight:
    name: T
    size: Cell
    x: Expr | None
    y: Cell | None
    """None for what has no inertia."""

    def force(self, code: Code, case: Case) -> Force:
        return Force(self.name, case.weighing(code, self.size), self.x, case.shaking(code, self.size), self.y)

    @property
    def uplift(self) -> Force:
        return Force(self.name, -self.size, self.x)


def weigh(
    doc: Chapter, code: Code, name: T, mark: str, unit_weight: Cell, parts: Sequence[Part], key: str | None = None
) -> Weight:
    """The mark tells its symbols from those of the other weights."""
    units = code.units
    with doc.table(name, T("部分", "Part")) as table:
        for part in parts:
            row = table.row(part.name)
            area = row.step("A", T("面積", "Area"), part.area, M2)
            weight = unit_weight * area * row.step("l", T("長さ、高さ", "Length or height"), part.length, M)
            weight = row.step("G", T("重量", "Weight"), weight, units.force)
            for axis, label, arm in ("x", T("距離", "Arm"), part.x), ("y", T("高さ", "Height"), part.y):
                if arm is not None:
                    row.step(
                        f"G{axis}", T("モーメント", "Moment"), weight * row.step(axis, label, arm, M), units.moment
                    )
        sums: dict[str, Cell] = {symbol: table.total(symbol) for symbol in ("G", "Gx", "Gy") if symbol in table}
    size = doc.step(f"W{mark}", name, sums["G"], key=key, signed=False)

    def centre(axis: str, label: T) -> Cell | None:
        if f"G{axis}" not in sums:
            return None
        return doc.step(f"{axis}{mark}", of(name, label), where(size > 0, sums[f"G{axis}"] / size, 0), M, signed=False)

    return Weight(
        name, size, centre("x", T("重心の距離", "centroid's arm")), centre("y", T("重心の高さ", "centroid's height"))
    )
