"""What the books of abutments and of piers begin with."""

from xlgen.calc import Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.conditions import show_type
from xlgen_layouts.chapters.reactions import taken_by
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.substructure.about import about
from xlgen_layouts.substructure.abutment.book import write_abutment
from xlgen_layouts.substructure.examples import example
from xlgen_layouts.substructure.pier.book import write_pier


def lay_out(name: BookName) -> Document:
    assert name.edition is not None
    is_pier = name.type.code.startswith("SUBSTP")
    doc = Document(name, about(name, is_pier), example(name, is_pier))
    doc.takes = taken_by("pier" if is_pier else "end")
    code = open_code(name.edition, doc.inputs)
    add_title(doc, code, of_concrete=True)
    chapter = doc.chapter(T("設計条件と荷重", "Design conditions and loads", id="design_conditions"))
    show_type(chapter, code, name, of_concrete=True)
    if is_pier:
        write_pier(doc, code, chapter)
    else:
        write_abutment(doc, code, chapter)
    return doc
