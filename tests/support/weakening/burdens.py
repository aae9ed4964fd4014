"""Raising corrosion and weight step by step, to find the checks that they improve."""

from dataclasses import dataclass
from itertools import islice, pairwise

from weakening.roles import CORROSION, WEIGHT, role_of, subject
from weakening.settings import setting_for
from weakening.trials import Outcome, between, outcomes
from xlgen.verify.variation import varied_inputs

_SHARES = 0, 0.005, 0.02, 0.06, 0.12, 0.25, 0.5, 1
"""Of the way to the top of the range. They crowd at the start, where real bridges are."""
_NOISE = 1e-7


@dataclass(frozen=True)
class Step:
    """One bridge before and after one input is raised."""

    subject: str
    key: str
    inputs: tuple[dict, dict]
    before: Outcome
    after: Outcome

    @property
    def improved(self):
        """Which checks have a lower ratio, or a greater live-load factor."""
        lower = self.after.ratios < self.before.ratios * (1 - _NOISE) - _NOISE
        return lower | (self.after.factors > self.before.factors * (1 + _NOISE) + _NOISE)

    def __str__(self):
        first, second = (inputs[self.key] for inputs in self.inputs)
        return f"{self.key} from {first:g} to {second:g}"


def bridges(doc, variations):
    """The default, then seeded ones whose sizes, loads and choices all differ from it. Most of those are NG."""
    varying = {cell.key for cell in doc.inputs if not cell.field.citation}
    seed = sum(str(doc.name).encode())
    return [{}, *islice(varied_inputs(doc, doc.inputs.defaults, seed, varying), variations)]


def steps(doc, starts):
    """Each corrosion loss and weight goes from the bottom of its range to the top, on each bridge in turn."""
    ladders = [
        (cell, _ladder(cell, setting_for(doc, subject(cell)) | start))
        for start in starts
        for cell in doc.inputs
        if role_of(cell) in (CORROSION, WEIGHT)
    ]
    found = iter(outcomes(doc, [inputs for _, ladder in ladders for inputs in ladder]))
    for cell, ladder in ladders:
        rungs = [(inputs, outcome) for inputs, outcome in zip(ladder, found, strict=False) if outcome.accepted]
        for (lighter, before), (heavier, after) in pairwise(rungs):
            yield Step(subject(cell), cell.key, (lighter, heavier), before, after)


def _ladder(cell, start):
    domain = cell.field.domain
    values = {between(cell, domain.low, domain.high, share) for share in _SHARES} | {start.get(cell.key, cell.default)}
    return [start | {cell.key: value} for value in sorted(values)]
