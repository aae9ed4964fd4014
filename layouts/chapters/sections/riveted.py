"""Riveted sections of webs, four equal angles and cover plates.

Their properties are those of rectangles, by textbook mechanics, and the angles have square corners. The formulas use
the symbols of the page: b and tf are a cover's width and thickness, h and tw are a web's, and ba and ta an angle's.
"""

from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Choice,
    Expr,
    Field,
    Number,
    Steps,
    T,
    Words,
    as_text,
    joined,
    maximum,
    minimum,
    of,
    where,
)
from xlgen.calc.units import CM, CM2, CM3, CM4, MM
from xlgen_layouts.chapters.drawing import Corners
from xlgen_layouts.chapters.sections import parts
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts, Sketch, rectangle
from xlgen_layouts.chapters.sections.riveted_plates import Plates, equal_angle
from xlgen_layouts.codes.steel import Plating

_H = ("H",)
_PI = ("PI",)
_II = ("II",)
_TWO_WEBS = ("PI", "II")
_SYMMETRIC = ("H", "II")
_SIZES = (
    Field("flange_width", T("カバー幅（全幅）", "Cover or overall width"), "b", Number(50, 1200), MM),
    Field(
        "flange_thickness",
        T("カバープレート厚", "Cover thickness"),
        "tfl",
        Number(0, parts.THICKEST, typical=(0, 12)),
        MM,
    ),
    *parts.WEB_FIELDS,
    Field("angle_leg", T("山形鋼の辺長", "Angle leg"), "ba", Number(30, 250), MM),
    Field("angle_thickness", T("山形鋼の厚さ", "Angle thickness"), "ta", Number(4, 35), MM),
)
_HOLES = (
    parts.holes_field("flange_holes", T("カバー1枚の孔数", "Holes in a cover"), "nf"),
    parts.holes_field("angle_holes", T("山形鋼1本の孔数", "Holes in an angle"), "na"),
)


@dataclass(frozen=True)
class _Counts:
    webs: Cell | int
    covers: Cell | int


_BEAM = _Counts(webs=1, covers=2)


