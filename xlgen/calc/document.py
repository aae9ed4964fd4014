"""A whole calculation: what a layout returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

from xlgen.calc.aliases import Aliases
from xlgen.calc.blocks import Figure
from xlgen.calc.chapter import Chapter
from xlgen.calc.citation import Publication
from xlgen.calc.conditions import optional_inputs_used
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.graph import Graph, require_snake_case
from xlgen.calc.inputs import Default, Input, InputSheet
from xlgen.calc.operations import Value
from xlgen.calc.origin import Tally
from xlgen.calc.summary import Summary
from xlgen.errors import LayoutError, suggestion
from xlgen.names import BookName
from xlgen.text import Lang, T, Words


@dataclass(frozen=True)
class About:
    """What the overview sheet and the cover say."""

    title: T
    purpose: T
    assumptions: list[T]
    limits: list[T]
    not_checked: T | Sequence[T]
    """What could make the bridge fail and is not checked, the weightiest first."""
    usage: Sequence[T] = ()
    """Notes for whoever fills in the book, such as where its defaults come from. The PDF leaves them out."""

    @property
    def unchecked_line(self) -> T:
        if isinstance(self.not_checked, T):
            return self.not_checked
        return T("、".join(item.ja for item in self.not_checked), "; ".join(item.en for item in self.not_checked))


@dataclass(frozen=True)
class Offer:
    """Values that another kind of book may take as its inputs."""

    values: Mapping[str, Expr]
    basis: str


class Document:
    def __init__(self, name: BookName, about: About, defaults: Mapping[str, Default]) -> None:
        self.name, self.about = name, about
        self.graph = Graph()
        self.inputs = InputSheet(defaults, inferable=name.edition is not None)
        self.chapters: list[Chapter] = []
        self.cover: list[tuple[Words, Expr | Words]] = []
        """Labelled lines of the cover."""
        self.advice: list[Expr] = []
        """Lines of live text under the verdict, for what deserves a look but is no check."""
        self.warnings: list[Expr] = []
        """Those lines of the advice that put an OK in doubt. Commands and ledgers repeat any that is not blank."""
        self.highlights: list[Cell] = []
        """Reported results that the summary repeats."""
        self.main_inputs: list[Input] = []
        """The main dimensions, with which sheet 0 starts. By default, the inputs that chapter 1 shows first."""
        self.main_figure: Figure | None = None
        """The drawing that stands beside them. By default, the book's first."""
        self.code: Publication | None = None
        """The design code, from which the values that no other source gave were recalled."""
        self.offer: Offer | None = None
        self.takes: Mapping[str, str] = {}
        """By key, the inputs that another book's offer can fill, with the name of each value there."""
        self.result_aliases = Aliases()
        self.check_aliases = Aliases()
        """Like those of the inputs, they are known once the document is closed."""
        self._renamed: list[tuple[str, str]] = []

    def alias(self, former: str, key: str) -> None:
        """Keeps a former key working, for the input, the list, the result or the check that `key` now names."""
        require_snake_case(former)
        self._renamed.append((former, key))

    def chapter(self, title: Words) -> Chapter:
        self.chapters.append(Chapter(self.graph, len(self.chapters) + 1, title))
        return self.chapters[-1]

    @cached_property
    def summary(self) -> Summary:
        """Closes the document: ask for it once the layout is done."""
        self._admit_loose_formulas()
        self._refuse_unguarded_items()
        for chapter in self.chapters if self.name.edition else ():
            chapter.close()
        summary = Summary(self.graph, self.inputs, self.highlights)
        if shared := self.graph.results.keys() & {*self.inputs.keyed, *(cell.key for cell in self.inputs)}:
            raise LayoutError(f"{min(shared)} is the key of an input and of a result: rename the result")
        for former, key in self._renamed:
            self._declare_aliases(former, key, summary)
        return summary

    def _declare_aliases(self, former: str, key: str, summary: Summary) -> None:
        """With them come those of the keys that are made from it, such as KEY_1, KEY_si and KEY_ratio."""
        inputs = {*self.inputs.keyed, *(cell.key for cell in self.inputs)}
        in_use = inputs | self.graph.results.keys()
        if key not in in_use and key not in summary.lines:
            raise LayoutError(f"{former} is to be a former key of {key}, which names nothing.{suggestion(key, in_use)}")
        if key in inputs:
            entry = self.inputs.keyed.get(key)
            items = [cell.key for cell in entry] if isinstance(entry, list) else []
            for own in (key, *items):
                self.inputs.aliases.declare(former + own.removeprefix(key), own, in_use | self.result_aliases.keys())
        cells = [cell for line in summary.results if line.value.key == key and (cell := line.si) is not None]
        if key in summary.lines:
            self.check_aliases.declare(former, key, summary.lines)
            cells += summary.lines[key].cells
        for own in (key, *(str(cell.key) for cell in cells)):
            if own in self.graph.results:
                self.result_aliases.declare(former + own.removeprefix(key), own, in_use | self.inputs.aliases.keys())

    def _admit_loose_formulas(self) -> None:
        """These stand outside the chapters, and so under no condition."""
        for advice in self.advice:
            self.graph.admit("a line of advice", advice)
        for _, content in self.cover:
            if isinstance(content, Expr):
                self.graph.admit("a line of the cover", content)
        for name, value in self.offer.values.items() if self.offer else ():
            self.graph.admit(f"the offered value {name}", value)

    def _refuse_unguarded_items(self) -> None:
        """Under no condition nothing requires an item of a short list, and a spreadsheet would take it for 0."""
        items = {cell for table in self.inputs.short_lists for _, row in table.rows for cell in row}
        for cell in self.graph.cells if items else ():
            for used, held in optional_inputs_used(cell.id, cell if cell.expr is None else cell.expr, ()):
                if used in items and not held:
                    raise LayoutError(
                        f"{cell.id} uses {used.id}, which is blank when its list stops short. Write it under a "
                        f"condition that tests is_given({used.id}), or use where(is_blank({used.id}), 0, {used.id})"
                    )

    @cached_property
    def tally(self) -> Tally | None:
        """Of the inferred inputs. None in a book that can have none."""
        return Tally(self.inputs.origins) if self.inputs.origins else None

    def evaluate(self, inputs: Mapping[str, Value], lang: Lang = "ja") -> Values:
        """`inputs` are by key, list items under their own keys; those left out take their defaults."""
        given: dict[Cell, Value] = {cell: inputs.get(cell.key, cell.default) for cell in self.inputs}
        given |= {cell: inputs.get(cell.id, default) for cell, default in self.inputs.records.items()}
        return Values(given, self.graph.cells, lang)


def _only_in_a_chapter(name: str) -> Callable[..., NoReturn]:
    def refuse(*_arguments: object, **_options: object) -> NoReturn:
        raise LayoutError(
            f"{name} belongs to a Chapter, and this is the Document: write chapter = doc.chapter(title), "
            f"and then chapter.{name}(...)"
        )

    return refuse


# Set here and not in the class, so that a type checker still finds the mistake.
for _name in dir(Chapter):
    if not _name.startswith("_"):
        setattr(Document, _name, _only_in_a_chapter(_name))
