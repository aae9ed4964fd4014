"""Finding where a mistake stands in a layout's own code."""

import ast
import inspect
import linecache
import traceback
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

from xlgen.errors import LayoutError

_CORE = Path(__file__).parents[1]
_BETWEEN_THE_CORE_S_FRAMES = frozenset({"contextlib.py", "functools.py"})
_WRITING = frozenset({"check", "column", "condition", "matrix", "step", "work"})


def mistake(message: str) -> LayoutError:
    """An error in a formula. A step's arguments are built before the step, so its name is read from the source."""
    call = next(_open_calls(), None)
    return LayoutError(message if call is None else f"in {call}: {message}")


def with_its_place(error: LayoutError) -> str:
    """The message, after the author's file and line. A mistake found once the layout has returned has none."""
    frames = traceback.extract_tb(error.__traceback__)
    below_the_command = takewhile(lambda frame: Path(frame.filename).parent != _CORE / "cli", reversed(frames))
    own = next((frame for frame in below_the_command if _is_the_author_s(frame.filename)), None)
    if own is None:
        return f"A mistake in the layout: {error}"
    return f"A mistake in the layout at {own.filename}:{own.lineno}: {error}\n    {own.line}"


def _is_the_author_s(filename: str) -> bool:
    return not Path(filename).is_relative_to(_CORE) and Path(filename).name not in _BETWEEN_THE_CORE_S_FRAMES


def _open_calls() -> Iterator[str]:
    """The calls such as step('M', ...) inside which the running code stands, the innermost first."""
    for frame, line in traceback.walk_stack(inspect.currentframe()):
        if not _is_the_author_s(frame.f_code.co_filename):
            continue
        try:
            tree = ast.parse("".join(linecache.getlines(frame.f_code.co_filename)))
        except SyntaxError:  # the file has changed since it was loaded
            continue
        for node in ast.walk(tree):
            match node:
                case ast.Call(func=ast.Attribute(attr=name), args=[first, *_]) if name in _WRITING:
                    if node.lineno <= line <= (node.end_lineno or node.lineno):
                        yield f"{name}({ast.unparse(first)}, ...)"
