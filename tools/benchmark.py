"""Whole commands against their yardsticks, side by side: `python tools/benchmark.py [--build-only] [NAME...]`."""

import argparse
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
from xlgen.xlsx.package import COMPRESSION_LEVEL

BOOKS = ["TRWA5S31", "SGNC3S31", "PCPOST5S31", "SUSP2S31"]
GROWTH = [("TRWA3S31", "TRWA15S31"), ("SGNC2S31", "SGNC10S31"), ("PCPOST3S31", "PCPOST10S31"), ("SUSP2S31", "SUSP5S31")]
XLGEN = [sys.executable, "-m", "xlgen"]
STOCK = "import sys, formulas; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"
# XlsxWriter has no option for the level of compression, so the replay sets it in zipfile.
REPLAY = f"""
import functools, pickle, sys, zipfile, xlsxwriter
zipfile.ZipFile.writestr = functools.partialmethod(zipfile.ZipFile.writestr, compresslevel={COMPRESSION_LEVEL})
formats, sheets = pickle.load(open(sys.argv[1], "rb"))
with xlsxwriter.Workbook(sys.argv[2], dict(in_memory=True)) as book:
    formats = [book.add_format(properties) for properties in formats]
    for name, calls in sheets.items():
        sheet = book.add_worksheet(name)
        for method, args in calls:
            getattr(sheet, method)(*(formats[arg[0]] if type(arg) is tuple else arg for arg in args))
"""
COMMAND = "import runpy; runpy.run_module('xlgen', run_name='__main__')"
BUILD_ROUNDS = 20
BUILD_ONLY_ROUNDS = 8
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
    book = xlgen.build_book(name, output=folder).path  # a first build also writes a sample, which is not to be recorded
    formats, places, sheets = [], {}, {}
    add_format, add_worksheet = xlsxwriter.Workbook.add_format, xlsxwriter.Workbook.add_worksheet

    def format_added(book, properties=None):
        places[id(made := add_format(book, properties))] = (len(formats),)
        formats.append({key: value for key, value in (properties or {}).items() if key != "xf_index"})
        return made

    class Recorder:
        def __init__(self, book, title):
            self.sheet = add_worksheet(book, title)
            self.calls = sheets[title] = []

        def __getattr__(self, method):
            def call(*args):
                self.calls.append((method, [places.get(id(arg), arg) for arg in args]))
                return getattr(self.sheet, method)(*args)

            return call if method in CELL_METHODS else getattr(self.sheet, method)

    with mock.patch.multiple(xlsxwriter.Workbook, add_format=format_added, add_worksheet=lambda *own: Recorder(*own)):
        xlgen.build_book(name, output=folder)
    (cells := folder / "cells.pickle").write_bytes(pickle.dumps((formats, sheets)))
    return book, cells


def time_build(name, book, cells, folder, rounds):
    """The table's columns for `xlgen build`: its time, and that over the replay's and over LibreOffice's."""
    writers = [
        process(*XLGEN, "build", name, "-o", folder / "again.xlsx", "--force"),
        process(sys.executable, "-c", REPLAY, cells, folder / "replayed.xlsx"),
        lambda: convert([book], "xlsx", folder / "office"),
    ]
    build, replay, office = least_times(writers, rounds)
    return [f"{build:.2f} s", f"{build / replay:.2f}", f"{build / office:.2f}"]


def time_verify(book):
    """The table's columns for `xlgen verify`: the time of `formulas` as it comes, over that of each engine."""
    verify = [*XLGEN, "verify", book]
    checkers = [process(sys.executable, "-c", STOCK, book), process(*verify), process(*verify, "--engine", "ironcalc")]
    stock, patched, iron = least_times(checkers, 3)
    return [f"{stock / patched:.1f}", f"{stock / iron:.1f}"]


def print_row(*columns):
    print("|", " | ".join(columns), "|", flush=True)


def print_books(names, folder, build_only):
    verify_heads = [] if build_only else ["Stock over `formulas`", "Stock over IronCalc"]
    print_row("Book", "Build", "Over the replay", "Over LibreOffice", *verify_heads)
    for name in names:
        book, cells = record_cells(name, folder)
        build = time_build(name, book, cells, folder, BUILD_ONLY_ROUNDS if build_only else BUILD_ROUNDS)
        verify = [] if build_only else time_verify(book)
        print_row(f"`{name}`", *build, *verify)


def growth(name, folder):
    arguments = "build", name, "-o", folder / "grown.xlsx", "--force"
    seconds, peak = min(run_measured(COMMAND, *arguments) for _ in range(5))
    return f"`{name}` {seconds:.1f} s, {peak} MB"


def print_starts():
    starters = [process(sys.executable, "-c", "import numpy"), process(*XLGEN, "--help"), process(*XLGEN, "list")]
    numpy, *others = least_times(starters, 9)
    for option, seconds in zip(("--help", "list"), others, strict=True):
        print(f"xlgen {option}: {seconds / numpy:.2f} times `import numpy`")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="books to time in place of the usual four")
    parser.add_argument("--build-only", action="store_true", help="time only `xlgen build`, in fewer rounds")
    options = parser.parse_args()
    if not options.build_only:
        print_starts()
    with tempfile.TemporaryDirectory() as folder:
        print_books(options.names or BOOKS, Path(folder), options.build_only)
        if not options.names and not options.build_only:
            for pair in GROWTH:
                print_row(*(growth(name, Path(folder)) for name in pair))


if __name__ == "__main__":
    main()
