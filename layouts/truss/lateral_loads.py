"""Wind and earthquake on the planes of the upper and the lower chords."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.steel_section import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.inputs import Bridge

CASE = T("荷重の組合せ", "Case")
_KEYS = "wind_live", "wind", "earthquake"


@dataclass(frozen=True)
class LateralCase:
    key: str
    name: T
    with_live_load: bool
    upper: Cell
    lower: Cell
    increase: Cell


def lateral_cases(
    doc: Chapter, code: Code, bridge: Bridge, frame: Frame, sections: dict[Member, MemberSection], dead: Cell
) -> list[LateralCase]:
    rules, deck, unit = code.lateral, bridge.deck, code.units.line_load
    doc.section(T("水平荷重", "Lateral loads"))
    upper_area, lower_area = _side_areas(doc, frame, sections)
    both = 1 + rules.leeward_factor
    stringer = doc.step("hs", T("外縦桁の高さ", "Depth of the outer stringer"), bridge.floor.outer.depth)
    depth = doc.step(
        "hd", T("床の受風高さ", "Exposed depth of the floor"), deck.curb_height + (deck.slab + deck.haunch + stringer)
    )
    upper = doc.step(
        "au", T("上弦側の有効受風高さ", "Exposed height at the upper chord"), both * upper_area / frame.span, M
    )
    lower = doc.step(
        "al", T("下弦側の有効受風高さ", "Exposed height at the lower chord"), both * lower_area / frame.span + depth, M
    )
    label = T("上弦側の重量（主構と横構の半分）", "Weight at the upper chord: half of the trusses and bracing")
    top = doc.step("wt", label, bridge.assumed.truss * deck.roadway / 2, unit)
    loaded, unloaded, seismic = rules.wind_pressure_loaded, rules.wind_pressure, rules.seismic_coefficient
    loads: list[tuple[T, Expr, Expr, Cell]] = [
        (
            T("風＋活荷重", "Wind + live"),
            loaded * upper,
            loaded * (lower + rules.vehicle_wind_height),
            rules.wind_increase,
        ),
        (T("風", "Wind"), unloaded * upper, unloaded * lower, rules.wind_increase),
        (T("地震", "Earthquake"), seismic * top, seismic * (2 * dead - top), rules.seismic_increase),
    ]
    cases: list[LateralCase] = []
    with doc.table(T("水平荷重", "Lateral loads"), CASE) as table:
        for name, on_upper, on_lower, increase in loads:
            row = table.row(name)
            on_upper = row.step(
                "wu", T("上弦側の水平荷重", "Load at the upper chord"), on_upper, unit, key="lateral_load_upper"
            )
            on_lower = row.step(
                "wl", T("下弦側の水平荷重", "Load at the lower chord"), on_lower, unit, key="lateral_load_lower"
            )
            factor = row.quote(increase, "α", T("許容応力度の割増し", "Increase of allowables"))
            cases.append(LateralCase(_KEYS[len(cases)], name, not cases, on_upper, on_lower, factor))
    return cases


def _side_areas(doc: Chapter, frame: Frame, sections: dict[Member, MemberSection]) -> tuple[Cell, Cell]:
    doc.note(
        T(
            "部材の見付け幅は、断面の幅と高さの大きい方とする。腹材の受風面積は上下に半分ずつ分ける。",
            "A member shows the wind the greater of its width and its depth. Web members are shared equally by the "
            "two chords.",
        )
    )
    with doc.table(T("主構1面の受風面積", "Exposed area of one truss"), MEMBER) as table:
        for member in frame.members:
            row, plates = table.row(member.name), sections[member].plates
            copies, length = (
                row.step("nm", T("本数", "Number"), member.copies, decimals=0),
                row.quote(frame.lengths[member]),
            )
            b, tf, h = map(row.quote, (plates.flange_width, plates.flange_thickness, plates.web_height))
            width = row.step("bw", T("見付け幅", "Exposed width"), maximum(b, h + 2 * tf), M)
            area = copies * length * width if member.kind in ("upper", "lower") else copies * length * width / 2
            row.step("Su", T("上弦側の受風面積", "Area at the upper chord"), 0 if member.kind == "lower" else area, M2)
            row.step("Sl", T("下弦側の受風面積", "Area at the lower chord"), 0 if member.kind == "upper" else area, M2)
        return table.total("Su"), table.total("Sl")
