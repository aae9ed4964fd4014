"""The forces that the bridge puts on its seat."""

from xlgen.calc import Expr, T
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case, Force
from xlgen_layouts.substructure.inputs import Reactions


def seat_forces(
    code: Code, case: Case, given: Reactions, arms: tuple[Expr, Expr], level: Expr, across: Expr | None = None
) -> list[Force]:
    """`arms` are those of the dead and the live load. Across the bridge, the normal force is `across`."""
    shaken = given.inertia_share * given.dead if across is None else given.dead
    forward = case.shaking(code, shaken) if case.state == "seismic" else given.horizontal if across is None else across
    forces = [Force(T("上部構造", "Superstructure"), case.weighing(code, given.dead), arms[0], forward, level)]
    return forces + [Force(T("活荷重", "Live load"), given.live, arms[1])] * (case.state == "loaded")
