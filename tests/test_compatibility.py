"""The comparisons behind .ci/try-releases see each kind of break, and let additions pass."""

from copy import deepcopy
from dataclasses import dataclass, replace

import click
import pytest

from compatibility import breaks, catalogue, interface
from xlgen.corrections import Correction
from xlgen_layouts import corrections


@pytest.fixture(scope="module")
def slab():
    return catalogue.described("RCBANS31")


@pytest.mark.parametrize(
    ("key", "change", "message"),
    [
        ("span", {"default": 6.01}, "had the default"),
        ("span", {"unit": "mm"}, "had the unit m,"),
        ("span", {"high": 7}, "no longer takes every number"),
        ("span", {"whole": True}, "no longer takes every number"),
        ("bridge_class", {"options": [1]}, "no longer takes 2"),
        ("measured_frequency", {"optional": False}, "may no longer be blank"),
    ],
)
def test_a_narrowed_input_is_a_break(slab, key, change, message):
    today = deepcopy(slab)
    today["inputs"][key] |= change
    (line,) = breaks.of_book(slab, today)
    assert f"{key} {message}" in line


def test_a_book_may_gain_inputs_range_and_results_but_not_lose_them(slab):
    wider = deepcopy(slab)
    wider["inputs"]["skew"] = slab["inputs"]["span"]
    wider["inputs"]["span"]["high"] += 10
    wider["results"]["required_steel"] = 12.0
    assert list(breaks.of_book(slab, wider)) == []
    assert len(list(breaks.of_book(wider, slab))) == 3


def test_only_a_later_correction_excuses_a_moved_result(slab, monkeypatch):
    today = deepcopy(slab)
    today["results"]["frequency"] *= 1 + 1e-8
    correction = Correction("0.2.0", ("RCBAN",), ("frequency",), "", "")

    def found(correction):
        monkeypatch.setattr(corrections, "CORRECTIONS", (correction,))
        return len(list(breaks.of_book(slab, today, breaks.corrected("RCBANS31", "0.1.0"))))

    assert found(correction) == 0
    assert found(replace(correction, release="0.1.0")) == found(replace(correction, keys=("max_ratio",))) == 1


@pytest.mark.parametrize(
    ("today", "count"),
    [
        (lambda name, inputs=None, year=None, *, lang="ja", force=False: 0, 0),
        (lambda name, inputs=None, *, lang="en": 0, 1),
        (lambda name, inputs=None, *, language="ja": 0, 1),
        (lambda name, year=None, inputs=None, *, lang="ja": 0, 1),
        (lambda name, *, inputs=None, lang="ja": 0, 1),
        (lambda name, inputs=None, *, year, lang="ja": 0, 1),
    ],
)
def test_a_function_takes_every_call_that_it_took(today, count):
    released = interface.python_item("f", lambda name, inputs=None, *, lang="ja": 0)
    assert len(list(breaks.of_python(released, interface.python_item("f", today)))) == count


def test_a_field_of_a_record_inside_a_result_is_held():
    def result_of(row):
        @dataclass
        class Result:
            rows: list[row]

        return interface.python_item("Result", Result)

    @dataclass
    class Short:
        id: str

    @dataclass
    class Long(Short):
        error: str

    assert list(breaks.of_python(result_of(Short), result_of(Long))) == []
    assert list(breaks.of_python(result_of(Long), result_of(Short))) == ["Result.rows.error is gone"]


@pytest.mark.parametrize(
    ("options", "count"),
    [
        ([click.Option(["-o", "--output"], default="output"), click.Option(["--year"])], 0),
        ([click.Option(["--output"], default="output")], 1),
        ([click.Option(["-o", "--output"], default="books")], 2),
        ([click.Option(["-o", "--output"], default="output"), click.Option(["--year"], required=True)], 1),
    ],
)
def test_a_command_takes_every_flag_that_it_took(options, count):
    def described(options):
        return interface.command_line(click.Group(commands=[click.Command("build", params=options)]))

    released = described([click.Option(["-o", "--output"], default="output")])
    assert len(list(breaks.of_command_line(released, described(options)))) == count


@pytest.mark.parametrize(("today", "count"), [({"ratio": 2.5, "basis": "given"}, 0), ({"ratio": "1"}, 1), ({}, 2)])
def test_json_keeps_its_fields_and_their_types(today, count):
    old, new = ({"build": list(interface.json_fields([report]))} for report in ({"ratio": 1}, today))
    assert len(list(breaks.of_reports(old, new))) == count
