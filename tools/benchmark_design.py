"""Re-designing a register against `xlgen design` row by row, its growth with the rows, and `design` against `build`.

Run it as `python tools/benchmark_design.py [REGISTER.csv]`, on Linux or macOS. Without a register it invents one.
"""

import csv
import io
import json
import os
import random
import sys
import tempfile
from pathlib import Path

from peak_memory import run_measured

from xlgen.files import read_text

ROWS = 4_300
MIX = {
    "RC床版橋": (31, 2, 12),
    "ボックスカルバート": (26, 2, 8),
    "PC床版橋": (17, 5, 24),
    "PCT桁橋": (10, 18, 120),
    "RCT桁橋": (9, 6, 40),
    "鋼鈑桁橋": (6.6, 15, 120),
    "鋼トラス橋": (0.2, 45, 150),
    "鋼アーチ橋": (0.2, 50, 120),
}
"""A type's share in per cent, and its least and greatest length."""
SAMPLE = 30
SINGLES = {"RCBANS31": 6, "RCTGD4S31": 12, "PCPOST5S31": 25, "SGNC3S31": 30, "TRWA5S31": 48, "ARCLGS39": 80}
SINGLES |= {"CGD34S39": None, "SUSP2S31": 206, "SUBSTATS31": None}
"""With a span."""
COMMAND = "from xlgen.cli import main; main()"
CHILD = """
import json, resource, sys, xlgen
bridges = xlgen.run_batch(sys.argv[1], output=sys.argv[2], books=False, editions=["H14"]).bridges
worker = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss >> (20 if sys.platform == "darwin" else 10)
rated = [(b.book, b.span, b.width) for b in bridges if b.basis == "redesigned"]
with open(sys.argv[3], "w") as report:
    json.dump([worker, rated], report)
"""


def invented():
    draw = random.Random(0)
    rows = [["管理番号", "橋梁の種類", "架設年", "橋長", "幅員"]]
    for number, kind in enumerate(draw.choices(list(MIX), [share for share, _, _ in MIX.values()], k=ROWS)):
        _, shortest, longest = MIX[kind]
        length, width = draw.triangular(shortest, longest, shortest), draw.triangular(3, 16, 7)
        rows.append(
            [f"B{number}", kind, str(round(draw.triangular(1926, 2017, 1972))), f"{length:.1f}", f"{width:.1f}"]
        )
    return rows


def tenfold(rows):
    """Alike bridges are designed once, so each copy's length and width are drawn anew, within 20%."""
    draw = random.Random(0)
    header, *body = rows
    varied = [at for at, title in enumerate(header) if "橋長" in title or "幅員" in title]
    copies = [list(row) for _ in range(9) for row in body]
    for row in copies:
        for at in varied:
            if row[at].replace(".", "", 1).isdecimal():
                row[at] = f"{float(row[at]) * draw.uniform(0.8, 1.2):.1f}"
    return [*rows, *copies]


def batch(rows, folder):
    """Its seconds, and the book, span and width of each bridge that it rated."""
    folder.mkdir()
    with (register := folder / "register.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    seconds, parent = run_measured(CHILD, register, folder, report := folder / "report.json")
    worker, rated = json.loads(report.read_text())
    memory = int(parent) + os.cpu_count() * worker
    print(f"{len(rows) - 1:7,} rows, {len(rated):6,} rated: {seconds:4.0f} s, at most {memory} MB in all", flush=True)
    return seconds, rated


def command_seconds(command, book, folder, **given):
    settings = [f"--set={key}={value}" for key, value in given.items() if value is not None]
    return run_measured(COMMAND, command, book, *settings, "-o", folder, "--force")[0]


def seconds_a_row(rated, folder):
    """Of `design` alone, which is told the count and does not rate the bridge under H14."""
    simple = [(book, span, width) for book, span, width in rated if not book.startswith("CGD")]
    sample = random.Random(0).sample(simple, min(SAMPLE, len(simple)))
    times = [command_seconds("design", book, folder, span=span, roadway_width=width) for book, span, width in sample]
    return sum(times) / len(times)


def main():
    rows = list(csv.reader(io.StringIO(read_text(Path(sys.argv[1]), 1 << 30)))) if sys.argv[1:] else invented()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for book, span in SINGLES.items():
            design, build = (
                min(command_seconds(command, book, folder, span=span) for _ in range(2))
                for command in ("design", "build")
            )
            print(f"{book}: design {design:.1f} s, {design / build:.1f} times build", flush=True)

        tenth, _ = batch([rows[0], *rows[1::10]], folder / "tenth")
        whole, rated = batch(rows, folder / "whole")
        one_by_one = len(rated) * seconds_a_row(rated, folder)
        print(f"design row by row: {one_by_one:.0f} s, {one_by_one / whole:.1f} times as long", flush=True)
        larger, _ = batch(tenfold(rows), folder / "tenfold")
        print(f"Ten times the rows take {whole / tenth:.1f} times as long, and then {larger / whole:.1f} times.")


if __name__ == "__main__":
    main()
