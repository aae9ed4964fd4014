"""The patterns of web, by type of book."""

from xlgen_layouts.truss.frames.pattern import Pattern
from xlgen_layouts.truss.frames.verticals import Howe, Pratt, WarrenWithVerticals
from xlgen_layouts.truss.frames.warren import Warren

PATTERNS: dict[str, type[Pattern]] = {
    "TRWA": Warren,
    "TRWS": Warren,
    "TRWV": WarrenWithVerticals,
    "TRHS": Howe,
    "TRPS": Pratt,
}
