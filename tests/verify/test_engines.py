import re

import pytest

from books import blank_document, caches, differences, edited, number, recalculated, saved
from xlgen.calc import (
    PI,
    Field,
    FreeText,
    T,
    all_of,
    arccosine,
    arctangent,
    as_text,
    cosh,
    cosine,
    exp,
    inverse,
    is_given,
    item_at,
    joined,
    logarithm,
    maximum,
    minimum,
    position_of,
    power,
    product,
    settled,
    sine,
    sinh,
    sqrt,
    tangent,
    tanh,
    total,
    total_where,
    transposed,
    where,
    whole_part,
)
from xlgen.calc.domains import Choice
from xlgen.calc.expr import Op
from xlgen.calc.functions import SCIENTIFIC
from xlgen.calc.operations import ALLOWED_FUNCTIONS
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import CellError, Formula
from xlgen.xlsx.reader import SavedBook

ENGINES = ["formulas", "ironcalc", pytest.param("libreoffice", marks=pytest.mark.libreoffice)]


@pytest.fixture(scope="module")
def probes(tmp_path_factory):
    """A book that uses every allowed function on awkward values, and the values that Excel's rules give."""
    doc, page = blank_document()
    x, tie, tenth = number(doc, "x", -2), number(doc, "tie", 1.005), number(doc, "tenth", 0.1)
    remark = doc.inputs.add(Field("remark", "remark", "", FreeText(), optional=True))
    grade = doc.inputs.add(Field("grade", "grade", "", Choice(("A", "B")), default="B"))
    cases = [
        (-(x**2), -4), (4 + (-x) ** 2, 8), (4 - -x, 2), (abs(x) * PI, 6.283185307179586), (sqrt(abs(x) * 8), 4),
        (settled(tie, 2), 1.01), (whole_part(0.3 / tenth), 3), (whole_part(x - 0.5), -3), (tenth * 1e-5, 1e-6),
        (total(x, tie, tenth), -0.895), (maximum(x, tenth) + minimum(x, tenth), -1.9),
        (where(all_of(settled(tenth + 0.2) <= 0.3, x < 0), 1, 0), 1),
        (arctangent(x / 2), -0.7853981633974483), (arccosine(x / 4), 2.0943951023931953),
        (cosine(PI / 3), 0.5), (exp(x), 0.1353352832366127), (sinh(x), -3.626860407847019),
        (cosh(x), 3.7621956910836314), (tanh(x), -0.9640275800758169), (tanh(x * 1000), -1), (exp(x * 1e6), 0),
        (sine(PI / 6), 0.5), (power(tenth * 40, tenth * 15), 8), (Op("COUNTA", (tenth, remark, grade)), 2),
        (where(is_given(remark), 1, 0) + where(is_given(grade), 2, 0), 2),
        (as_text(page.work("no", where(x < 0, "", x))), "-"),
        (as_text(page.work("tie", tie, decimals=2)), "1.01"),
        (as_text(page.work("zero", x / 1e6, decimals=3)), "0.000"),
        (as_text(page.work("big", tie * 1e7, decimals=SCIENTIFIC)), "1.0050×10⁷"),
        (as_text(page.work("small", x * 1e-5, decimals=SCIENTIFIC)), "-2.0000×10⁻⁵"),
        (as_text(page.work("round", tenth / 100, decimals=SCIENTIFIC)), "1.0000×10⁻³"),
        (as_text(page.work("plain", tie * 100, decimals=SCIENTIFIC)), "100.50"),
        (as_text(page.work("noise", x * 1e-17, decimals=SCIENTIFIC)), "0"),
        (Op("CHOOSE", (abs(x), tenth, grade, tie)), "B"),
        (joined(T("値 ", 'a "b" '), as_text(page.work("third", tenth + 0.2, decimals=None))), 'a "b" 0.3'),
    ]  # fmt: skip
    wanted = {page.work(f"probe {index}", formula): value for index, (formula, value) in enumerate(cases)}
    signs, values = page.matrix("S", "S", (["1", "2"], ["1", "2", "3"]), [[x, tenth, tie], [1, 20, 300]]).span.rows
    in_rows = [
        (total_where(signs, True), 1.105), (total_where(signs, False, values), 1),
        (total_where(signs, True, values), 320),
        (item_at(values, position_of(maximum(*signs), signs, across=True), across=True), 300),
        (tangent(PI / 4), 1), (logarithm(tenth), -2.302585092994046),
    ]  # fmt: skip
    wanted |= {page.work(f"row probe {index}", formula): value for index, (formula, value) in enumerate(in_rows)}
    stiff = page.matrix("K", "K", (["1", "2"], ["1", "2"]), [[4e9, 1e9], [2e9, 3e9]])
    flexible = inverse(page, "F", "F", stiff)
    wanted[page.work("inverse", flexible[0, 1] * 1e10)] = -1
    wanted[product(page, "P", "P", transposed(page, "Kt", "Kt", stiff), flexible)[0, 1]] = 0.4
    for index, cell in enumerate(wanted):
        page.step(f"p{index}", "probe", cell, key=f"probe_{index}")
    book = saved(doc, tmp_path_factory.mktemp("probes") / "probes.xlsx")
    return book, {
        book.names[f"probe_{i}"].first: v if isinstance(v, str) else float(v) for i, v in enumerate(wanted.values())
    }


def test_the_probes_use_every_allowed_function(probes):
    formulas = " ".join(c.text for _, c in probes[0].all_contents() if isinstance(c, Formula))
    assert set(re.findall(r"([A-Z]+)\(", formulas)) == ALLOWED_FUNCTIONS


def test_the_caches_of_the_probes_are_right(probes):
    assert differences(probes[1], caches(probes[0])) == {}


@pytest.mark.parametrize("engine", ENGINES)
def test_every_engine_agrees_on_the_probes(probes, engine):
    assert differences(caches(probes[0]), recalculated(probes[0], engine)) == {}


@pytest.mark.parametrize("engine", ENGINES)
def test_no_engine_trusts_a_stale_cache(probes, engine, tmp_path):
    stale = SavedBook(edited(probes[0].path, tmp_path / "stale.xlsx", {"x": 3.0}))
    address = stale.names["probe_0"].first
    assert (stale.cached(address), recalculated(stale, engine)[address]) == (-4, -9)


@pytest.mark.parametrize("engine", ENGINES)
def test_an_error_is_told_from_text_that_looks_like_one(probes, engine, tmp_path):
    error, text = Address("TEST-1", 200, 0), Address("TEST-1", 201, 0)
    book = SavedBook(edited(probes[0].path, tmp_path / "error.xlsx", {error: Formula("1/0"), text: "#1 bridge"}))
    cells = recalculated(book, engine)
    assert (cells[error], cells[text]) == (CellError("#DIV/0!"), "#1 bridge")


def test_a_singular_matrix_gives_no_verdict(tmp_path):
    doc, page = blank_document()
    corner = number(doc, "corner", 10)
    inverse(
        page,
        "F",
        "F",
        page.matrix("K", "K", (["1", "2", "3"],) * 2, [[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, corner]]),
    )
    book = saved(doc, tmp_path / "singular.xlsx")
    verdict = book.names["verdict"].first
    assert book.cached(verdict) == "OK"
    assert "the inverse fails its check" in recalculated(book, changes={book.names["corner"].first: 0.9})[verdict]
