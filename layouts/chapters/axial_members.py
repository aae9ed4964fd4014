"""Welded members under axial force: their inputs, proportions and allowable forces."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, InputSheet, Row, Steps, T, maximum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import Action, linear_factor, rate
from xlgen_layouts.chapters.sections import MemberSection, Parts, Welded
from xlgen_layouts.codes import Code

MEMBER, PLATES = T("部材", "Member"), T("幅厚比", "plates")
SHARE = T("上限に対する割合", "Share of the limit")
Duty = Literal["main_compression", "main_tension", "secondary_compression"]


@dataclass(frozen=True)
class Strut:
    name: T
    section: MemberSection
    length: Expr
    """For buckling."""
    duty: Duty


@dataclass(frozen=True)
class Capacity:
    compression: Cell | None
    tension: Cell | None


def member_inputs(inputs: InputSheet, code: Code, names: Mapping[str, T], hole: Cell) -> dict[str, Parts]:
    fields = [replace(field, context=Welded.__name__) for field in Welded.member_fields(code.steel.choice)]
    return {
        key: Welded.from_row(row, hole) for key, row in zip(names, inputs.table(MEMBER, names, fields), strict=True)
    }


def capacities(doc: Chapter, code: Code, members: Mapping[str, Strut], reversing: bool) -> dict[str, Capacity]:
    """`reversing`: the compressed members are pulled too."""
    doc.section(T("部材の細長比、幅厚比と許容軸力", "Proportions and allowable forces"))
    rules, units, found = code.steel, code.units, {}
    with doc.table(T("細長比と幅厚比の照査", "Slenderness and plates"), MEMBER) as table:
        ratios = {key: _proportions(table.row(member.name), code, key, member) for key, member in members.items()}
    with doc.table(T("許容軸力", "Allowable forces"), MEMBER) as table:
        for key, member in members.items():
            row, section, compression, tension = table.row(member.name), member.section, None, None
            steel = row.quote(section.steel)
            if member.duty != "main_tension":
                stress = rules.column(row, section.plating, row.quote(ratios[key]))
                compression = row.step(
                    "Nca", T("許容圧縮力", "Compression"), stress * row.quote(section.area), units.force
                )
            if reversing or member.duty == "main_tension":
                stress = rules.tension_limit(row, steel)
                tension = row.step("Nta", T("許容引張力", "Tension"), stress * row.quote(section.net_area), units.force)
            found[key] = Capacity(compression, tension)
    return found


def _proportions(row: Row, code: Code, key: str, member: Strut) -> Cell:
    rules, section = code.steel, member.section
    length = row.step("l", T("座屈長", "Buckling length"), member.length, M)
    ratio = row.step("l/r", T("細長比", "Slenderness"), length / row.quote(section.radius), decimals=1)
    limit = row.quote(getattr(rules, f"slenderness_{member.duty}"), "(l/r)a", T("細長比の上限", "Limit of slenderness"))
    row.check(f"{key}_slenderness", of(member.name, T("細長比", "slenderness")), ratio <= limit)
    if member.duty != "main_tension":
        row.quote(section.steel)
        row.check(f"{key}_plates", of(member.name, PLATES), plate_share(row, code, section) <= 1)
    return ratio


def plate_share(steps: Steps, code: Code, section: MemberSection, symbol: str = "u", keyed: bool = False) -> Cell:
    """Of the limits of width over thickness in compression, the share that the thinnest plate uses."""
    rules, shares = code.steel, []
    for name, plate, limit in (
        ("outstand", section.outstand, rules.outstand_limit),
        ("held", section.held, rules.held_limit),
    ):
        ratio_key, limit_key = (f"plate_{name}_{part}" if keyed else None for part in ("ratio", "limit"))
        ratio, label = steps.step(plate.symbol, plate.label, plate, key=ratio_key), of(plate.label, T("上限", "limit"))
        shares.append(ratio / steps.step(f"{plate.symbol}a", label, limit(section.steel), decimals=1, key=limit_key))
    return steps.step(symbol, SHARE, maximum(*shares))


def check_force(doc: Chapter, key: str, name: T, force: Action, capacity: Cell) -> None:
    rate(doc, doc.check(key, name, force.whole <= capacity), linear_factor(capacity, force.dead, force.live))
