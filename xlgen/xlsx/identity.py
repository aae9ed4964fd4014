"""What a book records about itself. Named cells survive renaming, and saving in any spreadsheet program."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.release import BOOK_FORMAT, VERSION
from xlgen.text import Lang, T

_LABELS = {
    "xlgen_book": T("ブック名", "Book"),
    "xlgen_kind": T("種別", "Kind"),
    "xlgen_lang": T("言語", "Language"),
    "xlgen_version": T("xlgen の版", "xlgen release"),
    "xlgen_format": T("形式の版", "Format"),
    "xlgen_layout": T("数式の指紋", "Fingerprint of the formulas"),
}
IDENTITY_NAMES = tuple(_LABELS)


@dataclass(frozen=True)
class Identity:
    book: str
    lang: Lang
    demo: bool = False
    version: str = VERSION
    format: int = BOOK_FORMAT
    layout: str = ""

    def entries(self) -> list[tuple[str, T, str]]:
        texts = self.book, "demo" if self.demo else "full", self.lang, self.version, str(self.format), self.layout
        return [(name, label, text) for (name, label), text in zip(_LABELS.items(), texts, strict=True)]

    @classmethod
    def parse(cls, cells: Mapping[str, object]) -> "Identity | None":
        book, kind, lang, version, format, layout = (str(cells.get(name) or "") for name in IDENTITY_NAMES)
        if not (book and lang in ("ja", "en") and format.isdecimal()):
            return None
        return cls(book, "ja" if lang == "ja" else "en", kind == "demo", version, int(format), layout)
