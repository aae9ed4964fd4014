"""Riveted sections of webs, four equal angles and cover plates. The angles have square corners."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Number, Steps, T, Words, maximum, minimum, of, where
from xlgen.calc.units import CM2, CM3, CM4, MM
from xlgen_layouts.chapters.sections import parts
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts
from xlgen_layouts.codes.steel import Plating

_H, _PI, _II, _TWO_WEBS = ("H",), ("PI",), ("II",), ("PI", "II")
_WIDTH = T("全幅", "Overall width")
_SIZES = (
    Field("flange_width", T("カバー幅（全幅）", "Cover or overall width"), "b", Number(50, 1200), MM),
    Field(
        "flange_thickness",
        T("カバープレート厚", "Cover thickness"),
        "tf",
        Number(0, parts.THICKEST, typical=(0, 12)),
        MM,
    ),
    *parts.WEB_FIELDS,
    Field("angle_leg", T("山形鋼の辺長", "Angle leg"), "a", Number(30, 250), MM),
    Field("angle_thickness", T("山形鋼の厚さ", "Angle thickness"), "ta", Number(4, 35), MM),
)
_HOLES = (
    parts.holes_field("flange_holes", T("カバー1枚の孔数", "Holes in a cover"), "nf"),
    parts.holes_field("angle_holes", T("山形鋼1本の孔数", "Holes in an angle"), "na"),
)


@dataclass(frozen=True)
class _Corroded:
    cover: Cell
    web: Cell
    angle: Cell
    angle_area: Cell
    angle_centroid: Cell
    angle_inertia: Cell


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
        shape = Field("shape", T("形状", "Shape"), "", Choice(("H", "PI", "II")), default="H")
        return shape, *cls.beam_fields(steels), parts.WEB_HOLES

    def beam_outline(self, steps: Steps) -> Outline:
        return self._outline(steps, self._width_of_h(), 1, 2)

    def beam(self, doc: Chapter, name: Words, key: str) -> BeamSection:
        return self.beam_in(doc, doc, name, key)

    def beam_in(self, doc: Chapter, steps: Steps, name: Words, key: str) -> BeamSection:
        b, h, a = self["flange_width"], self["web_height"], self["angle_leg"]
        left = self._corroded(doc, steps, name)
        inertia = steps.step("I", parts.INERTIA, self._inertia_about_middle(left, 1, 2), CM4, key=f"{key}_inertia")
        modulus = steps.step("Z", parts.MODULUS, inertia / (h / 2 + left.cover), CM3)
        web = steps.step("Aw", T("腹板の断面積", "Area of the web"), h * left.web, CM2)
        flange = steps.step(
            "Af", T("フランジの総断面積", "Gross area of a flange"), 2 * left.angle_area + b * left.cover
        )
        holes = self.hole * (self["flange_holes"] * left.cover + 2 * self["angle_holes"] * left.angle)
        net_share = steps.step(
            "kn", T("引張フランジの純断面率", "Net share of the tension flange"), (flange - holes) / flange
        )
        plating = Plating(self["steel"], self._outstand_of_h(left), None, web / flange)
        return BeamSection(plating, inertia, modulus, web, (h - 2 * a) / left.web, net_share)

    def member(self, doc: Chapter, row: Steps, name: Words, key: str | None) -> MemberSection:
        b, h, a = self["flange_width"], self["web_height"], self["angle_leg"]
        webs = row.step("nb", parts.WEBS, self.by_shape({_H: 1, _TWO_WEBS: 2}), decimals=0)
        covers = row.step("kc", T("カバーの枚数", "Covers"), self.by_shape({_H: 2, _PI: 1, _II: 0}), decimals=0)
        outline = self._outline(row, self.by_shape({_H: self._width_of_h(), _TWO_WEBS: b}), webs, covers)
        left = self._corroded(doc, row, name)
        self._require_a_member(doc, name, left)
        tf, tw = left.cover, left.web
        area = row.step(
            "A", parts.AREA, 4 * left.angle_area + (covers * b * tf + webs * h * tw), key=key and f"{key}_area"
        )
        holes = (
            covers * self["flange_holes"] * tf + webs * self["web_holes"] * tw + 4 * self["angle_holes"] * left.angle
        )
        net_area = row.step("An", parts.NET_AREA, area - self.hole * holes, key=key and f"{key}_net_area")
        raised = self.by_shape({_PI: b * tf * (h + tf) / (2 * area), ("H", "II"): 0})
        offset = row.step("ey", T("図心の偏心", "Offset of the centroid"), raised, MM)
        about_x = row.step(
            "Ix", parts.INERTIA_X, self._inertia_about_middle(left, webs, covers) - area * offset**2, CM4
        )
        about_y = self._inertia_y(row, left, webs, covers)
        radius = parts.least_radius(row, about_x, about_y, area, key)
        outstands = self.by_shape({_H: self._outstand_of_h(left), _TWO_WEBS: a / left.angle})
        outstand = row.step("Ro", parts.OUTSTAND, outstands, decimals=1)
        widest = self.by_shape({_PI: maximum((h - a) / tw, (b - a) / tf), ("H", "II"): (h - a) / tw})
        held = row.step("Rh", parts.HELD, widest, decimals=1)
        return MemberSection(
            outline,
            Plating(self["steel"], outstand, held, 2 * webs * h * tw / (area - webs * h * tw)),
            area,
            net_area,
            radius,
            outstand,
            held,
            self.by_shape({_H: 0, _TWO_WEBS: held}),
            about_x,
            fibre_x=self.by_shape({_H: h / 2 + tf, _PI: h / 2 + maximum(tf - offset, offset), _II: h / 2}),
            sideways_inertia=self.by_shape({_H: about_x, _TWO_WEBS: about_y}),
            sideways_fibre=self.by_shape({_H: h / 2 + tf, _TWO_WEBS: b / 2}),
        )

    def _outline(self, steps: Steps, width: Expr, webs: Cell | int, covers: Cell | int) -> Outline:
        b, tf, h, tw, a, ta = (self[field.key] for field in _SIZES)
        return Outline(
            steps.step("b0", _WIDTH, width, decimals=0),
            steps.step("h0", parts.DEPTH, h + covers * tf, decimals=0),
            steps.step("A0", parts.FULL_AREA, covers * b * tf + webs * h * tw + 4 * ta * (2 * a - ta), CM2),
        )

    def _width_of_h(self) -> Expr:
        over_angles = 2 * self["angle_leg"] + self["web_thickness"]
        return where(self["flange_thickness"] > 0, maximum(self["flange_width"], over_angles), over_angles)

    def _outstand_of_h(self, left: _Corroded) -> Expr:
        """A cover stands out from the rivets in the middle of the angle's leg."""
        a = self["angle_leg"]
        cover = (self["flange_width"] - a - left.web) / (2 * left.cover)
        return where(left.cover > 0, maximum(a / left.angle, cover), a / left.angle)

    def _corroded(self, doc: Chapter, steps: Steps, name: Words) -> _Corroded:
        b, tf, h, _, a, ta = (self[field.key] for field in _SIZES)
        cover = steps.step("tf'", T("腐食後のカバー厚", "Cover after corrosion"), maximum(tf - self["corrosion"], 0))
        web, t = self.thinned(doc, steps, name, web_thickness=T("腹板", "Web"), angle_thickness=T("山形鋼", "Angle"))
        doc.require(
            minimum(h - 2 * a, a - ta) > 0,
            of(name, T("山形鋼が腹板高に収まらないか、厚すぎます", "the angles overlap on the web, or are too thick")),
        )
        room = minimum(b - self["flange_holes"] * self.hole, 2 * a - ta - self["angle_holes"] * self.hole)
        doc.require(room > 0, of(name, parts.HOLES_TOO_WIDE))
        area = steps.step("Aa", T("山形鋼1本の断面積", "Area of an angle"), t * (2 * a - t), CM2)
        centroid = steps.step(
            "ca",
            T("山形鋼の図心距離", "Angle: back to centroid"),
            (a**2 + a * t - t**2) / (2 * (2 * a - t)),
            MM,
            decimals=2,
        )
        own = ((t * a**3 + (a - t) * t**3) / 3).to(CM4) - area * centroid**2
        return _Corroded(
            cover,
            web,
            t,
            area,
            centroid,
            steps.step("Ia", T("山形鋼の断面二次モーメント", "Inertia of an angle"), own, CM4, decimals=1),
        )

    def _require_a_member(self, doc: Chapter, name: Words, left: _Corroded) -> None:
        gap = self["flange_width"] - 2 * (self["angle_leg"] + self["web_thickness"])
        doc.require(self.by_shape({_H: left.web, _TWO_WEBS: gap}) > 0, of(name, parts.WEBS_TOO_WIDE))
        doc.require(
            self.by_shape({_PI: left.cover, ("H", "II"): left.web}) > 0,
            of(name, T("PI にカバープレートがありません", "a PI needs its cover plate")),
        )
        doc.require(
            self["web_holes"] * self.hole < self["web_height"],
            of(name, T("孔が腹板に収まりません", "the holes are wider than the web")),
        )

    def _inertia_about_middle(self, left: _Corroded, webs: Cell | int, covers: Cell | int) -> Expr:
        b, h, tf = self["flange_width"], self["web_height"], left.cover
        plates = webs * left.web * h**3 / 12 + covers * b * tf * (tf**2 / 12 + (h + tf) ** 2 / 4)
        return 4 * (left.angle_inertia + left.angle_area * (h / 2 - left.angle_centroid) ** 2) + plates

    def _inertia_y(self, row: Steps, left: _Corroded, webs: Cell, covers: Cell) -> Cell:
        b, h, tw = self["flange_width"], self["web_height"], left.web
        heel = row.step(
            "ex",
            T("中心から山形鋼の背まで", "Centre to an angle's back"),
            self.by_shape({_H: tw / 2, _TWO_WEBS: b / 2 - self["angle_leg"]}),
        )
        plates = covers * left.cover * b**3 / 12 + webs * h * tw * (tw**2 / 12 + (heel - tw / 2) ** 2)
        angles = 4 * (left.angle_inertia + left.angle_area * (heel + left.angle_centroid) ** 2)
        return row.step("Iy", parts.INERTIA_Y, angles + plates, CM4)
