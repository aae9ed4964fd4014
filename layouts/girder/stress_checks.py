"""Tables of stress checks, each with the multiple of the live load that it can carry."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, of, sqrt, where
from xlgen.calc.units import Unit
from xlgen_layouts.chapters.rating import Action, linear_factor, rate, under_live_load
from xlgen_layouts.girder.stations import Station
from xlgen_layouts.glossary import part_term, term

_CHECK = T("照査", "Check")


@dataclass(frozen=True)
class StressCase:
    name: T
    permanent: Expr
    live: Expr
    limit: Expr


@dataclass(frozen=True)
class Interaction:
    """(σ/σr)² + (τ/τr)² against a limit."""

    name: T
    bending: Action | None
    bending_reference: Cell | None
    shear_reference: Cell
    limit: Operand


def stress_table(
    doc: Chapter,
    station: Station,
    symbol: Literal["σ", "τ"],
    cases: Mapping[str, StressCase],
    unit: Unit,
    explain: bool,
) -> dict[str, Action]:
    stresses = {}
    decimals = 1 if unit.si else 2
    subject = term("bending_stress" if symbol == "σ" else "shear_stress")
    with doc.table(of(station.name, subject), _CHECK) as table:
        for key, case in cases.items():
            row = table.row(case.name, explain)
            label = term("permanent_effects")
            permanent = row.step(f"{symbol}D", label, case.permanent, unit, signed=False, decimals=decimals)
            live = row.step(f"{symbol}L", term("live_load"), case.live, unit, signed=False, decimals=decimals)
            stress = row.step(symbol, subject, permanent + live, decimals=decimals)
            limit = row.step(f"{symbol}a", term("allowable_stress"), case.limit, unit, decimals=decimals)
            rate(
                row,
                row.check(f"{station.key}_{key}", of(station.name, case.name), stress <= limit),
                linear_factor(limit, permanent, live),
            )
            stresses[key] = Action(permanent, live, stress)
    return stresses


def interaction_table(
    doc: Chapter, station: Station, cases: Mapping[str, Interaction], shear: Action, explain: bool
) -> None:
    with doc.table(
        of(station.name, T("曲げとせん断の組合せ", "bending with shear", id="bending_with_shear")), _CHECK
    ) as table:
        for key, case in cases.items():
            row = table.row(case.name, explain)
            terms = [("τ", T("せん断の比", "Shear ratio"), shear, case.shear_reference)]
            if case.bending and case.bending_reference is not None:
                terms.insert(0, ("σ", T("曲げの比", "Bending ratio"), case.bending, case.bending_reference))
            pairs = [
                (
                    row.step(f"r{mark}d", of(name, part_term("permanent_effects")), stress.dead / reference),
                    row.step(f"r{mark}l", of(name, part_term("live_load")), stress.live / reference),
                )
                for mark, name, stress, reference in terms
            ]
            value = row.step("U", T("二乗和", "Sum of squares"), _sum([(dead + live) ** 2 for dead, live in pairs]))
            limit = row.step("Ua", T("上限", "Limit"), case.limit)
            check = row.check(f"{station.key}_{key}", of(station.name, case.name), value <= limit)
            with doc.working():
                factor = _interaction_factor(row, pairs, limit, shear.live)
            rate(row, check, factor)


def _interaction_factor(row: Row, pairs: list[tuple[Cell, Cell]], limit: Cell, live_shear: Cell) -> Cell:
    """The factor k on the live parts solves qa·k² + 2·qb·k = qc."""
    label = T("活荷重倍率の2次式の係数", "Coefficient of the factor's quadratic")
    a = row.step("qa", label, _sum([live**2 for _, live in pairs]), decimals=4)
    b = row.step("qb", label, _sum([dead * live for dead, live in pairs]), decimals=4)
    c = row.step("qc", label, limit - _sum([dead**2 for dead, _ in pairs]), decimals=4, signed=True)
    root = where(c > 0, c / (b + sqrt(b**2 + a * c)), 0)
    return row.step("k", term("live_load_factor"), under_live_load(live_shear, root), decimals=3, signed=False)


def _sum(terms: list[Expr]) -> Expr:
    return sum(terms[1:], terms[0])
