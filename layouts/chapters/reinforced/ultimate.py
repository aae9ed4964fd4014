"""A section's ultimate moment by strain compatibility, and its check. The steel may be tendons or bars.

The compressed face is at the crushing strain, and the concrete's compression is the code's rectangular block. The
steel's stress is the least of some straight lines and a plateau. Each of them balances the block at one neutral axis,
and the least of those axes is the true one. That way of solving it is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, maximum, minimum, of, sqrt, where
from xlgen.calc.units import CM, CM2, ONE
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.codes import Code

ULTIMATE = T("終局曲げモーメント", "ultimate moment")
RESISTANCE = T("破壊抵抗曲げモーメント", "resistance", id="resistance")
_AXIS_TOO_LOW = T(
    "終局時の中立軸が PC鋼材より下になります",
    "the ultimate neutral axis falls below the tendons",
    id="the_ultimate_neutral_axis_falls_below_the_tendons",
)


@dataclass(frozen=True)
class SteelLine:
    """One straight part of a stress-strain curve."""

    label: T
    slope: Cell
    offset: Cell | None = None
    """This is its stress at zero strain, unless it runs through the origin."""

    def stress(self, strain: Expr) -> Expr:
        return self.slope * strain if self.offset is None else self.offset + self.slope * strain


@dataclass(frozen=True)
class Steel:
    area: Cell
    depth: Cell
    initial_strain: Cell | None = None
    """Tendons have one, from their prestress."""


@dataclass(frozen=True)
class RectangularTop:
    width: Cell


@dataclass(frozen=True)
class FlangedTop:
    flange: Cell
    web: Cell
    thickness: Cell


Top = RectangularTop | FlangedTop
"""The shape of a section on its compressed side."""


@dataclass(frozen=True)
class _Outstands:
    area: Cell
    thickness: Cell


@dataclass(frozen=True)
class _BlockShape:
    """What the stress block lies on: one width over its whole depth, and any flange beside that."""

    width: Cell
    outstands: _Outstands | None = None


def block_stress(chapter: Chapter, code: Code, strength: Cell) -> Cell:
    label = T("応力ブロックの応力度", "Stress of the block")
    return chapter.step("σcu", label, code.ultimate.block_stress_factor * strength)


@dataclass(frozen=True)
class UltimateSections:
    """Sections of one concrete and one steel."""

    chapter: Chapter
    code: Code
    block: Cell
    """This is the stress of the block."""
    lines: Sequence[SteelLine]
    plateau: Cell
    plateau_label: T

    def resistance(self, row: Row, name: Words, key: str, steel: Steel, top: Top) -> Cell:
        """Writes the ultimate moment, and reports its neutral axis in the list `KEY_ultimate_axes`."""
        shape = self._block_shape(row, steel, top)
        candidates = [self._axis_on_line(row, number, line, steel, shape) for number, line in enumerate(self.lines, 1)]
        on_plateau = self._balancing_axis(self.plateau, steel, shape)
        candidates.append(row.step(f"x{len(self.lines) + 1}", self.plateau_label, on_plateau, CM))
        axis = row.step("xu", T("中立軸", "Neutral axis"), minimum(*candidates), key=f"{key}_ultimate_axes")
        if steel.initial_strain is not None:
            self.chapter.require(axis < steel.depth, of(name, _AXIS_TOO_LOW))
        block_depth = self.code.ultimate.block_depth_factor * axis
        first_moment = block_depth * shape.width * (steel.depth - block_depth / 2)
        if shape.outstands is not None:
            first_moment += shape.outstands.area * (steel.depth - shape.outstands.thickness / 2)
        return row.step("Mu", T(RESISTANCE.ja, "Resistance"), self.block * first_moment, self.code.units.moment)

    def _block_shape(self, row: Row, steel: Steel, top: Top) -> _BlockShape:
        """The block stays in the flange if the full flange can balance the steel."""
        crushing = self.code.ultimate.crushing_strain
        beta = self.code.ultimate.block_depth_factor
        if isinstance(top, RectangularTop):
            return _BlockShape(top.width)
        thickness = top.thickness.to(CM)
        from_bending = crushing * (beta * steel.depth / thickness - 1)
        whole = from_bending if steel.initial_strain is None else steel.initial_strain + from_bending
        label = T("ブロックがフランジを満たすひずみ", "Strain with the flange full")
        strain = row.step("εf", label, whole, ONE, decimals=6, signed=True)
        stress = minimum(*(line.stress(strain) for line in self.lines), self.plateau)
        needed = row.step("Acn", T("必要圧縮面積", "Compression area needed"), steel.area * stress / self.block, CM2)
        fits = needed <= top.flange * thickness
        width = row.step("bk", T("ブロックの幅", "Width of the block"), where(fits, top.flange, top.web))
        beside = where(fits, 0, (top.flange - top.web) * thickness)
        area = row.step("Ao", T("フランジ張出し部の面積", "Flange beside it"), beside, CM2)
        return _BlockShape(width, _Outstands(area, top.thickness))

    def _balancing_axis(self, stress: Expr, steel: Steel, shape: _BlockShape) -> Expr:
        """Returns the neutral axis at which the block balances that stress in the steel."""
        area = steel.area * stress / self.block
        if shape.outstands is not None:
            area -= shape.outstands.area
        return area / (self.code.ultimate.block_depth_factor * shape.width)

    def _axis_on_line(self, row: Row, number: int, line: SteelLine, steel: Steel, shape: _BlockShape) -> Cell:
        """The steel's strain is ε0 − εcu + εcu·d/x, so the balance of forces is a quadratic in x."""
        crushing = self.code.ultimate.crushing_strain
        beta = self.code.ultimate.block_depth_factor
        fixed_strain = -crushing if steel.initial_strain is None else steel.initial_strain - crushing
        linear = self._balancing_axis(line.stress(fixed_strain), steel, shape)
        half = row.step(f"xh{number}", T("2次方程式の係数", "Half the linear term"), linear / 2, CM, signed=True)
        constant = steel.area * line.slope * crushing * steel.depth / (self.block * beta * shape.width)
        return row.step(f"x{number}", line.label, half + sqrt(half**2 + constant), CM, signed=False)


def check_ultimate(
    row: Row,
    code: Code,
    key: str,
    label: Words,
    force: tuple[Cell, Cell],
    capacity: Cell,
    factor_symbol: str = "kL",
    shown_as: Words = "",
) -> Cell:
    """Writes and returns the ultimate load, with its check and its live-load factor.

    `force` is the dead and the live part with no factors, since the ultimate load has factors of its own.
    `shown_as` is the name on the page, where it differs from the released one.
    """
    rules = code.ultimate
    dead, live = force
    demand = row.step(f"{capacity.symbol}d", T("終局荷重作用時", "Ultimate load"), rules.ultimate_load(dead, live))
    check = row.check(key, label, demand <= capacity)
    if shown_as:
        check.show_as(demand, at_most=capacity, label=shown_as)
    multiple = maximum(rules.ultimate_live_load(capacity, dead), 0) / live
    rate(row, check, under_live_load(live, multiple), factor_symbol)
    return demand
