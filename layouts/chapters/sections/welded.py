"""Welded sections of two equal flanges and one or two webs.

Their properties are those of rectangles, by textbook mechanics. The welds are ignored. The formulas use short
names: b and tf are a flange's width and thickness, and h and tw are a web's.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Number, Steps, T, Words, joined, maximum, minimum, of
from xlgen.calc.expr import NOT_APPLICABLE
from xlgen.calc.units import CM, CM2, CM3, CM4, MM
from xlgen_layouts.chapters.sections import parts
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts, Sketch, rectangle
from xlgen_layouts.codes.steel import Plating

_H = ("H",)
_BOX = ("BOX",)
_SHAPES: dict[str | int, T] = {"BOX": T("箱形", "box"), "H": T("H形", "H section")}
_FLANGE_FIELDS = (
    Field("flange_width", T("フランジ幅", "Flange width"), "b", Number(50, 1200), MM),
    Field("flange_thickness", T("フランジ厚", "Flange thickness"), "tfl", Number(4, parts.THICKEST), MM),
)


@dataclass(frozen=True)
class _Plates:
    """The sizes of the plates, before or after corrosion."""

    b: Cell
    tf: Expr
    h: Cell
    tw: Expr

    @property
    def outstand_of_h(self) -> Expr:
        return (self.b - self.tw) / (2 * self.tf)

    @property
    def half_depth(self) -> Expr:
        return self.h / 2 + self.tf

    def inertia_x(self, webs: Cell | int) -> Expr:
        return (self.b * (self.h + 2 * self.tf) ** 3 - (self.b - webs * self.tw) * self.h**3) / 12

    @property
    def inertia_y_of_h(self) -> Expr:
        return (2 * self.tf * self.b**3 + self.h * self.tw**3) / 12

    @property
    def inertia_y_of_box(self) -> Expr:
        return ((self.h + 2 * self.tf) * self.b**3 - self.h * (self.b - 2 * self.tw) ** 3) / 12


class Welded(Parts):
    shapes_note = T(
        "H形はフランジ2枚と中央の腹板1枚、箱形（BOX）はフランジ2枚と両縁の腹板2枚からなる。"
        "x 軸はフランジに平行とする。主構では、H形のフランジと箱形の腹板が主構面に平行である。",
        "H has two flanges and a central web; BOX has two flanges and a web at each edge. The x axis is parallel to "
        "the flanges. In a main member, the flanges of an H and the webs of a BOX are parallel to the main plane.",
    )
    inputs_note = T("腹板高はフランジ間の高さ。", "The web height is clear between the flanges. ")

    @classmethod
    def beam_fields(cls, steels: Choice) -> tuple[Field, ...]:
        return *_FLANGE_FIELDS, *parts.WEB_FIELDS, *parts.material_fields(steels)

    @classmethod
    def member_fields(cls, steels: Choice) -> tuple[Field, ...]:
        shape = Field("shape", T("形状", "Shape", id="shape"), "", Choice(("BOX", "H")), default="H", meanings=_SHAPES)
        holes = parts.holes_field("flange_holes", T("フランジ1枚の孔数", "Holes in a flange"), "nf")
        return shape, *cls.beam_fields(steels), holes, parts.WEB_HOLES

    def beam_outline(self, steps: Steps) -> Outline:
        return self._outline(steps, webs=1)

    def beam_in(self, chapter: Chapter, steps: Steps, name: Words, key: str) -> BeamSection:
        plates = self._corroded(chapter, name, webs=1)
        inertia = steps.step("I", parts.INERTIA, plates.inertia_x(webs=1), CM4, key=f"{key}_inertia")
        modulus = steps.step("Z", parts.MODULUS, inertia / plates.half_depth, CM3)
        web_area = steps.step("Aw", parts.WEB_AREA, plates.h * plates.tw, CM2)
        plating = Plating(self["steel"], plates.outstand_of_h, held=None, area_ratio=web_area / (plates.b * plates.tf))
        return BeamSection(plating, inertia, modulus, web_area, web_ratio=plates.h / plates.tw, net_share=None)

    def member(self, chapter: Chapter, row: Steps, name: Words, key: str | None) -> MemberSection:
        with chapter.working():
            webs = row.step("nb", parts.WEBS, self.by_shape({_H: 1, _BOX: 2}), decimals=0)
            outline = self._outline(row, webs)
        plates = self._corroded(chapter, name, webs)
        self._require_room_for_holes(chapter, name)

        web_area = webs * plates.h * plates.tw
        area = row.step("A", parts.AREA, 2 * plates.b * plates.tf + web_area, CM2, key=key and f"{key}_area")
        holes = self.hole * (2 * self["flange_holes"] * plates.tf + webs * self["web_holes"] * plates.tw)
        net_area = row.step("An", parts.NET_AREA, area - holes, key=key and f"{key}_net_area")

        inertia_x = row.step("Ix", parts.INERTIA_X, plates.inertia_x(webs), CM4)
        inertia_y = row.step("Iy", parts.INERTIA_Y, self._inertia_y(plates), CM4)
        with parts.uncorroded(chapter, name) as work:
            as_built = self._radius_as_built(work, webs, outline)
        corroded = parts.radius_of(inertia_x, inertia_y, area)
        radius = parts.least_radius(chapter, row, corroded, as_built, self["corrosion"], key)

        of_flange = self.by_shape({_H: plates.outstand_of_h, _BOX: NOT_APPLICABLE})
        printed_outstand = row.step(parts.OUTSTAND_SYMBOL, parts.OUTSTAND, of_flange, decimals=2)
        with chapter.working():
            outstand = row.step("(b/t)f", parts.OUTSTAND, self.by_shape({_H: printed_outstand, _BOX: 0}), decimals=2)
        outstand.symbol = parts.OUTSTAND_SYMBOL  # a row has one column for each symbol, but this is the same quantity
        held = row.step(parts.HELD_SYMBOL, parts.HELD, self._held_ratio(plates), decimals=2)
        return MemberSection(
            outline=outline,
            plating=Plating(self["steel"], outstand, held, area_ratio=web_area / (plates.b * plates.tf)),
            area=area,
            net_area=net_area,
            radius=radius,
            outstand=outstand,
            held=held,
            printed_outstand=printed_outstand,
            held_in_bending=self.by_shape({_H: 0, _BOX: held}),
            inertia_x=inertia_x,
            fibre_x=plates.half_depth,
            sideways_inertia=self.by_shape({_H: inertia_x, _BOX: inertia_y}),
            sideways_fibre=self.by_shape({_H: plates.half_depth, _BOX: plates.b / 2}),
        )

    def sketch(self, chapter: Chapter, name: Words) -> Sketch:
        """The two webs of a box fall on one another in an H."""
        b = self["flange_width"]
        tw = self["web_thickness"]
        inner = self["web_height"] / 2
        outer = inner + self["flange_thickness"]
        label = of(name, T("腹板の外面", "face of a web", id="face_of_a_web"))
        face = chapter.work(label, self.by_shape({_H: tw / 2, _BOX: b / 2}))
        plates = [
            rectangle(-b / 2, b / 2, inner, outer),
            rectangle(-b / 2, b / 2, -outer, -inner),
            rectangle(face - tw, face, -inner, inner),
            rectangle(-face, tw - face, -inner, inner),
        ]
        callouts = [
            joined("2-Flg ", self.size("flange_width", "flange_thickness")),
            joined(self.by_shape({_H: "1", _BOX: "2"}), "-Web ", self.size("web_height", "web_thickness")),
        ]
        return Sketch(plates, b, self["web_height"], outer, callouts)

    def main_plates(self) -> dict[str, tuple[T, Expr]]:
        flanges = joined(self["shape"], " ", self.size("flange_width", "flange_thickness"))
        return {
            "b×tfl": (T("形状、フランジ", "Shape, flange"), flanges),
            "h×tw": (T("腹板", "Web"), self.size("web_height", "web_thickness")),
        }

    def _inertia_y(self, plates: _Plates) -> Expr:
        return self.by_shape({_H: plates.inertia_y_of_h, _BOX: plates.inertia_y_of_box})

    def _radius_as_built(self, work: Steps, webs: Cell, outline: Outline) -> Cell:
        plates = _Plates(self["flange_width"], self["flange_thickness"], self["web_height"], self["web_thickness"])
        inertia_x = work.step("Ix", parts.INERTIA_X, plates.inertia_x(webs), CM4)
        inertia_y = work.step("Iy", parts.INERTIA_Y, self._inertia_y(plates), CM4)
        return work.step("r", parts.RADIUS, parts.radius_of(inertia_x, inertia_y, outline.area), CM)

    def _outline(self, steps: Steps, webs: Cell | int) -> Outline:
        b = self["flange_width"]
        tf = self["flange_thickness"]
        h = self["web_height"]
        depth = steps.step("h0", parts.DEPTH, h + 2 * tf, decimals=0)
        area = steps.step("A0", parts.FULL_AREA, 2 * b * tf + webs * h * self["web_thickness"], CM2)
        return Outline(b, depth, area)

    def _corroded(self, chapter: Chapter, name: Words, webs: Cell | int) -> _Plates:
        flange, web = self.thinned(chapter, name, "flange_thickness", "web_thickness")
        chapter.require(webs * self["web_thickness"] < self["flange_width"], of(name, parts.WEBS_TOO_WIDE))
        return _Plates(b=self["flange_width"], tf=flange, h=self["web_height"], tw=web)

    def _require_room_for_holes(self, chapter: Chapter, name: Words) -> None:
        net_flange = self["flange_width"] - self["flange_holes"] * self.hole
        net_web = self["web_height"] - self["web_holes"] * self.hole
        chapter.require(minimum(net_flange, net_web) > 0, of(name, parts.HOLES_TOO_WIDE))

    def _held_ratio(self, plates: _Plates) -> Expr:
        web = plates.h / plates.tw
        flange_between_webs = (plates.b - 2 * plates.tw) / plates.tf
        return self.by_shape({_H: web, _BOX: maximum(flange_between_webs, web)})
