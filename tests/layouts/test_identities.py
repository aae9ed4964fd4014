"""A cell's identity does not depend on the wording around it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import xlgen
from books import blank_document, number, saved
from xlgen import catalogue
from xlgen.calc import About, Document, Field, Number, T, of
from xlgen.names import BookType
from xlgen.solution import Solution
from xlgen.text import slug

SCRIPT = Path(__file__).parents[1] / "support" / "identities.py"
TITLES = {}


def lay_out(name):
    words = T("試", "Trial")
    doc = Document(name, About(words, words, [], [], words), {})
    doc.inputs.group(words)
    load = doc.inputs.add(Field("load", words, "P", Number(0, 2), default=0.5))
    chapter = doc.chapter(TITLES["chapter"])
    chapter.check("load", words, chapter.step("u", words, load / 2) <= 1)
    return doc


def solve(kind, count, edition, inputs):
    return Solution(checks={"load": (inputs["load"] / 2, 1)})


def test_rewording_a_heading_leaves_an_issued_book_current(tmp_path, monkeypatch):
    kind = BookType("ROOF", T("試", "Trial"), "roof:lay_out", "roof:solve")
    monkeypatch.setitem(sys.modules, "roof", sys.modules[__name__])
    monkeypatch.setattr(catalogue, "book_types", lambda: (kind,))

    def built(title, file):
        monkeypatch.setitem(TITLES, "chapter", title)
        return xlgen.build_book("ROOF", output=tmp_path / file).path

    issued = built(T("頂版", "Top slab"), "issued.xlsx")
    assert not xlgen.diff(issued, built(T("頂版", "Roof slab"), "without_id.xlsx")).same
    assert xlgen.diff(issued, built(T("頂版", "Roof slab", id="top_slab"), "with_id.xlsx")).same
    verification = xlgen.verify_book(issued, engine="ironcalc")
    assert verification.ok
    assert verification.audit.current_layout


def test_joined_texts_join_their_identities():
    beam = T("桁", "Main girder", id="beam")
    assert slug(of(beam, T("せん断", "shear"))) == "beam_shear"
    assert slug(T("{}の照査", "Checking the {}", id="{} checks").format(beam) + " 2") == "beam_checks_2"


@pytest.mark.slow
@pytest.mark.parametrize("edition", [0, -1], ids=["first edition", "last edition"])
def test_no_identity_of_any_type_comes_from_its_wording(edition):
    names = [kind.code + (kind.editions[edition] if kind.editions else "") for kind in xlgen.book_types()]
    plain, reworded = (
        json.loads(subprocess.check_output([sys.executable, SCRIPT, *flag, *names])) for flag in ([], ["--reworded"])
    )
    without_id = sorted({id for name in names for id in set(plain[name]) - set(reworded[name])})
    assert without_id == []


def test_a_symbol_with_bars_keeps_its_tag(tmp_path):
    doc, page = blank_document()
    size = page.step("|e|", "Eccentricity", abs(number(doc, "e", -2)))
    book = saved(doc, tmp_path / "book.xlsx")
    assert book.cached(book.tags.addresses[size.id]) == 2
