"""How many planted mistakes the comparison with the solver catches, with no audit to help it."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from math import sqrt
from pathlib import Path

from xlgen.building import book_bytes
from xlgen.calc.document import Document
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import EngineError, InputError
from xlgen.inputs.checking import Inputs, nested
from xlgen.verify.comparison import compare
from xlgen.verify.engines import Cells
from xlgen.verify.engines.with_ironcalc import IronModel
from xlgen.verify.expected import expected_results
from xlgen.verify.mutants import mutate
from xlgen.verify.mutation_pool import pool
from xlgen.verify.variation import varied_inputs
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import Formula, same_value
from xlgen.xlsx.package import unzipped
from xlgen.xlsx.reader import SavedBook

_MOST = 10_000


@dataclass(frozen=True)
class Mutant:
    id: str
    address: Address
    kind: str
    old: Formula
    new: Formula
    changed_its_cell: bool = False
    """In any case so far. If not, it is the same formula in effect, or in a branch that no case took."""


@dataclass(frozen=True)
class MutationRun:
    book: str
    cells: int
    """How many formulas the mutants were drawn from."""
    mutants: int
    cases: int
    survivors: list[Mutant]
    steps: bool = False
    """Whether those formulas were the intermediate steps alone."""

    @property
    def caught(self) -> float:
        return 1 - len(self.survivors) / self.mutants

    @property
    def standard_error(self) -> float:
        """The sampling error of `caught`, taking the mutants as independent draws."""
        return sqrt(self.caught * (1 - self.caught) / self.mutants)


def mutation_run(
    name: str,
    *,
    mutants: int = 300,
    vary: int = 60,
    seed: int = 0,
    guards: bool = False,
    progress: Callable[[], None] = lambda: None,
    steps: bool = False,
) -> MutationRun:
    """Plants mistakes in the formulas that feed a reported result.

    The guards, which test each input and each `require`, are left out. So are the steps that feed only a guard, such
    as the residual of an inverse. `guards` adds both.

    `steps` draws from intermediate steps alone, those that feed only a guard included. It leaves out bare links and
    the cells that are themselves compared, whose mistakes are the easiest to catch.
    """
    if not (1 <= mutants <= _MOST and 0 <= vary <= _MOST):
        raise InputError(f"--mutants must be from 1 to {_MOST}, and --vary from 0 to {_MOST}.")
    doc = laid_out(parse_name(name))
    book = SavedBook(Path(doc.name.file_name()), unzipped(book_bytes(doc, {}, "en")[0]))
    addresses = {cell.id: book.tags.addresses[cell.id] for cell in pool(doc, steps=steps, guards=guards)}
    formulas = {id: c for id, at in addresses.items() if isinstance(c := book.contents(at.sheet).get(at), Formula)}
    planted = list(islice(_mutants(book, formulas, random.Random(seed)), mutants))
    if not planted:
        raise InputError(f"{doc.name} has no {'intermediate step' if steps else 'formula'} to plant a mistake in.")
    defaults: Inputs = doc.inputs.defaults
    model = IronModel(book)
    alive = planted
    for inputs in [defaults, *islice(varied_inputs(doc, defaults, seed), vary)]:
        alive = _survivors(doc, book, model, inputs, alive)
        progress()
    return MutationRun(str(doc.name), len(formulas), len(planted), vary + 1, alive, steps)


def _mutants(book: SavedBook, formulas: dict[str, Formula], generator: random.Random) -> Iterator[Mutant]:
    """Each cell once, before any is taken again. It ends only if no formula can be mutated."""
    any_found = True
    while any_found:
        any_found = False
        for id in generator.sample(list(formulas), len(formulas)):
            address, old = book.tags.addresses[id], formulas[id]
            if found := mutate(old.text, address.sheet, lambda other: isinstance(book.cached(other), float), generator):
                any_found = True
                yield Mutant(id, address, found[0], old, Formula(found[1], old.array))


def _survivors(doc: Document, book: SavedBook, model: IronModel, inputs: Inputs, alive: list[Mutant]) -> list[Mutant]:
    for key, value in inputs.items():
        model.set(book.tags.addresses[key], value)
    expected = expected_results(doc, doc.name.solve(nested(doc, inputs)), "en")
    reported = [address for key in doc.graph.results for address in book.names[key].cells]

    def agrees(cells: Cells) -> bool:
        return all(item.agrees for item in compare(doc, book.names, cells, expected))

    right = model.values([*reported, *(mutant.address for mutant in alive)])
    if not agrees(right):  # or else every mutant would count as caught
        raise InputError(f"{doc.name} disagrees with its solver without any mutant. Run `xlgen verify --vary` on it.")
    survivors = []
    for mutant in alive:
        model.set(mutant.address, mutant.new)
        cells = model.values([*reported, mutant.address])
        if agrees(cells):
            changed = not same_value(cells[mutant.address], right[mutant.address])
            survivors.append(replace(mutant, changed_its_cell=mutant.changed_its_cell or changed))
        model.set(mutant.address, mutant.old)
    if not agrees(model.values(reported)):
        raise EngineError("IronCalc did not return to the original book after a mutant.")
    return survivors
