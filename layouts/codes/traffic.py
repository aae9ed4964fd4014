"""Live loads and impact: what every edition has."""

from abc import ABC, abstractmethod
from typing import ClassVar, Protocol

from xlgen.calc import Cell, Chapter, Choice, Const, Expr, Field, Steps, T, Words
from xlgen.calc.units import M
from xlgen.errors import LayoutError
from xlgen_layouts.codes.values import Rules, Value

LOADED_WIDTH = T("換算載荷幅", "Equivalent loaded width")
_NUMERALS = {1: "一", 2: "二", 3: "三"}
_LOADS = {"TL": {1: ("TL-20", "T-20", "L-20"), 2: ("TL-14", "T-14", "L-14")}}
"""Registers often name a class by its load. These are those names, by the context of the class."""


def class_field(classes: tuple[int, ...] | tuple[str, ...], default: int | str, hint: T, context: str) -> Field:
    """Editions whose classes mean the same loads share a context."""
    label = T("活荷重の種類", "Type of live load") if isinstance(default, str) else T("橋の等級", "Bridge class")
    choice = Choice(classes, {name: own for own in classes for name in _class_names(own, context)})
    meanings: dict[str | int, Words] = {own: _class_in_words(own, context) for own in classes}
    return Field("bridge_class", label, "Cl", choice, default=default, hint=hint, context=context, meanings=meanings)


def _class_in_words(own: int | str, context: str) -> T:
    if isinstance(own, str):
        return T(f"{own}活荷重", f"{own} live load")
    rank = T(f"{_NUMERALS[own]}等橋", f"class {own}")
    return rank + T("（{}）", " ({})").format(_LOADS[context][own][0]) if context in _LOADS else rank


def _class_names(own: int | str, context: str) -> list[str]:
    if isinstance(own, str):
        return [f"{own}活荷重", f"{own}荷重"]
    ranks = [f"{figure}{word}" for figure in (own, _NUMERALS[own]) for word in ("等橋", "等")]
    return [*ranks, *_LOADS.get(context, {}).get(own, ())]


class Lobe(Protocol):
    """The part of the roadway on which a girder's transverse influence line is positive."""

    @property
    def area(self) -> Cell: ...

    @property
    def is_two_sided(self) -> bool:
        """Whether it is two narrow parts, one at each edge of the deck."""

    def worst_band(self, width: Cell) -> Cell:
        """Writes the greatest area under a band of this width."""

    def extent(self) -> Cell:
        """Writes the width of the lobe."""


class TrafficRules(Rules, ABC):
    """A new form of these rules also registers its passage with `roadway_loads`, in the chapter on live load."""

    subject = T("活荷重と衝撃", "Live load and impact")

    has_lane_load: ClassVar[bool] = False
    """Whether the main girders take an L load, in place of vehicles in a crowd."""
    short_girders_take_t_load: ClassVar[bool] = False
    """Whether the T load acts on main girders below a certain span, and on no others."""

    wheelbase = Value(T("軸距", "Wheelbase"), "aw", M)
    wheel_gauge = Value(T("車輪間隔", "Wheel gauge"), "bg", M)
    truck_width = Value(T("1台の占有幅", "Width that a truck occupies"), "wt", M)
    wheel_clearance = Value(T("車道の端から車輪中心まで", "Roadway edge to a wheel"), "c", M, may_be_zero=True)
    contact_length = Value(T("車輪の接地長", "Contact length of a wheel"), "ac", M)
    footway_load_floor = Value(T("歩道の群集荷重（床版と床組）", "Footway load: slab and floor"), "", "pressure")
    footway_load_main = Value(T("歩道の群集荷重（主桁・主構）", "Footway load: main girders"), "", "pressure")

    impact_numerator = Value(
        T("衝撃係数 i = a/(b + L) の a", "Impact factor i = a/(b + L): a"), "", M, may_be_zero=True
    )
    impact_offset = Value(T("衝撃係数 i = a/(b + L) の b", "Impact factor i = a/(b + L): b"), "", M)
    web_impact_factor = Value(T("腹材の衝撃係数に用いる支間 a·L の a", "Span a·L for impact on web members: a"))

    @property
    def bridge_class(self) -> Cell:
        return self.option(self.options[0])

    @abstractmethod
    def uniform_intensity(self, span: Cell) -> Expr:
        """Returns the uniform load on the roadway, for the main girders."""

    def impact(self, span: Expr) -> Expr:
        return self.impact_numerator / (self.impact_offset + span)

    def floor_footway(self) -> Expr:
        return self.footway_load_floor

    def main_footway(self, span: Cell) -> Expr:
        return self.footway_load_main

    def floor_factor(self, span: Cell) -> Expr | None:
        """Returns the factor on the wheels of a stringer or a floor beam, if the edition has one."""
        return None

    def inner_share(self, by_lever_rule: Cell, spacing: Cell) -> Expr:
        """Returns the number of wheel lines that an inner stringer carries."""
        return by_lever_rule

    def factor_beyond_two_trucks(self) -> Cell | None:
        """Returns the factor on the third and later trucks abreast on a main girder, if the edition has one."""
        return None

    def rear_contact_width(self) -> Expr:
        raise LayoutError(f"{type(self).__name__} gives no contact width of a wheel: override `rear_contact_width`")

    def width_on_one_of_two(self, chapter: Chapter, roadway: Cell, spacing: Cell, plane: str) -> Expr:
        """Returns the width of full load on one of two trusses or ribs, which `plane` names in English."""
        return roadway / 2

    def load_across(self, roadway: Cell) -> tuple[Expr, Expr]:
        """Returns the width of roadway that takes the full load, and the share of that load on the rest."""
        return roadway, Const(0)

    def equivalent_width(self, steps: Steps, lobe: Lobe) -> Cell:
        """Returns the width of full load that a girder takes from the positive lobe of its transverse line."""
        return lobe.area
