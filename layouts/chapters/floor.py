"""The floor system of stringers on floor beams: its inputs, and what its chapters hand on."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Field, InputSheet, Number, T, any_of, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Supports
from xlgen_layouts.chapters.sections import Outline, Parts
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

MOST_STRINGERS = 8
BEAMS = {
    "outer_stringer": T("外縦桁", "Outer stringer", id="outer_stringer"),
    "inner_stringer": T("内縦桁", "Inner stringer", id="inner_stringer"),
    "floor_beam": T("横桁", "Floor beam", id="floor_beam"),
}
_COUNT = Field(
    "stringer_count",
    T("縦桁の本数", "Stringers"),
    "ns",
    Number(3, MOST_STRINGERS, whole=True, typical=(3, MOST_STRINGERS)),
    default=4,
)
_SPACING = Field(
    "stringer_spacing", T("縦桁の間隔", "Stringer spacing"), "s", Number(0.6, 4, typical=(0.9, 3.6)), M, 1.8
)
_CONTINUITY = Field(
    "continuity_factor",
    T("縦桁の構造係数", "Continuity factor of the stringers"),
    "ks",
    Number(0.5, 1),
    default=1,
    hint=T(
        "活荷重モーメントに掛ける。単純桁は 1。連続していれば後の示方書では 0.8～0.9",
        "Multiplies the live-load moment: 1 if simply supported; 0.8 to 0.9 in later editions if continuous",
    ),
)
_DETAIL_FACTOR = Field(
    "floor_detail_factor",
    T("床組の鋼重の割増し", "Detail factor of the floor steel"),
    "kf",
    Number(1, 2),
    default=1.15,
    hint=T("補剛材や添接材の重量を見込む（仮定）", "Allows for stiffeners and connections (an assumption)"),
)


@dataclass(frozen=True)
class FloorInputs:
    count: Cell
    """It is an input, or a step where the book's name gives it."""
    spacing: Cell
    continuity: Cell
    detail_factor: Cell
    parts: dict[str, Parts]
    """The sections, by the keys of BEAMS. A floor of two stringers has no inner one."""


@dataclass(frozen=True)
class Floor(FloorInputs):
    outlines: dict[str, Outline]

    @property
    def stringers(self) -> Supports:
        flange = self.outlines["outer_stringer"].width
        return Supports(self.count, self.spacing, flange, only_two="inner_stringer" not in self.parts)


@dataclass(frozen=True)
class StringerLoads:
    """The weights per metre of one stringer."""

    steel: Cell
    haunch: Cell
    dead: Cell


def floor_inputs(
    inputs: InputSheet, code: Code, joined: type[Parts], hole: Cell, fixed: tuple[int, Cell] | None = None
) -> FloorInputs:
    """`fixed` is a count of stringers that the book's name gives, and the step that shows it. It is then no input."""
    inputs.group(T("床組", "Floor system"))
    beams = dict(BEAMS)
    if fixed is None:
        count: Cell = inputs.add(_COUNT)
    else:
        number, count = fixed
        if number == 2:
            del beams["inner_stringer"]
    spacing = inputs.add(_SPACING)
    continuity = inputs.add(_CONTINUITY)
    detail_factor = inputs.add(_DETAIL_FACTOR)
    columns = [replace(field, context=joined.__name__) for field in joined.beam_fields(code.steel.choice)]
    rows = inputs.table(T("I 形断面", "I section"), beams, columns)
    parts = {key: joined.from_row(row, hole) for key, row in zip(beams, rows, strict=True)}
    return FloorInputs(count, spacing, continuity, detail_factor, parts)


def floor_sections(chapter: Chapter, given: FloorInputs) -> Floor:
    chapter.section(T("床組の断面", "Sections of the floor system", id="sections_of_the_floor_system"))
    chapter.guide(
        T(
            "自重は腐食前の断面から求める。上フランジ幅は、床版の片持部の支間を決めるので先に与える（§4.4.2）。",
            "Weights come from the sections before corrosion. The top flange's width is given first, since it sets the "
            "span of the slab's cantilever (§4.4.2).",
        )
    )
    chapter.cite(EXCELSOFT.at("§4.4.2"))
    outlines = {}
    title = T("縦桁と横桁の断面", "Stringers and floor beam", id="stringers_and_floor_beam_before_corrosion")
    with chapter.table(title, T("桁", "Beam")) as table:
        for key, parts in given.parts.items():
            row = table.row(BEAMS[key])
            outlines[key] = parts.quoted(row).beam_outline(row)
    is_corroded = any_of(*(parts["corrosion"] > 0 for parts in given.parts.values()))
    as_built = T("表の寸法と断面積は腐食前の値である。", "The table gives sizes and areas before corrosion.")
    chapter.remark(where(is_corroded, as_built, T("床組の腐食減厚は 0 mm とする。", "The floor has no corrosion.")))
    return Floor(given.count, given.spacing, given.continuity, given.detail_factor, given.parts, outlines)
