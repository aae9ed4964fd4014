import random

import pytest

import xlgen
from books import blank_document, number
from xlgen.calc import T
from xlgen.calc.units import CM, M
from xlgen.verify import mutation
from xlgen.verify.mutants import mutate
from xlgen.verify.mutation import mutation_run
from xlgen.verify.mutation_pool import pool


def test_each_kind_of_mistake_is_planted():
    drawn = {mutate("B2*8", "s", lambda address: address.a1 in ("B2", "B5"), random.Random(seed)) for seed in range(40)}
    assert drawn == {("operator", "B2/8"), ("sign", "(-B2)*8"), ("reference", "B5*8"), ("constant", "B2*9")}


def test_a_change_that_means_the_same_is_not_planted():
    drawn = {mutate("ROUND(ABS(B2),9)", "s", lambda at: at.a1 in ("B2", "B5"), random.Random(n)) for n in range(20)}
    assert drawn == {("reference", "ROUND(ABS(B5),9)")}


@pytest.mark.slow
def test_a_short_run_is_seeded_and_catches_most():
    first, again = (mutation_run("TRWA3S31", mutants=30, vary=4, seed=5) for _ in range(2))
    assert first == again
    assert first.caught >= 0.8


def test_a_book_that_is_already_wrong_gives_no_figure(monkeypatch):
    from xlgen_layouts.truss import reference

    solve = reference.solve
    monkeypatch.setattr(
        reference, "solve", lambda kind, count, edition, inputs: solve(kind, count, edition, inputs | {"span": 31})
    )
    with pytest.raises(xlgen.InputError, match="without any mutant"):
        mutation_run("TRWA3S31", mutants=1, vary=0)


def labels_in_pool(**options):
    """Of a small book that has one cell of each kind."""
    doc, chapter = blank_document()
    load = number(doc, "load", 2, unit=M)
    link = chapter.work("link", load)
    converted = chapter.work("converted", link, CM)
    step = chapter.work("step", converted * 2)
    repeated = chapter.work("repeated", step * 3)
    chapter.work("compared", repeated, key="compared")
    demand = chapter.work("demand", step / load)
    chapter.check("usage", "Usage", demand <= 9)
    residual = chapter.work("residual", step / load - 2)
    chapter.require(residual <= 1, T("残差", "the residual is large"))
    chapter.work("idle", step * 4)
    assert doc.summary  # it is written when it is first asked for
    cells = pool(doc, **options)
    labels = {cell.label for cell in cells} & {
        "link",
        "converted",
        "step",
        "repeated",
        "compared",
        "demand",
        "residual",
        "idle",
    }
    return labels | {"guard" for cell in cells if cell.id.endswith(":fault")}


def test_the_usual_pool_is_all_that_feeds_a_result_other_than_through_a_guard():
    assert labels_in_pool(steps=False, guards=False) == {"link", "converted", "step", "repeated", "compared", "demand"}


def test_the_guards_bring_the_steps_that_feed_them():
    assert labels_in_pool(steps=False, guards=True) - labels_in_pool(steps=False, guards=False) == {"guard", "residual"}


def test_the_intermediate_steps_are_neither_links_nor_compared_and_include_a_residual():
    assert labels_in_pool(steps=True, guards=False) == {"step", "residual"}
    assert labels_in_pool(steps=True, guards=True) == {"step", "residual", "guard"}


def test_a_run_on_the_steps_draws_from_fewer_formulas():
    whole = mutation_run("INFSBEAM3", mutants=5, vary=0)
    steps = mutation_run("INFSBEAM3", mutants=5, vary=0, steps=True)
    assert (whole.steps, steps.steps) == (False, True)
    assert 0 < steps.cells < whole.cells


def test_the_sampling_error():
    run = mutation.MutationRun("TEST", cells=1000, mutants=100, cases=1, survivors=[None] * 20)
    assert run.standard_error == pytest.approx(0.04)


def test_a_book_with_nothing_to_mutate_is_refused(monkeypatch):
    monkeypatch.setattr(mutation, "pool", lambda *_, **__: [])
    with pytest.raises(xlgen.InputError, match="no intermediate step"):
        mutation_run("INFSBEAM2", steps=True)
