"""What the sizing tools share: trying many sections in one pass, and writing the examples.

A released book's defaults stay, since input files that leave a key out rely on them. Size new books only.
"""

import json
import math
import sys
import tomllib
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path
from statistics import mode

import numpy as np

from xlgen.calc.evaluate import Values
from xlgen.catalogue import parse_name
from xlgen_layouts.examples import SHARED, file_name

STRESS_RATIO, DETAIL_RATIO = 0.97, 0.92
_DETAILS = ("_slenderness", "_plates", "_flange", "_web", "_outstand")
_STRESSES = ("_top_flange", "_bottom_flange")


def as_column(values):
    return np.array(values, dtype=object if isinstance(values[0], str) else float)


def is_modern(name):
    return name.edition in ("H2", "H14")


def slabs(name):
    strength = {"H2": {"concrete_strength": 240}, "H14": {"concrete_strength": 24}}.get(name.edition, {})
    across = ((15.9, 125), (15.9, 100), (19.1, 125)) if is_modern(name) else ((16, 125), (16, 100))
    along = ((15.9, 150), (15.9, 125), (15.9, 100)) if is_modern(name) else ((13, 250), (13, 200))
    return [
        {"slab_thickness": thickness, **strength}
        | {
            f"{place}_bar_{size}": value
            for place, bars in (("cantilever", main), ("span", main), ("support", main), ("distribution", other))
            for size, value in zip(("diameter", "spacing"), bars, strict=True)
        }
        for thickness, main, other in product(range(150, 330, 10), across, along)
    ]


class Sizing:
    """A family gives `name`, `doc`, `example`, `expanded` and `improve`, which resizes every part once."""

    def values(self, changes=None, known=None):
        given = {}
        for key, value in self.expanded(self.example).items():
            given |= (
                {f"{key}_{n}": item for n, item in enumerate(value, 1)} if isinstance(value, list) else {key: value}
            )
        given |= changes or {}
        return Values({cell: given.get(cell.key, cell.default) for cell in self.doc.inputs} | (known or {}))

    def first_passing(self, values, owners, count):
        passes = np.ones(count, dtype=bool)
        for check in self.doc.graph.checks:
            if check.key.startswith(owners):
                is_detail = check.key.endswith(_DETAILS) and not check.key.endswith(_STRESSES)
                passes &= np.broadcast_to(values[check.ratio], count) <= (DETAIL_RATIO if is_detail else STRESS_RATIO)
        return passes.argmax() if passes.any() else -1

    def size_slab(self, options):
        values = self.values({key: as_column([slab[key] for slab in options]) for key in options[0]})
        chosen = options[self.first_passing(values, ("slab_",), len(options))]
        self.example |= {key: value for key, value in chosen.items() if key in self.doc.inputs.keyed}

    def covering(self, result, area):
        """An assumed weight per area, rounded up."""
        steps = 20 if self.name.edition == "H14" else 200
        return math.ceil(self.values()[self.doc.graph.results[result].span.cells[0]] / area * steps) / steps

    def run(self):
        for _ in range(8):
            before = json.dumps(self.example)
            self.improve()
            if json.dumps(self.example) == before:
                break
        values, cells = self.values(), self.doc.inputs.keyed
        worst = max(self.doc.graph.checks, key=lambda check: values[check.ratio])
        print(self.name, worst.key, f"{values[worst.ratio]:.3f}", flush=True)
        general = {key: cell.field.default for key, cell in cells.items() if not isinstance(cell, list)}
        return {key: value for key, value in self.example.items() if general.get(key) != value}


def main(family, folder, header, shared=False):
    """With `shared`, what all the books of a file have in common is written once."""
    with ProcessPoolExecutor() as pool:
        for name, example in zip(sys.argv[1:], pool.map(partial(_size, family), sys.argv[1:]), strict=True):
            path = Path(__file__).parent.parent / "layouts" / folder / "examples" / file_name(parse_name(name))
            examples = tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
            common = examples.pop(SHARED, {})
            examples = {book: common | entries for book, entries in examples.items()} | {str(parse_name(name)): example}
            lines = [header]
            for book, entries in (_factored(examples) if shared else examples).items():
                lines += ["", f"[{book}]", *(f"{key} = {json.dumps(value)}" for key, value in entries.items())]
            path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _factored(examples):
    """Each key's commonest value goes to the shared table, if every book has the key."""
    books = list(examples.values())
    common = {key: mode(book[key] for book in books) for key in books[0] if all(key in book for book in books)}
    own = {name: {k: v for k, v in entries.items() if common.get(k) != v} for name, entries in examples.items()}
    return {SHARED: common} | own


def _size(family, name):
    sys.setrecursionlimit(10_000)  # values are asked for out of order
    return family(parse_name(name)).run()
