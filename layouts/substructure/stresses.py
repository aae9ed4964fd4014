"""Allowable stresses of a substructure's concrete, and the checks of a strip one metre wide."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, Words, maximum, of, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE, MEANING, PROVIDED, REQUIRED, Rectangle, lever_arm
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import CASE, Group
from xlgen_layouts.substructure.inputs import Concrete

Kind = Literal["concrete", "bars", "shear", "tension"]
MOMENT, SHEAR, AXIAL = T("曲げモーメント", "Moment"), T("せん断力", "Shear"), T("軸力", "Axial force")
_ALLOWABLE = T("許容値", "Allowable")
_KINDS: dict[Kind, tuple[str, T]] = {
    "concrete": ("σc", T("コンクリート", "Concrete")),
    "bars": ("σs", T("鉄筋", "Bars")),
    "shear": ("τ", T("せん断", "Shear")),
    "tension": ("σt", T("引張", "Tension")),
}


@dataclass(frozen=True)
class Demand:
    """Magnitudes, per metre."""

    key: str
    name: Words
    group: Group
    moment: Expr
    shear: Expr
    axial: Cell | None = None


class _BarDemand(NamedTuple):
    demand: Demand
    moment: Cell
    allowable: Expr


class Stresses:
    def __init__(self, doc: Chapter, code: Code, concrete: Concrete) -> None:
        self.code, self.concrete, rules = code, concrete, code.substructure
        doc.section(T("常時の許容応力度", "Allowable stresses, before any increase"))
        label, strength = T("許容圧縮応力度", "Allowable compression"), concrete.strength
        self._limits: dict[Kind, Cell] = {"shear": rules.wall_shear_allowable}
        if concrete.bars is None:
            self._limits["concrete"] = doc.step("σca0", label, strength / rules.plain_compression_divisor, decimals=2)
            label = T("許容曲げ引張応力度", "Allowable tension")
            self._limits["tension"] = doc.step("σta0", label, strength / rules.plain_tension_divisor, decimals=4)
        else:
            self._limits["concrete"] = doc.step("σca0", label, code.concrete.bending_allowable(strength))
            self._limits["bars"] = rules.wall_bar_allowable
            doc.show(rules.wall_bar_allowable)
        doc.show(rules.wall_shear_allowable)
        self._has_explained_steel = False

    def check(self, row: Row, kind: Kind, key: str, name: Words, group: Group, stress: Expr) -> Check:
        (symbol, label), limit = _KINDS[kind], self._limits[kind]
        decimals = 1 if kind == "bars" else 2 if kind == "concrete" else 3
        found = row.step(symbol, label, stress, self.code.units.stress, decimals=decimals, signed=False)
        allowed = limit * self.code.substructure.concrete_seismic_increase if group == "seismic" else limit
        return row.check(key, of(name, label), found <= row.step(f"{symbol}a", _ALLOWABLE, allowed, decimals=decimals))

    def strip(self, doc: Chapter, key: str, member: T, part: str, thickness: Cell, demands: Sequence[Demand]) -> None:
        """`key` and `member` name the strip, and `part` its bars."""
        bars, units, depth, section = self.concrete.bars, self.code.units, thickness, None
        if bars is not None:
            depth = doc.step("d", T("有効高さ", "Effective depth"), thickness - bars.cover, M)
            ratio = self.code.concrete.modular_ratio * bars.areas[part] / depth
            ratio = doc.step("np", T("換算鉄筋比", "Transformed ratio of bars"), ratio, ONE, decimals=5)
            axis = doc.step(
                "k", T("中立軸比", "Neutral axis over depth"), sqrt(2 * ratio + ratio**2) - ratio, decimals=4
            )
            section = (
                bars.areas[part],
                axis,
                doc.step("j", T("応力中心距離比", "Lever arm over depth"), 1 - axis / 3, decimals=4),
            )
        bending: list[_BarDemand] = []
        with doc.table(of(member, T("曲げ応力度", "bending stresses")), CASE) as table:
            for demand in demands:
                row = table.row(demand.name, demand.group == "seismic")
                moment = row.step("M", MOMENT, demand.moment, units.slab_moment, signed=False)
                axial = None if demand.axial is None else row.quote(demand.axial, "N") / thickness
                for kind, stress in _bending(moment, axial, depth, section).items():
                    check = self.check(row, kind, f"{demand.key}_{kind}", of(member, demand.name), demand.group, stress)
                    if kind == "bars":
                        bending.append(_BarDemand(demand, moment, check.limit))
        with doc.table(of(member, T("せん断応力度", "shear stress")), CASE) as table:
            for demand in demands:
                row = table.row(demand.name, demand.group == "seismic")
                shear = row.step("S", SHEAR, demand.shear, units.line_load, signed=False)
                # An uncracked rectangle's shear peaks at 1.5 times its mean.
                stress = (
                    1.5 * shear / depth if bars is None else shear / (self.code.substructure.shear_lever_ratio * depth)
                )
                self.check(row, "shear", f"{demand.key}_shear", of(member, demand.name), demand.group, stress)
        if bars is not None:
            self._required_steel(doc, key, member, Rectangle(depth), bars.areas[part], bending)

    def _required_steel(
        self, doc: Chapter, key: str, member: T, section: Rectangle, provided: Cell, bending: Sequence[_BarDemand]
    ) -> None:
        if not self._has_explained_steel:
            doc.note(MEANING)
            self._has_explained_steel = True
        with doc.table(of(member, REQUIRED), CASE, key_per_row=True) as table:
            for demand, moment, limit in bending:
                row = table.row(demand.name, demand.group == "seismic")
                moment, allowable = row.quote(moment), row.step("σsa", _ALLOWABLE, limit)
                modulus = self.code.concrete.modular_ratio * moment / allowable
                arm = lever_arm(doc, row, of(member, demand.name), section, modulus)
                area = moment / (allowable * arm)
                row.step("As,req", REQUIRED, area, BARS_PER_METRE, key=f"{demand.key}_required_bars")
            greatest = table.greatest("As,req")
        conclude_steel(doc, key, greatest, provided)


def conclude_steel(doc: Chapter, key: str, required: Cell, provided: Cell) -> None:
    doc.step("As,req", REQUIRED, required, key=f"{key}_required_bars")
    doc.quote(provided, label=PROVIDED)


def _bending(
    moment: Cell, axial: Expr | None, depth: Cell, section: tuple[Cell, Cell, Cell] | None
) -> dict[Kind, Expr]:
    if section is None:
        bending = 6 * moment / depth**2
        return (
            {"tension": bending}
            if axial is None
            else {"concrete": axial + bending, "tension": maximum(bending - axial, 0)}
        )
    area, axis, lever = section
    bending = 2 * moment / (axis * lever * depth**2)
    return {"concrete": bending if axial is None else bending + axial, "bars": moment / (area * lever * depth)}
