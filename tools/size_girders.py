"""Chooses the default sections of the girder books: `python tools/size_girders.py NAME...`."""

import girder_candidates as candidates
from sizing import Sizing, as_column, main, slabs

from xlgen_layouts.girder.book import lay_out
from xlgen_layouts.girder.defaults import expanded, section_inputs
from xlgen_layouts.girder.form import Form

HEADER = "# Assumed example bridges, written by tools/size_girders.py. A welded girder is: top, web, bottom, steel."
_HELD_WHILE_SIZING = ("influence_lines/", "distribution/", "forces/")


class GirderSizing(Sizing):
    expanded = staticmethod(expanded)

    def __init__(self, name):
        self.name, self.form = name, Form.of(name)
        self.choices = candidates.sections(name, self.form)
        self.slabs = [slab | candidates.concrete(name, self.form) for slab in slabs(name)]
        self.example = candidates.geometry(name, self.form) | {part: o[len(o) // 2] for part, o in self.choices.items()}
        self.doc = lay_out(name, expanded(self.example))
        self.columns = {part: self._columns(part, options) for part, options in self.choices.items()}

    def improve(self):
        self.size_slab(self.slabs)
        now = self.values()
        held = {cell: now[cell] for cell in self.doc.graph.cells if cell.id.startswith(_HELD_WHILE_SIZING)}
        for part, options in self.choices.items():
            values = self.values(self.columns[part], held)
            self.example[part] = options[self.first_passing(values, self._owners(part), len(options))]
        deck = self.example["roadway_width"] + 2 * self.example["footway_width"]
        self.example["assumed_steel"] = self.covering(
            "steel_weight", deck * sum(self.example.get("spans") or [self.example["span"]])
        )

    @staticmethod
    def _columns(part, options):
        if not isinstance(options[0], str):
            return {part: as_column(options)}
        rows = [section_inputs(section) for section in options]
        return {f"{part}_{key}": as_column([row[key] for row in rows]) for key in rows[0]}

    def _owners(self, part):
        girder, _, zone = part.partition("_")
        if part in ("bearing_stiffener", "pier_stiffener"):
            return tuple(f"{girder}_{part}" for girder in self.form.girders)
        if girder == "stud":
            studs = [check.key for check in self.doc.graph.checks if "_studs" in check.key]
            return tuple(key for key in studs if key.endswith("middle") == part.endswith("middle"))
        others = {"girder": ("change", "deflection"), "end": ("bearing_shear", "bearing_panel")}.get(zone, ())
        return f"{part}_", *(f"{girder}_{other}" for other in others)


if __name__ == "__main__":
    main(GirderSizing, "girder", HEADER)
