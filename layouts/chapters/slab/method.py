"""The passages of the slab's chapter that differ between forms of the slab rules."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import singledispatch

from xlgen.calc import Cell, Chapter, Expr, T, of
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.deck import Deck, Supports
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.rating import Action
from xlgen_layouts.chapters.slab.reinforcement import SLAB, Bars
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.slab import SlabRules

WHEEL_MOMENT = T("輪荷重による曲げモーメント", "Moment from the wheel")
LEAST_THICKNESS = of(SLAB, T("最小厚", "least thickness"))
REQUIRED_THICKNESS = T("必要厚", "Required thickness")
ENOUGH_THICKNESS = T("（実厚 ≧ 必要厚）", ", actual against required")


@dataclass(frozen=True)
class Slab:
    """The slab of one bridge, and the chapter in which it is calculated."""

    chapter: Chapter
    code: Code
    deck: Deck
    supports: Supports
    live: LiveLoad


@dataclass(frozen=True)
class Details:
    """What the rules on thickness and on distribution bars need from the rest of the chapter."""

    wheel_arm: Cell
    """The distance from the cantilever's fixed edge to the outer wheel."""
    strip: Cell
    main_bars: Cell
    """The area of the main bars in the strip at midspan."""
    distribution_bars: Bars


class SlabMethod(ABC):
    """One way of designing a slab. Its moments are per metre of width, with impact and without load factors."""

    def __init__(self, slab: Slab) -> None:
        self.chapter = slab.chapter
        self.code = slab.code
        self.deck = slab.deck
        self.supports = slab.supports
        self.live = slab.live
        self.moment_unit = slab.code.units.slab_moment

    @abstractmethod
    def design_wheel(self, span: Cell) -> Cell:
        """Writes the wheel load for a slab or a cantilever of this span."""

    @abstractmethod
    def cantilever_moment(self, wheel: Cell, arm: Cell) -> Expr:
        """Writes the moment at the fixed edge, with the outer wheel at this distance from it."""

    @abstractmethod
    def span_moment(self, cantilever_wheel: Cell) -> Expr:
        """Returns the wheels' moment between the beams, which also serves over them."""

    def check_thickness(self, required: Cell) -> None:
        """Checks the slab between the beams, and words it as the actual thickness against the required one."""
        check = self.chapter.check("slab_min_thickness", LEAST_THICKNESS, required <= self.deck.slab)
        check.show_as(self.deck.slab, at_least=required, label=T("床版厚", "Slab thickness") + ENOUGH_THICKNESS)

    def support_dead_moment(self, load: Cell, in_span: Cell) -> Cell:
        """Returns the dead-load moment over an inner beam, which is that of the span unless the rules differ."""
        return in_span

    def moments_along_traffic(self, wheel: Cell, arm: Cell) -> dict[str, Action]:
        """Writes the design moment of the distribution bars by its place, if the rules give one."""
        return {}

    @abstractmethod
    def check_details(self, details: Details) -> None:
        """Checks the least thickness, and any other proportion that the rules fix."""


@singledispatch
def slab_method(rules: SlabRules, slab: Slab) -> SlabMethod:
    """Returns the method for this form of the rules. An edition with a new form registers its own method here."""
    raise LayoutError(f"no method designs a slab under {type(rules).__name__}: register one with `slab_method`")
