"""The verdict and the lines of the summary, derived from a document's inputs, rules and checks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.calc.blocks import Check
from xlgen.calc.conditions import NOT_CHECKED
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Conditions, Const, Expr, Op, Operand, Span, all_hold, gated
from xlgen.calc.functions import BLANK, all_of, any_of, item_at, minimum, position_of, settled, total, where
from xlgen.calc.graph import Graph, Result, Rule
from xlgen.calc.inputs import Input, InputSheet
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug

NO_VALUE = "-"
RANKED_DECIMALS = 12
"""Mirrored checks differ by noise alone. Rounded, the first of them governs in every engine."""


@dataclass
class Guard:
    """A message, and a flag that is 1 when it applies."""

    message: Cell
    flag: Cell


@dataclass
class CheckLine:
    label: Words
    demand: Cell
    limit: Cell
    ratio: Cell
    verdict: Cell
    si: tuple[Cell, Cell] | None
    factor: Cell | None
    """None in a book that has no live load at all."""

    @property
    def cells(self) -> list[Cell]:
        """Each has a key that starts with the check's."""
        cells = self.demand, self.limit, *(self.si or ()), self.ratio, self.verdict, self.factor
        return [cell for cell in cells if cell is not None]


@dataclass
class ResultLine:
    value: Cell
    si: Cell | None


