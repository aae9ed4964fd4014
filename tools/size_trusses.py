"""Chooses the default sections of the truss books: `python tools/size_trusses.py NAME...`."""

from functools import cache

import truss_candidates as candidates
from sizing import Sizing, as_column, main, slabs

from xlgen_layouts.truss.book import lay_out
from xlgen_layouts.truss.defaults import expanded, section_inputs
from xlgen_layouts.truss.frames import PATTERNS

HEADER = "# Assumed example bridges, written by tools/size_trusses.py. A section is: shape, flange, web, angles, steel."
STAGES = (
    ("outer_stringer", "inner_stringer"),
    ("floor_beam",),
    ("upper", "lower", "diagonal", "vertical", "upper_lateral", "lower_lateral", "strut"),
    ("portal",),
)
"""Parts of one stage are sized together, since none changes the forces in another."""


class TrussSizing(Sizing):
    expanded = staticmethod(expanded)

    def __init__(self, name):
        self.name, self.choices = name, candidates.sections(name)
        self.tf = 10 if name.edition == "H14" else 1
        self.example = candidates.geometry(name) | slabs(name)[0]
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

    def improve(self):
        self.size_slab(slabs(self.name))
        for stage in STAGES:
            self.size_stage(stage)
        area = self.example["span"] * self.doc.inputs.keyed["roadway_width"].default
        self.example |= {
            f"assumed_{part}_steel": self.covering(f"{part}_steel_weight", area) for part in ("floor", "truss")
        }


if __name__ == "__main__":
    main(TrussSizing, "truss", HEADER)
