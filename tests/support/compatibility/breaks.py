"""What a release had that today's code lacks or has changed. An addition is no break."""

import math

import xlgen
from compatibility import catalogue, interface
from xlgen.catalogue import parse_name
from xlgen.cli import app
from xlgen.corrections import release_order
from xlgen.verify.outdated import reach_of

TOLERANCE = 1e-9
_POSITIONAL = "POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD"


def of_catalogue(released, release):
    for spelling, name in released["names"].items():
        try:
            if (today := str(parse_name(spelling))) != name:
                yield f"{spelling} meant {name}, and now means {today}"
        except xlgen.XlgenError as error:
            yield f"{spelling} is refused: {error}"
    for name, old in released["books"].items():
        try:
            yield from (f"{name}: {line}" for line in of_book(old, catalogue.described(name), corrected(name, release)))
        except xlgen.XlgenError as error:
            yield f"{name} cannot be calculated: {error}"


def corrected(name, release):
    """The keys of the results and the defaults that recorded corrections have moved since that release."""
    book = parse_name(name)
    since = [item for item in book.corrections() if release_order(item.release) > release_order(release)]
    return {key for correction in since for key in (*reach_of(correction, book.lay_out()), *correction.defaults)}


def of_book(old, new, excused=()):
    for key, cell in old["inputs"].items():
        if key not in new["inputs"]:
            yield f"the input {key} is gone"
            continue
        today = new["inputs"][key] | ({"default": cell["default"]} if key in excused else {})
        yield from (f"the input {key} {line}" for line in _of_input(cell, today))
    yield from of_values("the length of the list", old["lists"], new["lists"])
    yield from of_values("the result", old["results"], new["results"], excused)


def _of_input(old, new):
    for subject in "default", "unit", "kind":
        if old[subject] != new[subject]:
            yield f"had the {subject} {old[subject]}, and now has {new[subject]}"
    if old["optional"] and not new["optional"]:
        yield "may no longer be blank"
    if old["kind"] == new["kind"] == "Number":
        if new["low"] > old["low"] or new["high"] < old["high"] or (new["whole"] and not old["whole"]):
            yield f"no longer takes every number from {old['low']} to {old['high']}"
    elif old["kind"] == new["kind"] == "Choice":
        lost = {*old["options"], *old["synonyms"]} - {*new["options"], *new["synonyms"]}
        yield from (f"no longer takes {option}" for option in lost)


def of_values(subject, old, new, excused=()):
    """An excused value may change, but not go."""
    for key, value in old.items():
        if key not in new:
            yield f"{subject} {key} is gone"
        elif key not in excused and not _same(value, new[key]):
            yield f"{subject} {key} was {value!r:.80}, and is now {new[key]!r:.80}"


def _same(old, new):
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=1e-12)
    return old == new


def of_interface(released, _release):
    yield from of_python(released["names"], interface.python_names())
    yield from of_command_line(released["flags"], interface.command_line(app))
    yield from of_reports(released["reports"], interface.reports(released["reports"]))


def of_python(old, new):
    for path, parameters in old.items():
        if path not in new:
            yield f"{path} is gone"
        elif (parameters is None) != (new[path] is None):
            yield f"{path} {'must now' if parameters is None else 'can no longer'} be called"
        elif parameters is not None:
            yield from (f"{path} {line}" for line in _of_parameters(parameters, new[path]))


def _of_parameters(old, new):
    for name, was in old.items():
        now = new.get(name)
        if now is None:
            yield f"has lost its parameter {name}"
        elif now["kind"] not in (was["kind"], "POSITIONAL_OR_KEYWORD") or (
            was["kind"] in _POSITIONAL and now["position"] != was["position"]
        ):
            yield f"takes {name} in another place"
        elif was["default"] not in (None, now["default"]):
            yield f"had {name} = {was['default']} by default, and now has {now['default'] or 'no default'}"
    for name, now in new.items():
        if name not in old and now["default"] is None and not now["kind"].startswith("VAR"):
            yield f"now needs {name}"


def of_command_line(old, new):
    for command, flags in old.items():
        if command not in new:
            yield f"{command} is gone"
            continue
        for flag, was in flags.items():
            now = new[command].get(flag)
            if now is None:
                yield f"{command} has lost {flag}"
            elif not _serves(was, now):
                yield f"{command} {flag} was {was}, and is now {now}"
        needed = (flag for flag, now in new[command].items() if now["required"])
        yield from (f"{command} now needs {flag}" for flag in needed if not flags.get(flag, {}).get("required"))


def _serves(was, now):
    keeps_choices = not now["choices"] or (was["choices"] and set(was["choices"]) <= set(now["choices"]))
    keeps_repeats = now["repeats"] or not was["repeats"]
    return keeps_choices and keeps_repeats and (was["default"], was["takes"]) == (now["default"], now["takes"])


def of_reports(old, new):
    for command, fields in old.items():
        yield from (f"xlgen {command} --json no longer gives {field}" for field in fields if field not in new[command])
