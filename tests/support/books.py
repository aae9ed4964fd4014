"""Small books, and edits of saved ones, for tests."""

import math
import re
from functools import cache
from importlib import import_module
from itertools import islice

import pytest

from xlgen.building import book_bytes
from xlgen.calc import About, Const, Document, Field, Number, T, all_of, printing
from xlgen.calc.blocks import Example, Step
from xlgen.calc.expr import Expr, Op, cells_in, precedents
from xlgen.calc.reading import Reading
from xlgen.calc.units import DEGREE
from xlgen.catalogue import parse_name
from xlgen.inputs.checking import nested
from xlgen.names import BookName, BookType
from xlgen.verify.engines import engine_named
from xlgen.verify.expected import expected_results
from xlgen.verify.variation import varied_inputs
from xlgen.xlsx.content import Formula
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.package import zipped
from xlgen.xlsx.patch import patched
from xlgen.xlsx.plan import Plan
from xlgen.xlsx.reader import SavedBook

_WORDS = T("試験", "Test")

SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
PLAIN_DIGITS = str.maketrans(SUPERSCRIPTS, "-0123456789")


def blank_document(name=None, checked=True):
    """A document and its first chapter, with one check that passes if it is `checked`."""
    doc = Document(
        name or BookName(BookType("TEST", _WORDS, "", ""), None, None), About(_WORDS, _WORDS, [], [], _WORDS), {}
    )
    doc.inputs.group("Inputs")
    chapter = doc.chapter("Chapter")
    if checked:
        chapter.check("filler", "Filler", chapter.quote(number(doc, "share", 0.5)) <= 1)
    return doc, chapter


def number(doc, key, default, **options):
    return doc.inputs.add(Field(key, key, key, Number(-1e12, 1e12), default=default, **options))


def saved(doc, path, inputs=None):
    assert doc.summary
    path.write_bytes(book_bytes(doc, inputs or {}, "en")[0])
    return SavedBook(path)


@cache
def plan_of(name, lang="ja"):
    return Plan(parse_name(name).lay_out(), Identity(name, lang))


def address_of(cell_id, name="TRWA5S31"):
    (address,) = (address for cell, address in plan_of(name).addresses.items() if cell.id == cell_id)
    return address


def disagreements(name, variations, inputs=None):
    """Between the layout's values and the solver, on the defaults and on random inputs. No file is written."""
    doc = parse_name(name).lay_out()
    base, found = {cell.key: cell.default for cell in doc.inputs} | (inputs or {}), []
    for case in [base, *islice(varied_inputs(doc, base, sum(name.encode())), variations)]:
        values, expected = doc.evaluate(case, "en"), expected_results(doc, doc.name.solve(nested(doc, case)), "en")
        found += sorted(expected.keys() ^ doc.graph.results.keys())
        for key in expected.keys() & doc.graph.results.keys():
            for cell, item in zip(doc.graph.results[key].span.cells, expected[key], strict=True):
                value = values[cell]
                if isinstance(item, tuple):
                    found += [(key, value, item)] * (value not in item)
                elif isinstance(value, str) or not abs(value - item.value) <= item.tolerance:
                    found.append((key, value, item.value))
    return found


def edited(source, target, changes):
    """A copy with cells replaced, by address or by defined name. Its caches are stale."""
    book = SavedBook(source)
    places = {book.names[place].first if isinstance(place, str) else place: new for place, new in changes.items()}
    target.write_bytes(zipped(patched(book, places)))
    return target


def with_formula_changed(source, target, address, old, new):
    formula = SavedBook(source).contents(address.sheet)[address].text
    assert old in formula, formula
    return edited(source, target, {address: Formula(formula.replace(old, new, 1))})


def recalculated(book, engine="ironcalc", changes=None):
    (cells,) = engine_named(engine).recalculate(book, [changes or {}])
    return cells


def differences(expected, found):
    """The cells whose values differ."""

    def same(a, b):
        if isinstance(a, float) and isinstance(b, float):
            return abs(a - b) <= 1e-11 * max(abs(a), 1e-2)
        return a == b

    return {str(a): (value, found.get(a)) for a, value in expected.items() if not same(value, found.get(a))}


