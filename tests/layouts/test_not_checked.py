"""What a book does not check is one list, and the same wherever it is shown."""

import re

import pytest

import xlgen
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.names import BookName
from xlgen.text import say
from xlgen.xlsx.reader import SavedBook

STRUCTURES = [BookName(kind, kind.usual_count, kind.editions[-1]) for kind in xlgen.book_types() if kind.editions]
LEAD_IN = {"ja": "照査対象外の項目: ", "en": "Not checked: "}
SEPARATOR = {"ja": "、", "en": "; "}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("name", ["SUBSTAGS31", *map(slow, ["TRWS3H14", "SGCP2S31", "RCBANH2", "INFSBEAM6"])])
def test_the_overview_sheet_0_and_the_cover_show_the_whole_list_in_its_order(name, lang, tmp_path):
    book = SavedBook(xlgen.build_book(name, output=tmp_path, lang=lang).path)
    items = [say(item, lang) for item in document_of(parse_name(name)).about.not_checked]
    for sheet in book.sheet_names[:3]:
        (line,) = (text for text in book.cached_values(sheet).values() if LEAD_IN[lang] in str(text))
        assert line.partition(LEAD_IN[lang])[2].split(SEPARATOR[lang]) == items, sheet


@pytest.mark.slow
@pytest.mark.parametrize("name", STRUCTURES, ids=str)
def test_the_list_is_short_and_no_other_text_of_the_overview_says_what_is_not_checked(name):
    about = document_of(name).about
    for lang, longest in ("ja", 200), ("en", 560):
        items = [say(item, lang) for item in about.not_checked]
        assert say(about.unchecked_line, lang).split(SEPARATOR[lang]) == list(dict.fromkeys(items))
        assert len(say(about.unchecked_line, lang)) <= longest
    others = " ".join(text.en for text in [*about.assumptions, *about.limits])
    assert not re.findall(r"not\s+(?:checked|judged)|unchecked", others)


@pytest.mark.parametrize("name", ["SUBSTATS31", "SUBSTPCH14"])
def test_a_substructure_names_first_what_brings_most_of_them_down(name):
    first = [item.en for item in document_of(parse_name(name)).about.not_checked[:4]]
    assert first == ["Level 2 earthquakes", "scour", "liquefaction", "the ground's bearing capacity"]
