"""The list of works with which a calculation ends."""

from collections.abc import Iterable

from xlgen.calc.blocks import Heading
from xlgen.calc.inputs import Input
from xlgen.calc.reading import Reading
from xlgen.text import T
from xlgen.xlsx import step_strips, styles
from xlgen.xlsx.contents import Contents
from xlgen.xlsx.grid import Sheet, Strip

_TITLE = T("参考文献", "References")
_FULL = 8


def add_references(sheet: Sheet, reading: Reading, contents: Contents, code_values: Iterable[Input]) -> Contents:
    """Those that the headings and the code values cite, each after the short name by which they do."""
    methods = [source.publication for heading, _, _ in contents for source in heading.sources]
    publications = dict.fromkeys([*reading.sources.publications(code_values), *methods])
    if not publications:
        return []
    heading = step_strips.heading(Heading("", _TITLE, 2))
    sheet.gap()
    sheet.add(heading, keep_with_next=True)
    for publication in publications:
        strip = Strip()
        strip.put(1, publication.short, styles.SMALL, _FULL - 1)
        strip.paragraph(_FULL, reading.words(publication.full), styles.SMALL_PARAGRAPH)
        sheet.add(strip)
    return [(Heading("", _TITLE, 1), sheet, heading)]