def caches(book):
    return {address: value for sheet in book.sheet_names for address, value in book.cached_values(sheet).items()}


def by_hand(printed):
    """Reads the text as a person with a calculator would."""
    printed = printed.replace("tan⁻¹", "atan").replace("cos⁻¹", "acos")
    printed = re.sub(r"([a-z]+)([²³])\(", r"raised(\1, '\2')(", printed).replace("'²'", "2").replace("'³'", "3")
    printed = re.sub(f"[{SUPERSCRIPTS}]+", lambda found: f"**({found[0].translate(PLAIN_DIGITS)})", printed)
    signs = {"×": "*", "^": "**", "√": "sqrt", "π": "pi", "{": "(", "}": ")", "〔": "floor(", "〕": ")", "°": "*degree"}
    for old, new in signs.items():
        printed = printed.replace(old, new)
    printed = re.sub(r"([\d.]+\*degree)", r"(\1)", re.sub(r"\|([^|]+)\|", r"abs(\1)", printed))
    names = "sin", "cos", "tan", "exp", "sinh", "cosh", "tanh", "atan", "acos", "sqrt", "pi"
    return eval(
        printed,
        {name: getattr(math, name) for name in names}
        | {"floor": lambda x: math.floor(x + 1e-9), "ln": math.log, "degree": math.pi / 180}
        | {"raised": lambda function, power: lambda x: function(x) ** power},
    )


def wrong_substitutions(name):
    """The worked formulas whose printed numbers, rounded as they are, do not give their result."""
    doc = plan_of(name).doc
    values = doc.evaluate({"measured_frequency": 3.2}, "en")
    reading, found = Reading(doc, values), []
    blocks = [block for chapter in doc.chapters for block in chapter.blocks if isinstance(block, Step | Example)]
    cells = [
        reading.examples(block)[0].step if isinstance(block, Example) else block.cell
        for block in blocks
        if is_shown(block, reading)
    ]
    worked = [cell for cell in cells if isinstance(cell.formula, Op) and not isinstance(values[cell], str)]
    assert len(worked) > 15
    for cell in worked:
        fixed = printing.FixedLines(reading.branch(cell.formula), values).numbers(60)
        for lines in (printing.substituted(cell.formula, 60), fixed):
            text = "".join(values[line.text] for line in lines)
            is_angle = cell.unit is DEGREE and re.search("°|⁻¹", text)
            number = by_hand(text) / (DEGREE.size if is_angle else 1)
            if number != pytest.approx(values[cell], rel=0.005, abs=0.002):
                found.append((cell.id, number, values[cell]))
    return found


def is_shown(block, reading):
    cells = block.rows.values() if isinstance(block, Example) and block.rows else [block.cell]
    return any(map(reading.relevance.shows, cells))


def idle_inputs(name):
    plan = plan_of(name)
    shown = [item.content for sheet in plan.sheets[2:] for item in sheet.items if isinstance(item.content, Expr)]
    verdicts = {plan.doc.summary.faults}
    for cell in plan.doc.graph.cells:
        if cell.expr is not None and not verdicts.isdisjoint(cells_in(cell.expr)):
            verdicts.add(cell)
    calculation = [expr for expr in shown if verdicts.isdisjoint(cells_in(expr))]
    return {cell.key for cell in plan.doc.inputs} - {cell.key for cell in precedents(all_of(*calculation))}


def with_steps_given(name, inputs, given):
    """A book's results when some steps are replaced by numbers, as a paper states them. A step is named by its key,
    or else by a pattern for the end of its id."""
    kind = parse_name(name)
    module, function = kind.type.layout.split(":")
    doc = getattr(import_module(module), function)(kind)
    for step, value in given.items():
        cells = [cell for cell in doc.graph.cells if cell.key == step]
        cells = cells or [cell for cell in doc.graph.cells if re.search(step + "$", cell.id)]
        assert cells, step
        for cell in cells:
            cell.expr = Const(value, cell.unit)
    values = doc.evaluate(inputs, "en")
    return {key: result.shaped(values) for key, result in doc.graph.results.items()}
