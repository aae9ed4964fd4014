"""A girder's dimensions, and its section as a web with rectangles and triangles beside it."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Const, Expr, Field, InputSheet, Number, T, settled
from xlgen.calc.units import MM
from xlgen_layouts.chapters.deck import Deck, Surface
from xlgen_layouts.concrete.form import Form

HAUNCH_SLOPE = 3
_ZERO = Const(0, MM)
_SIZES = {
    "girder_depth": (T("桁高（床版上面から）", "Depth, from the top of the deck"), "h", 200, 3200),
    "slab_depth": (T("版厚", "Depth of the slab"), "h", 150, 1200),
    "top_width": (T("上フランジ幅", "Top width", id="top_width"), "bt", 100, 2500),
    "top_thickness": (T("上フランジ厚", "Top thickness"), "tt", 30, 400),
    "top_taper": (T("上フランジのハンチ高", "Height of the top taper"), "ht", 0, 300),
    "web_thickness": (T("ウェブ厚", "Web thickness"), "bw", 50, 1000),
    "bottom_taper": (T("下フランジのハンチ高", "Height of the bottom taper"), "hb", 0, 500),
    "bottom_thickness": (T("下フランジ厚", "Bottom thickness"), "tb", 20, 500),
    "bottom_width": (T("下フランジ幅", "Bottom width", id="bottom_width"), "bb", 150, 1200),
    "void_width": (T("中空部の幅", "Width of the void"), "bv", 100, 900),
    "void_chamfer": (T("中空部の面取り", "Chamfer of the void"), "cv", 0, 200),
    "floor_thickness": (T("中空部の下の厚さ", "Thickness under the void"), "tu", 50, 400),
}
_BOTTOM = "bottom_taper", "bottom_thickness", "bottom_width"
_KEYS = {
    "PCPOST": ("girder_depth", "top_width", "web_thickness", *_BOTTOM),
    "JISZ": ("girder_depth", "top_width", "top_thickness", "top_taper", "web_thickness", *_BOTTOM),
    "JISBX": ("girder_depth", "top_width", *_BOTTOM),
    "JISTX": ("girder_depth", "top_width", *_BOTTOM, "top_thickness", "void_width", "void_chamfer", "floor_thickness"),
    "RCTGD": ("girder_depth", "web_thickness"),
    "RCBAN": ("slab_depth",),
}
Outline = list[tuple[Expr, Expr]]
"""The right half, from the top down: distances from the girder's axis, and depths."""


@dataclass(frozen=True)
class Piece:
    """Both sides together. A triangle has its base away from the web's middle."""

    name: T
    width: Expr
    height: Cell
    side: Literal["top", "bottom"]
    inset: Cell | None = None
    """From that face of the girder."""
    is_triangle: bool = False


