import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import xlgen
from books import edited
from xlgen.catalogue import parse_name

BOOK = Path("output", "TRWA5S31V00.xlsx")


@pytest.mark.parametrize("text", ["trwa5s31", "TRWA5S31V00", "TrwA5s31vn0.XLSX", "ＴＲＷＡ５Ｓ３１", "TRWAS31"])
def test_names_in_any_form(text):
    assert str(parse_name(text)) == "TRWA5S31"


def test_list(run):
    assert "3 to 15 panels" in run("list").out
    assert "TRWA" in [entry["code"] for entry in json.loads(run("list", "--json").out)]


def test_the_same_inputs_give_the_same_bytes_in_another_process(truss_book, tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run([sys.executable, "-m", "xlgen", "build", "TRWA5S31"], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / BOOK).read_bytes() == truss_book.read_bytes()


def test_inputs_then_build(run):
    Path("in.toml").write_text(run("inputs", "TRWA5S31").out.replace("\nspan = 48", "\nspan = 70"), encoding="utf-8")
    outcome = run("build", "TRWA5S31", "-i", "in.toml", "--set", "rise=2", "--lang", "en", "-o", "a/b.xlsx", "--json")
    assert (outcome.status, json.loads(outcome.out)[0]["verdict"]) == (0, "NG")
    inputs = xlgen.read_inputs("a/b.xlsx")
    assert (inputs["span"], inputs["rise"]) == (70, 2)


def test_demo_from_a_name(run):
    assert run("demo", "trwa3s31", "-o", "views").status == 0
    outcome = run("verify", "views/TRWA3S31VN0.xlsx")
    assert outcome.status == 2
    assert "viewing edition" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("build TRWA5S31 --set span=-48", "span is '-48'"),
        ("build TRWA5S31 --set span", "KEY=VALUE"),
        ("build TRWAA5S31", "Did you mean TRWA5S31?"),
        ("build TRWA16S31", "3 to 15 panels"),
        ("build TRWA5H29", "exists under"),
        ("build", "or --all"),
        ("build TRWA5S31 TRWA3S31 --set upper_steel_2=SM50", "TRWA3S31 has no input"),
        ("build TRWA4S31 TRWA3S31 -o one.xlsx", "several books"),
        ("build TRWA5S31 -i absent.toml", "absent.toml does not exist"),
        ("demo TRWA5S31V00.xlsx", "does not exist"),
        ("verify a.xlsx --engine ironcalk", "Did you mean ironcalc?"),
    ],
)
def test_bad_requests_exit_2_and_write_nothing(run, arguments, message):
    outcome = run(*arguments.split())
    assert outcome.status == 2
    assert message in outcome.err
    assert outcome.err.count("\n") == 1
    assert list(Path().iterdir()) == []


@pytest.mark.slow
def test_only_an_untouched_book_of_the_same_bridge_is_replaced(run):
    assert run("build", "TRWA5S31").status == 0
    assert run("build", "TRWA5S31", "--set", "span=50").status == 0
    assert "another bridge, 'Example Bridge'" in run("build", "TRWA5S31", "--set", "bridge_name=B").err
    content = edited(BOOK, BOOK, {"span": 51.0}).read_bytes()
    assert "has been edited" in run("build", "TRWA5S31").err
    assert BOOK.read_bytes() == content
    assert run("build", "TRWA5S31", "--force").status == 0
    assert xlgen.read_inputs(BOOK)["span"] == 48


def test_a_file_that_excel_holds_is_left_whole(run, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    BOOK.parent.mkdir()
    BOOK.write_bytes(b"held")
    monkeypatch.setattr(Path, "replace", refuse)
    assert "open in Excel" in run("build", "TRWA5S31", "--force").err
    assert [(path, path.read_bytes()) for path in BOOK.parent.iterdir()] == [(BOOK, b"held")]


@pytest.mark.slow
def test_no_file_is_opened_in_the_locale_s_encoding(tmp_path):
    """On Japanese Windows that is cp932, and the console cannot show every character."""
    (tmp_path / "橋.toml").write_text('bridge_name = "𠮷野橋"', encoding="utf-8")
    (tmp_path / "台帳.csv").write_text("id,book,幅員\n橋1,RCBANS31,6\n", encoding="cp932")
    python = [sys.executable, "-X", "warn_default_encoding", "-W", "error::EncodingWarning:xlgen", "-m", "xlgen"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    for arguments in "build RCBANS31 -i 橋.toml -o 本.xlsx", "verify 本.xlsx --engine ironcalc", "batch 台帳.csv":
        done = subprocess.run([*python, *arguments.split()], cwd=tmp_path, env=environment, capture_output=True)
        assert (done.returncode, b"EncodingWarning" in done.stderr) == (0, False), done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["verify"], "BOOK"),
        (["compare", "TRWA5S31"], "--with"),
        (["build", "TRWA5S31", "--lang", "fr"], "--lang"),
        (["batch", "register.csv", "--workers", "0"], "--workers"),
    ],
)
def test_wrong_usage_exits_2_and_names_its_cause(run, arguments, cause):
    outcome = run(*arguments)
    assert outcome.status == 2
    assert cause in outcome.err.splitlines()[-1]
