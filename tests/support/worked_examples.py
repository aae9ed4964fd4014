"""A book's own formulas, evaluated on the figures that a worked example states."""

from functools import cache

from xlgen.calc.evaluate import Values
from xlgen.catalogue import parse_name


@cache
def _document(name):
    return parse_name(name).lay_out()


class Calculation:
    """Every step of one book, each named by its key or by the end of its id.

    `given` puts numbers in place of steps, in the steps' units, for an example that starts in the middle of a
    calculation. The inputs are not held to their ranges.
    """

    def __init__(self, name, inputs=None, given=None):
        self._doc = _document(name)
        inputs = inputs or {}
        assert inputs.keys() <= self._doc.inputs.defaults.keys()
        known = {cell: inputs.get(cell.key, cell.default) for cell in self._doc.inputs}
        known |= self._doc.inputs.records
        known |= {self._cell(step): value for step, value in (given or {}).items()}
        self._values = Values(known, self._doc.graph.cells, "en")

    def __getitem__(self, step):
        return self._values[self._cell(step)]

    def _cell(self, step):
        """A key of the summary's copy names the step that it repeats."""
        found = [cell for cell in self._doc.graph.cells if cell.key == step][:1]
        (cell,) = found or [cell for cell in self._doc.graph.cells if f"/{cell.id}".endswith(f"/{step}")]
        return cell