@dataclass(frozen=True)
class Shape:
    kind: str
    sizes: dict[str, Cell]
    """The deck's slab and haunch are a T girder's top_thickness and top_taper."""
    typed: list[Cell]

    def __getitem__(self, key: str) -> Cell:
        return self.sizes[key]

    @property
    def depth(self) -> Cell:
        return self.typed[0]

    @property
    def web(self) -> Expr:
        """Both walls of a hollow girder."""
        if self.kind == "JISTX":
            return self["top_width"] - self["void_width"]
        return self["top_width" if self.kind == "JISBX" else "web_thickness"]

    @property
    def pieces(self) -> list[Piece]:
        """All but the web. A cast T beam's flange is not among them."""
        if self.kind == "RCTGD":
            return [
                Piece(
                    _HAUNCH, 2 * HAUNCH_SLOPE * self["top_taper"], self["top_taper"], "top", self["top_thickness"], True
                )
            ]
        ledge = self["bottom_width"] - self.sizes.get("web_thickness", self["top_width"])
        below = [
            Piece(
                T("下ハンチ", "Bottom taper", id="bottom_taper"),
                ledge,
                self["bottom_taper"],
                "bottom",
                self["bottom_thickness"],
                True,
            ),
            Piece(T("下フランジ", "Bottom flange", id="bottom_flange"), ledge, self["bottom_thickness"], "bottom"),
        ]
        if self.kind == "JISBX":
            return below
        top = self["top_thickness"]
        if self.kind == "JISTX":
            void, chamfer, floor = self["void_width"], self["void_chamfer"], self["floor_thickness"]
            return [
                Piece(T("上床版", "Top slab", id="top_slab"), void, top, "top"),
                Piece(T("上の面取り", "Top chamfers", id="top_chamfers"), 2 * chamfer, chamfer, "top", top, True),
                Piece(T("下の面取り", "Low chamfers", id="low_chamfers"), 2 * chamfer, chamfer, "bottom", floor, True),
                Piece(T("下床版", "Bottom slab", id="bottom_slab"), void, floor, "bottom"),
                *below,
            ]
        outstand = self["top_width"] - self["web_thickness"]
        return [
            Piece(FLANGE, outstand, top, "top"),
            Piece(_HAUNCH, outstand, self["top_taper"], "top", top, True),
            *below,
        ]

    @property
    def outline(self) -> Outline:
        depth = self.depth
        if self.kind == "RCTGD":
            web, slab, haunch = self["web_thickness"] / 2, self["top_thickness"], self["top_taper"]
            return [(web + HAUNCH_SLOPE * haunch, slab), (web, slab + haunch), (web, depth)]
        top, bottom, ledge = self["top_width"] / 2, self["bottom_width"] / 2, depth - self["bottom_thickness"]
        points: Outline = [(top, _ZERO)]
        side = top
        if "web_thickness" in self.sizes:
            side = self["web_thickness"] / 2
            points += [(top, self["top_thickness"]), (side, self["top_thickness"] + self["top_taper"])]
        return [*points, (side, ledge - self["bottom_taper"]), (bottom, ledge), (bottom, depth)]

    @property
    def void(self) -> Outline:
        if self.kind != "JISTX":
            return []
        half, chamfer = self["void_width"] / 2, self["void_chamfer"]
        top, bottom = self["top_thickness"], self.depth - self["floor_thickness"]
        return [(half - chamfer, top), (half, top + chamfer), (half, bottom - chamfer), (half - chamfer, bottom)]

    def require_sound(self, doc: Chapter, spacing: Cell) -> None:
        for piece in self.pieces:
            if not piece.is_triangle:
                doc.require(
                    piece.width >= 0,
                    T(
                        "{}がウェブより狭くなっています",
                        "{}: it is narrower than the web",
                        id="{} it_is_narrower_than_the_web",
                    ).format(piece.name),
                )
        for key in "top_width", "bottom_width":
            if key in self.sizes:
                wide = T(
                    "{}が主桁間隔以上です",
                    "{}: it is not less than the girder spacing",
                    id="{} it_is_not_less_than_the_girder_spacing",
                ).format(self[key].label)
                doc.require(settled(spacing - self[key]) > 0, wide)
        if self.kind == "RCTGD":
            reach, root = self.outline[0][0], self.outline[1][1]
            doc.require(
                2 * reach <= spacing,
                T(
                    "隣の桁とハンチが重なります",
                    "the haunches of two beams overlap",
                    id="the_haunches_of_two_beams_overlap",
                ),
            )
            doc.require(
                root < self.depth,
                T(
                    "桁高が床版とハンチの厚さ以下です",
                    "the beam is no deeper than the slab and haunch",
                    id="the_beam_is_no_deeper_than_the_slab_and_haunch",
                ),
            )
        if self.kind == "JISTX":
            doc.require(
                self.web > 0,
                T(
                    "中空部が桁の幅以上です",
                    "the void is as wide as the girder",
                    id="the_void_is_as_wide_as_the_girder",
                ),
            )
            doc.require(
                2 * self["void_chamfer"] <= self["void_width"],
                T("中空部の面取りが重なります", "the void's chamfers overlap", id="the_void_s_chamfers_overlap"),
            )


FLANGE, _HAUNCH = T("上フランジ", "Top flange", id="top_flange"), T("ハンチ", "Haunch", id="haunch")


def shape_inputs(inputs: InputSheet, form: Form, surface: Surface) -> Shape:
    inputs.group(T("主桁の断面", "Section of a girder") if form.count else T("版の断面", "Section of the slab"))
    if form.pretensioned:
        inputs.note(
            T(
                "既定の寸法は代表的な値であり、JIS の標準桁の表の値ではない。",
                "The default dimensions are typical ones. They are not those of the JIS tables.",
            )
        )
    sizes: dict[str, Cell] = {}
    for key in _KEYS[form.kind]:
        label, symbol, low, high = _SIZES[key]
        sizes[key] = inputs.add(Field(key, label, symbol, Number(low, high), MM))
    typed = list(sizes.values())
    if isinstance(surface, Deck):
        inputs.note(
            T(
                "上フランジの厚さとハンチ高は、上の床版厚とハンチ高である。",
                "The top flange's thickness and taper are the slab thickness and haunch height above.",
            )
        )
        sizes |= {"top_thickness": surface.slab, "top_taper": surface.haunch}
    return Shape(form.kind, sizes, typed)
