"""Load combinations: which loads act together, the factor on each, and how far the limits rise under them.

A chapter finds the effect of each load alone, and gives these to a combination for the design effect. Under allowable
stresses every factor is 1, and a rare combination raises the limit. Under partial factors each load has its own factor.
A factor of 1 leaves no trace in a formula, so one chapter prints both.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Literal, TypedDict, Unpack, cast

from xlgen.calc import Cell, Const, Expr, Operand, Steps, T
from xlgen.errors import LayoutError
from xlgen_layouts.codes.composite import CompositeRules
from xlgen_layouts.codes.girder import GirderRules
from xlgen_layouts.codes.lateral import LateralRules
from xlgen_layouts.codes.long_span import LongSpanRules
from xlgen_layouts.codes.substructure import SubstructureRules
from xlgen_layouts.codes.values import Rules, Value, ValueSource

Load = Literal[
    "dead",
    "prestress",
    "creep",
    "earth",
    "water",
    "live",
    "temperature",
    "temperature_difference",
    "wind",
    "earthquake",
]
Situation = Literal[
    "permanent",
    "main",
    "erection",
    "temperature",
    "temperature_difference",
    "wind",
    "wind_live",
    "wind_temperature",
    "wind_live_temperature",
    "earthquake",
]
Resisting = Literal["steel", "composite_compression", "composite_tension", "concrete", "ground"]
"""What carries the effect. The flanges of a composite girder have increases of their own."""


class Effects(TypedDict, total=False):
    """One force, moment or stress under each load alone, with no factor."""

    dead: Operand
    prestress: Operand
    creep: Operand
    earth: Operand
    water: Operand
    live: Operand
    temperature: Operand
    temperature_difference: Operand
    wind: Operand
    earthquake: Operand


LOADS: dict[Load, T] = {
    "dead": T("死荷重", "dead load"),
    "prestress": T("プレストレス", "prestress"),
    "creep": T("クリープと乾燥収縮", "creep and shrinkage"),
    "earth": T("土圧", "earth pressure"),
    "water": T("水圧と浮力", "water and buoyancy"),
    "live": T("活荷重と衝撃", "live load and impact"),
    "temperature": T("温度変化", "change of temperature"),
    "temperature_difference": T("温度差", "difference of temperature"),
    "wind": T("風荷重", "wind"),
    "earthquake": T("地震の影響", "earthquake"),
}
_PERMANENT: tuple[Load, ...] = "dead", "prestress", "creep", "earth", "water"
SITUATIONS: dict[Situation, tuple[T, tuple[Load, ...]]] = {
    "permanent": (T("死荷重時", "Permanent loads"), _PERMANENT),
    "main": (T("主荷重", "Main loads"), (*_PERMANENT, "live")),
    "erection": (T("架設時", "Erection"), ("dead", "prestress")),
    "temperature": (T("主荷重＋温度変化", "Main + temperature"), (*_PERMANENT, "live", "temperature")),
    "temperature_difference": (
        T("主荷重＋温度差", "Main + temperature difference"),
        (*_PERMANENT, "live", "temperature_difference"),
    ),
    "wind": (T("風", "Wind", id="wind"), (*_PERMANENT, "wind")),
    "wind_live": (T("風＋活荷重", "Wind + live", id="wind_live"), (*_PERMANENT, "live", "wind")),
    "wind_temperature": (T("風＋温度変化", "Wind + temperature"), (*_PERMANENT, "temperature", "wind")),
    "wind_live_temperature": (
        T("風＋活荷重＋温度変化", "Wind + live + temperature"),
        (*_PERMANENT, "live", "temperature", "wind"),
    ),
    "earthquake": (T("地震", "Earthquake", id="earthquake"), (*_PERMANENT, "earthquake")),
}
"""Each with its name, and the loads that act in it."""


@dataclass(frozen=True)
class Combination:
    """One situation under one edition. A code value becomes a blue cell only when a formula asks for it."""

    situation: Situation
    rules: "Combinations"

    @property
    def name(self) -> T:
        return SITUATIONS[self.situation][0]

    def has(self, load: Load) -> bool:
        return load in SITUATIONS[self.situation][1]

    def factor(self, load: Load) -> Expr:
        if not self.has(load):
            raise LayoutError(f"the combination {self.situation} has no {load} load: ask `has` first, or use `effect`")
        return self.rules.factor(self.situation, load)

    def factored(self, load: Load, effect: Operand) -> Operand:
        """One load's part of the design effect. A plain 0, for a load with no effect, stays a plain 0."""
        return self.factor(load) * effect if isinstance(effect, Expr) or effect else 0

    def design_part(self, steps: Steps, load: Load, effect: Cell) -> Cell:
        """The same as a step of its own, or the cell itself in an edition that has no factors."""
        factored = self.factor(load) * effect
        if factored is effect:
            return effect
        label = effect.label + T("（係数を乗じた値）", ", factored")
        return steps.step(f"γ{effect.symbol}", label, factored, effect.unit, decimals=effect.decimals)

    def effect(self, **effects: Unpack[Effects]) -> Expr:
        """The design effect, added in the order given. The loads that do not act in this situation are left out."""
        given = cast(dict[Load, Operand], effects)
        parts = [self.factored(load, effect) for load, effect in given.items() if self.has(load)]
        terms = [part for part in parts if isinstance(part, Expr)]
        return reduce(add, terms) if terms else Const(0)

    def increase(self, resisting: Resisting = "steel") -> Expr:
        """The limit in this situation, over the plain limit."""
        return self.rules.increase(self.situation, resisting)

    def limit(self, plain: Expr, resisting: Resisting = "steel") -> Expr:
        return self.increase(resisting) * plain

    def equivalent(self, effect: Expr, resisting: Resisting = "steel") -> Expr:
        """A design effect as it compares with the plain limit (常時換算), so that situations can be ranked."""
        return effect / self.increase(resisting)


