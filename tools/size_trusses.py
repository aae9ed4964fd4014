"""Chooses the default sections of the truss books, and writes layouts/truss/examples/*.toml.

Each part takes the lightest section that passes with a margin. Run it as `python tools/size_trusses.py NAME...` for a
new book only: a released book's defaults stay, since input files that leave a key out rely on them.
"""

import json
import math
import sys
import tomllib
from itertools import product
from pathlib import Path

import numpy as np

from xlgen.calc.evaluate import Values
from xlgen.catalogue import parse_name
from xlgen_layouts.truss.book import lay_out
from xlgen_layouts.truss.defaults import expanded, section_inputs

EXAMPLES = Path(__file__).parent.parent / "layouts" / "truss" / "examples"
SPANS = {3: 30, 4: 39, 5: 48, 6: 54, 7: 63, 8: 70, 9: 76.5, 10: 82, 11: 88, 12: 93, 13: 100, 14: 105, 15: 112.5}
STRESS_RATIO, DETAIL_RATIO = 0.97, 0.92
DETAILS = ("_slenderness", "_plates", "_flange", "_web")
THICKNESSES = (8, 9, 10, 11, 12, 14, 16, 19, 22, 25, 28, 32, 36)


def ladder(shape, widths, heights, steel, thinnest=8):
    """Sections from light to heavy, with webs no thicker than the flanges and at least 40% as thick."""
    webs = 2 if shape == "BOX" else 1
    plates = [t for t in (6, *THICKNESSES) if t >= thinnest]
    sizes = [
        (b, tf, h, tw)
        for b, tf, h, tw in product(widths, plates, heights, plates)
        if (0.7 if webs == 2 else 0.4) * tf <= tw <= tf and (webs == 2 or b <= 24 * tf)
    ]
    sizes.sort(key=lambda s: 2 * s[0] * s[1] + webs * s[2] * s[3])
    return [f"{shape} {b}x{tf} {h}x{tw} {steel}" for b, tf, h, tw in sizes]


def ladders(span):
    """Chords and diagonals share a width, as their gussets require."""
    width, steel = 50 * round((200 + 2.9 * span) / 50), "SM50" if span > 75 else "SS41"
    flanges = range(180, 580, 20)
    return {
        "outer_stringer": ladder("I", [240], [750], "SS41"),
        "inner_stringer": ladder("I", [240], [750], "SS41"),
        "floor_beam": ladder("I", [250, 280, 300, 320], [1000], "SS41", 9),
        "upper": ladder("BOX", [width], [width - 50], steel),
        "lower": ladder("H", flanges, [width - 50], steel),
        "diagonal": ladder("H", flanges, [width - 50], "SS41"),
        "end_post": ladder("BOX", [width, width + 50, width + 100, width + 200], [width - 50, width], steel),
        "upper_lateral": ladder("H", range(100, 220, 10), [100], "SS41"),
        "lower_lateral": ladder("H", range(100, 320, 10), [150], "SS41"),
        "strut": ladder("H", flanges, [200], "SS41"),
        "portal": ladder("H", range(280, 520, 20), [500, 600, 700, 800], "SS41"),
    }


def first_guess(panels, choices):
    span = SPANS[panels]
    example = {"span": span, "truss_height": max(7, round(span / 11)), "rise": max(1, round(span / 22 - 1))}
    example |= {"assumed_floor_steel": 0.1, "assumed_truss_steel": 0.2}
    example |= {part: sections[len(sections) // 2] for part, sections in choices.items() if part != "end_post"}
    for kind, count in ("upper", panels // 2), ("lower", (panels + 1) // 2), ("diagonal", panels):
        example[kind] = [example[kind]] * count
    return example


def values_of(doc, example, changes):
    given = {}
    for key, value in expanded(example).items():
        given |= {f"{key}_{n}": item for n, item in enumerate(value, 1)} if isinstance(value, list) else {key: value}
    return Values({cell: (given | changes).get(cell.key, cell.default) for cell in doc.inputs})


def lightest(doc, example, part, number, sections):
    rows = [section_inputs(part, section) for section in sections]
    suffix = f"_{number}" if number else ""
    columns = {key: [row[key] for row in rows] for key in rows[0]}
    changes = {
        f"{part}_{key}{suffix}": np.array(column, dtype=object if key in ("shape", "steel") else float)
        for key, column in columns.items()
    }
    values, passes = values_of(doc, example, changes), np.ones(len(sections), dtype=bool)
    owners = (f"{part}{suffix}_", "end_post_") if (part, number) == ("diagonal", 1) else (f"{part}{suffix}_",)
    for check in doc.graph.checks:
        if check.key.startswith(owners):
            passes &= values[check.ratio] <= (DETAIL_RATIO if check.key.endswith(DETAILS) else STRESS_RATIO)
    return sections[passes.argmax() if passes.any() else -1]


def size(name):
    choices = ladders(SPANS[name.count])
    example = first_guess(name.count, choices)
    doc = lay_out(name, expanded(example))
    for _ in range(8):
        before = json.dumps(example)
        for part, entry in example.items():
            if isinstance(entry, str):
                example[part] = lightest(doc, example, part, None, choices[part])
            elif isinstance(entry, list):
                for index in range(len(entry)):
                    sections = choices["end_post" if (part, index) == ("diagonal", 0) else part]
                    entry[index] = lightest(doc, example, part, index + 1, sections)
        values = values_of(doc, example, {})
        area = example["span"] * values[doc.inputs.keyed["roadway_width"]]
        for part in ("floor", "truss"):
            weight = values[doc.graph.results[f"{part}_steel_weight"].span.cells[0]]
            example[f"assumed_{part}_steel"] = math.ceil(weight / area * 200) / 200
        if json.dumps(example) == before:
            break
    values = values_of(doc, example, {})
    worst = max(doc.graph.checks, key=lambda check: values[check.ratio])
    print(name, worst.key, f"{values[worst.ratio]:.3f}")
    return example


def main():
    for name in map(parse_name, sys.argv[1:]):
        path = EXAMPLES / f"{name.type.code.lower()}.toml"
        examples = tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
        examples[str(name)] = size(name)
        lines = [
            "# Assumed example bridges, written by tools/size_trusses.py. A section is: shape, flange, web, steel."
        ]
        for book, example in examples.items():
            lines += ["", f"[{book}]", *(f"{key} = {json.dumps(value)}" for key, value in example.items())]
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
