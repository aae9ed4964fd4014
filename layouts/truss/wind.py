"""Wind on the upper and the lower chords, in each edition's form."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, sqrt
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.floor import Floor
from xlgen_layouts.chapters.floor_system.wind import floor_depth
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes.lateral import AreaWind, ChordWind, FixedWind, LateralRules, OnChords, SolidityWind
from xlgen_layouts.truss.frame import KINDS, MEMBER, Frame, Kind, Member
from xlgen_layouts.truss.inputs import Bridge
from xlgen_layouts.truss.main_truss import MainTruss

_SIDE_NOTE = T(
    "部材の見付け幅は、断面の幅と高さの大きい方とする。",
    "A member shows the wind the greater of its width and its depth. ",
)


@dataclass(frozen=True)
class Wind:
    with_live_load: OnChords
    alone: OnChords
    is_total: bool = False
    """The upper load is all the wind on that side, spread over the bracing. Otherwise it is by the metre of truss."""


def wind_loads(
    doc: Chapter, rules: LateralRules, bridge: Bridge, floor: Floor, truss: MainTruss, upper_span: Cell
) -> Wind:
    frame, sections = truss.frame, truss.sections
    if isinstance(rules, FixedWind):
        fixed = doc.quote(rules.wind_load_unloaded_chord, "ww1"), doc.quote(rules.wind_load_loaded_chord, "ww2")
        return Wind(fixed, fixed)
    if isinstance(rules, AreaWind):
        areas = _side_areas(doc, frame, sections)
        return _by_area(doc, rules, areas, floor_depth(doc, bridge.deck, floor), (upper_span, frame.span))
    doc.note(_SIDE_NOTE + T("弦材の高さには、その最大値を用いる。", "A chord counts with the greatest of these."))
    upper, lower = _chord_depth(doc, frame, sections, "upper"), _chord_depth(doc, frame, sections, "lower")
    if isinstance(rules, ChordWind):
        return Wind(rules.wind(upper, lower, loaded=True), rules.wind(upper, lower, loaded=False))
    assert isinstance(rules, SolidityWind)
    doc.note(
        T(
            "2主構トラスの風荷重は √(トラス高 × 弦材の高さ) に比例する。この式は腹材と風下側の主構の分を含む。",
            "Wind on a pair of trusses goes with the root of the truss's height times the chord's depth. The formula "
            "includes the web members and the leeward truss.",
        )
    )
    height = doc.step("Hmax", T("トラスの高さ", "Height of the truss"), bridge.shape.greatest_height)
    upper = doc.step("au", T("上弦側の有効受風高さ", "Exposed height at the upper chord"), sqrt(height * upper), M)
    lower = doc.step("al", T("下弦側の有効受風高さ", "Exposed height at the lower chord"), sqrt(height * lower), M)
    depth = floor_depth(doc, bridge.deck, floor)
    return Wind(rules.wind(upper, lower, depth, loaded=True), rules.wind(upper, lower, depth, loaded=False))


def _by_area(doc: Chapter, rules: AreaWind, areas: tuple[Cell, Cell], floor: Cell, spans: tuple[Cell, Cell]) -> Wind:
    upper_span, span = spans
    both = 1 + rules.leeward_factor
    upper = doc.step(
        "au", T("上弦側の有効受風高さ", "Exposed height at the upper chord"), both * areas[0] / upper_span, M
    )
    lower = doc.step(
        "al", T("下弦側の有効受風高さ", "Exposed height at the lower chord"), both * areas[1] / span + floor, M
    )
    loaded, alone = rules.wind_pressure_loaded, rules.wind_pressure
    with_vehicles = loaded * upper, loaded * (lower + rules.vehicle_wind_height)
    return Wind(with_vehicles, (alone * upper, alone * lower), is_total=True)


def _side_width(row: Row, section: MemberSection) -> Cell:
    sizes = row.quote(section.outline.width), row.quote(section.outline.depth)
    return row.step("bw", T("見付け幅", "Exposed width"), maximum(*sizes), M)


def _chord_depth(doc: Chapter, frame: Frame, sections: dict[Member, MemberSection], kind: Kind) -> Cell:
    with doc.table(T("{}の見付け幅", "{}: exposed width").format(KINDS[kind]), MEMBER) as table:
        for member in frame.of_kind(kind):
            _side_width(table.row(member.name, kind == "upper"), sections[member])
        greatest = table.greatest("bw")
    return doc.quote(greatest, f"h{kind[0]}", T("{}の高さ", "{}: depth").format(KINDS[kind]))


def _side_areas(doc: Chapter, frame: Frame, sections: dict[Member, MemberSection]) -> tuple[Cell, Cell]:
    doc.note(
        _SIDE_NOTE + T("腹材の受風面積は上下に半分ずつ分ける。", "Web members are shared equally by the two chords.")
    )
    with doc.table(T("主構1面の受風面積", "Exposed area of one truss"), MEMBER) as table:
        for member in frame.members:
            row = table.row(member.name)
            metres = row.step("nm", T("本数", "Number"), member.copies, decimals=0) * row.quote(
                frame.lengths[member], "l", T("部材長", "Length")
            )
            area: Expr = metres * _side_width(row, sections[member])
            area = area if member.is_chord else area / 2
            row.step("Su", T("上弦側の受風面積", "Area at the upper chord"), 0 if member.kind == "lower" else area, M2)
            row.step("Sl", T("下弦側の受風面積", "Area at the lower chord"), 0 if member.kind == "upper" else area, M2)
        return table.total("Su"), table.total("Sl")
