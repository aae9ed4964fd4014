"""Makes the files that a user of a release would have, and records what that release reads from them."""

import csv
import json
import re
from contextlib import suppress
from pathlib import Path

import openpyxl

import xlgen
from xlgen.catalogue import parse_name
from xlgen.inputs.checking import nested
from xlgen.verify.variation import varied_inputs

CONFIRMED, CONFIRMED_EDITION = "RCTGD3T15", "T15"
SOURCE = "道路構造に関する細則案 p.12"
REGISTER = """\
id,book,橋名,支間長(m),pavement_thickness,路線,year
K-1,RCBANS31,青葉橋,5.5,80,県道1号,1961
K/2,RCBANS31,柳橋,6.5,,県道1号,1963
K-3,RCTGD4S14,滝見橋,,100,市道12号,1951
K-4,SGNC3S31,桜橋,26,,県道7号,1962
K-5,SUBSTATS31,青葉橋 A1,,,県道1号,1961
"""
BATCH_OPTIONS = {"editions": ["H14"], "verify": True, "workers": 1}
FINISHED_ROWS = 3


def record():
    books = [_book(name, ("ja", "en")[at % 2]) for at, name in enumerate(_one_for_each_layout())]
    books += [_book(CONFIRMED, "ja", [_code_values()]), _typed_book()]
    Path("register.csv").write_bytes(REGISTER.encode("cp932"))
    return {"books": books, "ledger rows": _ledger(), "books of a batch": _half_finished_batch()}


def _one_for_each_layout():
    """At a small count, for speed, and with the editions taken in turn."""
    kinds = {kind.layout: kind for kind in reversed(xlgen.book_types())}
    for at, kind in enumerate(kinds.values()):
        count = kind.counts[1] if kind.counts else ""
        edition = kind.editions[at % len(kind.editions)] if kind.editions else ""
        yield f"{kind.code}{count}{edition}"


def _book(name, lang, code_values=()):
    toml = Path(f"{name}.toml")
    toml.write_text(_filled_template(name, lang), encoding="utf-8")
    path = xlgen.build_book(name, toml, code_values=code_values, lang=lang, output=f"{name}.xlsx").path
    return _recorded(name, path, lang, str(toml), code_values)


def _filled_template(name, lang):
    """Every number and choice is drawn afresh, so that an input which falls back to its default shows."""
    doc = parse_name(name).lay_out()
    inputs = nested(doc, next(varied_inputs(doc, doc.inputs.defaults, seed=1))) | {"bridge_name": "吾妻橋"}

    def filled(line):
        value = inputs.get(line[1], name)  # the one line that is no input names the book
        items = ["" if item is None else item for item in (value if isinstance(value, list) else [value])]
        return f"{line[1]} = {json.dumps(items if isinstance(value, list) else items[0], ensure_ascii=False)}"

    return re.sub(r"^(\w+) = .*", filled, xlgen.input_template(name, lang=lang), flags=re.MULTILINE)


def _code_values():
    """All are confirmed, and one is corrected."""
    text = xlgen.code_values_template(CONFIRMED_EDITION).replace('source = ""', f'source = "{SOURCE}"')
    text, changed = re.subn(r"^(concrete_unit_weight = \{ value = )[\d.]+", r"\g<1>2.45", text, flags=re.MULTILINE)
    assert changed == 1
    Path("codes.toml").write_text(text, encoding="utf-8")
    return "codes.toml"


def _typed_book():
    """One that was filled in and saved by another program."""
    blank = xlgen.build_book("RCBANH14", output="blank.xlsx").path
    type_into(blank, Path("typed.xlsx"), {"bridge_name": "手入力橋", "span": 7.25, "slab_depth": 520})
    return _recorded("RCBANH14", Path("typed.xlsx"), "ja")


def _recorded(name, path, lang, toml=None, code_values=()):
    snapshot = path.with_suffix(".txt")
    snapshot.write_text(xlgen.snapshot(path), encoding="utf-8")
    files = {"path": str(path), "snapshot": str(snapshot), "toml": toml, "code_values": code_values}
    return {"name": name, "lang": lang, "inputs": xlgen.read_inputs(path), **files}


def type_into(source, target, values):
    book = openpyxl.load_workbook(source)
    for name, value in values.items():
        ((sheet, cell),) = book.defined_names[name].destinations
        book[sheet][cell.replace("$", "")] = value
    book.save(target)


def _ledger():
    batch = xlgen.run_batch("register.csv", output="finished", **BATCH_OPTIONS)
    assert not any(bridge.error for bridge in batch.bridges)
    return ledger_rows(Path("finished"))


def ledger_rows(folder):
    with (folder / "ledger.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def _half_finished_batch():
    """A screening has left its ledger, and then the run that writes the books was stopped."""

    def stop(done, _total):
        if done == FINISHED_ROWS:
            raise KeyboardInterrupt

    xlgen.run_batch("register.csv", output="half", books=False)
    with suppress(KeyboardInterrupt):
        xlgen.run_batch("register.csv", output="half", progress=stop, **BATCH_OPTIONS)
    books = [path for path in Path("half").glob("*.xlsx") if path.stem != "ledger"]
    assert len(books) == FINISHED_ROWS
    return {path.name: xlgen.read_inputs(path) for path in books}
