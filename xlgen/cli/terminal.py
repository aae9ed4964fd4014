"""Printing that survives any console, and progress on a terminal."""

import io
import itertools
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial

FOUND_SOMETHING, NOT_CARRIED_OUT = 1, 2


def tolerate_any_encoding() -> None:
    """A cp932 console has no ² or ·, and must not stop the command."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def print_file(text: str) -> None:
    """Redirected into a file, it is UTF-8 whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
    print(text, end="")


def print_error(error: Exception | str) -> None:
    print(f"xlgen: {error}", file=sys.stderr)


def print_notes(notes: Sequence[str]) -> None:
    for note in notes:
        print(f"  {note}")


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, default=str))


def print_lines(lines: Iterable[str]) -> None:
    print(*lines, sep="\n")


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Gives a function to call after each unit of work."""
    with counts(label, in_log=False) as (show,):
        done = itertools.count(1)
        show(0, total)
        yield lambda: show(next(done), total)


@contextmanager
def counts(*labels: str, in_log: bool = True) -> Iterator[list[Callable[[int, int], None]]]:
    """Gives for each stage a function to call with the work done and the total. Off a terminal it prints each tenth."""
    if not sys.stderr.isatty():
        tenths = dict.fromkeys(labels, 0)

        def log(label: str, done: int, total: int) -> None:
            if in_log and done and 10 * done // total > tenths[label]:
                tenths[label] = 10 * done // total
                print(f"{label}: {done:,} of {total:,}", file=sys.stderr)

        yield [partial(log, label) for label in labels]
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

    with Progress(
        *Progress.get_default_columns()[:2],
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
    ) as bar:
        tasks = {label: bar.add_task(escape(label), total=None, visible=False) for label in labels}

        def show(label: str, done: int, total: int) -> None:
            bar.update(tasks[label], completed=done, total=total, visible=True)

        yield [partial(show, label) for label in labels]
