"""What a family declares so that its bridges can be re-designed. The search is not its concern."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pkgutil import resolve_name

from xlgen.calc.domains import InputValue
from xlgen.design.draft import Draft
from xlgen.design.menu import Menu
from xlgen.names import BookName


@dataclass(frozen=True)
class Part:
    """Sizes that are chosen together: the first candidate that passes the part's own checks."""

    menu: Callable[[Draft], Menu]
    checks: str
    """A regular expression for the keys of those checks."""
    key: str = "{}"
    """Turns a field of the menu into an input's key. A field that the book lacks is passed over."""


@dataclass(frozen=True)
class Estimate:
    """An input that follows from a result, as the assumed steel weight follows from the weight of the sections."""

    key: str
    result: str
    value: Callable[[Draft, float], float]


@dataclass(frozen=True)
class Remedy:
    """A change that is tried when nothing passes. It overrides what was given."""

    words: str
    changes: Mapping[str, InputValue]


@dataclass(frozen=True)
class Scheme:
    """For one book. The patterns are regular expressions that match whole keys."""

    outlines: Callable[[Draft], Iterable[Draft]]
    """The proportions and materials, the most likely first. The first whose parts can be made to pass is taken."""
    steps: Sequence[Part | Estimate]
    """They are repeated, in this order, until none changes anything."""
    main_sizes: str
    """The inputs without which the main member's rating means nothing."""
    main_checks: str
    """The checks of the main member's strength."""
    usual: str = ""
    """The inputs that keep the book's default. Every other input must be inferred, or describe decay."""
    site: str = r"spans?(_\d+)?|(road|foot)way_width|bridge_class"
    """The inputs that no designer could choose. Changing one of them is never offered as a cure, except by a remedy."""
    extent: str = r"spans?(_\d+)?|roadway_width"
    """The inputs that a register gives roughly. They cannot be inferred anew, so a second design keeps them."""
    decay: str = ""
    """The inputs that describe decay. Parts are sized without it, or a corroded bridge would get thicker plates."""
    counts: Callable[[Draft], Sequence[int]] = lambda draft: ()
    """The counts that suit a bridge, the most likely first."""
    remedies: Callable[[Draft], Iterable[Remedy]] = lambda draft: ()
    outlines_at_once: int = 1
    """How many outlines a bridge usually needs. It affects the time taken, and never the result."""


def scheme_of(name: BookName) -> Scheme:
    scheme: Scheme = resolve_name(name.type.design)(name)
    return scheme