class Riveted(Parts):
    shapes_note = T(
        "H は中央の腹板1枚に山形鋼4本を背中合わせに付け、両端にカバープレートを置く。"
        "PI は腹板2枚の外側に山形鋼4本を付け、上面だけをカバープレートで覆う。II は PI からカバープレートを除き、"
        "レーシングで一体に働くものとする。山形鋼の丸みは無視し、x 軸はカバープレートに平行とする。"
        "主構では、H のカバープレートと、PI と II の腹板が主構面に平行である。",
        "H has a central web, four angles back to back and a cover plate at each end. PI has two webs with four "
        "angles outside them, and a cover on top. II is PI without the cover, laced to act as one. The angles' "
        "fillets are ignored. The x axis is parallel to the covers. In a main member, the covers of an H and the webs "
        "of a PI or II are parallel to the main plane.",
    )
    inputs_note = T(
        "H は腹板1枚、PI と II は腹板2枚で、PI は上面にカバープレートがある。PI と II の b は山形鋼の先端間の幅。"
        "カバープレートのない H は tf を 0 とする。",
        "H has one web; PI and II have two, and PI a cover on top. In PI and II, b is the width over the angles. An H "
        "without covers has tf = 0. ",
    )

    @classmethod
    def beam_fields(cls, steels: Choice) -> tuple[Field, ...]:
        return *_SIZES, *parts.material_fields(steels), *_HOLES

    @classmethod
    def member_fields(cls, steels: Choice) -> tuple[Field, ...]:
        shape = Field("shape", T("形状", "Shape", id="shape"), "", Choice(("H", "PI", "II")), default="H")
        return shape, *cls.beam_fields(steels), parts.WEB_HOLES

    def beam_outline(self, steps: Steps) -> Outline:
        return self._outline(steps, self._width_of_h(), _BEAM)

    def beam_in(self, chapter: Chapter, steps: Steps, name: Words, key: str) -> BeamSection:
        plates = self._corroded(chapter, steps, name)
        angle = plates.angle
        about_middle = plates.inertia_about_middle(_BEAM.webs, _BEAM.covers)
        inertia = steps.step("I", parts.INERTIA, about_middle, CM4, key=f"{key}_inertia")
        modulus = steps.step("Z", parts.MODULUS, inertia / plates.half_depth, CM3)
        web_area = steps.step("Aw", parts.WEB_AREA, plates.h * plates.tw, CM2)
        label = T("フランジの総断面積", "Gross area of a flange")
        flange = steps.step("Af", label, 2 * angle.area + plates.b * plates.tf)
        holes = self.hole * (self["flange_holes"] * plates.tf + 2 * self["angle_holes"] * angle.thickness)
        label = T("引張フランジの純断面率", "Net share of the tension flange")
        net_share = steps.step("kn", label, (flange - holes) / flange)
        plating = Plating(self["steel"], plates.outstand_of_h, held=None, area_ratio=web_area / flange)
        web_ratio = (plates.h - 2 * angle.leg) / plates.tw
        return BeamSection(plating, inertia, modulus, web_area, web_ratio, net_share)

    def member(self, chapter: Chapter, row: Steps, name: Words, key: str | None) -> MemberSection:
        with chapter.working():
            counts = self._counts(row)
            outline = self._outline(row, self._width(), counts)
        plates = self._corroded(chapter, row, name)
        self._require_a_member(chapter, name, plates)

        web_area = counts.webs * plates.h * plates.tw
        gross = 4 * plates.angle.area + (counts.covers * plates.b * plates.tf + web_area)
        area = row.step("A", parts.AREA, gross, key=key and f"{key}_area")
        net_area = row.step("An", parts.NET_AREA, area - self._holes(plates, counts), key=key and f"{key}_net_area")

        offset = self._centroid_offset(row, plates, area)
        about_middle = plates.inertia_about_middle(counts.webs, counts.covers)
        inertia_x = row.step("Ix", parts.INERTIA_X, about_middle - area * offset**2, CM4)
        inertia_y = self._inertia_y(row, plates, counts)
        with parts.uncorroded(chapter, name) as work:
            as_built = self._radius_as_built(work, counts, outline)
        corroded = parts.radius_of(inertia_x, inertia_y, area)
        radius = parts.least_radius(chapter, row, corroded, as_built, self["corrosion"], key)

        outstands = self.by_shape({_H: plates.outstand_of_h, _TWO_WEBS: plates.angle.outstand})
        outstand = row.step(parts.OUTSTAND_SYMBOL, parts.OUTSTAND, outstands, decimals=2)
        held = row.step(parts.HELD_SYMBOL, parts.HELD, self._held_ratio(plates), decimals=2)
        webs_over_flange = 2 * counts.webs * plates.h * plates.tw / (area - web_area)
        return MemberSection(
            outline=outline,
            plating=Plating(self["steel"], outstand, held, webs_over_flange),
            area=area,
            net_area=net_area,
            radius=radius,
            outstand=outstand,
            held=held,
            printed_outstand=outstand,
            held_in_bending=self.by_shape({_H: 0, _TWO_WEBS: held}),
            inertia_x=inertia_x,
            fibre_x=self._fibre_x(plates, offset),
            sideways_inertia=self.by_shape({_H: inertia_x, _TWO_WEBS: inertia_y}),
            sideways_fibre=self.by_shape({_H: plates.half_depth, _TWO_WEBS: plates.b / 2}),
        )

    def sketch(self, chapter: Chapter, name: Words) -> Sketch:
        """The two webs of a PI fall on one another in an H, and a cover that is not there shrinks to a point."""
        b = self["flange_width"]
        tf = self["flange_thickness"]
        tw = self["web_thickness"]
        inner = self["web_height"] / 2

        def work(part: T, length: Expr) -> Cell:
            return chapter.work(of(name, part), length, MM, decimals=0)

        to_heel = self.by_shape({_H: tw / 2, _TWO_WEBS: b / 2 - self["angle_leg"]})
        heel = work(T("山形鋼の背", "back of an angle", id="back_of_an_angle"), to_heel)
        half_cover = where(tf > 0, b / 2, 0)
        top = work(T("上のカバー", "top cover", id="top_cover"), self.by_shape({("H", "PI"): half_cover, _II: 0}))
        bottom = work(T("下のカバー", "low cover", id="low_cover"), self.by_shape({_H: half_cover, _TWO_WEBS: 0}))
        plates = [
            rectangle(-top, top, inner, inner + where(top > 0, tf, 0)),
            rectangle(-bottom, bottom, -inner - where(bottom > 0, tf, 0), -inner),
            rectangle(heel - tw, heel, -inner, inner),
            rectangle(-heel, tw - heel, -inner, inner),
            *self._angle_outlines(heel, inner),
        ]
        covers = joined(
            self.by_shape({_H: "2", _TWO_WEBS: "1"}), "-Cov ", self.size("flange_width", "flange_thickness")
        )
        callouts = [
            joined(self.by_shape({_H: "1", _TWO_WEBS: "2"}), "-Web ", self.size("web_height", "web_thickness")),
            joined("4-L ", as_text(self["angle_leg"]), "×", self.size("angle_leg", "angle_thickness")),
            where(top > 0, covers, " "),
        ]
        width = work(T("全幅", "overall width", id="overall_width"), self._width())
        return Sketch(plates, width, self["web_height"], inner + tf, callouts)

    def _angle_outlines(self, heel: Cell, edge: Expr) -> list[Corners]:
        """Each angle stands with one leg on the web, and the other at the web's edge."""
        a = self["angle_leg"]
        ta = self["angle_thickness"]
        legs = [(heel + a, edge), (heel + a, edge - ta), (heel + ta, edge - ta), (heel + ta, edge - a)]
        upper_right = [(heel, edge), *legs, (heel, edge - a)]
        right = [upper_right, [(x, -y) for x, y in upper_right]]
        return [*right, *([(-x, y) for x, y in angle] for angle in right)]

    def main_plates(self) -> dict[str, tuple[T, Expr]]:
        webs = joined(self["shape"], " ", self.size("web_height", "web_thickness"))
        return {
            "h×tw": (T("形状、腹板", "Shape, web"), webs),
            "ba×ta": (T("山形鋼", "Angle"), self.size("angle_leg", "angle_thickness")),
        }

    def _radius_as_built(self, work: Steps, counts: _Counts, outline: Outline) -> Cell:
        angle = equal_angle(work, self["angle_leg"], self["angle_thickness"])
        plates = Plates(
            self["flange_width"], self["flange_thickness"], self["web_height"], self["web_thickness"], angle
        )
        offset = self._centroid_offset(work, plates, outline.area)
        about_middle = plates.inertia_about_middle(counts.webs, counts.covers)
        inertia_x = work.step("Ix", parts.INERTIA_X, about_middle - outline.area * offset**2, CM4)
        inertia_y = self._inertia_y(work, plates, counts)
        return work.step("r", parts.RADIUS, parts.radius_of(inertia_x, inertia_y, outline.area), CM)

    def _counts(self, row: Steps) -> _Counts:
        webs = row.step("nb", parts.WEBS, self.by_shape({_H: 1, _TWO_WEBS: 2}), decimals=0)
        covers = row.step("nc", T("カバーの枚数", "Covers"), self.by_shape({_H: 2, _PI: 1, _II: 0}), decimals=0)
        return _Counts(webs, covers)

    def _outline(self, steps: Steps, width: Expr, counts: _Counts) -> Outline:
        tf = self["flange_thickness"]
        h = self["web_height"]
        ta = self["angle_thickness"]
        covers = counts.covers * self["flange_width"] * tf
        webs = counts.webs * h * self["web_thickness"]
        angles = 4 * ta * (2 * self["angle_leg"] - ta)
        return Outline(
            width=steps.step("b0", T("全幅", "Overall width"), width, decimals=0),
            depth=steps.step("h0", parts.DEPTH, h + counts.covers * tf, decimals=0),
            area=steps.step("A0", parts.FULL_AREA, covers + webs + angles, CM2),
        )

    def _width(self) -> Expr:
        return self.by_shape({_H: self._width_of_h(), _TWO_WEBS: self["flange_width"]})

    def _width_of_h(self) -> Expr:
        over_angles = 2 * self["angle_leg"] + self["web_thickness"]
        return where(self["flange_thickness"] > 0, maximum(self["flange_width"], over_angles), over_angles)

    def _corroded(self, chapter: Chapter, steps: Steps, name: Words) -> Plates:
        """Corrosion may take the whole of a cover, since a section can do without one."""
        thinned = maximum(self["flange_thickness"] - self["corrosion"], 0)
        with chapter.working():
            cover = steps.step("tfl'", T("カバーの有効厚", "Cover, less any corrosion"), thinned)
        web, angle_thickness = self.thinned(chapter, name, "web_thickness", "angle_thickness")
        self._require_angles_and_holes_to_fit(chapter, name)
        angle = equal_angle(steps, self["angle_leg"], angle_thickness)
        return Plates(b=self["flange_width"], tf=cover, h=self["web_height"], tw=web, angle=angle)

    def _require_angles_and_holes_to_fit(self, chapter: Chapter, name: Words) -> None:
        a = self["angle_leg"]
        ta = self["angle_thickness"]
        overlap = T(
            "山形鋼が腹板高に収まらないか、厚すぎます",
            "the angles overlap on the web, or are too thick",
            id="the_angles_overlap_on_the_web_or_are_too_thick",
        )
        chapter.require(minimum(self["web_height"] - 2 * a, a - ta) > 0, of(name, overlap))
        net_cover = self["flange_width"] - self["flange_holes"] * self.hole
        net_angle = 2 * a - ta - self["angle_holes"] * self.hole
        chapter.require(minimum(net_cover, net_angle) > 0, of(name, parts.HOLES_TOO_WIDE))

    def _require_a_member(self, chapter: Chapter, name: Words, plates: Plates) -> None:
        """Where a test does not concern a shape, the web's thickness stands in as a length that is positive."""
        between_webs = self["flange_width"] - 2 * (self["angle_leg"] + self["web_thickness"])
        chapter.require(self.by_shape({_H: plates.tw, _TWO_WEBS: between_webs}) > 0, of(name, parts.WEBS_TOO_WIDE))
        no_cover = T("PI にカバープレートがありません", "a PI needs its cover plate", id="a_pi_needs_its_cover_plate")
        chapter.require(self.by_shape({_PI: plates.tf, _SYMMETRIC: plates.tw}) > 0, of(name, no_cover))
        no_web = T("孔が腹板に収まりません", "the holes are wider than the web", id="the_holes_are_wider_than_the_web")
        chapter.require(self["web_holes"] * self.hole < self["web_height"], of(name, no_web))

    def _holes(self, plates: Plates, counts: _Counts) -> Expr:
        in_covers = counts.covers * self["flange_holes"] * plates.tf
        in_webs = counts.webs * self["web_holes"] * plates.tw
        in_angles = 4 * self["angle_holes"] * plates.angle.thickness
        return self.hole * (in_covers + in_webs + in_angles)

    def _centroid_offset(self, row: Steps, plates: Plates, area: Cell) -> Cell:
        """The single cover of a PI lifts its centroid above the middle of the webs."""
        lifted = plates.b * plates.tf * (plates.h + plates.tf) / (2 * area)
        label = T("図心の偏心", "Offset of the centroid")
        return row.step("ey", label, self.by_shape({_PI: lifted, _SYMMETRIC: 0}), MM)

    def _fibre_x(self, plates: Plates, offset: Cell) -> Expr:
        top_or_bottom = plates.h / 2 + maximum(plates.tf - offset, offset)
        return self.by_shape({_H: plates.half_depth, _PI: top_or_bottom, _II: plates.h / 2})

    def _inertia_y(self, row: Steps, plates: Plates, counts: _Counts) -> Cell:
        to_heel = self.by_shape({_H: plates.tw / 2, _TWO_WEBS: plates.b / 2 - plates.angle.leg})
        heel = row.step("ex", T("中心から山形鋼の背まで", "Centre to an angle's back"), to_heel)
        return row.step("Iy", parts.INERTIA_Y, plates.inertia_y(counts.webs, counts.covers, heel), CM4)

    def _held_ratio(self, plates: Plates) -> Expr:
        """A plate is held along the rivets in the middle of the angles' legs."""
        web = (plates.h - plates.angle.leg) / plates.tw
        cover = (plates.b - plates.angle.leg) / plates.tf
        return self.by_shape({_PI: maximum(web, cover), _SYMMETRIC: web})
