"""What names a bridge and its calculation, on sheet 0 and on the cover."""

from xlgen.calc import Document, Field, FreeText, Publication, T, is_blank, joined, where
from xlgen_layouts.codes import Code
from xlgen_layouts.glossary import term

_TITLE = T("表題", "Title")
_NAME = T("橋名", "Bridge name", id="bridge_name")

_OF_THE_PERIOD = T(
    "荷重は{}による。コンクリートと基礎の値はこの示方書の規定ではなく、当時の基準や慣用の値で、出典は未確認である。"
    "いずれも原本は参照しておらず、未照合である",
    "The loads are those of {}. The values for concrete and foundations are not from that code: they are the standards "
    "or the custom of its time, and their source is unconfirmed. The originals were not consulted",
)


def code_label(code: Code, of_concrete: bool) -> T:
    """A code for steel bridges gives a concrete structure only its loads."""
    return term("loading_code" if of_concrete and not code.covers_concrete else "design_code")


def add_title(doc: Document, code: Code, of_concrete: bool = False) -> None:
    doc.code = code.publication
    if of_concrete and not code.covers_concrete:
        period = T("{}当時", "{} era").format(str(doc.name.edition))
        doc.code = Publication(period, _OF_THE_PERIOD.format(code.title))
    doc.inputs.group(_TITLE)
    name = doc.inputs.add(Field("bridge_name", _NAME, "", FreeText(), default="Example Bridge"))
    # The space keeps a text such as #N/A from being saved as an error value.
    doc.cover += [(name.label, joined(" ", name)), (code_label(code, of_concrete), " " + code.title)]
    _optional_line(doc, "client", T("発注者", "Client", id="client"))
    _optional_line(doc, "firm", T("会社名", "Firm", id="firm"))
    _optional_line(doc, "prepared_by", T("作成者", "Prepared by", id="prepared_by"))
    _optional_line(doc, "prepared_on", T("作成日", "Date", id="date"))


def add_optional_title(doc: Document) -> None:
    """Adds the title of a book that need not be of one bridge."""
    doc.inputs.group(_TITLE)
    _optional_line(doc, "bridge_name", _NAME)


def _optional_line(doc: Document, key: str, label: T) -> None:
    cell = doc.inputs.add(Field(key, label, "", FreeText(), optional=True))
    doc.cover.append((label, where(is_blank(cell), " ", joined(" ", cell))))
