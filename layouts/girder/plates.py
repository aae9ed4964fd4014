"""The steel section of a girder: welded with unequal flanges, or riveted and symmetric."""

from dataclasses import dataclass, fields, replace
from typing import Self

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Number, Row, T, Words, minimum, of
from xlgen.calc.units import CM, CM2, CM3, CM4, MM
from xlgen_layouts.chapters.sections import Outline, Riveted, parts
from xlgen_layouts.codes.steel import Plating

_WEB_RATIO = T("腹板の幅厚比", "Web ratio")


@dataclass(frozen=True)
class GirderOutline(Outline):
    """Its width is the top flange's."""

    bottom_width: Cell
    web_height: Cell
    web_thickness: Cell
    steel: Cell
    corrosion: Cell
    clear_height: Cell
    """Of the web, between the flanges or their angles."""


@dataclass(frozen=True)
class Flange:
    width: Cell
    modulus: Cell
    plating: Plating


@dataclass(frozen=True)
class Centroid:
    """What a composite section needs of the steel."""

    area: Cell
    from_top: Cell
    depth: Cell


@dataclass(frozen=True)
class Section:
    outline: GirderOutline
    inertia: Cell
    top: Flange
    bottom: Flange
    web_area: Cell
    web_ratio: Cell
    net_share: Cell | None = None
    centroid: Centroid | None = None


@dataclass(frozen=True)
class WeldedPlates:
    top_width: Cell
    top_thickness: Cell
    web_height: Cell
    web_thickness: Cell
    bottom_width: Cell
    bottom_thickness: Cell
    steel: Cell
    corrosion: Cell

    @staticmethod
    def fields(steels: Choice) -> list[Field]:
        top, bottom = (
            (
                Field(f"{key}_width", name + T("幅", " width"), f"b{mark}", Number(50, 1200), MM),
                Field(f"{key}_thickness", name + T("厚", " thickness"), f"t{mark}", Number(4, parts.THICKEST), MM),
            )
            for key, mark, name in (("top", "u", T("上フランジ", "Top")), ("bottom", "l", T("下フランジ", "Bottom")))
        )
        return [
            replace(field, context="Welded")
            for field in (*top, *parts.WEB_FIELDS, *bottom, *parts.material_fields(steels))
        ]

    def quoted(self, row: Row) -> Self:
        return type(self)(*(row.quote(getattr(self, field.name)) for field in fields(self)))

    def outline(self, row: Row) -> GirderOutline:
        depth = row.step("h0", parts.DEPTH, self.top_thickness + self.web_height + self.bottom_thickness, decimals=0)
        plates = (
            self.top_width * self.top_thickness
            + self.web_height * self.web_thickness
            + self.bottom_width * self.bottom_thickness
        )
        area = row.step("A0", parts.FULL_AREA, plates, CM2)
        return GirderOutline(
            self.top_width,
            depth,
            area,
            self.bottom_width,
            self.web_height,
            self.web_thickness,
            self.steel,
            self.corrosion,
            self.web_height,
        )

    def section(self, doc: Chapter, row: Row, name: Words, key: str, outline: GirderOutline) -> Section:
        h = self.web_height
        tu, tw, tl = (
            row.step(plate.symbol + "'", T("腐食後の{}", "{}, corroded").format(label), plate - self.corrosion)
            for label, plate in (
                (T("上フランジ厚", "Top"), self.top_thickness),
                (T("腹板厚", "Web"), self.web_thickness),
                (T("下フランジ厚", "Bottom"), self.bottom_thickness),
            )
        )
        doc.require(minimum(tu, tw, tl) > 0, of(name, parts.THINNED))
        doc.require(self.web_thickness < minimum(self.top_width, self.bottom_width), of(name, parts.WEBS_TOO_WIDE))
        top = row.step("Au", T("上フランジの断面積", "Top flange"), self.top_width * tu, CM2)
        web = row.step("Aw", T("腹板の断面積", "Web area"), h * tw, CM2)
        bottom = row.step("Al", T("下フランジの断面積", "Bottom flange"), self.bottom_width * tl, CM2)
        area = row.step("As", T("断面積", "Area"), top + web + bottom)
        depth = row.step("hs", T("鋼桁の高さ", "Depth"), tu + h + tl, CM)
        first_moment = top * tu / 2 + web * (tu + h / 2) + bottom * (tu + h + tl / 2)
        centroid = row.step("yu", T("上縁から図心まで", "Top to the centroid"), first_moment / area, CM)
        about_top = (
            top * tu**2 / 3 + web * (h**2 / 12 + (tu + h / 2) ** 2) + bottom * (tl**2 / 12 + (tu + h + tl / 2) ** 2)
        )
        inertia = row.step("Is", parts.INERTIA, about_top.to(CM4) - area * centroid**2, CM4, key=f"{key}_inertia")

        def flange(mark: str, side: T, width: Cell, thickness: Cell, own: Cell, fibre: Expr) -> Flange:
            modulus = row.step(f"Z{mark}", of(side, parts.MODULUS), inertia / fibre, CM3, decimals=0)
            outstand = row.step(
                f"Ro{mark}", of(side, T("幅厚比", "outstand ratio")), (width - tw) / (2 * thickness), decimals=2
            )
            ratio = row.step(f"Aw/A{mark}", of(side, T("腹板との面積比", "web/flange area")), web / own)
            return Flange(width, modulus, Plating(self.steel, outstand, None, ratio))

        upper = flange("u", T("上縁", "Top"), self.top_width, tu, top, centroid)
        lower = flange("l", T("下縁", "Bottom"), self.bottom_width, tl, bottom, depth - centroid)
        ratio = row.step("Rw", _WEB_RATIO, h / tw, decimals=1)
        return Section(outline, inertia, upper, lower, web, ratio, centroid=Centroid(area, centroid, depth))


@dataclass(frozen=True)
class RivetedPlates:
    parts: Riveted

    def quoted(self, row: Row) -> Self:
        return type(self)(self.parts.quoted(row))

    def outline(self, row: Row) -> GirderOutline:
        whole = self.parts.beam_outline(row)
        height, web, steel, loss = (self.parts[key] for key in ("web_height", "web_thickness", "steel", "corrosion"))
        label = T("山形鋼の間の腹板高", "Web between the angles")
        clear = row.step("hw", label, height - 2 * self.parts["angle_leg"], decimals=0)
        return GirderOutline(whole.width, whole.depth, whole.area, whole.width, height, web, steel, loss, clear)

    def section(self, doc: Chapter, row: Row, name: Words, key: str, outline: GirderOutline) -> Section:
        beam = self.parts.beam_in(doc, row, name, key)
        outstand = row.step("Ro", parts.OUTSTAND, beam.plating.outstand, decimals=2)
        areas = row.step("Aw/Af", T("腹板とフランジの面積比", "Web over flange"), beam.plating.area_ratio)
        flange = Flange(outline.width, beam.modulus, Plating(outline.steel, outstand, None, areas))
        ratio = row.step("Rw", _WEB_RATIO, beam.web_ratio, decimals=1)
        return Section(outline, beam.inertia, flange, flange, beam.web_area, ratio, beam.net_share)


GirderPlates = WeldedPlates | RivetedPlates
