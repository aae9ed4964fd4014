"""The assumed steel weight, made to cover the weight of the sections."""

from xlgen.design import Draft, Estimate
from xlgen_layouts.practice.deck import area_width
from xlgen_layouts.practice.period import period_of
from xlgen_layouts.practice.rounding import rounded_up

_STEP = 0.002
"""The assumed weight is rounded up to a multiple of this, in tf/m²."""


def covering(key: str, result: str, lengths: tuple[str, ...] = ("span",)) -> Estimate:
    """Estimates the input `key` from the weight `result`, over the deck along the sum of these `lengths`."""

    def per_area(draft: Draft, weight: float) -> float:
        area = area_width(draft) * sum(draft[length] for length in lengths)
        return rounded_up(weight / area, _STEP * period_of(draft.name).tf)

    return Estimate(key, result, per_area)
