"""The design forces, written on the members of the truss's left half. Plain numbers are gaps on the chart."""

from collections.abc import Mapping
from itertools import pairwise

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, as_text, joined, maximum, where
from xlgen_layouts.chapters.drawing import bearings, draw, fitting_scale, height_of, with_gaps
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.truss.forces import MemberForces
from xlgen_layouts.truss.frame import KINDS, Frame, Kind, Member

_ROWS = 11
_MOST_LEVEL_LABELS = 10
"""The forces of more web members than this fit only if they read upwards."""
_WEB_KINDS: tuple[Kind, ...] = "diagonal", "vertical"
_HALF_LINE = 0.011
_SYMMETRIC = T("支間中央（左右対称）", "Midspan (symmetric)")
_Place = tuple[Expr, Expr | float]


def force_diagram(chapter: Chapter, frame: Frame, forces: Mapping[Member, MemberForces]) -> None:
    nodes, midspan = _nodes(chapter, frame)
    chords = [member for member in frame.members if member.is_chord]
    webs = [member for member in frame.members if not member.is_chord]

    def is_upright(member: Member) -> bool:
        return member.kind == "vertical" or len(webs) > _MOST_LEVEL_LABELS

    def stub(member: Member) -> float:
        return 0.25 if is_upright(member) else 0.33

    def along(member: Member, share: float) -> _Place:
        (x1, y1), (x2, y2) = (nodes[name] for name in member.ends)
        return x1 + share * (x2 - x1), y1 + share * (y2 - y1)

    # A web member is broken at its middle, where its force is written.
    stubs = [
        [nodes[name], along(member, share)]
        for member in webs
        for name, share in zip(member.ends, (stub(member), 1 - stub(member)), strict=True)
    ]
    upper = {name: node for name, node in nodes.items() if name.startswith("U")}
    lower: dict[str, _Place] = {name: (x, -0.014) for name, (x, _) in nodes.items() if name not in upper}
    chord_lines = [list(upper.values()), [nodes[name] for name in lower]]
    if len(webs) > _MOST_LEVEL_LABELS:  # the names of the nodes then need a line of their own
        upper = {name: (x, y + 2 * _HALF_LINE) for name, (x, y) in upper.items()}
        lower = {name: (x, y - 2 * _HALF_LINE) for name, (x, y) in lower.items()}
    upper |= {member.name: along(member, 0.5) for member in frame.of_kind("upper")}
    lower |= {member.name: (along(member, 0.5)[0], -0.014) for member in frame.of_kind("lower")}
    texts = {member.name: _texts(member, forces[member])[0] for member in chords}

    above = [texts.get(name, name) for name in upper]
    below = [texts.get(name, name) for name in lower]
    centre_line: list[Point] = [(midspan, -0.055), (midspan, -0.088)]
    series = [
        Series(T("弦材", "Chords", id="chords"), with_gaps(chord_lines), "bold"),
        Series(T("腹材", "Web", id="web"), with_gaps(stubs)),
        bearings([nodes["L0"][0]]),
        Series(T("中心線", "Centre line", id="centre"), centre_line, "chain", ["", _SYMMETRIC], "left"),
        Series(T("上弦の軸力", "Upper forces", id="upper_forces"), list(upper.values()), "none", above),
        Series(T("下弦の軸力", "Lower forces", id="lower_forces"), list(lower.values()), "none", below, "below"),
        *(
            _web_forces(kind, {member: along(member, 0.5) for member in of_kind}, forces, is_upright(of_kind[0]))
            for kind in _WEB_KINDS
            if (of_kind := frame.of_kind(kind))
        ),
    ]
    if mirrored := _mirrored_webs(frame, nodes):
        series.append(Series(T("対称な腹材", "Mirrored web", id="mirrored"), with_gaps(mirrored), "dot"))
    unit = forces[frame.end_post].design_compression.unit
    title = T("設計軸力図（{}、引張を正）", "Design forces in {}, tension positive", id="design_forces {}")
    draw(chapter, title.format(str(unit)), series, _ROWS, -0.1)


def _web_forces(
    kind: Kind, middles: Mapping[Member, _Place], forces: Mapping[Member, MemberForces], upright: bool
) -> Series:
    places: list[Point] = []
    texts: list[Expr] = []
    for member, (x, y) in middles.items():
        offsets = (_HALF_LINE, -_HALF_LINE) if member.reverses else (0,)
        places += [(x - offset, y) if upright else (x, y + offset) for offset in offsets]
        texts += _texts(member, forces[member])
    return Series(KINDS[kind], places, "none", texts, "center", upright=upright)


def _nodes(chapter: Chapter, frame: Frame) -> tuple[dict[str, _Place], Expr]:
    """Returns the place in the figure of each node that a member of the left half reaches, and that of midspan."""
    reached = {name for member in frame.members for name in member.ends}
    lower = {name: x for name, x in frame.outline.lower.items() if name in reached}
    upper = {name: node for name, node in frame.outline.upper.items() if name in reached}
    farthest = maximum([*lower.values()][-1], [*upper.values()][-1].x)
    width = chapter.work(T("軸力図の幅", "Width of the diagram", id="width_of_the_diagram"), farthest)
    label = T("軸力図の縮尺", "Scale of the diagram", id="scale_of_the_diagram")
    scale = fitting_scale(chapter, label, width, [*upper.values()][-1].height, height_of(_ROWS) - 0.155)
    nodes: dict[str, _Place] = {name: ((x - width / 2) / scale, 0) for name, x in lower.items()}
    nodes |= {name: ((x - width / 2) / scale, height / scale) for name, (x, height) in upper.items()}
    return nodes, (frame.span - width) / 2 / scale


def _mirrored_webs(frame: Frame, nodes: Mapping[str, _Place]) -> list[list[_Place]]:
    """Returns the web members of the right half that close the panel across midspan."""
    calculated = [set(member.ends) for member in frame.members]
    pairs = (pair for chain in frame.outline.web for pair in pairwise(chain))
    return [
        [nodes[name] for name in pair] for pair in pairs if set(pair) <= nodes.keys() and set(pair) not in calculated
    ]


def _texts(member: Member, forces: MemberForces) -> list[Expr]:
    """Of a force that may reverse, only a sense that arises is written."""

    def signed(sign: str, force: Cell) -> Expr:
        text = joined(sign, as_text(force))
        return where(noticeable(force) > 0, text, " ") if member.reverses else text

    return [signed("+" if sense == "tension" else "-", forces.design(sense)) for sense in member.senses]
