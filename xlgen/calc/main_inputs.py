"""What sheet 0 starts with: the main dimensions, and a drawing of them."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from xlgen.calc import blocks
from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, quoted
from xlgen.calc.inputs import Input, InputGroup, InputTable

MOST_ROWS = 9
_TABLE_HEAD = 4


def main_inputs(doc: Document) -> list[Input | InputTable]:
    """An item of a list brings its whole table."""
    homes: dict[Cell, Input | InputTable] = {}
    for item in (item for group in doc.inputs.groups for item in group.items):
        if isinstance(item, InputTable):
            homes |= {cell: item for _, row in item.rows for cell in row}
        elif isinstance(item, Input):
            homes[item] = item
    main: list[Input | InputTable] = []
    rows = 0
    for home in (homes[cell] for cell in doc.main_inputs or _shown_first(doc) if cell in homes):
        needed = len(home.rows) + _TABLE_HEAD if isinstance(home, InputTable) else 1
        if not any(home is other for other in main) and rows + needed <= MOST_ROWS + _TABLE_HEAD * (needed > 1):
            main.append(home)
            rows += needed
    return main


def without(groups: Sequence[InputGroup], items: Sequence[Input | InputTable]) -> list[InputGroup]:
    taken = set(map(id, items))
    rest = [InputGroup(group.title, [item for item in group.items if id(item) not in taken]) for group in groups]
    return [group for group in rest if group.items]


def main_figure(doc: Document) -> blocks.Figure | None:
    figures = (block for chapter in doc.chapters for block in chapter.blocks if isinstance(block, blocks.Figure))
    return doc.main_figure or next((figure for figure in figures if not figure.axis_titles), None)


def _shown_first(doc: Document) -> Iterator[Cell]:
    """In the first section of chapter 1."""
    _, *rest = doc.chapters[0].blocks
    for block in takewhile(lambda block: not (isinstance(block, blocks.Heading) and block.level == 2), rest[1:]):
        if isinstance(block, blocks.Quote | blocks.Step):
            yield quoted(block.cell)
        elif isinstance(block, blocks.Table):
            yield from (quoted(cell) for column in block.columns.values() for cell in column.cells.values())
