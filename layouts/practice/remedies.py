"""What a designer would change when nothing passes."""

from collections.abc import Iterator

from xlgen.calc import Choice
from xlgen.design import Draft, Remedy
from xlgen_layouts.practice.period import period_of

_STRONGER_CONCRETE = 1.25


def remedies(draft: Draft) -> Iterator[Remedy]:
    """Offers a stronger steel, or else a stronger concrete, and then another class."""
    steels = [key for key, cell in draft.cells.items() if cell.field.key.endswith("steel") and cell.holds_text]
    yield from _stronger_steels(draft, steels) if steels else _stronger_concrete(draft)
    if draft.gives("bridge_class"):
        yield from _other_classes(draft)


def _stronger_steels(draft: Draft, keys: list[str]) -> Iterator[Remedy]:
    mild = {period_of(draft.name).mild_steel, "SM41", "SS400"}
    for grade in _options(draft, keys[0]):
        if grade not in mild:
            yield Remedy(f"{grade} for all the steel", dict.fromkeys(keys, grade))


def _stronger_concrete(draft: Draft) -> Iterator[Remedy]:
    strength = round(_STRONGER_CONCRETE * draft["concrete_strength"])
    if draft.cells["concrete_strength"].allows(strength):
        yield Remedy(f"a stronger concrete, concrete_strength = {strength}", {"concrete_strength": strength})


def _other_classes(draft: Draft) -> Iterator[Remedy]:
    for other in _options(draft, "bridge_class"):
        if other != draft.value("bridge_class"):
            yield Remedy(f"another class, bridge_class = {other}", {"bridge_class": other})


def _options(draft: Draft, key: str) -> tuple[str | int, ...]:
    """An input that is not a choice has no options to offer."""
    domain = draft.cells[key].field.domain
    return domain.options if isinstance(domain, Choice) else ()
