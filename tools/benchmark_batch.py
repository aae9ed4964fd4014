"""Screening against IronCalc row by row, and its growth with the rows: `python tools/benchmark_batch.py`."""

import random
import tempfile
import time
from pathlib import Path

from peak_memory import run_measured

import xlgen
from xlgen.verify.engines.with_ironcalc import IronModel
from xlgen.xlsx.reader import SavedBook

BOOKS = {"TRWA5S31": 48, "SGNC3S31": 30, "PCPOST5S31": 25, "SUSP2S31": 206}
"""With a usual span."""
ROW_COUNTS = 1_000, 10_000, 100_000
RECALCULATIONS = 20
CHILD = """
import sys, xlgen
assert not any(bridge.error for bridge in xlgen.run_batch(sys.argv[1], output=sys.argv[2], books=False).bridges)
"""


def write_register(path, count):
    draw, lines = random.Random(0).uniform, ["id,book,span,pavement_thickness,slab_thickness,concrete_strength,route"]
    for number in range(count):
        book, span = list(BOOKS.items())[number % len(BOOKS)]
        inputs = f"{span * draw(0.9, 1.1):.2f},{draw(30, 90):.0f},{draw(160, 200):.0f}"
        strength = draw(380, 420) if book.startswith("PC") else draw(180, 240)
        lines.append(f"B{number},{book},{inputs},{strength:.0f},R{number % 50}")
    path.write_text("\n".join(lines), encoding="utf-8")


def ironcalc_rate(folder):
    """Rows a second, with each book loaded beforehand and only its verdict read."""
    seconds = 0.0
    for name, span in BOOKS.items():
        book = SavedBook(xlgen.build_book(name, output=folder).path)
        model, start = IronModel(book), time.perf_counter()
        for step in range(RECALCULATIONS):
            model.set(book.names["span"].first, span * (1 + step / 1000))
            model.values([book.names["max_ratio"].first])
        seconds += time.perf_counter() - start
    return len(BOOKS) * RECALCULATIONS / seconds


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        baseline = ironcalc_rate(folder)
        print(f"IronCalc, row by row: {baseline:.0f} rows/s")
        for count in ROW_COUNTS:
            write_register(register := folder / "register.csv", count)
            seconds, peak = run_measured(CHILD, register, folder / str(count))
            rate = count / seconds
            print(f"{count:7,} rows: {seconds:5.1f} s, {rate:5.0f} rows/s, {rate / baseline:4.0f} times, {peak} MB")


if __name__ == "__main__":
    main()
