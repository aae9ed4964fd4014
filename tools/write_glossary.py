"""Writes docs/glossary.md from layouts/glossary.toml."""

from itertools import groupby
from pathlib import Path

from xlgen_layouts.glossary import ENTRIES, VAGUE, Entry

PAGE = Path(__file__).parents[1] / "docs" / "glossary.md"
INTRODUCTION = """# Glossary

The terms of the books, in both languages. `python tools/write_glossary.py` writes this page from
[`layouts/glossary.toml`](../layouts/glossary.toml), so edit that file. A layout takes a term with
`term("lever_arm")`, from `xlgen_layouts.glossary`. The Japanese was chosen by a language model, and has not been
compared with a printed glossary.

No book uses a wording under "Replaces", except in the name of a check that `governing_check` reports: those are
released results.
"""
HEAD = "| Japanese | English | Symbol | Meaning | Replaces | Key |\n|---|---|---|---|---|---|"


def row(key: str, entry: Entry) -> str:
    return f"| {entry.ja} | {entry.en} | {entry.symbol} | {entry.meaning} | {'、'.join(entry.replaces)} | `{key}` |"


def page() -> str:
    lines = [INTRODUCTION]
    for topic, entries in groupby(ENTRIES.items(), key=lambda item: item[1].topic):
        lines += [f"## {topic.capitalize()}\n", HEAD, *(row(key, entry) for key, entry in entries), ""]
    vague = "".join(f"「{wording}」" for wording in VAGUE)
    return "\n".join(
        [*lines, "## Wordings that name nothing\n", f"A label says what its quantity is, so none has {vague}.\n"]
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
