"""An expression as a cell formula."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from xlgen.calc.expr import Cell, Const, Expr, Op, Span
from xlgen.errors import LayoutError
from xlgen.text import Lang, Words, say
from xlgen.xlsx.address import Address, Area, sheet_prefix

# A negation ranks lowest, so it is bracketed inside anything: Excel reads -x^2 as (-x)^2, and engines differ on a+-b.
_RANKS = {"neg": 0, "=": 1, "<": 1, "<=": 1, ">": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_ATOM = 6
_TAKE_RANGES = frozenset({"COUNT", "COUNTA", "MAX", "MIN", "SUM"})


@lru_cache(4096)
def number_literal(value: float) -> str:
    """With the 15 digits that every program keeps. The cache would confuse 0 with -0, so there is only 0."""
    return repr(float(f"{value:.15g}") + 0.0).removesuffix(".0").upper()


def area_of(span: Span, addresses: Mapping[Cell, Address]) -> Area:
    area = Area(addresses[span.rows[0][0]], addresses[span.rows[-1][-1]])
    if area.cells != [addresses[cell] for cell in span.cells]:
        raise LayoutError(
            f"the cells from {span.rows[0][0].id} on are not one range, as when a table runs over a page: copy them "
            "with chapter.column, and use that"
        )
    return area


class FormulaWriter:
    def __init__(self, addresses: Mapping[Cell, Address], sheet: str, lang: Lang) -> None:
        self._addresses, self._sheet, self._lang = addresses, sheet, lang
        self._references: dict[Cell, str] = {}

    def __call__(self, expr: Expr) -> str:
        if isinstance(expr, Cell):
            if expr not in self._references:
                address = self._addresses[expr]
                self._references[expr] = self._qualified(address.sheet, address.a1)
            return self._references[expr]
        if isinstance(expr, Const):
            if isinstance(expr.value, Words):
                return '"' + say(expr.value, self._lang).replace('"', '""') + '"'
            return number_literal(expr.value)
        if isinstance(expr, Span):
            return self._range(area_of(expr, self._addresses))
        assert isinstance(expr, Op)
        if expr.name == "neg":
            return "-" + self._operand(expr.args[0], _ATOM)
        if expr.name in _RANKS:
            return self._operation(expr)
        args = self._gathered(expr.args) if expr.name in _TAKE_RANGES else map(self, expr.args)
        return f"{expr.name}({','.join(args)})"

    def _operation(self, expr: Op) -> str:
        rank = _RANKS[expr.name]
        head = self._operand(expr.args[0], rank + (expr.name == "^"))
        rank += expr.name not in "+*&"
        return expr.name.join([head] + [self._operand(arg, rank) for arg in expr.args[1:]])

    def _operand(self, expr: Expr, least_rank: int) -> str:
        if isinstance(expr, Cell) and expr in self._references:
            return self._references[expr]
        text = self(expr)
        rank = _RANKS.get(expr.name, _ATOM) if isinstance(expr, Op) else 0 if text[0] == "-" else _ATOM
        return f"({text})" if rank < least_rank else text

    def _gathered(self, args: Sequence[Expr]) -> list[str]:
        """Neighbouring cells become a range."""
        parts: list[Area | str] = []
        for arg in args:
            if not isinstance(arg, Cell):
                parts.append(self(arg))
            elif parts and isinstance(parts[-1], Area) and _continues(parts[-1], self._addresses[arg]):
                parts[-1] = Area(parts[-1].first, self._addresses[arg])
            else:
                parts.append(Area(self._addresses[arg], self._addresses[arg]))
        return [part if isinstance(part, str) else self._range(part) for part in parts]

    def _range(self, area: Area) -> str:
        return self._qualified(area.first.sheet, area.a1)

    def _qualified(self, sheet: str, reference: str) -> str:
        return reference if sheet == self._sheet else sheet_prefix(sheet) + reference


def _continues(area: Area, address: Address) -> bool:
    first, (sheet, row, column) = area
    return (first.column == column and address == (sheet, row + 1, column)) or (
        first.row == row and address == (sheet, row, column + 1)
    )
