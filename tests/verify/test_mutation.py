import random

import pytest

import xlgen
from xlgen.verify.mutants import mutate
from xlgen.verify.mutation import mutation_run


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
