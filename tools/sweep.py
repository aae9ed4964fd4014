"""Builds every count of every type under every edition, and verifies each with IronCalc. Too long for the test suite.

Run it as `python tools/sweep.py [VARIATIONS [PREFIX...]]`. It exits 1 if a default fails a check or a book disagrees.
"""

import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import xlgen

NOT_SIZED = "BOXDIAPH"
"""One girder serves every count, and most counts of diaphragms are rightly NG for it."""


def trouble(name, vary):
    with tempfile.TemporaryDirectory() as folder:
        built = xlgen.build_book(name, lang="en", output=folder)
        cases = xlgen.verify_book(built.path, engine="ironcalc", vary=vary, seed=sum(name.encode())).cases
    found = [] if built.verdict == "OK" or name.startswith(NOT_SIZED) else [f"{built.verdict}: {built.governing_check}"]
    return found + [f"case {case.number}: {case.failures[0]}" for case in cases if case.failures]


if __name__ == "__main__":
    vary, prefixes = int(sys.argv[1]) if sys.argv[1:] else 2, tuple(sys.argv[2:]) or ("",)
    names = [
        f"{kind.code}{count}{edition}"
        for kind in xlgen.book_types()
        if kind.code.startswith(prefixes)
        for edition in kind.editions or [""]
        for count in kind.counts or [""]
    ]
    failed = 0
    with ProcessPoolExecutor() as pool:
        for name, found in zip(names, pool.map(partial(trouble, vary=vary), names), strict=True):
            failed += bool(found)
            for line in found:
                print(name, line, flush=True)
    print(f"{len(names) - failed} of {len(names)} books pass and agree, each on {vary + 1} cases.")
    sys.exit(bool(failed))