class Combinations(Rules, ABC):
    """An edition's way of combining loads. Index it by a situation."""

    subject = T("荷重の組合せ", "Load combinations")

    def __getitem__(self, situation: Situation) -> Combination:
        return Combination(situation, self)

    @property
    def main(self) -> Combination:
        """Dead and live load, under which most checks are made."""
        return self["main"]

    @abstractmethod
    def factor(self, situation: Situation, load: Load) -> Expr: ...

    @abstractmethod
    def increase(self, situation: Situation, resisting: Resisting) -> Expr: ...


class AllowableStresses(Combinations):
    """Loads add as they are, and a rare combination raises the allowable stress (許容応力度の割増し)."""

    def __init__(self, source: ValueSource) -> None:
        super().__init__(source)
        self._composite = source.rules(CompositeRules)
        self._girder = source.rules(GirderRules)
        self._lateral = source.rules(LateralRules)
        self._long_span = source.rules(LongSpanRules)
        self._substructure = source.rules(SubstructureRules)

    def factor(self, situation: Situation, load: Load) -> Expr:
        return Const(1)

    def increase(self, situation: Situation, resisting: Resisting) -> Expr:
        match situation, resisting:
            case "main", "composite_compression":  # with creep and shrinkage
                return self._composite.long_term_increase
            case (("permanent" | "main"), _):
                return Const(1)
            case "erection", "steel":
                return self._girder.erection_increase
            case "temperature", "steel":
                return self._long_span.temperature_increase
            case "temperature_difference", "composite_compression":
                return self._composite.temperature_increase_compression
            case "temperature_difference", "composite_tension":
                return self._composite.temperature_increase_tension
            case "temperature_difference", "concrete":
                return self._composite.temperature_increase_concrete
            case "wind", "steel":
                return self._lateral.increase_without_live_load
            case "wind_live", "steel":
                return self._lateral.wind_increase
            case (("wind_temperature" | "wind_live_temperature"), "steel"):
                return self._long_span.wind_temperature_increase
            case "earthquake", "steel":
                return self._lateral.seismic_increase
            case "earthquake", "concrete":
                return self._substructure.concrete_seismic_increase
            case "earthquake", "ground":
                return self._substructure.ground_seismic_increase
        raise LayoutError(f"no increase is known for {resisting} under {situation}: add its rule to AllowableStresses")


class PartialFactors(Combinations):
    """Each load is multiplied by γp for the combination and by γq for the load itself.

    The edition cites `combination_factor_SITUATION_LOAD` and `load_factor_LOAD`. Where a situation has a greater
    resistance factor than the others, it also cites their ratio as `limit_factor_SITUATION_RESISTING`.
    """

    def factor(self, situation: Situation, load: Load) -> Expr:
        label = T("荷重組合せ係数（{}、{}）", "Combination factor: {}, {}").format(
            SITUATIONS[situation][0], LOADS[load]
        )
        of_combination = self._cited(f"combination_factor_{situation}_{load}", label)
        of_load = self._cited(f"load_factor_{load}", T("荷重係数（{}）", "Load factor: {}").format(LOADS[load]))
        return of_combination * of_load

    def increase(self, situation: Situation, resisting: Resisting) -> Expr:
        key = f"limit_factor_{situation}_{resisting}"
        if not self.knows(key):
            return Const(1)
        return self._cited(key, T("制限値の倍率（{}）", "Factor on the limit: {}").format(SITUATIONS[situation][0]))

    def _cited(self, key: str, label: T) -> Cell:
        return Value(label).under_key(self, key)
