import re
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import openpyxl
import pytest

import xlgen
from xlgen.batch import ledger
from xlgen.batch.folder import file_name

BOOK = "SUBSTAGS31"
THREE = f"id,book,stem_height\nlow,{BOOK},1\nhigh,{BOOK},4\nusual,{BOOK},\n"
EXAMPLE = Path(__file__).parents[2] / "examples" / "register.csv"


def many(path, count):
    path.write_text("id,book,width\n" + "".join(f"B{n},{BOOK},{8 + n / 10}\n" for n in range(count)))
    return path


def command(*args):
    return [sys.executable, "-m", "xlgen", "batch", *map(str, args)]


def test_the_worst_comes_first_with_a_link_a_filter_and_a_chart(screened, tmp_path, monkeypatch):
    monkeypatch.setattr(ledger, "MAX_LINKS", 2)
    rows = screened(THREE, books=True, verify=True, workers=1)
    assert [(id, row["verified"]) for id, row in rows.items()] == [("high", "yes"), ("usual", "yes"), ("low", "yes")]
    saved = xlgen.read_inputs(tmp_path / "out" / "high.xlsx")
    assert (saved["stem_height"], saved["bridge_name"]) == (4, "high")
    assert float(rows["high"]["max_ratio"]) == xlgen.calculate(BOOK, saved)["max_ratio"] > 1
    sheet = openpyxl.load_workbook(tmp_path / "out" / "ledger.xlsx").worksheets[0]
    files = next(column for column in sheet.columns if column[0].value == "file")[1:]
    assert [cell.hyperlink and cell.hyperlink.target for cell in files] == ["high.xlsx", "usual.xlsx", None]
    assert (files[2].value, sheet.auto_filter.ref[:2]) == ("low.xlsx", "A1")
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(tmp_path / "out" / "ledger.xlsx").namelist()


def test_a_wide_ledger_prints_across_pages_that_each_repeat_the_id(screened, tmp_path):
    screened(THREE)
    sheet = openpyxl.load_workbook(tmp_path / "out" / "ledger.xlsx").worksheets[0]
    assert sheet.page_setup.scale >= 50
    assert (sheet.print_title_rows, sheet.print_title_cols) == ("$1:$1", "$A:$A")


def test_another_edition_gives_what_compare_gives(screened, tmp_path):
    rows = screened("id,book,span,concrete_strength\nA,RCBANS31,6.5,240\nB,JISTX5H2,,\n", editions=["H14", "S31"])
    (path := tmp_path / "a.toml").write_text('book = "RCBANS31"\nspan = 6.5\nconcrete_strength = 240')
    compared = xlgen.compare_books(path, ["H14"], output=None).cases[1]
    assert float(rows["A"]["max_ratio_H14"]) == compared.max_ratio != float(rows["A"]["max_ratio"])
    assert (rows["B"]["verdict_S31"], rows["B"]["error"]) == ("", "")
    assert "JISTX exists under H2, H14" in rows["B"]["notes"]


def test_text_stays_text(screened, tmp_path):
    rows = screened(f"id,book,橋名,=note,level\n=1+1,{BOOK},@home,+81 3,-2.5\n")
    assert [rows["'=1+1"][key] for key in ("bridge_name", "'=note", "level")] == ["'@home", "'+81 3", "-2.5"]
    assert (tmp_path / "out" / "ledger.csv").read_bytes().startswith(b"\xef\xbb\xbfid,")
    cell = openpyxl.load_workbook(tmp_path / "out" / "ledger.xlsx").worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_no_id_makes_a_bad_file_name():
    ids = [
        "../x",
        "..\\x",
        "C:x",
        "/x",
        "CON",
        "nul.txt",
        "COM¹",
        "x.",
        "..",
        "Ledger",
        "~$x",
        "a?",
        "a*",
        "橋" * 100,
        "a\n",
    ]
    names = [file_name(id) for id in ids]
    assert len({name.lower() for name in names}) == len(ids)
    assert not [n for n in names if re.search(r'[<>:"/\\|?*\n]|^[.~]|^(con|nul|com.|ledger)\.', n, re.IGNORECASE)]
    assert max(len(name.encode()) for name in names) < 200
    assert (file_name("K-1.2 吾妻橋"), file_name("K", demo=True)) == ("K-1.2 吾妻橋.xlsx", "K_VN0.xlsx")


