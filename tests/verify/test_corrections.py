"""An older book that a correction has made wrong says so."""

import json
import shlex
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest

import releases
import xlgen
from books import edited, plan_of
from xlgen import building, catalogue
from xlgen.corrections import release_order
from xlgen.names import BookName
from xlgen.release import VERSION
from xlgen.verify.outdated import reach_of
from xlgen.xlsx.identity import Identity
from xlgen_layouts.corrections import CORRECTIONS

CHANGELOG = " ".join((Path(__file__).parents[2] / "CHANGELOG.md").read_text(encoding="utf-8").split())
(FIXED_ENDS,) = releases.CORRECTIONS
verify = partial(xlgen.verify_book, engine="ironcalc")


@pytest.fixture
def written_by(monkeypatch, tmp_path):
    """Writes a book as another release would have, and then installs the corrected one."""

    def write(kind, version, span=10):
        with monkeypatch.context() as then:
            then.setattr(catalogue, "book_types", lambda: (kind,))
            then.setattr(building, "Identity", partial(Identity, version=version))
            path = xlgen.build_book("BEAM", {"span": span}, output=tmp_path / "old book.xlsx").path
        monkeypatch.setattr(catalogue, "book_types", lambda: (releases.LATER,))
        return path

    return write


@pytest.mark.parametrize("audit", ["--audit", "--no-audit"])
@pytest.mark.parametrize("version", ["0.1.0", VERSION])
def test_it_fails_and_names_the_correction_and_a_command_that_cures_it(run, written_by, version, audit):
    outcome = run("verify", written_by(releases.FAULTY, version), "--engine", "ironcalc", audit)
    report = " ".join(outcome.out.split())
    assert outcome.status == 1
    assert f"xlgen {VERSION}. Spans over 8 m were taken as fixed. Their moment rises by half." in report
    assert "verdict OK -> NG moment 16.6667 -> 25 up" in report  # 2 × 10² / 12, and / 8
    assert "No correction accounts" not in report
    (command,) = (line.partition("run: xlgen ")[2] for line in outcome.out.splitlines() if "run: xlgen " in line)
    assert run(*shlex.split(command)).status == 0
    assert (verify("NEW.xlsx").ok, xlgen.calculate("BEAM", "NEW.xlsx")["moment"]) == (True, 25)


def test_json_has_the_same(run, written_by):
    outcome = run("verify", written_by(releases.FAULTY, "0.1.0"), "--engine", "ironcalc", "--json")
    (report,) = json.loads(outcome.out)
    (correction,) = report["corrections"]
    moved = {item["result"]: (item["solver"], item["direction"]) for item in correction["moved"]}
    assert (outcome.status, report["ok"], correction["effect"]) == (1, False, FIXED_ENDS.effect)
    assert (moved["moment"], moved["max_ratio"], moved["verdict"]) == ((25, "up"), (1.25, "up"), ("NG", None))
    assert report["upgrade"].startswith("xlgen build BEAM -i")


def test_a_bridge_that_it_leaves_alone_passes_until_a_variation_reaches_it(written_by):
    path = written_by(releases.FAULTY, "0.1.0", span=7.9)
    assert (verify(path).ok, verify(path).corrections) == (True, [])
    (missed,) = verify(path, vary=6).corrections
    assert missed.case > 0


@pytest.mark.parametrize(
    ("kind", "version"), [(releases.EARLIER, VERSION), (releases.EARLIER, "10.0.0"), (releases.LATER, "0.1.0")]
)
def test_an_edit_of_a_book_that_has_the_correction_is_not_blamed_on_it(written_by, tmp_path, kind, version):
    found = verify(edited(written_by(kind, version), tmp_path / "edited.xlsx", {"moment": 3.0}), audit=False)
    assert (found.ok, found.corrections) == (False, [])


def test_a_failure_beyond_its_reach_is_told_apart(run, written_by, tmp_path):
    path = edited(written_by(releases.FAULTY, "0.1.0"), tmp_path / "edited.xlsx", {"filler_demand": 0.1})
    outcome = run("verify", path, "--engine", "ironcalc")
    assert FIXED_ENDS.fault in outcome.out
    assert "No correction accounts for: filler_demand\n" in outcome.out


@pytest.mark.parametrize("other", [{"types": ("SLAB",)}, {"editions": ("S31",)}, {"keys": ("filler_*",)}])
def test_a_correction_of_something_else_is_not_named(written_by, monkeypatch, other):
    monkeypatch.setattr(releases, "CORRECTIONS", (replace(FIXED_ENDS, **other),))
    found = verify(written_by(releases.FAULTY, "0.1.0"))
    assert (found.ok, found.corrections) == (False, [])


def test_a_check_that_the_book_lacks_shows_in_its_verdict(written_by, monkeypatch):
    monkeypatch.setattr(releases, "CORRECTIONS", (replace(FIXED_ENDS, keys=("bending_*",)),))
    found = verify(written_by(replace(releases.EARLIER, layout="releases:unchecked"), "0.1.0"))
    (missed,) = found.corrections
    assert ("verdict" in {item.key for item in missed.moved}, found.unexplained) == (True, [])


def test_it_reaches_what_follows_from_a_result_of_the_summary_and_nothing_before_it():
    reach = reach_of(replace(FIXED_ENDS, keys=("floor_beam_bending_demand",)), plan_of("TRWA5S31").doc)
    assert reach >= {"floor_beam_bending_ratio", "max_ratio", "verdict"}
    assert reach.isdisjoint({"slab_span_moment", "slab_span_bars_ratio", "frequency"})


def faults_of(correction):
    kinds = [kind for kind in xlgen.book_types() if kind.code in correction.types]
    names = [BookName(kind, kind.usual_count, edition) for kind in kinds for edition in kind.editions or [None]]
    names = [name for name in names if correction.concerns(name.type.code, name.edition)]
    section = CHANGELOG.partition(f"## {correction.release} ")[2].partition(" ## ")[0]
    keys = {key for name in names for key in name.lay_out().graph.results}
    holds = {
        "release": release_order(correction.release) <= release_order(VERSION),
        "types": {name.type.code for name in names} == set(correction.types),
        "editions": {name.edition for name in names} >= set(correction.editions),
        "keys": all(any(map(replace(correction, keys=(pattern,)).names, keys)) for pattern in correction.keys),
        "changelog": correction.fault in section and correction.effect in section,
    }
    return [subject for subject, held in holds.items() if not held]


@pytest.mark.slow
def test_every_correction_is_in_the_changelog_and_names_what_exists():
    assert f"## {VERSION} " in CHANGELOG
    assert {correction: faults for correction in CORRECTIONS if (faults := faults_of(correction))} == {}
    assert faults_of(replace(FIXED_ENDS, types=("INFSBEAM",), keys=("max_*",))) == ["changelog"]
    assert faults_of(replace(FIXED_ENDS, release="10.0.0")) == ["release", "types", "keys", "changelog"]
