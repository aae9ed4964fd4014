"""Whole commands against their yardsticks, side by side in one run: `python tools/benchmark.py [NAME...]`."""

import pickle
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import xlsxwriter

import xlgen
from xlgen.libreoffice import convert

BOOKS = ["TRWA5S31", "SGNC3S31", "PCPOST5S31", "SUSP2S31"]
GROWTH = [("TRWA3S31", "TRWA15S31"), ("SGNC2S31", "SGNC10S31"), ("PCPOST3S31", "PCPOST10S31"), ("SUSP2S31", "SUSP5S31")]
XLGEN = [sys.executable, "-m", "xlgen"]
STOCK = "import sys, formulas; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"
REPLAY = """
import pickle, sys, xlsxwriter
formats, sheets = pickle.load(open(sys.argv[1], "rb"))
with xlsxwriter.Workbook(sys.argv[2], {"in_memory": True}) as book:
    formats = [book.add_format(properties) for properties in formats]
    for name, (calls, merges) in sheets.items():
        sheet = book.add_worksheet(name)
        sheet.merge += merges
        for method, args in calls:
            getattr(sheet, method)(*(formats[arg[0]] if type(arg) is tuple else arg for arg in args))
"""
PEAK = """
import resource, runpy, sys
try:
    runpy.run_module("xlgen", run_name="__main__")
except SystemExit:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (1 << (20 if sys.platform == "darwin" else 10)))
"""
CELL_METHODS = ["write_formula", "write_array_formula", "write_string", "write_number", "write_blank", "merge_range"]


def least_time(action, repeats=3):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def timed(*command, repeats=3):
    return least_time(lambda: subprocess.run(list(map(str, command)), check=True, capture_output=True), repeats)


def record_cells(name, folder):
    """Builds the book, and saves every cell that XlsxWriter was given. Charts and validation are not replayed."""
    formats, places, sheets = [], {}, {}
    add_format, add_worksheet = xlsxwriter.Workbook.add_format, xlsxwriter.Workbook.add_worksheet

    def format_added(book, properties=None):
        places[id(made := add_format(book, properties))] = (len(formats),)
        formats.append({key: value for key, value in (properties or {}).items() if key != "xf_index"})
        return made

    class Recorder:
        def __init__(self, book, title):
            self.sheet = add_worksheet(book, title)
            self.calls, self.merge = sheets[title] = [], []  # `merge` holds those without borders

        def __getattr__(self, method):
            def call(*args):
                self.calls.append((method, [places.get(id(arg), arg) for arg in args]))
                return getattr(self.sheet, method)(*args)

            return call if method in CELL_METHODS else getattr(self.sheet, method)

    with mock.patch.multiple(xlsxwriter.Workbook, add_format=format_added, add_worksheet=lambda *own: Recorder(*own)):
        book = xlgen.build_book(name, output=folder).path
    (cells := folder / "cells.pickle").write_bytes(pickle.dumps((formats, sheets)))
    return book, cells


def measure(name, folder):
    book, cells = record_cells(name, folder)
    build = timed(*XLGEN, "build", name, "-o", folder / "again.xlsx", "--force")
    replay = timed(sys.executable, "-c", REPLAY, cells, folder / "replayed.xlsx")
    office = least_time(lambda: convert([book], "xlsx", folder / "office"), 2)
    stock = timed(sys.executable, "-c", STOCK, book, repeats=1)
    patched, iron = timed(*XLGEN, "verify", book, repeats=1), timed(*XLGEN, "verify", book, "--engine", "ironcalc")
    ratios = f"{build / replay:.2f} | {build / office:.2f} | {stock / patched:.1f} | {stock / iron:.1f}"
    print(f"| `{name}` | {build:.2f} s | {ratios} |", flush=True)


def growth(name, folder):
    start = time.perf_counter()
    command = [sys.executable, "-c", PEAK, "build", name, "-o", str(folder / "grown.xlsx"), "--force"]
    peak = subprocess.check_output(command, encoding="utf-8", errors="replace").split()[-1]
    return f"`{name}` {time.perf_counter() - start:.1f} s, {peak} MB"


def main():
    numpy = timed(sys.executable, "-c", "import numpy", repeats=7)
    for option in "--help", "list":
        print(f"xlgen {option}: {timed(*XLGEN, option, repeats=7) / numpy:.2f} times `import numpy`")
    with tempfile.TemporaryDirectory() as folder:
        print("| Book | Build | Over the replay | Over LibreOffice | Stock over `formulas` | Stock over IronCalc |")
        for name in sys.argv[1:] or BOOKS:
            measure(name, Path(folder))
        for pair in GROWTH if sys.platform != "win32" and not sys.argv[1:] else []:  # Windows has no `resource`
            print("|", " | ".join(growth(name, Path(folder)) for name in pair), "|")


if __name__ == "__main__":
    main()
