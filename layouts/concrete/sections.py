"""Properties of the gross sections: the precast girder alone, and with what is cast beside it."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of, total
from xlgen.calc.units import CM, CM2, CM3, CM4
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.shapes import FLANGE, Piece

AREA, AXIS, INERTIA = T("断面積", "Area"), T("上縁から図心まで", "Top to centroid"), T("断面二次モーメント", "Inertia")
MEMBER = T("桁", "Girder")
_WIDTH = T("受け持つ幅", "Width")


@dataclass(frozen=True)
class Section:
    area: Cell
    axis: Cell
    """Below the top."""
    inertia: Cell


@dataclass(frozen=True)
class FullSection:
    """What carries the live load."""

    width: Cell
    concrete: Cell
    """The true area, whatever its modulus."""
    axis: Cell
    inertia: Cell


@dataclass(frozen=True)
class Sections:
    full: dict[str, FullSection]
    web: Cell
    alone: Section | None = None
    first_moment: Cell | None = None
    void: Cell | None = None


def sections(doc: Chapter, bridge: Bridge, given: Conditions) -> Sections:
    if bridge.form.prestressed:
        return _precast(doc, bridge, given)
    doc.section(T("全断面の諸量", "Gross section", id="gross_section"))
    doc.guide(
        T(
            "剛性とたわみに使う、ひび割れのない断面の諸量である。",
            "These properties of the uncracked section serve for stiffness and deflection.",
        )
    )
    doc.note(
        T(
            "たわみ、振動数と荷重分配には、ひび割れと鉄筋を無視した全断面を使う。ハンチがあれば勾配 1:3 とする。",
            "Deflection, frequency and distribution take the whole section, with no cracks and no bars. Any haunch "
            "slopes at 1 in 3.",
        )
    )
    if bridge.form.count:
        return _t_beams(doc, bridge, given)
    depth, width = bridge.shape.depth, given.spacing
    area = doc.step("A", AREA, width * depth, CM2)
    axis = doc.step("y", AXIS, depth / 2, CM, key="strip_full_axis")
    inertia = doc.step("I", INERTIA, area * depth.to(CM) ** 2 / 12, CM4, key="strip_full_inertia")
    return Sections({"strip": FullSection(width, area, axis, inertia)}, width)


def summed(
    doc: Chapter, title: Words, web: Cell, depth: Cell, pieces: Sequence[Piece], mark: str, keys: Sequence[str | None]
) -> tuple[Section, list[tuple[Cell, Cell]]]:
    """A web with pieces beside it. Also returns each piece's area and centroid."""
    with doc.table(title, T("部分", "Part")) as table:
        parts = [
            _part(table.row(piece.name), piece, depth)
            for piece in [Piece(T("ウェブ", "Web", id="web"), web, depth, "top"), *pieces]
        ]
        area, moment, second = table.total("Ai"), table.total("Gi"), table.total("Ii")
    area = doc.step(f"A{mark}", AREA, area, key=keys[0])
    axis = doc.step(f"y{mark}", AXIS, moment / area, CM, key=keys[1], decimals=3)
    return Section(area, axis, doc.step(f"I{mark}", INERTIA, second - area * axis**2, CM4, key=keys[2])), parts[1:]


def _part(row: Row, piece: Piece, depth: Cell) -> tuple[Cell, Cell]:
    width, height = (
        row.step("bi", T("幅", "Width"), piece.width, CM),
        row.step("hi", T("高さ", "Height"), piece.height, CM),
    )
    area = row.step("Ai", AREA, width * height / (2 if piece.is_triangle else 1), CM2)
    inside = height / (3 if piece.is_triangle else 2)
    if piece.inset is not None:
        inside = piece.inset.to(CM) + inside
    centre = row.step("yi", AXIS, inside if piece.side == "top" else depth.to(CM) - inside, CM)
    row.step("Gi", T("上縁に関する一次モーメント", "First moment"), area * centre, CM3, decimals=0)
    own = height**2 / (18 if piece.is_triangle else 12)
    row.step("Ii", T("上縁に関する二次モーメント", "Inertia about the top"), area * (centre**2 + own), CM4)
    return area, centre


def _class_width(given: Conditions, key: str) -> Expr:
    return given.spacing / 2 + given.slab[1].overhang if given.slab and key == "edge" else given.spacing


def _t_beams(doc: Chapter, bridge: Bridge, given: Conditions) -> Sections:
    shape, full = bridge.shape, {}
    web = shape["web_thickness"]
    for key in bridge.form.classes:
        doc.subsection(CLASS_NAMES[key])
        width = doc.step("Bc", _WIDTH, _class_width(given, key), CM)
        pieces = [Piece(FLANGE, width - web, shape["top_thickness"], "top"), *shape.pieces]
        keys = None, f"{key}_full_axis", f"{key}_full_inertia"
        found, _ = summed(
            doc,
            of(CLASS_NAMES[key], T("全断面", "gross section", id="gross_section")),
            web,
            shape.depth,
            pieces,
            "",
            keys,
        )
        full[key] = FullSection(width, found.area, found.axis, found.inertia)
    return Sections(full, web)


