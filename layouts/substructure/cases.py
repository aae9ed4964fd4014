"""The load cases of a substructure: with live load, without it and in an earthquake, each dry and under water.

Each state is one of the edition's load combinations. Every force is made a design value where it enters a case, so
all that follows from the sums of forces is a design value too.
"""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Const, Expr, T
from xlgen_layouts.chapters.reinforced.limits import MemberCase
from xlgen_layouts.chapters.seismic_coefficients import horizontal_coefficient, lightened
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination, Situation

State = Literal["loaded", "unloaded", "seismic"]
Group = Literal["normal", "seismic"]
"""The cases of one group have the same limits of stability."""
GROUPS: dict[Group, T] = {"normal": T("常時", "Normal", id="normal"), "seismic": T("地震時", "Seismic", id="seismic")}
_NAMES: dict[State, T] = {
    "loaded": GROUPS["normal"],
    "unloaded": T("常時・活荷重なし", "No live load", id="no_live_load"),
    "seismic": GROUPS["seismic"],
}
_SITUATIONS: dict[State, Situation] = {"loaded": "main", "unloaded": "permanent", "seismic": "earthquake"}


@dataclass(frozen=True)
class Case:
    code: Code
    state: State
    is_wet: bool = False

    @property
    def key(self) -> str:
        return f"{self.state}_{'wet' if self.is_wet else 'dry'}"

    @property
    def name(self) -> T:
        return _NAMES[self.state] + (T("・浮力あり", ", buoyant", id=" buoyant") if self.is_wet else "")

    @property
    def combination(self) -> Combination:
        return self.code.combinations[_SITUATIONS[self.state]]

    @property
    def has_live_load(self) -> bool:
        return self.combination.has("live")

    @property
    def is_seismic(self) -> bool:
        return self.combination.has("earthquake")

    @property
    def group(self) -> Group:
        return "seismic" if self.is_seismic else "normal"

    @property
    def is_worked_out(self) -> bool:
        """The other normal cases only lack some of the loads of the loaded, wet one."""
        return self.is_seismic or (self.state == "loaded" and self.is_wet)

    @property
    def for_earth(self) -> "Case":
        """The first case with the same earth pressure. Water does not change a seismic one."""
        has_own_factor = not isinstance(self.combination.factor("earth"), Const)
        state = "loaded" if self.state == "unloaded" and not has_own_factor else self.state
        return Case(self.code, state, self.is_wet and not self.is_seismic)

    def weight(self, dead_load: Expr) -> Expr:
        """Returns the design force with which a dead load presses down."""
        return lightened(self.code, self.combination, self.combination.effect(dead=dead_load))

    def inertia(self, dead_load: Expr) -> Expr:
        """Returns the design force with which the earthquake of a seismic case pushes a dead load sideways."""
        return horizontal_coefficient(self.code) * self.combination.effect(dead=dead_load)

    def of_member(self, key: str) -> MemberCase:
        return MemberCase(key, self.name, self.combination)


def dry_cases(code: Code) -> list[Case]:
    return [Case(code, state) for state in _NAMES]


def all_cases(code: Code) -> list[Case]:
    """Returns them in the order of the reported lists."""
    return dry_cases(code) + [Case(code, state, is_wet=True) for state in _NAMES]


def leading_cases(code: Code) -> list[Case]:
    """Returns one case for each group. It bears the group's name, and gives the group its allowable stresses."""
    return [Case(code, "loaded"), Case(code, "seismic")]
