"""The TOML file that is written beside a designed book, and whether it may replace the one that is there."""

import hashlib
from pathlib import Path

from xlgen.errors import FileError
from xlgen.files import read_text
from xlgen.inputs.toml_file import MAX_SIZE, load_toml

_SEAL = "# xlgen: "


def sealed_text(text: str) -> str:
    """With a digest on its last line, which tells later whether someone has edited it."""
    return f"{text}\n{_SEAL}{hashlib.sha256(text.encode()).hexdigest()[:16]}\n"


def refuse_to_lose_inputs(path: Path, bridge_name: object) -> None:
    if not path.exists():
        return
    way_out = "Choose another place with -o, or replace it with --force."
    try:
        text = read_text(path, MAX_SIZE)
    except FileError:
        text = ""
    if sealed_text(text.rpartition(f"\n{_SEAL}")[0]) != text:
        raise FileError(f"{path} has been edited, or was not written by xlgen. {way_out}")
    if (theirs := load_toml(path).get("bridge_name")) != bridge_name:
        raise FileError(f"{path} holds the inputs of another bridge, {theirs!r}. {way_out}")
