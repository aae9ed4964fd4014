"""Design values of the stresses that a prestressed girder's tables list without factors.

The same fibre stress enters the checks under permanent loads and those in service, whose factors may differ. So it is
listed once as it is, and each check takes it through its own combination. The losses from creep and shrinkage are part
of the effective prestress and take its factor, since they cause no force of their own in a simple span.
"""

from typing import Unpack

from xlgen.calc import Cell, Steps, T, Words
from xlgen_layouts.codes.combinations import LOADS, Combination, Effects, Load


def design_sum(
    steps: Steps, combination: Combination, plain_sum: Cell, mark: str = "", **effects: Unpack[Effects]
) -> Cell:
    """Writes the factored sum of the effects. An edition with no factors gets `plain_sum`, which is their sum.

    `mark` tells the symbol from that of the same sum under another combination.
    """
    if all(combination.factored(load, plain_sum) is plain_sum for load in LOADS if load in effects):
        return plain_sum
    label = plain_sum.label + T("（{}の係数）", ", factored: {}").format(combination.name)
    return steps.step(f"γ{plain_sum.symbol}{mark}", label, combination.effect(**effects), plain_sum.unit, signed=True)


def design_quote(steps: Steps, combination: Combination, load: Load, effect: Cell, label: Words) -> Cell:
    """Lists one load's effect, with its factor, as one side of a check."""
    factored = combination.factored(load, effect)
    return steps.step(effect.symbol if factored is effect else f"γ{effect.symbol}", label, factored, effect.unit)
