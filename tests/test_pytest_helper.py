import subprocess
import sys

import pytest
import xlsxwriter

import xlgen

ENGINES = ["formulas", "ironcalc", pytest.param("libreoffice", marks=pytest.mark.libreoffice)]


def write_beam(path, moment="=load*span^2/8"):
    with xlsxwriter.Workbook(str(path)) as workbook:
        sheet = workbook.add_worksheet("My beam")
        sheet.write_column("B1", [2, 6, moment, "=IF(C1=0,1/0,C1)"])
        for name, place in {"load": "$B$1", "span": "$B$2", "Moment": "$B$3", "both": "$B$1:$B$2"}.items():
            workbook.define_name(name, f"='My beam'!{place}")
    return path


@pytest.fixture
def beam(tmp_path):
    return write_beam(tmp_path / "beam.xlsx")


@pytest.mark.parametrize("engine", ENGINES)
def test_set_by_name_or_cell_and_recalculate(xlsx, beam, engine):
    book = xlsx(beam, engine).set({"My beam!B1": 4, "'My beam'!C1": "text"}, span=10)
    assert (book["moment"], book["both"], book["My beam!B4"]) == (50, [4, 10], "text")
    book["both"] = [1, 4]
    assert book["moment"] == 2


def test_items_of_an_xlgen_book(xlsx, truss_book):
    book = xlsx(truss_book).set(upper_steel_1="SM50", span=50)
    assert (book["upper_steel"], book["panel_length"], len(book["il_upper"][0])) == (["SM50", "SS41"], 10, 6)


@pytest.mark.parametrize(
    ("use", "message"),
    [
        (lambda book: book.set(spam=1), "Did you mean span"),
        (lambda book: book["shear"], "no name shear"),
        (lambda book: book["Mybeam!B1"], "Did you mean My beam"),
        (lambda book: book.set(moment=1), "holds a formula"),
        (lambda book: book.set(both=[1]), "has 2 cells"),
        (lambda book: book.set(span=float("nan")), "takes a number"),
        (lambda book: book["My beam!B4"], "is #DIV/0!"),
    ],
)
def test_mistakes_raise(xlsx, beam, use, message):
    with pytest.raises(xlgen.XlgenError, match=message):
        use(xlsx(beam))


@pytest.mark.parametrize("engine", ENGINES)
def test_an_unsupported_function_is_reported_even_behind_iferror(xlsx, tmp_path, engine):
    with pytest.raises(xlgen.EngineError, match=r"does not support NOSUCH \(My beam!B3\)\.$"):
        xlsx(write_beam(tmp_path / "odd.xlsx", "=IFERROR(NOSUCH(1),0)+SUMPRODUCT(B1:B2)+COS(0)"), engine)


def test_snapshots_in_a_users_own_test_run(beam, tmp_path):
    (tmp_path / "test_beam.py").write_text(
        'def test(xlsx):\n    xlsx("beam.xlsx").set(span=8).assert_snapshot("stored/beam.txt")\n'
    )

    def pytest_run(*flags):
        done = subprocess.run(
            [sys.executable, "-m", "pytest", "-q", *flags], cwd=tmp_path, capture_output=True, text=True
        )
        return done.returncode, done.stdout

    assert "There is no snapshot" in pytest_run()[1]
    assert pytest_run("--xlgen-update")[0] == 0
    assert "My beam!B3: 16\n" in (tmp_path / "stored/beam.txt").read_text()
    assert pytest_run()[0] == 0
    write_beam(beam, "=load*span^2/10")
    status, report = pytest_run()
    assert status == 1
    assert "16 -> 12.8" in report
