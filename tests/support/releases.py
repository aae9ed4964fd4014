"""A small book type in two releases. The second adds an input and a step."""

from books import blank_document, number
from xlgen.names import BookType
from xlgen.solution import Solution
from xlgen.text import T

EARLIER, LATER = (
    BookType("BEAM", T("梁", "Beam"), f"releases:{layout}", "releases:solve") for layout in ("earlier", "later")
)


def earlier(name):
    doc, page = blank_document(name)
    page.step("M", "Moment", number(doc, "load", 2) * number(doc, "span", 6) ** 2 / 8, key="moment")
    return doc


def later(name):
    doc, page = blank_document(name)
    load = page.step("w", "Whole load", number(doc, "extra", 0) + number(doc, "load", 2), key="whole_load")
    page.step("M", "Moment", load * number(doc, "span", 6) ** 2 / 8, key="moment")
    return doc


def solve(kind, count, edition, inputs):
    load = inputs["load"] + inputs["extra"]
    moment = load * inputs["span"] / 2 * inputs["span"] / 4
    return Solution({"whole_load": load, "moment": moment}, {"filler": (inputs["share"], 1)})
