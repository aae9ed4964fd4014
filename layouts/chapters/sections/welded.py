"""Welded sections of two flanges and one or two webs."""

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Number, Steps, T, Words, maximum, minimum, of
from xlgen.calc.units import CM2, CM3, CM4, MM
from xlgen_layouts.chapters.sections import parts
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts
from xlgen_layouts.codes.steel import Plating

_FLANGE_FIELDS = (
    Field("flange_width", T("フランジ幅", "Flange width"), "b", Number(50, 1200), MM),
    Field("flange_thickness", T("フランジ厚", "Flange thickness"), "tf", Number(4, parts.THICKEST), MM),
)
_PLATES = {"flange_thickness": T("フランジ", "Flange"), "web_thickness": T("腹板", "Web")}


class Welded(Parts):
    shapes_note = T(
        "H はフランジ2枚と中央の腹板1枚、BOX はフランジ2枚と両縁の腹板2枚からなる。x 軸はフランジに平行とする。"
        "主構では、H のフランジと BOX の腹板が主構面に平行である。",
        "H has two flanges and a central web; BOX has two flanges and a web at each edge. The x axis is parallel to "
        "the flanges. In a main member, the flanges of an H and the webs of a BOX are parallel to the main plane.",
    )
    inputs_note = T("腹板高はフランジ間の高さ。", "The web height is clear between the flanges. ")

    @classmethod
    def beam_fields(cls, steels: Choice) -> tuple[Field, ...]:
        return *_FLANGE_FIELDS, *parts.WEB_FIELDS, *parts.material_fields(steels)

    @classmethod
    def member_fields(cls, steels: Choice) -> tuple[Field, ...]:
        shape = Field("shape", T("形状", "Shape"), "", Choice(("BOX", "H")), default="H")
        holes = parts.holes_field("flange_holes", T("フランジ1枚の孔数", "Holes in a flange"), "nf")
        return shape, *cls.beam_fields(steels), holes, parts.WEB_HOLES

    def beam_outline(self, steps: Steps) -> Outline:
        return self._outline(steps, 1)

    def beam(self, doc: Chapter, name: Words, key: str) -> BeamSection:
        b, h = self["flange_width"], self["web_height"]
        tf, tw = self.thinned(doc, doc, name, **_PLATES)
        doc.require(self["web_thickness"] < b, of(name, parts.WEBS_TOO_WIDE))
        inertia = doc.step("I", parts.INERTIA, self._inertia_x(tf, tw), CM4, key=f"{key}_inertia")
        modulus = doc.step("Z", parts.MODULUS, inertia / (h / 2 + tf), CM3)
        web = doc.step("Aw", T("腹板の断面積", "Area of the web"), h * tw, CM2)
        plating = Plating(self["steel"], (b - tw) / (2 * tf), None, web / (b * tf))
        return BeamSection(plating, inertia, modulus, web, h / tw, None)

    def member(self, doc: Chapter, row: Steps, name: Words, key: str | None) -> MemberSection:
        b, h, nf, nw = self["flange_width"], self["web_height"], self["flange_holes"], self["web_holes"]
        webs = row.step("nb", parts.WEBS, self.by_shape({("H",): 1, ("BOX",): 2}), decimals=0)
        outline = self._outline(row, webs)
        tf, tw = self.thinned(doc, row, name, **_PLATES)
        doc.require(webs * self["web_thickness"] < b, of(name, parts.WEBS_TOO_WIDE))
        doc.require(minimum(b - nf * self.hole, h - nw * self.hole) > 0, of(name, parts.HOLES_TOO_WIDE))
        area = row.step("A", parts.AREA, 2 * b * tf + webs * h * tw, CM2, key=key and f"{key}_area")
        holes = self.hole * (2 * nf * tf + webs * nw * tw)
        net_area = row.step("An", parts.NET_AREA, area - holes, key=key and f"{key}_net_area")
        about_x = row.step("Ix", parts.INERTIA_X, self._inertia_x(tf, webs * tw), CM4)
        open_section, box = (2 * tf * b**3 + h * tw**3) / 12, ((h + 2 * tf) * b**3 - h * (b - 2 * tw) ** 3) / 12
        about_y = row.step("Iy", parts.INERTIA_Y, self.by_shape({("H",): open_section, ("BOX",): box}), CM4)
        radius = parts.least_radius(row, about_x, about_y, area, key)
        outstand = row.step("Ro", parts.OUTSTAND, self.by_shape({("H",): (b - tw) / (2 * tf), ("BOX",): 0}), decimals=1)
        widest = self.by_shape({("H",): h / tw, ("BOX",): maximum((b - 2 * tw) / tf, h / tw)})
        held = row.step("Rh", parts.HELD, widest, decimals=1)
        return MemberSection(
            outline,
            Plating(self["steel"], outstand, held, webs * h * tw / (b * tf)),
            area,
            net_area,
            radius,
            outstand,
            held,
            self.by_shape({("H",): 0, ("BOX",): held}),
            about_x,
            fibre_x=h / 2 + tf,
            sideways_inertia=self.by_shape({("H",): about_x, ("BOX",): about_y}),
            sideways_fibre=self.by_shape({("H",): h / 2 + tf, ("BOX",): b / 2}),
        )

    def _outline(self, steps: Steps, webs: Cell | int) -> Outline:
        b, tf, h = self["flange_width"], self["flange_thickness"], self["web_height"]
        depth = steps.step("h0", parts.DEPTH, h + 2 * tf, decimals=0)
        return Outline(b, depth, steps.step("A0", parts.FULL_AREA, 2 * b * tf + webs * h * self["web_thickness"], CM2))

    def _inertia_x(self, flange: Cell, webs: Expr) -> Expr:
        b, h = self["flange_width"], self["web_height"]
        return (b * (h + 2 * flange) ** 3 - (b - webs) * h**3) / 12
