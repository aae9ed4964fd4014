"""Seeded bridges over a type's whole range, each held against its finer model. No file is written."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from xlgen.calc.document import Document
from xlgen.calc.inputs import Input
from xlgen.design.limits import limits_of
from xlgen.design.many import design_many
from xlgen.documents import document_of
from xlgen.inputs.checking import Inputs, nested
from xlgen.names import BookName
from xlgen.verify.fine import HeldForce, held_forces
from xlgen.verify.variation import varied_inputs

_VARIATIONS = 2
"""Of each design: a near one and a far one."""


@dataclass(frozen=True)
class Swept:
    name: BookName
    inputs: Inputs
    is_designed: bool
    """Its members were sized for its loads. Those of the others are drawn at random, and most fail a check."""
    forces: list[HeldForce]


def sweep(name: BookName, designs: int, seed: int) -> Iterator[Swept]:
    """Gives up to so many designed bridges, each followed by its variations. A refused design is left out."""
    for own, design in _designs(name, designs, random.Random(f"{name} {seed}")):
        doc = document_of(own)
        yield Swept(own, design, True, held_unsaved(doc, design))
        variations = varied_inputs(doc, design, random.Random(f"{design} {seed}").getrandbits(32))
        for _ in range(_VARIATIONS):
            inputs = next(variations)
            yield Swept(own, inputs, False, held_unsaved(doc, inputs))


def held_unsaved(doc: Document, inputs: Inputs) -> list[HeldForce]:
    """The book's side comes from evaluating its formulas, which `verify` shows to be what an engine gives."""
    values = doc.evaluate(inputs, "en")
    results = {key: result.shaped(values) for key, result in doc.graph.results.items()}
    return held_forces(doc.name, nested(doc, inputs), results, [values[line] for line in doc.advice], "en")


def _designs(name: BookName, count: int, generator: random.Random) -> list[tuple[BookName, Inputs]]:
    """A type that cannot be designed starts from its defaults.

    A first design gives the usual geometry for a random span and width. That is varied, and then designed again, so
    that the sweep is not confined to the proportions that the designer prefers.
    """
    doc = document_of(name)
    if not (name.type.design and name.edition):
        drawn = varied_inputs(doc, doc.inputs.defaults, generator.getrandbits(32))
        return [(name, next(drawn)) for _ in range(count)]
    sizes = [_random_size(doc, name.edition, generator) for _ in range(count)]
    shapes = []
    for index, (_, usual) in _designed(name, sizes).items():
        free = {cell.key for cell in _geometry(doc)} - sizes[index].keys()
        variations = varied_inputs(doc, usual, generator.getrandbits(32), only=free)
        varied = [next(variations) for _ in range(_VARIATIONS)][index % _VARIATIONS]
        shapes.append(sizes[index] | {key: varied[key] for key in sorted(free)})
    return list(_designed(name, shapes).values())


def _designed(name: BookName, bridges: Sequence[Inputs]) -> dict[int, tuple[BookName, Inputs]]:
    found = sorted(design_many(name.type, name.edition, name.count, bridges), key=lambda pair: pair[0])
    return {index: (design.name, design.inputs) for index, design in found if not isinstance(design, str)}


def _random_size(doc: Document, edition: str, generator: random.Random) -> Inputs:
    size: Inputs = {}
    for key, limits in limits_of(doc.name.type, edition).items():
        entry = doc.inputs.keyed[key if key in doc.inputs.keyed else f"{key}s"]
        cells = entry if isinstance(entry, list) else [entry]
        size |= dict.fromkeys((cell.key for cell in cells), round(generator.uniform(*limits), 1))
    return size


def _geometry(doc: Document) -> list[Input]:
    """The inputs that stand with the span on sheet 0, such as a rise and a number of panels."""
    groups = ([item for item in group.items if isinstance(item, Input)] for group in doc.inputs.groups)
    return next((cells for cells in groups if any(cell.key == "span" for cell in cells)), [])
