"""Whether a book takes its load factors from the edition. The names are those of the trial edition R2.

The tests need no solver: a factor of 2 on the live load must halve every live-load factor, and greater factors on all
loads must raise every check of strength. Each returns the checks that do not follow.
"""

import math

import xlgen
from trial_editions import LOAD_FACTORS
from xlgen.catalogue import parse_name


def _with_factors(name, scale, keys):
    doc = parse_name(name).lay_out()
    given = {key: scale * LOAD_FACTORS[key] for key in keys if key in doc.inputs.keyed}
    return doc.summary.lines, xlgen.calculate(name, given)


def deaf_to_all_factors(name):
    """The checks whose ratio does not rise when every load factor does. A check with no demand is left out."""
    checks, before = _with_factors(name, 1, LOAD_FACTORS)
    _, after = _with_factors(name, 1.2, LOAD_FACTORS)
    ratios = {key: (before[f"{key}_ratio"], after[f"{key}_ratio"]) for key in checks}
    return {key for key, (old, new) in ratios.items() if old and not new > old * (1 + 1e-6)}


def deaf_to_the_live_factor(name):
    """The checks whose live-load factor is not halved when the factor on live load is doubled."""
    checks, before = _with_factors(name, 1, ["load_factor_live"])
    _, after = _with_factors(name, 2, ["load_factor_live"])
    factors = {key: (before.get(f"{key}_live_load_factor"), after.get(f"{key}_live_load_factor")) for key in checks}
    return {key for key, (old, new) in factors.items() if old and not math.isclose(new, old / 2, rel_tol=1e-9)}
