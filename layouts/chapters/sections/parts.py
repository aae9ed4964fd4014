"""What a section is made of, and what the chapters need of it, however it is joined."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from xlgen.calc import (
    Cell,
    Chapter,
    Choice,
    Expr,
    Field,
    Input,
    InputSheet,
    Number,
    Operand,
    Steps,
    T,
    Words,
    as_text,
    choose,
    joined,
    maximum,
    minimum,
    of,
    sqrt,
    where,
)
from xlgen.calc.expr import as_expr
from xlgen.calc.units import CM, MM
from xlgen_layouts.chapters.drawing import Corners
from xlgen_layouts.codes.steel import Plating

RADIUS = T("断面二次半径", "Least radius of gyration")
INERTIA = T("断面二次モーメント", "Moment of inertia")
INERTIA_X = T("x 軸の断面二次モーメント", "Inertia about x")
INERTIA_Y = T("y 軸の断面二次モーメント", "Inertia about y")
MODULUS = T("断面係数", "Section modulus")
DEPTH = T("全高", "Overall depth")
FULL_AREA = T("公称断面積", "Nominal area")
AREA = T("総断面積", "Gross area")
NET_AREA = T("純断面積", "Net area")
WEB_AREA = T("腹板の断面積", "Area of the web")
OUTSTAND = T("自由突出板の幅厚比", "Outstand ratio")
HELD = T("両縁支持板の幅厚比", "Internal plate ratio")
OUTSTAND_SYMBOL = "(b/t)o"
HELD_SYMBOL = "(b/t)h"
WEBS = T("腹板の枚数", "Webs")
THINNED = T("腐食減厚が板厚以上です", "corrosion takes a whole plate", id="corrosion_takes_a_whole_plate")
WEBS_TOO_WIDE = T(
    "腹板が断面の幅に収まりません",
    "the webs do not fit in the section's width",
    id="the_webs_do_not_fit_in_the_section_s_width",
)
HOLES_TOO_WIDE = T(
    "孔が板幅に収まりません", "the holes are wider than their plate", id="the_holes_are_wider_than_their_plate"
)
CORROSION_MEANING = T(
    "腐食減厚は各板の厚さから一様に引く。重量と受風面積は腐食前の寸法による。断面二次半径は腐食前の値を上限とする。",
    "Corrosion comes evenly off the thickness of each plate. Weights and wind areas keep the original plates, "
    "and a radius of gyration is at most theirs.",
)

THICKEST = 40
"""The allowable stresses hold for plates up to this many mm thick, and are lower in thicker ones."""
WEB_FIELDS = (
    Field("web_height", T("腹板高", "Web height"), "h", Number(50, 3000), MM),
    Field("web_thickness", T("腹板厚", "Web thickness"), "tw", Number(4, THICKEST), MM),
)


def holes_field(key: str, label: T, symbol: str) -> Field:
    return Field(key, label, symbol, Number(0, 12, whole=True, typical=(0, 2)), default=0, absent_at_zero=True)


WEB_HOLES = holes_field("web_holes", T("腹板1枚の孔数", "Holes in a web"), "nw")


def hole_input(inputs: InputSheet) -> Cell:
    label = T("孔径", "Diameter of rivet or bolt holes")
    return inputs.add(Field("hole_diameter", label, "dh", Number(10, 40), MM, 25))


def material_fields(steels: Choice) -> tuple[Field, Field]:
    steel = Field("steel", T("鋼種", "Steel", id="steel"), "", steels, default=steels.options[0])
    losses = Number(0, 20, typical=(0, 2))
    return steel, Field("corrosion", T("腐食減厚", "Corrosion loss"), "Δt", losses, MM, 0, absent_at_zero=True)


@dataclass(frozen=True)
class Outline:
    """The size of a section before corrosion, which weights and wind areas keep."""

    width: Cell
    depth: Cell
    area: Cell


@dataclass(frozen=True)
class BeamSection:
    plating: Plating
    inertia: Cell
    modulus: Cell
    web_area: Cell
    web_ratio: Expr
    net_share: Cell | None
    """The share of the tension flange that its holes leave. A welded beam has no holes."""


@dataclass(frozen=True)
class MemberSection:
    outline: Outline
    plating: Plating
    area: Cell
    net_area: Cell
    radius: Cell
    outstand: Cell
    held: Cell
    """These two are the greatest width over thickness of a plate held on one edge, and of one held on both."""
    printed_outstand: Cell
    """It is a dash where the section has no plate held on one edge, and `outstand` is then 0."""
    held_in_bending: Expr
    """The same under bending about x, which does not put the web of an H in uniform compression."""
    inertia_x: Cell
    fibre_x: Expr
    """The distance from the x axis to the extreme fibre."""
    sideways_inertia: Expr
    """This resists bending out of the truss's plane. The flanges of an H lie in that plane, as do other webs."""
    sideways_fibre: Expr

    @property
    def steel(self) -> Cell:
        return self.plating.steel


