"""What a through truss shows the wind.

An edition's rule asks for the measure that its formula takes, and only that one is written on the page. Taking the
greater of a member's width and its depth as its exposed width is this book's assumption, on the safe side.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, sqrt
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.floor import Floor
from xlgen_layouts.chapters.floor_system.wind import floor_depth
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.lateral import AreaWind, ExposedTruss, OnChords
from xlgen_layouts.truss.drawings import wind_sketch
from xlgen_layouts.truss.frame import KINDS, MEMBER, Kind, Member
from xlgen_layouts.truss.inputs import TrussInputs
from xlgen_layouts.truss.lateral_loads import LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_UPPER_HEIGHT = T("上弦側の有効受風高さ", "Exposed height at the upper chord")
_LOWER_HEIGHT = T("下弦側の有効受風高さ", "Exposed height at the lower chord")
_EXPOSED_WIDTH = T(
    "部材の見付け幅は、断面の幅と高さの大きい方とする。",
    "A member shows the wind the greater of its width and its depth. ",
)
_WEB_SHARED = T("腹材の受風面積は上下に半分ずつ分ける。", "Web members are shared equally by the two chords.")
_DEEPEST_CHORD = T("弦材の高さには、最も高い部材の値を用いる。", "A chord counts with the greatest of these.")
_SOLIDITY = T(
    "2主構トラスの風荷重は √(トラス高 × 弦材の高さ) に比例する。この式は腹材と風下側の主構の分を含む。",
    "Wind on a pair of trusses goes with the root of the truss's height times the chord's depth. The formula "
    "includes the web members and the leeward truss.",
)


@dataclass(frozen=True)
class ExposedThroughTruss(ExposedTruss):
    chapter: Chapter
    code: Code
    bridge: TrussInputs
    floor: Floor
    truss: MainTruss
    upper_span: Cell

    def floor_depth(self) -> Cell:
        return self._floor_depth

    def sketch(self, cases: Sequence[LateralCase]) -> None:
        """Only a rule that goes by exposed areas has heights to draw."""
        if isinstance(rules := self.code.lateral, AreaWind):
            heights = self._floor_depth, rules.vehicle_wind_height
            wind_sketch(self.chapter, self.bridge.shape, self.truss.spacing, *heights, cases)

    @cached_property
    def _floor_depth(self) -> Cell:
        return floor_depth(self.chapter, self.bridge.deck, self.floor)

    def solid_heights(self, trusses: Expr) -> OnChords:
        chapter = self.chapter
        chapter.note(_EXPOSED_WIDTH + _WEB_SHARED)
        with chapter.table(
            T("主構1面の受風面積", "Exposed area of one truss", id="exposed_area_of_one_truss"), MEMBER
        ) as table:
            for member in self.truss.frame.members:
                self._exposed_area(table.row(member.name, explain=member.kind == "upper"), member)
            upper_area = table.total("AU")
            lower_area = table.total("AL")
        floor = self.floor_depth()
        upper = chapter.step("aU", _UPPER_HEIGHT, trusses * upper_area / self.upper_span, M)
        lower = chapter.step("aL", _LOWER_HEIGHT, trusses * lower_area / self.truss.frame.span + floor, M)
        return OnChords.of(upper, lower)

    def chord_depths(self) -> OnChords:
        self.chapter.note(_EXPOSED_WIDTH + _DEEPEST_CHORD)
        return OnChords.of(self._chord_depth("upper", "hU"), self._chord_depth("lower", "hL"))

    def solidity_heights(self) -> OnChords:
        chapter = self.chapter
        depths = self.chord_depths()
        chapter.note(_SOLIDITY)
        height = chapter.step(
            "Hmax", T("最大トラス高", "Greatest height of the truss"), self.bridge.shape.greatest_height
        )
        upper = chapter.step("aU", _UPPER_HEIGHT, sqrt(height * depths.upper), M)
        lower = chapter.step("aL", _LOWER_HEIGHT, sqrt(height * depths.lower), M)
        return OnChords.of(upper, lower)

    def _exposed_width(self, row: Row, member: Member) -> Cell:
        outline = self.truss.members[member].section.outline
        with self.chapter.working():
            return row.step("bv", T("見付け幅", "Exposed width"), maximum(outline.width, outline.depth), M)

    def _exposed_area(self, row: Row, member: Member) -> None:
        copies = row.step("n1", T("主構1面の本数", "Number in one truss"), member.copies, decimals=0)
        length = row.quote(self.truss.frame.lengths[member], "l", T("部材長", "Length"))
        area = copies * length * self._exposed_width(row, member)
        at_chord = area if member.is_chord else area / 2
        row.step("AU", T("上弦側の受風面積", "Area at the upper chord"), 0 if member.kind == "lower" else at_chord, M2)
        row.step("AL", T("下弦側の受風面積", "Area at the lower chord"), 0 if member.kind == "upper" else at_chord, M2)

    def _chord_depth(self, kind: Kind, symbol: str) -> Cell:
        title = T("{}の見付け幅", "{}: exposed width", id="{} exposed_width").format(KINDS[kind])
        with self.chapter.working(), self.chapter.table(title, MEMBER) as table:
            for member in self.truss.frame.of_kind(kind):
                self._exposed_width(table.row(member.name), member)
            greatest = table.greatest("bv")
        return self.chapter.quote(greatest, symbol, T("{}の高さ", "{}: depth").format(KINDS[kind]))
