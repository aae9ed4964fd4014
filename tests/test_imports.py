"""The directions in which the packages may depend on one another."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SPREADSHEETS = ("xlsxwriter", "openpyxl", "formulas", "ironcalc", "xlgen.xlsx", "xlgen.verify")
FAMILIES = ("truss", "girder", "concrete", "suspension", "arch", "substructure", "tables", "studies")


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def found(folder, is_wrong, in_reference=None):
    """`in_reference` keeps the files of the solvers' side, or all the others."""
    paths = [path.relative_to(ROOT) for path in (ROOT / folder).rglob("*.py")]
    paths = [path for path in paths if in_reference in (None, "reference" in (*path.parts, path.stem))]
    assert paths
    return [(str(path), name) for path in paths for name in imports_of(ROOT / path) if is_wrong(name)]


def within(*packages):
    return lambda name: any(f"{name}.".startswith(f"{package}.") for package in packages)


def test_the_core_imports_no_layout():
    assert found("xlgen", within("xlgen_layouts", "layouts")) == []


def test_the_solvers_import_nothing_else_of_the_project():
    assert found("xlgen/solvers", lambda name: within("xlgen")(name) and not within("xlgen.solvers")(name)) == []


@pytest.mark.parametrize("folder", ["layouts", "xlgen/calc"])
def test_a_calculation_knows_no_spreadsheet(folder):
    assert found(folder, within(*SPREADSHEETS)) == []


def test_a_layout_and_its_solver_share_nothing():
    def is_solver(name):
        return within("xlgen.solvers")(name) or (within("xlgen_layouts")(name) and "reference" in name.split("."))

    def is_layout(name):
        return within("xlgen.calc", "xlgen_layouts")(name) and not is_solver(name)

    assert found("layouts", is_solver, in_reference=False) == []
    assert found("layouts", is_layout, in_reference=True) == []


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_knows_no_other(family):
    assert found(f"layouts/{family}", within(*(f"xlgen_layouts.{own}" for own in FAMILIES if own != family))) == []


@pytest.mark.parametrize("folder", ["layouts/codes", "layouts/chapters", "layouts/practice", "layouts/reference"])
def test_what_is_shared_knows_no_family(folder):
    assert found(folder, within(*(f"xlgen_layouts.{family}" for family in FAMILIES))) == []
