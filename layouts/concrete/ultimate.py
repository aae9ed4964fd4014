"""A section's ultimate moment by strain compatibility, and its check. The steel may be tendons or bars."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, maximum, minimum, of, sqrt, where
from xlgen.calc.units import CM, CM2, ONE
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.codes import Code

ULTIMATE = T("終局曲げモーメント", "ultimate moment")
RESISTANCE = T("破壊抵抗曲げモーメント", "resistance")


@dataclass(frozen=True)
class SteelLine:
    """One straight part of a stress-strain curve."""

    label: T
    slope: Cell
    offset: Cell | None = None

    def stress(self, strain: Expr) -> Expr:
        return self.slope * strain if self.offset is None else self.offset + self.slope * strain


@dataclass(frozen=True)
class Steel:
    area: Cell
    depth: Cell
    initial_strain: Cell | None = None


@dataclass(frozen=True)
class Widths:
    flange: Cell
    web: Cell | None = None
    thickness: Cell | None = None
    """Of the flange. A rectangle has neither this nor a web."""


def block_stress(doc: Chapter, code: Code, strength: Cell) -> Cell:
    return doc.step(
        "σcu", T("応力ブロックの応力度", "Stress of the block"), code.ultimate.block_stress_factor * strength
    )


@dataclass(frozen=True)
class UltimateSections:
    doc: Chapter
    code: Code
    block: Cell
    lines: Sequence[SteelLine]
    plateau: Cell
    """The steel's stress is the least of this and its lines."""
    plateau_label: T

    def resistance(self, row: Row, name: Words, key: str, steel: Steel, widths: Widths) -> Cell:
        crushing, beta = self.code.ultimate.crushing_strain, self.code.ultimate.block_depth_factor
        width, outstands = self._zone(row, steel, widths)

        def depth_for(stress: Expr) -> Expr:
            """Of the axis, if the steel had that stress."""
            area = steel.area * stress / self.block
            return (area if outstands is None else area - outstands) / (beta * width)

        roots, shortfall = [], -crushing if steel.initial_strain is None else steel.initial_strain - crushing
        for mark, line in enumerate(self.lines, start=1):
            label = T("2次方程式の係数", "Half the linear term")
            half = row.step(f"u{mark}", label, depth_for(line.stress(shortfall)) / 2, CM, signed=True)
            constant = steel.area * line.slope * crushing * steel.depth / (self.block * beta * width)
            roots.append(row.step(f"x{mark}", line.label, half + sqrt(half**2 + constant), CM, signed=False))
        roots.append(row.step(f"x{len(roots) + 1}", self.plateau_label, depth_for(self.plateau), CM))
        axis = row.step("xu", T("中立軸", "Neutral axis"), minimum(*roots), key=f"{key}_ultimate_axes")
        if steel.initial_strain is not None:
            beyond = T("終局時の中立軸が PC鋼材より下になります", "the ultimate neutral axis falls below the tendons")
            self.doc.require(axis < steel.depth, of(name, beyond))
        moment = beta * axis * width * (steel.depth - beta * axis / 2)
        if outstands is not None and widths.thickness is not None:
            moment += outstands * (steel.depth - widths.thickness / 2)
        return row.step("Mu", T(RESISTANCE.ja, "Resistance"), self.block * moment, self.code.units.moment)

    def _zone(self, row: Row, steel: Steel, widths: Widths) -> tuple[Cell, Cell | None]:
        """What the stress block lies on: a width over its whole depth, and a flange's area beside it."""
        flange, web = widths.flange, widths.web
        if web is None or widths.thickness is None:
            return flange, None
        rules, thickness = self.code.ultimate, widths.thickness.to(CM)
        strain = rules.crushing_strain * (rules.block_depth_factor * steel.depth / thickness - 1)
        strain = strain if steel.initial_strain is None else steel.initial_strain + strain
        label = T("ブロックがフランジを満たすひずみ", "Strain with the flange full")
        strain = row.step("εf", label, strain, ONE, decimals=6, signed=True)
        stress = minimum(*(line.stress(strain) for line in self.lines), self.plateau)
        needed = row.step("Acn", T("必要圧縮面積", "Compression area needed"), steel.area * stress / self.block, CM2)
        fits, beside = needed <= flange * thickness, (flange - web) * thickness
        return (
            row.step("bk", T("ブロックの幅", "Width of the block"), where(fits, flange, web)),
            row.step("Ao", T("フランジ張出し部の面積", "Flange beside it"), where(fits, 0, beside), CM2),
        )


def check_ultimate(
    row: Row, code: Code, key: str, label: Words, force: tuple[Cell, Cell], capacity: Cell, factor: str = "kL"
) -> Cell:
    """Returns the ultimate load. `force` is the dead and the live part, as the row shows them.

    `factor` is the symbol of the live-load factor.
    """
    rules, (dead, live) = code.ultimate, force
    demand = row.step(f"{capacity.symbol}d", T("終局荷重作用時", "Ultimate load"), rules.ultimate_load(dead, live))
    multiple = maximum(rules.ultimate_live_load(capacity, dead), 0) / live
    rate(row, row.check(key, label, demand <= capacity), under_live_load(live, multiple), factor)
    return demand
