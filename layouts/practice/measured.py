"""A measured member that is too weak must show as NG, and not be rescued by an unlikely steel or depth."""

import re
from collections.abc import Sequence

from xlgen.design import Draft
from xlgen.text import T
from xlgen_layouts.practice.period import period_of

MOST_DEEPER = 1.3
"""A member whose steel was measured may be up to this many times as deep as usual."""
_STRONGER_STEEL = T(
    "通常の鋼種 {} では照査を満たさないので、{} と仮定した。鋼種を確認すること。",
    "Nothing passes in the likely steel, {}, so {} is assumed. Confirm the grade.",
)
_STRONGER_CONCRETE = T(
    "通常のコンクリートでは照査を満たさないので、より高い強度を仮定した。強度を確認すること。",
    "Nothing passes in the usual concrete, so a stronger one is assumed. Confirm its strength.",
)
_DEPTH_TO_SUIT = T(
    "部材の高さは、与えられた鋼材に合わせて推定した。評価を左右するので、実測すること。",
    "The depth is inferred to suit the steel that was given. Measure it, since it sets the rating.",
)


def is_measured(draft: Draft, sizes: str) -> bool:
    """Tells whether any input that matches the pattern was given."""
    return any(re.fullmatch(sizes, key) for key in draft.given)


def in_each_steel(draft: Draft, parts: Sequence[str], is_strong: bool, sizes: str) -> list[Draft]:
    """Returns a draft in the likely grade and then, unless one of `sizes` was measured, the stronger ones.

    `parts` are keys with {} for the field. A grade that is given for one of them serves for them all.
    """
    keys = [part.format("steel") for part in parts]
    likely, *stronger = period_of(draft.name).steels_from(is_strong)
    if is_measured(draft, sizes) or draft.gives(*keys):
        stronger = []
    drafts = []
    for steel in (likely, *stronger):
        variant = draft.variant()
        variant.infer_alike(keys, steel)
        if steel != likely:
            variant.note(_STRONGER_STEEL.format(likely, steel))
        drafts.append(variant)
    return drafts


def with_stronger_concrete(draft: Draft, factor: float, sizes: str) -> list[Draft]:
    """Returns one draft, or none if the strength or one of `sizes` was measured."""
    if is_measured(draft, f"{sizes}|concrete_strength"):
        return []
    step = period_of(draft.name).stress(1)
    stronger = draft.variant(concrete_strength=step * round(factor * draft["concrete_strength"] / step))
    stronger.note(_STRONGER_CONCRETE)
    return [stronger]


def limits_depth(draft: Draft, depth: str, steel: str) -> bool:
    """Tells whether the steel was measured and the depth was not.

    Any steel passes at some depth, so the user is then told to measure it.
    """
    if not is_measured(draft, steel) or is_measured(draft, depth):
        return False
    draft.note(_DEPTH_TO_SUIT)
    return True


def deeper_steps(draft: Draft, steps: Sequence[float], depth: str, steel: str) -> Sequence[float]:
    """Returns the multiples of the usual depth that may be tried."""
    return [step for step in steps if step <= MOST_DEEPER] if limits_depth(draft, depth, steel) else steps
