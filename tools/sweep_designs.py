"""Re-designs every bridge type under every edition, over its whole range of span and width.

Run it as `python tools/sweep_designs.py [PREFIX...]`. It prints the longest span of the grid up to which every width
passes. It exits 1 if a bridge inside a type's range is refused, or if a design that claims to pass does not.
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import xlgen
from xlgen.design.limits import limits_of
from xlgen.design.many import design_many
from xlgen.documents import document_of

SPANS, WIDTHS = 7, 4


def grid(kind, edition):
    limits = limits_of(kind, edition)
    keys = ["span"] if kind.code != "CGD" else ["spans_1", "spans_2", "spans_3"]
    return [
        (span, dict.fromkeys(keys, span) | {"roadway_width": width})
        for span in np.linspace(*limits["span"], SPANS).round(1).tolist()
        for width in np.linspace(*limits["roadway_width"], WIDTHS).round(2).tolist()
    ]


def swept(code, edition):
    kind = next(kind for kind in xlgen.book_types() if kind.code == code)
    spans, bridges = zip(*grid(kind, edition), strict=True)
    failing, faults = [], []
    for index, design in design_many(kind, edition, None, bridges):
        if isinstance(design, str):
            faults.append(f"{bridges[index]} is refused: {design}")
            continue
        doc = document_of(design.name)
        if (doc.evaluate(design.inputs)[doc.summary.verdict] == "OK") != design.passes:
            faults.append(f"{bridges[index]}: the book does not give the design's verdict")
        failing += [spans[index]] * (not design.passes)
    longest = max((span for span in spans if span < min(failing, default=np.inf)), default=0)
    return len(bridges), len(failing), f"all pass up to {longest:g} of {spans[-1]:g} m", faults


if __name__ == "__main__":
    kinds = [kind for kind in xlgen.book_types() if kind.design and kind.code.startswith(tuple(sys.argv[1:]) or "")]
    books = [(kind.code, edition) for kind in kinds for edition in kind.editions if "span" in limits_of(kind, edition)]
    totals = np.zeros(3, dtype=int)
    with ProcessPoolExecutor() as pool:
        for book, (count, failing, reach, faults) in zip(
            books, pool.map(swept, *zip(*books, strict=True)), strict=True
        ):
            print(*book, f"{failing} of {count} NG;", reach, *(f"\n  {fault}" for fault in faults), flush=True)
            totals += count, failing, len(faults)
    print("{} designs: {} NG, {} faults".format(*totals))
    sys.exit(bool(totals[2]))
