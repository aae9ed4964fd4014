"""The books and the manual keep to one glossary."""

import ast
import re
import runpy
from functools import cache
from pathlib import Path

import pytest

from xlgen.errors import LayoutError
from xlgen_layouts.glossary import ENTRIES, VAGUE, part_term, term

ROOT = Path(__file__).parents[2]
REPLACED = [*VAGUE, *(wording for entry in ENTRIES.values() for wording in entry.replaces)]
RELEASED_LABELS = {("ultimate.py", "終局曲げモーメント")}
"""Parts of the names of checks. `governing_check` reports those, so they stay, and the page shows other words."""
SPREADSHEET_SYNTAX = re.compile(r"MINVERSE|MMULT|\b(MAX|MIN|INT)\(|10\^")


@cache
def texts(folder="layouts"):
    """Every string of the source, so that no edition, count or branch is missed. Docstrings are left out."""
    found = []
    for path in (ROOT / folder).rglob("*.py"):
        if "reference" not in path.relative_to(ROOT).parts:
            nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
            docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
            constants = (node for node in nodes if isinstance(node, ast.Constant) and node not in docstrings)
            found += [(path.name, node.value) for node in constants if isinstance(node.value, str)]
    assert len(found) > 1000
    return found


def test_no_book_has_a_replaced_wording():
    found = {(name, text) for name, text in texts() + texts("xlgen") if any(wording in text for wording in REPLACED)}
    assert found == RELEASED_LABELS


def test_no_book_explains_itself_in_spreadsheet_syntax():
    assert [(name, text) for name, text in texts() if SPREADSHEET_SYNTAX.search(text)] == []


def test_the_manual_has_no_replaced_wording():
    pages = [ROOT / "README.md", *(path for path in (ROOT / "docs").glob("*.md") if path.name != "glossary.md")]
    assert [(page.name, w) for page in pages for w in REPLACED if w in page.read_text(encoding="utf-8")] == []


def test_the_manuals_page_is_the_glossary():
    tool = runpy.run_path(str(ROOT / "tools" / "write_glossary.py"))
    assert tool["PAGE"].read_text(encoding="utf-8") == tool["page"](), "run python tools/write_glossary.py"


def test_a_term_is_a_text_whose_id_is_its_key():
    arm = term("lever_arm")
    assert (arm.ja, arm.en, arm.id) == ("応力中心距離", "Lever arm", "lever_arm")
    assert part_term("lever_arm").en == "lever arm"
    with pytest.raises(LayoutError, match="lever_arm"):
        term("lever_arms")
