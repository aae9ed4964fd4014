"""What names a bridge and its calculation, on sheet 0 and on the cover."""

from xlgen.calc import Document, Field, FreeText, T, is_blank, joined, where
from xlgen_layouts.codes import Code


def add_title(doc: Document, code: Code) -> None:
    doc.inputs.group(T("表題", "Title"))
    name = doc.inputs.add(Field("bridge_name", T("橋名", "Bridge name"), "", FreeText(), default="Example Bridge"))
    # The space keeps a text such as #N/A from being saved as an error value.
    doc.cover += [(name.label, joined(" ", name)), (T("適用示方書", "Code"), " " + code.title)]
    for key, label in ("prepared_by", T("作成者", "Prepared by")), ("prepared_on", T("作成日", "Date")):
        cell = doc.inputs.add(Field(key, label, "", FreeText(), optional=True))
        doc.cover.append((label, where(is_blank(cell), " ", joined(" ", cell))))
