"""What a designer would change when nothing passes."""

from collections.abc import Iterator

from xlgen.calc import Choice
from xlgen.design import Draft, Remedy
from xlgen_layouts.practice.period import period_of

_STRONGER_CONCRETE = 1.25


def remedies(draft: Draft) -> Iterator[Remedy]:
    """A stronger steel or concrete, or another class."""
    steels = [key for key, cell in draft.cells.items() if cell.field.key.endswith("steel") and cell.holds_text]
    if steels:
        for grade in _options(draft, steels[0]):
            if grade not in _weakest(draft):
                yield Remedy(f"{grade} for all the steel", dict.fromkeys(steels, grade))
    else:
        strength = round(_STRONGER_CONCRETE * draft["concrete_strength"])
        if draft.cells["concrete_strength"].allows(strength):
            yield Remedy(f"a stronger concrete, concrete_strength = {strength}", {"concrete_strength": strength})
    if draft.gives("bridge_class"):
        for other in _options(draft, "bridge_class"):
            if other != draft.value("bridge_class"):
                yield Remedy(f"another class, bridge_class = {other}", {"bridge_class": other})


def _options(draft: Draft, key: str) -> tuple[str | int, ...]:
    domain = draft.cells[key].field.domain
    assert isinstance(domain, Choice)
    return domain.options


def _weakest(draft: Draft) -> set[str]:
    return {period_of(draft.name).mild_steel, "SM41", "SS400"}
