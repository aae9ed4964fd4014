"""Every family, present or to come, must be designable, with every input that it has."""

import random
import re

import pytest

import xlgen
from xlgen.catalogue import book_types
from xlgen.design.limits import limits_of
from xlgen.design.many import design_many, main_keys
from xlgen.design.scheme import scheme_of
from xlgen.documents import document_of

BRIDGES = [kind for kind in book_types() if kind.editions]
USUAL_SPANS = {"RCBAN": (2, 12), "RCTGD": (6, 20), "JISZ": (5, 14), "JISBX": (5, 12), "JISTX": (12, 24)}
USUAL_SPANS |= {
    "PCPOST": (18, 45),
    "SG": (18, 45),
    "CGD": (20, 60),
    "TR": (45, 90),
    "ARC": (50, 140),
    "SUSP": (60, 250),
}


def main_ratio(design):
    doc, pattern = document_of(design.name), scheme_of(design.name).main_checks
    values = doc.evaluate(design.inputs)
    return max(values[check.ratio] for check in doc.graph.checks if re.fullmatch(pattern, check.key))


def cases():
    """One edition of each type in the quick run, and all of them in the full one."""
    for number, kind in enumerate(BRIDGES):
        for edition in kind.editions:
            is_quick = edition == kind.editions[number % len(kind.editions)]
            yield pytest.param(kind, edition, id=kind.code + edition, marks=[] if is_quick else pytest.mark.slow)


@pytest.mark.parametrize(("kind", "edition"), list(cases()))
def test_each_type_is_designed_with_all_its_inputs_accounted_for(kind, edition):
    """The search itself raises on an input that is neither inferred nor declared."""
    assert kind.design, f"{kind.code} has editions, so it is a structure, and must declare its design"
    ((_, design),) = design_many(kind, edition, kind.usual_count, [{}])
    assert design.passes
    assert 0.8 < main_ratio(design) <= 1
    assert main_keys(design.name)


def drawn(seed):
    draw = random.Random(seed)
    spanning = [kind for kind in BRIDGES if not kind.code.startswith("SUBST")]
    kind = spanning[seed % len(spanning)]
    edition = draw.choice(kind.editions)
    low, high = next(spans for prefix, spans in USUAL_SPANS.items() if kind.code.startswith(prefix))
    span, width = round(draw.uniform(low, high), 1), round(draw.uniform(*limits_of(kind, edition)["roadway_width"]), 1)
    along = {"spans": [span, round(1.2 * span, 1), span]} if kind.code == "CGD" else {"span": span}
    return kind.code + edition, along | {"roadway_width": min(max(width, 3), 13.2)}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(25))
def test_a_drawn_bridge_s_book_passes_and_agrees_with_the_solver(seed, tmp_path):
    built = xlgen.design_book(*drawn(seed), output=tmp_path)
    assert (built.verdict, built.max_ratio > 0.85) == ("OK", True)
    assert xlgen.verify_book(built.path, engine="ironcalc").ok
