"""Taking each input in turn to the weak end of its range."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass

from weakening.roles import matches, role_of, subject
from weakening.settings import setting_for
from weakening.trials import NOISE, between, outcomes
from xlgen.calc.domains import Choice

_STEPS = 8
"""A refused end is approached in this many steps, and the last accepted step in as many again."""
_ONE_FORMULA = {
    "crowd": "crowd_(max|numerator)",
    "footway_crowd": "footway_(max|numerator)",
    "impact": "impact_(max|numerator)",
    "uniform_load": "uniform_load(_base|_min)?",
    "panel_shear": "panel_shear_.*",
    "panel_bending": "panel_bending(_stiffened)?",
    "stud_factor": "stud_factor(_short)?",
}
"""Code values for the branches of one load or strength. A bridge is on one branch, so they move together."""
_HELD_BELOW = {"tendon_count": "end_tendon_count", "concrete_strength": "transfer_strength"}
"""A rule holds the second at or below the first, so it has to come down too."""
_HELD_EQUAL = {"tendon_height": "end_tendon_height"}
"""Where every strand is bonded to the end, a rule holds the two heights equal."""


@dataclass(frozen=True)
class Move:
    """An input on its way to one end. Code values that differ only by grade, class or concrete move together."""

    subject: str
    cells: tuple
    side: str
    setting: tuple
    """The keys and values that the default bridge needs before the input acts on it."""
    followers: tuple
    """The keys of inputs that a rule ties to it, each with the value above which it does not follow."""

    def at(self, share):
        moved = {cell.key: between(cell, cell.default, end_of(cell, self.side), share) for cell in self.cells}
        moved |= {key: min(ceiling, *moved.values()) for key, ceiling in self.followers}
        return dict(self.setting) | moved


@dataclass(frozen=True)
class Result:
    move: Move
    share: float
    """How far the book lets it go: 1 is the end of the range."""
    turned: bool
    risen: dict
    """The ratio there of each check that is worse than before, by its key."""

    def __str__(self):
        inputs = " ".join(f"{key}={value}" for key, value in self.move.at(self.share).items())
        worst = max(self.risen, key=self.risen.get, default=None)
        return f"{inputs}: " + (f"{worst} is {self.risen[worst]:.3f}" if worst else "no check is worse")


def end_of(cell, side):
    domain = cell.field.domain
    if side == "heaviest":
        return "B" if "B" in domain.options else 1
    if isinstance(domain, Choice):
        return domain.options[0 if side == "low" else -1]
    return domain.low if side == "low" else domain.high


def moves(doc):
    """An input whose default is already at its weak end has none."""
    together = defaultdict(list)
    for cell in doc.inputs:
        weak_end = role_of(cell).weak_end
        for side in {None: [], "either": ["low", "high"]}.get(weak_end, [weak_end]):
            if _strength_of(end_of(cell, side)) != _strength_of(cell.default):
                name = _name(cell)
                together[name, None if cell.field.citation else cell.key, side].append(cell)
    return [
        Move(name, tuple(cells), side, tuple(setting_for(doc, name).items()), _followers(doc, name))
        for (name, _, side), cells in together.items()
    ]


def _followers(doc, name):
    below, equal = (doc.inputs.keyed.get(table.get(name)) for table in (_HELD_BELOW, _HELD_EQUAL))
    if below is not None:
        return ((below.key, below.default),)
    if equal is not None and equal.default == doc.inputs.keyed[name].default:
        return ((equal.key, math.inf),)
    return ()


def _name(cell):
    return next((name for name, keys in _ONE_FORMULA.items() if matches(keys, subject(cell))), subject(cell))


def _strength_of(value):
    """SS41 and SM41 are equally strong."""
    return re.sub("^S[SM]", "", value) if isinstance(value, str) else value


def weakened(doc):
    """The result of every move, at the weakest value that the book accepts."""
    every = moves(doc)
    settings = list({move.setting for move in every})
    found = outcomes(doc, [*map(dict, settings), *(move.at(1) for move in every)])
    starts, ends = found[: len(settings)], found[len(settings) :]
    assert all(start.accepted for start in starts)
    before = {move: starts[settings.index(move.setting)] for move in every}
    reached = {move: (1, end) if end.accepted else (0, before[move]) for move, end in zip(every, ends, strict=True)}
    for step in 1 / _STEPS, 1 / _STEPS**2:
        short = [move for move, (share, end) in reached.items() if share < 1 and not _turned(before[move], end)]
        cases = [(move, reached[move][0] + count * step) for move in short for count in range(1, _STEPS)]
        for (move, share), outcome in zip(cases, outcomes(doc, [move.at(share) for move, share in cases]), strict=True):
            if outcome.accepted:
                reached[move] = share, outcome
    return [
        Result(move, share, _turned(before[move], end), _risen(doc, before[move], end))
        for move, (share, end) in reached.items()
    ]


def _turned(before, after):
    """A check has got worse and fails. For a bridge that was OK, that is the verdict turning."""
    return bool((after.failed & (after.ratios > before.ratios + NOISE)).any())


def _risen(doc, before, after):
    worse = (after.ratios > before.ratios + NOISE).nonzero()[0]
    return {doc.graph.checks[at].key: float(after.ratios[at]) for at in worse}
