"""The materials of each edition's years."""

from dataclasses import dataclass

from xlgen.design import Draft
from xlgen.errors import LayoutError
from xlgen.names import BookName
from xlgen.text import T

_ROUND_BARS = 9, 13, 16, 19, 22, 25, 28, 32
_DEFORMED_BARS = 12.7, 15.9, 19.1, 22.2, 25.4, 28.6, 31.8
PLATES = 8, 9, 10, 11, 12, 14, 16, 19, 22, 25, 28, 32, 36, 40
"""These are the usual thicknesses of plates, in mm."""
_LIGHTEST_CLASS = T(
    "等級が不明なので、最も軽い等級と仮定した（bridge_class = {}）。",
    "No class was given, so the lightest is assumed: bridge_class = {}.",
)
_DEFAULT = T("{} が不明なので、既定値の {} と仮定した。", "No {} was given, so the book's default is assumed: {}.")


@dataclass(frozen=True)
class Period:
    steels: tuple[str, ...]
    """The mild steel, the usual high-strength steel, and any that was rare."""
    concrete: float
    """The strength of reinforced concrete, in N/mm²."""
    lightest_class: int | str
    is_prewar: bool = False
    is_modern: bool = False
    """From 1972 on, bars are deformed, pavements thicker and curbs wider."""
    tf: int = 1
    """The edition's units of force in a tonne, rounded as the codes round it."""
    strong_only_if_composite: bool = False
    """High-strength steel was still new, and only composite girders were built of it."""

    @property
    def mild_steel(self) -> str:
        return self.steels[0]

    @property
    def bars(self) -> tuple[float, ...]:
        return _DEFORMED_BARS if self.is_modern else _ROUND_BARS

    def bar(self, size: int) -> float:
        """Returns the diameter of the bar that is called by that size, or else of the nearest."""
        return min(self.bars, key=lambda diameter: abs(diameter - size))

    def stress(self, newtons: float) -> float:
        """Converts from N/mm² to the edition's unit."""
        return newtons * 10 / self.tf

    def steels_from(self, is_strong: bool) -> tuple[str, ...]:
        """Returns the likely steel, and then the stronger ones."""
        has_strong_steel = len(self.steels) > 1
        return self.steels[1:] if is_strong and has_strong_steel else self.steels


_PERIODS = {
    "T15": Period(("SS39",), concrete=15, lightest_class=3, is_prewar=True),
    "S14": Period(("SS41",), concrete=15, lightest_class=2, is_prewar=True),
    "S31": Period(("SS41", "SM50"), concrete=21, lightest_class=2, strong_only_if_composite=True),
    "S39": Period(("SS41", "SM50", "SM50Y"), concrete=21, lightest_class=2),
    "H2": Period(("SS41", "SM50Y", "SM58"), concrete=24, lightest_class=2, is_modern=True),
    "H14": Period(("SM400", "SM490Y", "SM570"), concrete=24, lightest_class="A", is_modern=True, tf=10),
}


def period_of(name: BookName) -> Period:
    edition = name.built_like.edition
    if edition is None:
        raise LayoutError(f"{name} has no edition, and so no period: design it without the practice of one")
    return _PERIODS[edition]


def assume_class(draft: Draft) -> None:
    """A heavier class would credit the bridge with strength that it may never have had."""
    lightest = period_of(draft.name).lightest_class
    if not draft.gives("bridge_class"):
        draft.infer(bridge_class=lightest)
        draft.note(_LIGHTEST_CLASS.format(str(lightest)))


def assume_default(draft: Draft, key: str) -> None:
    """Takes the book's default for a dimension that nothing else tells, and says so."""
    if not draft.gives(key):
        draft.infer({key: draft[key]})
        draft.note(_DEFAULT.format(key, f"{draft[key]:g} {draft.cells[key].unit}"))
