"""The two combinations under which an arch is checked: the main loads alone, and with a change of temperature.

Each load takes one factor as a whole, also at a section where it relieves. The stress adjustment counts as dead load.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, maximum
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination


@dataclass(frozen=True)
class Parts:
    """One effect under dead load and under live load, with no factor."""

    dead: Cell
    live: Cell

    def design(self, combination: Combination) -> Expr:
        return combination.effect(dead=self.dead, live=self.live)


class TemperatureCases:
    def __init__(self, code: Code) -> None:
        self.main = code.combinations.main
        self.with_temperature = code.combinations["temperature"]
        self._increase = self.with_temperature.increase()

    def agree_on(self, parts: Parts) -> bool:
        """Tells whether both take dead and live load as they are, so that one step can serve for both."""
        return all(
            combination.factored("dead", parts.dead) is parts.dead
            and combination.factored("live", parts.live) is parts.live
            for combination in (self.main, self.with_temperature)
        )

    def demand(self, in_main: Expr, beside_temperature: Expr, temperature: Cell) -> Expr:
        """Returns the worse of the two, against the plain limit. The first two are design sums of the main loads."""
        warmed = beside_temperature + self.with_temperature.factored("temperature", temperature)
        return maximum(self.main.equivalent(in_main), self.with_temperature.equivalent(warmed))

    def room_beside(self, temperature: Cell, limit: Expr) -> Expr:
        """Returns what the temperature leaves of its raised limit for dead and live load."""
        return self._increase * limit - self.with_temperature.factored("temperature", temperature)