class Summary:
    def __init__(self, graph: Graph, inputs: InputSheet, highlights: Sequence[Cell]) -> None:
        if not graph.checks:
            raise LayoutError(
                "the book has no check, so it can have no verdict. Add one with chapter.check(key, label, step <= "
                "limit). A book that only calculates can check its own equilibrium"
            )
        self._graph = graph
        self.rules = [*inputs.rules, *graph.rules, *_rules_of(graph.checks)]
        self.guards = [*map(self._input_guard, inputs), *map(self._rule_guard, self.rules)]
        self.faults = self._cell("faults", T("エラーの数", "Faults"), total(*(g.flag for g in self.guards)), decimals=0)
        self._sound = self.faults.equals(0)
        for check in graph.checks:
            outcome = gated(check.conditions, _passes(check.ratio), NOT_CHECKED)
            check.verdict = self._cell(f"{check.key}:verdict", "", self._if_sound(outcome))
        self._has_live_load = any(check.live_load_factor is not None for check in graph.checks)
        self.lines = {check.key: self._check_line(check) for check in graph.checks}
        self.results = [self._result_line(cell) for cell in highlights]
        self.ranking = [self._rank(check) for check in graph.checks]
        self._conclude()
        self.factors = [self._ranked_factor(check) for check in graph.checks if self._has_live_load]
        self.live_load_factor: Cell | None = None
        self.live_load_check: Cell | None = None
        self.main_load_factor: Cell | None = None
        self.main_load_check: Cell | None = None
        self.deck_load_factor: Cell | None = None
        """Blank in a bridge with no deck slab, and None in a book with no live load."""
        self.deck_load_check: Cell | None = None
        self.has_deck = any(check.in_deck for check in graph.checks)
        if self.factors:
            self._rate()
        # Those of one standing stand together, so that each count of them is one range.
        confirmations = sorted(
            inputs.confirmations.items(), key=lambda item: item[1].citation.standing.removeprefix("un")
        )
        self.open_flags = {cell: self._cell(f"{cell.key}:open", "", item.is_open, 0) for cell, item in confirmations}

    @property
    def part_factors(self) -> list[tuple[Cell, Cell]]:
        """The main structure's factor and its check, then the deck's."""
        pairs = (self.main_load_factor, self.main_load_check), (self.deck_load_factor, self.deck_load_check)
        return [(factor, check) for factor, check in pairs if factor is not None and check is not None]

    def _conclude(self) -> None:
        names, ratios = (Span.column(cells) for cells in zip(*self.ranking, strict=True))
        self._graph.report("check_ratios", Result(ratios, "list", [line.label for line in self.lines.values()]))
        greatest = self._if_sound(Op("MAX", (ratios,)))
        self.max_ratio = self._keyed("max_ratio", T("最大照査比", "Greatest ratio"), greatest)
        governing = self._if_sound(_looked_up(self.max_ratio, ratios, names))
        self.governing = self._keyed("governing_check", T("決定ケース", "Governing check"), governing)
        messages = Span.column([guard.message for guard in self.guards])
        first_fault = _looked_up(Const(1), Span.column([guard.flag for guard in self.guards]), messages)
        self.verdict = self._keyed(
            "verdict", T("総合判定", "Verdict"), where(self._sound, _passes(self.max_ratio), first_fault)
        )

    def _ranked_factor(self, check: Check) -> Cell:
        line = self.lines[check.key]
        assert line.factor is not None
        rounded = where(Op("ISNUMBER", (line.factor,)), settled(line.factor, RANKED_DECIMALS), BLANK)
        value = BLANK if check.live_load_factor is None else gated(check.conditions, rounded, BLANK)
        return self._cell(f"{check.key}:factor", line.label, value)

    def _rate(self) -> None:
        checks, labels = self._graph.checks, [line.label for line in self.lines.values()]
        self._graph.report("check_live_load_factors", Result(Span.column(self.factors), "list", labels))
        if sum(one.in_deck != following.in_deck for one, following in pairwise(checks)) > 1:
            raise LayoutError("the deck's checks must all come before, or all after, those of the main structure")
        main = [at for at, check in enumerate(checks) if not check.in_deck]
        deck = [at for at, check in enumerate(checks) if check.in_deck]
        self.live_load_factor, self.live_load_check = self._least_factor(
            "live", T("活荷重倍率", "Live-load factor"), range(len(checks))
        )
        self.main_load_factor, self.main_load_check = self._least_factor(
            "main", T("活荷重倍率（床版以外）", "Live-load factor: main"), main
        )
        self.deck_load_factor, self.deck_load_check = self._least_factor(
            "deck", T("活荷重倍率（床版）", "Live-load factor: deck"), deck
        )

    def _least_factor(self, part: str, label: T, among: Sequence[int]) -> tuple[Cell, Cell]:
        """Of the checks at these places in the list, with the name of the one that sets it."""
        factor_key, check_key = f"{part}_load_factor", f"{part}_load_check"
        check_label = T("活荷重倍率の決定ケース", "Check that sets it")
        if all(self._graph.checks[at].live_load_factor is None for at in among):
            return self._keyed(factor_key, label, Const(BLANK)), self._keyed(check_key, check_label, Const(BLANK))
        factors = Span.column([self.factors[at] for at in among])
        names = Span.column([self.ranking[at][0] for at in among])

        def if_any(value: Expr) -> Expr:
            """The MIN of no numbers is 0."""
            if any(self._graph.checks[at].conditions for at in among):
                value = where(Op("COUNT", tuple(factors.cells)) > 0, value, BLANK)
            return self._if_sound(value)

        least = self._keyed(factor_key, label, if_any(Op("MIN", (factors,))))
        return least, self._keyed(check_key, check_label, if_any(_looked_up(least, factors, names)))

    def _if_sound(self, value: Expr) -> Expr:
        return where(self._sound, value, NO_VALUE)

    def _input_guard(self, cell: Input) -> Guard:
        message = T("入力エラー: {} ({}) は {}", "Input error: {} ({}) must be {}")
        return self._guard(cell.key, message.format(cell.label, cell.key, cell.allowed), cell.fault)

    def _rule_guard(self, rule: Rule) -> Guard:
        fault = Op("IFERROR", (where(rule.condition, 0, 1), Const(1)))
        return self._guard(slug(rule.message), T("入力エラー: ", "Input error: ") + rule.message, fault)

    def _guard(self, name: str, message: T, fault: Expr) -> Guard:
        return Guard(self._cell(f"{name}:message", "", message), self._cell(f"{name}:fault", "", fault, decimals=0))

    def _check_line(self, check: Check) -> CheckLine:
        def part(name: str, value: Expr, unit: Unit | None = None) -> Cell:
            with self._graph.under(check.conditions):
                return self._keyed(f"{check.key}_{name}", check.label, value, unit)

        demand, limit = part("demand", check.demand), part("limit", check.limit)
        limit.decimals = limit.decimals if isinstance(check.limit, Cell) else None
        si = check.demand.unit.si
        beside = (part("demand_si", demand, si), part("limit_si", limit, si)) if si else None
        for cell in beside or ():
            if demand.unit.size < cell.unit.size:  # the number shrinks, so it needs as many decimals
                cell.decimals = max(cell.decimals or 0, demand.decimals or 0)
        ratio = part("ratio", check.ratio)
        verdict = self._keyed(f"{check.key}_verdict", check.label, check.verdict)
        factor = None
        if self._has_live_load:
            known = check.live_load_factor
            factor = part("live_load_factor", Const(BLANK) if known is None else self._if_sound(known))
            factor.decimals = 3
        return CheckLine(check.label, demand, limit, ratio, verdict, beside, factor)

    def _result_line(self, cell: Cell) -> ResultLine:
        """The key moves to the summary's copy, so that verifying it covers both cells."""
        if cell.key not in self._graph.results or self._graph.results[cell.key].shape != "value":
            raise LayoutError(f"{cell.id} is among the highlights, so it must be a step with a key of its own")
        del self._graph.results[cell.key]
        with self._graph.under(cell.conditions):
            value = self._keyed(cell.key, cell.label, cell)
            si = self._keyed(f"{cell.key}_si", cell.label, value, cell.unit.si) if cell.unit.si else None
        value.symbol = cell.symbol
        return ResultLine(value, si)

    def _rank(self, check: Check) -> tuple[Cell, Cell]:
        line = self.lines[check.key]
        rounded = gated(check.conditions, settled(line.ratio, RANKED_DECIMALS), BLANK)
        return self._cell(f"{check.key}:name", "", line.label), self._cell(f"{check.key}:rank", line.label, rounded)

    def _cell(self, name: str, label: Words, value: Operand | Words, decimals: int = 3) -> Cell:
        return self._graph.cell(f"summary/{name}", "", label, value, decimals=decimals)

    def _keyed(self, key: str, label: Words, value: Expr, unit: Unit | None = None) -> Cell:
        cell = self._graph.cell(f"summary/{key}", "", label, value, unit, key=key)
        self._graph.report(key, Result(Span([[cell]]), "value"))
        return cell


