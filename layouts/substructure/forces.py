"""The design forces on a substructure in one case, and their sums about the tip of the toe, by statics."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of
from xlgen.calc.expr import cells_in
from xlgen.calc.printing import shape
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.governing import Governing

VERTICAL = T("鉛直力", "Vertical force", id="vertical_force")
HORIZONTAL = T("水平力", "Horizontal force", id="horizontal_force")
ARM = T("水平距離", "Arm", id="arm")
HEIGHT = T("作用高さ", "Height", id="height")


@dataclass(frozen=True)
class HorizontalForce:
    """It acts towards the toe, at the height y above the base."""

    size: Expr
    y: Expr


@dataclass(frozen=True)
class Force:
    """It acts downwards at x from the tip of the toe, and may have a horizontal part."""

    name: T
    vertical: Expr
    x: Expr
    horizontal: HorizontalForce | None = None
    shown_if: Expr | None = None


@dataclass(frozen=True)
class Resultant:
    vertical: Cell
    horizontal: Cell
    resisting_moment: Cell
    overturning_moment: Cell


def add_up(chapter: Chapter, code: Code, title: Words, forces: Sequence[Force], *, explain: bool = False) -> Resultant:
    """The first force has every kind of formula, so no other is worked out."""
    with chapter.table(title, T("荷重", "Load")) as table:
        for force in forces:
            _list_force(table.row(force.name, explain and force is forces[0], shown_if=force.shown_if), code, force)
        table.put_first("V", "x", "Mv", "H", "y", "Mh")
        return Resultant(
            vertical=table.total("V"),
            horizontal=table.total("H"),
            resisting_moment=table.total("Mv"),
            overturning_moment=table.total("Mh"),
        )


def add_up_in_working(chapter: Chapter, code: Code, title: Words, forces: Sequence[Force]) -> Resultant:
    with chapter.working():
        return add_up(chapter, code, title, forces)


def governing_forces(governing: Governing, forces: Mapping[Case, Sequence[Force]]) -> list[Force]:
    """Returns the forces of the case that governs. One that is alike in all the group's cases keeps its formula."""
    by_name: dict[T, dict[Case, Force]] = {}
    for case in governing.cases:
        for force in forces[case]:
            by_name.setdefault(force.name, {})[case] = force
    return [_governing_force(governing, name, by_case) for name, by_case in by_name.items()]


def _governing_force(governing: Governing, name: T, by_case: Mapping[Case, Force]) -> Force:
    always_acts = len(by_case) == len(governing.cases)

    def chosen(label: T, values: Mapping[Case, Expr], may_vanish: bool = False) -> Expr:
        forms = {(shape(value), *cells_in(value)) for value in values.values()}
        if len(forms) == 1 and not may_vanish:
            return next(iter(values.values()))
        return governing.value(of(name, label), values)

    vertical = chosen(VERTICAL, {case: force.vertical for case, force in by_case.items()}, not always_acts)
    arm = chosen(ARM, {case: force.x for case, force in by_case.items()})
    horizontal = None
    if pushes := {case: force.horizontal for case, force in by_case.items() if force.horizontal is not None}:
        size = chosen(HORIZONTAL, {case: push.size for case, push in pushes.items()}, not always_acts)
        horizontal = HorizontalForce(size, chosen(HEIGHT, {case: push.y for case, push in pushes.items()}))
    return Force(name, vertical, arm, horizontal, None if always_acts else governing.holds(list(by_case)))


def _list_force(row: Row, code: Code, force: Force) -> None:
    units = code.units
    vertical = row.step("V", VERTICAL, force.vertical, units.force)
    arm = row.step("x", ARM, force.x, M)
    row.step("Mv", T("抵抗モーメント", "Resisting moment"), vertical * arm, units.moment)
    if force.horizontal is not None:
        horizontal = row.step("H", HORIZONTAL, force.horizontal.size, units.force)
        height = row.step("y", HEIGHT, force.horizontal.y, M)
        row.step("Mh", T("転倒モーメント", "Overturning moment"), horizontal * height, units.moment)
