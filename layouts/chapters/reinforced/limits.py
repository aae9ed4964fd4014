"""The check of one stress against its allowable, which a rare load combination raises by a code rule."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, Words, of
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

Stress = Literal["concrete", "bars", "shear", "tension"]
"""These are the concrete's compression, the bars' tension, the shear, and the tension of plain concrete."""
CASE = T("荷重状態", "Case")
MOMENT = T("曲げモーメント", "Moment", id="moment")
SHEAR = T("せん断力", "Shear", id="shear")
AXIAL = T("軸力", "Axial force", id="axial_force")
ALLOWABLE = T("許容値", "Allowable")
COMPRESSION = T("許容曲げ圧縮応力度", "Allowable compression")
TENSION = T("許容曲げ引張応力度", "Allowable tension")
BENDING_STRESSES = T("曲げ応力度", "bending stresses", id="bending_stresses")
SHEAR_STRESS = T("せん断応力度", "shear stress", id="shear_stress")


@dataclass(frozen=True)
class _Notation:
    symbol: str
    material: T
    """It ends the name of the check."""
    label: T
    allowable: T
    decimals: int


_NOTATIONS: dict[Stress, _Notation] = {
    "concrete": _Notation(
        "σc", T("コンクリート", "Concrete"), T("曲げ圧縮応力度", "Concrete stress"), COMPRESSION, decimals=2
    ),
    "bars": _Notation(
        "σs",
        T("鉄筋", "Bars"),
        T("鉄筋引張応力度", "Bar stress"),
        T("鉄筋の許容引張応力度", "Allowable tension of the bars"),
        decimals=1,
    ),
    "shear": _Notation(
        "τ",
        T("せん断", "Shear"),
        T("せん断応力度", "Shear stress"),
        T("許容せん断応力度", "Allowable shear"),
        decimals=3,
    ),
    "tension": _Notation("σt", T("引張", "Tension"), T("曲げ引張応力度", "Tensile stress"), TENSION, decimals=3),
}


@dataclass(frozen=True)
class MemberCase:
    """One load case of a member, which is one row of each of the member's tables."""

    key: str
    """The keys of its checks begin with this."""
    name: Words
    combination: Combination


@dataclass(frozen=True)
class StressLimits:
    code: Code
    allowables: Mapping[Stress, Cell]
    """These are before any increase."""
    seismic: Mapping[Stress, Cell] = field(default_factory=dict)
    """These have the earthquake's increase, where the book has stated them. Otherwise each check works out its own."""

    def with_seismic(self, chapter: Chapter) -> "StressLimits":
        """States the allowables in an earthquake."""
        label = T("許容応力度の割増し係数（地震時）", "Increase of allowables, seismic")
        increase = chapter.step("αa", label, self.code.combinations["earthquake"].increase("concrete"), decimals=None)
        seismic = {}
        for kind, allowable in self.allowables.items():
            notation = _NOTATIONS[kind]
            label = notation.allowable + T("（地震時）", ", seismic")
            raised = increase * allowable
            seismic[kind] = chapter.step(f"{notation.symbol}aE", label, raised, decimals=allowable.decimals)
        return StressLimits(self.code, self.allowables, seismic)

    def check(self, row: Row, kind: Stress, member: Words, case: MemberCase, stress: Expr, key: str = "") -> Check:
        """Writes the stress, its limit and the check. The key is the case's with the kind after it, unless given."""
        notation = _NOTATIONS[kind]
        unit = self.code.units.stress
        demand = row.step(notation.symbol, notation.label, stress, unit, decimals=notation.decimals, signed=False)
        decimals = self.allowables[kind].decimals
        limit = row.step(f"{notation.symbol}a", ALLOWABLE, self._limit(kind, case), decimals=decimals)
        check = row.check(key or f"{case.key}_{kind}", of(member, case.name, notation.material), demand <= limit)
        check.show_as(demand, at_most=limit, label=of(member, case.name, notation.label))
        return check

    def _limit(self, kind: Stress, case: MemberCase) -> Expr:
        if case.combination.has("earthquake") and kind in self.seismic:
            return self.seismic[kind]
        return self.allowables[kind] * case.combination.increase("concrete")
