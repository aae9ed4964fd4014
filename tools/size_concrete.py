"""Chooses the defaults of the concrete books: `python tools/size_concrete.py NAME...`."""

import concrete_candidates as candidates
from sizing import Sizing, as_column, main

from xlgen_layouts.concrete.book import lay_out

HEADER = "# Assumed example bridges, written by tools/size_concrete.py. They are typical, and not from the JIS tables."


class ConcreteSizing(Sizing):
    expanded = staticmethod(dict)

    def __init__(self, name):
        self.name, self.example, self.choices = name, candidates.typical(name), candidates.choices(name)
        for options in self.choices.values():
            self.example |= self._listed(options)[-1]
        self.doc = lay_out(name, self.example)

    def _listed(self, options):
        return options(self.example) if callable(options) else options

    def improve(self):
        named = tuple(prefix for owners in self.choices for prefix in owners)
        others = tuple(check.key for check in self.doc.graph.checks if not check.key.startswith(named))
        for owners, listed in self.choices.items():
            options = self._listed(listed)
            values = self.values({key: as_column([option[key] for option in options]) for key in options[0]})
            chosen = options[self.first_passing(values, owners or others, len(options))]
            self.example |= {key: value for key, value in chosen.items() if key in self.doc.inputs.keyed}

    def run(self):
        return {key: value for key, value in super().run().items() if key in self.doc.inputs.keyed}


if __name__ == "__main__":
    main(ConcreteSizing, "concrete", HEADER, shared=True)