def test_a_second_run_writes_what_changed_and_keeps_what_was_edited(screened, tmp_path):
    screened(THREE, books=True, workers=1)
    (edited := tmp_path / "out" / "usual.xlsx").write_bytes(b"my own work")
    rows = screened(THREE.replace(",4", ",3"), books=True, workers=1)
    assert (screened.batch.written, screened.batch.resumed, edited.read_bytes()) == (1, 1, b"my own work")
    assert "has been edited" in rows["usual"]["error"]
    (tmp_path / "out" / "ledger.csv").write_text("my own notes")
    with pytest.raises(xlgen.FileError, match="has been edited"):
        screened(THREE)


def test_viewing_editions_have_no_formula(screened, tmp_path):
    assert screened(f"id,book\nA,{BOOK}\n", books=True, demo=True, verify=True)["A"]["verified"] == "yes"
    with zipfile.ZipFile(tmp_path / "out" / "A_VN0.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist() if "worksheets" in name)


def test_the_example_screens_and_a_bad_row_exits_2(tmp_path):
    assert [bridge.error for bridge in xlgen.run_batch(EXAMPLE, output=tmp_path, books=False).bridges] == [""] * 7
    (bad := tmp_path / "bad.csv").write_text(THREE + f"wrong,{BOOK},x\n")
    done = subprocess.run(command(bad, "-o", tmp_path, "--no-books"), capture_output=True, text=True, check=False)
    assert (done.returncode, "row 5, column stem_height" in done.stderr, "1 not rated" in done.stdout) == (
        2,
        True,
        True,
    )


@pytest.mark.slow
def test_a_killed_run_resumes(tmp_path):
    register, out = many(tmp_path / "r.csv", 16), tmp_path / "out"
    run = subprocess.Popen(command(register, "-o", out, "--workers", "2"))
    while len(list(out.glob("B*.xlsx"))) < 2 and run.poll() is None:
        time.sleep(0.01)
    run.kill()
    run.wait()
    before = list(out.glob("B*.xlsx"))
    assert all(zipfile.ZipFile(path).testzip() is None for path in before)
    again = xlgen.run_batch(register, output=out, workers=1)
    assert (2 <= len(before) < 16, again.resumed, again.written) == (True, len(before), 16 - len(before))
    assert list(out.glob("*.tmp")) == list(out.glob(".*.tmp")) == []


@pytest.mark.slow
def test_a_cluster_survives_the_loss_of_a_worker(tmp_path):
    distributed = pytest.importorskip("distributed", reason="Dask is not installed")
    register, options = many(tmp_path / "r.csv", 12), {"n_workers": 0, "dashboard_address": None, "host": "127.0.0.1"}
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        worker = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--host", "127.0.0.1"]
        worker += ["--nthreads", "1", "--no-nanny", "--no-dashboard"]
        (elsewhere := tmp_path / "elsewhere").mkdir()
        workers = [subprocess.Popen(worker, cwd=elsewhere, stderr=subprocess.DEVNULL) for _ in range(2)]
        try:
            client.wait_for_workers(2, timeout=60)

            def lose_one(done, _total):
                if done == 3:
                    workers[0].kill()

            found = xlgen.run_batch(
                register, output=tmp_path / "far", scheduler=cluster.scheduler_address, progress=lose_one
            )
            assert (found.written, workers[0].poll() is not None) == (12, True)
        finally:
            for process in workers:
                process.kill()
                process.wait()
    near = xlgen.build_book(BOOK, {"width": 9.1, "bridge_name": "B11"}, output=tmp_path).path
    assert (tmp_path / "far" / "B11.xlsx").read_bytes() == near.read_bytes()
