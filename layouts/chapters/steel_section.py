"""Welded sections of two flanges and one or two webs: their inputs and their properties."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Choice, Expr, Field, Number, Steps, T, Words, choose, minimum, of, sqrt
from xlgen.calc.units import CM, CM2, CM3, CM4, MM
from xlgen_layouts.codes.steel import STEELS

SHAPE = Field("shape", T("形状", "Shape"), "", Choice(("BOX", "H")), default="H")
PLATE_FIELDS = (
    Field("flange_width", T("フランジ幅", "Flange width"), "b", Number(50, 1200), MM),
    Field("flange_thickness", T("フランジ厚", "Flange thickness"), "tf", Number(4, 75), MM),
    Field("web_height", T("腹板高", "Web height"), "h", Number(50, 3000), MM),
    Field("web_thickness", T("腹板厚", "Web thickness"), "tw", Number(4, 75), MM),
    Field("steel", T("鋼種", "Steel"), "", Choice(STEELS), default="SS41"),
    Field("corrosion", T("腐食減厚", "Corrosion loss"), "Δt", Number(0, 20, typical=(0, 2)), MM, 0),
)
HOLE_FIELDS = (
    Field(
        "flange_holes",
        T("フランジ1枚の孔数", "Holes in a flange"),
        "nf",
        Number(0, 12, whole=True, typical=(0, 2)),
        default=0,
    ),
    Field(
        "web_holes", T("腹板1枚の孔数", "Holes in a web"), "nw", Number(0, 12, whole=True, typical=(0, 2)), default=0
    ),
)
MEMBER_FIELDS = (SHAPE, *PLATE_FIELDS, *HOLE_FIELDS)


@dataclass(frozen=True)
class Plates:
    """In the order of PLATE_FIELDS."""

    flange_width: Cell
    flange_thickness: Cell
    web_height: Cell
    web_thickness: Cell
    steel: Cell
    corrosion: Cell

    def quoted(self, steps: Steps) -> "Plates":
        return Plates(*map(steps.quote, vars(self).values()))

    @property
    def depth(self) -> Expr:
        return self.web_height + 2 * self.flange_thickness

    def full_area(self, webs: Cell | int = 1) -> Expr:
        """Before corrosion: weights keep it."""
        return 2 * self.flange_width * self.flange_thickness + webs * self.web_height * self.web_thickness


@dataclass(frozen=True)
class BeamSection:
    plates: Plates
    web_thickness: Cell
    inertia: Cell
    modulus: Cell


@dataclass(frozen=True)
class MemberInputs:
    shape: Cell
    plates: Plates
    flange_holes: Cell
    web_holes: Cell

    @classmethod
    def from_row(cls, cells: Sequence[Cell]) -> "MemberInputs":
        """In the order of MEMBER_FIELDS."""
        return cls(cells[0], Plates(*cells[1:-2]), cells[-2], cells[-1])

    def quoted(self, steps: Steps) -> "MemberInputs":
        return MemberInputs(
            steps.quote(self.shape), self.plates.quoted(steps), *map(steps.quote, (self.flange_holes, self.web_holes))
        )


@dataclass(frozen=True)
class MemberSection:
    """After corrosion, but for `full_area`."""

    shape: Cell
    plates: Plates
    flange_thickness: Cell
    web_thickness: Cell
    full_area: Cell
    area: Cell
    net_area: Cell
    inertia_x: Cell
    inertia_y: Cell
    radius: Cell


def beam_section(doc: Chapter, name: Words, key: str, plates: Plates) -> BeamSection:
    flange, web = _corroded(doc, doc, name, plates)
    label = T("断面二次モーメント", "Moment of inertia")
    inertia = doc.step("I", label, _strong_inertia(plates, flange, web), CM4, key=f"{key}_inertia")
    modulus = doc.step("Z", T("断面係数", "Section modulus"), inertia / (plates.web_height / 2 + flange), CM3)
    return BeamSection(plates, web, inertia, modulus)


def member_sections(
    doc: Chapter, members: dict[Words, MemberInputs], hole: Cell, key: str | None = None
) -> list[MemberSection]:
    """With a `key`, the areas and radii are reported as lists."""
    doc.note(
        T(
            "H はフランジ2枚と中央の腹板1枚、BOX はフランジ2枚と両縁の腹板2枚からなる。x 軸はフランジに平行とする。",
            "H has two flanges and a central web; BOX has two flanges and a web at each edge. The x axis is parallel "
            "to the flanges.",
        )
    )
    head = T("部材", "Member")
    with doc.table(T("断面の寸法", "Plates"), head) as table:
        quoted = {name: member.quoted(table.row(name)) for name, member in members.items()}
    with doc.table(T("断面の諸量", "Section properties"), head) as table:
        return [_member_section(doc, table.row(name), name, member, hole, key) for name, member in quoted.items()]


def _member_section(
    doc: Chapter, row: Steps, name: Words, member: MemberInputs, hole: Cell, key: str | None
) -> MemberSection:
    plates = member.plates
    b, h = plates.flange_width, plates.web_height
    webs = row.step("kw", T("腹板の枚数", "Webs"), choose(member.shape, {("H",): 1, ("BOX",): 2}), decimals=0)
    full_area = row.step("A0", T("腐食前の断面積", "Area before corrosion"), plates.full_area(webs), CM2)
    tf, tw = _corroded(doc, row, name, plates)
    area = row.step("A", T("総断面積", "Gross area"), 2 * b * tf + webs * h * tw, CM2, key=key and f"{key}_area")
    holes = hole * (2 * member.flange_holes * tf + webs * member.web_holes * tw)
    net_area = row.step("An", T("純断面積", "Net area"), area - holes, key=key and f"{key}_net_area")
    strong = row.step(
        "Ix", T("x 軸の断面二次モーメント", "Inertia about x"), _strong_inertia(plates, tf, webs * tw), CM4
    )
    open_section, box = (2 * tf * b**3 + h * tw**3) / 12, ((h + 2 * tf) * b**3 - h * (b - 2 * tw) ** 3) / 12
    weak = row.step(
        "Iy",
        T("y 軸の断面二次モーメント", "Inertia about y"),
        choose(member.shape, {("H",): open_section, ("BOX",): box}),
        CM4,
    )
    radius = row.step(
        "r",
        T("断面二次半径", "Least radius of gyration"),
        sqrt(minimum(strong, weak) / area),
        CM,
        key=key and f"{key}_radius",
    )
    doc.require(
        webs * plates.web_thickness < b,
        of(name, T("腹板がフランジ幅に収まりません", "the webs are wider than the flange")),
    )
    fit = minimum(b - member.flange_holes * hole, h - member.web_holes * hole) > 0
    doc.require(fit, of(name, T("孔が板幅に収まりません", "the holes are wider than their plate")))
    return MemberSection(member.shape, plates, tf, tw, full_area, area, net_area, strong, weak, radius)


def _corroded(doc: Chapter, steps: Steps, name: Words, plates: Plates) -> tuple[Cell, Cell]:
    flange = steps.step(
        "tf'", T("腐食後のフランジ厚", "Flange after corrosion"), plates.flange_thickness - plates.corrosion
    )
    web = steps.step("tw'", T("腐食後の腹板厚", "Web after corrosion"), plates.web_thickness - plates.corrosion)
    doc.require(minimum(flange, web) > 0, of(name, T("腐食減厚が板厚以上です", "corrosion takes a whole plate")))
    return flange, web


def _strong_inertia(plates: Plates, flange: Cell, webs: Expr) -> Expr:
    b, h = plates.flange_width, plates.web_height
    return (b * (h + 2 * flange) ** 3 - (b - webs) * h**3) / 12
