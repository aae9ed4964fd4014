"""Steel sections, welded or riveted: their inputs and their properties."""

from xlgen.calc import Chapter, T, Words
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts
from xlgen_layouts.chapters.sections.riveted import Riveted
from xlgen_layouts.chapters.sections.welded import Welded

__all__ = ["BeamSection", "MemberSection", "Outline", "Parts", "Riveted", "Welded", "member_sections"]

_RADIUS = T(
    "r0 は腐食減厚を 0 として同じ式で求めた断面二次半径で、r の上限とする。",
    "r0 is the radius of gyration by the same formulas with no corrosion, and r is at most that.",
)


def member_sections(chapter: Chapter, members: dict[Words, Parts], key: str | None = None) -> list[MemberSection]:
    """Writes the plates and the properties of members that are all joined alike. A `key` reports them as lists."""
    first = next(iter(members.values()))
    chapter.note(first.shapes_note)
    head = T("部材", "Member")
    with chapter.table(T("断面の寸法", "Plates", id="plates"), head) as table:
        quoted = {name: parts.quoted(table.row(name)) for name, parts in members.items()}
    chapter.note(_RADIUS)
    with chapter.table(T("断面の諸量", "Section properties", id="section_properties"), head) as table:
        return [parts.member(chapter, table.row(name), name, key) for name, parts in quoted.items()]
