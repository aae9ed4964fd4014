"""Steel sections, welded or riveted: their inputs and their properties."""

from xlgen.calc import Chapter, T, Words
from xlgen_layouts.chapters.sections.parts import BeamSection, MemberSection, Outline, Parts
from xlgen_layouts.chapters.sections.riveted import Riveted
from xlgen_layouts.chapters.sections.welded import Welded

__all__ = ["BeamSection", "MemberSection", "Outline", "Parts", "Riveted", "Welded", "member_sections"]


def member_sections(doc: Chapter, members: dict[Words, Parts], key: str | None = None) -> list[MemberSection]:
    """With a `key`, the areas and radii are reported as lists."""
    doc.note(next(iter(members.values())).shapes_note)
    head = T("部材", "Member")
    with doc.table(T("断面の寸法", "Plates"), head) as table:
        quoted = {name: parts.quoted(table.row(name)) for name, parts in members.items()}
    with doc.table(T("断面の諸量", "Section properties"), head) as table:
        return [parts.member(doc, table.row(name), name, key) for name, parts in quoted.items()]
