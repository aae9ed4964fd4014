"""The three effects of a live load for which a simple beam of the floor is checked."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen.calc.table import TableBuilder
from xlgen_layouts.codes import Code

EXCESS_TITLE = T(
    "群集荷重に対する車両の増分",
    "Excess of each vehicle over the crowd",
    id="excess_of_each_vehicle_over_the_crowd",
)
EXCESS_MOMENT = T("曲げモーメントの増分", "Excess of moment")
EXCESS_SHEAR = T("せん断力の増分", "Excess of shear")
EXCESS_DEFLECTION = T("たわみの式の分子の増分", "Excess in the deflection's numerator")


@dataclass(frozen=True)
class BeamEffects:
    moment: Expr
    shear: Expr
    deflection_term: Expr
    """This is 48 EI times the deflection at midspan. It never includes impact."""

    def __add__(self, other: "BeamEffects") -> "BeamEffects":
        return BeamEffects(
            self.moment + other.moment, self.shear + other.shear, self.deflection_term + other.deflection_term
        )

    def times(self, load: Expr, impact: Cell) -> "BeamEffects":
        """Returns the effects of this multiple of the load, with impact on the moment and the shear."""
        return BeamEffects(
            load * self.moment * (1 + impact), load * self.shear * (1 + impact), load * self.deflection_term
        )


def deflection_term(from_support: Expr, span: Cell) -> Expr:
    """Returns 48 EI times the deflection at midspan, under a unit load at this distance from the nearer support."""
    return from_support * (3 * span**2 - 4 * from_support**2)


def greatest_excess(table: TableBuilder) -> BeamEffects:
    """Ends a table of the vehicles' excesses over a crowd with the greatest of each effect."""
    return BeamEffects(table.greatest("ΔM"), table.greatest("ΔS"), table.greatest("ΔQ"))


def floor_factor(chapter: Chapter, code: Code, span: Cell) -> Cell | None:
    """Writes the factor on the T load of a floor member of this span, if the edition has one."""
    factor = code.traffic.floor_factor(span)
    if factor is None:
        return None
    return chapter.step("kT", T("床組の T 荷重の割増し", "Floor-system factor on the T load"), factor)