@dataclass(frozen=True)
class Sketch:
    """A section as it is drawn. Its origin is the middle of the webs."""

    plates: list[Corners]
    width: Cell
    web_height: Cell
    half_depth: Expr
    callouts: list[Expr]
    """Each is a line of live text, such as 2-Flg 350×12."""


@dataclass(frozen=True)
class Parts(ABC):
    """The inputs of one section, by the keys of their fields. A beam has no shape: it is an H."""

    cells: Mapping[str, Cell]
    hole: Expr

    shapes_note: ClassVar[T]
    inputs_note: ClassVar[T]

    @classmethod
    def from_row(cls, row: Sequence[Input], hole: Expr) -> Self:
        return cls({cell.field.key: cell for cell in row}, hole)

    @classmethod
    @abstractmethod
    def beam_fields(cls, steels: Choice) -> tuple[Field, ...]: ...

    @classmethod
    @abstractmethod
    def member_fields(cls, steels: Choice) -> tuple[Field, ...]: ...

    @abstractmethod
    def beam_outline(self, steps: Steps) -> Outline: ...

    def beam(self, chapter: Chapter, name: Words, key: str) -> BeamSection:
        return self.beam_in(chapter, chapter, name, key)

    @abstractmethod
    def beam_in(self, chapter: Chapter, steps: Steps, name: Words, key: str) -> BeamSection:
        """Writes the beam's properties in `steps`, which may be a row of a table in the chapter."""

    @abstractmethod
    def member(self, chapter: Chapter, row: Steps, name: Words, key: str | None) -> MemberSection: ...

    @abstractmethod
    def sketch(self, chapter: Chapter, name: Words) -> Sketch: ...

    @abstractmethod
    def main_plates(self) -> dict[str, tuple[T, Expr]]:
        """Returns a member's shape and its two main plates as live text. Each has a symbol and a label."""

    def in_brief(self, chapter: Chapter, row: Steps, name: Words) -> None:
        """Gives those texts two columns of a summary, in the row of this name."""
        for symbol, (label, text) in self.main_plates().items():
            row.step(symbol, label, chapter.work(of(name, symbol), text))

    def size(self, width: str, thickness: str) -> Expr:
        """Returns a plate's size as live text, from the keys of its fields."""
        return joined(as_text(self[width]), "×", as_text(self[thickness]))

    def __getitem__(self, key: str) -> Cell:
        return self.cells[key]

    def quoted(self, steps: Steps) -> Self:
        return replace(self, cells={key: steps.quote(cell) for key, cell in self.cells.items()})

    def by_shape(self, branches: Mapping[tuple[str, ...], Operand | Words]) -> Expr:
        if "shape" not in self.cells:
            return next(as_expr(branch) for shapes, branch in branches.items() if "H" in shapes)
        return choose(self["shape"], branches)

    def thinned(self, chapter: Chapter, name: Words, *keys: str) -> list[Expr]:
        """Returns these thicknesses after corrosion."""
        thicknesses = [self[key] - self["corrosion"] for key in keys]
        chapter.require(minimum(*thicknesses) > 0, of(name, THINNED))
        return thicknesses


def rectangle(left: Expr, right: Expr, bottom: Expr, top: Expr) -> Corners:
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


@contextmanager
def uncorroded(chapter: Chapter, name: Words) -> Iterator[Steps]:
    """Gives a member a row in the working area, for its properties before corrosion."""
    title = of(name, T("腐食前", "before corrosion", id="before_corrosion"))
    with chapter.working(), chapter.table(title, T("部材", "Member")) as table:
        yield table.row(name)


def radius_of(about_x: Cell, about_y: Cell, area: Cell) -> Expr:
    return sqrt(minimum(about_x, about_y) / area)


def least_radius(
    chapter: Chapter, row: Steps, corroded: Expr, as_built: Cell, corrosion: Cell, key: str | None
) -> Cell:
    """An even loss takes most from a thin web, which can raise the radius. Corrosion is given no credit for that."""
    radius = corroded.to(CM)
    with chapter.working():
        gain = where(corrosion > 0, maximum(radius - as_built, 0), 0)
        gained = row.step("Δr", T("腐食による r の増分", "Gain of r by corrosion"), gain, CM, absent_at_zero=True)
    return row.step("r", RADIUS, radius - gained, CM, key=key and f"{key}_radius")
