"""What a book says of its code and its sources."""

import pytest

from xlgen.catalogue import parse_name
from xlgen.text import LANGS, say, width
from xlgen_layouts.codes import edition_named

EDITIONS = "T15", "S14", "S31", "S39", "H2", "H14"
RECONSTRUCTED = "slab_one_wheel_factor", "roller_rear_share", "roller_wheelbase"


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_value_that_was_seen_or_borrowed_names_where_and_no_other_does(edition):
    for key, (_, citation) in edition_named(edition).values.items():
        is_borrowed = citation.standing == "stand-in" and key not in RECONSTRUCTED
        assert (citation.seen_in is not None) == (citation.standing == "secondary" or is_borrowed), key
        if citation.seen_in:
            assert width(citation.seen_in.publication.short) <= 14, key
        if citation.clause:
            assert all(say(citation.clause, lang).startswith(("H24 ", "H29 ")) for lang in LANGS), key


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_code_is_cited_as_not_consulted(edition):
    publication = edition_named(edition).publication
    assert all(say(publication.short, lang).startswith(edition) for lang in LANGS)
    assert "not consulted" in say(publication.full, "en")


def test_a_stand_in_cites_an_edition_as_that_editions_own_books_do():
    _, citation = edition_named("S31").values["tension_allowable_sm50"]
    assert citation.seen_in.publication == edition_named("S39").publication


@pytest.mark.parametrize(
    ("name", "label"),
    [("RCBANS31", "適用荷重"), ("SUBSTATS31", "適用荷重"), ("RCBANH14", "適用示方書"), ("SGNC2S31", "適用示方書")],
)
def test_a_steel_code_gives_a_concrete_structure_only_its_loads(name, label):
    doc = parse_name(name).lay_out()
    assert [say(line, "ja") for line, _ in doc.cover][1:4] == [label, "発注者", "会社名"]
    assert any(say(getattr(block, "text", ""), "ja").startswith(f"{label}: ") for block in doc.chapters[0].blocks)
