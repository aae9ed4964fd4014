"""What a program can call, as plain data: the Python API, the commands, and the fields of their JSON."""

import dataclasses
import dis
import inspect
import json
import subprocess
import sys
import tempfile
import typing
from importlib import import_module
from pathlib import Path

from compatibility.stored import type_into
from xlgen.cli import app

MODULES = "xlgen", "xlgen.calc", "xlgen.calc.units", "xlgen.names", "xlgen.solution", "xlgen.testing"
REPORTS = [
    "list",
    "build RCBANS31 --set span=6.5 -o slab.xlsx",
    "build RCBANH14 -i slab.xlsx -o carried.xlsx",
    "demo slab.xlsx",
    "compare slab.xlsx --with H14",
    "batch register.csv --with H14 --verify --workers 1 -o batch",
    "diff slab.xlsx edited.xlsx",
    "verify edited.xlsx absent.xlsx --engine ironcalc --vary 1",
    "mutate INFSBEAM2 --mutants 100 --vary 0",
]
"""Chosen so that the lists in their reports have items. They run in this order, in one folder."""
EDITS = {"span": 7, "rear_wheel": 9, "frequency": 1}
"""An input, a code value and a formula."""
REGISTER = "id,book,span,route\nA,RCBANS31,6.5,1\nB,RCBANS31,wide,2\n"
_NO_OPERATORS = "__init__", "__repr__", "__setattr__", "__delattr__"


def record():
    return {"names": python_names(), "flags": command_line(app), "reports": reports(REPORTS)}


def python_names():
    found = {}
    for module in map(import_module, MODULES):
        for name in _public_names(module):
            found |= python_item(f"{module.__name__}.{name}", getattr(module, name))
    return found


def _public_names(module):
    if hasattr(module, "__all__"):
        return module.__all__
    own = (name for name, item in vars(module).items() if _home(item) == module.__name__ or name.isupper())
    return [name for name in own if not name.startswith("_") and name != "TYPE_CHECKING"]


def _home(item):
    return getattr(item, "__module__", "") or ""


def python_item(path, item):
    """By dotted path: the parameters of what is called, and None for anything else."""
    if not inspect.isclass(item):
        return {path: _parameters(item) if inspect.isfunction(item) else None}
    constructor = _parameters(item.__init__) if inspect.isfunction(item.__init__) else None
    bases = {f"{path} as a {base.__name__}": None for base in item.__mro__[1:] if issubclass(base, Exception)}
    return {path: constructor} | bases | _members(path, item)


def _members(path, cls):
    found = {f"{path}.{name}": None for name in _attributes(cls) if not name.startswith("_")}
    for name, member in inspect.getmembers(cls):
        is_operator = name.startswith("__") and name not in _NO_OPERATORS and _home(member).startswith("xlgen")
        if not name.startswith("_") or (is_operator and inspect.isfunction(member)):
            found[f"{path}.{name}"] = _parameters(member) if inspect.isfunction(member) else None
    # A program also reads the records inside a result, such as a batch's bridges.
    for field in dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ():
        for inner in _records_in(field.type):
            found |= _members(f"{path}.{field.name}", inner) if inner is not cls else {}
    return found


def _attributes(cls):
    yield from (field.name for field in (dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()))
    if inspect.isfunction(cls.__init__):
        yield from (step.argval for step in dis.get_instructions(cls.__init__) if step.opname == "STORE_ATTR")


def _records_in(annotation):
    if dataclasses.is_dataclass(annotation):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _records_in(argument)


def _parameters(function):
    def described(position, parameter):
        default = parameter.default
        return {
            "kind": parameter.kind.name,
            "position": position,
            "default": None if default is parameter.empty else "a function" if callable(default) else repr(default),
        }

    parameters = inspect.signature(function).parameters.values()
    return {parameter.name: described(position, parameter) for position, parameter in enumerate(parameters)}


def command_line(group):
    """By command, each spelling of each flag, and each argument by its position."""
    found = {}
    for name, command in {"": group, **group.commands}.items():
        flags = found[f"xlgen {name}".strip()] = {}
        parameters = [parameter.to_info_dict() for parameter in command.params]
        for position, argument in enumerate(p for p in parameters if p["param_type_name"] == "argument"):
            flags[f"argument {position + 1}"] = _flag(argument)
        for option in (p for p in parameters if p["param_type_name"] == "option"):
            flags |= dict.fromkeys(option["opts"] + option["secondary_opts"], _flag(option))
    return found


def _flag(parameter):
    return {
        "required": parameter["required"],
        "default": repr(parameter["default"]),
        "takes": "nothing" if parameter.get("is_flag") else parameter["nargs"],
        "repeats": parameter["multiple"],
        "choices": list(parameter["type"].get("choices", ())),
    }


def reports(commands):
    """By command: its exit code, and each field of its JSON with the type of its value."""
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "register.csv").write_text(REGISTER)
        for command in commands:
            if command.startswith("diff"):
                type_into(Path(folder, "slab.xlsx"), Path(folder, "edited.xlsx"), EDITS)
            arguments = [sys.executable, "-m", "xlgen", *command.split(), "--json"]
            done = subprocess.run(arguments, cwd=folder, capture_output=True, text=True)
            if not done.stdout:
                print(f"xlgen {command}: {done.stderr}", file=sys.stderr)
            fields = json_fields(json.loads(done.stdout or "null"))
            found[command] = [f"exit code {done.returncode}", *sorted(set(fields))]
    return found


def json_fields(value, path=""):
    if path:
        yield path
    if path.endswith("variations[].inputs"):
        return  # they are drawn at random, and any added input changes the draw
    if isinstance(value, dict):
        for key, item in value.items():
            yield from json_fields(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from json_fields(item, f"{path}[]")
    elif value is not None:
        kind = {str: "a text", bool: "true or false"}.get(type(value), "a number")
        yield f"{path} as {kind}"
