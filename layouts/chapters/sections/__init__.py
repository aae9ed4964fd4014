"""Steel sections, welded or riveted: their inputs and their properties."""

from xlgen.calc import Chapter, T, Words, any_of
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts
from xlgen_layouts.chapters.sections.riveted import Riveted
from xlgen_layouts.chapters.sections.sketch import draw_sections
from xlgen_layouts.chapters.sections.welded import Welded

__all__ = ["BeamSection", "MemberSection", "Outline", "Parts", "Riveted", "Welded", "draw_sections", "member_sections"]

_RADIUS = T(
    "腐食で断面二次半径が増える場合は、その増分 Δr を除いて腐食前の値とする。",
    "Where corrosion would raise a radius of gyration, the gain Δr is taken off again.",
)


def member_sections(
    chapter: Chapter, members: dict[Words, Parts], key: str | None = None, explain: bool = True
) -> list[MemberSection]:
    """Writes the plates and the properties of members that are all joined alike. A `key` reports them as lists.

    Without `explain` the page gives the tables alone, for a book that has worked the formulas out already.
    """
    if explain:
        chapter.note(next(iter(members.values())).shapes_note)
    head = T("部材", "Member")
    with chapter.table(T("断面構成", "Plates", id="plates"), head) as table:
        quoted = {name: parts.quoted(table.row(name)) for name, parts in members.items()}
    with chapter.shown_if(any_of(*(parts["corrosion"] > 0 for parts in members.values()))):
        chapter.note(_RADIUS)
    with chapter.table(T("断面諸量", "Section properties", id="section_properties"), head) as table:
        return [parts.member(chapter, table.row(name, explain), name, key) for name, parts in quoted.items()]
