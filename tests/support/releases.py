"""A small book type in two releases. The second adds an input and a step.

`faulty` and `unchecked` are the first with a mistake, which the second corrects.
"""

from books import blank_document, number
from xlgen.calc import where
from xlgen.corrections import Correction
from xlgen.names import BookType
from xlgen.release import VERSION
from xlgen.solution import Solution
from xlgen.text import T

EARLIER, FAULTY, LATER = (
    BookType("BEAM", T("梁", "Beam"), f"releases:{layout}", "releases:solve", corrections="releases:CORRECTIONS")
    for layout in ("earlier", "faulty", "later")
)
CORRECTIONS = (
    Correction(VERSION, ("BEAM",), ("moment",), "Spans over 8 m were taken as fixed.", "Their moment rises by half."),
)


def earlier(name):
    doc, page = blank_document(name)
    _bending(page, number(doc, "load", 2) * number(doc, "span", 6) ** 2 / 8)
    return doc


def faulty(name):
    doc, page = blank_document(name)
    load, span = number(doc, "load", 2), number(doc, "span", 6)
    _bending(page, where(span > 8, load * span**2 / 12, load * span**2 / 8))
    return doc


def unchecked(name):
    doc, page = blank_document(name)
    page.step("M", "Moment", number(doc, "load", 2) * number(doc, "span", 6) ** 2 / 8, key="moment")
    return doc


def later(name):
    doc, page = blank_document(name)
    load = page.step("w", "Whole load", number(doc, "extra", 0) + number(doc, "load", 2), key="whole_load")
    _bending(page, load * number(doc, "span", 6) ** 2 / 8)
    return doc


def _bending(page, moment):
    page.check("bending", "Bending", page.step("M", "Moment", moment, key="moment") <= 20)


def solve(kind, count, edition, inputs):
    load = inputs["load"] + inputs["extra"]
    moment = load * inputs["span"] / 2 * inputs["span"] / 4
    return Solution({"whole_load": load, "moment": moment}, {"filler": (inputs["share"], 1), "bending": (moment, 20)})