def factor_in(values: Values, cell: Cell | None) -> float | None:
    """None where the book has no such factor, or leaves it blank."""
    return None if cell is None or isinstance(values[cell], str) else float(values[cell])


def _rules_of(checks: Sequence[Check]) -> Iterator[Rule]:
    """Each check that applies has a ratio, and at least one applies."""
    groups: dict[Conditions, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.conditions, []).append(check)
    message = T(
        "比が求まらないか負になる照査があります",
        "a check has no ratio, or a negative one",
        id="a_check_has_no_ratio_or_a_negative_one",
    )
    for conditions, group in groups.items():
        yield Rule(gated(conditions, _every_ratio_known(group), 1), message)
    if all(groups):
        yield Rule(any_of(*map(all_hold, groups)), T("適用される照査がありません", "no check applies"))


def _every_ratio_known(checks: Sequence[Check]) -> Expr:
    ratios = [check.ratio for check in checks]
    # A limit below zero would pass unseen beside a demand of zero.
    positive = Op(">", (Op("MIN", tuple(check.limit for check in checks)), Const(0)))
    return all_of(Op("COUNT", tuple(ratios)).equals(len(ratios)), minimum(*ratios) >= 0, positive)


def _passes(ratio: Expr) -> Expr:
    return where(settled(ratio) <= 1, "OK", "NG")


def _looked_up(wanted: Expr, among: Span, answers: Span) -> Expr:
    return item_at(answers.cells, position_of(wanted, among.cells))
