"""On fixed pages, the values that the next formula takes from elsewhere: in small type, and two to a row."""

from collections.abc import Sequence

from xlgen.calc.blocks import Quote
from xlgen.calc.expr import quoted
from xlgen.calc.functions import SCIENTIFIC
from xlgen.calc.reading import Reading
from xlgen.text import width
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Strip, columns_for, room

_TEXT = styles.FITTED._replace(size=9)
_HALVES = 2, 18
_NAME, _VALUE, _UNIT = 10, 3, 2
_SMALLEST_SHARE = 0.85
"""Of its size, to which a label may shrink to stay in half a row."""


def rows_of(reading: Reading, quotes: Sequence[Quote]) -> list[Strip]:
    """A code value has its source in the second half of its row, and a long label takes the first."""
    strips: list[Strip] = []
    half_filled = None
    for block in quotes:
        source = reading.sources.of_values([quoted(block.cell)])
        needed = _SMALLEST_SHARE * reading.line(block.cell.label).width + width(block.cell.symbol + " =")
        is_short = needed <= room(_NAME, _TEXT.size)
        if is_short and not source.width and half_filled is not None:
            _put(half_filled, block, _HALVES[1], _NAME)
            half_filled = None
            continue
        strips.append(strip := Strip())
        if is_short:
            _put(strip, block, _HALVES[0], _NAME)
            half_filled = half_filled if source.width else strip
        cited = min(columns_for(source.width, 8), _NAME) if source.width else 0
        if not is_short:
            _put(strip, block, _HALVES[0], _HALVES[1] - _HALVES[0] + _NAME - cited)
        if source.width:
            at = _HALVES[1] if is_short else PAGE_COLUMNS - cited
            strip.put(at, source.text, _TEXT._replace(size=8), PAGE_COLUMNS - at)
    for strip in strips:
        strip.next_row()
    return strips


def _put(strip: Strip, block: Quote, at: int, name: int) -> None:
    cell = block.cell
    symbol = columns_for(width(cell.symbol + " ="), _TEXT.size)
    extra = int(cell.decimals == SCIENTIFIC)  # for its power of ten
    name -= extra
    strip.put(at, cell.label, _TEXT, name - symbol)
    strip.put(at + name - symbol, f"{cell.symbol} =", _TEXT._replace(align="right"), symbol)
    strip.value(at + name, cell, styles.VALUE._replace(size=_TEXT.size), _VALUE + extra, block.id)
    strip.put(at + name + _VALUE + extra, cell.unit.symbol and f" {cell.unit.symbol}", _TEXT._replace(size=8), _UNIT)
