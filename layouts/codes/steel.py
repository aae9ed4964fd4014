"""The resistances and proportions of structural steel: what every edition has.

A chapter asks for a resistance by `tension_limit`, `shear_limit`, `column` or `bending`, which write their own steps.
So an edition can change their formulas, symbols and names.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal

from xlgen.calc import Cell, Choice, Expr, Operand, Steps, T, choose
from xlgen_layouts.codes.values import GradedValue, Rules, Value

COLUMN = T("許容軸圧縮応力度", "Allowable compression")
BENDING = T("許容曲げ圧縮応力度", "Allowable bending compression")
Duty = Literal["main_compression", "main_tension", "secondary_compression", "secondary_tension"]
"""The duty of a member sets its greatest slenderness."""
_MILD = "SS39", "SS41", "SM41", "SS400", "SM400"
_RENAMED = {"SS41": "SS400", "SM41": "SM400", "SM50": "SM490", "SM50Y": "SM490Y", "SM58": "SM570"}


@dataclass(frozen=True, eq=False)
class Plating:
    """What allowable compression may depend on, besides slenderness."""

    steel: Cell
    outstand: Expr
    held: Expr | None
    """The width over thickness of a plate that is held on both edges. A beam has none: its web does not count."""
    area_ratio: Expr
    """The area of the web over that of one flange."""


class SteelRules(Rules, ABC):
    subject = T("鋼材", "Steel")
    grades: ClassVar[Mapping[str, tuple[str, ...]]]
    """Each grade that has values of its own, with the names that share them. The mildest comes first."""
    amplifies_bending: ClassVar[bool] = False
    """In a member under axial force and bending, the force enlarges the moment."""

    tension_allowable = GradedValue(T("許容引張応力度", "allowable tension"), "", "stress")
    shear_allowable = GradedValue(T("許容せん断応力度", "allowable shear"), "", "stress")
    yield_stress = GradedValue(T("降伏点", "yield stress"), "", "stress")
    column_break = GradedValue(T("長柱の式に移る l/r", "l/r at which a column is long"))
    column_euler = Value(T("長柱の許容軸圧縮応力度の式の分子", "Numerator of a long column's allowable"), "", "stress")

    slenderness_main_compression = Value(T("細長比の上限（主要圧縮材）", "Greatest l/r: main member in compression"))
    slenderness_main_tension = Value(T("細長比の上限（主要引張材）", "Greatest l/r: main member in tension"))
    slenderness_secondary_compression = Value(T("細長比の上限（二次圧縮材）", "Greatest l/r: bracing in compression"))
    slenderness_secondary_tension = Value(T("細長比の上限（二次引張材）", "Greatest l/r: bracing in tension"))
    reversal_factor = Value(T("相反応力の活荷重の割増し", "Live-load factor where a force reverses"))
    girder_deflection_divisor = Value(T("桁の許容たわみ L/a の a", "Allowable deflection of a girder L/a: a"))
    truss_deflection_divisor = Value(T("トラスの許容たわみ L/a の a", "Allowable deflection of a truss L/a: a"))

    @property
    def choice(self) -> Choice:
        """The edition's steels. A grade's other name is accepted, and another period's mild steel becomes its own."""
        names = tuple(name for names in self.grades.values() for name in names)
        both_ways = _RENAMED | {new: old for old, new in _RENAMED.items()}
        synonyms = {other: name for other, name in both_ways.items() if name in names}
        other_mild_steels = [name for name in _MILD if name not in names and name not in synonyms]
        return Choice(names, synonyms, dict.fromkeys(other_mild_steels, names[0]))

    def by_grade(self, steel: Cell, rule: Callable[[str], Operand]) -> Expr:
        return choose(steel, {names: rule(grade) for grade, names in self.grades.items()})

    def tension(self, steel: Cell) -> Expr:
        return self.by_grade(steel, self.tension_allowable)

    def shear(self, steel: Cell) -> Expr:
        return self.by_grade(steel, self.shear_allowable)

    def tension_limit(self, steps: Steps, steel: Cell) -> Cell:
        """Writes the resistance in tension, as a step under this edition's name for it."""
        return steps.step("σta", T("許容引張応力度", "Allowable tension"), self.tension(steel))

    def shear_limit(self, steps: Steps, steel: Cell) -> Cell:
        return steps.step("τa", T("許容せん断応力度", "Allowable shear"), self.shear(steel))

    def slenderness_limit(self, duty: Duty) -> Cell:
        match duty:
            case "main_compression":
                return self.slenderness_main_compression
            case "main_tension":
                return self.slenderness_main_tension
            case "secondary_compression":
                return self.slenderness_secondary_compression
            case "secondary_tension":
                return self.slenderness_secondary_tension

    def girder_deflection(self, span: Cell) -> Expr:
        return span / self.girder_deflection_divisor

    @abstractmethod
    def column(self, steps: Steps, plating: Plating, slenderness: Cell) -> Cell:
        """Writes the resistance in axial compression, at this l/r."""

    @abstractmethod
    def bending(self, steps: Steps, plating: Plating, slenderness: Cell | None) -> Cell:
        """Writes the resistance of a compression flange, which has no l/b if it is held.

        The curve stops at the greatest l/b, which is a check of its own.
        """

    @abstractmethod
    def flange_limit(self, steel: Cell) -> Expr:
        """Returns the greatest l/b of a compression flange."""

    @abstractmethod
    def web_limit(self, steel: Cell) -> Expr:
        """Returns the greatest height over thickness of a web with vertical stiffeners alone."""

    @abstractmethod
    def stiffened_web_limit(self, steel: Cell, unstiffened: Cell) -> Expr:
        """Returns the same for a web with one horizontal stiffener."""

    @abstractmethod
    def outstand_limit(self, steel: Cell) -> Expr:
        """Returns the greatest width over thickness of a compressed plate with one free edge."""

    @abstractmethod
    def held_limit(self, steel: Cell) -> Expr:
        """Returns the same for a plate that is held on both edges."""
