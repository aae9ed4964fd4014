"""Whole commands against their yardsticks, side by side in one run: `python tools/benchmark.py [NAME...]`."""

import pickle
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import xlsxwriter
from peak_memory import run_measured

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
COMMAND = "import runpy; runpy.run_module('xlgen', run_name='__main__')"
CELL_METHODS = ["write_formula", "write_array_formula", "write_string", "write_number", "write_blank", "merge_range"]


def least_times(actions, rounds):
    """They take turns, so that a slow spell of the machine falls on them alike."""
    times = [[] for _ in actions]
    for _ in range(rounds):
        for action, own in zip(actions, times, strict=True):
            start = time.perf_counter()
            action()
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def process(*command):
    return lambda: subprocess.run(list(map(str, command)), check=True, capture_output=True)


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
    writers = [
        process(*XLGEN, "build", name, "-o", folder / "again.xlsx", "--force"),
        process(sys.executable, "-c", REPLAY, cells, folder / "replayed.xlsx"),
        lambda: convert([book], "xlsx", folder / "office"),
    ]
    verify = [*XLGEN, "verify", book]
    checkers = [process(sys.executable, "-c", STOCK, book), process(*verify), process(*verify, "--engine", "ironcalc")]
    (build, replay, office), (stock, patched, iron) = least_times(writers, 20), least_times(checkers, 3)
    ratios = f"{build / replay:.2f} | {build / office:.2f} | {stock / patched:.1f} | {stock / iron:.1f}"
    print(f"| `{name}` | {build:.2f} s | {ratios} |", flush=True)


def growth(name, folder):
    arguments = "build", name, "-o", folder / "grown.xlsx", "--force"
    seconds, peak = min(run_measured(COMMAND, *arguments) for _ in range(5))
    return f"`{name}` {seconds:.1f} s, {peak} MB"


def main():
    starters = [process(sys.executable, "-c", "import numpy"), process(*XLGEN, "--help"), process(*XLGEN, "list")]
    numpy, *others = least_times(starters, 9)
    for option, seconds in zip(("--help", "list"), others, strict=True):
        print(f"xlgen {option}: {seconds / numpy:.2f} times `import numpy`")
    with tempfile.TemporaryDirectory() as folder:
        print("| Book | Build | Over the replay | Over LibreOffice | Stock over `formulas` | Stock over IronCalc |")
        for name in sys.argv[1:] or BOOKS:
            measure(name, Path(folder))
        for pair in GROWTH if not sys.argv[1:] else []:
            print("|", " | ".join(growth(name, Path(folder)) for name in pair), "|")


if __name__ == "__main__":
    main()
