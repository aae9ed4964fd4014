"""The design forces, written on the members of the truss's left half. Plain numbers are gaps on the chart."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, as_text, joined, maximum, where
from xlgen_layouts.chapters.drawing import bearings, draw, fitting_scale, height_of, with_gaps
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.truss.forces import MemberForces
from xlgen_layouts.truss.frame import Frame, Member

_ROWS = 9
_MOST_LEVEL_LABELS = 10
"""The forces of more web members than this fit only if they read upwards."""
_HALF_LINE = 0.011
_Place = tuple[Expr, Expr | float]


def force_diagram(chapter: Chapter, frame: Frame, forces: Mapping[Member, MemberForces]) -> None:
    nodes = _nodes(chapter, frame)
    chords = [member for member in frame.members if member.is_chord]
    webs = [member for member in frame.members if not member.is_chord]
    upright = len(webs) > _MOST_LEVEL_LABELS
    stub = 0.25 if upright else 0.38

    def along(member: Member, share: float) -> _Place:
        (x1, y1), (x2, y2) = (nodes[name] for name in member.ends)
        return x1 + share * (x2 - x1), y1 + share * (y2 - y1)

    # A web member is broken at its middle, where its force is written.
    stubs = [
        [nodes[name], along(member, share)]
        for member in webs
        for name, share in zip(member.ends, (stub, 1 - stub), strict=True)
    ]
    upper = {name: node for name, node in nodes.items() if name.startswith("U")}
    lower = {name: (x, -0.014) for name, (x, _) in nodes.items() if name not in upper}
    chord_lines = [list(upper.values()), [nodes[name] for name in lower]]
    upper |= {member.name: along(member, 0.5) for member in frame.of_kind("upper")}
    lower |= {member.name: (along(member, 0.5)[0], -0.014) for member in frame.of_kind("lower")}
    texts = {member.name: _texts(member, forces[member])[0] for member in chords}

    places: list[Point] = []
    in_webs: list[Expr] = []
    for member in webs:
        x, y = along(member, 0.5)
        offsets = (_HALF_LINE, -_HALF_LINE) if member.reverses else (0,)
        places += [(x - offset, y) if upright else (x, y + offset) for offset in offsets]
        in_webs += _texts(member, forces[member])
    above = [texts.get(name, name) for name in upper]
    below = [texts.get(name, name) for name in lower]
    series = [
        Series(T("弦材", "Chords", id="chords"), with_gaps(chord_lines), "bold"),
        Series(T("腹材", "Web", id="web"), with_gaps(stubs)),
        bearings([nodes["L0"][0]]),
        Series(T("上弦の軸力", "Upper forces", id="upper_forces"), list(upper.values()), "none", above),
        Series(T("下弦の軸力", "Lower forces", id="lower_forces"), list(lower.values()), "none", below, "below"),
        Series(T("腹材の軸力", "Web forces", id="web_forces"), places, "none", in_webs, "center", upright=upright),
    ]
    unit = forces[frame.end_post].design_compression.unit
    title = T("設計軸力図（{}、引張を正）", "Design forces in {}, tension positive", id="design_forces {}")
    draw(chapter, title.format(str(unit)), series, _ROWS, -0.05)


def _nodes(chapter: Chapter, frame: Frame) -> dict[str, _Place]:
    """Returns the place in the figure of each node that a member of the left half reaches."""
    reached = {name for member in frame.members for name in member.ends}
    lower = {name: x for name, x in frame.outline.lower.items() if name in reached}
    upper = {name: node for name, node in frame.outline.upper.items() if name in reached}
    farthest = maximum([*lower.values()][-1], [*upper.values()][-1].x)
    width = chapter.work(T("軸力図の幅", "Width of the diagram", id="width_of_the_diagram"), farthest)
    label = T("軸力図の縮尺", "Scale of the diagram", id="scale_of_the_diagram")
    scale = fitting_scale(chapter, label, width, [*upper.values()][-1].height, height_of(_ROWS) - 0.09)
    nodes: dict[str, _Place] = {name: ((x - width / 2) / scale, 0) for name, x in lower.items()}
    return nodes | {name: ((x - width / 2) / scale, height / scale) for name, (x, height) in upper.items()}


def _texts(member: Member, forces: MemberForces) -> list[Expr]:
    """Of a force that may reverse, only a sense that arises is written."""

    def signed(sign: str, force: Cell) -> Expr:
        text = joined(sign, as_text(force))
        return where(noticeable(force) > 0, text, " ") if member.reverses else text

    return [signed("+" if sense == "tension" else "-", forces.design(sense)) for sense in member.senses]
