"""Holds seeded bridges of every type that has a finer model against it, over the type's whole range.

Run it as `python tools/sweep_fine.py [--designs N] [--seed S] [PREFIX...]`. It prints a table of each type's governing
forces, and then each force outside the standard of which sheet 0 does not warn. It exits 1 if there is one.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import xlgen
from xlgen.names import BookName
from xlgen.reports.sweep_report import sweep_lines
from xlgen.verify.fine_sweep import sweep


def swept(name, designs, seed):
    return list(sweep(name, designs, seed))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefixes", nargs="*", metavar="PREFIX")
    parser.add_argument("--designs", type=int, default=10, help="for each edition; each is also varied twice")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    names = [
        BookName(kind, kind.usual_count, edition)
        for kind in xlgen.book_types()
        if kind.finer_model and kind.code.startswith(tuple(options.prefixes) or "")
        for edition in kind.editions or [None]
    ]
    if not names or options.designs < 1:
        parser.error("there is nothing to sweep: name a type that has a finer model, and at least one design")
    with ProcessPoolExecutor() as pool:
        by_name = pool.map(partial(swept, designs=options.designs, seed=options.seed), names)
        bridges = [bridge for some in by_name for bridge in some]
    print(*sweep_lines(bridges), sep="\n")
    sys.exit(any(force.is_finding for bridge in bridges for force in bridge.forces))
