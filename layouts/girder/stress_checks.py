"""Tables of stress checks, each with the multiple of the live load that it can carry."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, T, of, sqrt, where
from xlgen.calc.units import Unit
from xlgen_layouts.chapters.rating import Action, linear_factor, rate, under_live_load
from xlgen_layouts.girder.stations import Station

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
    doc: Chapter, station: Station, cases: Mapping[str, StressCase], unit: Unit, explain: bool
) -> dict[str, Action]:
    stresses, decimals = {}, 1 if unit.si else 2
    with doc.table(of(station.name, T("応力度の照査", "stresses", id="stresses")), _CHECK) as table:
        for key, case in cases.items():
            row = table.row(case.name, explain)
            permanent = row.step(
                "fd", T("活荷重以外", "Without live load"), case.permanent, unit, signed=False, decimals=decimals
            )
            live = row.step("fl", T("活荷重", "Live"), case.live, unit, signed=False, decimals=decimals)
            stress = row.step("f", T("応力度", "Stress"), permanent + live, decimals=decimals)
            limit = row.step("fa", T("許容値", "Limit"), case.limit, unit, decimals=decimals)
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
            terms = [("τ", T("せん断", "Shear"), shear, case.shear_reference)]
            if case.bending and case.bending_reference is not None:
                terms.insert(0, ("σ", T("曲げ", "Bending"), case.bending, case.bending_reference))
            pairs = [
                (
                    row.step(f"r{mark}d", of(name, T("活荷重以外", "without live")), stress.dead / reference),
                    row.step(f"r{mark}l", of(name, T("活荷重", "live")), stress.live / reference),
                )
                for mark, name, stress, reference in terms
            ]
            value = row.step("U", T("二乗和", "Sum of squares"), _sum([(dead + live) ** 2 for dead, live in pairs]))
            limit = row.step("Ua", T("上限", "Limit"), case.limit)
            check = row.check(f"{station.key}_{key}", of(station.name, case.name), value <= limit)
            label = T("倍率の2次式の係数", "Coefficient")
            a = row.step("qa", label, _sum([live**2 for _, live in pairs]), decimals=4)
            b = row.step("qb", label, _sum([dead * live for dead, live in pairs]), decimals=4)
            c = row.step("qc", label, limit - _sum([dead**2 for dead, _ in pairs]), decimals=4, signed=True)
            rate(row, check, under_live_load(shear.live, where(c > 0, c / (b + sqrt(b**2 + a * c)), 0)))


def _sum(terms: list[Expr]) -> Expr:
    return sum(terms[1:], terms[0])
