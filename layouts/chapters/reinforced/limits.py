"""The check of one stress against its allowable, which a rare load combination raises by a code rule."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Check, Expr, Row, T, Words, of
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

Stress = Literal["concrete", "bars", "shear", "tension"]
"""These are the concrete's compression, the bars' tension, the shear, and the tension of plain concrete."""
CASE = T("荷重状態", "Case")
MOMENT = T("曲げモーメント", "Moment", id="moment")
SHEAR = T("せん断力", "Shear", id="shear")
AXIAL = T("軸力", "Axial force")
ALLOWABLE = T("許容値", "Allowable")
BENDING_STRESSES = T("曲げ応力度", "bending stresses", id="bending_stresses")
SHEAR_STRESS = T("せん断応力度", "shear stress", id="shear_stress")


@dataclass(frozen=True)
class _Notation:
    symbol: str
    label: T
    decimals: int


_NOTATIONS: dict[Stress, _Notation] = {
    "concrete": _Notation("σc", T("コンクリート", "Concrete"), decimals=2),
    "bars": _Notation("σs", T("鉄筋", "Bars"), decimals=1),
    "shear": _Notation("τ", T("せん断", "Shear"), decimals=3),
    "tension": _Notation("σt", T("引張", "Tension"), decimals=3),
}


@dataclass(frozen=True)
class MemberCase:
    """One load case of a member, which is one row of each of the member's tables."""

    key: str
    """The keys of its checks begin with this."""
    name: Words
    combination: Combination
    explain: bool = True
    """Its formulas are worked out above the tables."""


@dataclass(frozen=True)
class StressLimits:
    code: Code
    allowables: Mapping[Stress, Cell]
    """These are before any increase."""

    def check(self, row: Row, kind: Stress, member: Words, case: MemberCase, stress: Expr, key: str = "") -> Check:
        """Writes the stress, its limit and the check. The key is the case's with the kind after it, unless given."""
        notation = _NOTATIONS[kind]
        unit = self.code.units.stress
        demand = row.step(notation.symbol, notation.label, stress, unit, decimals=notation.decimals, signed=False)
        increased = self.allowables[kind] * case.combination.increase("concrete")
        limit = row.step(f"{notation.symbol}a", ALLOWABLE, increased, decimals=notation.decimals)
        return row.check(key or f"{case.key}_{kind}", of(member, case.name, notation.label), demand <= limit)
