"""What the page prints must be the formula that is calculated."""

import math
import operator
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from books import blank_document, by_hand, number, wrong_substitutions
from xlgen.calc import Const, maximum, printing, where
from xlgen.calc.evaluate import Values
from xlgen.calc.units import MM, M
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
    assert text(printing.symbolic(formula, 60), values) == "L - t / 1000"
    assert text(printing.substituted(formula, 60), values) == "4.800 - 150 / 1000"


def test_a_condition_prints_the_branch_that_applies():
    assert text(printing.symbolic(where(C <= 5, A, A * B), 60)) == "a × b  (if c > 5)"
    assert text(printing.substituted(where(C <= 5, A, A * B), 60)) == "2.500 × (-3.000)"


def test_every_substitution_of_the_truss_book_gives_its_result():
    assert wrong_substitutions("TRWA5S31") == []


def test_two_bounds_on_one_value_print_as_a_range():
    branches = printing.every_branch(where(A <= 1, B, where(A <= 2, C, A)), 80)
    assert [text(lines) for lines in branches] == ["b  (if a ≦ 1)", "c  (if 1 < a ≦ 2)", "a  (if a > 2)"]


def test_powers_of_ten_and_high_powers_print_plainly():
    assert text(printing.symbolic(maximum(A**5, 1e-9), 80)) == "MAX(a^5, 10^-9)"
