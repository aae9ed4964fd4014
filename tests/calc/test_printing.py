"""What the page prints must be the formula that is calculated."""

import math
import operator
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from books import blank_document, by_hand, number, wrong_substitutions
from xlgen.calc import (
    Choice,
    Const,
    Field,
    arctangent,
    choose,
    cosine,
    maximum,
    minimum,
    printing,
    sine,
    where,
    whole_part,
)
from xlgen.calc.branches import branch_taken
from xlgen.calc.evaluate import Values
from xlgen.calc.units import DEGREE, MM, M
from xlgen.xlsx.address import Address
from xlgen.xlsx.formula import FormulaWriter

DOC = blank_document()[0]
INPUTS = {number(DOC, "a", 0): 2.5, number(DOC, "b", 0): -3, number(DOC, "c", 0): 7}
A, B, C = INPUTS
VALUES = Values(INPUTS, lang="en")


def text(lines, values=VALUES):
    return "".join(values[line.text] for line in lines)


def grown(trees):
    binary = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, maximum])
    return st.one_of(
        st.builds(lambda f, x, y: f(x, y), binary, trees, trees), trees.map(operator.neg), trees.map(lambda x: x**2)
    )


TREES = st.recursive(st.sampled_from([A, B, C, Const(4), Const(-2)]), grown, max_leaves=8)


@given(TREES)
def test_brackets_of_the_substitution_keep_its_value(tree):
    assume(math.isfinite(VALUES[tree]))
    assert by_hand(text(printing.substituted(tree, 40))) == pytest.approx(VALUES[tree])


@given(TREES)
def test_brackets_of_the_cell_formula_keep_its_value(tree):
    assume(math.isfinite(VALUES[tree]))
    formula = FormulaWriter({cell: Address("s", 0, column) for column, cell in enumerate(INPUTS)}, "s", "en")(tree)
    assert not re.search(r"[-+*/^]-|(^|[(,])-\w+\^", formula), "engines disagree on a bare minus sign"
    found = eval(
        formula.replace("^", "**").replace("A1:B1", "A1,B1").replace("B1:C1", "B1,C1"),
        {"A1": 2.5, "B1": -3, "C1": 7, "MAX": max},
    )
    assert found == pytest.approx(VALUES[tree])


def test_symbols_numbers_and_a_conversion():
    doc = blank_document()[0]
    formula = number(doc, "L", 4.8, unit=M) - number(doc, "t", 150, unit=MM)
    values = doc.evaluate({})
    assert text(printing.symbolic(formula, 60), values) == "L - t/1000"
    assert text(printing.substituted(formula, 60), values) == "4.800 - 150/1000"


def test_a_condition_prints_the_branch_that_applies():
    assert text(printing.symbolic(where(C <= 5, A, A * B), 60)) == "a·b  (if c > 5)"
    assert text(printing.substituted(where(C <= 5, A, A * B), 60)) == "2.500×(-3.000)"


def test_every_substitution_of_the_truss_book_gives_its_result():
    assert wrong_substitutions("TRWA5S31") == []


def fixed(formula, values=VALUES):
    lines = printing.FixedLines(branch_taken(formula, values), values)
    return text(lines.symbols(200, with_condition=True)), text(lines.numbers(200))


@given(TREES)
def test_the_fixed_text_of_a_known_bridge_keeps_the_value_too(tree):
    assume(math.isfinite(VALUES[tree]))
    assert by_hand(fixed(tree)[1]) == pytest.approx(VALUES[tree])


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (where(A <= 1, B, where(A <= 3, C, A)), "c  (if 1 < a ≦ 3)", "7.000"),
        (2 * maximum(A + C, 0), "2×(a + c)", "2×(2.500 + 7.000)"),
        (C + maximum(A + B, 0), "c + 0  (if a + b < 0)", "7.000 + 0"),
        (minimum(maximum(C, -1), 1), "1  (if c > 1)", "1"),
        (maximum(A, B, 0), "max{a, b}", "max{2.500, -3.000}"),
        (A**5 * 1e5 + 1.2e-5, "a⁵×10⁵ + 1.2×10⁻⁵", "2.500⁵×10⁵ + 1.2×10⁻⁵"),
        (C / 1.2e-5, "c/(1.2×10⁻⁵)", "7.000/(1.2×10⁻⁵)"),
        (A / C * A, "a/c×a", "2.500/7.000×2.500"),
        (cosine(A) ** 2, "cos²(a)", "cos²(2.500)"),
        (whole_part(C / A), "〔c/a〕  (〔 〕: rounded down)", "〔7.000/2.500〕"),
    ],
)
def test_an_engineers_notation_both_live_and_fixed(formula, symbols, numbers):
    live = text(printing.symbolic(formula, 200)), text(printing.substituted(formula, 200))
    assert live == fixed(formula) == (symbols, numbers)


def test_angles_stay_in_degrees():
    doc, page = blank_document()
    angle = page.step("φ", "friction", number(doc, "given", 20) * Const(1, DEGREE), DEGREE)
    ratio = page.step("s", "sine", sine(angle + angle / 2))
    back = page.step("θ", "slope", arctangent(2 * ratio), DEGREE)
    values = doc.evaluate({}, "en")
    assert (values[ratio], values[back]) == pytest.approx((0.5, 45))
    assert fixed(ratio.formula, values) == ("sin(φ + φ/2)", "sin(20.00° + 20.00°/2)")
    assert fixed(back.formula, values) == ("tan⁻¹(2·s)", "tan⁻¹(2×0.500)")


def test_a_one_letter_choice_is_named_and_not_quoted():
    doc = blank_document()[0]
    load = doc.inputs.add(Field("load", "Live load", "", Choice(("A", "B")), default="B"))
    formula = choose(load, {("A",): 6, ("B",): 10})
    assert fixed(formula, doc.evaluate({}, "en"))[0] == "10  (if Live load B)"
