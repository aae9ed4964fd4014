"""Chooses the default sections of the truss books, and writes layouts/truss/examples/*.toml.

Each part takes the lightest section that passes with a margin. Run it as `python tools/size_trusses.py NAME...` for a
new book only: a released book's defaults stay, since input files that leave a key out rely on them.
"""

import json
import math
import sys
import tomllib
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path

import numpy as np
import truss_candidates as candidates

from xlgen.calc.evaluate import Values
from xlgen.catalogue import parse_name
from xlgen_layouts.truss.book import lay_out
from xlgen_layouts.truss.defaults import expanded, file_name, section_inputs
from xlgen_layouts.truss.frames import PATTERNS

EXAMPLES = Path(__file__).parent.parent / "layouts" / "truss" / "examples"
HEADER = "# Assumed example bridges, written by tools/size_trusses.py. A section is: shape, flange, web, angles, steel."
STRESS_RATIO, DETAIL_RATIO = 0.97, 0.92
DETAILS = ("_slenderness", "_plates", "_flange", "_web")
STAGES = (
    ("outer_stringer", "inner_stringer"),
    ("floor_beam",),
    ("upper", "lower", "diagonal", "vertical", "upper_lateral", "lower_lateral", "strut"),
    ("portal",),
)
"""Parts of one stage are sized together, since none changes the forces in another."""


def as_column(values):
    return np.array(values, dtype=object if isinstance(values[0], str) else float)


class Sizing:
    def __init__(self, name):
        self.name, self.choices = name, candidates.sections(name)
        self.tf = 10 if name.edition == "H14" else 1
        self.example = candidates.geometry(name) | candidates.slabs(name)[0]
        self.example |= {"assumed_floor_steel": 0.1 * self.tf, "assumed_truss_steel": 0.2 * self.tf}
        kinds = [member.kind for member in PATTERNS[name.type.code].members(name.count)]
        for part in (part for stage in STAGES for part in stage):
            middling = self.choices[part][len(self.choices[part]) // 2]
            if part in kinds:
                self.example[part] = [middling] * kinds.count(part)
            elif part != "vertical":
                self.example[part] = middling
        self.doc = lay_out(name, expanded(self.example))
        self.columns = cache(self._columns)

    def values(self, changes=None, known=None):
        given = {}
        for key, value in expanded(self.example).items():
            given |= (
                {f"{key}_{n}": item for n, item in enumerate(value, 1)} if isinstance(value, list) else {key: value}
            )
        given |= changes or {}
        return Values({cell: given.get(cell.key, cell.default) for cell in self.doc.inputs} | (known or {}))

    def first_passing(self, values, owners, count):
        passes = np.ones(count, dtype=bool)
        for check in self.doc.graph.checks:
            if check.key.startswith(owners):
                ratios = np.broadcast_to(values[check.ratio], count)
                passes &= ratios <= (DETAIL_RATIO if check.key.endswith(DETAILS) else STRESS_RATIO)
        return passes.argmax() if passes.any() else -1

    def size_slab(self):
        slabs = candidates.slabs(self.name)
        values = self.values({key: as_column([slab[key] for slab in slabs]) for key in slabs[0]})
        self.example |= slabs[self.first_passing(values, ("slab_",), len(slabs))]

    def _columns(self, part, options, count):
        rows = [section_inputs(part, section) for section in self.choices[options]]
        return {key: as_column([row[key] for row in rows + rows[-1:] * (count - len(rows))]) for key in rows[0]}

    def size_stage(self, parts):
        places = [
            (part, index, "end_post" if (part, index) == ("diagonal", 0) else part)
            for part in parts
            if part in self.example
            for index in (range(len(self.example[part])) if isinstance(self.example[part], list) else [None])
        ]
        count, changes = max(len(self.choices[options]) for _, _, options in places), {}
        for part, index, options in places:
            suffix = "" if index is None else f"_{index + 1}"
            changes |= {f"{part}_{key}{suffix}": column for key, column in self.columns(part, options, count).items()}
        now, results = self.values(), self.doc.graph.results
        wind = {cell: now[cell] for plane in ("upper", "lower") for cell in results[f"lateral_load_{plane}"].span.cells}
        values = self.values(changes, wind)
        for part, index, options in places:
            owners = (f"{part}_" if index is None else f"{part}_{index + 1}_", *["end_post_"] * (options == "end_post"))
            sections = self.choices[options]
            section = sections[min(self.first_passing(values, owners, count), len(sections) - 1)]
            if index is None:
                self.example[part] = section
            else:
                self.example[part][index] = section

    def assume_weights(self):
        values, steps = self.values(), 200 / self.tf
        area = self.example["span"] * values[self.doc.inputs.keyed["roadway_width"]]
        for part in ("floor", "truss"):
            weight = values[self.doc.graph.results[f"{part}_steel_weight"].span.cells[0]]
            self.example[f"assumed_{part}_steel"] = math.ceil(weight / area * steps) / steps

    def run(self):
        for _ in range(8):
            before = json.dumps(self.example)
            self.size_slab()
            for stage in STAGES:
                self.size_stage(stage)
            self.assume_weights()
            if json.dumps(self.example) == before:
                break
        values = self.values()
        worst = max(self.doc.graph.checks, key=lambda check: values[check.ratio])
        print(self.name, worst.key, f"{values[worst.ratio]:.3f}", flush=True)
        return self.without_general_defaults()

    def without_general_defaults(self):
        cells = self.doc.inputs.keyed
        return {
            key: value for key, value in self.example.items() if key not in cells or cells[key].field.default != value
        }


def size(name):
    return Sizing(parse_name(name)).run()


def save(name, example):
    path = EXAMPLES / file_name(name)
    examples = tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    lines = [HEADER]
    for book, entries in (examples | {str(name): example}).items():
        lines += ["", f"[{book}]", *(f"{key} = {json.dumps(value)}" for key, value in entries.items())]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        for name, example in zip(sys.argv[1:], pool.map(size, sys.argv[1:]), strict=True):
            save(parse_name(name), example)