def _precast(doc: Chapter, bridge: Bridge, given: Conditions) -> Sections:
    shape, depth = bridge.shape, bridge.shape.depth
    doc.section(T("桁単独の断面", "The girder alone", id="the_girder_alone"))
    doc.guide(
        T(
            "断面を部分に分け、断面積、図心と断面二次モーメントを求める。",
            "The section's parts give its area, its centroid and its inertia.",
        )
    )
    doc.note(
        T(
            "桁を、全高のウェブと、その両側の長方形と三角形に分ける。幅は両側の合計である。シースと鋼材は無視する。",
            "The girder is a web of the full depth, with rectangles and triangles beside it. A width is that of both "
            "sides together. Ducts and steel are left out.",
        )
    )
    web = shape.web if isinstance(shape.web, Cell) else doc.step("bw", T("両側の壁厚の合計", "Both walls"), shape.web)
    keys = "girder_area", "girder_axis", "girder_inertia"
    alone, parts = summed(
        doc, T("桁単独の断面", "The girder alone", id="the_girder_alone"), web, depth, shape.pieces, "0", keys
    )
    above = [web.to(CM) * alone.axis**2 / 2]
    for number, (piece, (area, centre)) in enumerate(zip(shape.pieces, parts, strict=True), start=1):
        reach = alone.axis if piece.side == "top" else depth.to(CM) - alone.axis
        if piece.is_triangle and piece.inset is not None:
            outside = T(
                "桁の図心が{}にかかっています。ウェブの範囲になければなりません",
                "the girder's centroid must lie in the web, clear of the {}",
                id="the_girder_s_centroid_must_lie_in_the_web_clear_of_the {}",
            )
            doc.require(
                piece.inset + piece.height <= reach,
                outside.format(T(piece.name.ja, piece.name.en.lower(), id=piece.name.id)),
            )
        if piece.side == "top":
            area, centre = (
                doc.quote(c, f"{s}{number}", of(piece.name, n)) for c, s, n in ((area, "A", AREA), (centre, "y", AXIS))
            )
            above.append(area * (alone.axis - centre))
    label = T("図心より上の部分の一次モーメント", "First moment of the part above the centroid")
    first_moment = doc.step("Q0", label, sum(above[1:], above[0]), CM3, key="girder_first_moment", decimals=0)
    doc.section(T("場所打ち部との合成断面", "With the cast-in-place concrete", id="with_the_cast_in_place_concrete"))
    doc.guide(
        T(
            "場所打ち部をヤング係数比で換算して、桁に加える。",
            "The cast parts are added to the girder, scaled by the ratio of the moduli.",
        )
    )
    ratio = doc.step(
        "r", T("ヤング係数の比", "Ratio of the moduli"), given.moduli.cast / given.moduli.girder, decimals=4
    )
    void = _void(doc, bridge) if shape.void else None
    with doc.table(T("合成断面", "Composite sections", id="composite_sections"), MEMBER, key_per_row=True) as table:
        full = {}
        for key in bridge.form.classes:
            row = table.row(CLASS_NAMES[key])
            width = row.step("Bc", _WIDTH, _class_width(given, key), CM)
            cast = (
                _strip(row, bridge, width)
                if given.slab
                else _fill(row, depth, width, [alone, *([void] if void else [])])
            )
            full[key] = _composite(row, key, width, alone, cast, ratio)
    return Sections(full, web, alone, first_moment, void.area if void else None)


def _void(doc: Chapter, bridge: Bridge) -> Section:
    shape, chamfer = bridge.shape, bridge.shape["void_chamfer"].to(CM)
    height = doc.step(
        "hv",
        T("中空部の高さ", "Height of the void"),
        shape.depth - shape["top_thickness"] - shape["floor_thickness"],
        CM,
    )
    box = shape["void_width"].to(CM) * height
    corners = 2 * chamfer**2
    inertia = box * height**2 / 12 - corners * (chamfer**2 / 18 + (height / 2 - chamfer / 3) ** 2)
    name = T("中空部", "Void")
    return Section(
        doc.step("Av", of(name, AREA), box - corners, CM2),
        doc.step("yv", of(name, AXIS), shape["top_thickness"].to(CM) + height / 2, CM),
        doc.step("Iv", of(name, INERTIA), inertia, CM4),
    )


_CAST = T("場所打ち部", "Cast in place")


def _strip(row: Row, bridge: Bridge, width: Cell) -> Section:
    thickness = bridge.shape["top_thickness"].to(CM)
    area = row.step("Af", of(_CAST, AREA), (width - bridge.shape["top_width"]) * thickness, CM2)
    axis = row.step("yf", of(_CAST, AXIS), thickness / 2, CM)
    return Section(area, axis, row.step("If", of(_CAST, INERTIA), area * thickness**2 / 12, CM4))


def _fill(row: Row, height: Cell, width: Cell, taken: Sequence[Section]) -> Section:
    """What is left of the rectangle."""
    depth = height.to(CM)
    area = row.step("Af", of(_CAST, AREA), width * depth - total(*(part.area for part in taken)), CM2)
    moment = width * depth**2 / 2 - total(*(part.area * part.axis for part in taken))
    axis = row.step("yf", of(_CAST, AXIS), moment / area, CM, decimals=3)
    about_top = width * depth**3 / 3 - total(*(part.inertia + part.area * part.axis**2 for part in taken))
    return Section(area, axis, row.step("If", of(_CAST, INERTIA), about_top - area * axis**2, CM4))


def _composite(row: Row, key: str, width: Cell, alone: Section, cast: Section, ratio: Cell) -> FullSection:
    concrete = row.step("Aw", T("実断面積", "True area"), alone.area + cast.area)
    area = row.step("A", T("換算断面積", "Equivalent area"), alone.area + ratio * cast.area)
    axis = row.step(
        "y", AXIS, (alone.area * alone.axis + ratio * cast.area * cast.axis) / area, CM, key=f"{key}_full_axis"
    )
    own, added = (part.inertia + part.area * (axis - part.axis) ** 2 for part in (alone, cast))
    return FullSection(
        width, concrete, axis, row.step("I", INERTIA, own + ratio * added, CM4, key=f"{key}_full_inertia")
    )
