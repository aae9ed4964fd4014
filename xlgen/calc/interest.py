"""When each block of a chapter is of interest to its reader."""

from collections.abc import Iterator

from xlgen.calc import blocks
from xlgen.calc.chapter import Chapter
from xlgen.calc.expr import Cell, Op, original
from xlgen.calc.relevance import Relevance, Uses
from xlgen.calc.truth import ALWAYS, NEVER, Truth, any_holds, both, either

_CARRY_A_SECTION = blocks.Step, blocks.Check, blocks.CheckSummary, blocks.Figure, blocks.Remark


def interest_in(chapter: Chapter, relevance: Relevance) -> list[Truth]:
    truths = [_own_interest(block, relevance) for block in chapter.blocks]
    wanted: Uses = {}
    for index, block in reversed(list(enumerate(chapter.blocks))):  # a quote serves the lines after it
        if isinstance(block, blocks.Quote):
            needed = wanted.pop(original(block.cell), NEVER)
            own = relevance.holds(block.cell.conditions)
            truths[index] = both(own, needed) if block.on_demand else either(truths[index], both(own, needed))
        elif isinstance(block, blocks.Step) and (source := original(block.cell)) in wanted:
            truths[index] = either(truths[index], both(relevance.holds(block.cell.conditions), wanted.pop(source)))
        for cell, truth in _uses(block, truths[index], relevance).items():
            wanted[original(cell)] = either(wanted.get(original(cell), NEVER), truth)
    for index, block in enumerate(chapter.blocks):
        if isinstance(block, blocks.Heading) and block.level > 1:
            _settle_section(chapter, index, truths)
    return [ALWAYS, *truths[1:]]


def in_reading_order(chapter: Chapter, relevance: Relevance) -> list[tuple[blocks.Block, Truth]]:
    """A quote whose first user is of no interest moves down to the first that is."""
    ordered: list[tuple[blocks.Block, Truth]] = []
    waiting: dict[Cell, tuple[blocks.Block, Truth]] = {}
    for block, truth in zip(chapter.blocks, interest_in(chapter, relevance), strict=True):
        if isinstance(block, blocks.Quote) and block.on_demand and truth != NEVER:
            waiting[original(block.cell)] = block, truth
            continue
        if waiting and truth != NEVER:
            user = block.table if isinstance(block, blocks.Example) and block.table and not block.cases else block
            used = {original(cell) for cell, when in _uses(user, truth, relevance).items() if when != NEVER}
            ordered += [waiting.pop(cell) for cell in list(waiting) if cell in used]
        ordered.append((block, truth))
    return [*ordered, *waiting.values()]


def _own_interest(block: blocks.Block, relevance: Relevance) -> Truth:
    if isinstance(block, blocks.Step):
        return relevance.shows(block.cell)
    if isinstance(block, blocks.Example):
        return any_holds(map(relevance.shows, block.rows.values()))
    if isinstance(block, blocks.Table):
        return any_holds(relevance.of_row(block, row) for row in range(len(block.row_names)))
    if isinstance(block, blocks.GoverningCheck):
        return any_holds(relevance.holds(check.conditions) for check in block.kind)
    if isinstance(block, blocks.CheckSummary):
        return any_holds(relevance.holds(check.conditions) for kind in block.kinds for check in kind)
    return relevance.holds(block.conditions, () if isinstance(block, blocks.Check) else block.shown_if)


def _uses(block: blocks.Block, when: Truth, relevance: Relevance) -> Uses:
    """The cells whose symbols a block prints."""
    uses: Uses = {}
    if isinstance(block, blocks.Check):
        return {side: when for side in (block.statement.value, block.statement.limit) if isinstance(side, Cell)}
    for cell, truth in _printed_formulas(block, when, relevance):
        if isinstance(cell.formula, Op):
            relevance.walk(cell.formula, truth, uses)
    return uses


def _printed_formulas(block: blocks.Block, when: Truth, relevance: Relevance) -> Iterator[tuple[Cell, Truth]]:
    if isinstance(block, blocks.Step):
        yield block.cell, when
    elif isinstance(block, blocks.Example) and block.cases:
        yield from ((cell, relevance.shows(cell)) for cell in block.rows.values())
    elif isinstance(block, blocks.Table) and block.number:
        for column in block.columns.values():
            cells = (cell for row, cell in column.cells.items() if row not in block.footers and column.printed)
            yield from ((cell, relevance.shows(cell)) for cell in cells)


def _settle_section(chapter: Chapter, start: int, truths: list[Truth]) -> None:
    """A section goes, with its notes, when all that it calculates or shows does."""
    heading, members = chapter.blocks[start], [start]
    assert isinstance(heading, blocks.Heading)
    for index, block in enumerate(chapter.blocks[start + 1 :], start=start + 1):
        if isinstance(block, blocks.Heading) and block.level <= heading.level:
            break
        members.append(index)
    if carrying := [truths[index] for index in members if _carries_a_section(chapter.blocks[index])]:
        truths[start] = any_holds(carrying)
    for index in members:
        if isinstance(chapter.blocks[index], blocks.Note | blocks.Guide):
            truths[index] = both(truths[start], truths[index])


def _carries_a_section(block: blocks.Block) -> bool:
    if isinstance(block, blocks.Table | blocks.Matrix):
        return bool(block.number)
    return isinstance(block, _CARRY_A_SECTION) or (isinstance(block, blocks.Quote) and not block.on_demand)
